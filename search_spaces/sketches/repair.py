"""Keep the open search inside a set of restrictions: whatever a move makes is repaired until it meets them."""

from dataclasses import dataclass, replace

import numpy as np

from search_spaces.rules.rules import USUAL_RULES, Rules
from search_spaces.sketches.clocks import any_clock, with_equal_waits, without_ties
from search_spaces.sketches.moves import MOVES, MOVES_OF_THE_CLOCK, Move
from search_spaces.sketches.rng import Rng
from search_spaces.sketches.sketch import Sketch

SHARE_THAT_CLEARS_UP = 0.8  # of the repairs remove who lost every edge; the others keep them, in case numbers matter


@dataclass(frozen=True)
class Repair:
    """Changes a sketch until it meets the restrictions. A user's predicate gives no such way, so it only filters."""

    rules: Rules = USUAL_RULES

    @property
    def moves(self) -> tuple[Move, ...]:
        return MOVES + (MOVES_OF_THE_CLOCK if self.rules.sees_deadlines else ())

    def apply(self, sketch: Sketch, rng: Rng) -> Sketch:
        """A tidy sketch near this one that meets the restrictions, with a clock if the times are to move."""
        sketch = sketch.tidy()
        if self.rules.built_in_restrictions:
            sketch = self._within_restrictions(sketch, rng)
        if not self.rules.sees_deadlines:
            return sketch
        clock = any_clock(2 * sketch.size, rng) if sketch.clock is None else sketch.clock
        if self.rules.equal_waits:
            clock = with_equal_waits(clock, sketch.arrival.astype(int), sketch.deadline.astype(int))
        elif self.rules.one_sided:  # only the waiting side's deadlines may fall together
            clock = without_ties(clock, min(int(sketch.arrival[-1]) + 3, len(clock)))
        return replace(sketch, clock=clock)

    def _within_restrictions(self, sketch: Sketch, rng: Rng) -> Sketch:
        was_joined = sketch.joined.any(axis=0)
        if self.rules.one_sided:
            sketch = _one_sided(sketch)
        elif self.rules.equal_waits:
            sketch = _first_in_first_out(sketch, rng)
        if self.rules.max_degree or self.rules.bipartite:
            sketch = self._with_fewer_edges(sketch, rng)
        kept = np.flatnonzero(sketch.joined.any(axis=0) | ~was_joined)
        if 0 < len(kept) < sketch.size and rng.random() < SHARE_THAT_CLEARS_UP:
            sketch = sketch.select(kept)
        return sketch.tidy()

    def _with_fewer_edges(self, sketch: Sketch, rng: Rng) -> Sketch:
        """Take the edges in a random order, and leave out each that closes an odd cycle or passes the cap."""
        from search_spaces.rules.edge_filter import filter_edges

        these, those = sketch.arcs
        in_time = (sketch.arrival[these] < sketch.deadline[those]) & (sketch.arrival[those] < sketch.deadline[these])
        order = rng.generator.permutation(np.flatnonzero((these < those) & in_time))
        these, those = these[order], those[order]
        most = self.rules.max_degree or sketch.size
        kept = filter_edges(sketch.size, these, those, self.rules.bipartite, most)
        thinned = replace(sketch, joined=np.zeros_like(sketch.joined))
        thinned.join(these[kept], those[kept])
        return thinned


def _one_sided(sketch: Sketch) -> Sketch:
    """Whoever stays for less time than its neighbours becomes a visitor. The others wait from start to end."""
    stay = sketch.deadline - sketch.arrival
    visits = (stay * sketch.joined.sum(axis=1) < sketch.joined @ stay) | (stay == 1)
    waiting, visitors = np.flatnonzero(~visits), np.flatnonzero(visits)
    arrival, deadline = np.empty((2, sketch.size))
    arrival[waiting] = np.arange(len(waiting))
    arrival[visitors] = len(waiting) + 2 * np.arange(len(visitors))
    deadline[visitors] = arrival[visitors] + 1
    deadline[waiting] = 2 * sketch.size - len(waiting) + sketch.deadline[waiting].argsort().argsort()
    return replace(sketch, arrival=arrival, deadline=deadline, joined=sketch.joined & (visits[:, None] != visits))


def _first_in_first_out(sketch: Sketch, rng: Rng) -> Sketch:
    """The same moments, dealt out again: either the deadlines in the order of arrival, or the other way round."""
    if rng.random() < 0.5:
        return replace(sketch, deadline=np.sort(sketch.deadline))
    return replace(sketch, arrival=sketch.arrival[sketch.deadline.argsort().argsort()])

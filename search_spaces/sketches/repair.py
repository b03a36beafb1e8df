"""Keep the open search inside a set of restrictions: whatever a move makes is repaired until it meets them."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from algorithms.basics.arrays import Floats
from search_spaces.moves.clocks import any_clock, with_equal_waits, with_overlaps, without_ties
from search_spaces.moves.rng import Rng
from search_spaces.moves.weighing import any_weights, critical_weight
from search_spaces.rules.rules import USUAL_RULES, Rules
from search_spaces.sketches.moves import MOVES, Move, move_clock, move_weights
from search_spaces.sketches.sketch import Sketch

#: How many times the moves of times and of weights are added to the `MOVES`, if the rules have times or weights.
CLOCK_MOVES, WEIGHT_MOVES = 4, 11
# The share of repairs that remove the vertices which lost every edge. The other repairs keep them, in case the number
# of vertices matters.
SHARE_THAT_CLEARS_UP = 0.8


@dataclass(frozen=True)
class Repair:
    """Changes a sketch until it meets the built-in restrictions.

    A user's predicate can only accept or reject a sketch.
    """

    rules: Rules = USUAL_RULES

    @cached_property
    def moves(self) -> tuple[Move, ...]:
        rules = self.rules
        clock: list[Move] = [partial(move_clock, tick=rules.tick)] if rules.tells_time else []
        weights: list[Move] = [partial(move_weights, most=rules.max_weight)] if rules.max_weight else []
        return (*MOVES, *clock * CLOCK_MOVES, *weights * WEIGHT_MOVES)

    def apply(self, sketch: Sketch, rng: Rng) -> Sketch:
        """Return a similar, normalized sketch that meets the rules, with times and weights if they need them."""
        sketch = sketch.tidy()
        if self.rules.built_in_restrictions:
            sketch = self._within_restrictions(sketch, rng)
        if self.rules.tells_time or self.rules.wait:
            sketch = self._with_a_clock(sketch, rng)
        elif self.rules.min_overlap:
            sketch = replace(sketch, clock=self.rules.min_overlap * np.arange(2.0 * sketch.size))
        return _with_weights(sketch, self.rules.max_weight, rng) if self.rules.max_weight else sketch

    def _with_a_clock(self, sketch: Sketch, rng: Rng) -> Sketch:
        rules, arrivals, deadlines = self.rules, sketch.arrival.astype(int), sketch.deadline.astype(int)
        clock = any_clock(2 * sketch.size, rng, rules.tick) if sketch.clock is None else sketch.clock
        if rules.equal_waits:
            clock = with_equal_waits(clock, arrivals, deadlines)
        elif rules.one_sided:  # only the waiting side's deadlines may fall together
            clock = without_ties(clock, min(arrivals[-1] + 3, len(clock)))
        if rules.wait:
            return _waiting_for(rules.wait, sketch, clock[arrivals], clock[deadlines[0]] - clock[0], rules.min_overlap)
        if rules.min_overlap:
            earlier, later = sketch.edges
            meetings, partings = arrivals[later], np.minimum(deadlines[earlier], deadlines[later])
            if not rules.equal_waits:
                clock = with_overlaps(clock, meetings, partings, rules.min_overlap)
            elif (lack := (rules.min_overlap - clock[partings] + clock[meetings]).max(initial=0)) > 0:
                return _at_times(sketch, clock[arrivals], clock[deadlines] + lack)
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
        """Take the edges in a random order, and leave out each that would break `bipartite` or `max-degree`."""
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


def _waiting_for(wait: float, sketch: Sketch, arrival: Floats, now: float, least_overlap: float | None) -> Sketch:
    """Return the sketch with every wait changed from `now` to `wait`.

    The gaps between arrivals are scaled by the same factor, and then shortened as far as the least overlap requires.
    """
    gaps, (earlier, later) = (arrival - arrival[0]) * (wait / now), sketch.edges
    widest, allowed = (gaps[later] - gaps[earlier]).max(initial=0), (wait - (least_overlap or 0)) * (1 - 1e-9)
    arrival = min(arrival[0], 1000 * wait) + gaps * (allowed / widest if widest > allowed else 1)
    return _at_times(sketch, arrival, arrival + wait)


def _at_times(sketch: Sketch, arrival: Floats, deadline: Floats) -> Sketch:
    retimed = replace(sketch, arrival=arrival, deadline=deadline, clock=None).tidy()
    return replace(retimed, clock=np.sort(np.append(arrival, deadline)))


def _with_weights(sketch: Sketch, most: float, rng: Rng) -> Sketch:
    """Give each edge that has no weight yet a weight, which often ties or nearly ties with the other weights."""
    weights = np.zeros(sketch.edge_count) if sketch.weights is None else sketch.weights[sketch.edges]
    if (is_new := weights == 0).all():
        return sketch.reweighted(any_weights(len(weights), most, rng))
    if not is_new.any():
        return sketch
    classes = [critical_weight(weights[~is_new], most, rng) for _ in range(rng.up_to(3))]
    weights[is_new] = rng.generator.choice(classes, is_new.sum())
    return sketch.reweighted(weights)


def _one_sided(sketch: Sketch) -> Sketch:
    """Return a one-sided version of the sketch.

    A vertex that stays for less time than its neighbours do on average becomes a visitor. The others wait from start to
    end.
    """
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
    """Return the sketch with its times reassigned so that the vertices leave in the order in which they arrive.

    Either the deadlines are sorted to follow the arrivals, or the arrivals to follow the deadlines.
    """
    if rng.random() < 0.5:
        return replace(sketch, deadline=np.sort(sketch.deadline))
    return replace(sketch, arrival=sketch.arrival[sketch.deadline.argsort().argsort()])

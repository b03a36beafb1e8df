"""The changes that the open search tries. Most move a whole structure, near the edge that was served worst.

Each takes a tidy sketch, and returns a new one that may need tidying.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from algorithms.basics.arrays import Bools, Ints
from search_spaces.sketches.clocks import changed_clock
from search_spaces.sketches.copying import WAYS_TO_COPY
from search_spaces.sketches.dice import Dice
from search_spaces.sketches.sketch import Sketch

Move = Callable[[Sketch, Dice], Sketch]


def _around(sketch: Sketch, dice: Dice, steps: int) -> Bools:
    """One or both ends of a weak edge, and all within so many steps of them."""
    near = np.zeros(sketch.size, bool)
    near[list(dice.edge(sketch)[: dice.one_of((1, 2))])] = True
    for _ in range(steps):
        near |= sketch.joined[near].any(axis=0)
    return near


def _group(sketch: Sketch, dice: Dice) -> Ints:
    """Vertices that belong together: one vertex, the neighbours of one, those served alike, or any."""
    u, _ = dice.edge(sketch)
    members = dice.one_of(
        (
            lambda: np.array([u]),
            lambda: np.flatnonzero(sketch.joined[u]),
            lambda: np.flatnonzero(abs(sketch.levels - sketch.levels[dice.below(sketch.size)]) < 0.01),
            lambda: dice.some(sketch.size),
        )
    )()
    return members if len(members) else np.array([u])


def drop_vertices(sketch: Sketch, dice: Dice) -> Sketch:
    kept = np.ones(sketch.size, bool)
    kept[dice.some(sketch.size) if dice.random() < 0.7 else _group(sketch, dice)] = False
    kept[list(dice.edge(sketch))] = True
    return sketch.select(np.flatnonzero(kept))


def zoom_in(sketch: Sketch, dice: Dice) -> Sketch:
    return sketch.select(np.flatnonzero(_around(sketch, dice, dice.one_of((1, 1, 2)))))


def isolate(sketch: Sketch, dice: Dice) -> Sketch:
    """Cut all edges but those near a weak one. Every vertex stays, and so keeps its number and its place in time."""
    changed = sketch.copy()
    if dice.random() < 0.25:
        changed.joined[:] = False
        changed.join(*np.array(dice.edge(sketch)))
    else:
        far = ~_around(sketch, dice, dice.one_of((0, 0, 1)))
        changed.joined[far[:, None] & far] = False
    return changed


def cut_edges(sketch: Sketch, dice: Dice) -> Sketch:
    changed, (these, those) = sketch.copy(), sketch.arcs
    cut = dice.some(len(these))
    changed.joined[these[cut], those[cut]] = changed.joined[those[cut], these[cut]] = False
    return changed


def add_edges(sketch: Sketch, dice: Dice) -> Sketch:
    changed = sketch.copy()
    if dice.random() < 0.3:
        changed.join(_group(sketch, dice)[:, None], _group(sketch, dice))
    else:
        changed.join(*dice.generator.integers(sketch.size, size=(2, dice.up_to(sketch.size))))
    return changed


def add_twins(sketch: Sketch, dice: Dice) -> Sketch:
    """More neighbours for a vertex, each like one that it has."""
    u, v = dice.edge(sketch)
    count = dice.more(sketch.size, have=int(sketch.joined[u].sum()))
    changed = sketch.select(np.append(np.arange(sketch.size), np.full(count, v)))
    if dice.random() < 0.15:
        twins = np.append(v, np.arange(sketch.size, changed.size))
        changed.join(twins[:, None], twins)
    return changed


def copy_part(sketch: Sketch, dice: Dice) -> Sketch:
    """Copies of a weak edge, of its surroundings or of everything. They share the rest."""
    part = dice.one_of(
        (
            *[lambda: np.unique(dice.edge(sketch))] * 3,
            lambda: np.flatnonzero(_around(sketch, dice, 1)),
            lambda: np.union1d(dice.edge(sketch), _group(sketch, dice)),
            lambda: np.arange(sketch.size),
        )
    )()
    return dice.one_of(WAYS_TO_COPY)(sketch, part, dice.more(sketch.size, each=len(part), have=1))


def add_pendants(sketch: Sketch, dice: Dice) -> Sketch:
    """New vertices with one neighbour each. They visit it just before it leaves, or wait for longer than it does."""
    hosts = _group(sketch, dice)
    if len(hosts) == 1 and dice.random() < 0.5:
        hosts = hosts.repeat(dice.more(sketch.size, have=int(sketch.joined[hosts].sum())))
    arrival = dice.one_of((sketch.arrival[hosts] + 0.25, sketch.deadline[hosts] - 0.25))
    deadline = dice.one_of((arrival, sketch.deadline[hosts] + 0.25, arrival + 2 * sketch.size))
    changed = sketch.beside(Sketch.apart(arrival, deadline))
    changed.join(hosts, np.arange(sketch.size, changed.size))
    return changed


def add_crowd(sketch: Sketch, dice: Dice) -> Sketch:
    """New vertices that come together or pass one by one. They are all joined to one group, or to nobody."""
    count, time = dice.more(sketch.size, have=dice.one_of((0, dice.edge(sketch)[0]))), dice.time(sketch)
    arrival = time + np.arange(count) / (4 * count)
    changed = sketch.beside(Sketch.apart(arrival, dice.one_of((arrival, np.full(count, dice.time(sketch))))))
    if dice.random() < 0.6:
        changed.join(_group(sketch, dice)[:, None], np.arange(sketch.size, changed.size))
    return changed


def move_times(sketch: Sketch, dice: Dice) -> Sketch:
    changed = sketch.copy()
    moved = _group(sketch, dice) if dice.random() < 0.4 else dice.below(sketch.size)
    dice.one_of((changed.arrival, changed.deadline))[moved] = dice.time(sketch)
    return changed


def move_clock(sketch: Sketch, dice: Dice) -> Sketch:
    """Change the time between two events, mostly near a weak edge. Their order stays."""
    assert sketch.clock is not None
    near = _around(sketch, dice, dice.one_of((0, 1, 1))) | (dice.random() < 0.2)
    events = np.append(sketch.arrival[near], sketch.deadline[near]).astype(int)
    return replace(sketch, clock=changed_clock(sketch.clock, events, dice))


def rewire(sketch: Sketch, dice: Dice) -> Sketch:
    """Two edges swap their ends, or one edge moves an end. The first changes no degree."""
    changed = sketch.copy()
    (u, v), (other, w) = dice.edge(sketch), dice.edge(sketch)
    changed.joined[u, v] = changed.joined[v, u] = False
    if dice.random() < 0.5:
        changed.joined[other, w] = changed.joined[w, other] = False
        changed.join(np.array([u, other]), np.array([w, v]))
    else:
        changed.join(np.array(u), np.array(dice.below(sketch.size)))
    return changed


def cross_copies(sketch: Sketch, dice: Dice) -> Sketch:
    """Two copies of everything, in which some edges lead over to the other copy. It changes no degree."""
    both, (these, those) = sketch.beside(sketch), sketch.arcs
    crossing = dice.some(len(these))
    these, those = np.append(these[crossing], those[crossing]), np.append(those[crossing], these[crossing])
    both.joined[these, those] = both.joined[these + sketch.size, those + sketch.size] = False
    both.join(these, those + sketch.size)
    return both


def follow_on(sketch: Sketch, dice: Dice) -> Sketch:
    """A copy of everything comes later, and takes over some edges of those who are still there: one more stage."""
    delay = dice.below(2 * sketch.size) + 0.5
    both = sketch.beside(Sketch(sketch.arrival + delay, sketch.deadline + delay, sketch.joined, sketch.levels))
    staying = np.flatnonzero(sketch.deadline > delay)
    for u in staying[dice.some(len(staying))]:
        both.joined[u] = both.joined[:, u] = both.joined[u] | both.joined[sketch.size + dice.below(sketch.size)]
    return both


def splice(sketch: Sketch, other: Sketch, dice: Dice) -> Sketch:
    """The other one starts at some time in this one, and a few edges join the two."""
    start = dice.time(sketch)
    both = sketch.beside(Sketch(other.arrival + start, other.deadline + start, other.joined, other.levels))
    both.join(_group(sketch, dice)[:, None], sketch.size + _group(other, dice))
    return both


MOVES: tuple[Move, ...] = (
    drop_vertices,
    zoom_in,
    isolate,
    cut_edges,
    add_edges,
    add_twins,
    copy_part,
    copy_part,
    add_pendants,
    add_crowd,
    move_times,
)
#: Under a cap on the degrees, these make the room that twins and crowds would only find taken.
MOVES_FOR_FEW_NEIGHBOURS: tuple[Move, ...] = rewire, rewire, cross_copies, follow_on
MOVES_OF_THE_CLOCK: tuple[Move, ...] = (move_clock,) * 4

"""The changes that the open search tries.

Most of them change a whole structure near a *weak* edge, which is an edge whose ends were matched least. Each takes a
sketch that `Sketch.tidy` has normalized, and returns a new sketch that may need normalizing again.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from algorithms.basics.arrays import Bools, Ints
from search_spaces.moves.clocks import changed_clock
from search_spaces.moves.rng import Rng
from search_spaces.moves.weighing import changed_weights
from search_spaces.sketches.copying import WAYS_TO_COPY
from search_spaces.sketches.sketch import Sketch

Move = Callable[[Sketch, Rng], Sketch]


def _around(sketch: Sketch, rng: Rng, steps: int) -> Bools:
    """Return a mask of one or both ends of a poorly matched edge, and of all vertices within `steps` edges of them."""
    near = np.zeros(sketch.size, bool)
    near[list(sketch.pick_edge(rng)[: rng.one_of((1, 2))])] = True
    for _ in range(steps):
        near |= sketch.joined[near].any(axis=0)
    return near


def _group(sketch: Sketch, rng: Rng) -> Ints:
    """Return a random group of vertices: one vertex, its neighbours, vertices with similar levels, or any subset."""
    u, _ = sketch.pick_edge(rng)
    members = rng.one_of(
        (
            lambda: np.array([u]),
            lambda: np.flatnonzero(sketch.joined[u]),
            lambda: np.flatnonzero(abs(sketch.levels - sketch.levels[rng.below(sketch.size)]) < 0.01),
            lambda: rng.some(sketch.size),
        )
    )()
    return members if len(members) else np.array([u])


def drop_vertices(sketch: Sketch, rng: Rng) -> Sketch:
    kept = np.ones(sketch.size, bool)
    kept[rng.some(sketch.size) if rng.random() < 0.7 else _group(sketch, rng)] = False
    kept[list(sketch.pick_edge(rng))] = True
    return sketch.select(np.flatnonzero(kept))


def zoom_in(sketch: Sketch, rng: Rng) -> Sketch:
    return sketch.select(np.flatnonzero(_around(sketch, rng, rng.one_of((1, 1, 2)))))


def isolate(sketch: Sketch, rng: Rng) -> Sketch:
    """Remove all edges except those near a poorly matched edge. Every vertex keeps its number and its times."""
    changed = sketch.copy()
    if rng.random() < 0.25:
        changed.joined[:] = False
        changed.join(*np.array(sketch.pick_edge(rng)))
    else:
        far = ~_around(sketch, rng, rng.one_of((0, 0, 1)))
        changed.joined[far[:, None] & far] = False
    return changed


def cut_edges(sketch: Sketch, rng: Rng) -> Sketch:
    changed, (these, those) = sketch.copy(), sketch.arcs
    cut = rng.some(len(these))
    changed.joined[these[cut], those[cut]] = changed.joined[those[cut], these[cut]] = False
    return changed


def add_edges(sketch: Sketch, rng: Rng) -> Sketch:
    changed = sketch.copy()
    if rng.random() < 0.3:
        changed.join(_group(sketch, rng)[:, None], _group(sketch, rng))
    else:
        changed.join(*rng.generator.integers(sketch.size, size=(2, rng.up_to(sketch.size))))
    return changed


def add_twins(sketch: Sketch, rng: Rng) -> Sketch:
    """Give one end of an edge more neighbours, by adding copies of the other end."""
    u, v = sketch.pick_edge(rng)
    count = rng.more(sketch.size, have=int(sketch.joined[u].sum()))
    changed = sketch.select(np.append(np.arange(sketch.size), np.full(count, v)))
    if rng.random() < 0.15:
        twins = np.append(v, np.arange(sketch.size, changed.size))
        changed.join(twins[:, None], twins)
    return changed


def copy_part(sketch: Sketch, rng: Rng) -> Sketch:
    """Add copies of a poorly matched edge, of its surroundings or of everything.

    They share the rest of the instance.
    """
    part = rng.one_of(
        (
            *[lambda: np.unique(sketch.pick_edge(rng))] * 3,
            lambda: np.flatnonzero(_around(sketch, rng, 1)),
            lambda: np.union1d(sketch.pick_edge(rng), _group(sketch, rng)),
            lambda: np.arange(sketch.size),
        )
    )()
    return rng.one_of(WAYS_TO_COPY)(sketch, part, rng.more(sketch.size, each=len(part), have=1))


def add_pendants(sketch: Sketch, rng: Rng) -> Sketch:
    """Add vertices that have one neighbour each.

    Each arrives just after that neighbour does, or just before it leaves.
    """
    hosts = _group(sketch, rng)
    if len(hosts) == 1 and rng.random() < 0.5:
        hosts = hosts.repeat(rng.more(sketch.size, have=int(sketch.joined[hosts].sum())))
    arrival = rng.one_of((sketch.arrival[hosts] + 0.25, sketch.deadline[hosts] - 0.25))
    deadline = rng.one_of((arrival, sketch.deadline[hosts] + 0.25, arrival + 2 * sketch.size))
    changed = sketch.with_newcomers(arrival, deadline)
    changed.join(hosts, np.arange(sketch.size, changed.size))
    return changed


def add_crowd(sketch: Sketch, rng: Rng) -> Sketch:
    """Add vertices that wait together or pass through one by one.

    They are all joined to one group, or have no edges.
    """
    count, time = rng.more(sketch.size, have=rng.one_of((0, sketch.pick_edge(rng)[0]))), sketch.pick_time(rng)
    arrival = time + np.arange(count) / (4 * count)
    changed = sketch.with_newcomers(arrival, rng.one_of((arrival, np.full(count, sketch.pick_time(rng)))))
    if rng.random() < 0.6:
        changed.join(_group(sketch, rng)[:, None], np.arange(sketch.size, changed.size))
    return changed


def move_times(sketch: Sketch, rng: Rng) -> Sketch:
    changed = sketch.copy()
    moved = _group(sketch, rng) if rng.random() < 0.4 else rng.below(sketch.size)
    rng.one_of((changed.arrival, changed.deadline))[moved] = sketch.pick_time(rng)
    return changed


def move_clock(sketch: Sketch, rng: Rng, tick: float | None) -> Sketch:
    """Change the time between two events, mostly near a poorly matched edge. The order of events stays the same."""
    assert sketch.clock is not None
    near = _around(sketch, rng, rng.one_of((0, 1, 1))) | (rng.random() < 0.2)
    events = np.append(sketch.arrival[near], sketch.deadline[near]).astype(int)
    return replace(sketch, clock=changed_clock(sketch.clock, events, rng, tick))


def move_weights(sketch: Sketch, rng: Rng, most: float) -> Sketch:
    """Change the weight of an edge at or near a poorly matched edge, mostly to a tie or near tie with nearby edges."""
    assert sketch.weights is not None
    (these, those), ends = sketch.edges, _around(sketch, rng, rng.one_of((0, 0, 1)))
    near = np.flatnonzero(ends[these] | ends[those])
    chosen = int(near[rng.below(len(near))])
    around = np.flatnonzero(np.isin(these, (pair := (these[chosen], those[chosen]))) | np.isin(those, pair))
    return sketch.reweighted(
        changed_weights(sketch.weights[these, those], chosen, rng.one_of((near, around)), most, rng)
    )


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

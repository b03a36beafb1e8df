"""Three ways to repeat a part of an instance. Each copy keeps the part's edges to the rest, which all copies share."""

import numpy as np

from algorithms.basics.arrays import Ints
from search_spaces.sketches.sketch import Sketch


def as_twins(sketch: Sketch, part: Ints, count: int) -> Sketch:
    """Add `count` copies of each vertex of the part, so that each edge becomes a complete join of two groups."""
    return sketch.select(np.append(np.arange(sketch.size), np.tile(part, count)))


def side_by_side(sketch: Sketch, part: Ints, count: int) -> Sketch:
    """Add `count` copies of the part, which are present at the same time and have no edges from one copy to another."""
    grown = as_twins(sketch, part, count)
    members = np.append(part, np.arange(sketch.size, grown.size))
    copy = np.arange(len(members)) // len(part)
    grown.joined[np.ix_(members, members)] &= copy[:, None] == copy
    return grown


def in_turn(sketch: Sketch, part: Ints, count: int) -> Sketch:
    """Add `count` copies of the part, each arriving when the previous copy has left.

    Their neighbours outside the part wait until the last copy has left.
    """
    grown = side_by_side(sketch, part, count)
    start, end = sketch.arrival[part].min(), sketch.deadline[part].max()
    waiting = np.setdiff1d(np.flatnonzero(sketch.joined[part].any(axis=0)), part)
    grown.deadline[waiting] = np.maximum(grown.deadline[waiting], end + 0.75)
    turn = np.arange(count).repeat(len(part))
    for times in (grown.arrival, grown.deadline):
        within = (times[sketch.size :] - start + 1) / (end - start + 2)
        times[sketch.size :] = end + (turn + within) / (2 * count)
    return grown


WAYS_TO_COPY = side_by_side, in_turn, as_twins

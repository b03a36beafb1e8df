"""Three ways to repeat a part of an instance. Each copy keeps the part's edges to the rest, which all copies share."""

import numpy as np

from algorithms.basics.arrays import Ints
from search_spaces.sketches.sketch import Sketch


def as_twins(sketch: Sketch, part: Ints, count: int) -> Sketch:
    """Each vertex of the part becomes a group, and each edge joins two groups completely."""
    return sketch.select(np.append(np.arange(sketch.size), np.tile(part, count)))


def side_by_side(sketch: Sketch, part: Ints, count: int) -> Sketch:
    """The copies are there at the same time, with no edge from one to another."""
    grown = as_twins(sketch, part, count)
    members = np.append(part, np.arange(sketch.size, grown.size))
    copy = np.arange(len(members)) // len(part)
    grown.joined[np.ix_(members, members)] &= copy[:, None] == copy
    return grown


def in_turn(sketch: Sketch, part: Ints, count: int) -> Sketch:
    """Each copy comes when the one before it has left. Their neighbours wait for the last."""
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

"""Check that an attack's instance meets the restrictions that its file states. No search uses this code."""

from collections.abc import Iterable

import numpy as np

from adversary.proofs.replay import timeline
from algorithms.basics.arrays import Bools
from algorithms.basics.errors import CheckFailed
from algorithms.model.instance import Instance

ROUNDING = 1e-12  # the rounding error allowed in a time, relative to the largest time


def check_restrictions(instance: Instance, names: Iterable[str], sides: Bools, tells_time: bool) -> None:
    """Raise CheckFailed unless the instance meets all the named restrictions.

    `sides` assigns each vertex to a side, as evidence that the graph is bipartite. It is checked, not trusted.

    If `tells_time` is set, the algorithm can see how long each vertex waits. Then `equal-waits` requires waits that are
    really equal, and not only that the vertices leave in their order of arrival.
    """
    for name in names:
        kind, _, number = name.partition("=")
        if kind == "bipartite":
            holds = _separates(instance, sides)
        elif kind == "one-sided":
            holds = is_one_sided(instance)
        elif kind == "equal-waits":
            holds = first_in_first_out(instance) and not (tells_time and _waits_differ(instance))
        elif kind == "wait":
            waits_so = (abs(instance.deadline - instance.arrival - float(number)) <= _rounding(instance)).all()
            holds = bool(waits_so) and first_in_first_out(instance)
        elif kind == "min-overlap":
            holds = _least_overlap(instance) >= float(number) - _rounding(instance)
        else:
            holds = kind == "max-degree" and highest_degree(instance) <= int(number)
        if not holds:
            raise CheckFailed(f"its instance breaks the restriction {name}.")


def check_weights(instance: Instance, lightest: float, heaviest: float) -> None:
    for weight in () if instance.weights is None else np.unique(instance.weights).tolist():
        if not lightest <= weight <= heaviest:
            raise CheckFailed(f"an edge weighs {weight!r}, but its rules allow only from {lightest:g} to {heaviest:g}.")


def _separates(instance: Instance, sides: Bools) -> bool:
    """Return whether all the neighbours of each vertex are on the other side."""
    marked_before = np.concatenate([[0], np.cumsum(sides)])
    return all(
        (marked_before[stops] - marked_before[starts] == np.where(sides[owners], 0, stops - starts)).all()
        for _, _, owners, starts, stops in instance.pieces()
    )


def is_one_sided(instance: Instance) -> bool:
    """Return whether one side of the instance waits throughout, while the other side's vertices come and go at once.

    A visitor is a vertex whose deadline directly follows its arrival. All the other vertices must arrive before the
    first visitor and leave after the last, and every edge must join a visitor to one of those other vertices.
    """
    size, events = instance.vertex_count, timeline(instance)
    begins = np.flatnonzero(events[1:] == events[:-1] + size)
    waits = np.ones(size, bool)
    waits[events[begins]] = False
    count = size - len(begins)
    in_the_middle = np.array_equal(begins, np.arange(count, 2 * size - count, 2))
    return in_the_middle and bool((events[:count] < size).all()) and _separates(instance, waits)


def first_in_first_out(instance: Instance) -> bool:
    events = timeline(instance)
    vertices, arrives = events % max(instance.vertex_count, 1), events < instance.vertex_count
    return bool((vertices[arrives] == vertices[~arrives]).all())


def _rounding(instance: Instance) -> float:
    return ROUNDING * np.abs([instance.arrival, instance.deadline]).max(initial=0)


def _waits_differ(instance: Instance) -> bool:
    waits = instance.deadline - instance.arrival
    return bool((waits.max(initial=0) - waits > _rounding(instance)).any())


def _least_overlap(instance: Instance) -> float:
    """Return the shortest time for which the two vertices of any edge are both present.

    Neighbours are stored as runs of consecutive vertices, and only the latest arrival in a run matters. Each edge is
    stored at both its vertices, so it is also examined from the vertex that leaves first.
    """
    arrival, least = instance.arrival, np.inf
    for _, _, owners, starts, stops in instance.pieces():
        latest, ahead = arrival[owners], arrival
        for width in 2 ** np.arange(int((stops - starts).max(initial=0)).bit_length()):
            fits = stops - starts >= width  # ahead[v] is the latest arrival among the `width` vertices that start at v.
            latest[fits] = np.maximum.reduce([latest[fits], ahead[starts[fits]], ahead[stops[fits] - width]])
            ahead = np.maximum(ahead[:-width], ahead[width:])
        least = min(least, (instance.deadline[owners] - latest).min(initial=np.inf))
    return least


def highest_degree(instance: Instance) -> float:
    return max(
        np.bincount(piece.owners - piece.first, piece.stops - piece.starts).max(initial=0)
        for piece in instance.pieces()
    )

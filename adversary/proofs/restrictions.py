"""Check that an attack's instance meets the restrictions that its file states, by code that no search uses."""

from collections.abc import Iterable

import numpy as np

from adversary.proofs.replay import timeline
from algorithms.basics.arrays import Bools
from algorithms.basics.errors import CheckFailed
from algorithms.model.instance import Instance

ROUNDING = 1e-12  # of the largest time


def check_restrictions(instance: Instance, names: Iterable[str], sides: Bools, sees_deadlines: bool) -> None:
    """`sides` is the witness that the graph is bipartite. It is checked, not believed.

    An algorithm that `sees_deadlines` can tell how long each vertex waits, so for it the waits must really be equal.
    """
    for name in names:
        kind, _, number = name.partition("=")
        if kind == "bipartite":
            holds = _separates(instance, sides)
        elif kind == "one-sided":
            holds = _is_one_sided(instance)
        elif kind == "equal-waits":
            holds = _first_in_first_out(instance) and not (sees_deadlines and _waits_differ(instance))
        else:
            holds = kind == "max-degree" and _highest_degree(instance) <= int(number)
        if not holds:
            raise CheckFailed(f"its instance breaks the restriction {name}.")


def _separates(instance: Instance, sides: Bools) -> bool:
    """Whether all the neighbours of each vertex are on the other side."""
    marked_before = np.concatenate([[0], np.cumsum(sides)])
    return all(
        (marked_before[stops] - marked_before[starts] == np.where(sides[owners], 0, stops - starts)).all()
        for _, _, owners, starts, stops in instance.pieces()
    )


def _is_one_sided(instance: Instance) -> bool:
    """Peel off the visitors, whose two events are adjacent. They must lie in the very middle of the order."""
    size, events = instance.vertex_count, timeline(instance)
    begins = np.flatnonzero(events[1:] == events[:-1] + size)
    waits = np.ones(size, bool)
    waits[events[begins]] = False
    count = size - len(begins)
    in_the_middle = np.array_equal(begins, np.arange(count, 2 * size - count, 2))
    return in_the_middle and bool((events[:count] < size).all()) and _separates(instance, waits)


def _first_in_first_out(instance: Instance) -> bool:
    events = timeline(instance)
    vertices, arrives = events % max(instance.vertex_count, 1), events < instance.vertex_count
    return bool((vertices[arrives] == vertices[~arrives]).all())


def _waits_differ(instance: Instance) -> bool:
    waits, largest = instance.deadline - instance.arrival, np.abs([instance.arrival, instance.deadline]).max(initial=0)
    return bool((waits.max(initial=0) - waits > ROUNDING * largest).any())


def _highest_degree(instance: Instance) -> float:
    return max(
        np.bincount(piece.owners - piece.first, piece.stops - piece.starts).max(initial=0)
        for piece in instance.pieces()
    )

"""The properties of an instance that restrictions test. They work on runs, so they are quick on billions of edges."""

import numpy as np

from algorithms.basics.arrays import Bools
from algorithms.model.instance import Instance

ROUNDING = 1e-12  # relative to the largest time


def two_sides(instance: Instance) -> Bools | None:
    """Return a side for each vertex such that every edge joins the two sides, or None if there is an odd cycle."""
    from search_spaces.rules.edge_filter import colour

    is_bipartite, sides = colour(instance.neighbourhoods)
    return sides if is_bipartite else None


def is_one_sided(instance: Instance) -> bool:
    """Return whether some vertices wait from start to end, while the others visit them one at a time."""
    arrival, deadline = instance.turns
    visits = deadline == arrival + 1
    waiting = np.count_nonzero(~visits)
    if (arrival[~visits] >= waiting).any() or (deadline[~visits] < 2 * instance.vertex_count - waiting).any():
        return False
    waiting_before = np.concatenate([[0], np.cumsum(~visits)])
    return not (~visits[instance.owners] & (waiting_before[instance.stops] > waiting_before[instance.starts])).any()


def leaves_in_order(instance: Instance) -> bool:
    """Whether the vertices leave in the order in which they came."""
    events, size = instance.events, instance.vertex_count
    return np.array_equal(events[events < size], events[events >= size] - size)


def waits_equally_long(instance: Instance) -> bool:
    waits = instance.deadline - instance.arrival
    return not len(waits) or float(np.ptp(waits)) <= rounding(instance)


def rounding(instance: Instance) -> float:
    """Return the tolerance for this instance's times. Durations that differ by less count as equal."""
    return ROUNDING * float(np.abs([instance.arrival, instance.deadline]).max(initial=0))


def least_overlap(instance: Instance) -> float:
    """Return the shortest time for which the two ends of any edge are both present."""
    from search_spaces.rules.edge_filter import least_overlap

    return least_overlap(instance.neighbourhoods, instance.arrival, instance.deadline)


def highest_degree(instance: Instance) -> int:
    return int(instance.neighbourhoods.degrees().max(initial=0))

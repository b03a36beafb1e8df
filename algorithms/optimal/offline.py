"""Compute the optimum. The fractional optimum is half the heaviest matching of the bipartite double cover."""

import math

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.model.instance import Instance, expand_runs
from algorithms.model.weights import edge_codes
from algorithms.optimal.witness import Optimum


def _match_double_cover(instance: Instance) -> tuple[Ints, Bools]:
    """Return each right copy's mate, or a negative number, and which left copies an alternating path reaches."""
    from algorithms.optimal.hopcroft_karp import maximum_matching

    return maximum_matching(*_neighbour_lists(instance))


def _neighbour_lists(instance: Instance) -> tuple[Ints, Ints]:
    require_at_most(instance.edge_count, MAX_LISTED_EDGES, "edges with no known optimum")
    firsts = np.concatenate([[0], (instance.stops - instance.starts).cumsum()])[instance.offsets]
    return firsts, expand_runs(instance.starts, instance.stops).astype(np.int32)


def _most_pairs(instance: Instance) -> Ints:
    from algorithms.optimal.blossoms import largest_matching
    from algorithms.optimal.hopcroft_karp import maximum_matching

    firsts, heads = _neighbour_lists(instance)
    mates = largest_matching(firsts, heads.astype(np.int64), maximum_matching(firsts, heads)[0].astype(np.int64))
    lower = np.flatnonzero(mates > np.arange(len(mates)))
    return np.column_stack([lower, mates[lower]])


def _assign_by_weight(instance: Instance) -> tuple[Ints, Floats]:
    """Return the vertex that is assigned to each vertex, which may be itself, and the weight of each such pair."""
    from algorithms.optimal.assignment import gains, heaviest_assignment

    assigned = heaviest_assignment(instance)
    return assigned, gains(instance, assigned)


def optimum_value(instance: Instance, integral: bool = False) -> float:
    """Return the value of the optimum without its proof, which on a small instance takes longer than the value."""
    if integral:
        return integral_optimum(instance).value
    if instance.weights is not None:
        return float(_assign_by_weight(instance)[1].sum()) / 2
    return int(np.count_nonzero(_match_double_cover(instance)[0] >= 0)) / 2


def optimum(instance: Instance, *, integral: bool = False) -> Optimum:
    """Compute the most that can be matched with knowledge of the whole instance.

    Args:
        instance: The instance.
        integral: Whether the matching must be one-to-one. By default it may be fractional.

    Returns:
        A heaviest matching. A fractional matching comes with the vertex cover that proves it optimal.

    Raises:
        InputError: The instance is too large for its optimum to be computed.

    Examples:
        >>> triangle = Instance.from_edges([0, 0, 0], [1, 1, 1], [(0, 1), (1, 2), (0, 2)])
        >>> optimum(triangle).value, optimum(triangle, integral=True).value
        (1.5, 1.0)
    """
    if integral:
        return integral_optimum(instance)
    if instance.arcs:
        from algorithms.optimal.assignment import cover_for

        assigned, gain = _assign_by_weight(instance)
        cover, _ = cover_for(*instance.arcs, assigned, gain, instance.heaviest, len(assigned))
        takers = np.flatnonzero(gain)
        return _in_halves(instance, takers, assigned[takers], cover)
    mates, reached = _match_double_cover(instance)
    right = np.flatnonzero(mates >= 0)
    left = mates[right].astype(np.int64)
    # König's theorem: the cover holds the left copies that are not reached, and the right copies that are.
    cover = (1.0 - reached) / 2
    cover[right] += reached[left] / 2
    return _in_halves(instance, left, right, cover)


def integral_optimum(instance: Instance, most_steps: float = math.inf) -> Optimum:
    """Return a heaviest integral matching. With weights, raise an InputError if that takes more than `most_steps`."""
    from algorithms.optimal.weighted_blossoms import heaviest_pairs

    pairs = _most_pairs(instance) if instance.weights is None else heaviest_pairs(instance, most_steps)
    return Optimum(pairs, np.ones(len(pairs)), None, _weights_if_any(instance, pairs))


def _in_halves(instance: Instance, left: Ints, right: Ints, cover: Floats) -> Optimum:
    """Turn a matching of the double cover into a fractional matching, in which each pair is half of its edge."""
    codes, halves = np.unique(edge_codes(left, right, instance.vertex_count), return_counts=True)
    pairs = np.column_stack(np.divmod(codes, max(instance.vertex_count, 1)))
    return Optimum(pairs, halves / 2, cover, _weights_if_any(instance, pairs))


def _weights_if_any(instance: Instance, pairs: Ints) -> Floats | None:
    return None if instance.weights is None else instance.weights_of(*pairs.T)

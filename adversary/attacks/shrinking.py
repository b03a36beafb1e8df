"""Remove vertices and edges from an instance for as long as it keeps a property."""

from collections.abc import Callable

import numpy as np

from adversary.attacks.simplifying import with_simple_times, with_simple_weights
from adversary.common.time_limit import time_limit
from algorithms.basics.arrays import Ints
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import OutOfTime
from algorithms.model.instance import Instance
from algorithms.user.referee import RuleBroken

GRACE = 0.5  # seconds that a play may go on after the time is up

Property = Callable[[Instance], bool]


def shrink(
    instance: Instance,
    holds: Property,
    until: Deadline,
    suspects: Callable[[Instance], Ints] | None = None,
    tick: float | None = None,
) -> Instance:
    """A part of the instance that has the property, and from which no single vertex or edge can be removed.

    If `until` passes or `holds` raises OutOfTime, it is the smallest part found so far. `suspects` gives the edges near
    which the cause may lie. Their surroundings are tried on their own. Its weights are made round and few,
    and its times round if the algorithm has a `tick`.
    """
    smallest = instance

    def keeps(part: Instance) -> bool:
        nonlocal smallest
        if until.has_passed:
            raise OutOfTime
        with time_limit(until.left + GRACE):
            smallest = part if holds(part) else smallest
        return smallest is part

    try:
        _reduce(instance, keeps, suspects)
        if tick and smallest.vertex_count:
            with_simple_times(smallest, tick, keeps)
    except OutOfTime:
        pass
    except RuleBroken as fault:
        if not (fault.kind == "time" and until.has_passed):  # which is how the limit reaches a user's play
            raise
    return smallest


def _reduce(instance: Instance, holds: Property, suspects: Callable[[Instance], Ints] | None) -> None:
    while True:
        before = instance.vertex_count, instance.edge_count
        if suspects:
            instance = next(filter(holds, _surroundings(instance, suspects(instance))), instance)
        instance = _thin(instance, holds, lambda i: i.vertex_count, _without_vertices)
        instance = _thin(instance, holds, lambda i: i.edge_count, _without_edges)
        if (instance.vertex_count, instance.edge_count) == before:
            if (simple := with_simple_weights(instance, holds)) is instance:
                return
            instance = simple


def _thin(
    instance: Instance, holds: Property, count: Callable[[Instance], int], without: Callable[[Instance, Ints], Instance]
) -> Instance:
    """Try to remove halves, then quarters, and so on down to single ones, from the end."""
    chunk = count(instance)
    while chunk:
        end = count(instance)
        while end > 0:
            candidate = without(instance, np.arange(max(end - chunk, 0), end))
            if candidate.vertex_count and holds(candidate):
                instance = candidate
            end -= chunk
        chunk //= 2
    return instance


def _surroundings(instance: Instance, suspects: Ints) -> list[Instance]:
    """Smaller instances around each of these edges, the smallest first."""
    edges, found = instance.edges(), {}
    deadline_rank = instance.turns[1]
    for ends in suspects:
        touching = [(edges == u).any(axis=1) for u in ends]
        outlasting = [
            own & (deadline_rank[edges] >= deadline_rank[u]).all(axis=1) for own, u in zip(touching, ends, strict=True)
        ]
        near = np.isin(edges, edges[touching[0] | touching[1]])
        alone, both = touching[0] & touching[1], touching[0] | touching[1]
        for kept in (alone, *outlasting, *touching, both, near.all(axis=1), near.any(axis=1)):
            found[kept.tobytes()] = kept
    smaller = []
    for kept in filter(np.any, found.values()):
        # Those who are left without an edge may still matter, by their number or by their passing.
        with_bystanders = _without_edges(instance, np.flatnonzero(~kept))
        bystanders = np.setdiff1d(np.arange(instance.vertex_count), edges[kept])
        smaller += [with_bystanders, _without_vertices(with_bystanders, bystanders)]
    return sorted((each for each in smaller if _size(each) < _size(instance)), key=_size)


def _size(instance: Instance) -> int:
    return instance.vertex_count + instance.edge_count


def _without_vertices(instance: Instance, removed: Ints) -> Instance:
    return instance.subgraph(np.delete(np.arange(instance.vertex_count), removed))


def _without_edges(instance: Instance, removed: Ints) -> Instance:
    edges = np.delete(instance.edges(), removed, axis=0)
    weights = None if instance.weights is None else np.delete(instance.weights, removed)
    return Instance.from_edges(instance.arrival, instance.deadline, edges, instance.names, weights=weights)


def numbered_by_arrival(instance: Instance, keep_times: bool) -> Instance:
    """The same instance with the numbers that a user's algorithm sees. Its times become 1, 2, … unless they matter."""
    arrival, deadline = 1 + instance.turns
    order = arrival.argsort()
    if keep_times:  # the listing settles ties, so it stays too
        numbers = order.argsort().tolist()
        return Instance.from_edges(
            instance.arrival, instance.deadline, instance.edges(), numbers, weights=instance.weights
        )
    return Instance.from_edges(
        arrival[order], deadline[order], order.argsort()[instance.edges()], weights=instance.weights
    )

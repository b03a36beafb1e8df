"""Remove vertices and edges from an instance for as long as it keeps a property."""

from collections.abc import Callable

import numpy as np

from adversary.attacks.shrinking.requests import with_simple_requests
from adversary.attacks.shrinking.simplifying import with_simple_times, with_simple_weights
from adversary.common.process.time_limit import time_limit
from algorithms.basics.arrays import Bools, Ints
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import OutOfTime
from algorithms.model.instance import Instance
from algorithms.user.referee import RuleBroken
from search_spaces.rules.rules import USUAL_RULES, Rules

GRACE = 0.5  # seconds that a play may go on after the time is up
MOST_PAIRS = 100  # the most pairs of requests that one round tries to remove

Property = Callable[[Instance], bool]


def shrink(
    instance: Instance,
    holds: Property,
    until: Deadline,
    suspects: Callable[[Instance], Ints] | None = None,
    rules: Rules = USUAL_RULES,
) -> Instance:
    """Return a part of the instance for which `holds` is true, and from which no single vertex or edge can be removed.

    If `until` passes or `holds` raises OutOfTime, the result is the smallest part found so far. `suspects` returns the
    edges near which the cause may lie, and the surroundings of each such edge are tried on their own. The weights are
    rounded and reduced to few distinct values. The times are rounded if the `rules` have a tick. Edges that follow from
    requests are never changed directly.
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
        if instance.requests:
            _reduce_requests(instance, keeps, rules)
        else:
            _reduce(instance, keeps, suspects)
            if rules.tick and smallest.vertex_count:
                with_simple_times(smallest, rules.tick, keeps)
    except OutOfTime:
        pass
    except RuleBroken as fault:
        if not (fault.kind == "time" and until.has_passed):  # the time limit surfaces in a user's play as this fault
            raise
    return smallest


def _reduce(instance: Instance, holds: Property, suspects: Callable[[Instance], Ints] | None) -> None:
    while True:
        before = instance.vertex_count, instance.edge_count
        if suspects:
            instance = next(filter(holds, _surroundings(instance, suspects(instance))), instance)
        instance = _thin(instance, holds, lambda whole: whole.vertex_count, Instance.subgraph)
        instance = _thin(instance, holds, lambda whole: whole.edge_count, _with_edges)
        if (instance.vertex_count, instance.edge_count) == before:
            if (simple := with_simple_weights(instance, holds)) is instance:
                return
            instance = simple


def _reduce_requests(instance: Instance, holds: Property, rules: Rules) -> None:
    """Remove and simplify requests for as long as `holds` stays true.

    Pairs are also removed together, since either request of a matched pair, left alone, could take another's partner.
    """
    while True:
        before = instance = _thin(instance, holds, lambda whole: whole.vertex_count, Instance.subgraph)
        if rules.scenario:
            instance = with_simple_requests(instance, rules.scenario, rules.tick, holds)
        everyone = np.arange(instance.vertex_count)
        pairs = instance.edges()[:MOST_PAIRS] if instance.vertex_count > 2 else ()
        instance = next(filter(holds, (instance.subgraph(np.delete(everyone, pair)) for pair in pairs)), instance)
        if instance is before:
            return


def _thin(
    instance: Instance, holds: Property, count: Callable[[Instance], int], part: Callable[[Instance, Bools], Instance]
) -> Instance:
    """Try to remove vertices or edges, from the last to the first: halves, then quarters, and at last single ones."""
    chunk = count(instance)
    while chunk:
        end = count(instance)
        while end > 0:
            places = np.arange(count(instance))
            candidate = part(instance, (places < end - chunk) | (places >= end))
            if candidate.vertex_count and holds(candidate):
                instance = candidate
            end -= chunk
        chunk //= 2
    return instance


def _surroundings(instance: Instance, suspects: Ints) -> list[Instance]:
    """Return smaller instances around each of the `suspects` edges, the smallest first."""
    edges, found = instance.edges(), dict[bytes, Bools]()
    deadline_rank = instance.turns[1]
    for ends in suspects:
        touching = [(edges == u).any(axis=1) for u in ends]
        outlasting = [
            own & (deadline_rank[edges] >= deadline_rank[u]).all(axis=1) for own, u in zip(touching, ends, strict=True)
        ]
        near = np.isin(edges, edges[touching[0] | touching[1]])
        alone, both = touching[0] & touching[1], touching[0] | touching[1]
        for kept in (alone, *outlasting, *touching, both, near.all(axis=1), near.any(axis=1)):
            found[kept.tobytes()] = np.asarray(kept)
    smaller = []
    for mask in filter(np.any, found.values()):
        # Vertices left without an edge may still matter, through their number or their arrivals and deadlines.
        smaller += [instance.subgraph(edges=mask), instance.subgraph(edges[mask], mask)]
    return sorted((each for each in smaller if _size(each) < _size(instance)), key=_size)


def _size(instance: Instance) -> int:
    return instance.vertex_count + instance.edge_count


def _with_edges(instance: Instance, kept: Bools) -> Instance:
    return instance.subgraph(edges=kept)


def numbered_by_arrival(instance: Instance, keep_times: bool) -> Instance:
    """Return the instance with the numbers that a user's algorithm sees. Times become 1, 2, … unless they are kept."""
    order = instance.turns[0].argsort()
    if keep_times or instance.requests:  # the order of the vertices breaks ties, so only their names change
        return instance.renamed(order.argsort().tolist())
    return instance.retimed(*(1.0 + instance.turns)).reordered(order).renamed(None)

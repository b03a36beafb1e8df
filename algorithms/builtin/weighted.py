"""The two algorithms that have a proved guarantee with weights.

The proofs are in docs/explanation/guarantees-under-rules.md.
"""

from abc import abstractmethod
from time import perf_counter
from typing import TYPE_CHECKING

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.model.algorithm import Algorithm, Outcome, Seed, Trace, sum_flows
from algorithms.model.instance import Instance
from algorithms.prices.pricing import BUDGET, WEIGHTED_CURVE, Pricing, TableKind

if TYPE_CHECKING:
    from algorithms.builtin.weighted_kernels import Records


class WeightedAlgorithm(Algorithm):
    """A vertex buys from the neighbours that leave it the greatest surplus, which is the weight minus the price."""

    table_kind: TableKind
    pricing: Pricing
    uses_weights = True

    def __init__(self, pricing: Pricing) -> None:
        self.pricing = pricing.for_algorithm(self.table_kind.name)

    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        records, seconds = self._play(instance, duals, flows)
        return Outcome(
            levels=records.levels,
            seconds=seconds,
            duals=records.duals if duals else None,
            flows=sum_flows(records.matches.tolist()) if flows else None,
            gains=None if instance.weights is None else records.gains,
        )

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        records, _ = self._play(instance, duals=False, matches=True)
        return Trace.of(instance, records.levels, records.matches, most_matches)

    def event_prices(self, instance: Instance) -> tuple[Floats, Floats]:
        """Return the final levels, and the surplus at which each vertex bought: the hints for a checker."""
        records, _ = self._play(instance, duals=False, matches=False)
        return records.levels, records.surpluses

    def _play(self, instance: Instance, duals: bool, matches: bool) -> tuple["Records", float]:
        from algorithms.builtin.weighted_kernels import Records

        size, rows = instance.vertex_count, instance.edge_count * matches
        require_at_most(rows, MAX_LISTED_EDGES, "edges with flows")
        weights = (arcs.firsts, arcs.weights) if (arcs := instance.arcs) else (np.empty(0, np.int64), np.empty(0))
        arguments, started = (instance.events, instance.neighbourhoods, weights), perf_counter()
        records = Records(np.zeros(size), np.zeros(size), np.zeros(size), np.zeros(size * duals), np.empty((rows, 4)))
        written = self._run(instance, arguments, records)
        return records._replace(matches=records.matches[:written]), perf_counter() - started

    @abstractmethod
    def _run(self, instance: Instance, arguments: tuple[object, ...], records: "Records") -> int: ...


class WeightedWaterFilling(WeightedAlgorithm):
    """At its deadline a vertex buys where the weight minus the neighbour's price is greatest, while that is positive.

    Its table is made for a range of weights. With weights from 1 to 10 it gets at least 0.287, whatever the waits.
    It guards against the worst case, so on an ordinary day it may do worse than greedy.
    """

    name = "weighted-water-filling"
    table_kind = WEIGHTED_CURVE

    def _run(self, instance: Instance, arguments: tuple[object, ...], records: "Records") -> int:
        from algorithms.builtin.weighted_kernels import fill

        return int(fill(*arguments, self.pricing.points, self.pricing.values[0], records))


class Auction(WeightedAlgorithm):
    """An arrival spreads bids over its neighbours, and at its deadline a vertex is matched to its heaviest bids.

    If all vertices wait equally long, the ratio is at least 0.317844, whatever the weights. Otherwise a bidder may
    leave first, and the ratio can be 0. The algorithm guards against the worst case, so on an ordinary day it may do
    worse than greedy.
    """

    name = "auction"
    table_kind = BUDGET

    def _run(self, instance: Instance, arguments: tuple[object, ...], records: "Records") -> int:
        from algorithms.builtin.weighted_kernels import bid

        lists_bids = instance.weights is not None or len(records.matches) > 0
        return int(bid(*arguments, self.pricing.values[0, 0], instance.edge_count * lists_bids, records))

"""The built-in algorithms by name."""

from algorithms.builtin.integral import Greedy, Ranking
from algorithms.builtin.postponed import Postponed
from algorithms.builtin.priced import Eager, History, WaterFilling
from algorithms.builtin.weighted import Auction, WeightedWaterFilling
from algorithms.model.algorithm import Algorithm
from algorithms.prices.pricing import TableKind

ALGORITHMS: dict[str, type[Algorithm]] = {
    algorithm.name: algorithm
    for algorithm in (WaterFilling, Eager, History, Greedy, Ranking, Postponed, WeightedWaterFilling, Auction)
}


def table_kind_of(name: str) -> TableKind | None:
    """The form of pricing that the algorithm of this name takes. A user's takes none."""
    return ALGORITHMS[name].table_kind if name in ALGORITHMS else None

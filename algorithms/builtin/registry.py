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
    """Return the kind of pricing table that the named algorithm takes, or None if it takes none or is a user's."""
    return ALGORITHMS[name].table_kind if name in ALGORITHMS else None

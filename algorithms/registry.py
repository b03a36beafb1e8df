"""The built-in algorithms by name."""

from algorithms.algorithm import Algorithm
from algorithms.priced import Eager, History, WaterFilling
from algorithms.whole import Greedy, Ranking

ALGORITHMS: dict[str, type[Algorithm]] = {
    algorithm.name: algorithm for algorithm in (WaterFilling, Eager, History, Greedy, Ranking)
}

"""The built-in algorithms by name."""

from algorithms.algorithm import Algorithm
from algorithms.integral import Greedy, Ranking
from algorithms.priced import Eager, History, WaterFilling

ALGORITHMS: dict[str, type[Algorithm]] = {
    algorithm.name: algorithm for algorithm in (WaterFilling, Eager, History, Greedy, Ranking)
}

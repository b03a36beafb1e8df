"""The built-in algorithms by name."""

from algorithms.builtin.integral import Greedy, Ranking
from algorithms.builtin.priced import Eager, History, WaterFilling
from algorithms.model.algorithm import Algorithm

ALGORITHMS: dict[str, type[Algorithm]] = {
    algorithm.name: algorithm for algorithm in (WaterFilling, Eager, History, Greedy, Ranking)
}

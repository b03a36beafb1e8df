"""The game and its players: instances, pricings, the algorithms and the optimum."""

from algorithms.algorithm import Algorithm, Outcome
from algorithms.errors import CheckFailed, InputError
from algorithms.instance import Instance
from algorithms.market import Market
from algorithms.offline import optimum
from algorithms.users import UserAlgorithm, compiled
from algorithms.witness import Optimum

__all__ = [
    "Algorithm",
    "CheckFailed",
    "InputError",
    "Instance",
    "Market",
    "Optimum",
    "Outcome",
    "UserAlgorithm",
    "compiled",
    "optimum",
]

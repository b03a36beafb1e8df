"""The model of the game: instances, the algorithms that play them, their pricings, and the optimum."""

from algorithms.basics.errors import CheckFailed, InputError
from algorithms.model.algorithm import Algorithm, Outcome
from algorithms.model.instance import Instance
from algorithms.optimal.offline import optimum
from algorithms.optimal.witness import Optimum
from algorithms.user.market import Market
from algorithms.user.referee import UserAlgorithm, compiled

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

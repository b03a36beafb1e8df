"""From `-a` to an algorithm."""

from pathlib import Path

from adversary.loading.pricings import load_pricing
from adversary.loading.user_code import UserCode, names_code
from adversary.records.shipped import fingerprint
from algorithms.algorithm import Algorithm
from algorithms.errors import InputError, unknown_name
from algorithms.market import UserAlgorithm
from algorithms.priced import PricedAlgorithm
from algorithms.pricing import Pricing
from algorithms.registry import ALGORITHMS

ANY = "any"


def load_algorithm(name: str, pricing: str | Path | Pricing | None = None, grid: int | None = None) -> Algorithm:
    """A built-in algorithm, or `FILE.py:Class`. An algorithm without prices ignores `pricing`.

    >>> from algorithms import Instance
    >>> path = Instance.from_edges([0, 1, 2], [3, 4, 5], [(0, 1), (1, 2)])
    >>> load_algorithm("eager", "linear").play(path).levels.tolist()
    [0.75, 1.0, 0.25]
    """
    if names_code(name):
        code = UserCode.read(name)
        if not any(callable(getattr(code.load(), event, None)) for event in ("on_arrival", "on_deadline")):
            raise InputError(f"{code.name} needs a method on_arrival(market, u) or on_deadline(market, u).")
        return UserAlgorithm(code, code.name)
    if name not in ALGORITHMS:
        raise unknown_name("algorithm", name, [*ALGORITHMS, "or FILE.py:Class"])
    algorithm = ALGORITHMS[name]
    return algorithm(load_pricing(pricing, name, grid)) if issubclass(algorithm, PricedAlgorithm) else algorithm()


def variant(algorithm: Algorithm) -> str:
    """Tells apart an algorithm's pricings, or the versions of a user's file."""
    policy = getattr(algorithm, "policy", None)
    return policy.digest if isinstance(policy, UserCode) else fingerprint(algorithm.pricing)

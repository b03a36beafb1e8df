"""From the names on a command line to algorithms and pricings, and what each is sure to get."""

from dataclasses import replace
from pathlib import Path

from adversary.formats.documents import read_document
from adversary.formats.pricing import parse_pricing
from adversary.loading.user_code import UserCode, names_code
from adversary.pricing.guarantees import QUICK, refinement_for, with_guarantee
from adversary.proofs.guarantee import check_guarantee
from adversary.records.shipped import KNOWN_GUARANTEES, fingerprint, optimized_pricing
from algorithms.algorithm import Algorithm
from algorithms.errors import CheckFailed, InputError, unknown_name
from algorithms.market import UserAlgorithm
from algorithms.priced import PricedAlgorithm
from algorithms.pricing import PRICED_ALGORITHMS, Pricing, linear_pricing
from algorithms.registry import ALGORITHMS
from algorithms.tabulate import DEFAULT_GRID, tabulate
from search_spaces.parameters import parse_number

PRICINGS = {
    "optimized": "The best table that ships for the algorithm. The default.",
    "linear": "The price is the level.",
    "power:P": "The price is the level to the power P.",
    "FILE.json": "A pricing file.",
    "FILE.py:function": "Your own g(x), or g(t, x) for history.",
}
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


def load_pricing(spec: str | Path | Pricing | None, algorithm: str, grid: int | None = None) -> Pricing:
    if algorithm not in PRICED_ALGORITHMS:
        raise unknown_name("priced algorithm", algorithm, PRICED_ALGORITHMS)
    if isinstance(spec, Pricing):
        return spec.for_algorithm(algorithm)
    text, grid = str(spec or "optimized"), DEFAULT_GRID if grid is None else grid
    if text == "optimized":
        return optimized_pricing(algorithm)
    if text == "linear":
        return linear_pricing(algorithm)
    if text.startswith("power:"):
        power = parse_number("the power P", text.removeprefix("power:"))
        if power <= 0:
            raise InputError(f"the power P must be positive, not {power:g}.")
        return tabulate(lambda x: x**power, algorithm, text, grid)
    if names_code(text):
        code = UserCode.read(text)
        return tabulate(code.load(), algorithm, code.name, grid)
    if not Path(text).exists() and not Path(text).suffix:
        raise unknown_name("pricing", text, PRICINGS)
    return parse_pricing(read_document(Path(text))).for_algorithm(algorithm)


def variant(algorithm: Algorithm) -> str:
    """Tells apart an algorithm's pricings, or the versions of a user's file."""
    policy = getattr(algorithm, "policy", None)
    return policy.digest if isinstance(policy, UserCode) else fingerprint(algorithm.pricing)


def claimed_floor(algorithm: Algorithm) -> float:
    """A ratio below this means a bug, or a pricing file whose claim is false."""
    if algorithm.name not in KNOWN_GUARANTEES and algorithm.pricing and algorithm.pricing.guarantee is not None:
        return float(algorithm.pricing.guarantee)
    return proved_guarantee(algorithm) or 0.0


def proved_guarantee(algorithm: Algorithm) -> float | None:
    """What the algorithm surely gets: by a theorem, a shipped proof, or the checker run now."""
    pricing = algorithm.pricing
    if algorithm.name in KNOWN_GUARANTEES or pricing is None:
        return KNOWN_GUARANTEES.get(algorithm.name)
    shipped = optimized_pricing(algorithm.name)
    if replace(pricing, guarantee=shipped.guarantee, refinement=shipped.refinement) == shipped:
        pricing = shipped
    else:
        try:
            check_guarantee(pricing)
        except (CheckFailed, InputError):
            try:
                pricing, _ = with_guarantee(pricing, refinement_for(pricing, QUICK))
            except InputError:
                return None
    return None if pricing.guarantee is None else float(pricing.guarantee)

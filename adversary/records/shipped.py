"""The shipped pricings, attacks and bound."""

import hashlib
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path

from adversary.formats.documents import read_document
from adversary.formats.pricing import parse_pricing
from algorithms.errors import CheckFailed
from algorithms.pricing import Pricing, tight_water_filling_pricing

FOLDER = Path(__file__).parent


def record_files() -> dict[str, Path]:
    """By name: `pricing-ALGORITHM`, `attack-ALGORITHM` and `bound`."""
    return {path.stem: path for path in sorted(FOLDER.glob("*.json"))}


@cache
def optimized_pricing(algorithm: str) -> Pricing:
    if algorithm == "water-filling":
        return tight_water_filling_pricing()
    return replace(parse_pricing(read_document(FOLDER / f"pricing-{algorithm}.json")), name="optimized")


@cache
def record_bound() -> Fraction:
    return read_document(FOLDER / "bound.json")["bound"].exact()


def require_possible_bound(bound: Fraction, blind: bool) -> None:
    algorithm = "water-filling" if blind else "history"
    if bound < (optimized_pricing(algorithm).guarantee or 0):
        raise CheckFailed(f"the bound {float(bound):.9f} is below the guarantee of {algorithm}. This is a bug.")


def fingerprint(pricing: Pricing | None) -> str:
    """Tells apart the tables that change how an algorithm plays, whatever their files are called."""
    if pricing is None or pricing.algorithm == "water-filling":
        return ""
    return hashlib.sha256(pricing.values.tobytes() + pricing.points.tobytes()).hexdigest()[:12]

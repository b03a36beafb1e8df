"""Load the records that ship with the package, and identify pricings by comparing them with the shipped ones."""

import hashlib
from dataclasses import replace
from functools import cache
from pathlib import Path

from adversary.common.rounding import float_below
from adversary.formats.attack import Attack, parse_attack
from adversary.formats.documents import read_document
from adversary.formats.pricing import parse_pricing
from algorithms.prices.pricing import PRICE_CURVE, TABLE_KINDS, Pricing, linear_pricing, tight_water_filling_pricing

FOLDER = Path(__file__).parent


def record_files() -> dict[str, Path]:
    """Return the path of each shipped record, by the record's name.

    The main records are named `pricing-ALGORITHM`, `attack-ALGORITHM` and `bound`. The other names have a suffix that
    distinguishes them, such as the rules that they are for.
    """
    return {path.stem: path for path in sorted(FOLDER.rglob("*.json"))}


@cache
def shipped_attacks() -> dict[str, Attack]:
    """Return the shipped attacks that have no restriction, keyed by their names without the prefix `attack-`."""
    files = sorted(FOLDER.glob("attack-*.json"), key=lambda path: path.name)
    return {path.stem.removeprefix("attack-"): parse_attack(read_document(path)) for path in files}


@cache
def restricted_attacks() -> list[Attack]:
    """Return the worst known attacks under each restriction.

    Searches do not start from these attacks, so that one can test whether a search finds them by itself.
    """
    return [parse_attack(read_document(path)) for path in sorted(FOLDER.glob("restricted/*.json"))]


@cache
def shipped_pricings(algorithm: str) -> dict[str, Pricing]:
    """Return the shipped pricings by name: `optimized`, `optimized-plain`, or the rules that the table is made for."""
    tables = {"optimized": tight_water_filling_pricing()} if algorithm == PRICE_CURVE.name else {}  # a closed form
    for path in sorted(FOLDER.rglob(f"pricing-{algorithm}*.json")):
        ending = path.stem.removeprefix(f"pricing-{algorithm}")
        name = f"optimized{ending}" if ending in ("", "-plain") else ending[1:].replace("weights-", "weights:1-")
        tables[name] = replace(parse_pricing(read_document(path)), name=name)
    return tables


def record_of(table: Pricing) -> str:
    """Return the name of the shipped record with exactly this table and guarantee, or "" if there is none."""
    name = f"pricing-{table.algorithm}-{table.name}".replace("-optimized", "").replace(":1-", "-")
    return name if name in record_files() and shipped_pricings(table.algorithm).get(table.name) == table else ""


def optimized_pricing(algorithm: str) -> Pricing:
    return shipped_pricings(algorithm)["optimized"]


def fingerprint(pricing: Pricing | None) -> str:
    """Return a hash of the pricing's table, which identifies it regardless of its file name.

    The result is "" if there is no pricing, or if the table does not affect the algorithm's matches.
    """
    return _digest(pricing) if pricing and pricing.kind.steers_play else ""


def _digest(pricing: Pricing) -> str:
    return hashlib.sha256(pricing.values.tobytes() + pricing.points.tobytes()).hexdigest()[:12]


def shipped_guarantee(pricing: Pricing) -> float | None:
    """Return the best guarantee that a shipped proof gives for this table, or None if there is no such proof.

    Tables are compared by their contents, not their names. The proof must cover the instances in the pricing's scope.
    """
    same = (shipped for shipped in shipped_pricings(pricing.algorithm).values() if shipped.plays_as(pricing))
    covering = (shipped for shipped in same if shipped.scope.covers(pricing.scope))
    return max((float_below(shipped.guarantee) for shipped in covering), default=None)


@cache
def _known_tables(algorithm: str) -> dict[str, str]:
    """Return a map from the hash of each built-in table of this algorithm to the table's name."""
    named = shipped_pricings(algorithm) | {"linear": linear_pricing(algorithm)}
    return {_digest(table): name for name, table in named.items()}


def verified_name(algorithm: str, variant: str, called: str) -> str:
    """Return the name to display for the table that has the hash `variant` and claims the name `called`.

    This is `called`, unless that is the name of a built-in table with different contents.
    """
    if not variant or algorithm not in TABLE_KINDS or called not in _known_tables(algorithm).values():
        return called
    return _known_tables(algorithm).get(variant, f"another table than {called} ({variant[:8]})")


def identified(pricing: Pricing, file: str | None = None) -> Pricing:
    """Return the pricing, named after its `file` if it has one, and otherwise after the contents of its table.

    The name that a document states for the pricing is never trusted.
    """
    digest, known = _digest(pricing), _known_tables(pricing.algorithm)
    called = file or (pricing.name if pricing.name in known.values() else known.get(digest, f"table {digest[:8]}"))
    return replace(pricing, name=verified_name(pricing.algorithm, digest, called))

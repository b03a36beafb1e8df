"""Load the bounds that ship with the package, and select those that hold under given rules."""

from fractions import Fraction
from functools import cache
from typing import NamedTuple

from adversary.formats.bound import AnyCertificate, parse_set
from adversary.formats.documents import read_document
from adversary.formats.scope import parse_scope, scope_of
from adversary.proofs.bound import Certificate
from adversary.records.shipped import record_files, shipped_pricings
from algorithms.basics.errors import CheckFailed
from algorithms.basics.scope import Scope
from algorithms.model.instance import Instance
from algorithms.prices.pricing import PRICE_CURVE, TABLE_KINDS
from search_spaces.rules.rules import Rules


class ShippedBound(NamedTuple):
    bound: Fraction
    name: str
    scope: Scope


@cache
def shipped_bounds() -> list[ShippedBound]:
    """Return all shipped bounds, the lowest first."""
    nodes = {name: read_document(path) for name, path in record_files().items() if name.startswith("bound")}
    return sorted(
        ShippedBound(node["bound"].exact(), name, parse_scope(node.get("rules"))) for name, node in nodes.items()
    )


def admits_known_bounds(rules: Rules) -> bool:
    """Return whether any shipped or published bound can apply under these rules.

    No bound is known to meet a user's own restriction or scenario, and none is about an objective other than the ratio.
    A bound's times can be stretched to meet either a given wait or a minimum overlap, but not both at once.
    """
    return not (rules.predicates or rules.scenario or rules.aim or (rules.wait and rules.min_overlap))


def bounds_under(rules: Rules) -> list[ShippedBound]:
    """Return the shipped bounds that hold under the rules, the lowest first."""
    return [each for each in shipped_bounds() if admits_known_bounds(rules) and not each.scope.lacks(scope_of(rules))]


@cache
def shipped_members(name: str) -> list[Instance]:
    """Return the instances of the shipped bound with this name. The list is empty if the bound uses a blueprint."""
    node = read_document(record_files()[name])
    return [member.instance for member in parse_set(node).members] if node.get("members") else []


def require_possible_bound(certificate: AnyCertificate) -> None:
    """Raise CheckFailed if the bound contradicts a shipped guarantee, which would be a bug.

    A bound cannot be below the guarantee of an algorithm to which it applies, if that guarantee covers its instances.
    """
    names = [PRICE_CURVE.name] if isinstance(certificate, Certificate) and certificate.blind else TABLE_KINDS
    tables = (table for name in names for table in shipped_pricings(name).values())
    covering = [(table.guarantee or 0, table.algorithm) for table in tables if table.scope.covers(certificate.scope)]
    sure, name = max(covering, default=(0, ""))
    if certificate.bound < sure:
        raise CheckFailed(f"the bound {float(certificate.bound):.9f} is below the guarantee of {name}. This is a bug.")

"""The format `adversary-pricing`."""

from fractions import Fraction
from itertools import pairwise
from pathlib import Path

from adversary.formats.documents import Document, Node, exact_text, new_document, parse_as
from algorithms.basics.limits import MAX_PAYMENT_GRID, require_at_most
from algorithms.prices.pricing import Payments, Pricing, TableKind, even_knots, table_kind
from search_spaces.rules.rules import EQUAL_WAITS

NARROWEST_CELL = Fraction(1, 10**9)
KEYS = "format", "version", "name", "algorithm", "denominator", "guarantee", "refinement", "knots", "table"
Row = tuple[int, ...]
Table = tuple[Row, ...]


def parse_pricing(node: Node) -> Pricing:
    """Check the shape of a pricing. `Pricing.for_algorithm` and the checker decide whether its table rises."""
    node.kind("pricing")
    node.only(*KEYS, "payments", "payment_knots", "restrict", "hard_curve", "comment")
    algorithm = node["algorithm"].text()
    with node["algorithm"].blamed():
        kind = table_kind(algorithm)
    table = node.read("table", Table) if kind.has_history else (node.read("table", Row),)
    length = len(table) if kind.has_history else len(table[0])
    if length < 2 or any(len(row) != length for row in table):
        shape = "be square, with at least two rows" if kind.has_history else "have at least two entries"
        raise node["table"].fault(f"a table for {algorithm} must {shape}.")
    with node.blamed():
        require_at_most(length - 1, kind.most_cells, "grid cells")
    if (guarantee := node.read("guarantee", Fraction, None)) and not 0 <= guarantee <= 1:
        raise node["guarantee"].fault("a guarantee lies between 0 and 1.")
    return Pricing(
        algorithm=algorithm,
        table=table,
        denominator=node["denominator"].integer(1),
        knots=_knots(node.get("knots"), length),
        guarantee=guarantee,
        refinement=None if guarantee is None else node["refinement"].integer(1),
        name=node.read("name", str, Path(node.file).name),
        payments=_payments(node, kind),
        equal_waits=_is_for_equal_waits(node),
    )


def _is_for_equal_waits(node: Node) -> bool:
    names = list(listed.elements()) if (listed := node.get("restrict")) else []
    for name in names:
        if name.text() != EQUAL_WAITS:
            raise name.fault(f"the only restriction that a guarantee can have is {EQUAL_WAITS}.")
    return bool(names)


def _payments(node: Node, kind: TableKind) -> Payments | None:
    """Whether they meet their conditions is for the checker."""
    if (listed := node.get("payments")) is None:
        if node.get("payment_knots"):
            raise node.fault('"payments" is missing.')
        return None
    if not kind.steers_play:
        raise listed.fault(f"{kind.name} takes none, since its table already is what a seller earns.")
    table = parse_as(Table, listed)
    if len(table) < 2 or any(len(row) != len(table) for row in table):
        raise listed.fault("they must be square, with at least two rows.")
    with listed.blamed():
        require_at_most(len(table) - 1, MAX_PAYMENT_GRID, "grid cells")
    return Payments(table, _knots(node.get("payment_knots"), len(table)))


def _knots(listed: Node | None, length: int) -> tuple[Fraction, ...]:
    if listed is None:
        return even_knots(length - 1)
    knots = parse_as(tuple[Fraction, ...], listed)
    rising = all(right - left >= NARROWEST_CELL for left, right in pairwise(knots))
    if len(knots) != length or (knots[0], knots[-1]) != (0, 1) or not rising:
        raise listed.fault(f"expected {length} numbers that rise from 0 to 1.")
    return knots


def pricing_document(pricing: Pricing, named: bool = False) -> Document:
    """A file of its own is known by its file name; a pricing inside another document is `named`."""
    return new_document(
        "pricing",
        name=pricing.name if named else None,
        algorithm=pricing.algorithm,
        denominator=pricing.denominator,
        restrict=[EQUAL_WAITS] if pricing.equal_waits else None,
        guarantee=None if pricing.guarantee is None else exact_text(pricing.guarantee),
        refinement=pricing.refinement,
        knots=_unless_even(pricing.knots),
        table=list(map(list, pricing.table)) if pricing.kind.has_history else list(pricing.table[0]),
        payment_knots=pricing.payments and _unless_even(pricing.payments.knots),
        payments=pricing.payments and list(map(list, pricing.payments.table)),
    )


def _unless_even(knots: tuple[Fraction, ...]) -> list[str] | None:
    return None if knots == even_knots(len(knots) - 1) else list(map(exact_text, knots))

"""Read and write the format `adversary-pricing`."""

from fractions import Fraction
from itertools import pairwise
from pathlib import Path

from adversary.formats.documents import Document, Node, exact_text, new_document, parse_as
from adversary.formats.scope import parse_rules, rules_document, rules_of, scope_of
from adversary.formats.work_limits import require_short_fractions
from algorithms.basics.limits import MAX_PAYMENT_GRID, require_at_most
from algorithms.basics.scope import Scope
from algorithms.model.weights import HEAVIEST
from algorithms.prices.pricing import (
    BUDGET,
    PRICE_CURVE,
    WEIGHTED_CURVE,
    Payments,
    Pricing,
    TableKind,
    even_knots,
    table_kind,
)
from search_spaces.rules.rules import EQUAL_WAITS, MAX_DEGREE, ONE_SIDED

NARROWEST_CELL = Fraction(1, 10**9)
KEYS = (
    "format",
    "version",
    "name",
    "algorithm",
    "denominator",
    "guarantee",
    "refinement",
    "restrict",
    "max_weight",
    "comment",
)
Row = tuple[int, ...]
Table = tuple[Row, ...]


def parse_pricing(node: Node) -> Pricing:
    """Parse a pricing, and check its structure.

    Whether its table is increasing is checked later, by `Pricing.for_algorithm` and by the checker.
    """
    node.kind("pricing")
    algorithm = node["algorithm"].text()
    with node["algorithm"].blamed():
        kind = table_kind(algorithm)
    has_steps = kind == BUDGET or (kind == PRICE_CURVE and node.get("steps") is not None)
    node.only(*KEYS, *(["steps"] if has_steps else ["table", "knots"]), "payments", "payment_knots", "hard_curve")
    key = "steps" if has_steps else "table"
    table = node.read(key, Table) if kind.has_history else (node.read(key, Row),)
    length = len(table) if kind.has_history else len(table[0])
    if kind == BUDGET and length != 1:
        raise node[key].fault(f"{algorithm} takes one entry: the share of each vertex that is kept for its own bids.")
    if length + has_steps < 2 or any(len(row) != length for row in table):
        shape = "be square, with at least two rows" if kind.has_history else "have at least two entries"
        raise node[key].fault(f"a table for {algorithm} must {shape}.")
    with node.blamed():
        require_at_most(length - 1, kind.most_cells, "grid cells")
    if (guarantee := node.read("guarantee", Fraction, None)) and not 0 <= guarantee <= 1:
        raise node["guarantee"].fault("a guarantee must lie between 0 and 1.")
    return Pricing(
        algorithm=algorithm,
        table=table,
        denominator=node["denominator"].integer(1),
        knots=_knots(node.get("knots"), length + has_steps, ends_at_one=kind != WEIGHTED_CURVE),
        guarantee=guarantee,
        refinement=None if guarantee is None or has_steps or kind.uses_weights else node["refinement"].integer(1),
        name=node.read("name", str, Path(node.file).name),
        payments=_payments(node, kind, has_steps),
        scope=_scope(node),
    )


def _scope(node: Node) -> Scope:
    for name in listed.elements() if (listed := node.get("restrict")) else []:
        if name.text().partition("=")[0] not in (EQUAL_WAITS, ONE_SIDED, MAX_DEGREE):
            raise name.fault(f"a guarantee can be restricted only to {EQUAL_WAITS}, {ONE_SIDED} or {MAX_DEGREE}=D.")
    return scope_of(parse_rules(node))


def _payments(node: Node, kind: TableKind, has_steps: bool) -> Payments | None:
    """Parse the pricing's payments, or return None if it has none. The checker tests their side conditions later."""
    if (listed := node.get("payments")) is None:
        if node.get("payment_knots"):
            raise node.fault('"payments" is missing.')
        return None
    # For a step function, `payments` contains holdings, with a row for each number of sales.
    if kind == PRICE_CURVE and has_steps:
        if not (rows := parse_as(Table, listed)) or len({*map(len, rows)}) > 1 or len(rows[0]) < 2:
            raise listed.fault("the rows of payments must be equally long, with at least two entries.")
        return Payments(rows, even_knots(len(rows[0]) - 1))
    if not kind.takes_payments:
        raise listed.fault(f"{kind.name} takes no payments, since its table already says what a seller earns.")
    table = parse_as(Table, listed)
    if len(table) < 2 or any(len(row) != len(table) for row in table):
        raise listed.fault("the table of payments must be square, with at least two rows.")
    with listed.blamed():
        require_at_most(len(table) - 1, MAX_PAYMENT_GRID, "grid cells")
    return Payments(table, _knots(node.get("payment_knots"), len(table)))


def _knots(listed: Node | None, length: int, ends_at_one: bool = True) -> tuple[Fraction, ...]:
    if listed is None:
        return even_knots(length - 1)
    knots = parse_as(tuple[Fraction, ...], listed)
    rising = all(right - left >= NARROWEST_CELL * (1 if ends_at_one else right) > 0 for left, right in pairwise(knots))
    if len(knots) != length or knots[0] or (ends_at_one and knots[-1] != 1) or not rising:
        raise listed.fault(f"expected {length} numbers that rise from 0{' to 1' * ends_at_one}.")
    if knots[-1] > HEAVIEST:
        raise listed.fault(f"no price may be above {HEAVIEST:g}.")
    with listed.blamed():
        require_short_fractions(knots)
    return knots


def pricing_document(pricing: Pricing, named: bool = False) -> Document:
    """Return the pricing as a JSON document, which includes the pricing's name if `named` is set.

    A pricing inside another document needs its name. A pricing in a file of its own is identified by the file name.
    """
    rows = list(map(list, pricing.table))
    return new_document(
        "pricing",
        name=pricing.name if named else None,
        algorithm=pricing.algorithm,
        denominator=pricing.denominator,
        **rules_document(rules_of(pricing.scope)),
        guarantee=None if pricing.guarantee is None else exact_text(pricing.guarantee),
        refinement=pricing.refinement,
        knots=_unless_even(pricing.knots),
        table=None if pricing.has_steps else rows if pricing.kind.has_history else rows[0],
        steps=rows[0] if pricing.has_steps else None,
        payment_knots=pricing.payments and _unless_even(pricing.payments.knots),
        payments=pricing.payments and list(map(list, pricing.payments.table)),
    )


def _unless_even(knots: tuple[Fraction, ...]) -> list[str] | None:
    return None if knots == even_knots(len(knots) - 1) else list(map(exact_text, knots))

"""Find the best payments for a table of levels. The result is not trusted: the exact checker verifies it."""

import math
from dataclasses import replace
from fractions import Fraction

import numpy as np

from adversary.common.progress import SILENT, Progress
from adversary.pricing.payments_program import PaymentsProgram, Tables
from adversary.pricing.row_generation import NO_POINTS, Round, generate_rows
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.scope import EQUAL_WAITS, Scope
from algorithms.prices.pricing import Payments, Pricing

#: The numbers of cells of the payments in successive LPs. Each LP starts from the solution of the previous one.
CELLS = 8, 16, 32
GAP = 2e-5  # The LP stops this close to its optimum, which is less than a finer grid of payments would gain.
#: Refining payments with n cells has never raised the guarantee by more than this number divided by n.
MOST_GAIN = 0.05
LEAST_DENOMINATOR = 10**9  # large enough that rounding the payments changes no printed digit of the guarantee
SHARE_BY_LEVEL = 0.6  # how much the spacing of the knots follows the level rather than the price
SHARP_BEND = 0.3  # A change in the slope of h counts as a sharp bend if it exceeds this.


def paid_their_price(levels: Floats, knots: Floats, equal_waits: bool = False) -> Tables:
    """Return the table of levels with the paper's payments, under which a seller earns exactly its price."""
    ends = np.array([0.0, 1.0])
    return Tables(levels, knots, payments=np.array([ends, ends]), payment_knots=ends, equal_waits=equal_waits)


def with_best_payments(
    pricing: Pricing, fine_cells: int, to_beat: float, progress: Progress = SILENT
) -> Pricing | None:
    """Return the pricing with its best payments on this fine grid, or None if they cannot prove more than `to_beat`."""
    flat = pricing.ignores_history
    tables = paid_their_price(pricing.values[:1] if flat else pricing.values, pricing.points, pricing.equal_waits)
    cells, known = nearest_divisor(fine_cells, 512 if flat else 320), NO_POINTS
    for count in CELLS:
        progress.phase(f"Finding the payments for {pricing.name} on {count} cells")
        knots = _moved_to_the_bends(spread_knots(tables, count, cells), tables, cells)
        program = PaymentsProgram(tables.on_knots(tables.knots, knots), cells)
        *_, last = generate_rows(program, GAP, known=known)
        if last.worth + MOST_GAIN / count <= to_beat:
            return None
        tables, known = program.tables(last.table), binding(last)
    return with_payments(pricing, tables, cells) if last.worth > to_beat else None


def binding(solved: Round) -> Ints:
    return solved.points[np.abs(solved.duals) > 1e-10]


def nearest_divisor(number: int, wanted: int) -> int:
    divisors = [divisor for divisor in range(1, number + 1) if number % divisor == 0]
    return min((d for d in divisors if 2 * d >= min(wanted, number)), key=lambda d: abs(math.log(d / wanted)))


def spread_knots(tables: Tables, count: int, cells: int) -> Floats:
    """Choose knots for `count` cells among the points of the fine grid, which has `cells` cells.

    The knots are spaced so that a weighted mean of the price θ and the levels h(θ) and 1 − h(1 − θ) rises by equal
    steps.
    """
    count, fine = min(count, cells), np.arange(cells + 1) / cells
    level = np.interp(fine, tables.knots, tables.levels[0])
    moved = (1 - SHARE_BY_LEVEL) * fine + SHARE_BY_LEVEL * (level + 1 - level[::-1]) / 2
    order = np.arange(count + 1)
    knots = np.rint(np.interp(order / count, moved, fine) * cells)
    # This keeps all knots distinct.
    return (order + np.minimum(np.maximum.accumulate(knots - order), cells - count)) / cells


def _moved_to_the_bends(knots: Floats, tables: Tables, cells: int) -> Floats:
    """Return the payments' knots, with the nearest knots moved to the prices at which the best payments bend.

    If the table of levels h bends sharply at the price θ, the best payments bend at both θ and 1 − θ.
    """
    bends = abs(np.diff(np.diff(tables.levels[0]) / np.diff(tables.knots)))
    moved = knots.copy()
    # The sharpest bends come last, so they take precedence.
    for place in bends.argsort(kind="stable")[np.sort(bends) > SHARP_BEND]:
        for price in (own := tables.knots[1 + place], 1 - own) if len(knots) > 2 else ():
            moved[1 + abs(knots[1:-1] - price).argmin()] = round(price * cells) / cells
    return np.unique(moved)


def exact_knots(knots: Floats, cells: int) -> tuple[Fraction, ...]:
    return tuple(Fraction(round(knot * cells), cells) for knot in knots.tolist())


def with_payments(pricing: Pricing, tables: Tables, cells: int) -> Pricing:
    """Return the pricing with these payments, rounded to integers that meet the payments' side conditions.

    If the pricing's denominator is small, it is scaled up together with the table, so no level changes.
    """
    factor = 10 ** max(math.ceil(math.log10(LEAST_DENOMINATOR) - math.log10(pricing.denominator)), 0)
    denominator = pricing.denominator * factor
    paid = np.minimum.accumulate(np.maximum.accumulate(np.clip(tables.payments, 0, 1), axis=1))
    paid[0, -1] = 1
    return replace(
        pricing,
        table=tuple(tuple(entry * factor for entry in row) for row in pricing.table),
        denominator=denominator,
        scope=Scope(kinds=(EQUAL_WAITS,) * tables.equal_waits),
        payments=Payments(
            table=tuple(tuple(round(Fraction(payment) * denominator) for payment in row) for row in paid.tolist()),
            knots=exact_knots(tables.payment_knots, cells),
        ),
    )

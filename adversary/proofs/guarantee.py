"""Prove the guarantee of a pricing table over the whole continuous domain, using integer arithmetic.

The guarantee is the lowest value of the paper's inequalities on a fine grid of N cells, minus a Taylor term that covers
the points in between. docs/explanation/guarantees.md states and proves this lemma. A pricing with payments has other
inequalities, which are in payments.py. Step functions and tables for weights are checked in corners.py.

The table's rows are evaluated in Python's unbounded integers, and then rounded down to multiples of 1/ONE. After that,
every number is below 4·ONE·N ≤ 2^58, so 64-bit integers cannot overflow for any table.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import numpy as np

from adversary.proofs import payments
from adversary.proofs.corners import corners
from algorithms.basics.arrays import Ints
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.prices.pricing import Pricing

ONE = 2**40
MAX_FINE_CELLS = {"water-filling": 2**16, "eager": 2**16, "history": 2**13, "payments": 4800}
# The sum of all second derivatives is at most this factor times S + T + X, the sum of the table's largest slopes.
CURVATURE = {"water-filling": 4, "eager": 5, "history": 6}
# Each computed value is rounded fewer than this many times, and each rounding error is less than 1/ONE.
ROUNDING = Fraction(32, ONE)

Candidate = tuple[int, str, dict[str, int]]  # a value times ONE, its inequality, and the grid point


@dataclass(frozen=True)
class Proof:
    """The result of a proof: every inequality is at least `guarantee` on its whole domain.

    Among the points that were checked, the lowest value is that of `inequality` at `point`.
    """

    guarantee: Fraction
    least: Fraction
    inequality: str
    point: dict[str, Fraction]

    @property
    def where(self) -> str:
        coordinates = ", ".join(f"{name}={float(value):.6g}" for name, value in self.point.items())
        return f"{self.inequality} at {coordinates}"


def check_guarantee(pricing: Pricing, report: Callable[[float], None] | None = None) -> Proof:
    """Return the proof of the guarantee that the pricing claims, or raise CheckFailed with a point that violates it."""
    if pricing.guarantee is None or (pricing.refinement is None and not pricing.is_checked_at_corners):
        raise InputError("it claims no guarantee. `adversary price show` can save it with the one that it proves.")
    proof = (
        least_corner(pricing) if pricing.refinement is None else prove_guarantee(pricing, pricing.refinement, report)
    )
    if proof.guarantee < pricing.guarantee:
        loss = float(proof.least - proof.guarantee)
        raise CheckFailed(
            f"the guarantee {float(pricing.guarantee):.9g} is not proved: {proof.where} is {float(proof.least):.9f}"
            + (f", less {loss:.2g} for the points in between." if loss else ".")
        )
    return proof


def least_corner(pricing: Pricing) -> Proof:
    """Return the lowest value of the inequalities of a table that is checked only at finitely many corners.

    The table's claimed guarantee holds if this value is not below it.
    """
    value, inequality, point = min(corners(pricing), key=lambda corner: corner[0])
    return Proof(min(value, pricing.guarantee or Fraction(0)), value, inequality, point)


def most_fine_cells(pricing: Pricing) -> int:
    return MAX_FINE_CELLS["payments" if pricing.payments else pricing.algorithm]


def prove_guarantee(pricing: Pricing, refinement: int, report: Callable[[float], None] | None = None) -> Proof:
    """Prove a guarantee for the pricing on a grid that is `refinement` times as fine as its table.

    `report` is called with the fraction of the work that is done.
    """
    if pricing.is_checked_at_corners or pricing.scope.max_weight > 1:
        raise CheckFailed("a proof on a fine grid is only for continuous tables, and only without weights.")
    cells = refinement * (len(pricing.knots) - 1)
    if not 1 <= cells <= most_fine_cells(pricing):
        raise InputError(f"the fine grid may have {most_fine_cells(pricing):,} cells, and this one has more.")
    knots = _fine_knots(pricing.knots, cells)
    _check_side_conditions(pricing)
    slopes = _largest_slopes(pricing.table, pricing.denominator, pricing.knots)
    if paid := pricing.payments:
        payments.check_payments(paid, pricing.denominator)
        curvature = payments.curvature(slopes, _largest_slopes(paid.table, pricing.denominator, paid.knots))
        h = payments.on_fine_grid(pricing.table, pricing.denominator, knots)
        pay = payments.on_fine_grid(paid.table, pricing.denominator, _fine_knots(paid.knots, cells))
        candidates = payments.candidates(h, pay, pricing.equal_waits)
        unit, rounding = payments.ONE**2, payments.ROUNDING
    else:
        rows = np.array([_on_fine_grid(row, pricing.denominator, knots) for row in pricing.table], np.int64)
        curvature, unit, rounding = CURVATURE[pricing.algorithm] * sum(slopes, Fraction(0)), ONE, ROUNDING
        if pricing.algorithm == "history":
            candidates = _history(rows[:, 0], rows[:, 1], knots)
        else:
            candidates = _eager(*rows[0]) if pricing.algorithm == "eager" else _water_filling(*rows[0])

    value, inequality, point = next(candidates)
    for number, candidate in enumerate(candidates):
        if candidate[0] < value:
            value, inequality, point = candidate
        if report:
            report(min(number / (2 * cells), 1))
    least = Fraction(int(value), unit)
    return Proof(
        guarantee=least - rounding - curvature / (8 * cells**2),
        least=least,
        inequality=inequality,
        point={name: Fraction(int(i), cells) for name, i in point.items()},
    )


def _fine_knots(knots: Sequence[Fraction], cells: int) -> list[int]:
    if any((knot * cells).denominator != 1 for knot in knots):
        raise InputError(f"the fine grid of {cells} cells must contain every knot; change the refinement.")
    if (knots[0], knots[-1]) != (0, 1) or list(knots) != sorted(set(knots)):
        raise InputError("the knots must rise from 0 to 1.")
    return [int(knot * cells) for knot in knots]


def _check_side_conditions(pricing: Pricing) -> None:
    table, top, knots = pricing.table, pricing.denominator, pricing.knots
    strict = pricing.algorithm != "water-filling"
    if len(table) != (len(knots) if pricing.algorithm == "history" else 1) or top < 1:
        raise InputError("the table has the wrong number of rows, or no positive denominator.")
    for tau, row in zip(knots, table, strict=False):
        name = f"the row τ={tau}" if len(table) > 1 else "the table"
        if row[0] < 0 or row[-1] > top or (strict and (row[0], row[-1]) != (0, top)):
            raise CheckFailed(f"{name} does not {'run from 0 to 1' if strict else 'stay within [0, 1]'}.")
        for knot, (left, right) in zip(knots[1:], pairwise(row), strict=True):
            if right - left < strict:
                raise CheckFailed(f"{name} does not rise at the point {knot}.")
    for i, (row, following) in enumerate(pairwise(table)):
        if not 2 * row[i] < row[i + 1] + following[i] < 2 * following[i + 1]:
            raise CheckFailed(f"the diagonal does not rise between τ={knots[i]} and τ={knots[i + 1]}.")


def _largest_slopes(table: Sequence[Sequence[int]], denominator: int, knots: Sequence[Fraction]) -> payments.Slopes:
    """Return the table's largest slopes: S along its rows, T across its rows, and the mixed derivative X."""
    widths = np.diff(np.array(knots, object))
    values = np.array(table, object) * Fraction(1, denominator)
    along = np.diff(values) / widths
    if len(table) == 1:
        return abs(along).max(), Fraction(0), Fraction(0)
    return abs(along).max(), abs(np.diff(values.T) / widths).max(), abs(np.diff(along.T) / widths).max()


def _on_fine_grid(row: Sequence[int], denominator: int, knots: list[int]) -> tuple[list[int], list[int]]:
    """Return a row's value and its integral from 0 at each point of the fine grid, times ONE and rounded down."""
    values, areas, cells = [row[0] * ONE // denominator], [0], knots[-1]
    twice_area = 0  # up to the last knot, times denominator·cells
    for (start, end), (left, right) in zip(pairwise(knots), pairwise(row), strict=True):
        width = end - start
        for step in range(1, width + 1):
            value = left * width + (right - left) * step  # times denominator·width
            area = twice_area * width + (left * width + value) * step
            values.append(value * ONE // (denominator * width))
            areas.append(area * ONE // (2 * denominator * width * cells))
        twice_area += (left + right) * width
    return values, areas


def _water_filling(g: Ints, area: Ints) -> Iterator[Candidate]:
    cells = len(g) - 1
    yield area[cells], "∫g", {"x": cells}
    for x in range(cells + 1):
        gain = area[x] + area + (cells - x) * (ONE - g) // cells
        yield gain.min(), "the gain", {"x": x, "z": int(gain.argmin())}


def _eager(h: Ints, area: Ints) -> Iterator[Candidate]:
    cells = len(h) - 1
    grid = np.arange(cells + 1)
    earned = grid * h // cells - area
    for q in range(cells + 1):
        yield earned[q] + (cells - q) * ONE // cells, "Φ1", {"q": q}
        phi2 = earned[q] + area[cells - q] + earned + (ONE - h[q]) * (cells - grid) // cells
        yield phi2.min(), "Φ2", {"q_u": q, "q_v": int(phi2.argmin())}


def _history(row_values: Ints, row_areas: Ints, knots: list[int]) -> Iterator[Candidate]:
    cells = knots[-1]
    grid = np.arange(cells + 1)
    # h[τ, θ] and H[τ, θ] = θ·h(τ, θ) − ∫ h(τ, y) dy from τ to θ. Both are used only where τ ≤ θ.
    h, earned = np.empty((2, cells + 1, cells + 1), np.int64)
    for i, (start, end) in enumerate(pairwise(knots)):
        for tau in range(start, end + 1):
            h[tau] = ((end - tau) * row_values[i] + (tau - start) * row_values[i + 1]) // (end - start)
            area = ((end - tau) * row_areas[i] + (tau - start) * row_areas[i + 1]) // (end - start)
            earned[tau] = grid * h[tau] // cells - area + area[tau]

    # least_v[θ_v] is the least H(τ_v, θ_v) with 1 − θ_u ≤ τ_v ≤ θ_v. Each step of θ_u adds one τ_v to that range.
    least_v = np.full(cells + 1, 2 * ONE)
    for theta_u in range(cells + 1):
        lowest = cells - theta_u
        least_v[lowest:] = np.minimum(least_v[lowest:], earned[lowest, lowest:])
        earned_u, room_u = earned[: theta_u + 1, theta_u], ONE - h[: theta_u + 1, theta_u]
        yield earned_u.min() + lowest * ONE // cells, "Φ1", {"τ_v": int(earned_u.argmin()), "θ_v": theta_u}

        # least_u[θ_v] is the least H(τ_u, θ_u) + (1 − h(τ_u, θ_u))(1 − θ_v) over τ_u, times `cells`.
        least_u = payments.least_over_history(earned_u * cells, room_u, cells - grid[lowest:])
        phi2 = least_u // cells + least_v[lowest:]
        theta_v = lowest + int(phi2.argmin())
        tau_u = int((earned_u * cells + room_u * (cells - theta_v)).argmin())
        tau_v = lowest + int(earned[lowest : theta_v + 1, theta_v].argmin())
        yield phi2.min(), "Φ2", {"τ_u": tau_u, "θ_u": theta_u, "τ_v": tau_v, "θ_v": theta_v}

"""Evaluate the inequalities of a pricing with payments on the fine grid, in integers.

docs/explanation/guarantees.md has the lemma. The table of levels and the table of payments are both rounded down to
multiples of 1/ONE. Every other number is a sum of products of two such entries, so it is a multiple of 1/ONE², and is
stored as an integer below 4·ONE² = 2^62. So 64-bit integers cannot overflow.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.basics.errors import CheckFailed
from algorithms.basics.jit import cached
from algorithms.prices.pricing import Payments

ONE = 2**30
# Each table entry is rounded three times. Summation by parts shows that this changes a vertex's earnings A by at most
# 16/ONE, and the last term of an inequality by at most 6/ONE.
ROUNDING = Fraction(64, ONE)
NEVER = np.iinfo(np.int64).max  # larger than any value of the earnings A

Slopes = tuple[Fraction, Fraction, Fraction]


def check_payments(payments: Payments, denominator: int) -> None:
    table, knots = payments.table, payments.knots
    if table[0][-1] != denominator:
        raise CheckFailed("the payment at τ=0 and the price 1 is not 1.")
    for i, row in enumerate(table):
        for j, payment in enumerate(row):
            place = f"the payment at τ={knots[i]} and the price {knots[j]}"
            if payment < 0:
                raise CheckFailed(f"{place} is negative.")
            if j and payment < row[j - 1]:
                raise CheckFailed(f"{place} is less than at a lower price.")
            if i and payment > table[i - 1][j]:
                raise CheckFailed(f"{place} is more than at a lower τ.")


def curvature(of_levels: Slopes, of_payments: Slopes) -> Fraction:
    """Return the lemma's bound on the sum of all second derivatives, given the largest slopes of both tables."""
    (s, t, x), (s2, t2, x2) = of_levels, of_payments
    return 10 * s * s2 + 10 * s * t2 + 6 * t * s2 + 2 * t * t2 + 14 * x + 2 * x2 + 4 * t2 * x


def on_fine_grid(table: Sequence[Sequence[int]], denominator: int, knots: list[int]) -> Ints:
    """Return the table interpolated on the fine grid and multiplied by ONE, indexed by history τ and then by price.

    A table with a single row has the same values for every τ.
    """

    def between_rows(rows: Ints) -> Ints:
        fine = np.empty((knots[-1] + 1, rows.shape[1]), np.int64)
        for i, (start, end) in enumerate(pairwise(knots)):
            steps = np.arange(end - start + 1)[:, None]
            fine[start : end + 1] = rows[i] + steps * (rows[i + 1] - rows[i]) // (end - start)
        return fine

    columns = between_rows(np.array([[entry * ONE // denominator for entry in row] for row in table], np.int64).T)
    return between_rows(columns.T) if len(table) > 1 else np.broadcast_to(columns.T, (len(columns), len(columns)))


def candidates(h: Ints, pay: Ints, equal_waits: bool) -> Iterator[tuple[int, str, dict[str, int]]]:
    """Yield, for each price θ_u, the minimum of each inequality (times ONE²), its name, and the point of that minimum.

    The inequalities are Ψ1 and Ψ2 of docs/explanation/guarantees.md. Under equal waits, Ψ3 replaces Ψ1.
    """
    last = len(h) - 1
    # The earnings A[τ, θ] are stored by columns, since they are mostly read by columns. The trapezoid rule is exact on
    # a cell of the fine grid.
    earned = np.full(h.shape, NEVER, order="F")
    for tau in range(last + 1):
        sales = np.diff(h[tau, tau:]) * (pay[tau, tau + 1 :] + pay[tau, tau:-1]) // 2
        earned[tau, tau:] = np.append(h[tau, tau] * (ONE - pay[0, last - tau]), sales).cumsum()

    # any_v is the least A(τ_v, θ_v) over all τ_v, and late_v is the least over τ_v ≥ 1 − θ_u. Each step of θ_u adds one
    # τ_v to that range.
    any_v, late_v = earned.min(axis=0), np.full(last + 1, NEVER)
    for theta_u in range(last + 1):
        lowest = last - theta_u
        late_v = np.minimum(late_v, earned[lowest])
        earned_u, room = earned[: theta_u + 1, theta_u], ONE - h[: theta_u + 1, theta_u]
        cases = [("Ψ1", 0, any_v), ("Ψ2", lowest, late_v)]
        if equal_waits:
            del cases[0]
            tau_u, tau_v = int(earned_u.argmin()), lowest + int(earned[lowest:, last].argmin())
            yield int(earned_u[tau_u] + late_v[last]), "Ψ3", {"τ_u": tau_u, "θ_u": theta_u, "τ_v": tau_v, "θ_v": last}
        # τ_u is the row, and θ_v ≥ 1 − θ_u is the column. Ψ1 applies only where θ_v ≥ 1 − τ_u.
        for name, seller, least_v in cases:
            unpaid = ONE - pay[seller, lowest:]
            value = least_over_history(earned_u, room, unpaid, growing=name == "Ψ1") + least_v[lowest:]
            theta_v = lowest + int(value.argmin())
            first = last - theta_v if name == "Ψ1" else 0
            tau_u = first + int((earned_u + room * unpaid[theta_v - lowest])[first:].argmin())
            tau_v = seller + int(earned[seller:, theta_v].argmin())
            yield int(value.min()), name, {"τ_u": tau_u, "θ_u": theta_u, "τ_v": tau_v, "θ_v": theta_v}


def least_over_history(earned: Ints, room: Ints, unpaid: Ints, growing: bool = False) -> Ints:
    """Return, for each k, the minimum of earned[τ] + room[τ]·unpaid[k] over all τ.

    If `growing` is set, the minimum is only over the last k + 1 values of τ.
    """
    if room.min() == room.max():
        return (np.minimum.accumulate(earned[::-1]) if growing else earned.min()) + room[0] * unpaid
    least = np.full(len(unpaid), NEVER)
    _lower_to_each_line(least, earned[::-1].copy(), room[::-1].copy(), unpaid, growing)
    return least


@cached
def _lower_to_each_line(least: Ints, heights: Ints, slopes: Ints, points: Ints, growing: bool) -> None:
    """Lower each least[k], in place, to the minimum of heights[i] + slopes[i]·points[k] over the lines i.

    If `growing` is set, line i applies only from point i on. This function is compiled because a proof with N fine
    cells evaluates N³/3 values here.
    """
    for line in range(len(heights)):
        first, height, slope = line if growing else 0, heights[line], slopes[line]
        lowered, at = least[first:], points[first:]
        for k in range(len(at)):
            lowered[k] = min(lowered[k], height + slope * at[k])

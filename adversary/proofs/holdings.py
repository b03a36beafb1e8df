"""Check water-filling's guarantee under a degree cap, using a table of holdings.

The *holding* A_k(x) is what a vertex at the level x has earned after k sales. It is linear in x on each of n equal
cells. docs/explanation/guarantees-under-rules.md has the lemma. At a corner of the lemma's inequality, r vertices rise
from grid points to the level θ = q/(n·r), for an integer q. So for each r and q, the most expensive way to raise them
by a given total is found by a max-plus convolution, in integers.
"""

from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.prices.pricing import Payments, even_knots

#: With these limits every number is below 2^56, and the check takes seconds.
LARGEST_DEGREE, MOST_CELLS, LARGEST_DENOMINATOR = 8, 128, 2**40


def _convolved(these: Ints, those: Ints) -> Ints:
    """Return the max-plus convolution: for each index k, the greatest these[i] + those[j] with i + j = k."""
    sums = np.full(len(these) + len(those) - 1, -(2**60))
    for j, value in enumerate(those):
        sums[j : j + len(these)] = np.maximum(sums[j : j + len(these)], these + value)
    return sums


def corners(payments: Payments, top: int, degree: float) -> Iterator[tuple[Fraction, str, dict[str, Fraction]]]:
    """Yield the lowest corner of the lemma's inequality for each level θ and each number m of vertices that rise.

    The inequality is A_{D−1−m}(x) + A_{D−1}(y_0) + 1 − x − Σ P(y_i, θ). Here A_k is the holding after k sales, D is the
    degree cap, x and the y_i are levels, and P(y, θ) is what a vertex is paid for rising from y to θ.
    """
    last, n = len(payments.table), len(payments.knots) - 1
    if last >= LARGEST_DEGREE or n > MOST_CELLS or top > LARGEST_DENOMINATOR:
        raise InputError(f"holdings may have {LARGEST_DEGREE - 1} rows, {MOST_CELLS} cells and a denominator of 2^40.")
    if degree > last + 1 or payments.knots != even_knots(n):
        raise CheckFailed(f"these holdings are for degrees up to {last + 1}, and their cells must be equal.")
    exact = np.array(payments.table, object)
    if exact[:, 0].any() or (np.diff(exact) < 0).any() or (n * np.diff(exact) > top).any():
        raise CheckFailed("each row of holdings must start at 0, and rise with a slope from 0 to 1.")
    if (np.diff(exact, axis=0) > 0).any():
        raise CheckFailed("a holding must not rise with the number of sales.")
    held = exact.astype(np.int64)  # row k is for k + 1 sales. With no sale a vertex is at the level 0, and holds 0
    for r in range(1, last + 2):
        for q in range(n * r + 1):  # From here on, every value is multiplied by r·top.
            i, part = divmod(q, r)
            at_theta, below = held[:, i] * (r - part) + held[:, min(i + 1, n)] * part, r * held[:, : i + 1]
            paid = (at_theta[1:, None] - below[:-1]).max(axis=0, initial=0)
            paid[0] = at_theta[0]
            others = np.zeros(1, np.int64)
            for _ in range(r - 1):
                others = _convolved(others, paid)
            # The partner is either one of the r vertices that rise, or already at the level θ.
            for m, costs in ((r - 1, _convolved(others, -below[-1])), (r, _convolved(others, paid) - at_theta[-1])):
                own = r * held[last - m - 1] if m < last else np.zeros(int(m == last), np.int64)
                levels = np.arange(max(n - q, 0), min(len(own), n - q + len(costs)))
                if len(levels):
                    gains = n * (own[levels] - costs[levels - n + q]) + r * top * (n - levels)
                    point = {"x": Fraction(int(levels[gains.argmin()]), n), "θ": Fraction(q, n * r), "m": Fraction(m)}
                    yield Fraction(int(gains.min()), n * r * top), "the gain of a pair", point

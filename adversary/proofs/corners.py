"""Check the guarantees that need no fine grid, in exact numbers.

Each function yields the values of its inequalities at finitely many points, called *corners*. The lowest value on the
whole domain is at one of these corners. Each value comes with the name of its inequality and with its point.
docs/explanation/guarantees-under-rules.md has the lemmas.
"""

from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, pairwise
from math import factorial, inf

from adversary.proofs import holdings
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.scope import EQUAL_WAITS, ONE_SIDED
from algorithms.prices.pricing import Pricing

TAYLOR_TERMS = 30
# This limit does not apply to one-sided instances, for which the work is only linear in the number of steps.
MOST_STEPS = 512

Corner = tuple[Fraction, str, dict[str, Fraction]]


def corners(pricing: Pricing) -> Iterator[Corner]:
    (row,), top = pricing.table, pricing.denominator
    if any(left > right for left, right in pairwise((0, *row, top))):
        raise CheckFailed("the table must never fall, and must stay within [0, 1].")
    if pricing.payments and pricing.algorithm == "water-filling" and pricing.scope.max_weight == 1:
        return holdings.corners(pricing.payments, top, pricing.scope.max_degree)
    return {"water-filling": _steps, "weighted-water-filling": _weighted, "auction": _auction}[pricing.algorithm](
        pricing
    )


def _steps(pricing: Pricing) -> Iterator[Corner]:
    """Yield the corners of water-filling's inequalities for a price function g that is constant on n equal cells.

    The inequalities are G(1) and G(x) + G(θ) + (1 − x) − d·(G(θ) − G(θ − (1 − x)/d)). Here G is the integral of g, x is
    the level of a vertex that reaches its deadline, and d of its neighbours rise to the level θ.
    """
    (g,), top, degree = pricing.table, pricing.denominator, pricing.scope.max_degree
    n, one_sided = len(g), ONE_SIDED in pricing.scope.kinds
    if pricing.scope.max_weight > 1 or pricing.knots != tuple(Fraction(i, n) for i in range(n + 1)):
        raise CheckFailed("a step function proves a guarantee only on equal cells, and without weights.")
    if n > MOST_STEPS and not one_sided:
        raise InputError(f"a step function may have {MOST_STEPS} cells, and this one has {n:,}.")
    sums, heights = [0, *accumulate(g)], (*g, 0)

    def area(point: int, d: int) -> int:
        """Return the integral G of the price function at point/(n·d), multiplied by n·d·top to make it an integer."""
        return sums[point // d] * d + heights[point // d] * (point % d)

    yield Fraction(sums[n], n * top), "∫g", {"x": Fraction(1)}
    for i in range(1 if one_sided or degree == 1 else n + 1):  # x = i/n, and each neighbour rises by (n − i)/(n·d)
        if degree == inf:  # the limit of many neighbours, in which the buyer pays g(θ) for each unit
            d, gains = 1, [(sums[i] + sums[j] + (n - i) * (top - g[j]), j) for j in range(n)]
        else:
            d, rise = int(degree) - (i > 0), n - i
            points = (theta for j in range(n + 1) for theta in (j * d, j * d + rise) if rise <= theta <= n * d)
            own = (sums[i] + rise * top) * d
            gains = [(own + area(theta, d) - d * (area(theta, d) - area(theta - rise, d)), theta) for theta in points]
        gain, theta = min(gains)
        yield Fraction(gain, n * d * top), "the gain", {"x": Fraction(i, n), "θ": Fraction(theta, n * d)}


def _weighted(pricing: Pricing) -> Iterator[Corner]:
    """Yield the corners of the inequality for weighted-water-filling, whose table h gives the level at each price.

    The inequality is (s − H(s) + θ·h(θ) − H(θ))/w, where H is the integral of h, θ is a price, w is an edge's weight
    and s = w − θ. It is evaluated for w = max(1, θ) and for the highest weight w = R. On one-sided instances the term
    H(s) is omitted.

    On each piece of the table, the expression is a quadratic divided by w. Where w is constant, its minimum is at an
    end of the piece or at the vertex of the parabola. Where w = θ, it has the form a/θ + b·θ, whose minimum may be
    irrational. In that case the checker confirms that the quadratic minus Γ·w is not negative, where Γ is the claimed
    guarantee.
    """
    knots, levels = pricing.knots, [Fraction(entry, pricing.denominator) for entry in pricing.table[0]]
    if levels[0] or knots[0] or list(knots) != sorted(set(knots)) or pricing.scope.max_weight == inf:
        raise CheckFailed("the table must start at the price 0 with the level 0, and be for a range of weights.")
    heaviest, claimed = Fraction(pricing.scope.max_weight), pricing.guarantee or 0
    cells = list(zip(pairwise(knots), pairwise(levels), strict=True))
    slopes = [*((high - low) / (end - start) for (start, end), (low, high) in cells), Fraction(0)]
    areas = [Fraction(0), *accumulate((low + high) * (end - start) / 2 for (start, end), (low, high) in cells)]

    def level_and_area(price: Fraction) -> tuple[Fraction, Fraction]:
        j = bisect_right(knots, price) - 1
        level = levels[j] + slopes[j] * (price - knots[j])
        return level, areas[j] + (levels[j] + level) * (price - knots[j]) / 2

    def gain(theta: Fraction, least_weight: Fraction) -> tuple[Fraction, Fraction]:
        weight, (level, area) = max(least_weight, theta), level_and_area(theta)
        lost = 0 if ONE_SIDED in pricing.scope.kinds else level_and_area(weight - theta)[1]
        return weight - theta - lost + theta * level - area, weight

    for least_weight in {Fraction(1), heaviest}:
        ends = {heaviest, *knots, *(least_weight - knot for knot in knots)}
        for start, end in pairwise(sorted(theta for theta in ends if 0 <= theta <= heaviest)):
            found = {theta: gain(theta, least_weight) for theta in (start, (start + end) / 2, end)}
            left, middle, right = (value - claimed * weight for value, weight in found.values())
            if abs(left - right) < 2 * (bend := left + right - 2 * middle):  # it is convex, with its vertex inside
                vertex = (start + end) / 2 + (end - start) * (left - right) / (4 * bend)
                found[vertex] = gain(vertex, least_weight)
            yield from ((value / w, "the gain", {"θ": theta, "w": w}) for theta, (value, w) in found.items())


def _auction(pricing: Pricing) -> Iterator[Corner]:
    """Yield the guarantee of `auction` with the budget b, which is b·(1 − exp(−(1 − b)/b)).

    The exponential is computed from a partial Taylor sum. That sum is too small, so the guarantee errs on the low side.
    """
    budget = Fraction(pricing.table[0][0], pricing.denominator)
    if EQUAL_WAITS not in pricing.scope.kinds or not budget:
        raise CheckFailed(f"auction has a guarantee only under {EQUAL_WAITS}, and with a budget above 0.")
    below_exponential = sum((1 / budget - 1) ** k / factorial(k) for k in range(TAYLOR_TERMS))
    yield budget - budget / below_exponential, "b·(1 − g(0))", {"b": budget}

"""Find the table with the highest guarantee under a degree cap, on one-sided instances, or with weights.

Each case is one small linear program over the inequalities of proofs/corners.py. They are written again here in
floating point.
"""

import math
from dataclasses import replace
from fractions import Fraction
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from adversary.common.solver import LinearProgram
from adversary.pricing.guarantees import with_corner_guarantee
from adversary.pricing.optimizer import Optimized
from adversary.proofs.corners import MOST_STEPS
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import InputError
from algorithms.basics.limits import MAX_GRID, require_at_most
from algorithms.basics.scope import ONE_SIDED, Scope
from algorithms.prices.pricing import BUDGET, PRICE_CURVE, WEIGHTED_CURVE, Pricing, budget_pricing, even_knots

# The best steps under small degree caps are fractions whose denominators divide this number, so they are stored
# exactly.
DENOMINATOR = 60**5
STEPS, ONE_SIDED_STEPS, KNOTS, BUDGETS = 48, 2000, 200, 1000

#: One term in each of many rows: its columns and its coefficients.
Term = tuple[ArrayLike, ArrayLike]


@cache
def best_table(algorithm: str, scope: Scope, grid: int | None = None) -> Optimized:
    """Return the best table with `grid` cells for these instances, with the guarantee that the checker accepts."""
    if grid is not None and grid < 1:
        raise InputError(f"the grid needs at least one cell, not {grid}.")
    require_at_most(
        grid or 1, MAX_GRID if algorithm == BUDGET.name or ONE_SIDED in scope.kinds else MOST_STEPS, "cells"
    )
    solve = {PRICE_CURVE.name: _steps, WEIGHTED_CURVE.name: _weighted, BUDGET.name: _budget}[algorithm]
    table, value = solve(scope, grid)
    return Optimized(
        *with_corner_guarantee(replace(table.under(scope), name="optimized")), value, "optimum", [(value,) * 2]
    )


def _maximizing_the_last(variables: int) -> LinearProgram:
    """Return an empty LP that maximises its last variable. All variables lie in [0, 1], and the first is fixed at 0."""
    return LinearProgram(-np.eye(1, variables, variables - 1)[0], 0, np.arange(variables) > 0)


def add_rows(program: LinearProgram, terms: list[Term], lower: ArrayLike, upper: ArrayLike = math.inf) -> None:
    from scipy.sparse import coo_array

    parts = np.broadcast_arrays(*(np.atleast_1d(part) for term in terms for part in term))
    rows = np.tile(np.arange(len(parts[0])), len(terms))
    if len(rows):
        matrix = coo_array((np.concatenate(parts[1::2]), (rows, np.concatenate(parts[::2]).astype(int)))).tocsr()
        program.add_rows((matrix.indptr, matrix.indices, matrix.data), lower, upper)


def _table(algorithm: str, values: Floats, knots: tuple[Fraction, ...]) -> Pricing:
    entries = np.maximum.accumulate(np.rint(values.clip(0, 1) * DENOMINATOR).astype(np.int64))
    common = math.gcd(DENOMINATOR, *entries.tolist())
    return Pricing(algorithm, (tuple((entries // common).tolist()),), DENOMINATOR // common, knots)


def _steps(scope: Scope, grid: int | None) -> tuple[Pricing, float]:
    """Return the best step function g of prices for water-filling, and the LP's value.

    The variables are the integral G of g at the ends of the cells, followed by the guarantee Γ. Positions are measured
    in cells.
    """
    degree, one_sided = scope.max_degree, ONE_SIDED in scope.kinds
    n = grid or int(min(degree, ONE_SIDED_STEPS) if one_sided or degree <= 3 else STEPS)
    program, ends, less_gamma = _maximizing_the_last(n + 2), np.arange(n + 1), (n + 1, -1.0)

    def area(point: Floats, factor: float) -> list[Term]:
        cell = np.minimum(np.floor(point), n - 1)
        return [(cell, factor * (cell + 1 - point)), (cell + 1, factor * (point - cell))]

    add_rows(program, [(ends[2:], n), (ends[1:-1], -2 * n), (ends[:-2], n)], 0)  # g never falls
    add_rows(program, [(n, -n), (n - 1, n)], -1)  # g ends at 1 or below
    add_rows(program, [(n, 1), less_gamma], 0)
    for i in range(1 if one_sided or degree == 1 else n + 1):
        d, room = degree - (i > 0), n - i
        if degree > 1000 * n:  # Such a high cap is treated as no cap, whose inequalities are slightly stricter.
            theta: Floats = ends[:-1].astype(float)
            paid: list[Term] = [(ends[1:], -room), (ends[:-1], room)]
        else:
            theta = np.union1d(ends, ends + room / d)
            theta = theta[(theta >= room / d) & (theta <= n)]
            paid = [*area(theta, -d), *area(theta - room / d, d)]
        add_rows(program, [(i, 1), *area(theta, 1), *paid, less_gamma], -room / n)
    best = program.solve().point
    return _table(PRICE_CURVE.name, n * np.diff(best[:-1]), even_knots(n)), best[-1]


def _weighted(scope: Scope, grid: int | None) -> tuple[Pricing, float]:
    """Return the best table h of levels for weighted-water-filling, and the LP's value.

    The variables are h at the knots, then the mean of h from 0 to each knot, and then the guarantee Γ.
    """
    heaviest = scope.max_weight
    # The knots are evenly spaced below the price 1, and geometrically spaced above it. At least a fifth of them lie
    # below 1, where a coarse grid lowers the guarantee most.
    below = math.ceil((count := grid or KNOTS) / min(1 + math.log(heaviest), 5))
    spread = np.append(np.arange(below) / below, np.geomspace(1, heaviest, count - below, endpoint=False))
    inner = (Fraction(f"{place:.5g}") for place in spread)
    exact = tuple(sorted({Fraction(1), Fraction(str(heaviest)), *(knot for knot in inner if knot < heaviest)}))
    knots, n = np.array(exact, float), len(exact)
    program, widths, cells = _maximizing_the_last(2 * n + 1), np.diff(knots), np.arange(n - 1)

    def terms(price: Floats, of_level: ArrayLike, of_area: Floats) -> list[Term]:
        """Return the LP terms for of_level × h(price) + of_area × H(price), where H is the integral of h."""
        j = (knots.searchsorted(price, side="right") - 1).clip(0, n - 2)
        step, share = price - knots[j], (price - knots[j]) / widths[j]
        on_right = (of_level + of_area * step / 2) * share
        return [(j, of_level + of_area * step - on_right), (j + 1, on_right), (n + j, of_area * knots[j])]

    add_rows(program, [(cells + 1, 1), (cells, -1)], 0)
    half = widths / knots[1:] / 2
    add_rows(
        program, [(n + cells, knots[:-1] / knots[1:]), (cells, half), (cells + 1, half), (n + cells + 1, -1)], 0, 0
    )
    for least_weight in {1.0, heaviest}:
        ends = np.union1d(knots, (least_weight - knots).clip(0))
        theta = np.union1d(ends, (ends[1:] + ends[:-1]) / 2)
        weight = np.maximum(least_weight, theta)
        lost = [] if ONE_SIDED in scope.kinds else terms(weight - theta, 0, -1 / weight)
        add_rows(program, [*terms(theta, theta / weight, -1 / weight), *lost, (2 * n, -1)], theta / weight - 1)
    best = program.solve().point
    return _table(WEIGHTED_CURVE.name, best[:n], exact), best[-1]


def _budget(_: Scope, grid: int | None) -> tuple[Pricing, float]:
    """Return the best budget for `auction` as a pricing, and its guarantee, by trying every point of the grid."""
    budgets = (Fraction(k, grid or BUDGETS) for k in range(1, grid or BUDGETS))
    value, best = max(((b * (1 - math.exp(1 - 1 / b)), b) for b in budgets), default=(0.0, Fraction(0)))
    return budget_pricing(best, "").for_algorithm(BUDGET.name), value

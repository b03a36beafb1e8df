"""Find the best holdings for water-filling under a degree cap, by a linear program with row generation.

The holding A_k(x) is what a vertex at the level x has earned after k sales. The variables are A_k at the knots, for k
from 0 to D − 1 where D is the degree cap, followed by the guarantee Γ. Each round adds constraints for the corners at
which the inequality is most violated. proofs/holdings.py checks the result.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.sparse import csr_array

from adversary.common.progress import Progress
from adversary.common.solver import LinearProgram
from adversary.pricing.guarantees import with_corner_guarantee
from adversary.pricing.optimizer import Optimized
from adversary.pricing.under_rules import DENOMINATOR, STEPS, add_rows, best_table
from adversary.proofs.holdings import LARGEST_DEGREE, MOST_CELLS
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.basics.scope import Scope
from algorithms.prices.pricing import PRICE_CURVE, Payments, even_knots

CLOSE_ENOUGH, ROWS_A_ROUND, MOST_ROUNDS = 3e-7, 150, 500

#: An inequality's coefficients on the holdings, and its constant.
Corner = tuple[Floats, float]


def _convolved(these: Floats, those: Floats) -> tuple[Floats, Ints]:
    """Return, for each index k, the greatest these[i] + those[j] with i + j = k, and the j that attains it."""
    padded = np.pad(these, len(those) - 1, constant_values=-np.inf)
    sums = sliding_window_view(padded, len(those))[:, ::-1] + those
    return sums.max(axis=1), sums.argmax(axis=1)


def _least_corners(held: Floats) -> Iterator[Corner]:
    """Yield the corners at which the holdings `held` give the lowest value of the lemma's inequality.

    There is a corner for each level θ and each number of vertices that rise to θ, both for the case that the buyer's
    partner is among those vertices and for the case that it is not.
    """
    last, n = len(held) - 1, held.shape[1] - 1
    for rising in range(1, last + 2):
        for q in range(n * rising + 1):
            i, at_theta = q // rising, (1 - abs(np.arange(n + 1) - q / rising)).clip(0)
            payments = np.vstack([np.zeros(i + 1), (held[1:] @ at_theta)[:, None] - held[:-1, : i + 1]])
            payments[1, 1:] = -np.inf  # a vertex that has not sold is at the level 0
            sales, costs, choices = payments.argmax(axis=0), [np.zeros(1)], list[Ints]()
            for _ in range(min(rising, last)):
                cost, choice = _convolved(costs[-1], payments.max(axis=0))
                costs, choices = [*costs, cost], [*choices, choice]
            for others in range(rising - 1, min(rising, last) + 1):
                cost, partner = _convolved(costs[others], -held[last, : i + 1] if others < rising else np.zeros(1))
                levels = np.arange(max(n - q, 0), min(n + 1 if others < last else 1, n - q + len(cost)))
                if not len(levels):
                    continue
                x = levels[(held[last - others, levels] - levels / n - cost[levels - n + q]).argmin()]
                row, total = np.zeros_like(held), x - n + q
                row[last - others, x] += 1
                row[last] += np.arange(n + 1) == partner[total] if others < rising else at_theta
                total -= partner[total]
                for choice in choices[:others][::-1]:
                    total -= (y := choice[total])
                    if k := sales[y]:
                        row[k] -= at_theta
                        row[k - 1, y] += 1
                yield row.ravel(), 1 - x / n


def best_holdings(scope: Scope, grid: int | None, progress: Progress) -> Optimized:
    """Return the best step function with holdings on `grid` cells for this degree cap, and its proved guarantee."""
    n = STEPS if grid is None else grid
    if not 2 <= scope.max_degree <= LARGEST_DEGREE or not 1 <= n <= MOST_CELLS or scope.kinds:
        limits = f"max-degree from 2 to {LARGEST_DEGREE} as its only rule, and at most {MOST_CELLS} cells"
        raise InputError(f"payments for {PRICE_CURVE.name} need {limits}.")
    plain = best_table(PRICE_CURVE.name, scope).pricing
    places = np.arange(int(scope.max_degree) * (n + 1)).reshape(-1, n + 1)
    is_free = (places > n) & (places % (n + 1) > 0)
    program = LinearProgram(np.append(np.zeros(places.size), -1), 0, np.append(is_free, 1))
    add_rows(program, [(places[1:, 1:].ravel(), 1), (places[1:, :-1].ravel(), -1)], 0, 1 / n)
    add_rows(program, [(places[1:-1].ravel(), 1), (places[2:].ravel(), -1)], 0)

    # Looking for violated corners halfway between the LP's solution and the best table so far takes fewer rounds.
    best, least, rounds = is_free * np.linspace(0, 0.5, n + 1), 0.0, list[tuple[float, float]]()
    while len(rounds) < MOST_ROUNDS:
        point = program.solve().point
        for held in ((point[:-1].reshape(places.shape) + best) / 2, point[:-1].reshape(places.shape)):
            rows, constants = map(np.array, zip(*_least_corners(held), strict=True))
            if (value := (rows @ held.ravel() + constants).min()) > least:
                best, least = held, value
            slack = rows @ point[:-1] + constants - point[-1]
            if len(violated := np.flatnonzero(slack < -CLOSE_ENOUGH / 3)):
                break
        rounds.append((point[-1], least))
        progress.update(f"Round {len(rounds)}: the best holdings prove between {least:.6f} and {point[-1]:.6f}", None)
        if point[-1] - least < CLOSE_ENOUGH or not len(violated):
            break
        chosen = violated[(rows @ held.ravel() + constants)[violated].argsort()[:ROWS_A_ROUND]]
        added = csr_array(np.column_stack([rows[chosen], -np.ones(len(chosen))]))
        program.add_rows((added.indptr, added.indices, added.data), -constants[chosen])

    steps = np.rint(np.diff(best[1:], prepend=0) * DENOMINATOR).clip(0, DENOMINATOR // n).astype(np.int64)
    holdings = Payments(tuple(map(tuple, np.minimum.accumulate(steps.cumsum(axis=1)).tolist())), even_knots(n))
    table = (tuple(entry * DENOMINATOR // plain.denominator for entry in plain.table[0]),)
    proved = with_corner_guarantee(replace(plain, table=table, denominator=DENOMINATOR, payments=holdings))
    return Optimized(*proved, rounds[-1][0], "optimum", rounds)

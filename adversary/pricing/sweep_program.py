"""The adversary's LP for one pricing. It chooses how many vertices lead each kind of life, for one pair of the optimum.

Its value estimates the algorithm's true ratio, and is no claim. Its solution is the recipe that the family `sweep`
follows. docs/explanation/sweep.md has the rows and the variables. Below, t, s, q and r count the cells of a grid of prices: t is
a vertex's history, s its price, q the price of a sale, and r the least history that a buyer accepts.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import sparse

from adversary.common.solver import LinearProgram
from algorithms.basics.arrays import Floats
from algorithms.prices.earnings import resampled
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values

CELLS = 40  # of the grid: the LP then takes two seconds, and a finer one gains less than rounding to k pairs loses
NEGLIGIBLE = 1e-7  # a share of the pairs
PLACES = 7  # of a share in the recipe

Name = tuple[str, int, int]
#: What a variable stands for, its cost, and what it gives to each row. What it takes counts as negative.
Column = tuple[tuple[str | int, ...], float, list[tuple[Name, float]]]
PAIR = ("pair", 0, 0)


@dataclass(frozen=True)
class Recipe:
    """`lives` is the value of the sweep's parameter of that name. `losers` is the share that buys nothing."""

    estimate: float
    lives: Values
    losers: float


@lru_cache(maxsize=32)
def solve_sweep(pricing: Pricing, cells: int = CELLS, equal_waits: bool = False) -> Recipe:
    """Under `equal_waits` only the estimate is of use, since the sweep's instances cannot have such waits."""
    prices = price_grid(pricing, cells)
    columns = list(_columns(resampled(pricing.values, pricing.points, prices, prices).tolist(), equal_waits))
    rows: dict[Name, int] = {PAIR: 0}
    entries = [
        (rows.setdefault(row, len(rows)), place, amount)
        for place, (_, _, gives) in enumerate(columns)
        for row, amount in gives
    ]
    row_numbers, places, amounts = zip(*entries, strict=True)
    matrix = sparse.csr_array((amounts, (row_numbers, places)))
    balance = np.arange(len(rows)) == rows[PAIR]
    lp = LinearProgram([cost for _, cost, _ in columns], 0, np.inf, solver="ipm")
    lp.add_rows((matrix.indptr, matrix.indices, matrix.data), balance, balance)
    solution = lp.solve()
    chosen = {columns[place][0]: float(solution.point[place]) for place in np.flatnonzero(solution.point > NEGLIGIBLE)}
    return Recipe(solution.value, _lives(chosen, cells), chosen.get(("visitor", cells, "loser"), 0.0))


def price_grid(pricing: Pricing, cells: int) -> Floats:
    """Symmetric about 1/2, and so that the point (h(p, p), h(1 − p, 1 − p)) moves by equal steps."""
    fine = np.linspace(0, 1, 50 * cells + 1)
    level = resampled(pricing.values, pricing.points, fine, fine).diagonal()
    travelled = np.append(0, np.hypot(np.diff(level), np.diff(level[::-1])).cumsum())
    prices = np.interp(np.linspace(0, travelled[-1], cells + 1), travelled, fine)
    return (prices + 1 - prices[::-1]) / 2


def _columns(h: list[list[float]], equal_waits: bool) -> Iterator[Column]:
    """With equal waits there are no visitors. A patient may then bid any price, or find everyone full."""
    n = len(h) - 1
    if not equal_waits:
        yield ("visitor", n, "loser"), 0, [(("mate", 0, n), -1), (PAIR, 1)]
    for t in range(n + 1):
        yield ("come", t), h[t][t], [(("goods", 0, n - t), -h[t][t]), (("stay", t, t), 1)]
        if not equal_waits:
            yield ("visitor", t), 1, [(("goods", 0, t), -1), (("mate", 0, t), -1), (PAIR, 1)]
        for s in range(t, n + 1):
            stay, room = ("stay", t, s), 1 - h[t][s]
            yield ("partner", t, s), 0, [(stay, -1), (("mate", t, s), 1)]
            if equal_waits:
                yield ("patient", n, t, s, "loser"), 0, [(stay, -1), (("mate", n - s, n), -1), (PAIR, 1)]
            for q in range(n - s, n + 1 if equal_waits else n - t):
                takes = [(stay, -1), (("goods", n - s, q), -room), (("mate", n - s, q), -1)]
                yield ("patient", q, t, s), room, [*takes, (PAIR, 1)]
            if s > t:
                half = (h[t][s] - h[t][s - 1]) / 2
                sold = [(("goods", t, s - 1), half), (("goods", t, s), half)]
                yield ("rise",), 0, [(("stay", t, s - 1), -1), (stay, 1), *sold]
                yield ("pass",), 0, [(("mate", t, s), -1), (("mate", t, s - 1), 1)]
            for kind in ("goods", "mate") if t else ():
                yield ("pass",), 0, [((kind, t, s), -1), ((kind, t - 1, s), 1)]


def _lives(chosen: dict[tuple, float], cells: int) -> Values:
    """From the dearest price down, give each buyer the partners of least history that will do."""
    partners = {name[1:]: share for name, share in sorted(chosen.items()) if name[0] == "partner"}
    buyers = [name for name in chosen if name[0] in ("visitor", "patient")]
    shares: dict[tuple, float] = defaultdict(float)
    for buyer in sorted(buyers, key=lambda name: -name[1]):
        kind, q, *own = buyer
        life, least_history = ((*own[:2], q), cells - own[1]) if kind == "patient" else ((q,), 0)
        wanted = chosen[buyer]
        for (t, s), left in partners.items():
            if t >= least_history and s >= q and (share := min(wanted, left)) > NEGLIGIBLE:
                shares[kind, *life, t, s] += share
                partners[t, s] -= share
                wanted -= share
    listed = [(kind, [round(share, PLACES), *life]) for (kind, *life), share in shares.items()]
    return {"cells": cells} | {
        f"{kind}s": [row for own_kind, row in listed if own_kind == kind] for kind in ("visitor", "patient")
    }

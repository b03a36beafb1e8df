"""The linear program that constructs a hard instance, the sweep, for one pricing.

The LP chooses how many vertices follow each possible course from arrival to deadline, for each pair that the optimum
matches. Its value is an estimate of the algorithm's competitive ratio, not a proved claim. Its solution is the recipe
from which the family `sweep` builds an instance. docs/explanation/sweep.md lists its rows and variables.

Below, t, s, q and r are indices into a grid of prices: t is a vertex's history, s is its price, q is the price of a
sale, and r is the lowest history that a buyer accepts in a seller.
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

# The size of the grid of prices. The LP then takes two seconds, and a finer grid would gain less than is lost by
# rounding the recipe to k pairs.
CELLS = 40
NEGLIGIBLE = 1e-7  # A smaller share of the pairs is ignored.
PLACES = 7  # decimal places of a share in the recipe

Name = tuple[str, int, int]
#: A variable's name, its cost, and its coefficient in each row. The coefficient is positive for a quantity that the
#: variable produces, and negative for one that it consumes.
Column = tuple[tuple[str | int, ...], float, list[tuple[Name, float]]]
PAIR = ("pair", 0, 0)


@dataclass(frozen=True)
class Recipe:
    """The solution of the sweep's LP.

    `lives` is the value for the parameter `lives` of the family `sweep`. `losers` is the share of the buyers that find
    all their neighbours full, and so match nothing.
    """

    estimate: float
    lives: Values
    losers: float


@lru_cache(maxsize=32)
def solve_sweep(pricing: Pricing, cells: int = CELLS, equal_waits: bool = False) -> Recipe:
    """Solve the sweep's LP for this pricing, on a grid of prices with `cells` cells.

    With `equal_waits`, only the estimated ratio is useful, because the sweep's instances cannot have equal waits.
    """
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
    """Return a grid of prices p that is symmetric about 1/2.

    The prices are spaced so that the point (h(p, p), h(1 − p, 1 − p)) moves by equal steps, where h is the pricing's
    table of levels.
    """
    fine = np.linspace(0, 1, 50 * cells + 1)
    level = resampled(pricing.values, pricing.points, fine, fine).diagonal()
    travelled = np.append(0, np.hypot(np.diff(level), np.diff(level[::-1])).cumsum())
    prices = np.interp(np.linspace(0, travelled[-1], cells + 1), travelled, fine)
    return (prices + 1 - prices[::-1]) / 2


def _columns(h: list[list[float]], equal_waits: bool) -> Iterator[Column]:
    """Yield the LP's variables, each with its name, its cost and its coefficients in the rows.

    With equal waits there are no visitors, which would leave at once. A buyer that waits (a patient) may then bid any
    price, or find all its neighbours full.
    """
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
    """Turn the LP's solution into the sweep's parameter `lives`, by assigning partners to the buyers.

    Buyers are taken from the highest bid down, and each gets the suitable partners that have the lowest history.
    """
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

"""The linear programs for tables with one row: water-filling (the paper's appendix B) and eager (appendix A.1)."""

from abc import abstractmethod

import numpy as np

from adversary.pricing.program import PAPER_EPSILON, Block, Program, least_in_groups
from algorithms.basics.arrays import Floats, Ints
from algorithms.prices.pricing import LEVEL_CURVE, PRICE_CURVE

CHUNK = 256  # how many rows of the matrix of all pairs (a, b) are in memory at once


class CurveProgram(Program):
    """An LP for a table with one row, which must satisfy one inequality in two variables and one in a single variable.

    The LP row for the pair of grid points (a, b) is identified by (0, a, 0, b), and the row for the single point a by
    (-1, a, 0, 0).
    """

    @abstractmethod
    def single_worth(self, values: Floats, areas: Floats) -> Floats: ...

    @abstractmethod
    def pair_worth(self, values: Floats, areas: Floats, a: Ints) -> Floats:
        """Return the two-variable inequality's values, with a row for each given a and a column for every b."""

    def weakest(self, table: Floats) -> tuple[Ints, Floats]:
        (values,), (areas,) = self.on_fine_grid(table)
        every = np.arange(self.cells + 1)
        best_b, by_a = np.empty_like(every), np.empty(len(every))
        best_a, by_b = np.empty_like(every), np.full(len(every), np.inf)
        for a in np.array_split(every, len(every) // CHUNK + 1):
            worth = self.pair_worth(values, areas, a)
            best_b[a], by_a[a] = worth.argmin(axis=1), worth.min(axis=1)
            lower = np.flatnonzero(worth.min(axis=0) < by_b)
            best_a[lower], by_b[lower] = a[worth[:, lower].argmin(axis=0)], worth[:, lower].min(axis=0)
        zero = np.zeros_like(every)
        points = np.hstack([[zero - 1, every, zero, zero], [zero, every, zero, best_b], [zero, best_a, zero, every]])
        worth = np.concatenate([self.single_worth(values, areas), by_a, by_b])
        chosen = least_in_groups(np.concatenate([3 * self.cell + kind for kind in range(3)]), worth)
        return points.T[chosen], worth[chosen]


class WaterFillingProgram(CurveProgram):
    """The LP for water-filling: Γ ≤ G(x) + G(z) + (1 − x)(1 − g(z)) for all levels x and z, and Γ ≤ G(1).

    Γ is the guarantee, g is the price at each level, and G is the integral of g.
    """

    kind = PRICE_CURVE
    usual_fine_cells = 1000
    gap = 1e-9
    loss = 1 / 2

    def side_conditions(self) -> list[Block]:
        return self.row_conditions(0, np.inf)

    def rows(self, points: Ints) -> Block:
        pair = points[:, 0] >= 0
        x, z = np.where(pair, points[:, 1], self.cells), points[:, 3]
        room = 1 - self.grid[x]
        terms = self.area_terms(0, x, 1) + self.area_terms(0, z, 1) + self.value_terms(0, z, -room)
        return Block(self.matrix([*terms, (self.gamma, -1)]), -room)

    def single_worth(self, values: Floats, areas: Floats) -> Floats:
        return np.where(self.grid == 1, areas, np.inf)

    def pair_worth(self, values: Floats, areas: Floats, a: Ints) -> Floats:
        return areas[a, None] + areas + np.outer(1 - self.grid[a], 1 - values)


class EagerProgram(CurveProgram):
    """The LP for eager, with the two inequalities of the lemma from which the paper proves the guarantee 0.592.

    The paper's own version of this LP evaluates the level h(q) one cell beyond the price q.
    """

    kind = LEVEL_CURVE
    usual_fine_cells = 4000
    gap = 2e-8
    loss = 5 / 8

    def side_conditions(self) -> list[Block]:
        return self.row_conditions(PAPER_EPSILON, 2)

    def _ahead(self, q: Ints) -> Ints:
        return np.minimum(q + self.paper, self.cells)

    def _margin(self, quarters: int | Ints) -> Floats:
        return np.asarray(self.paper * quarters / (4 * self.cells**2))

    def rows(self, points: Ints) -> Block:
        pair, q, p = (points[:, 0] >= 0).astype(np.int64), points[:, 1], points[:, 3]
        terms = [
            *self.value_terms(0, q, self.grid[q]),
            *self.area_terms(0, q, -1),
            *self.value_terms(0, p, pair * self.grid[p]),
            *self.area_terms(0, p, -pair),
            *self.area_terms(0, self.cells - q, pair),
            *self.value_terms(0, self._ahead(q), pair * (self.grid[p] - 1)),
        ]
        constant = 1 - self.grid[np.where(pair, p, q)] - self._margin(1 + 2 * pair)
        return Block(self.matrix([*terms, (self.gamma, -1)]), -constant)

    def single_worth(self, values: Floats, areas: Floats) -> Floats:
        return self.grid * values - areas + 1 - self.grid - self._margin(1)

    def pair_worth(self, values: Floats, areas: Floats, a: Ints) -> Floats:
        earned = self.grid * values - areas
        own = earned[a] + areas[self.cells - a] - self._margin(3)
        return own[:, None] + earned + np.outer(1 - values[self._ahead(a)], 1 - self.grid)

"""The common base of the three pricing LPs: a coarse table must satisfy inequalities at the points of a fine grid."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.limits import MAX_GRID
from algorithms.prices.pricing import TableKind

PAPER_EPSILON = 1e-4  # the least slope in the paper's LPs

Terms = list[tuple[Any, Any]]


@dataclass(frozen=True, eq=False)
class Block:
    """A block of LP constraints of the form lower ≤ matrix·x ≤ upper."""

    matrix: sparse.csr_array
    lower: ArrayLike
    upper: ArrayLike = np.inf


class Generated(ABC):
    """An LP that maximises the guarantee `gamma`, and whose rows are too many to list.

    There is a row for each point at which an inequality must hold, and rows are generated as they are needed.
    """

    cost: Floats
    lower: Floats
    upper: Floats
    gamma: int
    #: The variable of each entry of its table.
    entries: Ints

    @abstractmethod
    def first_table(self) -> Floats: ...

    @abstractmethod
    def side_conditions(self) -> list[Block]: ...

    @abstractmethod
    def rows(self, points: Ints) -> Block:
        """Return the LP rows that keep the guarantee Γ below the inequalities at these points."""

    @abstractmethod
    def weakest(self, table: Floats) -> tuple[Ints, Floats]:
        """Return points at which the inequalities are lowest for this table, and their values at those points.

        The points are spread over the domain, and include the lowest point of all.
        """

    def loss_of(self, table: Floats) -> float:
        """Return how much the proof will subtract for the points between grid points, or 0 if this LP ignores that."""
        return 0.0


class Program(Generated):
    """An LP that maximises the guarantee Γ minus the amount that the proof subtracts for points between grid points.

    If `paper` is set, this is the paper's own LP, which subtracts nothing.

    The variables are the table's entries, the running integral of each row of the table, its largest slopes S, T and X,
    and Γ. `knots` are positions on the fine grid. Each LP row is identified by a point of that grid, given as four
    integers. The first integer is -1 for the inequality with fewer arguments, and unused integers are 0.
    """

    kind: TableKind
    #: The default and the largest number of cells in the table.
    usual_grid = 200
    largest_grid = MAX_GRID
    #: The default number of cells N of the fine grid. The proof's loss falls as 1/N², but the LP gets slower.
    usual_fine_cells: int
    #: Rows are added until the best table's guarantee is this close to the LP's value. The gap is much smaller than the
    #: proof's loss.
    gap: float
    #: The proof's loss, which it subtracts for points between grid points, is this factor times (S + T + X) / N².
    loss: float

    def __init__(self, knots: Ints, paper: bool, entries: Ints | None = None) -> None:
        """Set up the LP's variables.

        `entries` gives the variable of each table entry, and entries may share a variable.
        """
        self.knots, self.paper, self.cells = knots, paper, int(knots[-1])
        self.widths = np.diff(knots) / self.cells
        self.entries = np.arange(len(knots))[None] if entries is None else entries
        count = self.entries.max() + 1
        self.areas = self.entries + count
        self.slopes, self.gamma = 2 * count + np.arange(3), 2 * count + 3
        self.cost, self.lower = np.zeros((2, self.gamma + 1))
        self.upper = np.ones(self.gamma + 1)
        self.cost[self.gamma] = -1
        self.cost[self.slopes] = 0 if paper else self.loss / self.cells**2
        self.upper[self.slopes] = 10**4
        self.lower[self.areas] = -1
        # The LP for history uses only differences of integrals within a row. So its integrals are set to 0 at the price
        # 1, which lets rows that share their last entries share those integrals too.
        origin = self.areas[:, -1 if self.kind.has_history else 0]
        self.lower[origin] = self.upper[origin] = 0
        if self.kind.steers_play:
            self.upper[self.entries[:, 0]], self.lower[self.entries[:, -1]] = 0, 1
        self.grid = np.arange(self.cells + 1) / self.cells
        self.cell = np.minimum(knots.searchsorted(np.arange(self.cells + 1), side="right"), len(knots) - 1) - 1
        self.part = (np.arange(self.cells + 1) - knots[self.cell]) / np.diff(knots)[self.cell]

    def first_table(self) -> Floats:
        return np.broadcast_to(self.knots / self.cells, self.entries.shape)

    def loss_of(self, table: Floats) -> float:
        along = np.diff(table) / self.widths
        slopes = along.max()  # This is the slope S. The slopes T and X are added below.
        if len(table) > 1:
            slopes += sum(np.abs(np.diff(values, axis=0) / self.widths[:, None]).max() for values in (table, along))
        return float(self.cost[self.slopes[0]] * slopes)

    def matrix(self, terms: Terms) -> sparse.csr_array:
        """Build a sparse matrix of LP rows from terms, each of which is a pair (variables, coefficients).

        Each term adds one entry to every row. All the arrays are broadcast against each other.
        """
        parts = np.broadcast_arrays(*(part for term in terms for part in term))
        variables, coefficients = (np.stack(parts[k::2], axis=-1).reshape(-1, len(terms)) for k in (0, 1))
        offsets = np.arange(len(variables) + 1) * len(terms)
        shape = len(variables), len(self.cost)
        result = sparse.csr_array((coefficients.ravel().astype(float), variables.ravel(), offsets), shape=shape)
        result.sum_duplicates()
        result.data[np.abs(result.data) < 1e-14] = 0
        result.eliminate_zeros()
        return result

    def row_conditions(self, least_slope: float, paper_slope: float) -> list[Block]:
        """Return the constraints on each row of the table.

        The row must rise, with a slope of at most the variable S, or at most `paper_slope` in the paper's LP. The
        variables for its running integral must equal the integral of its entries.
        """
        left, right, widths = self.entries[:, :-1], self.entries[:, 1:], self.widths
        slope: Terms = [(right, 1 / widths), (left, -1 / widths)]
        # No inequality needs the integral of a row to the left of these entries.
        i, j = np.nonzero(np.triu(np.ones(left.shape), -1 - self.paper))
        trapezoids: Terms = [(self.areas[i, j + 1], 1), (self.areas[i, j], -1)]
        trapezoids += [(left[i, j], -widths[j] / 2), (right[i, j], -widths[j] / 2)]
        blocks = [
            self.conditions(trapezoids, 0, 0),
            self.conditions(slope, least_slope, paper_slope if self.paper else np.inf),
        ]
        return blocks if self.paper else [*blocks, self.conditions([*slope, (self.slopes[0], -1)], -np.inf, 0)]

    def conditions(self, terms: Terms, lower: float, upper: float) -> Block:
        """Return LP rows that all have the bounds `lower` and `upper`.

        Rows that are empty or duplicated because entries share a variable are omitted.
        """
        matrix = self.matrix(terms)
        spans = pairwise(matrix.indptr.tolist())
        keys = [(matrix.indices[a:b].tobytes(), matrix.data[a:b].tobytes()) for a, b in spans]
        distinct = {key: row for row, key in enumerate(keys) if key[0]}
        return Block(matrix[np.array(list(distinct.values()), np.int64)], lower, upper)

    def value_terms(self, row: Ints | int, at: Ints, factor: Any) -> Terms:
        """Return the LP terms for `factor` times the value of a table row at the points `at` of the fine grid."""
        cell, part = self.cell[at], self.part[at]
        return [(self.entries[row, cell], factor * (1 - part)), (self.entries[row, cell + 1], factor * part)]

    def area_terms(self, row: Ints | int, at: Ints, factor: Any) -> Terms:
        """Return the LP terms for `factor` times the integral of a table row from 0 to the fine grid's points `at`."""
        cell, part = self.cell[at], self.part[at]
        left, right = self.entries[row, cell], self.entries[row, cell + 1]
        length = factor * self.widths[cell] * part
        return [(self.areas[row, cell], factor), (left, length * (1 - part / 2)), (right, length * part / 2)]

    def on_fine_grid(self, table: Floats) -> tuple[Floats, Floats]:
        """Return the value and the integral from 0 of each table row at every point of the fine grid."""
        values = table[:, self.cell] * (1 - self.part) + table[:, self.cell + 1] * self.part
        return values, (values.cumsum(axis=1) - (values + values[:, :1]) / 2) / self.cells


def least_in_groups(groups: Ints, values: Floats) -> Ints:
    """Return, for each group, the index of the lowest of its values."""
    order = np.lexsort((values, groups))
    return order[np.flatnonzero(np.diff(groups[order], prepend=-1))]

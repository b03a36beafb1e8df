"""What the three pricing LPs share: a coarse table, held to rows on a fine grid."""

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
    """The rows lower ≤ matrix·x ≤ upper."""

    matrix: sparse.csr_array
    lower: ArrayLike
    upper: ArrayLike = np.inf


class Generated(ABC):
    """An LP that maximises its variable `gamma`, with a row for each of very many points."""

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
        """The rows that keep Γ below the inequalities at these points."""

    @abstractmethod
    def weakest(self, table: Floats) -> tuple[Ints, Floats]:
        """Well-spread points at which the table is worth least, with the least of all, and their worth."""

    def loss_of(self, table: Floats) -> float:
        """What the proof will lose on this table, if the LP counts that."""
        return 0.0


class Program(Generated):
    """Maximise Γ, less the proof's loss unless this is the `paper`'s LP.

    The variables are the table, the running integral of each of its rows, the largest slopes S, T and X,
    and Γ. `knots` are positions on the fine grid. A point of that grid names a row: four whole numbers,
    of which the first is -1 for the inequality with fewer arguments, and unused ones are 0.
    """

    kind: TableKind
    #: Cells of the table: by default, and at most.
    usual_grid = 200
    largest_grid = MAX_GRID
    #: Cells of the fine grid by default. The proof's loss falls with their square, and the LP slows.
    usual_fine_cells: int
    #: Rows are added until the best table is this near the LP's value, which is well inside the proof's loss.
    gap: float
    #: The proof loses this many times (S + T + X) / N².
    loss: float

    def __init__(self, knots: Ints, paper: bool, entries: Ints | None = None) -> None:
        """`entries` gives the variable of each table entry; entries that share one are tied."""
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
        # History uses only differences within a row, and tied rows share their integrals up to 1.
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
        slopes = along.max()  # S, and then T and X
        if len(table) > 1:
            slopes += sum(np.abs(np.diff(values, axis=0) / self.widths[:, None]).max() for values in (table, along))
        return float(self.cost[self.slopes[0]] * slopes)

    def matrix(self, terms: Terms) -> sparse.csr_array:
        """Each term (variables, coefficients) adds one entry to every row. All broadcast together."""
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
        """Each row rises, no faster than S or the paper's limit, and the integrals are what they say."""
        left, right, widths = self.entries[:, :-1], self.entries[:, 1:], self.widths
        slope: Terms = [(right, 1 / widths), (left, -1 / widths)]
        # No inequality integrates a row further left than this.
        i, j = np.nonzero(np.triu(np.ones(left.shape), -1 - self.paper))
        trapezoids: Terms = [(self.areas[i, j + 1], 1), (self.areas[i, j], -1)]
        trapezoids += [(left[i, j], -widths[j] / 2), (right[i, j], -widths[j] / 2)]
        blocks = [
            self.conditions(trapezoids, 0, 0),
            self.conditions(slope, least_slope, paper_slope if self.paper else np.inf),
        ]
        return blocks if self.paper else [*blocks, self.conditions([*slope, (self.slopes[0], -1)], -np.inf, 0)]

    def conditions(self, terms: Terms, lower: float, upper: float) -> Block:
        """Rows with common bounds, less those that tied entries make empty or repeat."""
        matrix = self.matrix(terms)
        spans = pairwise(matrix.indptr.tolist())
        keys = [(matrix.indices[a:b].tobytes(), matrix.data[a:b].tobytes()) for a, b in spans]
        distinct = {key: row for row, key in enumerate(keys) if key[0]}
        return Block(matrix[np.array(list(distinct.values()), np.int64)], lower, upper)

    def value_terms(self, row: Ints | int, at: Ints, factor: Any) -> Terms:
        """factor × a row's value at fine points."""
        cell, part = self.cell[at], self.part[at]
        return [(self.entries[row, cell], factor * (1 - part)), (self.entries[row, cell + 1], factor * part)]

    def area_terms(self, row: Ints | int, at: Ints, factor: Any) -> Terms:
        """factor × a row's integral from 0 to fine points."""
        cell, part = self.cell[at], self.part[at]
        left, right = self.entries[row, cell], self.entries[row, cell + 1]
        length = factor * self.widths[cell] * part
        return [(self.areas[row, cell], factor), (left, length * (1 - part / 2)), (right, length * part / 2)]

    def on_fine_grid(self, table: Floats) -> tuple[Floats, Floats]:
        """Each row's values and integrals at all fine points."""
        values = table[:, self.cell] * (1 - self.part) + table[:, self.cell + 1] * self.part
        return values, (values.cumsum(axis=1) - (values + values[:, :1]) / 2) / self.cells


def least_in_groups(groups: Ints, values: Floats) -> Ints:
    """The index of the least value in each group."""
    order = np.lexsort((values, groups))
    return order[np.flatnonzero(np.diff(groups[order], prepend=-1))]

"""The linear program that finds the best payments for a table of levels.

If a `radius` is given, the LP also changes the levels, within a trust region in which the inequalities are nearly
linear.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from adversary.common.solver import LinearProgram
from adversary.pricing import payment_kernels as kernels
from adversary.pricing.program import Block, Generated
from algorithms.basics.arrays import Floats, Ints
from algorithms.prices.earnings import resampled

#: Steeper payments gain almost nothing, and they increase what the proof subtracts for points between grid points.
STEEPEST_PAYMENT = 10.0
# The range of the slopes of the levels. A table must rise strictly, and a steep table lowers the proved guarantee.
LEVEL_SLOPES = 0.02, 5.0
SLACK = 1e-8  # the amount by which the solver's own solutions may violate a constraint
FIXED = np.empty((0, 0), np.int64)


@dataclass(frozen=True, eq=False)
class Tables:
    """The table of levels h and the table of payments P in floating point, each with its knots.

    If `equal_waits` is set, the guarantee is to be proved only for instances with equal waits.
    """

    levels: Floats
    knots: Floats
    payments: Floats
    payment_knots: Floats
    equal_waits: bool

    def on_knots(self, knots: Floats, payment_knots: Floats) -> Tables:
        histories = knots if len(self.levels) > 1 else knots[:1]
        return replace(
            self,
            levels=resampled(self.levels, self.knots, histories, knots),
            knots=knots,
            payments=resampled(self.payments, self.payment_knots, payment_knots, payment_knots),
            payment_knots=payment_knots,
        )


class _Grid:
    """The positions of a table's knots on the fine grid, and the LP variable of each of its entries.

    Entries far below the diagonal share a variable.
    """

    def __init__(self, knots: Floats, cells: int, rows: int, first_variable: int) -> None:
        self.knots, self.widths = np.rint(knots * cells).astype(np.int64), np.diff(knots)
        fine = np.arange(cells + 1)
        self.cell = np.minimum(self.knots.searchsorted(fine, side="right"), len(knots) - 1) - 1
        self.part = (fine - self.knots[self.cell]) / np.diff(self.knots)[self.cell]
        i, j = np.indices((rows, len(knots)))
        self.entries = first_variable + np.unique(np.minimum(i, j + 1) * len(knots) + j, return_inverse=True)[1]
        self.square = np.ascontiguousarray(np.broadcast_to(self.entries, (len(knots), len(knots))))

    def fine(self, variables: Floats) -> Floats:
        return kernels.on_fine_grid(variables[self.square], self.cell, self.part)


class PaymentsProgram(Generated):
    """The LP for the best payments, solved by row generation.

    What the base class calls the "table" is here the vector of all variables except the guarantee Γ. It contains the
    payments, and also the levels if the LP may change them.
    """

    def __init__(self, start: Tables, cells: int, radius: float | None = None) -> None:
        self.start, self.radius = start, radius
        self.paid = _Grid(start.payment_knots, cells, len(start.payments), 0)
        self.gamma = self.paid.entries.max() + 1
        self.moving = _Grid(start.knots, cells, len(start.levels), self.gamma) if radius else None
        if self.moving:
            self.gamma = self.moving.entries.max() + 1
        self.entries, self.centre = np.arange(self.gamma), np.zeros(self.gamma)
        # Where several entries share a variable, the entry in the topmost row gives its starting value.
        self.centre[self.paid.entries[::-1]] = start.payments[::-1]
        if self.moving:
            self.centre[self.moving.entries[::-1]] = start.levels[::-1]

        self.cost = np.append(np.zeros(self.gamma), -1)
        self.lower = np.append(np.maximum(self.centre - (radius or 1), 0), 0)
        self.upper = np.append(np.minimum(self.centre + (radius or 1), 1), 1)
        self.lower[self.paid.entries[0, -1]] = 1
        if self.moving:
            self.upper[self.moving.entries[:, 0]], self.lower[self.moving.entries[:, -1]] = 0, 1

        fine = np.arange(cells + 1) / cells
        levels = self.moving.fine(self.centre) if self.moving else resampled(start.levels, start.knots, fine, fine)
        self._h = np.ascontiguousarray(levels)
        self._pay = self.paid.fine(self.centre)
        level_bends = np.append(np.floor(start.knots * cells), np.ceil(start.knots * cells))
        bends = np.union1d(self.paid.knots, level_bends).astype(np.int64)
        self._next_knot = bends[np.minimum(bends.searchsorted(np.arange(cells + 1), side="right"), len(bends) - 1)]

    def first_table(self) -> Floats:
        return self.centre

    def tables(self, variables: Floats) -> Tables:
        levels = variables[self.moving.entries] if self.moving else self.start.levels
        return replace(self.start, levels=levels, payments=variables[self.paid.entries])

    def nearest_allowed(self) -> Tables:
        """Return the tables that are closest to the starting tables and meet the side conditions.

        This is needed because a table that was resampled on new knots may violate those conditions.
        """
        blocks, centre = self.side_conditions(), np.append(self.centre, 0)
        matrix = sparse.vstack([block.matrix for block in blocks], format="csr")
        lower = np.concatenate([np.subtract(block.lower, block.matrix @ centre) for block in blocks])
        upper = np.concatenate([np.subtract(block.upper, block.matrix @ centre) for block in blocks])
        if lower.max() < SLACK and upper.min() > -SLACK:
            return self.start
        # Each variable is written as its starting value, plus an increase and minus a decrease.
        room, both = np.append(self.upper - centre, centre - self.lower), sparse.hstack([matrix, -matrix], format="csr")
        lp = LinearProgram(np.ones(len(room)), 0, room.clip(0))
        lp.add_rows((both.indptr, both.indices, both.data), lower, upper)
        up, down = lp.solve().point.reshape(2, -1)
        return self.tables(centre + up - down)

    def side_conditions(self) -> list[Block]:
        p, widths = self.paid.entries, self.paid.widths
        blocks = [
            self._differences(p[:, 1:], p[:, :-1], 0, STEEPEST_PAYMENT * widths),
            self._differences(p[:-1], p[1:], 0, STEEPEST_PAYMENT * widths[:, None]),
        ]
        if self.moving:
            h, widths, (gentlest, steepest) = self.moving.entries, self.moving.widths, LEVEL_SLOPES
            blocks.append(self._differences(h[:, 1:], h[:, :-1], gentlest * widths, steepest * widths))
            if len(h) > 1:
                # This condition makes the diagonal of the table rise.
                i = np.arange(len(widths))
                blocks.append(self._differences(h[1:], h[:-1], -steepest * widths[:, None], steepest * widths[:, None]))
                sides = self._matrix(h[i, i + 1], h[i, i]) + self._matrix(h[i + 1, i], h[i, i])
                blocks.append(Block(sides, gentlest * widths))
                ends = self._matrix(h[i + 1, i + 1], h[i, i + 1]) + self._matrix(h[i + 1, i + 1], h[i + 1, i])
                blocks.append(Block(ends, gentlest * widths))
        return blocks

    def _differences(self, plus: Ints, minus: Ints, lower: Floats | float, upper: Floats) -> Block:
        """Return LP rows that keep each difference of variables, `plus` − `minus`, between `lower` and `upper`.

        Rows that are empty or duplicated because entries share a variable are omitted.
        """
        pairs, first = np.unique(np.stack([plus.ravel(), minus.ravel()]), axis=1, return_index=True)
        kept = first[pairs[0] != pairs[1]]
        bounds = (np.broadcast_to(bound, plus.shape).ravel()[kept] for bound in (lower, upper))
        return Block(self._matrix(plus.ravel()[kept], minus.ravel()[kept]), *bounds)

    def _matrix(self, plus: Ints, minus: Ints) -> sparse.csr_array:
        identity = sparse.eye_array(len(self.cost), format="csr")
        return identity[plus] - identity[minus]

    def weakest(self, table: Floats) -> tuple[Ints, Floats]:
        h = self.moving.fine(table) if self.moving else self._h
        return kernels.weakest(h, self.paid.fine(table), self.paid.cell, self.start.equal_waits)

    def rows(self, points: Ints) -> Block:
        """Return the LP rows that keep the guarantee Γ below the inequality Ψ at these points.

        Ψ is linear in the payments. If the levels change too, the rows are Ψ's linear approximation at the starting
        tables.
        """
        payments = self.paid.square, self.paid.cell, self.paid.part
        levels = (self.moving.square, self.moving.cell, self.moving.part) if self.moving else (FIXED, *payments[1:])
        values, rows = kernels.gradients(
            points, self._h, self._pay, levels, payments, self._next_knot, len(self.cost), self.start.equal_waits
        )
        rows[np.abs(rows) < 1e-12] = 0
        floors = rows[:, :-1] @ self.centre - values
        rows[:, self.gamma] = -1
        return Block(_sparse(rows), floors)


def _sparse(rows: Floats) -> sparse.csr_array:
    """Convert a dense matrix to a sparse one.

    SciPy's own conversion takes several times as long, because it computes a row and a column for each entry.
    """
    count, width = rows.shape
    places = np.flatnonzero(rows != 0)
    offsets = places.searchsorted(width * np.arange(count + 1))
    return sparse.csr_array((rows.ravel()[places], places % width, offsets), shape=rows.shape)

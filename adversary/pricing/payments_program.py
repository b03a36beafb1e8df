"""The LP of the best payments for a table. With a `radius` it moves the table too, as far as it is nearly linear."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from adversary.common.solver import LinearProgram
from adversary.pricing import payment_kernels as kernels
from adversary.pricing.program import Block, Generated
from algorithms.basics.arrays import Floats, Ints
from algorithms.prices.earnings import resampled

#: Steeper payments gain next to nothing, and the proof's loss grows with them.
STEEPEST_PAYMENT = 10.0
LEVEL_SLOPES = 0.02, 5.0  # a table must rise strictly, and a steep one costs the proof
SLACK = 1e-8  # by which the solver's own answers may break a row
FIXED = np.empty((0, 0), np.int64)


@dataclass(frozen=True, eq=False)
class Tables:
    """h and P in floating point, each with its knots. They are to be proved for `equal_waits`, or for any."""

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
    """A table's knots on the fine grid, and the variable of each entry. Those far below the diagonal are tied."""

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
    """Its "table" is the vector of all its variables but Γ: the payments, and the levels if they move."""

    def __init__(self, start: Tables, cells: int, radius: float | None = None) -> None:
        self.start, self.radius = start, radius
        self.paid = _Grid(start.payment_knots, cells, len(start.payments), 0)
        self.gamma = self.paid.entries.max() + 1
        self.moving = _Grid(start.knots, cells, len(start.levels), self.gamma) if radius else None
        if self.moving:
            self.gamma = self.moving.entries.max() + 1
        self.entries, self.centre = np.arange(self.gamma), np.zeros(self.gamma)
        self.centre[self.paid.entries[::-1]] = start.payments[::-1]  # of tied entries, the highest row counts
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
        """The start, moved as little as the side conditions ask. A table that was resampled may break them."""
        blocks, centre = self.side_conditions(), np.append(self.centre, 0)
        matrix = sparse.vstack([block.matrix for block in blocks], format="csr")
        lower = np.concatenate([np.subtract(block.lower, block.matrix @ centre) for block in blocks])
        upper = np.concatenate([np.subtract(block.upper, block.matrix @ centre) for block in blocks])
        if lower.max() < SLACK and upper.min() > -SLACK:
            return self.start
        # Each variable is its start, plus one amount and less another.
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
                # With this, the diagonal rises.
                i = np.arange(len(widths))
                blocks.append(self._differences(h[1:], h[:-1], -steepest * widths[:, None], steepest * widths[:, None]))
                sides = self._matrix(h[i, i + 1], h[i, i]) + self._matrix(h[i + 1, i], h[i, i])
                blocks.append(Block(sides, gentlest * widths))
                ends = self._matrix(h[i + 1, i + 1], h[i, i + 1]) + self._matrix(h[i + 1, i + 1], h[i + 1, i])
                blocks.append(Block(ends, gentlest * widths))
        return blocks

    def _differences(self, plus: Ints, minus: Ints, lower: Floats | float, upper: Floats) -> Block:
        """Rows that bound plus − minus, without those that tied entries make empty or repeat."""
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
        """Ψ is linear in the payments. In both tables together, this is its tangent at the start."""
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
    """SciPy's own conversion takes several times as long, since it finds a row and a column for each entry."""
    count, width = rows.shape
    places = np.flatnonzero(rows != 0)
    offsets = places.searchsorted(width * np.arange(count + 1))
    return sparse.csr_array((rows.ravel()[places], places % width, offsets), shape=rows.shape)

"""The linear program for the pricing of `history` (the paper's appendix A.2), whose table has two dimensions."""

import numpy as np

from adversary.pricing.program import PAPER_EPSILON, Block, Program, Terms
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.prices.pricing import LEVEL_SURFACE

# The table depends on the history τ only below this price. At n=30, letting it depend on τ everywhere gave the same
# optimum and took six times as long.
HISTORY_MATTERS_BELOW = 0.6


class HistoryProgram(Program):
    """The LP for `history`, with a row for each point at which one of the paper's inequalities Φ1 and Φ2 must hold.

    A row of Φ2 is identified by (τ_u, θ_u, τ_v, θ_v), and a row of Φ1 by (-1, 0, τ_v, θ_v). The paper's own LP extends
    the domain by a margin (the *halo*) of one cell.
    """

    kind = LEVEL_SURFACE
    usual_grid = 40
    largest_grid = 400
    usual_fine_cells = 1200
    gap = 2e-6
    loss = 3 / 4

    def __init__(self, knots: Ints, paper: bool) -> None:
        i, j = np.indices((len(knots), len(knots)))
        if not paper:
            # Entries of h far below the diagonal are never used, so they share variables too.
            i = np.where(knots[j] < HISTORY_MATTERS_BELOW * knots[-1], np.minimum(i, j + 1), 0)
        super().__init__(knots, paper, np.unique(i * len(knots) + j, return_inverse=True)[1].reshape(i.shape))
        self.halo = int(paper)
        self.margin = 2 * paper / self.cells**2

    def side_conditions(self) -> list[Block]:
        h, widths, i = self.entries, self.widths, np.arange(len(self.widths))
        sides = [(h[i, i + 1], 1 / widths), (h[i + 1, i], 1 / widths)]
        blocks = [
            *self.row_conditions(PAPER_EPSILON, 4),
            self.conditions([*sides, (h[i, i], -2 / widths)], PAPER_EPSILON, np.inf),
            self.conditions([*sides, (h[i + 1, i + 1], -2 / widths)], -np.inf, -PAPER_EPSILON),
        ]
        heights = widths[:, None]
        across = [(h[1:], 1 / heights), (h[:-1], -1 / heights)]
        if self.paper:
            return [*blocks, self.conditions([*across], -np.inf, 4)]
        # These rows are measured in units of a cell's area, which keeps the coefficients near 1.
        twist = [(h[1:, 1:], 1), (h[:-1, :-1], 1), (h[1:, :-1], -1), (h[:-1, 1:], -1)]
        for sign in (1, -1):
            upper, lower = (0, -np.inf) if sign == 1 else (np.inf, 0)
            blocks.append(self.conditions([*across, (self.slopes[1], -sign)], lower, upper))
            blocks.append(self.conditions([*twist, (self.slopes[2], -sign * heights * widths)], lower, upper))
        return blocks

    def rows(self, points: Ints) -> Block:
        tau_u, theta_u, tau_v, theta_v = points.T
        second = (tau_u >= 0).astype(float)
        shortfall = 1 - self.grid[theta_v]
        terms = [
            *self._earned_terms(tau_v, theta_v, self.grid[theta_v], np.ones(len(points))),
            *self._earned_terms(np.maximum(tau_u, 0), theta_u, self.grid[theta_u] - shortfall, second),
        ]
        return Block(self.matrix([*terms, (self.gamma, -1)]), self.margin * (1 + second) - shortfall)

    def _earned_terms(self, tau: Ints, theta: Ints, factor: Floats, scale: Floats) -> Terms:
        """Return the LP terms for scale × (factor·h(τ, θ) − ∫ h(τ, y) dy from τ to θ), where h is the table."""
        terms = []
        for row, share in ((self.cell[tau], 1 - self.part[tau]), (self.cell[tau] + 1, self.part[tau])):
            terms += self.value_terms(row, theta, scale * share * factor)
            terms += self.area_terms(row, theta, -scale * share) + self.area_terms(row, tau, scale * share)
        return terms

    def weakest(self, table: Floats) -> tuple[Ints, Floats]:
        values, areas = (np.ascontiguousarray(rows.T) for rows in self.on_fine_grid(table))
        points, worth = _weakest(values, areas, self.cell, self.part, self.halo, self.margin)
        return points[worth < np.inf], worth[worth < np.inf]


@cached
def _lowest_lines(heights: Floats, slopes: Floats, cells: int) -> Ints:
    """Return, for each point θ of the fine grid, the index of the lowest of the lines height + slope·(1 − θ)."""
    hull, size = np.empty(len(slopes), np.int64), 0
    for c in np.argsort(slopes):
        if size and slopes[c] == slopes[hull[size - 1]]:
            if heights[c] >= heights[hull[size - 1]]:
                continue
            size -= 1
        while size > 1:
            a, b = hull[size - 2], hull[size - 1]
            if (heights[b] - heights[a]) * (slopes[c] - slopes[a]) < (heights[c] - heights[a]) * (
                slopes[b] - slopes[a]
            ):
                break
            size -= 1
        hull[size] = c
        size += 1
    lowest, k = np.empty(cells + 1, np.int64), 0
    for theta in range(cells + 1):
        x = 1 - theta / cells
        while k + 1 < size and heights[hull[k + 1]] + slopes[hull[k + 1]] * x <= heights[hull[k]] + slopes[hull[k]] * x:
            k += 1
        lowest[theta] = hull[k]
    return lowest


@cached
def _weakest(values: Floats, areas: Floats, cell: Ints, part: Floats, halo: int, margin: float) -> tuple[Ints, Floats]:
    """Return, for each cell of the table, the point with (τ_v, θ_v) in that cell at which the inequalities are lowest.

    The values at those points are returned too. Adding an LP row for every cell in each round keeps the number of
    rounds small. values[θ, i] and areas[θ, i] are the value and the integral of the table's i-th row at θ.
    """
    cells, coarse = len(cell) - 1, values.shape[1] - 1
    earned = np.full((cells + 1, cells + 1), np.inf)  # H, by τ and θ
    for tau in range(cells + 1):
        i, share = cell[tau], part[tau]
        start = areas[tau, i] + share * (areas[tau, i + 1] - areas[tau, i])
        for theta in range(max(tau - halo, 0), cells + 1):
            level = values[theta, i] + share * (values[theta, i + 1] - values[theta, i])
            area = areas[theta, i] + share * (areas[theta, i + 1] - areas[theta, i])
            earned[tau, theta] = theta / cells * level - area + start - margin

    points, worth = np.zeros((coarse * coarse, 4), np.int64), np.full(coarse * coarse, np.inf)
    # For each θ_v, find the smallest contribution of u: either in Φ2, over all the (τ_u, θ_u) that this τ_v allows, or
    # in Φ1.
    adds = 1 - np.arange(cells + 1) / cells
    tau_u, theta_u = np.full(cells + 1, -1), np.zeros(cells + 1, np.int64)
    newest = cells
    for tau_v in range(cells + 1):
        while newest >= max(cells - tau_v - halo, 0):
            count = min(newest + halo, cells) + 1
            below, above = values[newest][cell[:count]], values[newest][cell[:count] + 1]
            own, room = earned[:count, newest].copy(), 1 - below - part[:count] * (above - below)
            for theta_v, tau in enumerate(_lowest_lines(own, room, cells)):
                added = own[tau] + room[tau] * (1 - theta_v / cells)
                if added < adds[theta_v]:
                    adds[theta_v], tau_u[theta_v], theta_u[theta_v] = added, tau, newest
            newest -= 1
        for theta_v in range(max(tau_v - halo, 0), cells + 1):
            slot = cell[tau_v] * coarse + cell[theta_v]
            if earned[tau_v, theta_v] + adds[theta_v] < worth[slot]:
                worth[slot] = earned[tau_v, theta_v] + adds[theta_v]
                points[slot, 0], points[slot, 1] = tau_u[theta_v], theta_u[theta_v]
                points[slot, 2], points[slot, 3] = tau_v, theta_v
    return points, worth

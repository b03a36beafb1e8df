"""Solve an LP by row generation: start with few constraints, add those that are most violated, and repeat."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from adversary.common.solver import LinearProgram
from adversary.pricing.program import Block, Generated
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.clock import now

TOLERANCE = 1e-9  # the solver's own tolerance, so a smaller violation is meaningless
PATIENCE = 3  # rounds that a row may be slack before it is dropped
STEP = 0.3  # Violated rows are sought at this fraction of the way from the best table to the LP's solution.
DEVEX = 1  # This selects Devex pricing. HiGHS's default rule recomputes its weights after every change of the rows.
NO_POINTS = np.empty((0, 4), np.int64)


@dataclass(frozen=True, eq=False)
class Round:
    """The state after one round of row generation.

    `worth` is the guarantee of the best `table` so far. The optimum of the full LP lies between `worth` and `lp_value`.
    """

    lp_value: float
    worth: float
    table: Floats
    points: Ints
    duals: Floats


def build(program: Generated, *blocks: Block, **options: object) -> tuple[LinearProgram, int]:
    """Return the LP with its side conditions and the rows in `blocks`, and its total number of rows."""
    lp = LinearProgram(program.cost, program.lower, program.upper, **options)
    every = [*program.side_conditions(), *blocks]
    for block in every:
        _add(lp, block)
    return lp, sum(block.matrix.shape[0] for block in every)


def _add(lp: LinearProgram, block: Block) -> None:
    lp.add_rows((block.matrix.indptr, block.matrix.indices, block.matrix.data), block.lower, block.upper)


class _Best:
    """Keeps the table with the highest guarantee (`worth`) seen so far.

    The guarantee is concave in the table, so a table between the best one and the LP's solution often beats both.
    """

    def __init__(self, program: Generated) -> None:
        self.program, self.worth = program, -math.inf
        self.table = program.first_table()

    def examine(self, table: Floats) -> tuple[Ints, Floats]:
        points, worth = self.program.weakest(table)
        net = worth.min() - self.program.loss_of(table)
        if net > self.worth:
            self.table, self.worth = table, float(net)
        return points, worth

    def rows_against(self, solution: Floats) -> Ints:
        """Return points whose rows the LP's solution violates.

        Points that are found near the best table are preferred, because their rows restrict the LP most.
        """
        table = solution[self.program.entries]
        points, worth = self.examine(table)
        for _ in range(3):
            near, _ = self.examine(self.table + STEP * (table - self.table))
            block = self.program.rows(near)
            if (violated := block.matrix @ solution < np.subtract(block.lower, TOLERANCE)).any():
                return near[violated]
        return points[worth < solution[self.program.gamma] - TOLERANCE]


def generate_rows(
    program: Generated, gap: float = TOLERANCE, deadline: float = math.inf, known: Ints = NO_POINTS
) -> Iterator[Round]:
    """Yield the initial state and the state after each round of row generation.

    The rounds stop when the best table's guarantee is within `gap` of the LP's value, or at the `deadline`. The rows
    for the points in `known` are included from the start.
    """
    lp, fixed = build(program, simplex_dual_edge_weight_strategy=DEVEX)
    best = _Best(program)
    fresh, worth = best.examine(best.table)
    fresh = np.vstack([known, fresh[worth < np.inf]])
    points, floors, idle = NO_POINTS, np.empty(0), np.empty(0, np.int64)
    lp_value = 1.0
    yield Round(lp_value=lp_value, worth=best.worth, table=best.table, points=points, duals=floors)
    while len(fresh := np.unique(fresh, axis=0)) and lp_value - best.worth > gap and now() < deadline:
        block = program.rows(fresh)
        _add(lp, block)
        points, floors = np.vstack([points, fresh]), np.append(floors, block.lower)
        try:
            solution = lp.solve(deadline - now())
        except TimeoutError:
            return
        idle = np.append(idle, np.zeros(len(fresh), np.int64))
        idle = np.where(solution.row_values[fixed:] > floors + 1e-7, idle + 1, 0)
        fresh = best.rows_against(solution.point)
        falling, lp_value = -solution.value < lp_value - TOLERANCE, -solution.value
        yield Round(
            lp_value=lp_value, worth=best.worth, table=best.table, points=points, duals=solution.row_duals[fixed:]
        )
        if falling:  # Dropping rows while the LP's value is unchanged could lead to an endless cycle.
            keep = idle < PATIENCE
            lp.delete_rows(fixed + np.flatnonzero(~keep))
            points, floors, idle = points[keep], floors[keep], idle[keep]

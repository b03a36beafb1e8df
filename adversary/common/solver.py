"""The one place that knows HiGHS."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CheckFailed

#: Rows as (offsets, columns, coefficients), the layout of a CSR matrix.
Rows = tuple[ArrayLike, ArrayLike, ArrayLike]
#: Which variables and rows are at a limit, in the solver's own form.
Basis = Any


@dataclass(frozen=True, eq=False)
class Solution:
    value: float
    point: Floats
    row_values: Floats
    row_duals: Floats


class LinearProgram:
    """Minimise cost·x. The basis survives added and deleted rows, so a new solve starts warm."""

    def __init__(self, cost: ArrayLike, lower: ArrayLike, upper: ArrayLike, **options: Any) -> None:
        import highspy

        self._highs = highspy.Highs()
        tolerances = {"primal_feasibility_tolerance": 1e-9, "dual_feasibility_tolerance": 1e-9}
        self.configure(**{"output_flag": False, "threads": 1} | tolerances | options)
        costs = np.asarray(cost, np.float64)
        _require(self._highs.addVars(len(costs), _filled(lower, len(costs)), _filled(upper, len(costs))), "variables")
        _require(self._highs.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), costs), "costs")

    def configure(self, **options: Any) -> None:
        for name, value in options.items():
            _require(self._highs.setOptionValue(name, value), f"setting of {name}")

    def add_rows(self, rows: Rows, lower: ArrayLike, upper: ArrayLike = math.inf) -> None:
        offsets, columns = np.asarray(rows[0], np.int32), np.asarray(rows[1], np.int32)
        count, coefficients = len(offsets) - 1, np.asarray(rows[2], np.float64)
        bounds = _filled(lower, count), _filled(upper, count)
        _require(self._highs.addRows(count, *bounds, len(columns), offsets[:-1], columns, coefficients), "rows")

    def bound_row(self, number: int, lower: float, upper: float) -> None:
        _require(self._highs.changeRowBounds(number, lower, upper), "bounds for a row")

    def delete_rows(self, numbers: ArrayLike) -> None:
        rows = np.asarray(numbers, np.int32)
        _require(self._highs.deleteRows(len(rows), rows), "rows to delete")

    @property
    def basis(self) -> Basis:
        return self._highs.getBasis()

    def start_from(self, basis: Basis) -> None:
        """Warm-start the next solve from the basis of an LP that has the same shape but different numbers."""
        _require(self._highs.setBasis(basis), "basis")

    def solve(self, seconds: float = math.inf) -> Solution:
        """Return the optimal solution, or raise TimeoutError after `seconds`."""
        from highspy import HighsModelStatus as Status

        self.configure(time_limit=self._highs.getRunTime() + max(seconds, 0.0))
        self._run()
        if self._highs.getModelStatus() not in (Status.kOptimal, Status.kTimeLimit):
            self._highs.clearSolver()  # a warm basis can be too ill-conditioned to go on from
            self._run()
        status = self._highs.getModelStatus()
        if status == Status.kTimeLimit:
            raise TimeoutError
        if status not in (Status.kOptimal, Status.kModelEmpty):
            raise CheckFailed(f"HiGHS found no optimum: {self._highs.modelStatusToString(status)}.")
        found = self._highs.getSolution()
        arrays = (np.array(part) for part in (found.col_value, found.row_value, found.row_dual))
        return Solution(self._highs.getObjectiveValue(), *arrays)

    def _run(self) -> None:
        """Run HiGHS, and reset its scheduler before and after.

        HiGHS keeps one scheduler for each thread, and solves nothing if that was created with a different number of
        threads.
        """
        self._highs.resetGlobalScheduler(True)
        try:
            self._highs.run()
        finally:
            self._highs.resetGlobalScheduler(True)


def _require(status: Any, what: str) -> None:
    """Raise CheckFailed if a HiGHS call returned an error, since HiGHS itself would go on to solve a different LP."""
    if status.name == "kError":
        raise CheckFailed(f"HiGHS refused the LP's {what}. A number in it may be too large or not finite.")


def _filled(values: ArrayLike, count: int) -> Floats:
    return np.full(count, values, np.float64)

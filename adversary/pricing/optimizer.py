"""Optimize an algorithm's pricing, and prove the guarantee of the result."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

import numpy as np

from adversary.common.progress import SILENT, Progress
from adversary.common.rounding import down, up
from adversary.pricing.guarantees import THOROUGH, refinement_for, with_guarantee
from adversary.pricing.lp_history import HistoryProgram
from adversary.pricing.lp_one_row import EagerProgram, WaterFillingProgram
from adversary.pricing.program import Program
from adversary.pricing.row_generation import TOLERANCE, Round, generate_rows
from adversary.proofs.guarantee import MAX_FINE_CELLS, Proof
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.clock import now
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.basics.options import option
from algorithms.prices.pricing import Pricing, TableKind, table_kind

PROGRAMS: dict[TableKind, type[Program]] = {
    program.kind: program for program in (WaterFillingProgram, EagerProgram, HistoryProgram)
}
# Above this grid size the paper's LP for history is too slow, so its table is kept on a coarser grid.
LARGEST_FREE_PAPER_TABLE = 60
DENOMINATOR = 10**12
# A history table's knots are closer together at prices from 0.2 to 0.7. Each pair below gives a fraction of the knots,
# and the price that those knots reach.
KNOT_SPACING = (0, 0.13, 0.43, 0.79, 1), (0, 0.2, 0.4, 0.7, 1)


@dataclass(frozen=True, eq=False)
class Optimized:
    """An optimized pricing with its proof.

    `status` says what `lp_value` is: the LP's "optimum", the value of a point that is only "feasible", a "local"
    optimum, or the value reached when the optimizer was "stopped" early.
    """

    pricing: Pricing
    proof: Proof
    lp_value: float
    status: str
    rounds: list[tuple[float, float]]
    hard_curve: list[list[float]] | None = None


def make_program(
    algorithm: str, grid: int | None, paper: bool, refinement: int | None = None, table_grid: int | None = None
) -> Program:
    program = PROGRAMS[table_kind(algorithm)]
    if min(number for number in (grid, refinement, table_grid, 1) if number is not None) < 1:
        raise InputError("a grid and a refinement must be at least 1.")
    grid = grid or program.usual_grid
    require_at_most(grid, program.largest_grid, "grid cells")
    if (refinement and paper) or (table_grid and not paper):
        raise InputError(f"{option('table_grid')} goes with {option('paper')}, and {option('refinement')} without it.")
    if paper:
        return program(_paper_knots(program.kind, grid, table_grid), paper)
    return program(_sharp_knots(program.kind, grid, refinement or max(program.usual_fine_cells // grid, 1)), paper)


def _paper_knots(kind: TableKind, grid: int, table_grid: int | None) -> Ints:
    if table_grid is None and kind.has_history:
        divisors = [cells for cells in range(20, LARGEST_FREE_PAPER_TABLE + 1) if grid % cells == 0]
        table_grid = max(divisors, default=grid)
    if table_grid and grid % table_grid:
        raise InputError(f"{option('table_grid')} must divide the grid, {grid}.")
    return np.arange(0, grid + 1, grid // (table_grid or grid))


def _sharp_knots(kind: TableKind, grid: int, refinement: int) -> Ints:
    require_at_most(grid * refinement, MAX_FINE_CELLS[kind.name], "fine cells")
    if not kind.has_history or refinement < 2:
        return np.arange(grid + 1) * refinement
    return np.rint(np.interp(np.arange(grid + 1) / grid, *KNOT_SPACING) * grid * refinement).astype(np.int64)


def optimize(program: Program, seconds: float | None = None, progress: Progress = SILENT) -> Optimized:
    """Solve the LP by row generation, for at most `seconds`, and return the best table with its proof.

    During the rounds, each table's guarantee is computed in floating point. Only the final table is checked exactly.
    """
    gap = TOLERANCE if program.paper else program.gap
    deadline = now() + (math.inf if seconds is None else seconds)
    rounds = []
    for number, last in enumerate(generate_rows(program, gap, deadline)):
        rounds.append((last.lp_value, last.worth))
        held = "feasible" if program.paper else "provable"
        progress.update(f"round {number}: LP value {up(last.lp_value, 7)}, {held} {down(last.worth, 7)}")
    progress.phase("Checking the table exactly")
    knots = tuple(Fraction(knot, program.cells) for knot in program.knots.tolist())
    pricing = rounded_table(program.kind.name, last.table, knots)
    refinement = (
        refinement_for(pricing, THOROUGH[program.kind.has_history]) if program.paper else program.cells // pricing.cells
    )
    pricing, proof = with_guarantee(pricing, refinement)
    found = partial(Optimized, pricing=pricing, proof=proof, rounds=rounds)
    if last.lp_value - last.worth > gap + 1e-8 and now() >= deadline:
        return found(lp_value=last.worth, status="stopped")
    status = "feasible" if program.paper and pricing.cells < program.cells else "optimum"
    curve = None if program.kind.steers_play else _hard_curve(program, last)
    return found(lp_value=last.worth if program.paper else last.lp_value, status=status, hard_curve=curve)


def rounded_table(algorithm: str, table: Floats, knots: tuple[Fraction, ...]) -> Pricing:
    whole = np.maximum.accumulate(np.rint(np.clip(table, 0, 1) * DENOMINATOR).astype(np.int64), axis=1)
    pricing = Pricing(
        algorithm=algorithm, table=tuple(map(tuple, whole.tolist())), denominator=DENOMINATOR, knots=knots
    )
    return pricing.for_algorithm(algorithm)


def _hard_curve(program: Program, last: Round) -> list[list[float]]:
    """Return the points of the curve h that makes the family `h-curve` hard for water-filling.

    This follows the paper's appendix B. Let f be the tail sum of the LP's dual values, and c the LP's value. Then the
    curve is defined by h(f(x)) = f(c − x).
    """
    pairs = last.points[:, 0] >= 0
    mass = np.bincount(program.cell[last.points[pairs, 1]], last.duals[pairs], len(program.widths))
    levels = program.knots / program.cells
    f = np.clip(1 - np.concatenate([[0], mass.cumsum()]) / (mass.sum() or 1), 0, 1)
    x = np.append(levels[levels < last.lp_value], last.lp_value)[::-1]
    points = np.column_stack([np.maximum.accumulate(np.interp(x, levels, f)), np.interp(last.lp_value - x, levels, f)])
    return list(points.round(9).tolist())

"""Optimize a table of levels and its payments together.

The inequalities are bilinear in the two tables, so each step solves their linear approximation (the tangent LP) within
a trust region. The grid starts coarse and is doubled in stages. The result is a local optimum.
"""

import math
from collections.abc import Iterator
from itertools import islice

from adversary.common.progress import SILENT, Progress
from adversary.common.rounding import down
from adversary.pricing.guarantees import with_guarantee
from adversary.pricing.optimizer import Optimized, rounded_table
from adversary.pricing.payments import (
    binding,
    exact_knots,
    nearest_divisor,
    paid_their_price,
    spread_knots,
    with_payments,
)
from adversary.pricing.payments_program import PaymentsProgram, Tables
from adversary.pricing.row_generation import NO_POINTS, Round, generate_rows
from adversary.proofs.guarantee import MAX_FINE_CELLS
from algorithms.basics.arrays import Ints
from algorithms.basics.clock import now
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.basics.options import option
from algorithms.prices.pricing import LEVEL_CURVE, LEVEL_SURFACE, linear_pricing

USUAL_GRID = {LEVEL_CURVE.name: 24, LEVEL_SURFACE.name: 16}
LARGEST_GRID = 96  # The LP's rows are dense, so finer tables would take too long.
#: For each cell of the table, the LP has this many fine cells.
FINE_FOR_EACH = {LEVEL_CURVE.name: 20, LEVEL_SURFACE.name: 15}
#: The proof's fine grid has about this many cells in total.
PROOF_CELLS = {LEVEL_CURVE.name: MAX_FINE_CELLS["payments"], LEVEL_SURFACE.name: 1440}
COARSEST = 6  # cells of the first grid
MOST_STEPS = 30  # the limit on the steps on one grid, in case they never converge
ROUNDS_IN_A_STEP = 12  # A tangent LP is only an approximation, so it is not solved to optimality.
GAP = 2e-6  # The optimization stops when a step predicts a smaller gain than this.


def can_move_both(algorithm: str, grid: int | None, refinement: int | None) -> bool:
    if algorithm not in USUAL_GRID:
        return False
    grid = grid or USUAL_GRID[algorithm]
    return grid <= LARGEST_GRID and grid * (refinement or 1) <= MAX_FINE_CELLS["payments"]


def optimize_jointly(
    algorithm: str,
    grid: int | None,
    refinement: int | None,
    seconds: float | None,
    progress: Progress = SILENT,
    equal_waits: bool = False,
) -> Optimized:
    """Optimize a table and its payments, starting from the linear table in which each seller earns its price."""
    if algorithm not in USUAL_GRID:
        raise InputError(f"{option('payments')} is for {' and '.join(USUAL_GRID)}.")
    grid, step = USUAL_GRID[algorithm] if grid is None else grid, FINE_FOR_EACH[algorithm]
    if min(grid, 1 if refinement is None else refinement) < 1:
        raise InputError("a grid and a refinement must be at least 1.")
    require_at_most(grid, LARGEST_GRID, "grid cells with payments")
    refinement = refinement or step * max(PROOF_CELLS[algorithm] // (grid * step), 1)
    require_at_most(grid * refinement, MAX_FINE_CELLS["payments"], "fine cells with payments")
    cells, deadline = grid * nearest_divisor(refinement, step), now() + (seconds or math.inf)

    linear = linear_pricing(algorithm)
    tables, known, rounds = paid_their_price(linear.values, linear.points, equal_waits), NO_POINTS, []
    for count in _doubling(grid):
        knots = spread_knots(tables, count, cells)
        start = PaymentsProgram(tables.on_knots(knots, knots), cells, radius=1).nearest_allowed()
        steps = _climb(start, cells, known, deadline)
        for tables, solved in steps:  # noqa: B007 - the last ones are kept
            rounds.append((solved.lp_value, solved.worth))
            progress.update(f"{count} cells, step {len(rounds)}: {down(solved.worth, 7)} on the LP's grid")
        known = binding(solved)
        if now() >= deadline:
            break
    progress.phase("Checking the tables exactly")
    pricing = with_payments(rounded_table(algorithm, tables.levels, exact_knots(tables.knots, cells)), tables, cells)
    status = "stopped" if now() >= deadline else "local"
    pricing, proof = with_guarantee(pricing, grid * refinement // pricing.cells)
    return Optimized(pricing=pricing, proof=proof, lp_value=solved.worth, status=status, rounds=rounds)


def _doubling(grid: int) -> list[int]:
    """Return the numbers of cells of the successively finer grids, the last of which is `grid`.

    Each number divides the next, so the knots lie on the proof's grid even if the optimizer stops early.
    """
    coarser = [count for count in range(COARSEST, grid // 2 + 1) if grid % count == 0]
    return [*_doubling(coarser[-1]), grid] if coarser else [grid]


def _climb(tables: Tables, cells: int, known: Ints, deadline: float) -> Iterator[tuple[Tables, Round]]:
    """Yield the tables and the LP's result after each step of the optimization on one grid.

    The first step optimizes only the payments. The later steps change the table of levels too.
    """
    program = PaymentsProgram(tables, cells)
    *_, solved = generate_rows(program, 5 * GAP, deadline, known)
    yield (tables := program.tables(solved.table)), solved
    radius, known = 0.5 / len(tables.knots), binding(solved)
    for _ in range(MOST_STEPS):
        if now() >= deadline:
            return
        program, before = PaymentsProgram(tables, cells, radius), solved.worth
        for number, solved in enumerate(islice(generate_rows(program, GAP / 2, deadline, known), ROUNDS_IN_A_STEP)):
            if number and solved.worth - before > 0.6 * (solved.lp_value - before):
                break
        yield (tables := program.tables(solved.table)), solved
        if solved.lp_value - solved.worth < GAP:
            return
        known = solved.points
        if solved.worth - before < 0.3 * (solved.lp_value - before):
            radius /= 2
        elif number <= 4:
            radius *= 1.5

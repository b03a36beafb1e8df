"""A pricing table: the level h(τ, θ) at which a vertex with history τ costs θ."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from math import inf, isqrt

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.limits import MAX_GRID, MAX_HISTORY_GRID, require_at_most
from algorithms.basics.scope import ANY_WEIGHTS_EQUAL_WAITS, EQUAL_WAITS, ONE_SIDED, Scope


@dataclass(frozen=True, kw_only=True)
class TableKind:
    """A form of pricing table. In files it has the name of the algorithm that it was designed for."""

    name: str
    #: Whether it gives the level at each price, and so decides the play. If not, it gives the price of each level,
    #: which only shares out the duals.
    steers_play: bool
    #: Whether it has a row for each history τ, which is a vertex's price just after it arrived.
    has_history: bool = False
    #: Whether its algorithm uses the weights. Such a table has no payments, and no sweep is solved for it.
    uses_weights: bool = False

    @property
    def takes_payments(self) -> bool:
        return self.steers_play and not self.uses_weights

    @property
    def most_cells(self) -> int:
        return MAX_HISTORY_GRID if self.has_history else MAX_GRID


PRICE_CURVE = TableKind(name="water-filling", steers_play=False)
LEVEL_CURVE = TableKind(name="eager", steers_play=True)
LEVEL_SURFACE = TableKind(name="history", steers_play=True, has_history=True)
#: The level at each price, where prices run from 0 to the heaviest weight.
WEIGHTED_CURVE = TableKind(name="weighted-water-filling", steers_play=True, uses_weights=True)
#: A table with one entry: the fraction of its capacity that each vertex uses for bids.
BUDGET = TableKind(name="auction", steers_play=True, uses_weights=True)
PAPERS_KINDS = {kind.name: kind for kind in (PRICE_CURVE, LEVEL_CURVE, LEVEL_SURFACE)}
TABLE_KINDS = PAPERS_KINDS | {kind.name: kind for kind in (WEIGHTED_CURVE, BUDGET)}
USUAL_STEPS = 240  # the number of steps in a step function that approximates a continuous function
RISER = 1e-12  # the width that a step takes to rise, where a table must be linear between its points
LEAST_BUDGET = Fraction(1, 100)  # so that exp(1 / budget) is far from overflowing


def table_kind(name: str) -> TableKind:
    if name not in TABLE_KINDS:
        raise unknown_name("priced algorithm", name, TABLE_KINDS)
    return TABLE_KINDS[name]


def even_knots(cells: int) -> tuple[Fraction, ...]:
    return tuple(Fraction(i, cells) for i in range(cells + 1))


@dataclass(frozen=True)
class Payments:
    """The table P(τ, s) of what a seller with history τ earns for each unit that it sells at the price s.

    There is one row for each τ. Payments do not change the play. They only divide each match between the duals, and so
    decide how good a proof is.

    If the pricing is a step function for water-filling, the table has another meaning. It then gives the total that a
    seller has earned at each level, with one row for each number of sales.
    """

    table: tuple[tuple[int, ...], ...]
    knots: tuple[Fraction, ...]


@dataclass(frozen=True)
class Pricing:
    """A pricing table, whose entries are integers over `denominator` at the `knots` and which is linear in between.

    `algorithm` names the table's kind, and the algorithm that its guarantee is about. A `guarantee` is only a claim
    until the checker has accepted it at `refinement`, and applies only to the instances in `scope`. Without `payments`,
    which have the same denominator, a seller is paid its price.

    A table for water-filling may be a step function, with one entry for each cell. The budget of auction is stored as a
    step function with one cell.
    """

    algorithm: str
    table: tuple[tuple[int, ...], ...]
    denominator: int
    knots: tuple[Fraction, ...]
    guarantee: Fraction | None = None
    refinement: int | None = None
    name: str = field(default="table", compare=False)
    payments: Payments | None = None
    scope: Scope = Scope()  # noqa: RUF009 - it is frozen

    @property
    def equal_waits(self) -> bool:
        return EQUAL_WAITS in self.scope.kinds

    @property
    def has_steps(self) -> bool:
        return len(self.table[0]) == self.cells

    @property
    def is_checked_at_corners(self) -> bool:
        """Whether the proof of its guarantee needs only a finite set of points, and therefore no fine grid."""
        return self.has_steps or self.kind.uses_weights

    @property
    def kind(self) -> TableKind:
        return table_kind(self.algorithm)

    @property
    def cells(self) -> int:
        return len(self.knots) - 1

    @property
    def ignores_history(self) -> bool:
        return len(set(self.table)) == 1

    @cached_property
    def values(self) -> Floats:
        values = np.array([[entry / self.denominator for entry in row] for row in self.table])
        return values.repeat(2, axis=1) if self.has_steps else values

    @cached_property
    def points(self) -> Floats:
        points = np.array(self.knots, np.float64)
        if self.has_steps:
            points = points.repeat(2)[1:-1]
            points[2::2] += RISER
        return points

    def plays_as(self, other: Pricing) -> bool:
        """Return whether the two pricings have the same knots and values, whatever their names and guarantees."""
        return self.knots == other.knots and np.array_equal(self.values, other.values)

    def under(self, asked: Scope) -> Pricing:
        """Return the same table, prepared for a proof on the instances of the scope `asked`.

        The result keeps its guarantee only if that guarantee covers those instances. Its scope keeps only the
        restrictions that a proof for this kind of table can use.
        """
        if self.kind == BUDGET:
            usable = ANY_WEIGHTS_EQUAL_WAITS
        else:
            helpful = EQUAL_WAITS if self.kind.takes_payments else ONE_SIDED
            usable = Scope(
                kinds=(helpful,) * (helpful in asked.kinds),
                max_degree=inf if self.kind.steers_play else asked.max_degree,
                max_weight=asked.max_weight if self.kind.uses_weights and asked.max_weight < inf else 1,
            )
        if self.kind == PRICE_CURVE and usable != Scope() and not self.has_steps:
            return replace(self._as_steps(), scope=usable)
        if self.scope.covers(usable):
            return replace(self, scope=usable)
        return replace(self, scope=usable, guarantee=None, refinement=None, payments=None)

    def _as_steps(self) -> Pricing:
        """Return the step function that has this table's value in the middle of each of its cells."""
        middles = np.interp((np.arange(USUAL_STEPS) + 0.5) / USUAL_STEPS, self.points, self.values[0])
        table = (tuple(round(value * 10**9) for value in middles.tolist()),)
        return Pricing(self.algorithm, table, 10**9, even_knots(USUAL_STEPS), name=self.name)

    def stretched(self, factor: float) -> Pricing:
        """Return the table whose prices are `factor` times as high. The result has no guarantee."""
        knots = tuple(knot * Fraction(str(factor)) for knot in self.knots)
        return replace(self, knots=knots, guarantee=None, refinement=None, scope=Scope())

    def for_algorithm(self, algorithm: str) -> Pricing:
        """Check this pricing, and return it in the form that `algorithm` takes.

        A table for eager is turned into a table for history by repeating its row for every history.
        """
        if self.kind == LEVEL_CURVE and table_kind(algorithm).has_history:
            require_at_most(self.cells, MAX_HISTORY_GRID, "grid cells in a table that history takes from eager")
            lifted = replace(self, algorithm=algorithm, table=self.table * len(self.knots))
            # The paper proves eager and history differently, so the guarantee does not carry over.
            if not self.payments:
                lifted = replace(lifted, guarantee=None, refinement=None)
            return lifted.for_algorithm(algorithm)
        if self.algorithm != algorithm:
            raise InputError(f"{self.name} is a pricing for {self.algorithm}, not for {algorithm}.")
        if fault := self._first_fault():
            raise InputError(f"{self.name}: {fault}.")
        return self

    def _first_fault(self) -> str | None:
        if self.kind == BUDGET and not LEAST_BUDGET <= Fraction(self.table[0][0], self.denominator) < 1:
            return f"the budget must be at least {float(LEAST_BUDGET):g} and less than 1"
        if self.kind == WEIGHTED_CURVE and self.table[0][0]:
            return "the table must start at 0"
        may_be_flat = not self.kind.takes_payments
        for i, row in enumerate(self.table):
            place = f"row {i + 1} of the table" if len(self.table) > 1 else "the table"
            for j, (left, right) in enumerate(pairwise(row)):
                if right < left or (right == left and not may_be_flat):
                    return f"{place} does not rise from entry {j + 1} to entry {j + 2} ({left}, {right})"
            if may_be_flat and (row[0] < 0 or row[-1] > self.denominator):
                return f"{place} must stay between 0 and the denominator, {self.denominator}"
            if not may_be_flat and (row[0], row[-1]) != (0, self.denominator):
                return f"{place} must run from 0 to the denominator, {self.denominator}"
        for i, (row, after) in enumerate(pairwise(self.table)):
            if not 2 * row[i] < row[i + 1] + after[i] < 2 * after[i + 1]:
                return f"the diagonal does not rise from τ = {self.knots[i]} to τ = {self.knots[i + 1]}"
        return None


def linear_pricing(algorithm: str) -> Pricing:
    """Return the pricing in which the price of a vertex equals its level."""
    rows = 2 if table_kind(algorithm).has_history else 1
    return Pricing(algorithm=algorithm, table=((0, 1),) * rows, denominator=1, knots=even_knots(1), name="linear")


def budget_pricing(budget: Fraction, name: str) -> Pricing:
    return Pricing(BUDGET.name, ((budget.numerator,),), budget.denominator, even_knots(1), name=name)


def tight_water_filling_pricing() -> Pricing:
    """Return the paper's pricing for water-filling, g(x) = 1 − (1 − x)/√2, to fifteen decimal places."""
    one = 10**15
    table = ((one - isqrt(one * one // 2), one),)
    return Pricing(
        algorithm=PRICE_CURVE.name,
        table=table,
        denominator=one,
        knots=even_knots(1),
        guarantee=Fraction("0.585786"),
        refinement=2000,
        name="optimized",
    )

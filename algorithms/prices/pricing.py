"""A pricing table: the level h(τ, θ) at which a vertex with history τ costs θ."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from math import isqrt

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.limits import MAX_GRID, MAX_HISTORY_GRID, require_at_most


@dataclass(frozen=True, kw_only=True)
class TableKind:
    """A form of pricing table. Files call it by the algorithm for which the paper made it."""

    name: str
    #: Whether it gives the level at each price, and so decides the play. If not, it gives the price of each level,
    #: which only shares out the duals.
    steers_play: bool
    #: Whether it has a row for each history τ, which is a vertex's price just after it arrived.
    has_history: bool

    @property
    def most_cells(self) -> int:
        return MAX_HISTORY_GRID if self.has_history else MAX_GRID


PRICE_CURVE = TableKind(name="water-filling", steers_play=False, has_history=False)
LEVEL_CURVE = TableKind(name="eager", steers_play=True, has_history=False)
LEVEL_SURFACE = TableKind(name="history", steers_play=True, has_history=True)
TABLE_KINDS = {kind.name: kind for kind in (PRICE_CURVE, LEVEL_CURVE, LEVEL_SURFACE)}


def table_kind(name: str) -> TableKind:
    if name not in TABLE_KINDS:
        raise unknown_name("priced algorithm", name, TABLE_KINDS)
    return TABLE_KINDS[name]


def even_knots(cells: int) -> tuple[Fraction, ...]:
    return tuple(Fraction(i, cells) for i in range(cells + 1))


@dataclass(frozen=True)
class Payments:
    """P(τ, s), by rows of τ: what a seller with history τ earns for each unit that it sells at the price s.

    They change no play. They only share out the duals, and so decide how good a proof is.
    """

    table: tuple[tuple[int, ...], ...]
    knots: tuple[Fraction, ...]


@dataclass(frozen=True)
class Pricing:
    """Whole numbers over `denominator` at the `knots`, linear in between.

    `algorithm` names the table's kind, and the algorithm that its guarantee is about.
    A `guarantee` is only a claim until the checker has accepted it at `refinement`.
    Without `payments`, which are over the same denominator, a seller is paid its price.
    With `equal_waits`, the guarantee is only for instances in which all wait equally long.
    """

    algorithm: str
    table: tuple[tuple[int, ...], ...]
    denominator: int
    knots: tuple[Fraction, ...]
    guarantee: Fraction | None = None
    refinement: int | None = None
    name: str = field(default="table", compare=False)
    payments: Payments | None = None
    equal_waits: bool = False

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
        return np.array([[entry / self.denominator for entry in row] for row in self.table])

    @cached_property
    def points(self) -> Floats:
        return np.array(self.knots, np.float64)

    def plays_as(self, other: Pricing) -> bool:
        """Whether the tables are the same, whatever each is called and claims."""
        return self.knots == other.knots and np.array_equal(self.values, other.values)

    def for_waits(self, equal: bool) -> Pricing:
        """The same table, to be proved for equal waits or for any. It keeps its claim only if that covers them."""
        if self.equal_waits and not equal:
            return replace(self, equal_waits=False, guarantee=None, refinement=None, payments=None)
        return replace(self, equal_waits=equal and self.kind.steers_play)

    def for_algorithm(self, algorithm: str) -> Pricing:
        """This pricing, checked, in the form that `algorithm` takes. A curve of levels serves for every history."""
        if self.kind == LEVEL_CURVE and table_kind(algorithm).has_history:
            require_at_most(self.cells, MAX_HISTORY_GRID, "grid cells in a table that history takes from eager")
            lifted = replace(self, algorithm=algorithm, table=self.table * len(self.knots))
            if not self.payments:  # the paper has another proof for each of the two
                lifted = replace(lifted, guarantee=None, refinement=None)
            return lifted.for_algorithm(algorithm)
        if self.algorithm != algorithm:
            raise InputError(f"{self.name} is a pricing for {self.algorithm}, not for {algorithm}.")
        if fault := self._first_fault():
            raise InputError(f"{self.name}: {fault}.")
        return self

    def _first_fault(self) -> str | None:
        is_price = not self.kind.steers_play
        for i, row in enumerate(self.table):
            place = f"row {i + 1} of the table" if len(self.table) > 1 else "the table"
            for j, (left, right) in enumerate(pairwise(row)):
                if right < left or (right == left and not is_price):
                    return f"{place} does not rise from entry {j + 1} to entry {j + 2} ({left}, {right})"
            if is_price and (row[0] < 0 or row[-1] > self.denominator):
                return f"{place} must stay between 0 and the denominator, {self.denominator}"
            if not is_price and (row[0], row[-1]) != (0, self.denominator):
                return f"{place} must run from 0 to the denominator, {self.denominator}"
        for i, (row, after) in enumerate(pairwise(self.table)):
            if not 2 * row[i] < row[i + 1] + after[i] < 2 * after[i + 1]:
                return f"the diagonal does not rise from τ = {self.knots[i]} to τ = {self.knots[i + 1]}"
        return None


def linear_pricing(algorithm: str) -> Pricing:
    """The price of a vertex is its level."""
    rows = 2 if table_kind(algorithm).has_history else 1
    return Pricing(algorithm=algorithm, table=((0, 1),) * rows, denominator=1, knots=even_knots(1), name="linear")


def tight_water_filling_pricing() -> Pricing:
    """The paper's g(x) = 1 − (1 − x)/√2, to fifteen places."""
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

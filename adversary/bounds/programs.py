"""The two linear programs of a blueprint, in floating point: the cheapest valid prices, and a largest matching."""

import math
from fractions import Fraction

import numpy as np

from adversary.common.solver import LinearProgram
from algorithms.basics.arrays import Floats
from search_spaces.blueprints.unfolding import Unfolding


class RowList:
    """The rows of an LP with non-negative variables, which are added one at a time."""

    def __init__(self) -> None:
        self.offsets = [0]
        self.lower: list[float] = []
        self.upper: list[float] = []
        self.columns: list[int] = []
        self.coefficients: list[float] = []

    def add(self, terms: dict[int, float], lower: float, upper: float = math.inf) -> None:
        self.columns += terms
        self.coefficients += terms.values()
        self.offsets.append(len(self.columns))
        self.lower.append(lower)
        self.upper.append(upper)

    def solve(self, cost: list[float], upper: float) -> tuple[float, Floats]:
        # Presolve costs more than it saves on the small LPs of a search.
        lp = LinearProgram(cost, 0, upper, presolve="on" if len(cost) > 500 else "off")
        lp.add_rows((self.offsets, self.columns, self.coefficients), self.lower, self.upper)
        solution = lp.solve()
        return solution.value, solution.point


def masses(tree: Unfolding) -> list[float]:
    """Return each group's expected size: its size times the share of the copies in which it occurs."""
    return [float(size) * float(share) for size, share in zip(tree.sizes, tree.shares, strict=True)]


def unit_of(tree: Unfolding) -> Fraction:
    """Return the power of ten in which sizes are solved and rounded, so that a bound does not depend on their unit."""
    largest = max(tree.sizes, default=0)
    return Fraction(10) ** math.floor(math.log10(largest)) if largest else Fraction(1)


def cheapest_prices(tree: Unfolding) -> tuple[float, Floats]:
    """Return the lowest expected cost of a stage over all valid prices, and the price of each group that attains it."""
    mass = masses(tree)
    # A kept group shares the variable of its stock.
    variable, count = [0] * len(mass), 0
    for group in range(len(mass)):
        if group in tree.kept:
            variable[group] = variable[tree.stock[tree.kept[group]]]
        else:
            variable[group], count = count, count + 1
    cost, rows = [0.0] * count, RowList()
    scale = len(tree.contacts) / (sum(mass[group] for group in tree.contacts) or 1)  # keeps costs near 1
    for group, neighbours in tree.contacts.items():
        cost[variable[group]] = mass[group] * scale
        for other in neighbours:
            rows.add({variable[group]: 1, variable[other]: 1}, 1)
    for group, parts in tree.parts.items():
        terms = {variable[group]: -1.0}
        for part in parts:
            terms[variable[part]] = terms.get(variable[part], 0) + mass[part] / mass[group]
        rows.add(terms, 0, 0)
    value, prices = rows.solve(cost, 1)
    return (value / scale if scale else 0.0), prices[variable]


def largest_matching(tree: Unfolding, path: str) -> dict[str, Floats]:
    """Return a largest matching on one path through the forks, as amounts for the pairs of groups that each step joins.

    The result is keyed by the step's position. No group is matched by more than the size that departs from it.
    """
    on_path = tree.on_path(path)
    joins = {place: pairs for place, pairs in tree.joins.items() if on_path[pairs[0][0]]}
    pairs = [pair for listed in joins.values() for pair in listed]
    # After the variables for the joined pairs, each group has a variable for its unused size, which is available to the
    # group that it was split from.
    spare = {group: len(pairs) + k for k, group in enumerate(np.flatnonzero(on_path).tolist())}
    balance = {group: {variable: 1.0} for group, variable in spare.items()}
    for variable, pair in enumerate(pairs):
        for group in pair:
            balance[group][variable] = 1.0
    rows, unit = RowList(), unit_of(tree)
    for group, terms in balance.items():
        size = float(tree.sizes[group] / unit) if group in tree.contacts else 0.0
        rows.add(terms | {spare[part]: -1.0 for part in tree.parts.get(group, ()) if on_path[part]}, size, size)
    _, amounts = rows.solve([-1.0] * len(pairs) + [0.0] * len(spare), math.inf)
    ends = np.cumsum([len(listed) for listed in joins.values()], dtype=np.int64)
    return dict(zip(joins, np.split(amounts * float(unit), ends), strict=False))

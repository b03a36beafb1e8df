"""Blueprints that beat the paper's: the algorithm learns late where a class's partners were.

Each stock meets its own triangle. The survivors, of size 1 in all, leave in classes C1, C2, …. Just
before class i leaves, pools arrive: Pij is joined to the classes from i to j. After each of the first few
classes the stage forks, and the branches bring different pools. At the end of a path each class's partners
are dropped from its pools, and what remains is kept.

Pools are sized to hold their drops, and the stocks are defined as what is kept. So any parameters give a
blueprint that balances and has a perfect matching.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from search_spaces.blueprints.lockstep import apportion
from search_spaces.blueprints.steps import Blueprint, Step, Steps, decimal
from search_spaces.families.fork_shape import Branch, ForkShape, Pool
from search_spaces.family import ResizableFamily
from search_spaces.parameters import Choice, Parameter, Values, Vector

UNIT = 10**6  # sizes are integer multiples of 1/UNIT until they are written


class ForkedStages(ResizableFamily):
    """Stages whose survivors leave in classes, with forks between them. Harder than the paper's instance."""

    name = "forked-stages"
    parameters = (
        Choice("classes", (1, 2, 3, 4, 5), 2, searched=(2, 3)),
        Choice("forks", (0, 1, 2, 3, 4), 1, searched=(1, 2)),
        Choice("pools", ("ends", "runs"), "runs"),
        Choice("stocks", (1, 2, 3, 4), 1, searched=(1, 2, 3)),
    )
    trials = 24
    evaluations = 200

    def parameters_for(self, choices: Values) -> tuple[Parameter, ...]:
        shape = ForkShape(choices)
        return (
            Vector("survivors", 1e-4, 1, 0.5, shape.stocks * shape.classes),
            Vector("shares", 0.01, 1, 0.5, len(shape.paths)),
            Vector("partners", 0, 1, 0.5, len(shape.slots)),
            Vector("kept", 0, 3, 0.5, len(shape.holdings) * shape.stocks),
        )

    def blueprint(self, values: Values) -> Blueprint:
        return _Design(values).blueprint()

    def values_for(self, resized: Blueprint, values: Values) -> Values:
        shape, ends = ForkShape(values), dict(_ends(resized.steps, (), Fraction(1), {}))
        sizes = ends[shape.paths[0]].sizes
        stocks = [f"S{number}" for number in range(1, shape.stocks + 1)]
        survivors = [[float(sizes.get(f"C{c + 1}{stock}", 0)) for c in range(shape.classes)] for stock in stocks]
        total, needs = sum(map(sum, survivors)), [sum(column) for column in zip(*survivors, strict=True)]
        partners = {path: _partners(shape, path, needs, end.sizes) for path, end in ends.items()}
        kept = [
            float(ends[path].sizes.get(f"{pool.name} as {stock}", 0))
            for path, pool in shape.holdings
            for stock in stocks
        ]
        return values | {
            "survivors": [max(size / total, 1e-4) for row in survivors for size in row],
            "shares": [max(float(ends[path].share), 0.01) for path in shape.paths],
            "partners": [min(partners[path][pool, c] / total, 1.0) for path, pool, c in shape.slots],
            "kept": [min(size / total, 3.0) for size in kept],
        }


class _End(NamedTuple):
    """The share of a path, and the sizes on it.

    The keys are group names, and names like "P12 dropped" or "P12 as S1".
    """

    share: Fraction
    sizes: dict[str, Fraction]


def _ends(
    steps: list[Step], branch: Branch, share: Fraction, sizes: dict[str, Fraction]
) -> Iterator[tuple[Branch, _End]]:
    sizes = dict(sizes)
    for step in steps:
        sizes |= step.get("into", {})
        if "arrive" in step:
            sizes[step["arrive"]] = step["size"]
        elif "drop" in step:
            sizes[f"{step['drop']} dropped"] = step["size"]
            sizes[step["drop"]] -= step["size"]
        elif "keep" in step:
            sizes[f"{step['keep'].partition('S')[0]} as {step['as']}"] = sizes[step["keep"]]
        elif "fork" in step:
            for way, taken in enumerate(step["fork"]):
                yield from _ends(taken["steps"], (*branch, way), share * taken["share"], sizes)
            return
    yield branch, _End(share, sizes)


def _partners(
    shape: ForkShape, path: Branch, needs: list[float], sizes: dict[str, Fraction]
) -> dict[tuple[Pool, int], float]:
    """Return how many partners each class takes from each pool on this path.

    A class takes its partners first from the pools that later classes cannot use.
    """
    left = {pool: float(sizes.get(f"{pool.name} dropped", 0)) for pool in shape.pools if pool.exists_on(path)}
    taken = {}
    for c, need in enumerate(needs):
        for pool in sorted((pool for pool in left if pool.first <= c <= pool.last), key=lambda pool: pool.last):
            taken[pool, c] = min(need, left[pool])
            need, left[pool] = need - taken[pool, c], left[pool] - taken[pool, c]
    return taken


def _rows(numbers: list[float] | list[int], length: int) -> list[list]:
    return [numbers[start : start + length] for start in range(0, len(numbers), length)]


def _size(units: int) -> Fraction:
    return Fraction(units, UNIT)


class _Design:
    """The exact sizes and shares of a `forked-stages` blueprint, computed from the family's parameters."""

    def __init__(self, values: Values) -> None:
        self.values, self.shape = values, ForkShape(values)
        self.survivors = _rows(apportion(UNIT, values["survivors"]), self.shape.classes)  # by stock and class
        self.shares = self._shares()
        self.drops = self._drops()
        self.kept = self._kept()
        # The widest pool brings whatever a stock lacks to supply its survivors.
        widest = Pool(0, self.shape.classes - 1, ())
        for number, size in enumerate(self._stock()):
            lacking = max(math.ceil(sum(self.survivors[number]) + 1 - size * UNIT), 0)
            for path in self.shape.paths:
                self.kept[path, widest][number] += lacking

    def _shares(self) -> dict[Branch, Fraction]:
        def weight(branch: Branch) -> float:
            pairs = zip(self.shape.paths, self.values["shares"], strict=True)
            return sum(share for path, share in pairs if path[: len(branch)] == branch)

        shares: dict[Branch, Fraction] = {(): Fraction(1)}
        for c, branch in self.shape.moments:
            if c < self.shape.forks:
                shares[*branch, 0] = shares[branch] * decimal(weight((*branch, 0)) / weight(branch), 5)
                shares[*branch, 1] = shares[branch] - shares[*branch, 0]
        return shares

    def _drops(self) -> dict[tuple[Branch, Pool], int]:
        offers: dict[tuple[Branch, int], dict[Pool, float]] = defaultdict(dict)
        for (path, pool, c), weight in zip(self.shape.slots, self.values["partners"], strict=True):
            offers[path, c][pool] = weight
        drops = dict.fromkeys(self.shape.holdings, 0)
        for (path, c), weights in offers.items():
            amounts = apportion(sum(row[c] for row in self.survivors), list(weights.values()))
            for pool, amount in zip(weights, amounts, strict=True):
                drops[path, pool] += amount
        return drops

    def _kept(self) -> dict[tuple[Branch, Pool], list[int]]:
        """Return how much of each pool each path keeps for each stock.

        A pool is as large as the most that a path needs.
        """
        wanted = dict(zip(self.shape.holdings, _rows(self.values["kept"], self.shape.stocks), strict=True))
        sizes = dict.fromkeys(self.shape.pools, 0)
        for (path, pool), amounts in wanted.items():
            sizes[pool] = max(sizes[pool], self.drops[path, pool] + round(UNIT * sum(amounts)))
        return {key: apportion(sizes[key[1]] - self.drops[key], amounts) for key, amounts in wanted.items()}

    def _stock(self) -> list[Fraction]:
        return [
            sum((self.shares[path] * _size(parts[number]) for (path, _), parts in self.kept.items()), Fraction(0))
            for number in range(self.shape.stocks)
        ]

    def blueprint(self) -> Blueprint:
        stock = {f"S{number}": size for number, size in enumerate(self._stock(), 1)}
        steps = Steps()
        members: list[list[str]] = [[] for _ in range(self.shape.classes)]
        for (name, size), survivors in zip(stock.items(), self.survivors, strict=True):
            visitors = size - _size(sum(survivors))
            # Batches are divided so that the triangles together lose least. Portions are in sixteenths, so that a
            # search that doubles its 16 batches doubles those of every triangle.
            portion = math.ceil(16 * math.sqrt(visitors / (sum(stock.values()) - 1))) / 16
            steps.triangle(name, visitors, math.ceil(self.values["batches"] * portion))
            parts = {c: f"C{c + 1}{name}" for c, units in enumerate(survivors) if units}
            steps.split(name, {part: _size(survivors[c]) for c, part in parts.items()})
            for c, part in parts.items():
                members[c].append(part)
        return Blueprint(self._leave(steps, members, 0, ()), stock)

    def _leave(self, steps: Steps, members: list[list[str]], c: int, branch: Branch) -> Steps:
        """Add the steps in which class c and all later classes leave on this branch, and return the steps."""
        if c == self.shape.classes:
            return self._hand_on(steps, branch)
        path = (*branch, *[0] * (self.shape.forks - len(branch)))
        for pool in self.shape.pools:
            if (pool.first, pool.branch) == (c, branch) and (
                size := self.drops[path, pool] + sum(self.kept[path, pool])
            ):
                steps.arrive(pool.name, _size(size), [g for groups in members[c : pool.last + 1] for g in groups])
        for group in members[c]:
            steps.depart(group)
        if c >= self.shape.forks:
            return self._leave(steps, members, c + 1, branch)
        ways = [(*branch, 0), (*branch, 1)]
        return steps.fork(
            *((self.shares[way] / self.shares[branch], self._leave(Steps(), members, c + 1, way)) for way in ways)
        )

    def _hand_on(self, steps: Steps, path: Branch) -> Steps:
        for pool in filter(lambda pool: pool.exists_on(path), self.shape.pools):
            if self.drops[path, pool]:
                steps.drop(pool.name, _size(self.drops[path, pool]))
            parts = {f"S{number}": _size(units) for number, units in enumerate(self.kept[path, pool], 1) if units}
            if len(parts) > 1:
                steps.split(pool.name, {pool.name + stock: size for stock, size in parts.items()})
            for stock in parts:
                steps.keep(pool.name + stock if len(parts) > 1 else pool.name, stock)
        return steps

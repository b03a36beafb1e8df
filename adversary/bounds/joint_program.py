"""Express a blueprint's bound as one optimization problem in its sizes, shares, prices and matchings together.

As a function of the sizes alone, the bound is not smooth, and a local search gets stuck. In all the variables together,
it is a sparse polynomial program.
"""

import math
from collections.abc import Iterable

import numpy as np
import scipy  # it loads scipy.sparse on first use, which keeps that out of the start of every search

from algorithms.basics.arrays import Floats
from search_spaces.blueprints.unfolding import Unfolding

#: A coefficient, and up to three variables to multiply it by.
Term = tuple[float, ...]
ONE = 0  # the variable that is always 1
COST, OPTIMUM, LEAVING = range(3)


class JointProgram:
    """The polynomial program for a blueprint's bound, stored as rows that are sums of products of variables.

    The first three rows are the cost of a stage, its optimum, and the total size that departs in it. The remaining rows
    are constraints.
    """

    def __init__(self, tree: Unfolding) -> None:
        self.tree, self.variables = tree, 1
        self.sizes, self.prices = self._new(len(tree.sizes)), self._new(len(tree.sizes))
        #: The share of all copies that reaches each branch.
        self.shares = dict(zip(tree.moves, self._new(len(tree.moves)), strict=True))
        self._rows: list[list[Term]] = [[], [], []]
        self._limits = [(-math.inf, math.inf)] * 3
        self._add_sizes()
        self._add_matchings()
        self.first_price_row = len(self._rows)
        self._add_prices()
        self.lower, self.upper = np.array(self._limits).T
        terms = [(row, *term, ONE, ONE)[:5] for row, listed in enumerate(self._rows) for term in listed]
        table = np.array(terms).T
        self._row, self._coefficient, self._factors = table[0].astype(int), table[1], table[2:].astype(int)

    def values(self, point: Floats) -> Floats:
        products = self._coefficient * point[self._factors].prod(axis=0)
        return np.bincount(self._row, products, len(self.lower)).astype(np.float64)

    def slopes(self, point: Floats) -> "scipy.sparse.csr_array":
        a, b, c = point[self._factors]
        entries = np.tile(self._coefficient, 3) * np.concatenate([b * c, a * c, a * b]) * (self._factors.ravel() != ONE)
        matrix = scipy.sparse.csr_array(
            (entries, (np.tile(self._row, 3), self._factors.ravel())), (len(self.lower), len(point))
        )
        matrix.eliminate_zeros()
        return matrix

    def _new(self, count: int) -> range:
        self.variables += count
        return range(self.variables - count, self.variables)

    def _require(self, terms: Iterable[Term], lower: float = 0, upper: float = 0) -> None:
        self._rows.append(list(terms))
        self._limits.append((lower, upper))

    def _share(self, group: int) -> int:
        return self.shares[self.tree.branches[group]]

    def _add_sizes(self) -> None:
        tree, size = self.tree, self.sizes
        for equation in size_equations(tree):
            self._require((coefficient, size[group]) for group, coefficient in equation.items())
        for branch, ways in tree.forks.items():
            self._require([(-1, self.shares[branch]), *((1, self.shares[way]) for way in ways)])
        for name, stock in tree.stock.items():
            kept = [(1, self._share(group), size[group]) for group, kept_as in tree.kept.items() if kept_as == name]
            self._require([(-1, size[stock]), *kept])
        self._rows[LEAVING] = [(1, self._share(group), size[group]) for group in tree.contacts]

    def _add_matchings(self) -> None:
        """Add the variables and constraints for a matching on each path through the forks.

        As in `largest_matching`, the capacity that a part does not use is available to the group that it was split
        from.
        """
        tree = self.tree
        for path in tree.paths:
            groups = np.flatnonzero(tree.on_path(path)).tolist()
            spare = dict(zip(groups, self._new(len(groups)), strict=True))
            used: dict[int, list[Term]] = {group: [(1, spare[group])] for group in groups}
            pairs = [pair for listed in tree.joins.values() for pair in listed if pair[0] in spare]
            for amount, pair in zip(self._new(len(pairs)), pairs, strict=True):
                self._rows[OPTIMUM].append((1, self.shares[path], amount))
                for group in pair:
                    used[group].append((1, amount))
            for group in groups:
                offered = [spare[part] for part in tree.parts.get(group, ()) if part in spare]
                offered += [self.sizes[group]] if group in tree.contacts else []
                self._require([*used[group], *((-1, variable) for variable in offered)])

    def _add_prices(self) -> None:
        tree, size, price = self.tree, self.sizes, self.prices
        for group, parts in tree.parts.items():
            weight = self._share if is_forked(tree, group) else size.__getitem__
            self._require(
                [(-1, weight(group), price[group]), *((1, weight(p), price[p]) for p in parts)], upper=math.inf
            )
        for group, name in tree.kept.items():
            self._require([(1, price[tree.stock[name]]), (-1, price[group])])
        visitors = {group for batches in tree.triangles for group in batches}
        for group, neighbours in tree.contacts.items():
            self._rows[COST].append((1, self._share(group), size[group], price[group]))
            for other in neighbours:
                # A visitor's constraint uses the mean of its neighbour's prices before and after the drop that follows
                # it. With this mean, a few batches approximate many.
                met = [other, tree.parts[other][-1]] if group in visitors else [other]
                self._require([(1, price[group]), *((1 / len(met), price[each]) for each in met)], 1, math.inf)


def is_forked(tree: Unfolding, group: int) -> bool:
    return tree.branches[tree.parts[group][0]] != tree.branches[group]


def size_equations(tree: Unfolding) -> list[dict[int, int]]:
    """Return the linear equations that the groups' sizes must satisfy for any shares of the branches.

    Each equation maps groups to coefficients, and the sum of size × coefficient must be 0.
    """
    equations = []
    for group, parts in tree.parts.items():
        if is_forked(tree, group):
            equations += [{group: 1, part: -1} for part in parts]
        else:
            equations.append({group: 1} | dict.fromkeys(parts, -1))
    for batches in tree.triangles:
        dropped = [tree.parts[tree.contacts[visitors][0]][0] for visitors in batches]
        equations += [{batches[0]: 1, group: -1} for group in [*batches[1:], *dropped]]
    return equations

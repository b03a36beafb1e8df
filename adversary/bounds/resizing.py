"""Optimize all the sizes and shares of a blueprint, so as to lower its bound.

Each step solves three sparse LPs. It solves the linear approximation of the joint program within a trust region, makes
the stock balance again, and finds the best prices for the new sizes. The result is not trusted: the exact checker
verifies the final blueprint.
"""

import math
from collections.abc import Callable
from itertools import chain

import numpy as np
import scipy  # it loads scipy.sparse on first use, which keeps that out of the start of every search

from adversary.bounds.exact_sizes import SHARE_UNIT, exact_blueprint, exact_shares
from adversary.bounds.joint_program import COST, LEAVING, ONE, OPTIMUM, JointProgram, is_forked
from adversary.common.solver import LinearProgram
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CheckFailed
from search_spaces.blueprints.steps import Blueprint, with_batches
from search_spaces.blueprints.unfolding import unfold

# Each triangle has this many batches during the optimization. So few are enough because the joint program uses a mean
# price for each visitor.
BATCHES = 10
LEAST_SIZE = 2e-6  # A group must not vanish, even after rounding.
LEAST_SHARE = 4 / SHARE_UNIT  # A branch must not vanish either.
FIRST_RADIUS = 0.05  # the initial radius of the trust region, relative to each size
LARGEST_RADIUS = 0.2  # Beyond this radius the linear approximation is misleading.
LAST_RADIUS = 1e-4  # Smaller steps would not change any printed digit of the bound.
#: When a randomly perturbed start is balanced, a unit of size that departs unmatched costs this many times as much as
#: changing a size by one unit.
UNMATCHED_PENALTY = 20.0


def resize(
    blueprint: Blueprint, *, shake: float, seed: int, steps: int, out_of_time: Callable[[], bool]
) -> tuple[Blueprint, int]:
    """Return a blueprint with the same steps but optimized sizes, and the number of optimization steps taken.

    The stock of the result balances exactly. Before the optimization, each size and share is multiplied by a random
    factor whose logarithm has the standard deviation `shake`.
    """
    descent = _Descent(with_batches(blueprint, lambda _: BATCHES))
    point, radius, taken = descent.start(shake, np.random.default_rng(seed)), FIRST_RADIUS, 0
    while taken < steps and radius > LAST_RADIUS and not out_of_time():
        taken += 1
        try:
            aim, promised = descent.step(point, radius)
            reached = descent.priced(descent.balanced(aim))
        except CheckFailed:  # The step led to a point at which the stock cannot be balanced.
            radius /= 2
            continue
        gain = descent.ratio(point) - descent.ratio(reached)
        if gain > 0:
            point = reached
        if gain < 0.1 * promised:
            radius /= 2
        elif gain > 0.4 * promised:
            radius = min(1.5 * radius, LARGEST_RADIUS)
        if promised < 1e-9:
            break
    return descent.rounded(point), taken


class _Descent:
    def __init__(self, blueprint: Blueprint) -> None:
        self.blueprint, self.tree = blueprint, unfold(blueprint)
        self.program = program = JointProgram(self.tree)
        self.scale = 10 ** round(math.log10(max(self.tree.sizes)))
        self.sizes, self.prices, self.shares = (
            np.array(each) for each in (program.sizes, program.prices, list(program.shares.values()))
        )
        #: The groups whose sizes the blueprint states directly. The sizes of a triangle's groups, and of the copies of
        #: a group in a fork's branches, follow from these.
        self.stated = np.ones(len(self.sizes), bool)
        for visitors in chain.from_iterable(self.tree.triangles):
            self.stated[[visitors, *self.tree.parts[self.tree.contacts[visitors][0]]]] = False
        for group, parts in self.tree.parts.items():
            if is_forked(self.tree, group):
                self.stated[parts] = False
        self.lower, self.upper = np.zeros(program.variables), np.full(program.variables, np.inf)
        self.lower[self.sizes], self.lower[self.shares], self.upper[self.prices] = LEAST_SIZE, LEAST_SHARE, 1
        whole = [ONE, program.shares[""]]
        self.lower[whole] = self.upper[whole] = 1

    def ratio(self, point: Floats) -> float:
        values = self.program.values(point)
        return float(values[COST] / max(values[OPTIMUM], 1e-12))

    def start(self, shake: float, generator: np.random.Generator) -> Floats:
        point = np.clip(np.zeros(self.program.variables), self.lower, self.upper)
        sizes = np.array(self.tree.sizes, float) / self.scale
        # Sizes are also pulled toward their mean, so that a group that has become tiny can grow again.
        pulled = sizes ** (1 - shake / 2) * sizes[self.stated].mean() ** (shake / 2)
        point[self.sizes] = pulled * generator.lognormal(0, shake, len(sizes))
        for branch, ways in self.tree.forks.items():
            weights = np.array(list(ways.values()), float) * generator.lognormal(0, shake, len(ways))
            point[[self.program.shares[way] for way in ways]] = (
                point[self.program.shares[branch]] * weights / weights.sum()
            )
        return self.priced(self.balanced(point, UNMATCHED_PENALTY if shake else 0))

    def step(self, point: Floats, radius: float) -> tuple[Floats, float]:
        """Return the point within `radius` that minimizes the bound's linear approximation, and the predicted gain."""
        reach = np.full(len(point), np.inf)
        reach[self.prices] = radius
        for moving in (self.sizes, self.shares):
            reach[moving] = radius * (0.1 + point[moving])
        values, slopes = self.program.values(point), self.program.slopes(point)
        cost = (slopes[COST] - self.ratio(point) * slopes[OPTIMUM]).toarray() / max(values[OPTIMUM], 1e-12)
        lower, upper = self.program.lower - values, self.program.upper - values
        lower[LEAVING] = upper[LEAVING] = 0  # This fixes the total size. Otherwise all sizes could drift together.
        down, up = np.clip(self.lower - point, -reach, 0), np.clip(self.upper - point, 0, reach)
        change = _solve(cost, down, up, slopes, lower, upper)
        return point + change, float(-cost @ change)

    def balanced(self, point: Floats, unmatched_penalty: float = 0) -> Floats:
        """Return the nearest point whose sizes satisfy the blueprint's equations, with the shares held fixed.

        The LP writes each change as an increase minus a decrease, so that it can minimize their absolute values.
        """
        rows = slice(self.program.first_price_row)
        values, slopes = self.program.values(point)[rows], self.program.slopes(point)[rows]
        unmatched = unmatched_penalty * (slopes[LEAVING] - 2 * slopes[OPTIMUM]).toarray()
        distance, floor, ceiling = np.zeros(len(point)), self.lower - point, self.upper - point
        distance[self.sizes] = np.where(self.stated, 1, 0.001) / np.sqrt(0.01 + point[self.sizes])
        floor[self.shares] = ceiling[self.shares] = 0
        rise, fall = np.split(
            _solve(
                np.concatenate([distance + unmatched, distance - unmatched]),
                np.concatenate([np.maximum(floor, 0), np.zeros(len(point))]),
                np.concatenate([np.maximum(ceiling, 0), np.maximum(-floor, 0)]),
                scipy.sparse.hstack([slopes, -slopes], format="csr"),
                self.program.lower[rows] - values,
                self.program.upper[rows] - values,
            ),
            2,
        )
        return point + rise - fall

    def priced(self, point: Floats) -> Floats:
        """Return the point with the best prices and matchings for its sizes and shares.

        With the sizes and shares held fixed, the program is linear.
        """
        values, slopes = self.program.values(point), self.program.slopes(point)
        down, up = self.lower - point, self.upper - point
        for held in (self.sizes, self.shares):
            down[held] = up[held] = 0
        cost = (slopes[COST] - slopes[OPTIMUM]).toarray()
        return point + _solve(cost, down, up, slopes, self.program.lower - values, self.program.upper - values)

    def rounded(self, point: Floats) -> Blueprint:
        shares = exact_shares(self.tree, {branch: point[variable] for branch, variable in self.program.shares.items()})
        point = point.copy()
        point[self.shares] = [float(shares[branch]) for branch in self.program.shares]
        return exact_blueprint(self.blueprint, self.tree, self.balanced(point)[self.sizes], shares, self.scale)


def _solve(
    cost: Floats, down: Floats, up: Floats, rows: "scipy.sparse.csr_array", lower: Floats, upper: Floats
) -> Floats:
    lp = LinearProgram(cost, down, up, primal_feasibility_tolerance=1e-8, dual_feasibility_tolerance=1e-8)
    lp.add_rows((rows.indptr, rows.indices, rows.data), lower, upper)
    return lp.solve().point

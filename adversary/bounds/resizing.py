"""Move every size and share of a blueprint, so that its bound falls.

Each step solves the joint program's tangent LP within a trust region, balances the stock again, and finds the true
prices. All three LPs are sparse. Nothing here is trusted: the blueprint that comes out goes to the checker.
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

BATCHES = 10  # in each triangle while its sizes move; a visitor's mean price makes up for so few
LEAST_SIZE = 2e-6  # a group must not vanish, also after rounding
LEAST_SHARE = 4 / SHARE_UNIT  # nor a branch
FIRST_RADIUS = 0.05  # of the trust region, as a share of each size
LARGEST_RADIUS = 0.2  # beyond it the tangent misleads
LAST_RADIUS = 1e-4  # steps within it gain less than is printed
#: What a unit that leaves unmatched costs a shaken start, against a unit of change.
UNMATCHED_PENALTY = 20.0


def resize(
    blueprint: Blueprint, *, shake: float, seed: int, steps: int, out_of_time: Callable[[], bool]
) -> tuple[Blueprint, int]:
    """A blueprint with the same steps that balances exactly, and the number of steps taken.

    First each size and share is multiplied by a random factor, whose logarithm has the spread `shake`.
    """
    descent = _Descent(with_batches(blueprint, lambda _: BATCHES))
    point, radius, taken = descent.start(shake, np.random.default_rng(seed)), FIRST_RADIUS, 0
    while taken < steps and radius > LAST_RADIUS and not out_of_time():
        taken += 1
        try:
            aim, promised = descent.step(point, radius)
            reached = descent.priced(descent.balanced(aim))
        except CheckFailed:  # the tangent went where nothing balances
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
        #: The groups whose sizes are shaken. Those of a triangle and a fork's copies follow from them.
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
        # Also toward the mean, so that a group that has dwindled gets another chance.
        pulled = sizes ** (1 - shake / 2) * sizes[self.stated].mean() ** (shake / 2)
        point[self.sizes] = pulled * generator.lognormal(0, shake, len(sizes))
        for branch, ways in self.tree.forks.items():
            weights = np.array(list(ways.values()), float) * generator.lognormal(0, shake, len(ways))
            point[[self.program.shares[way] for way in ways]] = (
                point[self.program.shares[branch]] * weights / weights.sum()
            )
        return self.priced(self.balanced(point, UNMATCHED_PENALTY if shake else 0))

    def step(self, point: Floats, radius: float) -> tuple[Floats, float]:
        """Where the tangent is least, and by how much less."""
        reach = np.full(len(point), np.inf)
        reach[self.prices] = radius
        for moving in (self.sizes, self.shares):
            reach[moving] = radius * (0.1 + point[moving])
        values, slopes = self.program.values(point), self.program.slopes(point)
        cost = (slopes[COST] - self.ratio(point) * slopes[OPTIMUM]).toarray() / max(values[OPTIMUM], 1e-12)
        lower, upper = self.program.lower - values, self.program.upper - values
        lower[LEAVING] = upper[LEAVING] = 0  # or all sizes would drift together
        down, up = np.clip(self.lower - point, -reach, 0), np.clip(self.upper - point, 0, reach)
        change = _solve(cost, down, up, slopes, lower, upper)
        return point + change, float(-cost @ change)

    def balanced(self, point: Floats, unmatched_penalty: float = 0) -> Floats:
        """The nearest sizes that fit together under these shares. A change is a rise less a fall."""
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
        """With the sizes and shares held, the program is linear."""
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

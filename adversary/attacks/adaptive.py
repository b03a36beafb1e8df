"""Play a blueprint against an algorithm while watching its levels, so that the algorithm cannot be lucky.

The adversary keeps the amount matched below the sum of price × level over all vertices. docs/explanation/bounds.md has
the argument. The result is an ordinary instance, on which a deterministic algorithm makes the same matches again.
"""

from contextlib import closing, suppress
from dataclasses import dataclass
from fractions import Fraction
from math import ceil

import numpy as np

from adversary.bounds.certify import exact_prices
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.model.algorithm import Algorithm, Game
from algorithms.model.instance import Instance, runs_of
from algorithms.user.randomness import keeping_global_generators
from search_spaces.blueprints.drawing import draw
from search_spaces.blueprints.lockstep import Copy, Lockstep, apportion
from search_spaces.blueprints.scales import fitted, require_playable
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import Unfolding, unfold

MOST_COPIES = 2000  # a fork is an assignment problem of this size
NOBODY = np.empty(0, np.int64)


@dataclass(frozen=True)
class Adapted:
    """The instance that an adaptive play produced, and the amount `at_most` that no algorithm would have exceeded.

    `at_most` is None if the instance had to be drawn at random instead.
    """

    instance: Instance
    at_most: float | None


def play_adaptively(
    algorithm: Algorithm, blueprint: Blueprint, *, unit: int, copies: int, stages: int, seed: int = 0
) -> Adapted:
    """Build an instance of the blueprint while the algorithm plays it, adapting each move to the levels so far.

    Watching a randomized algorithm would reveal its random choices, so it gets a randomly drawn instance instead. So
    does an algorithm that cannot be watched, because it can only play a complete instance in one call.
    """
    if blueprint.blind:
        raise InputError("a blind blueprint cannot be played adaptively, since its edges show late.")
    blueprint = fitted(blueprint, unit)
    tree = unfold(blueprint)
    require_playable(tree, unit, copies, stages)
    require_at_most(copies, MOST_COPIES, "copies in an adaptive play")
    can_be_watched = type(algorithm).start is not Algorithm.start
    if can_be_watched and not algorithm.randomized:
        room = _most_vertices(tree, unit, copies, stages)
        with keeping_global_generators(), suppress(_UsedRandomness), closing(algorithm.start(room, (seed, 0))) as game:
            adversary = _Adversary(tree, unit, game)
            adversary.play(copies, stages)
            return Adapted(adversary.instance(), adversary.at_most)
    return Adapted(draw(blueprint, unit, copies, stages, seed), None)


def one_copy_is_enough(tree: Unfolding, price: Floats | None = None) -> bool:
    """Return whether all paths have the same total size, price and kept stock.

    If so, every copy may take the branch that is worst for the algorithm.
    """
    price = np.array(exact_prices(tree)[1], float) if price is None else price
    totals = np.zeros((len(tree.sizes), 2 + len(tree.stock)))
    for group in tree.contacts:
        totals[group, :2] = 1, price[group]
    for group, name in tree.kept.items():
        totals[group, 2 + list(tree.stock).index(name)] = 1
    sizes = np.array(tree.sizes, float)
    by_path = np.array([(sizes * tree.on_path(path)) @ totals for path in tree.paths])
    return bool(np.allclose(by_path, by_path[0], rtol=1e-10, atol=0))


class _UsedRandomness(Exception):
    """Raised to end an adaptive play as soon as the algorithm uses randomness, since that play will not count."""


def _most_vertices(tree: Unfolding, unit: int, copies: int, stages: int) -> int:
    arriving = [move.group for moves in tree.moves.values() for move in moves if move.kind == "arrive"]
    stage, stock = (sum(ceil(tree.sizes[g] * unit) for g in groups) for groups in (arriving, tree.stock.values()))
    return copies * (stages * stage + stock)


class _Adversary(Lockstep):
    """The adaptive adversary. It stores a group as the ascending vertex numbers that the algorithm sees."""

    def __init__(self, tree: Unfolding, unit: int, game: Game) -> None:
        super().__init__(tree, unit)
        stock_prices, prices = exact_prices(tree)
        self.game, self.price = game, np.array(prices, float)
        self.free_choice = one_copy_is_enough(tree, self.price)
        for name, group in tree.stock.items():
            self.price[group] = stock_prices[name]  # all that a stock brings with it, and its price at the very end
        #: The sum of the prices of all vertices that have left, plus whatever rounding may have lost.
        self.at_most = 0.0
        self.size = self.clock = 0
        self.arrival, self.deadline, self.cohort = np.zeros((3, len(game.levels)), np.int64)
        self.joins: list[tuple[Ints, Ints]] = []

    def arrive(self, group: int, count: int, neighbours: list[Ints]) -> Ints:
        members = np.arange(self.size, self.size + count)
        if count:
            self.cohort[members], self.arrival[members] = self.size, self._times(count)
            self.size += count
            self.joins.append((members, _together(neighbours)))
            self.game.arrive(*self.joins[-1])
        return members

    def depart(self, group: int, members: Ints, neighbours: list[Ints], newly_joined: list[Ints]) -> None:
        self.deadline[members] = self._times(len(members))
        self.at_most += self.price[group] * len(members)
        self.game.depart(members, _together(neighbours))
        if self.game.used_randomness:
            raise _UsedRandomness

    def split(self, group: int, members: Ints) -> list[Ints]:
        """Split a group into its parts. The vertices with the highest levels go to the part with the highest price."""
        parts = self.tree.parts[group]
        counts, prices = apportion(len(members), [self.tree.sizes[part] for part in parts]), self.price[parts]
        self.at_most += max(self.price[group] * len(members) - prices @ counts, 0)
        waiting, chosen = members[np.argsort(-self.game.levels[members], kind="stable")], [NOBODY] * len(parts)
        for place in np.argsort(-prices, kind="stable"):
            chosen[place], waiting = np.sort(waiting[: counts[place]]), waiting[counts[place] :]
        return chosen

    def deal(self, members: Ints, copies: int) -> list[Ints]:
        return np.array_split(np.sort(members), copies)

    def fork(self, team: list[Copy], shares: list[Fraction]) -> list[list[Copy]]:
        """Deal the copies to the branches so that the sum of price × level is greatest."""
        from scipy.optimize import linear_sum_assignment

        groups = list(team[0])
        prices = self.price[np.array([self.tree.parts[group] for group in groups], int).reshape(-1, len(shares))]
        worth = np.array([[self.game.levels[copy[group]].sum() for group in groups] for copy in team]) @ prices
        if self.free_choice:
            taken = worth.argmax(axis=1)
        else:
            seats = np.repeat(np.arange(len(shares)), apportion(len(team), shares))
            taken = seats[linear_sum_assignment(worth[:, seats], maximize=True)[1]]
            shortfall = np.maximum(self.price[groups] - prices[:, seats].mean(axis=1), 0)
            self.at_most += sum(shortfall @ [len(copy[group]) for group in groups] for copy in team)
        return [[team[place] for place in np.flatnonzero(taken == branch)] for branch in range(len(shares))]

    def _times(self, count: int) -> Ints:
        self.clock += count
        return np.arange(self.clock - count, self.clock)

    def instance(self) -> Instance:
        """Return the instance that was played.

        Vertices that arrived together are ordered by deadline, which turns each later group into a few runs of
        consecutive numbers.
        """
        order = np.lexsort([self.deadline[: self.size], self.cohort[: self.size]])
        place = order.argsort()
        runs = [(members[:, None], *runs_of(np.sort(place[others]))) for members, others in self.joins]
        return Instance.from_runs(self.arrival[order], self.deadline[order], runs)


def _together(groups: list[Ints]) -> Ints:
    return groups[0] if len(groups) == 1 else np.unique(np.concatenate([NOBODY, *groups]))

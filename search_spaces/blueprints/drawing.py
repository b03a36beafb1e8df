"""Draw an explicit instance from a blueprint.

A group is a list of intervals of vertex numbers, so completely joined groups can be stored as runs. A vertex's number
depends on its role. An algorithm cannot tell that role, because each group arrives in a random order.
"""

from fractions import Fraction

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.model.instance import Instance, expand_runs
from search_spaces.blueprints.lockstep import Copy, Lockstep, apportion
from search_spaces.blueprints.scales import require_playable
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import Unfolding, unfold

Group = Ints  # rows of (start, stop)


def draw(blueprint: Blueprint, unit: int, copies: int, stages: int, seed: int = 0) -> Instance:
    """Return a random instance of the blueprint that has `stages` stages in `copies` copies.

    A group of size 1 has `unit` vertices. Sizes are rounded where necessary.
    """
    tree = unfold(blueprint)
    require_playable(tree, unit, copies, stages)
    drawing = _Drawing(tree, unit, np.random.default_rng(seed))
    drawing.play(copies, stages)
    return drawing.instance()


class _Drawing(Lockstep):
    def __init__(self, tree: Unfolding, unit: int, generator: np.random.Generator) -> None:
        super().__init__(tree, unit)
        self.generator = generator
        self.size = 0  # also the clock: every vertex arrives at a moment of its own
        self.arrivals: list[Ints] = [np.empty(0, np.int64)]
        self.deadlines: list[tuple[Group, int]] = []
        self.runs: list[tuple[Ints, Ints, Ints]] = []

    def arrive(self, group: int, count: int, neighbours: list[Group]) -> Group:
        self.arrivals.append(self.size + self.generator.permutation(count))
        self.size += count
        members = np.array([[self.size - count, self.size]])
        self._join(members, neighbours)
        return members

    def depart(self, group: int, members: Group, neighbours: list[Group], newly_joined: list[Group]) -> None:
        self._join(members, newly_joined)
        self.deadlines.append((members, self.size))

    def split(self, group: int, members: Group) -> list[Group]:
        return self._cut(members, [self.tree.sizes[part] for part in self.tree.parts[group]])

    def deal(self, members: Group, copies: int) -> list[Group]:
        return self._cut(members, [Fraction(1)] * copies)

    def fork(self, team: list[Copy], shares: list[Fraction]) -> list[list[Copy]]:
        shuffled = iter(self.generator.permutation(len(team)))
        return [[team[next(shuffled)] for _ in range(count)] for count in apportion(len(team), shares)]

    def _join(self, members: Group, others: list[Group]) -> None:
        for other in others:
            self.runs.append((expand_runs(members[:, 0], members[:, 1])[:, None], other[:, 0], other[:, 1]))

    def _cut(self, members: Group, weights: list[Fraction]) -> list[Group]:
        """Split the members uniformly at random into parts whose sizes are in proportion to the weights.

        The vertices within an interval are interchangeable, so only the number taken from each interval is drawn.
        """
        parts, rest = [], members.copy()
        for count in apportion(int((rest[:, 1] - rest[:, 0]).sum()), weights):
            taken = self.generator.multivariate_hypergeometric(rest[:, 1] - rest[:, 0], count)
            parts.append(np.column_stack([rest[:, 0], rest[:, 0] + taken])[taken > 0])
            rest[:, 0] += taken
        return parts

    def instance(self) -> Instance:
        deadline = np.empty(self.size)
        for order, (group, arrived) in enumerate(self.deadlines, 1):
            deadline[expand_runs(group[:, 0], group[:, 1])] = arrived - 1 + order / (len(self.deadlines) + 1)
        return Instance.from_runs(np.concatenate(self.arrivals), deadline, self.runs)

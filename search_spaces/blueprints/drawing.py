"""Draw an explicit instance from a blueprint.

A group is a list of intervals of vertex numbers, so complete blocks stay runs. Numbers follow a vertex's
role; what hides the role from an algorithm is that each group arrives in a random order.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import accumulate, pairwise
from math import lcm
from typing import Any

import numpy as np

from algorithms.arrays import Ints
from algorithms.instance import Instance, expand_runs
from algorithms.limits import MAX_VERTICES, require_at_most
from search_spaces.blueprints.steps import Blueprint, Step, exact
from search_spaces.blueprints.unfolding import Unfolding, unfold
from search_spaces.parameters import Scale

Group = Ints  # rows of (start, stop)
NOBODY = np.empty((0, 2), np.int64)
MOST_COPY_STAGES = 100_000


def drawing_scale(blueprint: Blueprint) -> tuple[Scale, ...]:
    """`unit`, `copies` and `stages`. By default the least that need no rounding, if those are small."""
    unit, copies = exact_scale(unfold(blueprint))
    return (
        Scale("unit", unit if unit <= 1000 else 1000),
        Scale("copies", copies if copies <= 4 else 4),
        Scale("stages", 3 if blueprint.stock else 1),
    )


def exact_scale(tree: Unfolding) -> tuple[int, int]:
    """The `unit` and `copies` whose multiples make every size and share whole."""
    return lcm(*{size.denominator for size in tree.sizes}), lcm(*{s.denominator for s in tree.paths.values()})


def draw(blueprint: Blueprint, unit: int, copies: int, stages: int, seed: int = 0) -> Instance:
    """`stages` stages in `copies` copies, with `unit` vertices in a size of 1. Sizes are rounded if need be."""
    tree = unfold(blueprint)
    departing = sum(tree.sizes[group] * tree.shares[group] for group in tree.contacts)
    stock_size = sum(map(exact, blueprint.stock.values()))
    require_at_most(float((departing * stages + stock_size) * unit * copies), MAX_VERTICES, "vertices")
    require_at_most(copies * stages, MOST_COPY_STAGES, "copies times stages")
    drawing = _Drawing(unit, np.random.default_rng(seed))
    stock = {name: drawing.arrive(copies * round(exact(size) * unit)) for name, size in blueprint.stock.items()}
    for _ in range(stages):
        hands = {name: drawing.split(group, [Fraction(1)] * copies) for name, group in stock.items()}
        sizes = {name: exact(size) for name, size in blueprint.stock.items()}
        drawing.kept = {name: [NOBODY] for name in stock}
        team = [{name: hand[copy] for name, hand in hands.items()} for copy in range(copies)]
        drawing.run(blueprint.steps, team, sizes)
        stock = {name: np.vstack(groups) for name, groups in drawing.kept.items()}
    for group in stock.values():
        drawing.depart(group)
    return drawing.instance()


def _count(group: Group) -> int:
    return int((group[:, 1] - group[:, 0]).sum())


def _apportion(total: int, weights: list[Fraction]) -> list[int]:
    whole = sum(weights)
    return [b - a for a, b in pairwise([0, *(round(total * part / whole) for part in accumulate(weights))])]


class _Drawing:
    def __init__(self, unit: int, generator: np.random.Generator) -> None:
        self.unit, self.generator = unit, generator
        self.size = 0  # also the clock: every vertex arrives at a moment of its own
        self.arrivals: list[Ints] = [np.empty(0, np.int64)]
        self.deadlines: list[tuple[Group, int]] = []
        self.runs: list[tuple[Ints, Ints, Ints]] = []
        self.kept: dict[str, list[Group]] = {}

    def run(self, steps: list[Step], team: list[dict[str, Group]], sizes: dict[str, Fraction]) -> None:
        """Play the steps in lockstep: every copy finishes a step before any starts the next."""
        for _ in self._lockstep(steps, team, sizes):
            pass

    def _lockstep(self, steps: list[Step], team: list[dict[str, Group]], sizes: dict[str, Fraction]) -> Iterator[None]:
        for step in _primitive(steps):
            if "fork" in step:
                counts = _apportion(len(team), [branch["share"] for branch in step["fork"]])
                shuffled = iter(self.generator.permutation(len(team)))
                teams = [[team[next(shuffled)] for _ in range(count)] for count in counts]
                running = [
                    self._lockstep(branch["steps"], members, dict(sizes))
                    for branch, members in zip(step["fork"], teams, strict=True)
                ]
                while running := [branch for branch in running if next(branch, "done") != "done"]:
                    yield
                return
            for groups in team:
                self._apply(step, groups, sizes)
            if "arrive" in step:
                sizes[step["arrive"]] = step["size"]
            elif "drop" in step:
                sizes[step["drop"]] -= step["size"]
            sizes |= step.get("into", {})
            yield

    def _apply(self, step: Step, groups: dict[str, Group], sizes: dict[str, Fraction]) -> None:
        if "arrive" in step:
            before = step.get("before", 0) * self.unit  # so that a triangle's roundings do not add up
            groups[step["arrive"]] = self.arrive(round(before + step["size"] * self.unit) - round(before))
        name: Any = step.get("arrive", step.get("depart"))
        for other in step.get("neighbours", []):
            members = expand_runs(groups[name][:, 0], groups[name][:, 1])
            self.runs.append((members[:, None], groups[other][:, 0], groups[other][:, 1]))
        if "split" in step:
            parts = self.split(groups.pop(step["split"]), list(step["into"].values()))
            groups |= dict(zip(step["into"], parts, strict=True))
        elif "drop" in step:
            weights = [step["size"], sizes[step["drop"]] - step["size"]]
            dropped, groups[step["drop"]] = self.split(groups[step["drop"]], weights)
            self.depart(dropped)
        elif "depart" in step:
            self.depart(groups.pop(step["depart"]))
        elif "keep" in step:
            self.kept[step["as"]].append(groups.pop(step["keep"]))

    def arrive(self, count: int) -> Group:
        self.arrivals.append(self.size + self.generator.permutation(count))
        self.size += count
        return np.array([[self.size - count, self.size]])

    def depart(self, group: Group) -> None:
        self.deadlines.append((group, self.size))

    def split(self, group: Group, weights: list[Fraction]) -> list[Group]:
        """Cut uniformly at random. Within an interval the vertices are alike, so only counts are drawn."""
        parts, rest = [], group.copy()
        for count in _apportion(_count(group), weights):
            taken = self.generator.multivariate_hypergeometric(rest[:, 1] - rest[:, 0], count)
            parts.append(np.column_stack([rest[:, 0], rest[:, 0] + taken])[taken > 0])
            rest[:, 0] += taken
        return parts

    def instance(self) -> Instance:
        deadline = np.empty(self.size)
        for order, (group, arrived) in enumerate(self.deadlines, 1):
            deadline[expand_runs(group[:, 0], group[:, 1])] = arrived - 1 + order / (len(self.deadlines) + 1)
        return Instance.from_runs(np.concatenate(self.arrivals), deadline, self.runs)


def _primitive(steps: list[Step]) -> Iterable[Step]:
    """The steps with each triangle spelled out. Its visitors have the name None."""
    for step in steps:
        if "triangle" not in step:
            yield step
            continue
        batch = step["visitors"] / step["batches"]
        for earlier in range(step["batches"]):
            yield {"arrive": None, "size": batch, "before": earlier * batch, "neighbours": [step["triangle"]]}
            yield {"depart": None}
            yield {"drop": step["triangle"], "size": batch}

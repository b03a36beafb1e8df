"""Step through a blueprint with real vertices, in many copies at once. A subclass decides which vertex goes where."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from algorithms.basics.arrays import Ints
from search_spaces.blueprints.unfolding import Move, Unfolding

#: The members of each group that is present in one copy, in the subclass's own form.
Copy = dict[int, Ints]


def apportion(total: int, weights: Sequence[Fraction | float]) -> list[int]:
    """Split `total` into integers that are nearly in proportion to the weights, or nearly equal if all those are 0."""
    marks: list[Any] = [0, *accumulate(weights if any(weights) else [1] * len(weights))]
    return [b - a for a, b in pairwise(round(total * mark / marks[-1]) for mark in marks)]


class Lockstep(ABC):
    """A walk through a blueprint in which every copy finishes a move before any copy starts the next move.

    A group of size 1 has `unit` vertices. Sizes are rounded where necessary.
    """

    def __init__(self, tree: Unfolding, unit: int) -> None:
        self.tree, self.unit = tree, unit
        self._kept: dict[str, list[Ints]] = {}

    @abstractmethod
    def arrive(self, group: int, count: int, neighbours: list[Ints]) -> Ints: ...

    @abstractmethod
    def split(self, group: int, members: Ints) -> list[Ints]:
        """Split the members of the group, and return the members of each of its parts."""

    @abstractmethod
    def depart(self, group: int, members: Ints, neighbours: list[Ints], newly_joined: list[Ints]) -> None: ...

    @abstractmethod
    def deal(self, members: Ints, copies: int) -> list[Ints]:
        """Divide the members of a stock evenly among the copies, and return each copy's members."""

    @abstractmethod
    def fork(self, team: list[Copy], shares: list[Fraction]) -> list[list[Copy]]:
        """Divide the copies among the branches of a fork by their shares, and return the copies of each branch."""

    def play(self, copies: int, stages: int) -> None:
        groups = self.tree.stock
        stock = {name: self.arrive(g, copies * round(self.tree.sizes[g] * self.unit), []) for name, g in groups.items()}
        for _ in range(stages):
            hands = {groups[name]: self.deal(members, copies) for name, members in stock.items()}
            self._kept = {name: [members[:0]] for name, members in stock.items()}
            for _ in self._walk("", [{group: hand[copy] for group, hand in hands.items()} for copy in range(copies)]):
                pass
            stock = {name: np.concatenate(kept) for name, kept in self._kept.items()}
        for name, members in stock.items():
            self.depart(groups[name], members, [], [])

    def _walk(self, branch: str, team: list[Copy]) -> Iterator[None]:
        for move in self.tree.moves[branch] if team else ():
            for copy in team:
                self._apply(move, copy)
            yield
        if team and (ways := self.tree.forks.get(branch)):
            running = []
            for number, (way, taking) in enumerate(zip(ways, self.fork(team, list(ways.values())), strict=True)):
                renamed = [{self.tree.parts[g][number]: members for g, members in copy.items()} for copy in taking]
                running.append(self._walk(way, renamed))
            while running := [walk for walk in running if next(walk, "done") != "done"]:
                yield

    def _apply(self, move: Move, copy: Copy) -> None:
        tree, group = self.tree, move.group
        joined = [copy[other] for other in move.joined]
        if move.kind == "arrive":
            size = tree.sizes[group] * self.unit
            count = round((move.earlier + 1) * size) - round(move.earlier * size)  # so that roundings do not add up
            copy[group] = self.arrive(group, count, joined)
        elif move.kind == "keep":
            self._kept[tree.kept[group]].append(copy.pop(group))
        if move.kind in ("split", "drop"):
            copy |= zip(tree.parts[group], self.split(group, copy.pop(group)), strict=True)
        if move.kind in ("depart", "drop"):
            leaving = group if move.kind == "depart" else tree.parts[group][0]
            self.depart(leaving, copy.pop(leaving), [copy[other] for other in tree.contacts[leaving]], joined)

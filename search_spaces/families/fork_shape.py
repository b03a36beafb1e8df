"""The paths and pools of a `forked-stages` blueprint, which are determined by its discrete parameters."""

from itertools import product
from typing import NamedTuple

from search_spaces.parameters import Values

Branch = tuple[int, ...]  # the way taken at each fork so far


class Pool(NamedTuple):
    """A group that arrives on `branch` just before class `first` leaves, joined to the classes up to `last`."""

    first: int
    last: int
    branch: Branch

    @property
    def name(self) -> str:
        return f"P{self.first + 1}{self.last + 1}"

    def exists_on(self, branch: Branch) -> bool:
        return branch[: len(self.branch)] == self.branch


class ForkShape:
    def __init__(self, choices: Values) -> None:
        self.classes: int = choices["classes"]
        self.stocks: int = choices["stocks"]
        self.forks = min(choices["forks"], self.classes - 1)
        self.paths: list[Branch] = list(product((0, 1), repeat=self.forks))
        #: Every pair of a class and a branch on which that class can leave.
        self.moments = [
            (c, branch) for c in range(self.classes) for branch in product((0, 1), repeat=min(c, self.forks))
        ]
        self.pools = [
            Pool(first, last, branch)
            for first, branch in self.moments
            for last in range(first, self.classes)
            if choices["pools"] == "runs" or last in (first, self.classes - 1)
        ]
        #: `holdings` lists each pool on each path. `slots` adds each class whose partners that pool could hold.
        self.holdings = [(path, pool) for path in self.paths for pool in self.pools if pool.exists_on(path)]
        self.slots = [(path, pool, c) for path, pool in self.holdings for c in range(pool.first, pool.last + 1)]

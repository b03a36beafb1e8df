"""Limit the work that checking a file may require.

A small file can describe a huge computation, so the work is estimated before any of it is done.
"""

import math
from collections.abc import Iterable
from fractions import Fraction

from algorithms.basics.limits import require_at_most
from search_spaces.blueprints.steps import Blueprint, Step
from search_spaces.blueprints.unfolding import MAX_CONTACTS, MAX_GROUPS

MAX_REPLAYED_EDGES = 10**10
EDGES_FOR_A_VERTEX = 50  # In a replay, one vertex takes about as long as this many edges.
MAX_GROUPS_ON_PATHS = 50_000_000
MAX_DENOMINATOR_DIGITS = 3000
MAX_MEMBERS, MAX_SET_SIZE = 500, 50_000

Adjacency = dict[str, set[str]]


def require_replayable(vertices: int, edges: int, draws: int) -> None:
    work = draws * (edges + EDGES_FOR_A_VERTEX * vertices)
    require_at_most(
        work, MAX_REPLAYED_EDGES, f"edges to replay, over all draws and with a vertex as {EDGES_FOR_A_VERTEX},"
    )


def require_small_set(instances: int, vertices_and_edges: int) -> None:
    require_at_most(instances, MAX_MEMBERS, "instances in a set")
    require_at_most(vertices_and_edges, MAX_SET_SIZE, "vertices and edges in a set")


def require_short_fractions(numbers: Iterable[Fraction]) -> None:
    """Raise an error if the numbers' common denominator has too many digits.

    Exact sums of fractions with many different denominators would otherwise grow without limit.
    """
    common = 1
    for denominator in {number.denominator for number in numbers}:
        common = math.lcm(common, denominator)
        require_at_most(math.log10(common), MAX_DENOMINATOR_DIGITS, "digits in its numbers' common denominator")


def require_checkable(blueprint: Blueprint) -> None:
    """Raise an error if the blueprint has too many groups, or too many pairs of adjacent groups, to be checked.

    Invalid steps are ignored here, because the code that later executes the steps reports them.
    """
    _Count().walk(blueprint.steps, {name: set() for name in blueprint.stock}, len(blueprint.stock))


class _Count:
    def __init__(self) -> None:
        self.groups = self.contacts = self.on_paths = 0

    def add(self, groups: int, contacts: int) -> int:
        self.groups, self.contacts = self.groups + groups, self.contacts + contacts
        require_at_most(self.groups, MAX_GROUPS, "groups in a blueprint")
        require_at_most(self.contacts, MAX_CONTACTS, "contacts between groups")
        return groups

    def walk(self, steps: list[Step], adjacent: Adjacency, seen: int) -> None:
        for step in steps:
            if "fork" in step:
                for branch in step["fork"]:
                    copies = self.add(len(adjacent), sum(map(len, adjacent.values())))
                    self.walk(branch["steps"], {name: set(near) for name, near in adjacent.items()}, seen + copies)
                return
            seen += self.apply(step, adjacent)
        self.on_paths += seen
        require_at_most(self.on_paths, MAX_GROUPS_ON_PATHS, "groups on all the paths of a blueprint")

    def apply(self, step: Step, adjacent: Adjacency) -> int:
        """Update `adjacent` for one step, and return the number of groups that the step adds."""
        kind, name = next(iter(step.items()))
        near = adjacent.get(name, set()) | set(step.get("neighbours", ()))
        if kind in ("triangle", "drop"):
            batches = step.get("batches", 1)
            return self.add(3 * batches, batches * (1 + len(near)))
        for other in adjacent.pop(name, ()):
            adjacent.get(other, set()).discard(name)
        parts = [name] if kind == "arrive" else list(step.get("into", ()))
        added = self.add(len(parts), max(len(parts), 1) * len(near))
        for part in parts:
            adjacent[part] = near & adjacent.keys()
            for other in adjacent[part]:
                adjacent[other].add(part)
        return added

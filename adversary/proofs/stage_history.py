"""What happened in one stage of a blueprint, and which rules its instances therefore meet.

docs/explanation/bounds.md says why each condition suffices. None is necessary, so a blueprint may meet more rules than are found.
"""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from adversary.proofs.scope import has_two_sides
from algorithms.basics.scope import Scope

ZERO = Fraction(0)


@dataclass(eq=False)
class Group:
    """Vertices that look alike. All the parts of one arrival share a `cohort`, and a later arrival has a higher one."""

    size: Fraction
    cohort: int
    parent: "Group | None" = None
    weight: Fraction = ZERO  # how much of its parent's price it makes up
    price: Fraction = ZERO
    departs: bool = False


class Event(NamedTuple):
    group: Group
    arrives: bool
    has_neighbours: bool


@dataclass
class History:
    """The checker fills it in as it walks the steps. The `groups` are listed after those that they are cut from."""

    groups: list[Group] = field(default_factory=list)
    stock: dict[str, Group] = field(default_factory=dict)
    events: list[Event] = field(default_factory=list)
    joins: list[tuple[Group, Group]] = field(default_factory=list)
    #: Each group that is kept, and the stock that it joins.
    kept: list[tuple[Group, Group]] = field(default_factory=list)
    has_forks: bool = False

    def scope(self) -> Scope:
        met = {
            "bipartite": self._is_bipartite(),
            "one-sided": not self.has_forks and self._visitors_leave_at_once(),
            "equal-waits": not self.has_forks and self._cohorts_can_leave_in_order(),
        }
        return Scope(
            kinds=tuple(kind for kind, holds in met.items() if holds),
            max_degree=self._highest_degree(),
            integral=met["bipartite"],
            tells_time=met["one-sided"] or met["equal-waits"],  # the times are then the same in every draw
        )

    def _is_bipartite(self) -> bool:
        """A group that has had a neighbour has a side, as have its parts. A stock's stays or swaps at each stage."""
        has_a_side = {group for pair in self.joins for group in pair} | {*self.stock.values()}
        links = [(one, other, True) for one, other in self.joins]
        for group in self.groups:
            if group.parent and group.parent in has_a_side:
                has_a_side.add(group)
                links.append((group, group.parent, False))
        return any(has_two_sides(links + [(*pair, swaps) for pair in self.kept]) for swaps in (False, True))

    def _visitors_leave_at_once(self) -> bool:
        """Then all the others have no neighbour when they come or go, so they may as well wait from start to end."""
        return all(then.group is now.group for now, then in pairwise(self.events) if now.arrives and now.has_neighbours)

    def _cohorts_can_leave_in_order(self) -> bool:
        """A departure can be put off until its cohort and all older ones have gone.

        That is harmless if the group has no neighbour left, or if nobody arrives in the meantime.
        """
        stocks = len(self.stock)  # they have the first cohorts, and count as one, since their ages may be mixed
        left = defaultdict[int, Fraction](Fraction, {0: sum((group.size for group in self.stock.values()), ZERO)})
        oldest, must_be_gone = 0, -1
        for group, arrives, has_neighbours in self.events:
            cohort = group.cohort + 1 if group.cohort >= stocks else 0
            if arrives and oldest <= must_be_gone:
                return False
            left[cohort] += group.size if arrives else -group.size
            must_be_gone = max(must_be_gone, cohort) if has_neighbours and not arrives else must_be_gone
            while oldest <= must_be_gone and not left[oldest]:
                oldest += 1
        return oldest > must_be_gone

    def _highest_degree(self) -> float:
        """With a size of 1 as one vertex. A stock brings the neighbours that it had, so none may be kept twice."""
        stocks = len(self.stock)
        if any(group.size % 1 for group in self.groups) or any(group.cohort < stocks for group, _ in self.kept):
            return math.inf
        degree, brought = defaultdict[Group, Fraction](Fraction), defaultdict[int, Fraction](Fraction)
        for one, other in self.joins:
            degree[one] += other.size
            degree[other] += one.size
        for group in self.groups:
            degree[group] += degree[group.parent] if group.parent else 0
        for group, stock in self.kept:
            brought[stock.cohort] = max(brought[stock.cohort], degree[group])
        return int(max([Fraction(1), *(degree[group] + brought[group.cohort] for group in self.groups)]))

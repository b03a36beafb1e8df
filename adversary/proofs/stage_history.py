"""Record what happens in one stage of a blueprint, and derive which rules the blueprint's instances meet.

docs/explanation/bounds.md explains why each condition is sufficient. The conditions are not necessary, so a blueprint
may meet more rules than are detected here.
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
    """A group of vertices that an algorithm cannot tell apart.

    All the parts of a group that arrived together have the same `cohort` number. Later arrivals have higher numbers.
    """

    size: Fraction
    cohort: int
    parent: "Group | None" = None
    weight: Fraction = ZERO  # the weight of this group's price in the mean that is its parent's price
    price: Fraction = ZERO
    departs: bool = False


class Event(NamedTuple):
    group: Group
    arrives: bool
    has_neighbours: bool


@dataclass
class History:
    """The groups, events and edges of one stage, which the checker records as it follows the steps.

    In `groups`, each part is listed after the group that it was split from.
    """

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
        """Return whether the groups can be assigned to two sides so that every edge joins different sides.

        A group that has had a neighbour needs a side, and its parts inherit that side. From one stage to the next, the
        stocks must either all keep their sides or all swap them.
        """
        has_a_side = {group for pair in self.joins for group in pair} | {*self.stock.values()}
        links = [(one, other, True) for one, other in self.joins]
        for group in self.groups:
            if group.parent and group.parent in has_a_side:
                has_a_side.add(group)
                links.append((group, group.parent, False))
        return any(has_two_sides(links + [(*pair, swaps) for pair in self.kept]) for swaps in (False, True))

    def _visitors_leave_at_once(self) -> bool:
        """Return whether every group that arrives with neighbours departs in the very next event.

        The other groups then have no neighbour when they arrive or leave, so they could equally well be present from
        start to end. The instance is therefore one-sided.
        """
        return all(then.group is now.group for now, then in pairwise(self.events) if now.arrives and now.has_neighbours)

    def _cohorts_can_leave_in_order(self) -> bool:
        """Return whether departures can be postponed so that the groups leave in their order of arrival.

        A group's departure is postponed until the rest of its cohort and all older cohorts have left. That changes
        nothing for an algorithm if the group has no neighbour left, or if no vertex arrives in the meantime.
        """
        # The stocks have the first cohort numbers. They count as one cohort, because their ages may be mixed.
        stocks = len(self.stock)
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
        """Return the highest degree of any vertex, where a size of 1 is one vertex, or infinity if it is unknown.

        The degree of a stock includes the neighbours that it had in the previous stage. So the degree is unknown if a
        stock is kept for a further stage. It is also unknown if any size is not an integer.
        """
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

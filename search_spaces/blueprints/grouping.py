"""Make a blueprint from an explicit instance, by shuffling the vertices that an algorithm cannot tell apart."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count, groupby

from algorithms.basics.limits import require_at_most
from algorithms.model.instance import Instance
from search_spaces.blueprints.steps import Blueprint, Steps

MAX_GROUPED_EDGES = 5_000_000


def blueprint_of(instance: Instance, blind: bool = False, in_order: bool = False) -> Blueprint:
    """Return a blueprint of the instance, in which vertices that look alike to an algorithm form groups.

    Vertices are grouped if they arrived with no deadline between them and have the same neighbours so far. A group is
    split just before an event that tells its members apart. If `blind` is set, an edge is revealed only at the earlier
    deadline of its ends. If `in_order` is set, vertices are grouped only if they also leave with no arrival between
    them, so that shuffling them keeps the waits equal.
    """
    require_at_most(instance.edge_count, MAX_GROUPED_EDGES, "edges in a bound on an explicit instance")
    size, grouping = instance.vertex_count, _Grouping(instance, blind, in_order)
    for arriving, events in groupby(instance.events.tolist(), key=lambda event: event < size):
        if arriving:
            grouping.arrive(list(events))
        else:
            for event in events:
                grouping.depart(event - size)
    return Blueprint(grouping.steps, blind=blind)


class _Grouping:
    def __init__(self, instance: Instance, blind: bool, in_order: bool) -> None:
        self.instance, self.blind, self.steps = instance, blind, Steps()
        arrivals_so_far = (instance.events < instance.vertex_count).cumsum()
        self.leaves_after = (in_order * arrivals_so_far[instance.turns[1]]).tolist()
        self.names = (f"G{number}" for number in count(1))
        self.members: dict[str, set[int]] = {}
        self.group_of: dict[int, str] = {}

    def arrive(self, block: list[int]) -> None:
        newcomers = set(block)
        alike: dict[tuple[int, tuple[int, ...]], list[int]] = defaultdict(list)
        for u in block:
            near = [] if self.blind else self.instance.neighbours(u).tolist()
            alike[self.leaves_after[u], tuple(w for w in near if w in self.group_of or w in newcomers)].append(u)
        for (_, neighbours), vertices in alike.items():
            joined = self.set_apart(neighbours)
            self.steps.arrive(self.new_group(vertices), len(vertices), joined)

    def depart(self, u: int) -> None:
        (name,) = self.set_apart([u])
        del self.members[name], self.group_of[u]
        self.steps.depart(name, self.set_apart(self.instance.neighbours(u).tolist()) if self.blind else ())

    def set_apart(self, vertices: Iterable[int]) -> list[str]:
        """Split groups until each lies entirely inside or outside `vertices`, and return the inside ones' names."""
        inside: dict[str, list[int]] = defaultdict(list)
        for w in vertices:
            if w in self.group_of:
                inside[self.group_of[w]].append(w)
        names = []
        for name, part in inside.items():
            if len(part) == len(self.members[name]):
                names.append(name)
                continue
            self.members[name].difference_update(part)
            names.append(self.new_group(part))
            self.steps.split(name, {names[-1]: len(part), name: len(self.members[name])})
        return names

    def new_group(self, vertices: list[int]) -> str:
        name = next(self.names)
        self.members[name] = set(vertices)
        self.group_of |= dict.fromkeys(vertices, name)
        return name

"""A real day, and the changes that may be made to it."""

from __future__ import annotations

import base64
import zlib
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.model.instance import Instance
from search_spaces.scenario import LoadedScenario

CANCELLED = np.iinfo(np.int32).min  # marks a dropped request among the stored shifts


class Changes(NamedTuple):
    """For each request, whether it is `dropped`, and by how many `steps` it comes later."""

    dropped: Bools
    steps: Ints

    def where(self, chosen: Bools, others: Changes) -> Changes:
        """Return changes that are taken from this object for the `chosen` requests, and from `others` for the rest."""
        return Changes(np.where(chosen, self.dropped, others.dropped), np.where(chosen, self.steps, others.steps))

    def of(self, requests: Ints) -> Changes:
        return Changes(self.dropped[requests], self.steps[requests])

    def with_part(self, requests: Ints, part: Changes) -> Changes:
        whole = Changes(self.dropped.copy(), self.steps.copy())
        whole.dropped[requests], whole.steps[requests] = part
        return whole

    def packed(self) -> str:
        numbers = np.where(self.dropped, CANCELLED, self.steps).astype("<i4")
        return base64.b64encode(zlib.compress(numbers.tobytes())).decode()


@dataclass(frozen=True, eq=False)
class Day:
    """A log of requests at their real times, with the changes that a search may make to it.

    Up to `most_dropped` requests may be cancelled, and each of the others may be shifted by a multiple of `step`.
    `possible` has every edge that some change could create, with its weight and with the requests' ids. A changed day
    has such an edge only if the stays of its two ends overlap.
    """

    possible: Instance
    arrival: Floats
    deadline: Floats
    most_dropped: int
    step: float
    #: Two rows: the fewest and the most steps by which each request may be moved.
    reach: Ints
    #: A scenario, if given, recomputes the edges after requests have moved. `possible` then has only the real day's
    #: edges.
    scenario: LoadedScenario | None = None

    @property
    def size(self) -> int:
        return len(self.arrival)

    def unpacked(self, text: str) -> Changes:
        """Return the changes that `Changes.packed` encoded in this text. An empty text means the unchanged day."""
        numbers = np.frombuffer(zlib.decompress(base64.b64decode(text)), "<i4") if text else np.zeros(self.size, int)
        return Changes(numbers == CANCELLED, np.where(numbers == CANCELLED, 0, numbers).astype(np.int64))

    def at_random(self, generator: np.random.Generator) -> Changes:
        dropped = generator.permutation(self.size) < self.most_dropped
        return Changes(dropped, generator.integers(self.reach[0], self.reach[1], endpoint=True))

    def instance(self, changes: Changes, named: bool = True) -> Instance:
        """Return the day with these changes. The requests that are left stay in the same order."""
        kept, (these, those) = ~changes.dropped, self.possible.edge_ends
        arrival, deadline = self.arrival + self.step * changes.steps, self.deadline + self.step * changes.steps
        overlap = (arrival[these] <= deadline[those]) & (arrival[those] <= deadline[these])
        day = self.possible.subgraph(kept, overlap, named).retimed(arrival[kept], deadline[kept])
        if self.scenario and day.requests and self.reach.any():
            return self.scenario.joined(day.arrival, day.deadline, day.requests, day.names)
        return day

    def changes_in(self, instance: Instance) -> Changes:
        """Return the changes that turn this day into the instance, even if the instance was read from a file."""
        place = {str(self.possible.name(u)): u for u in range(self.size)}
        kept = np.array([place[str(instance.name(u))] for u in range(instance.vertex_count)], np.int64)
        steps = np.rint((instance.arrival - self.arrival[kept]) / self.step).astype(np.int64)
        all_dropped = Changes(np.ones(self.size, bool), np.zeros(self.size, np.int64))
        return all_dropped.with_part(kept, Changes(np.zeros(len(kept), bool), steps))

    def part(self, requests: Ints) -> Day:
        """Return the day that has only these requests, which must be in ascending order."""
        arrival, deadline, reach = self.arrival[requests], self.deadline[requests], self.reach[:, requests]
        return replace(self, possible=self.possible.subgraph(requests), arrival=arrival, deadline=deadline, reach=reach)

"""A small instance in a form that is quick to change."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.model.instance import Instance
from search_spaces.moves.rng import Rng

UNPLAYED = 0.5  # the level that is assumed for a new vertex: neither well nor poorly matched
SHARE_AT_THE_WORST_EDGE = 0.75  # of the moves; the rest look for new trouble elsewhere
EQUALLY_BAD = 0.05  # edges whose ends were matched at most this much more than the least also count as worst


@dataclass(frozen=True, eq=False)
class Sketch:
    """A small instance, as each vertex's arrival and deadline and a symmetric adjacency matrix, `joined`.

    `levels` is what each vertex's matches were worth in the last play. A copy of a vertex inherits that, so that one
    change after another can follow the same weak spot.

    The arrivals and deadlines give only the order of events. Where the times matter too, `clock` has the real time that
    each of 0, 1, 2, … stands for. In a weighted game `weights` is a matrix like `joined`, with 0 where no weight has
    been chosen yet.
    """

    arrival: Floats
    deadline: Floats
    joined: Bools
    levels: Floats
    clock: Floats | None = None
    weights: Floats | None = None

    @classmethod
    def apart(cls, arrival: Floats, deadline: Floats) -> Sketch:
        """Return a sketch whose vertices have these arrivals and deadlines, and which has no edges."""
        size = len(arrival)
        return cls(arrival, deadline, np.zeros((size, size), bool), np.full(size, UNPLAYED))

    @property
    def size(self) -> int:
        return len(self.arrival)

    @cached_property
    def arcs(self) -> tuple[Ints, Ints]:
        """The two ends of each edge, in both orders."""
        places = self.joined.ravel().nonzero()[0]
        these = places // self.size
        return these, places - these * self.size

    @property
    def edge_count(self) -> int:
        return len(self.arcs[0]) // 2

    @cached_property
    def served(self) -> Floats:
        """For each of the `arcs`, the total worth of its two ends' matches, divided by the arc's own weight."""
        got = self.levels[self.arcs[0]] + self.levels[self.arcs[1]]
        return got if self.weights is None else got / self.weights[self.arcs]

    def pick_edge(self, rng: Rng) -> tuple[int, int]:
        """Return a random edge in either direction. It is usually one whose ends were matched least."""
        these, those = self.arcs
        if not len(these):
            return rng.below(self.size), rng.below(self.size)
        place = rng.below(len(these))
        if rng.random() < SHARE_AT_THE_WORST_EDGE:
            worst = np.flatnonzero(self.served <= self.served.min() + EQUALLY_BAD)
            place = worst[rng.below(len(worst))]
        return int(these[place]), int(those[place])

    def pick_time(self, rng: Rng) -> float:
        """Return a random time between two events of a tidy sketch, most often before or after all of them."""
        return rng.one_of((-0.5, 2 * self.size, *[rng.below(2 * self.size) + 0.5] * 2))

    def select(self, vertices: Ints) -> Sketch:
        """Return a new sketch of these vertices in this order. A vertex that is listed twice is duplicated."""
        joined = self.joined.take(vertices, 0).take(vertices, 1)
        weights = None if self.weights is None else self.weights.take(vertices, 0).take(vertices, 1)
        arrival, deadline, levels = self.arrival[vertices], self.deadline[vertices], self.levels[vertices]
        return Sketch(arrival, deadline, joined, levels, self.clock, weights)

    def copy(self) -> Sketch:
        return replace(self, arrival=self.arrival.copy(), deadline=self.deadline.copy(), joined=self.joined.copy())

    def with_newcomers(self, arrival: Floats, deadline: Floats) -> Sketch:
        """Return the sketch with new vertices appended, which have these arrivals and deadlines and no edges."""
        joined, levels = np.pad(self.joined, (0, len(arrival))), np.append(self.levels, np.full(len(arrival), UNPLAYED))
        weights = None if self.weights is None else np.pad(self.weights, (0, len(arrival)))
        arrival, deadline = np.append(self.arrival, arrival), np.append(self.deadline, deadline)
        return Sketch(arrival, deadline, joined, levels, self.clock, weights)

    def join(self, these: Ints, those: Ints) -> None:
        """Add an edge for each pair of ends, as NumPy broadcasts them.

        Use this only before `tidy`, as it works in place.
        """
        self.joined[these, those] = self.joined[those, these] = True

    @property
    def edges(self) -> tuple[Ints, Ints]:
        """The two ends of each edge, the lower first."""
        these, those = self.arcs
        return these[these < those], those[these < those]

    def reweighted(self, weights: Floats) -> Sketch:
        """Return the sketch with these weights, one for each of its `edges`."""
        table, (these, those) = np.zeros(self.joined.shape), self.edges
        table[these, those] = table[those, these] = weights
        return replace(self, weights=table)

    def tidy(self) -> Sketch:
        """Return the normalized sketch, with vertices numbered by arrival and events at the times 0, 1, 2, …

        Edges whose ends are never present together are left out.
        """
        times = np.concatenate([self.arrival, np.maximum(self.arrival, self.deadline)])
        ranks = np.empty(len(times))
        ranks[times.argsort(kind="stable")] = np.arange(len(times))
        clock = None if self.clock is None else _read(self.clock, np.sort(times))
        ranked = Sketch(ranks[: self.size], ranks[self.size :], self.joined, self.levels, clock, self.weights)
        tidied = ranked.select(ranked.arrival.argsort())
        in_time = tidied.arrival[:, None] < tidied.deadline
        np.fill_diagonal(in_time, False)
        np.logical_and(tidied.joined, in_time & in_time.T, out=tidied.joined)
        return tidied

    def instance(self) -> Instance:
        """Return the instance of a tidy sketch, which needs no validation."""
        arrival, deadline = self.arrival, self.deadline
        if self.clock is not None:
            arrival, deadline = self.clock[arrival.astype(int)], self.clock[deadline.astype(int)]
        weights = None if self.weights is None else self.weights[self.edges]
        return Instance.from_arcs(arrival, deadline, *self.arcs, weights)


def _read(clock: Floats, moments: Floats) -> Floats:
    """Return the real time of each moment, by interpolating the clock.

    Beyond its ends the clock runs at its mean pace.
    """
    last = len(clock) - 1
    outside = moments - moments.clip(0, last)
    return np.interp(moments, np.arange(len(clock)), clock) + outside * (clock[-1] - clock[0]) / last

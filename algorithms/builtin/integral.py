"""The integral baselines, in which an unmatched vertex takes one unmatched neighbour at its deadline."""

from time import perf_counter

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.model.algorithm import Algorithm, Game, Outcome, Seed, Trace
from algorithms.model.instance import Instance


class Greedy(Algorithm):
    """At its deadline a vertex takes its heaviest free neighbour, the earliest on a tie.

    Its matching is integral and maximal, so without weights its competitive ratio is 1/2. With weights from 1 to R it
    is 1/(1 + R).
    """

    name = "greedy"
    known_guarantee = 0.5
    uses_weights = True
    default_family = "graphs"

    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        partner, seconds = self._partners(instance, seed)
        by_edge = {(u, v): 1.0 for u, v in enumerate(partner.tolist()) if u < v} if flows else None
        levels, gains = (partner >= 0).astype(float), None
        if instance.weights is not None:
            gains, matched = levels.copy(), np.flatnonzero(levels)
            gains[matched] = instance.weights_of(matched, partner[matched])
        return Outcome(levels, seconds, flows=by_edge, used_randomness=self.randomized, gains=gains)

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        size, (partner, _) = instance.vertex_count, self._partners(instance, seed)
        leaving = instance.events[instance.events >= size] - size
        turn = leaving.argsort()
        takers = leaving[(partner[leaving] >= 0) & (turn[leaving] < turn[partner[leaving]])]
        matches = np.column_stack([takers, partner[takers], np.ones(len(takers)), size + takers])
        return Trace.of(instance, (partner >= 0).astype(float), matches, most_matches)

    def _partners(self, instance: Instance, seed: Seed) -> tuple[Ints, float]:
        """Return each vertex's partner, or -1 if it has none, and the seconds that the play took."""
        from algorithms.builtin.integral_kernel import partners

        size = instance.vertex_count
        ranks = np.random.default_rng(seed).random(size) if self.randomized else np.arange(size, dtype=float)
        events, graph, arcs = instance.events, instance.neighbourhoods, instance.arcs if self.uses_weights else None
        started = perf_counter()
        return partners(events, graph, arcs, ranks), perf_counter() - started

    def start(self, size: int, seed: Seed = 0) -> Game:
        return super().start(size, seed) if self.randomized else _GreedyGame(size)


class _GreedyGame(Game):
    def __init__(self, size: int) -> None:
        self.levels = np.zeros(size)

    def arrive(self, vertices: Ints, neighbours: Ints) -> None:
        pass

    def depart(self, vertices: Ints, neighbours: Ints) -> None:
        leaving, free = vertices[self.levels[vertices] == 0], neighbours[self.levels[neighbours] == 0]
        self.levels[leaving[: len(free)]] = self.levels[free[: len(leaving)]] = 1


class Ranking(Greedy):
    """Each arrival draws a random rank, and a leaving vertex takes the free neighbour of lowest rank.

    It gets 0.567 in expectation on bipartite graphs.
    Reference: Huang, Kang, Tang, Wu, Zhang and Zhu, Fully Online Matching.
    """

    name = "ranking"
    randomized = True
    uses_weights = False
    default_family = "chain"

"""The fractional form of Postponed Greedy, the published algorithm for weighted edges.

Reference: Ashlagi, Burq, Dutta, Jaillet, Saberi and Sholley, arXiv 1808.03526.
"""

from time import perf_counter

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.scope import ANY_WEIGHTS_EQUAL_WAITS
from algorithms.model.algorithm import Algorithm, Game, Outcome, Seed, Trace, gains_of, sum_flows
from algorithms.model.instance import Instance

NOBODY = -1


class Postponed(Algorithm):
    """An arrival bids on one neighbour, and at its deadline a vertex matches half to its last bidder.

    Each vertex has a price, at first 0. An arrival bids on the neighbour for which the weight minus the price is
    greatest, provided that it is above 0. A tie goes to the earliest neighbour. The price then becomes the weight, and
    the earlier bidder is forgotten. If all vertices wait equally long, the ratio is at least 1/4, whatever the weights.
    Otherwise a bidder may leave first, and the ratio can be 0.
    """

    name = "postponed"
    known_guarantee, known_scope = 0.25, ANY_WEIGHTS_EQUAL_WAITS
    uses_weights = True

    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        levels, matches, seconds = self._play(instance)
        by_edge = sum_flows(matches.tolist()) if flows else None
        return Outcome(levels, seconds, flows=by_edge, gains=gains_of(instance, matches))

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        levels, matches, _ = self._play(instance)
        return Trace.of(instance, levels, matches, most_matches)

    def _play(self, instance: Instance) -> tuple[Floats, Floats, float]:
        """Return the final levels, the matches as rows (u, v, amount, event), and the seconds that the play took."""
        from algorithms.builtin.postponed_kernel import play

        events, graph, arcs, started = instance.events, instance.neighbourhoods, instance.arcs, perf_counter()
        levels, matches = play(events, graph, arcs)
        return levels, matches, perf_counter() - started

    def start(self, size: int, seed: Seed = 0) -> Game:
        return _PostponedGame(size)


class _PostponedGame(Game):
    """Without weights nobody is outbid, so each arrival takes the earliest neighbour that has no bidder."""

    def __init__(self, size: int) -> None:
        self.levels, self._bidder = np.zeros(size), np.full(size, NOBODY)

    def arrive(self, vertices: Ints, neighbours: Ints) -> None:
        sellers = neighbours[self._bidder[neighbours] == NOBODY][: len(vertices)]
        self._bidder[sellers] = vertices[: len(sellers)]

    def depart(self, vertices: Ints, neighbours: Ints) -> None:
        sellers = vertices[np.isin(self._bidder[vertices], neighbours)]
        self.levels[np.append(sellers, self._bidder[sellers])] += 0.5

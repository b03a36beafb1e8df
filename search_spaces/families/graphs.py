"""Small arbitrary instances."""

from types import MappingProxyType

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.model.instance import Instance
from search_spaces.family import MutatingFamily
from search_spaces.growth import alike
from search_spaces.parameters import Choice, Real, Scale, Values
from search_spaces.rules.rules import BIPARTITE, USUAL_RULES, Rules
from search_spaces.sketches.clocks import changed_clock
from search_spaces.sketches.rng import Rng

SHARE_OF_CLOCK_MOVES = 0.3  # of the changes, against an algorithm that sees the times


class Graphs(MutatingFamily):
    """Any small instance. A search starts from a random one and changes its edges and order of events.

    In a bipartite one the even vertices face the odd ones.
    """

    name = "graphs"
    scale = (Scale("n", 12, minimum=2, maximum=2000), Scale("seed", 0, minimum=0))
    parameters = (Choice("kind", ("general", "bipartite"), "general"), Real("density", 0.05, 0.95, 0.3))
    meets = MappingProxyType({BIPARTITE: {"kind": "bipartite"}})
    growth = alike(lambda _: {"n": 12, "seed": 0}, largest_searched=1, largest=1)
    trials = 8
    evaluations = 1500

    def __init__(self, rules: Rules = USUAL_RULES) -> None:
        self.rules = rules

    def _under(self, rules: Rules) -> MutatingFamily:
        return Graphs(rules)

    def size(self, values: Values) -> tuple[int, int]:
        return values["n"], 0

    def build(self, values: Values) -> Instance:
        size = values["n"]
        generator = np.random.default_rng(values["seed"])
        joined = np.triu(generator.random((size, size)) < values["density"], 1)
        return _instance(generator.permutation(2 * size).reshape(2, size), joined, values)

    def mutate(self, instance: Instance, values: Values, generator: np.random.Generator) -> Instance:
        times = np.array([instance.arrival, instance.deadline])
        if not self.rules.sees_deadlines:
            return self._reshaped(instance, times, values, generator)
        clock, order = np.sort(times.ravel()), instance.turns
        if generator.random() < SHARE_OF_CLOCK_MOVES:
            clock = changed_clock(clock, order.ravel(), Rng(int(generator.integers(2**31)), instance.vertex_count))
        else:
            instance = self._reshaped(instance, order.astype(float), values, generator)
        arrival, deadline = clock[instance.turns]
        return instance.retimed(arrival, deadline)

    def _reshaped(self, instance: Instance, times: Floats, values: Values, generator: np.random.Generator) -> Instance:
        """With other edges, or another order of events. `times` are the numbers of its events in their order."""
        size = instance.vertex_count
        joined = np.zeros((size, size), bool)
        joined[tuple(instance.edges().T)] = True
        for _ in range(generator.geometric(0.5)):
            u, v = sorted(generator.choice(size, 2, replace=False))
            move = generator.random()
            if move < 0.3:
                times[generator.integers(2), generator.integers(size)] = generator.uniform(-1, 2 * size)
                times.sort(axis=0)
            elif move < 0.6 and joined.any():
                joined.flat[generator.choice(np.flatnonzero(joined))] = False
            else:
                joined[u, v] = True
                # Stretch the earlier window, so that the new edge survives.
                times[1, [u, v]] = np.maximum(times[1, [u, v]], times[0, [u, v]].max() + 0.25)
        return _instance(times.ravel().argsort(kind="stable").argsort().reshape(2, size), joined, values)


def _instance(times: Ints, joined: Bools, values: Values) -> Instance:
    """Keep the edges that the windows and the kind allow."""
    arrival, deadline = np.sort(times, axis=0)
    u, v = np.nonzero(joined)
    allowed = (arrival[u] <= deadline[v]) & (arrival[v] <= deadline[u])
    if values["kind"] == "bipartite":
        allowed &= (u + v) % 2 == 1
    return Instance.from_edges(arrival, deadline, np.column_stack([u, v])[allowed])

"""Small arbitrary instances."""

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.model.instance import Instance
from search_spaces.family import MutatingFamily, meeting
from search_spaces.growth import alike
from search_spaces.moves.clocks import changed_clock, with_overlaps
from search_spaces.moves.rng import Rng
from search_spaces.moves.weighing import any_weights, changed_weights, critical_weight
from search_spaces.parameters import Choice, Real, Scale, Values
from search_spaces.rules.rules import BIPARTITE, USUAL_RULES, Rules

SHARE_OF_CLOCK_MOVES = 0.3  # of the changes move the times, against an algorithm that sees them
SHARE_OF_WEIGHT_MOVES = 0.4  # of the changes move the weights, in a weighted game


class Graphs(MutatingFamily):
    """Any small instance. A search starts from a random one and changes its edges, order of events and weights.

    In a bipartite instance the even vertices form one side, and the odd vertices form the other.
    """

    name = "graphs"
    scale = (Scale("n", 12, minimum=2, maximum=2000), Scale("seed", 0, minimum=0))
    parameters = (Choice("kind", ("general", "bipartite"), "general"), Real("density", 0.05, 0.95, 0.3))
    meets = meeting(BIPARTITE, kind="bipartite")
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
        instance = _instance(generator.permutation(2 * size).reshape(2, size), joined, values)
        if most := self.rules.max_weight:
            instance = instance.reweighted(any_weights(instance.edge_count, most, Rng(values["seed"], size)))
        return self._on_the_clock(instance, (self.rules.tick or 1) * np.arange(2.0 * size))

    def mutate(self, instance: Instance, values: Values, generator: np.random.Generator) -> Instance:
        rules, order, count = self.rules, instance.turns, instance.edge_count
        clock = np.sort(np.append(instance.arrival, instance.deadline))
        if rules.max_weight and instance.weights is not None and count and generator.random() < SHARE_OF_WEIGHT_MOVES:
            rng = _rng_from(generator)
            return instance.reweighted(
                changed_weights(instance.weights, rng.below(count), np.arange(count), rules.max_weight, rng)
            )
        if rules.tells_time and generator.random() < SHARE_OF_CLOCK_MOVES:
            return self._on_the_clock(instance, changed_clock(clock, order.ravel(), _rng_from(generator), rules.tick))
        reshaped = self._reshaped(instance, order.astype(float), values, generator)
        if rules.max_weight:
            reshaped = _with_weights_of(instance, reshaped, rules.max_weight, _rng_from(generator))
        return self._on_the_clock(reshaped, clock)

    def _on_the_clock(self, instance: Instance, clock: Floats) -> Instance:
        """Return the instance with its events at the times in `clock`, or later where the least overlap requires it.

        If the rules make the times irrelevant, the instance is returned unchanged.
        """
        if not self.rules.shows_times:
            return instance
        (arrivals, deadlines), edges = instance.turns, instance.edges()
        if least := self.rules.min_overlap:
            clock = with_overlaps(clock, arrivals[edges].max(axis=1), deadlines[edges].min(axis=1), least)
        return instance.retimed(clock[arrivals], clock[deadlines])

    def _reshaped(self, instance: Instance, times: Floats, values: Values, generator: np.random.Generator) -> Instance:
        """Return the instance with random changes to its edges or to the order of its events.

        `times` has the position in that order of each arrival and each deadline.
        """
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


def _rng_from(generator: np.random.Generator) -> Rng:
    return Rng(int(generator.integers(2**31)), most_vertices=0)


def _with_weights_of(earlier: Instance, instance: Instance, most: float, rng: Rng) -> Instance:
    """Return `instance` with the weights that its edges had in `earlier`.

    All new edges get one weight from `critical_weight`, which often ties or nearly ties with the earlier weights.
    """
    known = earlier.weights if earlier.weights is not None and earlier.edge_count else np.ones(1)
    table = np.full((instance.vertex_count,) * 2, critical_weight(known, most, rng))
    table[tuple(earlier.edges().T)] = known[: earlier.edge_count]
    return instance.reweighted(table[tuple(instance.edges().T)])


def _instance(times: Ints, joined: Bools, values: Values) -> Instance:
    """Build an instance from the `joined` pairs whose stays overlap and, if it is bipartite, whose sides differ."""
    arrival, deadline = np.sort(times, axis=0)
    u, v = np.nonzero(joined)
    allowed = (arrival[u] <= deadline[v]) & (arrival[v] <= deadline[u])
    if values["kind"] == "bipartite":
        allowed &= (u + v) % 2 == 1
    return Instance.from_edges(arrival, deadline, np.column_stack([u, v])[allowed])

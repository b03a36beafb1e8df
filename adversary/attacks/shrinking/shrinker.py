"""Shrink an instance while one algorithm's ratio on it stays low."""

import math
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinking.removing import shrink
from adversary.common.progress import SILENT, Progress
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.clock import NEVER, Deadline
from algorithms.basics.errors import OutOfTime
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import affordable_draws, score
from algorithms.optimal.offline import optimum_value
from algorithms.optimal.witness import Optimum
from algorithms.user.randomness import keeping_global_generators
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES, Rules

LARGEST_AS_IT_IS = 5000  # edges; a larger attack loses ratio with every vertex, so it is scaled down first
SCALED_EDGES = 700  # what it is scaled down to, which shrinks in seconds
MOST_PAIRS = 150  # the most pairs of the optimum that are kept; more would exceed SCALED_EDGES
DRAWS = 8, 40, 200  # draws for a randomized algorithm; a candidate gets more only while it may still be as bad
DOUBT = 2.5  # standard errors by which its mean must miss the target to be ruled out early
SUSPECTS = 4  # the number of worst-served edges whose surroundings are tried on their own


def is_too_large(instance: Instance) -> bool:
    """Return whether an attack must be scaled down before it is shrunk. With requests, only vertices are counted."""
    return (instance.vertex_count if instance.requests else instance.edge_count) > LARGEST_AS_IT_IS


@dataclass
class Shrinker:
    """Removes vertices and edges from an attack for as long as the algorithm does as badly on it.

    It stops at `until`, or when it has played `work` vertices and edges. The second limit gives the same result on
    every machine. An instance that breaks the `rules` is never played.
    """

    player: Algorithm
    seed: int
    rules: Rules = USUAL_RULES
    until: Deadline = NEVER
    work: float = math.inf
    progress: Progress = SILENT

    def __post_init__(self) -> None:
        self.rules = self.rules.against(self.player)
        #: The instance with the lowest ratio so far. It is tracked only for a deterministic algorithm.
        self.lowest: Instance | None = None
        self._lowest_rank = (math.inf, 0)
        self._worth: Floats

    def measure(self, instance: Instance, best: Optimum | None = None, draws: int = DRAWS[-1]) -> tuple[float, float]:
        """Play the instance, and return the ratio (or the value of the player's objective) and its standard error.

        The standard error is 0 only if the algorithm used no randomness.
        """
        whole = 0 if self.rules.aim else best.value if best else optimum_value(instance, self.rules.integral)
        draws = min(draws, affordable_draws(self.player, instance))
        scored = score(self.player, instance, self.seed, draws, probes=1, until=self.until)
        size, (found, _, error) = instance.vertex_count + instance.edge_count, scored.figure(whole)
        self.work -= size * scored.draws
        self._worth = scored.worth
        if scored.draws > 1:
            return found, max(error, FLOAT_SLACK)
        if (rank := (round(found, 10), size)) <= self._lowest_rank:
            self.lowest, self._lowest_rank = instance, rank
        return found, 0.0

    def scaled_down(self, candidate: Candidate) -> Instance:
        """Build several scaled-down versions of the candidate, and return the one on which the algorithm does worst."""
        likenesses = filter(self.rules.allow, _thinned(candidate.instance, candidate.optimum))
        in_time = (each for number, each in enumerate(likenesses) if not number or not self.until.has_passed)
        return min(in_time, key=self.measure, default=candidate.instance)

    def smallest(self, start: Instance, target: float) -> Instance:
        """Return the smallest part of `start` that was found to have a ratio of at most `target`."""

        def is_as_bad(instance: Instance) -> bool:
            if not self.rules.allow(instance) or ((instance.requests or self.rules.aim) and not instance.edge_count):
                return False
            for draws in DRAWS:
                found, error = self.measure(instance, draws=draws)
                if self.work < 0 or (error and self.until.has_passed):  # then the mean may have had only two draws
                    raise OutOfTime
                if not error or found - DOUBT * error > target:
                    break
            if found > target + FLOAT_SLACK:
                return False
            self.progress.update(f"Shrinking: {instance.vertex_count:,} vertices, {instance.edge_count:,} edges")
            return True

        with keeping_global_generators():
            return shrink(start, is_as_bad, self.until, self._worst_edges, self.rules)

    def smallest_member(self, start: Candidate, slack: float) -> Candidate:
        """Return a smaller member of the same family, whose proxy score is at most `slack` higher."""
        family = start.family
        assert family

        def proxy_score(values: Values) -> float:
            if self.until.has_passed or not self.rules.allow(instance := family.build(values)):
                return math.inf
            whole, _ = self.measure(instance, family.optimum(values), DRAWS[1])
            return whole if (steady := family.steady_part(values)) is None else float(self._worth[steady].mean())

        with keeping_global_generators():
            settings = family.reduced(start.settings, proxy_score, slack + FLOAT_SLACK)
        return Candidate(family.name, family.build(settings), settings, family, self.rules)

    def _worst_edges(self, instance: Instance) -> Ints:
        self.measure(instance, draws=DRAWS[1])
        edges = instance.edges()
        surplus = self._worth[edges].sum(axis=1) - instance.weights_of(*edges.T)
        return edges[surplus.argsort(kind="stable")[:SUSPECTS]]


def _thinned(instance: Instance, optimum: Optimum) -> Iterator[Instance]:
    """Yield scaled-down versions of the instance, which have fewer and smaller stages.

    Each version takes every n-th pair of the optimum in order of deadline, and keeps the earliest of those pairs.
    """
    pairs = optimum.pairs[instance.deadline[optimum.pairs].min(axis=1).argsort(kind="stable")]
    for spacing in sorted({round(1.2**power) for power in range(60)}):
        spaced = pairs[spacing // 2 :: spacing][:MOST_PAIRS]
        if len(spaced) < 2:
            return
        sizes = range(1, len(spaced) + 1)
        count = bisect(sizes, SCALED_EDGES, key=lambda size: instance.subgraph(spaced[:size]).edge_count)
        yield instance.subgraph(spaced[:count])

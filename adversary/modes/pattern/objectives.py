"""The objectives of a search for a pattern: an attack on one algorithm, or a bound on all."""

from dataclasses import replace
from functools import cached_property

from adversary.attacks.candidate import Candidate
from adversary.bounds.certify import certify
from adversary.modes.pattern.program import limit_of
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.bound_objective import BoundObjective
from adversary.trials.objective import Claim, Measure
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score
from search_spaces.parameters import Values
from search_spaces.patterns.family import ShuffledPatterns


class PatternAttack(AttackObjective):
    def _details(self, candidate: Candidate, scored: Score) -> tuple[float, ...]:
        """Return the level at which each vertex of the period settles. A shrunk instance has no period."""
        return pattern.settled(scored.levels) if (pattern := candidate.pattern) else ()


class PatternBound(BoundObjective):
    @cached_property
    def space(self) -> ShuffledPatterns:
        two_sided = self.rules.bipartite or self.rules.integral  # then the two optima are equal
        return ShuffledPatterns(replace(self.rules, bipartite=two_sided, max_weight=None, min_overlap=None))

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        limit = limit_of(self.space.pattern(values), in_order=self.rules.equal_waits)
        return Measure(proxy_score=limit, ratio=limit)

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        return self._claim(certify(self.space.blueprint(values)), values)

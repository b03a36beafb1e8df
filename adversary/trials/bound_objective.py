"""The objectives of a search for a bound: what a blueprint, a pattern or a tree of instances allows any algorithm."""

from dataclasses import replace
from functools import cached_property

from adversary.bounds.certify import certify, estimate
from adversary.bounds.certify_set import certify_set
from adversary.bounds.set_program import Solved, merged, solve
from adversary.common.rounding import float_above
from adversary.formats.bound import AnyCertificate, bound_document
from adversary.formats.scope import scope_of
from adversary.loading.families import blueprint_from, load_blueprint_family
from adversary.loading.user_code import UserCode
from adversary.modes.pattern.program import limit_of
from adversary.records.shipped_bounds import require_possible_bound
from adversary.trials.objective import Claim, Measure, Objective
from algorithms.model.instance import Instance
from search_spaces.blueprints.steps import with_batches
from search_spaces.families.given_blueprint import NUMBERS
from search_spaces.family import BlueprintFamily
from search_spaces.parameters import Values
from search_spaces.patterns.family import ShuffledPatterns
from search_spaces.registry import BLUEPRINT_FAMILIES
from search_spaces.rules.rules import USUAL_RULES, OutsideRules, Rules
from search_spaces.stories import as_instances
from search_spaces.trees.family import TREE, Trees


class BoundObjective(Objective):
    """The most that any algorithm gets on the members of one space, under some rules."""

    claim = "bound"

    def __init__(self, rules: Rules) -> None:
        self.rules = rules

    def _claim(self, certificate: AnyCertificate, settings: Values) -> Claim:
        require_possible_bound(certificate)
        if cause := certificate.scope.lacks(scope_of(self.rules)):
            raise OutsideRules(f"{self.space.name} gives no bound under these rules: {cause}.")
        document = bound_document(certificate) | {"family": self.space.name, "settings": settings}
        return Claim(float_above(certificate.bound), document)


class BlueprintObjective(BoundObjective):
    def __init__(self, family: str | UserCode | BlueprintFamily, rules: Rules = USUAL_RULES) -> None:
        self.family, self.rules = family, rules
        self.claim = "blind bound" if blueprint_from(self.space, self.space.resolve({})).blind else "bound"

    @cached_property
    def space(self) -> BlueprintFamily:
        return self.family if isinstance(self.family, BlueprintFamily) else load_blueprint_family(self.family)

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """A triangle of b batches costs about 0.065/b, so two sizes extrapolate to endless batches."""
        blueprint, ours = blueprint_from(self.space, values), self.space in BLUEPRINT_FAMILIES.values()
        coarse = estimate(blueprint, all_can_be_matched=ours)
        fine = estimate(with_batches(blueprint, lambda step: 2 * step["batches"]), all_can_be_matched=ours)
        return Measure(proxy_score=2 * fine - coarse, ratio=coarse)

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        settings = {name: value for name, value in values.items() if name != NUMBERS}  # those are in the blueprint
        return self._claim(certify(blueprint_from(self.space, values)), settings)


class PatternObjective(BoundObjective):
    @cached_property
    def space(self) -> ShuffledPatterns:
        two_sided = self.rules.bipartite or self.rules.integral  # then the two optima are equal
        return ShuffledPatterns(replace(self.rules, bipartite=two_sided, max_weight=None, min_overlap=None))

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        limit = limit_of(self.space.pattern(values), in_order=self.rules.equal_waits)
        return Measure(proxy_score=limit, ratio=limit)

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        return self._claim(certify(self.space.blueprint(values)), values)


class TreeObjective(BoundObjective):
    @cached_property
    def space(self) -> Trees:
        return Trees()

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """A descent solves the trees that it only tries, so as to keep their bases, and hands them over solved."""
        solved = values[TREE] if isinstance(values[TREE], Solved) else solve(merged(self.space.stories(values)))
        return Measure(proxy_score=solved.bound, ratio=solved.bound)

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        instances = as_instances(self.space.stories(values), self.rules)
        return self._claim(certify_set(instances), {})

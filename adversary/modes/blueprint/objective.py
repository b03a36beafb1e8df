"""The objective of a search for a blueprint."""

from functools import cached_property

from adversary.bounds.certify import certify, estimate
from adversary.loading.families import blueprint_from, load_blueprint_family
from adversary.loading.user_code import UserCode
from adversary.trials.bound_objective import BoundObjective
from adversary.trials.objective import Claim, Measure
from algorithms.model.instance import Instance
from search_spaces.blueprints.steps import with_batches
from search_spaces.families.given_blueprint import NUMBERS
from search_spaces.family import BlueprintFamily
from search_spaces.parameters import Values
from search_spaces.registry import BLUEPRINT_FAMILIES
from search_spaces.rules.rules import USUAL_RULES, Rules


class BlueprintObjective(BoundObjective):
    def __init__(self, family: str | UserCode | BlueprintFamily, rules: Rules = USUAL_RULES) -> None:
        super().__init__(rules)
        self.family = family
        self.claim = "blind bound" if blueprint_from(self.space, self.space.resolve({})).blind else "bound"

    @cached_property
    def space(self) -> BlueprintFamily:
        return self.family if isinstance(self.family, BlueprintFamily) else load_blueprint_family(self.family)

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """Estimate the blueprint's bound, and extrapolate it to infinitely many batches for the proxy score.

        A triangle of b batches adds about 0.065/b to the bound, so estimates at two batch counts are enough.
        """
        blueprint, ours = blueprint_from(self.space, values), self.space in BLUEPRINT_FAMILIES.values()
        coarse = estimate(blueprint, all_can_be_matched=ours)
        fine = estimate(with_batches(blueprint, lambda step: 2 * step["batches"]), all_can_be_matched=ours)
        return Measure(proxy_score=2 * fine - coarse, ratio=coarse)

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        settings = {name: value for name, value in values.items() if name != NUMBERS}  # those are in the blueprint
        return self._claim(certify(blueprint_from(self.space, values)), settings)

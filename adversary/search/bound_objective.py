"""The objective of a search for a bound: what a blueprint allows any algorithm."""

from functools import cached_property
from importlib import import_module

from adversary.bounds.certify import certify, estimate
from adversary.formats.bound import bound_document
from adversary.loading.algorithms import ANY
from adversary.records.shipped import require_possible_bound
from adversary.search.objective import Claim, Measure, Objective, Target
from algorithms.instance import Instance
from search_spaces.family import BlueprintFamily
from search_spaces.parameters import Values
from search_spaces.registry import BLUEPRINT_FAMILIES


class BoundObjective(Objective):
    claim, value_key = "bound", "bound"

    def __init__(self, family: str) -> None:
        self.family = family

    @cached_property
    def space(self) -> BlueprintFamily:
        return BLUEPRINT_FAMILIES[self.family]

    def target(self) -> Target:
        return Target(algorithm=ANY)

    def measure(self, values: Values, seed: int, instance: Instance | None = None) -> Measure:
        """A triangle of b batches costs about 0.065/b, so two sizes extrapolate to endless batches."""
        coarse = estimate(self.space.blueprint(values))
        fine = estimate(self.space.blueprint(values | {"batches": 2 * values["batches"]}))
        return Measure(guide=2 * fine - coarse, ratio=coarse)

    def prove(self, values: Values, seed: int, instance: Instance | None = None) -> Claim:
        certificate = certify(self.space.blueprint(values))
        require_possible_bound(certificate.bound, certificate.blind)
        document = bound_document(certificate) | {"family": self.space.name, "settings": values}
        return Claim(float(certificate.bound), document)

    def warm_up(self) -> None:
        import_module("cmaes")

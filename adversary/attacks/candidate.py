"""An instance that may become an attack."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from adversary.attacks.floors import claimed_floor, require_floor
from adversary.common.aims import Sought
from adversary.formats.attack import Attack
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score, ratio
from algorithms.optimal.offline import optimum
from algorithms.optimal.witness import Optimum
from search_spaces.adapting import Retimed
from search_spaces.family import Family
from search_spaces.parameters import Values
from search_spaces.patterns.family import Patterns
from search_spaces.patterns.pattern import Pattern
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import ANY_WEIGHT, USUAL_RULES, Rules, is_integral


@dataclass(frozen=True, eq=False)
class Candidate:
    """An instance together with its origin. `family` is set if that family rebuilds the instance from `settings`.

    An attack made from this candidate states its `rules`. If the instance has weights and the rules do not mention
    weights, the rules are changed to allow any weight.
    """

    name: str
    instance: Instance
    settings: Values = field(default_factory=dict)
    family: Family | None = None
    rules: Rules = USUAL_RULES

    def __post_init__(self) -> None:
        if self.instance.weights is not None and not self.rules.max_weight:
            object.__setattr__(self, "rules", replace(self.rules, max_weight=ANY_WEIGHT))

    def __getstate__(self) -> dict[str, Any]:
        """Leave out a user's family, which cannot be sent to another process, but keep the optimum that it knows."""
        return vars(self) | {"optimum": self.optimum, "family": self.family if is_built_in(self.family) else None}

    @cached_property
    def optimum(self) -> Optimum:
        known = self.family and self.family.optimum(self.settings)
        if known and (not self.rules.integral or known.is_integral):
            return known
        return optimum(self.instance, integral=self.rules.integral)

    @property
    def pattern(self) -> Pattern | None:
        """Return the repeating pattern of the instance, or None if its family is not the family of patterns."""
        return self.family.pattern(self.settings) if isinstance(self.family, Patterns) else None

    def scored_against(self, optimum: str | None) -> Self:
        """Return the candidate scored against the optimum with this name, or unchanged if there is no name."""
        return replace(self, rules=replace(self.rules, integral=is_integral(optimum))) if optimum else self

    @property
    def sizes(self) -> dict[str, float]:
        """Return the number of vertices, the number of edges and the optimum, as metrics for an MLflow run."""
        instance = self.instance
        return {"vertices": instance.vertex_count, "edges": instance.edge_count, "optimum": self.optimum.value}

    def attack_on(self, algorithm: Algorithm, scored: Score, *, seed: int) -> Attack:
        """Return the attack made of this candidate and the algorithm's score on it. Every attack is created here.

        An error is raised if the instance breaks the rules, or if a proof says that the ratio is impossible.
        """
        (rules := self.rules.against(algorithm)).require(self.instance, self.name)
        figure, sought = scored.figure(self.optimum.value), Sought.of(algorithm)
        require_floor(algorithm, self.instance, figure.value, claimed_floor(algorithm, rules), rules)
        return Attack(
            algorithm=algorithm.name,
            pricing=algorithm.pricing,
            ratio=ratio(scored.matched, self.optimum.value) if sought.maximize else figure.value,
            family=self.name,
            settings=self.settings,
            instance=None if is_built_in(self.family) else self.instance,
            seed=seed,
            draws=scored.draws,
            margin=figure.margin,
            rules=replace(self.rules, aim=rules.aim),
            maximize=sought.maximize,
            against=sought.against,
            cost=sought.unsigned(figure.value) if sought.maximize else None,
        )


def is_built_in(family: Family | None) -> bool:
    """Return whether the family is built in, so that its name and settings are enough to rebuild its instances."""
    if isinstance(family, Patterns):  # the rules decide only how it is searched
        return True
    return (family.family if isinstance(family, Retimed) else family) in FAMILIES.values()

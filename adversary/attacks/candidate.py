"""An instance that may become an attack."""

from dataclasses import dataclass, field
from functools import cached_property

from adversary.attacks.floors import require_floor
from adversary.formats.attack import Attack
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score, ratio
from algorithms.optimal.offline import optimum
from algorithms.optimal.witness import Optimum
from search_spaces.adapting import Retimed
from search_spaces.family import Family
from search_spaces.parameters import Values
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import USUAL_RULES, Rules


@dataclass(frozen=True, eq=False)
class Candidate:
    """An instance, and where it came from. `family` is set if that rebuilds it from `settings`.

    An attack that is made of it states its `rules`.
    """

    name: str
    instance: Instance
    settings: Values = field(default_factory=dict)
    family: Family | None = None
    rules: Rules = USUAL_RULES

    @cached_property
    def optimum(self) -> Optimum:
        return (self.family and self.family.optimum(self.settings)) or optimum(self.instance)

    @property
    def sizes(self) -> dict[str, float]:
        """As a run's metrics."""
        instance = self.instance
        return {"vertices": instance.vertex_count, "edges": instance.edge_count, "optimum": self.optimum.value}

    def attack_on(self, algorithm: Algorithm, scored: Score, *, floor: float, seed: int) -> Attack:
        """The attack that this score makes of it, unless its ratio is below `floor`. Every attack is made here."""
        self.rules.against(algorithm).require(self.instance, self.name)
        require_floor(algorithm, self.instance, found := ratio(scored.matched, self.optimum.value), floor)
        return Attack(
            algorithm=algorithm.name,
            pricing=algorithm.pricing,
            ratio=found,
            family=self.name,
            settings=self.settings,
            instance=None if is_built_in(self.family) else self.instance,
            seed=seed,
            draws=scored.draws,
            margin=scored.margin / (self.optimum.value or 1),
            rules=self.rules,
        )


def is_built_in(family: Family | None) -> bool:
    """Whether its name and its settings are enough to build its instances again."""
    return (family.family if isinstance(family, Retimed) else family) in FAMILIES.values()

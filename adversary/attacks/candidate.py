"""An instance that may become an attack."""

from dataclasses import dataclass, field
from functools import cached_property

from algorithms.model.instance import Instance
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


def is_built_in(family: Family | None) -> bool:
    """Whether its name and its settings are enough to build its instances again."""
    return (family.family if isinstance(family, Retimed) else family) in FAMILIES.values()

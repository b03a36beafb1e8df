"""What the adversary may play: families of instances, and families of blueprints."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, Literal

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.basics.errors import unknown_name
from algorithms.basics.limits import MAX_EDGES, MAX_VERTICES, require_at_most
from algorithms.builtin.priced import WaterFilling
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.blueprints.steps import MAX_BATCHES, Blueprint
from search_spaces.growth import Growth
from search_spaces.parameters import Parameter, Scale, Values
from search_spaces.rules.rules import Rules

Purpose = Literal["default", "search", "final", "tiny"]


def meeting(*restrictions: str, **held: Any) -> Mapping[str, Values]:
    """Return the `meets` of a family that meets these restrictions while these parameters are held."""
    return dict.fromkeys(restrictions, held)


class Space:
    """A `scale`, which is chosen, and `parameters`, which are searched."""

    name = ""
    scale: tuple[Scale, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    #: A search's default budget: its trials, and the evaluations of the local descent in each.
    trials = 16
    evaluations = 500
    #: How often a search tries each combination of the choices before its sampler picks them.
    turns_for_each_choice = 0
    #: Whether a search improves on a member that is known beforehand. If not, it starts uninformed.
    has_start = False

    def parameters_for(self, choices: Values) -> tuple[Parameter, ...]:
        """Further parameters, whose number depends on the values of the choices in `parameters`."""
        return ()

    def size(self, values: Values) -> tuple[int, int]:
        """At least how many vertices and edges, so that too many are refused before anything is allocated."""
        return 0, 0

    def resolve(self, settings: Mapping[str, Any], stage: Purpose = "default") -> Values:
        """The checked value of every setting, with defaults for those not given."""
        values: Values = {s.name: s.parse(settings.get(s.name, getattr(s, stage) or s.default)) for s in self.scale}
        values |= {p.name: p.parse(settings.get(p.name, p.default)) for p in self.parameters}
        values |= {p.name: p.parse(settings.get(p.name, p.default)) for p in self.parameters_for(values)}
        for name in settings:
            if name not in values:
                raise unknown_name(f"{self.name} setting", name, values)
        vertices, edges = self.size(values)
        require_at_most(vertices, MAX_VERTICES, "vertices")
        require_at_most(edges, MAX_EDGES, "edges")
        return values


class Family(Space, ABC):
    """A set of instances. Only `build` is required; the rest makes searches faster or sharper."""

    #: What a search attacks with it, unless an algorithm is named.
    default_algorithm = WaterFilling.name
    #: How `search all` fits it to an algorithm's speed. Every built-in family has one.
    growth: Growth | None = None
    #: The restrictions that it can meet, each with the parameters that must be held for that. If it does not say,
    #: a search tries it, and passes over the instances that break a restriction.
    meets: Mapping[str, Values] | None = None
    #: Whether `search all` tries it only under a cap on the degrees.
    needs_a_cap = False
    #: Whether its settings spell out its times, so that no rule stretches them when an attack file is read.
    has_own_times = False

    @abstractmethod
    def build(self, values: Values) -> Instance:
        """The instance with this scale and these parameters."""

    def optimum(self, values: Values) -> Optimum | None:
        """The optimum, if it is known in closed form."""
        return None

    def steady_part(self, values: Values) -> Ints | None:
        """Vertices of two late stages, whose mean level is the ratio that a long instance tends to."""
        return None

    def widest(self, degree: int) -> Values | None:
        """The largest scale at which no vertex has more than `degree` neighbours, if a scale can see to that."""
        return None

    def stand_in(self) -> "Family | None":
        """The same instances with a size as their scale, if this family's size is among its parameters."""
        return None

    def reduced(self, values: Values, proxy_score: Callable[[Values], float], slack: float) -> Values:
        """Return the values of a smaller member whose proxy score is at most `slack` higher, if one is known."""
        return values

    def _under(self, rules: Rules) -> "Family | None":
        """For a built-in family whose moves depend on the rules: itself, as it moves under these."""
        return None


class MutatingFamily(Family):
    """A family whose instances are searched by small random changes, not by moving numbers."""

    @abstractmethod
    def mutate(self, instance: Instance, values: Values, generator: np.random.Generator) -> Instance:
        """A neighbour of `instance`."""


class BlueprintFamily(Space, ABC):
    """A set of blueprints. Only `blueprint` is required."""

    scale: tuple[Scale, ...] = (Scale("batches", 100, search=16, final=5000, maximum=MAX_BATCHES),)

    @abstractmethod
    def blueprint(self, values: Values) -> Blueprint:
        """The blueprint with these parameters, and with about `batches` batches in its triangles."""


class ResizableFamily(BlueprintFamily):
    """A family that holds every resizing of its blueprints, so that a search can move the sizes themselves."""

    @abstractmethod
    def values_for(self, resized: Blueprint, values: Values) -> Values:
        """The values that give `resized`, which has the steps of the blueprint of `values`."""

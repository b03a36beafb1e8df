"""The base classes of what a search explores: families of instances, and families of blueprints."""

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
    """The settings and the search budget that both kinds of family have.

    Attributes:
        name: The name that results show.
        scale: The sizes that the user chooses, each a `Scale`.
        parameters: The settings that a search moves, such as a `Real` or a `Choice`.
        trials: The default number of trials of a search.
        evaluations: The default number of evaluations in each trial.
        turns_for_each_choice: How often a search tries each combination of the choices before its sampler picks them.
        has_start: Whether a search starts from a member that is known in advance, and not from scratch.
    """

    name = ""
    scale: tuple[Scale, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    trials = 16
    evaluations = 500
    turns_for_each_choice = 0
    has_start = False

    def parameters_for(self, choices: Values) -> tuple[Parameter, ...]:
        """Declare further parameters whose number depends on a `Choice`. By default there are none.

        Args:
            choices: The values of the scale and of the settings in `parameters`, by name.

        Returns:
            The further parameters.
        """
        return ()

    def size(self, values: Values) -> tuple[int, int]:
        """Estimate the size of a member, so that too large a member is refused before any memory is allocated.

        Args:
            values: The family's scale and parameters, by name.

        Returns:
            Lower limits for the number of vertices and the number of edges. The default is (0, 0).
        """
        return 0, 0

    def resolve(self, settings: Mapping[str, Any], stage: Purpose = "default") -> Values:
        """Validate the given settings, and fill in the defaults of the others.

        Args:
            settings: The values that the user gave, by name.
            stage: Which value of each `Scale` is the default: "default", "search", "final" or "tiny".

        Returns:
            The value of every setting, by name.

        Raises:
            InputError: A name is unknown, a value is out of range, or the member would be too large.
        """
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
    """A set of instances of one shape. Derive from this class to search instances of your own design.

    A subclass lists its settings in `scale` and `parameters`, and implements `build`. The other methods are optional,
    and make a search faster or more accurate.

    Attributes:
        default_algorithm: The algorithm that a search attacks if none is named.
        growth: How `search all` fits the scale to an algorithm's speed. Every built-in family has this.
        meets: The restrictions that the family can meet, each with the parameters that must be held fixed for that. If
            this is None, a search tries the family and skips the instances that break a restriction.
        needs_a_cap: Whether `search all` tries the family only under a cap on the degrees.
        has_own_times: Whether the settings determine the exact times, so that no rule stretches the times when an
            attack file is read.
    """

    default_algorithm = WaterFilling.name
    growth: Growth | None = None
    meets: Mapping[str, Values] | None = None
    needs_a_cap = False
    has_own_times = False

    @abstractmethod
    def build(self, values: Values) -> Instance:
        """Build one instance of the family.

        Args:
            values: The family's scale and parameters, by name.

        Returns:
            The instance with this scale and these parameters.
        """

    def optimum(self, values: Values) -> Optimum | None:
        """Give the optimum of an instance, if a formula for it is known.

        Args:
            values: The family's scale and parameters, by name.

        Returns:
            The optimum, or None to have it computed.
        """
        return None

    def steady_part(self, values: Values) -> Ints | None:
        """Select the vertices whose mean level is the ratio that a long instance tends to.

        Args:
            values: The family's scale and parameters, by name.

        Returns:
            The vertices of two late stages, or None if the family has no such part.
        """
        return None

    def widest(self, degree: int) -> Values | None:
        """Find the largest scale that meets a cap on the degrees.

        Args:
            degree: The most neighbours that a vertex may have.

        Returns:
            The scale, or None if the scale cannot limit the degrees.
        """
        return None

    def stand_in(self) -> "Family | None":
        """Give an equivalent family whose scale is its size, if this family's size is among its parameters.

        Returns:
            That family, or None.
        """
        return None

    def reduced(self, values: Values, proxy_score: Callable[[Values], float], slack: float) -> Values:
        """Find a smaller instance of the family that is nearly as hard.

        Args:
            values: The family's scale and parameters, by name.
            proxy_score: A function that gives the proxy score of any values.
            slack: How much higher the proxy score of the smaller instance may be.

        Returns:
            The values of the smaller instance, or the given `values` if none is known.
        """
        return values

    def _under(self, rules: Rules) -> "Family | None":
        """Return this family adapted to the rules, if it is a built-in family whose moves depend on them."""
        return None


class MutatingFamily(Family):
    """A family whose instances are searched by small random changes, not by moving numbers."""

    @abstractmethod
    def mutate(self, instance: Instance, values: Values, generator: np.random.Generator) -> Instance:
        """Return a copy of `instance` with a small random change."""


class BlueprintFamily(Space, ABC):
    """A set of blueprints. Derive from this class to search for a bound on all algorithms.

    A subclass lists its settings in `parameters`, and implements `blueprint`.

    Attributes:
        scale: By default the single setting `batches`, which is the number of batches in the triangles.
    """

    scale: tuple[Scale, ...] = (Scale("batches", 100, search=16, final=5000, maximum=MAX_BATCHES),)

    @abstractmethod
    def blueprint(self, values: Values) -> Blueprint:
        """Build one blueprint of the family.

        Args:
            values: The family's scale and parameters, by name.

        Returns:
            The blueprint with these parameters, and with about `values["batches"]` batches in its triangles.
        """


class ResizableFamily(BlueprintFamily):
    """A family that holds every resizing of its blueprints, so that a search can move the sizes themselves."""

    @abstractmethod
    def values_for(self, resized: Blueprint, values: Values) -> Values:
        """Return the values that give `resized`, which is the blueprint of `values` with other sizes."""

"""What a search returns."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from adversary.common.aims import NO_AIM, Sought
from adversary.common.display import Shown
from search_spaces.parameters import Values

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from adversary.records.best_known import BestKnown
from adversary.tracking.entries import Holds


class Section:
    """The part of a result that only one mode has. Each subclass is a dataclass, shown in JSON under its `name`."""

    name: ClassVar[str]
    #: Whether the search kept to instances of the user's own, to which no published figure or shipped bound applies.
    #: Its lines then replace the usual summary.
    is_self_contained: ClassVar[bool] = False

    def lines(self, result: SearchResult) -> Iterable[str]:
        """Return the lines that the command line prints for this section."""
        return ()

    def saved(self) -> Iterable[str]:
        """Return a line for each file that was written for the user."""
        return ()

    def picture(self, algorithm: str) -> Figure | None:
        """Return the mode's picture of the result, or None if it has no picture."""
        return None

    def metrics(self) -> dict[str, float | None]:
        """Return the figures that go to MLflow."""
        return {}

    def artifacts(self) -> dict[str, Path]:
        """Return the files that go to MLflow besides the picture, by name."""
        return {}


class WithSection(Shown):
    """A result whose `section` is also an attribute of that section's name, such as `days`."""

    def __getattr__(self, name: str) -> Any:
        if (section := vars(self).get("section")) and section.name == name:
            return section
        raise AttributeError(f"{type(self).__name__} has no attribute '{name}'")


@dataclass(frozen=True)
class Best:
    """The best result of a search.

    Attributes:
        ratio: The ratio of the worst instance, or the bound that was proved.
        parameters: The family's parameters for that instance.
        scale: The scale of that instance.
        margin: The margin of error of a randomized algorithm's ratio, or of its cost if the objective is a cost.
        cost: The cost, if the objective is a cost.
    """

    ratio: float
    parameters: Values
    scale: Values
    margin: float
    cost: float | None = None


@dataclass(frozen=True)
class FamilyBest:
    """The worst instance that a search found in one family.

    Attributes:
        family: The name of the family.
        ratio: The algorithm's ratio on the instance.
        margin: The margin of error of a randomized algorithm's result, and otherwise 0.
        scale: The scale of the instance.
        cost: The cost, if the objective is a cost.
    """

    family: str
    ratio: float
    margin: float
    scale: Values
    cost: float | None = None


@dataclass(frozen=True)
class Baseline:
    """The result of a built-in algorithm with a guarantee on the worst instance that was found.

    Attributes:
        algorithm: The name of the built-in algorithm.
        ratio: Its ratio on that instance.
    """

    algorithm: str
    ratio: float


@dataclass(frozen=True)
class Worse:
    """An instance that is worse for the algorithm than the result, but has another scale than the user asked for.

    Attributes:
        ratio: The algorithm's ratio on the instance.
        margin: The margin of error of a randomized algorithm's result, and otherwise 0.
        scale: The scale of the instance.
        file: The attack file that holds the instance.
        cost: The cost, if the objective is a cost.
    """

    ratio: float
    margin: float
    scale: Values
    file: Path
    cost: float | None = None


@dataclass(frozen=True)
class SmallAttack:
    """The smallest attack found that shows the same weakness as the worst instance.

    Attributes:
        ratio: The algorithm's ratio on the small instance. It may be higher than on the worst instance.
        margin: The margin of error of a randomized algorithm's result, and otherwise 0.
        vertices: The number of vertices of the instance.
        edges: The number of edges of the instance.
        timeline: The instance drawn as text.
        file: The attack file that holds the instance.
        cost: The cost, if the objective is a cost.
    """

    ratio: float
    margin: float
    vertices: int
    edges: int
    timeline: str
    file: Path
    cost: float | None = None


@dataclass(frozen=True)
class SearchResult(WithSection):
    """The result of `run_search`.

    Attributes:
        name: The name of the search, by which it can be resumed.
        claim: The kind of claim that was found, such as "attack" or "bound".
        family: The family in which the best result was found.
        algorithm: The name of the algorithm.
        pricing: The name of the algorithm's pricing, if it has one.
        best: The best result.
        guarantee: The algorithm's guarantee, if it has one.
        trials: The number of trials.
        failed: The number of trials that failed.
        evaluations: The number of instances that were evaluated.
        file: The file that holds the attack or the bound.
        study: The path of the study.
        run_id: The id of the MLflow run, or None if the result was not logged.
        families: The best result of each family that was searched.
        notes: Remarks for the user, which the command line prints to standard error.
        loaded_as: The name that loads the algorithm again. For your own algorithm it has the full path of the file.
        baseline: The result of the baseline on the same instance.
        worse: A worse instance at another scale, if the search played one.
        shrunk: The shrunk attack, if the search made one.
        dropped: The families that were left out because they would have taken too long.
        restrict: The restrictions that every instance met.
        restrict_as: The names that load those restrictions again. A function of your own has the full path of its file.
        scenario: The name that loads the scenario again, if there is one.
        sees_deadlines: Whether the algorithm learns each deadline when the vertex arrives.
        pricing_as: The command-line flags that give a built-in algorithm the same pricing again.
        store: The store that the caller named, if any.
        tick: The algorithm's tick, if it acts on a timer.
        max_weight: The largest weight that an edge could have, or None without weights.
        integral: Whether the ratio is measured against the integral optimum.
        rules: The weights, the kind of optimum and the restrictions in words. It is empty under the default rules.
        section: What the search's mode adds to the result.
        bound: The best shipped bound that holds under the search's rules.
        bound_record: The name of that bound's record.
        best_known: What is known about the best possible ratio under the search's rules.
        holds: If a bound was found, the rules under which it holds.
        members: If a bound was found from a set of instances, the number of those instances.
        aim: The objective, if it is not the lowest ratio against the optimum.
        reverse: After a search against another algorithm, the command that searches with the two roles swapped.
    """

    name: str
    claim: str
    family: str
    algorithm: str
    pricing: str | None
    best: Best
    guarantee: float | None
    trials: int
    failed: int
    evaluations: int
    file: Path
    study: Path
    run_id: str | None
    families: tuple[FamilyBest, ...] = ()
    notes: tuple[str, ...] = ()
    loaded_as: str = ""
    baseline: Baseline | None = None
    worse: Worse | None = None
    shrunk: SmallAttack | None = None
    dropped: tuple[str, ...] = ()
    restrict: tuple[str, ...] = ()
    restrict_as: tuple[str, ...] = ()
    scenario: str | None = None
    sees_deadlines: bool = False
    pricing_as: tuple[str, ...] = ()
    store: str | Path | None = field(default=None, repr=False)
    tick: float | None = None
    max_weight: float | None = None
    integral: bool = False
    rules: str = ""
    section: Section | None = None
    bound: float | None = None
    bound_record: str = ""
    best_known: BestKnown = field(kw_only=True)
    holds: Holds | None = None
    members: int = 0
    aim: Sought = NO_AIM
    reverse: str = ""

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
    """A mode's own part of a result. A subclass is a dataclass, whose fields appear in JSON under its `name`."""

    name: ClassVar[str]
    #: Whether the search kept to instances of the user's own, to which no published figure or shipped bound applies.
    #: Its lines then replace the usual summary.
    is_self_contained: ClassVar[bool] = False

    def lines(self, result: SearchResult) -> Iterable[str]:
        """Return what the command line shows of it."""
        return ()

    def saved(self) -> Iterable[str]:
        """Return a line for each file that was written for the user."""
        return ()

    def picture(self, algorithm: str) -> Figure | None:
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
    """The `ratio` of a finite instance, give or take `margin` if randomized; or a proved bound."""

    ratio: float
    parameters: Values
    scale: Values
    margin: float
    #: If one was maximized. The margin is then the cost's.
    cost: float | None = None


@dataclass(frozen=True)
class FamilyBest:
    family: str
    ratio: float
    margin: float
    scale: Values
    cost: float | None = None


@dataclass(frozen=True)
class Baseline:
    """What a sound algorithm gets on the very instance that won."""

    algorithm: str
    ratio: float


@dataclass(frozen=True)
class Worse:
    """An instance that beats the result, but at another scale than the one that was asked for."""

    ratio: float
    margin: float
    scale: Values
    file: Path
    cost: float | None = None


@dataclass(frozen=True)
class SmallAttack:
    """The smallest attack found that shows the same weakness. Its ratio may be above the winner's."""

    ratio: float
    margin: float
    vertices: int
    edges: int
    timeline: str
    file: Path
    cost: float | None = None


@dataclass(frozen=True)
class SearchResult(WithSection):
    """`family` is the one that won, and `families` has the best of each that was searched.

    Those that were `dropped` would have taken too long.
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
    #: The name that loads this algorithm again. That of a user's has the whole path of its file.
    loaded_as: str = ""
    baseline: Baseline | None = None
    worse: Worse | None = None
    shrunk: SmallAttack | None = None
    dropped: tuple[str, ...] = ()
    #: What every instance met, and the names that load the same again. A predicate has the whole path of its file.
    restrict: tuple[str, ...] = ()
    restrict_as: tuple[str, ...] = ()
    #: The name that loads the scenario again, if there is one.
    scenario: str | None = None
    sees_deadlines: bool = False
    #: The options that give a built-in algorithm the same pricing again.
    pricing_as: tuple[str, ...] = ()
    store: str | Path | None = field(default=None, repr=False)
    tick: float | None = None
    max_weight: float | None = None
    #: Whether the ratio is against the heaviest whole matching.
    integral: bool = False
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str = ""
    #: What the search's mode adds to the result.
    section: Section | None = None
    #: The best shipped bound that holds under the search's rules, and its record's name.
    bound: float | None = None
    bound_record: str = ""
    #: What is known of the best possible ratio under the search's rules.
    best_known: BestKnown = field(kw_only=True)
    #: The rules under which a bound that was found holds, and the number of its instances if it is a set of them.
    holds: Holds | None = None
    members: int = 0
    #: What was sought, if not the lowest ratio against the optimum.
    aim: Sought = NO_AIM
    #: The command that searches in the other direction, if the search was against another algorithm.
    reverse: str = ""

"""What a search minimizes."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from adversary.common.aims import Sought
from adversary.formats.documents import Document
from algorithms.basics.arrays import Floats
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.adapting import Narrowing
from search_spaces.family import Space
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES


@dataclass(frozen=True, kw_only=True)
class Measure:
    """A candidate's score.

    The `proxy_score` steers a descent, and `ratio` is that of the complete instance as built.

    Over several `draws` the ratio is a mean, with a standard `error`. `worth` has what each vertex gained. If the
    search has an objective other than the ratio, `ratio` holds that objective's value, and `worth` is low for the
    vertices that contribute most to it.
    """

    proxy_score: float
    ratio: float
    kernel_seconds: float = 0.0
    draws: int = 1
    error: float = 0.0
    worth: Floats = field(default_factory=lambda: np.empty(0))
    #: Each vertex's share of the optimum, if the objective works that out.
    due: Floats = field(default_factory=lambda: np.empty(0))


@dataclass(frozen=True)
class Claim:
    """An attack's ratio or a proved bound, with the file that `verify` accepts.

    An attack has the size of its instance, and a `timeline` of the play if that fits a terminal.
    """

    value: float
    document: Document
    vertices: int = 0
    edges: int = 0
    timeline: str = ""
    #: What the play showed that the user should know.
    notes: tuple[str, ...] = ()
    #: What a mode's own objective has found in the play of a finalist, for that mode's section of the result.
    details: Any = None

    @property
    def figures(self) -> dict[str, Any]:
        """Return the `ratio`, `cost` and `margin` as a result states them.

        For a cost, `value` holds the negated cost.
        """
        cost = self.document.get("cost")
        return {"ratio": self.value if cost is None else self.document["ratio"], "cost": cost, "margin": self.margin}

    @property
    def size(self) -> int:
        return self.vertices + self.edges

    @property
    def rank(self) -> tuple[float, int]:
        """Return the sort key for claims: the lowest value comes first, and in a tie the smallest instance."""
        return round(self.value, 10), self.size

    @property
    def family(self) -> str:
        return self.document["family"]

    @property
    def is_estimate(self) -> bool:
        return "chance" in self.document

    @property
    def margin(self) -> float:
        return self.document["chance"]["margin"] if self.is_estimate else 0.0


class Objective(ABC):
    """Scores the members of one `space`: quickly while it is searched, and with a proof at the end."""

    #: The kind of claim that it proves, as the leaderboard names it.
    claim: str
    #: The algorithm that is attacked, and the rules. A bound is about every algorithm, so it has no algorithm.
    algorithm: Algorithm | None = None
    rules = USUAL_RULES
    #: The part of the space that keeps to the rules.
    narrowing = Narrowing()
    #: No candidate can score lower than this, so a descent that reaches it stops.
    floor = 0.0
    #: Whether a play runs a user's code, which may take any time.
    may_hang = False
    #: What a user should know of how its space was read.
    notes: tuple[str, ...] = ()
    #: How often `measure` plays a randomized algorithm: enough to steer, too few to report.
    draws = 24

    @property
    def sought(self) -> Sought:
        return Sought.of(self.algorithm)

    @cached_property
    @abstractmethod
    def space(self) -> Space: ...

    @property
    def starts(self) -> list[Values]:
        """Return the members from which every search of this space starts. Omitted values take their defaults."""
        return [{}] if self.space.has_start else []

    def shown(self, values: Values) -> Values:
        """Return those of a member's values that are worth showing to a reader."""
        return values

    @abstractmethod
    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """Score the member with these values, or `instance` if it is given. If `quick`, use the fewest draws."""

    @abstractmethod
    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        """Return the verifiable claim for the member with these values, or for `instance` if it is given.

        A randomized algorithm is played for `seconds`. Without `seconds` it gets as few draws as in `measure`.
        """

    def __getstate__(self) -> dict[str, Any]:
        """Return the state to pickle, without `space`. A user's family cannot be sent, so each worker loads its own."""
        return {name: value for name, value in vars(self).items() if name != "space"}

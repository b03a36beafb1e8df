"""What a search minimizes. An objective scores a candidate quickly, and proves a finalist."""

from abc import ABC, abstractmethod
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from adversary.common.progress import Progress
from adversary.formats.documents import Document, Node
from adversary.workers.fresh import Fresh
from adversary.workers.worker import Failed
from algorithms.basics.arrays import Floats
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.adapting import Narrowing
from search_spaces.family import Purpose, Space
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES


@dataclass(frozen=True, kw_only=True)
class Measure:
    """`proxy_score` steers a descent. `ratio` is that of the whole instance, at the scale at which it was built.

    It is a mean if there was more than one draw. `levels` says how much of each vertex was matched.
    """

    proxy_score: float
    ratio: float
    kernel_seconds: float = 0.0
    draws: int = 1
    error: float = 0.0
    levels: Floats = field(default_factory=lambda: np.empty(0))


@dataclass(frozen=True)
class Claim:
    """An attack's ratio or a proved bound, with the file that `verify` accepts."""

    value: float
    document: Document
    #: Of the instance, in vertices and edges.
    size: int = 0

    @property
    def rank(self) -> tuple[float, int]:
        """Of equal attacks the smallest comes first."""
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


@dataclass(frozen=True, kw_only=True)
class Small:
    """A small attack that shows the winner's weakness. Its `timeline` is empty if it does not fit a terminal."""

    claim: Claim
    vertices: int
    edges: int
    timeline: str


@dataclass(frozen=True, kw_only=True)
class Conclusion:
    """What a search's winner means. `shrunk` is at least as bad and smaller, and `small` may be less bad."""

    shrunk: Claim | None = None
    small: Small | None = None


@dataclass(frozen=True, kw_only=True)
class Target:
    """Whom a claim is about. `variant` tells apart the pricings, or the versions of a user's file."""

    algorithm: str
    pricing: str = ""
    variant: str = ""


class Objective(ABC):
    #: The kind of claim, and the key of its value in a file.
    claim: str
    target: Target
    algorithm: Algorithm | None = None
    draws = 1
    value_key: ClassVar[str]
    #: No candidate is lower, so a descent that gets there stops.
    floor = 0.0
    #: Whether a play runs a user's code, which may take any time.
    may_hang = False
    #: What every candidate must meet.
    rules = USUAL_RULES

    @property
    def narrowing(self) -> Narrowing:
        """The part of the space that meets the restrictions."""
        return Narrowing()

    @cached_property
    @abstractmethod
    def space(self) -> Space: ...

    @cached_property
    def starts(self) -> list[Values]:
        """The members that a search improves on, if its family has such. What one leaves out has its default."""
        return [{}] if self.space.has_start else []

    def __getstate__(self) -> dict[str, Any]:
        """A user's class cannot be sent, so each worker loads its own."""
        return {name: value for name, value in vars(self).items() if name != "space"}

    @abstractmethod
    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """Score the member of the space with these values, or else this instance. A `glance` takes the fewest draws."""

    @abstractmethod
    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        """The claim that the same candidate supports. Draws go on for `seconds`, or else are as few as a guide's."""

    def shrink(self, claims: list[Claim], family: str, seed: int, seconds: float) -> Conclusion:
        """Look for smaller instances that show what the first of the claims shows. They are put down to `family`."""
        return Conclusion()

    def baseline(self, claim: Claim) -> float | None:
        """What a sound algorithm gets on the claim's instance."""
        return None

    def begin_to_confirm(self, claims: list[Claim], fresh: Fresh, limit: float) -> None:
        """Have a fresh process play the claims again. Only for a target that is a user's code."""
        raise NotImplementedError

    def require_repeatable(self, measured: float, claim: Claim) -> None:  # noqa: B027 - a bound is proved exactly
        """A trial's best candidate is played twice, which shows early if the target remembers its plays."""

    def hints(self) -> list[int]:
        """Counts at which the target may behave differently."""
        return []

    def warm_up(self) -> None:  # noqa: B027 - a bound needs nothing compiled
        """Import and compile, so that this does not count against a trial's time."""

    def read_claim(self, node: Node) -> Claim:
        return Claim(float(node[self.value_key].exact()), node.value)

    def guarantee(self, progress: Progress) -> float | None:
        """What the target is proved to get."""
        return None

    def advice(self, seconds: float, playing: float) -> tuple[str, ...]:
        """What would make the next search better, after trials that took so long in all and in plays."""
        return ()

    def stages(self) -> tuple[Purpose, Purpose]:
        """Which of a family's scales to search at, and which to report at."""
        return "search", "final"

    def usual_evaluations(self) -> int:
        return self.space.evaluations

    def stop_if_fatal(self, failed: Failed) -> None:
        """Most failures cost one trial. A failed check ends the search."""
        if failed.fault:
            raise failed.fault

    def reporting_faults(self, evidence: Path) -> AbstractContextManager[None]:
        """Where a fault that ends the search is explained, and its instance saved."""
        return nullcontext()

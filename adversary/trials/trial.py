"""What passes between the driver and its workers: a proposal goes out, and a trial's result comes back."""

import math
from dataclasses import dataclass, field
from typing import Any

from adversary.formats.documents import Document, Node
from adversary.formats.instance import parse_instance
from algorithms.basics.clock import NEVER, Deadline
from algorithms.model.instance import Instance
from search_spaces.parameters import Values


@dataclass(frozen=True)
class Member:
    """One member of a family, given by its `values` or else by an explicit `instance`.

    `point` is its position in the family's unit cube, if a descent found it.
    """

    family: str
    values: Values
    point: list[float] = field(default_factory=list)
    instance: Document | None = None


@dataclass(frozen=True, kw_only=True)
class Proposal:
    """Where a trial starts, and how long it goes on."""

    index: int
    family: str
    #: The start as Optuna sees it.
    params: Values
    seed: int
    #: The values of the family's parameters that the trial keeps or begins with.
    choices: Values = field(default_factory=dict)
    #: Whatever else the mode tells its trial, in a type of the mode's own.
    start: Any = None
    #: The number of earlier trials whose results were known when this proposal was made.
    trials_known: int = 0
    #: The trial takes at least this many seconds, but ends at `until`.
    least_seconds: float = 0.0
    until: Deadline = NEVER
    #: A play that goes on beyond this is given up, if the trial has a result.
    last_play: Deadline = NEVER
    #: The best proxy score so far. A trial that does not beat it sends no file back.
    to_beat: float = math.inf


@dataclass(frozen=True, kw_only=True)
class TrialResult:
    """The result of a descent. The `proxy_score` steered it, and `ratio` is that of its best complete instance."""

    proxy_score: float
    ratio: float
    values: Values
    instance: Document | None
    #: Where the values lie in the family's unit cube, if the trial moved in that.
    point: list[float] = field(default_factory=list)
    evaluations: int
    seconds: float
    kernel_seconds: float
    #: The most vertices of an instance that it played.
    largest: int = 0
    #: A sample of (evaluation number, proxy score) at the points where the score fell, with the first and the last.
    trace: list[list[float]] = field(default_factory=list)
    #: The `ratio`, `values` and `instance` of the lowest ratio that was played, if the proxy score led away from it.
    lowest: Document | None = None
    #: Whatever else the trial tells its mode, as the study stores it.
    shared: list[Document] = field(default_factory=list)
    #: Says which play was given up, if one took far longer than the others.
    unfinished: str = ""

    def lowest_played(self, family: str) -> tuple[float, Member]:
        """Return the lowest ratio of a complete instance that the trial played, and that instance."""
        lowest = self.lowest or vars(self)
        return lowest["ratio"], Member(family, lowest["values"], instance=lowest["instance"])


@dataclass(frozen=True, kw_only=True)
class Trial:
    """A finished trial: its result, or else why it failed. `elapsed` is the search's running time at its end."""

    index: int
    trials_known: int
    params: Values
    choices: Values
    result: TrialResult | None
    failure: str = ""
    elapsed: float = 0.0
    finished_at: float = field(default=0.0, compare=False)
    #: Its place in the study's table, once it has been read from there.
    row: int = field(default=0, compare=False)

    @property
    def rank(self) -> tuple[float, int]:
        """Return the sort key for trials, the best first. Ties go to the lower index, whichever trial ended first."""
        return self.result.proxy_score if self.result else math.inf, self.index


def stored_instance(document: Document | None) -> Instance | None:
    return parse_instance(Node(document, "the study")) if document else None

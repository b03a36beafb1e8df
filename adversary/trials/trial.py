"""What passes between the driver and its workers: a proposal goes out, and a trial's result comes back."""

import math
from dataclasses import dataclass, field

from adversary.formats.documents import Document, Node
from adversary.formats.instance import parse_instance
from algorithms.basics.clock import NEVER, Deadline
from algorithms.model.instance import Instance
from search_spaces.parameters import Values


@dataclass(frozen=True)
class Member:
    """One member of a family: the one with these `values`, or else the `instance` that is spelled out.

    `point` is where it lies in the family's unit cube, if a descent found it.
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
    #: The discrete choices, which the descent keeps.
    choices: Values
    #: The start in the unit cube, and the size of the first step from there.
    point: list[float]
    step: float
    seed: int
    #: The instance and the values that it goes on from, if it starts near an earlier result.
    instance: Document | None = None
    parent: Values | None = None
    #: What earlier trials have shared with all later ones.
    shared: list[Document] = field(default_factory=list)
    #: It was made from the results of the first so many trials.
    trials_known: int = 0
    #: The trial takes at least so many seconds, but ends at `until`.
    least_seconds: float = 0.0
    until: Deadline = NEVER
    #: The best proxy score so far. A trial that does not beat it sends no file back.
    to_beat: float = math.inf


@dataclass(frozen=True, kw_only=True)
class TrialResult:
    """Where a descent ended. The `proxy_score` steered it, and `ratio` is that of the whole instance there."""

    proxy_score: float
    ratio: float
    values: Values
    point: list[float]
    instance: Document | None
    evaluations: int
    seconds: float
    kernel_seconds: float
    #: The most vertices of an instance that it played.
    largest: int = 0
    #: Some of the evaluations at which the proxy score fell, the first and the last among them, and to what.
    trace: list[list[float]] = field(default_factory=list)
    #: The `ratio`, `values` and `instance` of the lowest ratio that was played, if the proxy score led away from it.
    lowest: Document | None = None
    #: What the trial shares with later ones.
    shared: list[Document] = field(default_factory=list)
    #: Says which play was given up, if one took far longer than the others.
    unfinished: str = ""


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
        """The best comes first. Ties go to the earlier index, so the order in which trials ended does not matter."""
        return self.result.proxy_score if self.result else math.inf, self.index


def stored_instance(document: Document | None) -> Instance | None:
    return parse_instance(Node(document, "the study")) if document else None

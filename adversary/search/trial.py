"""What passes between the driver and its workers."""

import math
from dataclasses import dataclass, field, replace

from adversary.formats.documents import Document, Node
from adversary.formats.instance import parse_instance
from algorithms.model.instance import Instance
from search_spaces.parameters import Values


@dataclass(frozen=True, kw_only=True)
class Proposal:
    """Where trial `index` starts. It was made knowing at least the results of the trials before index `knew`.

    `params` is that start as Optuna sees it. `instance` is the start of a family that mutates, and `parent` has the
    values of the trial that this one refines. `archive` is what the open search has found so far.
    """

    index: int
    knew: int = 0
    params: Values
    choices: Values
    point: list[float]
    step: float
    seed: int
    instance: Document | None = None
    parent: Values | None = None
    archive: list[Document] = field(default_factory=list)
    only_the_start: bool = False
    #: It descends again and again until it has taken so long.
    seconds: float = 0.0
    #: The best guide so far. A trial that does not beat it sends no file back.
    to_beat: float = math.inf


@dataclass(frozen=True, kw_only=True)
class Finding:
    """Where a descent ended. `guide` steered it; `ratio` is that of the whole instance at the search's scale."""

    guide: float
    ratio: float
    values: Values
    point: list[float]
    instance: Document | None
    evaluations: int
    seconds: float
    kernel_seconds: float
    #: Some of the evaluations at which the guide fell, the first and the last among them, and to what.
    trace: list[list[float]] = field(default_factory=list)
    #: The `ratio`, `values` and `instance` of the lowest ratio that was played, if the guide led away from it.
    lowest: Document | None = None
    #: What the trial adds to the open search's archive.
    archive: list[Document] = field(default_factory=list)
    #: Says which play was given up, if one took far longer than the others.
    unfinished: str = ""

    def worst_played(self) -> "Finding":
        return replace(self, **self.lowest) if self.lowest else self

    @classmethod
    def untried(cls, values: Values, instance: Document | None = None) -> "Finding":
        """A candidate that is known beforehand."""
        return cls(
            guide=1.0, ratio=1.0, values=values, point=[], instance=instance, evaluations=0, seconds=0, kernel_seconds=0
        )


@dataclass(frozen=True, kw_only=True)
class Trial:
    """A finished trial: its finding, or else why it failed. `elapsed` is the search's running time at its end."""

    index: int
    knew: int
    params: Values
    choices: Values
    finding: Finding | None
    failure: str = ""
    elapsed: float = 0.0
    finished_at: float = field(default=0.0, compare=False)


def by_guide(trial: Trial) -> tuple[float, int]:
    """Ties go to the earlier index, so the order in which trials ended does not matter."""
    return trial.finding.guide if trial.finding else math.inf, trial.index


def best_first(trials: list[Trial]) -> list[Trial]:
    """Those with a finding."""
    return sorted((trial for trial in trials if trial.finding), key=by_guide)


def stored_instance(document: Document | None) -> Instance | None:
    return parse_instance(Node(document, "the study")) if document else None

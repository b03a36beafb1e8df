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
    trials_known: int = 0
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
    #: The best proxy score so far. A trial that does not beat it sends no file back.
    to_beat: float = math.inf


@dataclass(frozen=True, kw_only=True)
class TrialResult:
    """Where a descent ended. `proxy_score` steered it; `ratio` is that of the whole instance at the search's scale."""

    proxy_score: float
    ratio: float
    values: Values
    point: list[float]
    instance: Document | None
    evaluations: int
    seconds: float
    kernel_seconds: float
    #: Some of the evaluations at which the proxy score fell, the first and the last among them, and to what.
    trace: list[list[float]] = field(default_factory=list)
    #: The `ratio`, `values` and `instance` of the lowest ratio that was played, if the proxy score led away from it.
    lowest: Document | None = None
    #: What the trial adds to the open search's archive.
    archive: list[Document] = field(default_factory=list)
    #: Says which play was given up, if one took far longer than the others.
    unfinished: str = ""

    def worst_played(self) -> "TrialResult":
        return replace(self, **self.lowest) if self.lowest else self

    @classmethod
    def untried(cls, values: Values, instance: Document | None = None) -> "TrialResult":
        """A candidate that is known beforehand."""
        return cls(
            proxy_score=1.0,
            ratio=1.0,
            values=values,
            point=[],
            instance=instance,
            evaluations=0,
            seconds=0,
            kernel_seconds=0,
        )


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


def by_score(trial: Trial) -> tuple[float, int]:
    """Ties go to the earlier index, so the order in which trials ended does not matter."""
    return trial.result.proxy_score if trial.result else math.inf, trial.index


def best_first(trials: list[Trial]) -> list[Trial]:
    """Those with a result."""
    return sorted((trial for trial in trials if trial.result), key=by_score)


def stored_instance(document: Document | None) -> Instance | None:
    return parse_instance(Node(document, "the study")) if document else None

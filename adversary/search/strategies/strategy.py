"""How a search spends its trials: on one family, or on all of them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from adversary.search.objectives.objective import Objective
from adversary.search.strategies.proposer import Proposer
from adversary.search.strategies.sampler import Distributions
from adversary.search.trial import Finding, Proposal, Trial
from adversary.search.worker.task import Task


@dataclass(frozen=True)
class Finalist:
    task: Task
    finding: Finding


class Strategy(ABC):
    name: str
    #: By family.
    tasks: dict[str, Task]
    #: What Optuna picks.
    space: Distributions
    usual_trials: int
    #: These run however short the time is.
    fewest_trials = 1

    @property
    def objective(self) -> Objective:
        """The first task's objective. All tasks of a search attack the same algorithm."""
        return next(iter(self.tasks.values())).objective

    @abstractmethod
    def proposer(self, sampler: str, seed: int, lookahead: int, finished: list[Trial]) -> Proposer: ...

    @abstractmethod
    def task_for(self, proposal: Proposal) -> Task: ...

    @abstractmethod
    def finalists(self, trials: list[Trial]) -> list[Finalist]: ...

    @abstractmethod
    def seconds_for_finalists(self, seconds_in_all: float) -> float: ...

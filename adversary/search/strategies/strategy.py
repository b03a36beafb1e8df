"""How a search spends its trials: on one family, or on all of them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from adversary.search.objectives.objective import Objective
from adversary.search.strategies.proposer import Proposer
from adversary.search.strategies.sampler import Distributions
from adversary.search.trial import Trial, TrialResult
from adversary.search.worker.task import Task
from search_spaces.families.open import Open
from search_spaces.parameters import Values

FAMILY = "family"  # the parameter that says which one a trial searches, where there are several


@dataclass(frozen=True)
class Finalist:
    """A result that is to be played again, with this `scale` in place of its own."""

    task: Task
    result: TrialResult
    scale: Values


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

    @property
    def has_any_shape(self) -> bool:
        """Whether every instance is among those searched, so that a winner may be replaced by a part of it."""
        return Open.name in self.tasks

    def family_of(self, params: Values) -> str:
        return str(params[FAMILY]) if len(self.tasks) > 1 else next(iter(self.tasks))

    def notes(self, sampler: str) -> tuple[str, ...]:
        """What a user should know of how the trials were proposed."""
        return ()

    @abstractmethod
    def proposer(self, sampler: str, seed: int) -> Proposer: ...

    @abstractmethod
    def finalists(self, trials: list[Trial]) -> list[Finalist]: ...

    @abstractmethod
    def seconds_for_finalists(self, seconds_in_all: float) -> float: ...

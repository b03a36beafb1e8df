"""The protocol of a search mode. The driver knows a mode only through this."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from types import MappingProxyType
from typing import ClassVar, NamedTuple

from adversary.formats.documents import Document
from adversary.loading.user_code import UserCode
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.objective import Claim, Objective
from adversary.trials.plan import Plan, SearchSettings
from adversary.trials.result import Section
from adversary.trials.sizing import Timing, fitted_to_speed
from adversary.trials.task import Task
from adversary.trials.trial import Member, Proposal, Trial
from algorithms.model.algorithm import Algorithm
from search_spaces.family import Space
from search_spaces.parameters import Values
from search_spaces.rules.rules import Rules

#: A built-in name, a data file's path, or a user's code that has been read but not yet run.
Name = str | UserCode


@dataclass(frozen=True, kw_only=True)
class Request:
    """A search that is asked for, with its names loaded. A search for a bound has no `algorithm`."""

    asked: SearchSettings
    family: Name
    algorithm: Algorithm | None
    rules: Rules
    #: The plan that the search resumes or is a part of. It supplies a mode's own settings, and they may not change.
    earlier: Plan | None = None


@dataclass(frozen=True)
class Subject:
    """What a search works on: its mode, and an objective for each of its families."""

    mode: type[Mode]
    objectives: list[Objective]
    #: What the plan stores as its `own`, and as its family if that differs from the name that was given.
    own: Document = field(default_factory=dict)
    family: str = ""


class Destination(NamedTuple):
    """Where a mode writes files for the user: beside the file `out`, or else in the current folder under `name`."""

    out: str | None
    name: str


class Finish(NamedTuple):
    """A search's winning claim, and its file in the study's folder. A mode may append to `notes`."""

    claim: Claim
    file: Path
    destination: Destination | None
    notes: list[str]
    #: The smallest attack that shows the winner's weakness.
    small: Claim | None = None


class Mode(ABC):
    """One kind of search. The methods are in the order in which the driver calls them.

    A mode that searches one family keeps its `trials` in a `FamilyTrials`, and gives that the function which runs one
    trial in a worker. It overrides only the methods in which it does more than that helper.
    """

    #: The families that this mode searches, and the objective class for an attack with one of them.
    takes: ClassVar[type[Space] | tuple[()]] = ()
    attack: ClassVar[type[AttackObjective]] = AttackObjective
    #: Whether `fit` is called even if the user has set a scale, or no time.
    is_always_fitted: ClassVar[bool] = False
    #: Whether it can search for the highest cost, and against another algorithm.
    serves_aims: ClassVar[bool] = False
    #: Whether a search ends once it has found a ratio of 0, unless it was given a number of trials.
    ends_at_zero: ClassVar[bool] = False

    trials: FamilyTrials
    #: The family that contains every instance, if this mode searches one. Any part of a winner may then replace it.
    general_family: str | None = None
    #: The mode's own settings, as MLflow shows them.
    settings: Mapping[str, object] = MappingProxyType({})

    @classmethod
    def plan(cls, request: Request) -> Subject | None:
        """Return the subject of the search if the request is for this mode, and otherwise None.

        A mode need not override this for attacks with a family listed in `takes`.
        """
        return None

    @classmethod
    def default_sampler(cls, space: Space, fixed: Values) -> str:
        return "tpe"

    @classmethod
    def fit(cls, plan: Plan, objectives: list[Objective], timing: Timing) -> Plan:
        """Return the plan with scales that suit the algorithm's speed. The runner makes this call."""
        return fitted_to_speed(plan, objectives[0], timing)

    @abstractmethod
    def __init__(self, plan: Plan, objectives: list[Objective]) -> None: ...

    @property
    def families(self) -> list[FamilyTrials]:
        return [self.trials]

    @cached_property
    def tasks(self) -> dict[str, Task]:
        """Return what a worker needs for a trial, by family."""
        return {each.name: each.task for each in self.families}

    @property
    def space(self) -> Values:
        """Return Optuna's distribution of each of a trial's `params`."""
        return self.trials.sampler.space

    @property
    def notes(self) -> tuple[str, ...]:
        """Return what a user should know of how the trials are proposed."""
        return self.trials.notes

    @property
    def options(self) -> Values:
        """Return the options that reproduce this mode's own settings, keyed by their keyword names."""
        return {}

    @property
    def usual_trials(self) -> int:
        return self.trials.family.trials

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        """Return the start of a trial.

        A resume asks again for the finished trials, and passes their `earlier` params.

        `in_haste` says that many workers are waiting, so that a quick proposal is better than a well-chosen one.
        """
        return self.trials.propose(index, earlier, in_haste)

    def learn(self, trial: Trial) -> None:
        self.trials.learn(trial)

    def finalists(self) -> list[Member]:
        """Return the members to play at the final scale, the most promising first."""
        return self.trials.finalists()

    def describe(self, finish: Finish) -> Section | None:
        """Return the mode's own section of the result, if it has one."""
        return None


def spelled(name: Name) -> str:
    """Return the name as a study stores it."""
    return name.spelled if isinstance(name, UserCode) else name


def is_data_file(family: Name) -> bool:
    """Return whether the name is that of a file or of a shipped bound."""
    return isinstance(family, str) and (bool(Path(family).suffix) or family.startswith("bound"))

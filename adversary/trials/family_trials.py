"""What every searcher offers, and what the searchers of single families have in common."""

from abc import ABC, abstractmethod
from bisect import insort
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, product
from math import inf

import numpy as np

from adversary.attacks.recipes import known_sweeps
from adversary.trials.evaluator import Evaluator
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from adversary.trials.task import Task
from adversary.trials.timetable import hang_seconds
from adversary.trials.trial import Member, Proposal, Trial
from search_spaces.family import Space
from search_spaces.parameters import Values
from search_spaces.sweep.family import Sweep
from search_spaces.unit_cube import UnitCube, open_choices

START = "start"  # the parameter that seeds whatever part of a start is no other parameter
LARGEST_SEED = 2**31 - 1
FINALISTS = 4  # the order at the search's scale is often not that at the final one
FIRST_REFINING_TRIAL = 8  # before it, too little is known for the best trials to be worth refining
PARENTS = 3  # the best trials, near which others start; with one, a search would stay in its valley
REMEMBERED = 50  # of the best trials, among which the finalists are the first that differ
FRESH_STEP = 0.25  # the first step in the unit cube, wide enough to leave a poor start
STEP_FROM_A_START = 0.03  # a member that is known beforehand is good already
REFINING_STEPS = 0.01, 0.15  # the range of the first step near a good trial, drawn on a logarithmic scale


class Searcher(ABC):
    """Decides where each trial of a search starts, and which results are scored at the final scale."""

    name: str
    #: What a worker needs for a trial, by family.
    tasks: dict[str, Task]
    #: Optuna's distribution of each of a trial's `params`.
    space: Values
    usual_trials: int
    #: The family that holds every instance, if it searches one. A winner may then be replaced by any part of it.
    general_family: str | None = None
    #: The lowest ratio of a whole instance that a trial has played, at whatever scale, and that instance.
    worst_played: tuple[float, Member | None] = inf, None
    #: What a user should know of how the trials are proposed.
    notes: tuple[str, ...] = ()

    @property
    def objective(self) -> Objective:
        """That of the first task. All the tasks of a search have the same algorithm and rules."""
        return next(iter(self.tasks.values())).objective

    @abstractmethod
    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        """The start of this trial. A resume asks again for the finished ones, and gives their `earlier` params.

        `in_haste` says that many workers are waiting, so that a quick answer is better than a wise one.
        """

    @abstractmethod
    def learn(self, trial: Trial) -> None: ...

    @abstractmethod
    def finalists(self) -> list[Member]:
        """What is to be played at the final scale, the most promising first."""


class FamilySearcher(Searcher):
    """Searches one family. A subclass says how a trial descends.

    The first trials start at the members that are `known`, if any, and the others where Optuna says. After the first
    few, every other trial starts near one of the best so far instead.
    """

    #: What the descent imports. A worker does that before a trial's time limit begins.
    libraries: tuple[str, ...] = ()

    def __init__(
        self, plan: Plan, objective: Objective, known: Sequence[Member] = (), finalists: int = FINALISTS
    ) -> None:
        from adversary.trials.sampler import Sampler  # not at the top, since a trial needs no Optuna

        self.family, self._plan, self._most_finalists = objective.space, plan, finalists
        self.name, self.usual_trials = self.family.name, self.family.trials
        objective.draws = plan.draws or objective.draws
        fixed, scales = objective.narrowing.held | plan.fixed, plan.scales_of(self.name)
        limits = (inf, inf) if plan.is_patient else (plan.trial_time, hang_seconds(plan))
        self.task = Task(objective, self.descend, self.libraries, fixed, scales, *limits)
        self.tasks = {self.name: self.task}
        self.starts = self._distinct([*(Member(self.name, start) for start in own_starts(objective)), *known])
        #: The best trials so far, the best first.
        self.best: list[Trial] = []
        #: How many trials it has had.
        self.turn = self._learned = 0
        self._options = {choice.name: choice.searched or choice.options for choice in open_choices(self.family, fixed)}
        rounds = (product(*self._options.values()) for _ in range(self.family.turns_for_each_choice))
        self._first_choices = [dict(zip(self._options, each, strict=True)) for each in chain(*rounds)]
        bounds = [] if self.family.has_start else UnitCube(self.family, fixed, dependent=False).bounds
        ranges: Values = {name: (float(low), float(high)) for name, low, high in bounds}
        ranges |= {START: (0, LARGEST_SEED)} if self.needs_a_seed(self.family) else {}
        self.sampler = Sampler(plan.sampler, plan.seed, self._options, ranges)
        self.space = self.sampler.space
        if self._options and plan.sampler == "cmaes":
            self.notes = (f"--sampler cmaes picks only numbers, so {', '.join(self._options)} was drawn at random.",)

    @staticmethod
    @abstractmethod
    def descend(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
        """One trial, in a worker: try candidates until `evaluate.is_done()`. The evaluator keeps the best."""

    @classmethod
    def needs_a_seed(cls, family: Space) -> bool:
        """Whether the family's parameters leave a part of a start open, so that a seed must say the rest."""
        return True

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        rng, turn = np.random.default_rng([self._plan.seed, index]), self.turn
        self.turn += 1
        if self._refines(index) and self.best and turn >= len(self.starts):
            return self._near_the_best(index, rng)
        forced = self._first_choices[turn] if turn < len(self._first_choices) else None
        params = self.sampler.ask(index, earlier, forced, in_haste)
        seed, choices = (
            params.get(START, int(rng.integers(LARGEST_SEED))),
            {name: params[name] for name in self._options},
        )
        cube = self.task.cube(choices)
        drawn = cube.numbers(np.random.default_rng(seed).random(len(cube.names)))
        point = cube.point([params.get(name, number) for name, number in zip(cube.names, drawn, strict=True)]).tolist()
        fresh = Proposal(
            index=index, family=self.name, params=params, choices=choices, point=point, step=FRESH_STEP, seed=seed
        )
        if self.family.has_start or turn < len(self.starts):
            with suppress(ValueError):  # the sizes of `layers` do not say which point gave them
                return self._moved_to(self.starts[turn % len(self.starts)], fresh)
        return fresh

    def _moved_to(self, start: Member, fresh: Proposal) -> Proposal:
        values = self.task.resolved(fresh.choices | start.values)
        choices = self.task.choices_of(values)
        point = start.point or self.task.cube(choices).point_of(values).tolist()
        if not self.family.has_start:
            self.sampler.tell(fresh.index, None, None)  # its own start is not played
        return replace(fresh, choices=choices, point=point, step=STEP_FROM_A_START, instance=start.instance)

    def _refines(self, index: int) -> bool:
        has_its_turn = index % 2 == 1 and index >= max(FIRST_REFINING_TRIAL, len(self._first_choices))
        return has_its_turn and self.task.scales.evaluations > 1

    def _near_the_best(self, index: int, rng: np.random.Generator) -> Proposal:
        """The start is reflected at the cube's faces, so that no two are the same."""
        parent = self.best[rng.integers(min(len(self.best), PARENTS))]
        assert parent.result
        seed, step = int(rng.integers(LARGEST_SEED)), float(np.exp(rng.uniform(*np.log(REFINING_STEPS))))
        point, cube = 1 - np.abs(1 - np.abs(rng.normal(parent.result.point, step)) % 2), self.task.cube(parent.choices)
        start = parent.choices | dict(zip(cube.names, cube.numbers(point), strict=True))
        return Proposal(
            index=index,
            family=self.name,
            params={name: start.get(name, seed) for name in self.space},
            choices=parent.choices,
            point=point.tolist(),
            step=step,
            seed=seed,
            instance=parent.result.instance,
            parent=parent.result.values,
        )

    def learn(self, trial: Trial) -> None:
        self._learned += 1
        self.turn, result = max(self.turn, self._learned), trial.result
        is_samplers = trial.params.keys() == self.space.keys() and not self._refines(trial.index)
        self.sampler.tell(trial.index, trial.params if is_samplers else None, result.proxy_score if result else None)
        if not result:
            return
        insort(self.best, trial, key=lambda each: each.rank)
        del self.best[REMEMBERED:]
        lowest = result.lowest or vars(result)
        if lowest["ratio"] < self.worst_played[0]:
            self.worst_played = lowest["ratio"], Member(self.name, lowest["values"], instance=lowest["instance"])

    def finalists(self) -> list[Member]:
        """The best few, and the starts: so a search never ends worse than it began, if its finds do not scale up."""
        results = [trial.result for trial in self.best if trial.result]
        found = self._distinct([Member(self.name, each.values, instance=each.instance) for each in results])
        starts = self.starts or ([] if found else [Member(self.name, {})])
        resolved = [replace(start, values=self.task.resolved(start.values)) for start in starts]
        return self._distinct([*map(self._at_final_scale, found[: self._most_finalists] + resolved)])

    def _at_final_scale(self, member: Member) -> Member:
        return replace(member, values=member.values | self.task.scales.final_scale)

    def _distinct(self, members: list[Member]) -> list[Member]:
        """Without those that repeat an earlier one at another scale."""
        scaled = list(map(self._at_final_scale, members))
        return [member for place, member in enumerate(members) if scaled[place] not in scaled[:place]]


def own_starts(objective: Objective) -> list[Values]:
    """The members on which every search of this family improves, if it has such. What is left out has its default."""
    if objective.algorithm and objective.space.name == Sweep.name:
        return known_sweeps(objective.algorithm.pricing)
    return [{}] if objective.space.has_start else []

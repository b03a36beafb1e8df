"""Decide where each trial starts: at a point of Optuna's, or near one of the best found so far."""

from abc import ABC, abstractmethod
from dataclasses import replace

import numpy as np

from adversary.search.strategies.sampler import LARGEST_SEED, Sampler
from adversary.search.trial import Proposal, Trial
from adversary.search.worker.task import Task
from search_spaces.families.open import Open
from search_spaces.parameters import Values
from search_spaces.sketches.archive import SharedArchive
from search_spaces.unit_cube import FRESH_STEP, STEP_FROM_A_START, near


class Proposer(ABC):
    """Its `Schedule` decides which results it has absorbed when it is asked."""

    def __init__(self, sampler: Sampler) -> None:
        self.sampler = sampler
        self._archive = SharedArchive()

    @abstractmethod
    def ask(self, index: int, earlier: Values | None, in_haste: bool = False) -> Values | None:
        """Optuna's answer, if this trial is one that it is asked about. A resume asks again, with the `earlier` one."""

    @abstractmethod
    def proposal(self, index: int, params: Values | None, generator: np.random.Generator) -> Proposal: ...

    def absorb(self, trial: Trial) -> None:
        if trial.result:
            self._archive.merge(trial.result.archive)

    def _fresh(self, task: Task, index: int, params: Values, choices: Values, seed: int) -> Proposal:
        archive = self._archive.documents() if isinstance(task.objective.space, Open) else []
        return replace(fresh_start(task, index, params, choices, seed), archive=archive)

    def _near(self, parent: Trial, index: int, generator: np.random.Generator) -> Proposal:
        assert parent.result
        seed = int(generator.integers(LARGEST_SEED))
        point, step = near(parent.result.point, generator)
        return Proposal(
            index=index,
            params=parent.params,
            choices=parent.choices,
            point=point,
            step=step,
            seed=seed,
            instance=parent.result.instance,
            parent=parent.result.values,
        )


def fresh_start(task: Task, index: int, params: Values, choices: Values, seed: int) -> Proposal:
    """What Optuna has not picked of the start is drawn by the seed. Starts that are known take turns."""
    if starts := task.objective.starts:
        member = task.member(starts[index % len(starts)] | choices)
        choices, step = task.choices_of(member), STEP_FROM_A_START
        point = task.cube(choices).point_of(member)
    else:
        cube, step = task.cube(choices), FRESH_STEP
        drawn = zip(cube.bounds, cube.numbers(np.random.default_rng(seed).random(len(cube.bounds))), strict=True)
        point = cube.point([params.get(name, number) for (name, _, _), number in drawn])
    return Proposal(index=index, params=params, choices=choices, point=point.tolist(), step=step, seed=seed)


def drawn_choices(task: Task, generator: np.random.Generator) -> Values:
    options = {choice.name: choice.searched or choice.options for choice in task.open_choices}
    return {name: listed[generator.integers(len(listed))] for name, listed in options.items()}

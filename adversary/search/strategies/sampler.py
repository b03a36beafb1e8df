"""Optuna's sampler, which proposes where trials start.

It works on a study in memory, which a resume rebuilds by replaying the finished trials. Its state is never stored,
because Optuna would pickle it.
"""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
import optuna
from optuna.distributions import BaseDistribution, CategoricalDistribution, FloatDistribution, IntDistribution
from optuna.trial import TrialState

from adversary.common.host import quiet
from adversary.search.trial import Trial
from adversary.search.worker.task import Task
from adversary.search.worker.unit_cube import UnitCube, open_choices
from search_spaces.parameters import Values

START = "start"  # the seed of whatever part of a start is not a parameter
LARGEST_SEED = 2**31 - 1

Distributions = dict[str, BaseDistribution]


def one_of(options: Sequence[str | int]) -> BaseDistribution:
    return CategoricalDistribution(options)


def distributions(task: Task, with_seed: bool) -> Distributions:
    """What Optuna picks: the discrete choices, the start of the descent, and perhaps a seed for the rest of it."""
    space = task.objective.space
    picked: Distributions = {c.name: one_of(c.searched or c.options) for c in open_choices(space, task.fixed)}
    picked |= {
        name: FloatDistribution(low, high) for name, low, high in UnitCube(space, task.fixed, dependent=False).bounds
    }
    if with_seed:
        picked[START] = IntDistribution(0, LARGEST_SEED)
    return picked


class Sampler:
    """Its proposals depend only on the seed and on the order of `ask` and `tell`."""

    def __init__(self, kind: str, seed: int, space: Distributions) -> None:
        self.kind, self.seed, self.space = kind, seed, space
        with quiet("optuna"):
            self._study = optuna.create_study(direction="minimize", sampler=self._new_sampler(0))
        self._asked: dict[int, optuna.Trial] = {}

    def _new_sampler(self, index: int) -> optuna.samplers.BaseSampler:
        seed = int(np.random.SeedSequence([self.seed, index]).generate_state(1)[0] >> 1)
        makers: dict[str, Any] = {
            "tpe": lambda: optuna.samplers.TPESampler(seed=seed, n_startup_trials=8),
            "cmaes": lambda: optuna.samplers.CmaEsSampler(seed=seed),
            "qmc": lambda: optuna.samplers.QMCSampler(seed=seed, scramble=True),
            "random": lambda: optuna.samplers.RandomSampler(seed=seed),
        }
        with warnings.catch_warnings(action="ignore"):
            return makers[self.kind]()

    def ask(self, index: int, earlier: Values | None = None, forced: Values | None = None) -> Values:
        """`earlier` is the answer given before a resume. A `forced` one is given whatever the sampler thinks."""
        if self.kind in ("tpe", "random"):
            # These keep no state. Seeding each trial lets a replay skip the sampling, which is TPE's cost.
            self._study.sampler = self._new_sampler(index)
            forced = earlier or forced
        if forced:
            self._study.enqueue_trial(forced)
        with warnings.catch_warnings(action="ignore"), quiet("optuna"):
            self._asked[index] = self._study.ask(self.space)
        return self._asked[index].params

    def tell(self, trial: Trial) -> None:
        if asked := self._asked.pop(trial.index, None):
            state = TrialState.COMPLETE if trial.finding else TrialState.FAIL
            with quiet("optuna"):
                self._study.tell(asked, trial.finding.guide if trial.finding else None, state)

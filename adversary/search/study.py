"""The one place that knows Optuna: the study on disk, and the sampler that proposes starts.

The study holds finished trials only, each written in one transaction, so a kill leaves nothing half done.
The sampler works on a study in memory, which a resume rebuilds by replaying the finished trials. Its state
is never stored, because Optuna would pickle it.
"""

from __future__ import annotations

import os
import shlex
import sqlite3
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import optuna
from optuna.distributions import BaseDistribution, CategoricalDistribution, FloatDistribution, IntDistribution
from optuna.trial import TrialState
from sqlalchemy.exc import SQLAlchemyError

from adversary.common.files import database_uri, replacing
from adversary.common.host import quiet
from adversary.formats.documents import VERSION
from adversary.search.plan import Plan
from adversary.search.task import Task
from adversary.search.trial import Finding, Trial
from adversary.search.unit_cube import UnitCube, open_choices
from algorithms.basics.errors import InputError
from search_spaces.family import MutatingFamily, ResizableFamily, Space
from search_spaces.parameters import Values

START = "start"  # the seed of whatever part of a start is not a parameter
LARGEST_SEED = 2**31 - 1

Distributions = dict[str, BaseDistribution]


def one_of(options: Sequence[str | int]) -> BaseDistribution:
    return CategoricalDistribution(options)


def distributions(task: Task) -> Distributions:
    """What Optuna picks: the discrete choices, and the start of the descent."""
    space = task.objective.space
    picked: Distributions = {c.name: one_of(c.searched or c.options) for c in open_choices(space, task.fixed)}
    picked |= {
        name: FloatDistribution(low, high) for name, low, high in UnitCube(space, task.fixed, dependent=False).bounds
    }
    if isinstance(space, MutatingFamily | ResizableFamily) or type(space).parameters_for is not Space.parameters_for:
        picked[START] = IntDistribution(0, LARGEST_SEED)
    return picked


@contextmanager
def _on_disk(path: Path) -> Iterator[None]:
    try:
        with quiet("optuna", "sqlalchemy.pool"):  # the pool logs a traceback if Ctrl-C lands in a query
            yield
    except (SQLAlchemyError, sqlite3.Error, optuna.exceptions.StorageInternalError) as error:
        cause = getattr(error.__cause__ or error, "orig", error.__cause__ or error)
        raise OSError(None, str(cause).splitlines()[0], str(path)) from error


class Study:
    """A search's plan and finished trials, in a SQLite file that Optuna's own tools open."""

    def __init__(self, path: Path, name: str) -> None:
        self.path, self.name = path, name
        with _on_disk(path):
            try:
                self._storage = optuna.storages.RDBStorage(database_uri(path))
            except RuntimeError:
                upgrade = f"optuna storage upgrade --storage {shlex.quote(database_uri(path))}"
                cause = f"its schema is not that of Optuna {optuna.__version__}"
                raise InputError(f"{path}: {cause}. If it is older, copy it and run: {upgrade}") from None
            try:
                self._study = optuna.load_study(study_name=name, storage=self._storage)
            except KeyError:
                raise InputError(f'{path} holds no study named "{name}".') from None
            stored = self._study.user_attrs
            if not {"version", "key", "settings"} <= stored.keys():
                raise InputError(f"{path}: it is an Optuna study, but no search of ours.")
            if stored["version"] > VERSION:
                raise InputError(f"{path}: version {stored['version']} is newer than this release reads.")
            self.key: str = stored["key"]
            self.plan = Plan.parse(stored["settings"])
            self.trials = [
                _read(trial) for trial in self._study.get_trials(deepcopy=False) if "index" in trial.user_attrs
            ]

    @classmethod
    def create(cls, path: Path, name: str, plan: Plan) -> Study:
        with _on_disk(path), replacing(path) as fresh:
            storage = optuna.storages.RDBStorage(database_uri(fresh))
            study = optuna.create_study(storage=storage, study_name=name, direction="minimize")
            attributes = {"version": VERSION, "key": os.urandom(16).hex(), "settings": plan.document()}
            for attribute, value in attributes.items():
                study.set_user_attr(attribute, value)
            storage.engine.dispose()
        return cls(path, name)

    def save_plan(self, plan: Plan) -> None:
        with _on_disk(self.path):
            self._study.set_user_attr("settings", plan.document())
        self.plan = plan

    def add(self, trial: Trial, space: Distributions) -> None:
        attributes = asdict(trial)
        frozen = optuna.trial.create_trial(
            state=TrialState.COMPLETE if trial.finding else TrialState.FAIL,
            value=trial.finding.guide if trial.finding else None,
            params=attributes.pop("params"),
            distributions=space,
            user_attrs={"index": trial.index, "trial": attributes},
        )
        with _on_disk(self.path):
            self._study.add_trial(frozen)
        self.trials.append(trial)

    def close(self) -> None:
        self._storage.engine.dispose()


def _read(frozen: optuna.trial.FrozenTrial) -> Trial:
    stored = frozen.user_attrs["trial"]
    return Trial(**stored | {"params": frozen.params, "finding": stored["finding"] and Finding(**stored["finding"])})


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

"""A search's study: its plan and its finished trials, on disk."""

import math
import os
import shlex
import sqlite3
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Self

import optuna

from adversary.common.files import database_uri, replacing
from adversary.common.process.host import quiet
from adversary.formats.documents import NEWEST, Document, write_document
from adversary.search.trial_rows import append_trials, read_trials
from adversary.trials.objective import Claim
from adversary.trials.plan import Plan
from adversary.trials.sampler import Distributions
from adversary.trials.trial import Trial
from algorithms.basics.errors import InputError

MOST_UNWRITTEN = 2000  # with more unwritten trials than this, the search waits for the disk


@contextmanager
def _on_disk(path: Path, loggers: tuple[str, ...] = ("optuna", "sqlalchemy.pool")) -> Iterator[None]:
    from sqlalchemy.exc import SQLAlchemyError  # not at the top, so that settings are checked without waiting for it

    try:
        with quiet(*loggers):  # the pool logs a traceback if Ctrl-C lands in a query
            yield
    except (SQLAlchemyError, sqlite3.Error, optuna.exceptions.StorageInternalError) as error:
        cause = getattr(error.__cause__ or error, "orig", error.__cause__ or error)
        raise OSError(None, str(cause).splitlines()[0], str(path)) from error


@cache
def _empty_database() -> bytes:
    """Return a file with Optuna's tables. They are created in memory, since on a disk each would be a transaction."""
    storage = optuna.storages.RDBStorage("sqlite://", skip_compatibility_check=True)
    with storage.engine.connect() as connection:
        return connection.connection.serialize()


@dataclass
class Statistics:
    """Totals over all the trials of a study, those before a resume included."""

    count: int = 0
    failed: int = 0
    evaluations: int = 0
    #: The most vertices of an instance that a trial played.
    largest: int = 0
    #: The time in trials, the part of it in plays, and how long the search had run when the last one ended.
    seconds: float = 0.0
    kernel_seconds: float = 0.0
    elapsed: float = 0.0
    best_score: float = math.inf
    last_failure: str = ""

    @property
    def has_result(self) -> bool:
        return self.count > self.failed

    def add(self, trial: Trial) -> None:
        self.count += 1
        self.elapsed = max(self.elapsed, trial.elapsed)
        if result := trial.result:
            self.evaluations += result.evaluations
            self.largest = max(self.largest, result.largest)
            self.seconds += result.seconds
            self.kernel_seconds += result.kernel_seconds
            self.best_score = min(self.best_score, result.proxy_score)
        else:
            self.failed += 1
            self.last_failure = trial.failure


class Study:
    """Stores a search's plan and finished trials in a SQLite file that Optuna's own tools open, and knows the best.

    A thread writes the trials, so that no worker waits for the disk. Whatever ends while one batch is written is the
    next batch, and each is one transaction. So a kill loses only what has just ended, and leaves nothing half done.
    """

    def __init__(self, path: Path, name: str, is_new: bool = False) -> None:
        self.path, self.name = path, name
        with _on_disk(path):
            try:
                self._storage = optuna.storages.RDBStorage(database_uri(path), skip_compatibility_check=is_new)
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
                raise InputError(f"{path}: it is an Optuna study, but not one that adversary wrote.")
            if stored["version"] > NEWEST["study"]:
                raise InputError(f"{path}: version {stored['version']} is newer than this release reads.")
            self.key: str = stored["key"]
            self.plan = Plan.parse(stored["settings"])
        #: The file of the trial with the best proxy score.
        self.checkpoint = path.with_name("best-so-far.json")
        #: The notes from the trials that set a new best. The final winner alone may not give rise to them.
        self.notes: tuple[str, ...] = ()
        self.statistics = Statistics()
        for trial in self.trials():
            self.statistics.add(trial)
        self._unwritten: list[Trial] = []
        self._new_best: Document | None = None
        self._writer = ThreadPoolExecutor(1)
        self._writing: Future[None] | None = None

    @classmethod
    def create(cls, path: Path, name: str, plan: Plan) -> Self:
        with _on_disk(path), replacing(path) as fresh:
            fresh.write_bytes(_empty_database())
            storage = optuna.storages.RDBStorage(
                database_uri(fresh), skip_compatibility_check=True, skip_table_creation=True
            )
            study = optuna.create_study(storage=storage, study_name=name, direction="minimize")
            attributes = {"version": NEWEST["study"], "key": os.urandom(16).hex(), "settings": plan.document()}
            for attribute, value in attributes.items():
                study.set_user_attr(attribute, value)
            storage.engine.dispose()
        return cls(path, name, is_new=True)

    def save_plan(self, plan: Plan) -> None:
        with _on_disk(self.path):
            self._study.set_user_attr("settings", plan.document())
        self.plan = plan

    def trials(self, after_row: int = 0) -> Iterator[Trial]:
        """Yield the trials that have been written after this row, in the order in which they were written."""
        with _on_disk(self.path, loggers=()):
            yield from read_trials(self.path, self.name, after_row)

    def add(self, trial: Trial, claim: Claim | None) -> None:
        """Take a trial for the next batch. `claim` is what it proves, if it may be the best so far."""
        if claim and trial.rank[0] < self.statistics.best_score:
            self._new_best, self.notes = claim.document, claim.notes or self.notes
        self.statistics.add(trial)
        self._unwritten.append(trial)

    def write(self, space: Distributions, wait: bool = False) -> None:
        """Start writing the next batch if the last one is done.

        With `wait`, return only when all trials are on disk.
        """
        while self._writing or self._unwritten:
            if not self._writing:
                batch, best, self._unwritten, self._new_best = self._unwritten, self._new_best, [], None
                self._writing = self._writer.submit(self._write, batch, best, space)
            if not (wait or self._writing.done() or len(self._unwritten) > MOST_UNWRITTEN):
                return
            self._writing = self._writing.result()

    def _write(self, batch: list[Trial], best: Document | None, space: Distributions) -> None:
        if best:
            write_document(self.checkpoint, best)
        with _on_disk(self.path, loggers=()):
            append_trials(self.path, self.name, batch, space)

    def close(self) -> None:
        self._writer.shutdown()
        self._storage.engine.dispose()

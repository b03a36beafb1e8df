"""A search's study on disk. It holds finished trials only, each batch written in one transaction, so a kill leaves
nothing half done.
"""

from __future__ import annotations

import os
import shlex
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import optuna
from sqlalchemy.exc import SQLAlchemyError

from adversary.common.files import database_uri, replacing
from adversary.common.host import quiet
from adversary.formats.documents import VERSION
from adversary.search.driver.trial_rows import append_trials, read_trials
from adversary.search.plan import Plan
from adversary.search.searchers.sampler import Distributions
from adversary.search.trial import Trial
from algorithms.basics.errors import InputError


@contextmanager
def _on_disk(path: Path, loggers: tuple[str, ...] = ("optuna", "sqlalchemy.pool")) -> Iterator[None]:
    try:
        with quiet(*loggers):  # the pool logs a traceback if Ctrl-C lands in a query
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

    def trials(self) -> Iterator[Trial]:
        with _on_disk(self.path, loggers=()):
            yield from read_trials(self.path, self.name)

    def add(self, trials: list[Trial], space: Distributions) -> None:
        with _on_disk(self.path, loggers=()):
            append_trials(self.path, self.name, trials, space)

    def close(self) -> None:
        self._storage.engine.dispose()

"""What every command shares: where to track, and how to report progress."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from adversary.common.progress import SILENT, Progress
from adversary.tracking.client import Tracker
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import Entry, Store, StoredRun
from algorithms.basics.errors import InputError

if TYPE_CHECKING:
    from adversary.play.runner import Runner


@dataclass(frozen=True, kw_only=True)
class Tracking:
    """`store` is a folder; by default MLFLOW_TRACKING_URI, else ./mlruns. Nothing goes to MLflow unless `track`."""

    store: str | Path | None = field(default=None, repr=False)  # it may hold a password
    track: bool = True
    progress: Progress = SILENT
    #: When the command line's process began, on the monotonic clock. A time limit counts from there.
    started: float | None = field(default=None, repr=False)

    @cached_property
    def location(self) -> Store:
        return Store.locate(self.store)

    @property
    def tracker(self) -> Tracker:
        """It is opened again if the store was moved or deleted meanwhile."""
        if not ((opened := vars(self).get("_opened")) and opened.is_current()):
            opened = vars(self)["_opened"] = Tracker(self.location, self.progress)
        return opened

    def runner(self, algorithms: Iterable[object] = (), trial_time: float | None = None) -> "Runner":
        """Return a runner for these algorithms, which saves the instance of a fault in this store."""
        from adversary.play.runner import Runner  # not at the top, since `list` needs no Numba

        return Runner(self.location.evidence_file(), self.progress, trial_time).expecting(algorithms)

    def stored_runs(self) -> list[StoredRun]:
        """Return every run that ended with a value. Looking does not create a store.

        A store that was named must exist, since a mistyped name would pass for an empty store.
        """
        if (self.store or os.environ.get("MLFLOW_TRACKING_URI")) and not self.location.exists:
            raise InputError(f"there is no such store: {self.location.database} does not exist.")
        return self.tracker.results() if self.location.exists else []

    def log(self, make_entry: Callable[[], Entry]) -> str | None:
        """The new run's id. A store that fails costs the run, never the result."""
        if not self.track:
            return None
        self.progress.phase("Logging to MLflow")
        try:
            return self.tracker.log(make_entry())
        except TrackingFailed as error:
            self.progress.warn(f"the result was not logged to MLflow: {error}")
            return None

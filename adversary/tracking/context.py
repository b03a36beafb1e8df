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
    """Where a command stores and logs its results, and how it reports progress.

    Attributes:
        store: The folder of the store. The default is MLFLOW_TRACKING_URI if that is set, and otherwise ./mlruns.
        track: Whether results are logged to MLflow.
        progress: The object that receives progress reports. By default nothing is shown.
        started: When the command line's process began, on the monotonic clock. A time limit counts from then.
    """

    store: str | Path | None = field(default=None, repr=False)  # it may hold a password
    track: bool = True
    progress: Progress = SILENT
    started: float | None = field(default=None, repr=False)

    @cached_property
    def location(self) -> Store:
        """The paths of the store's database and files."""
        return Store.locate(self.store)

    @property
    def tracker(self) -> Tracker:
        """The MLflow client for the store. It is opened again if the store has been moved or deleted."""
        if not ((opened := vars(self).get("_opened")) and opened.is_current()):
            opened = vars(self)["_opened"] = Tracker(self.location, self.progress)
        return opened

    def runner(self, algorithms: Iterable[object] = (), trial_time: float | None = None) -> "Runner":
        """Return a runner for these algorithms. If an algorithm fails, the runner saves the instance in this store."""
        from adversary.play.runner import Runner  # not at the top, since `list` needs no Numba

        return Runner(self.location.evidence_file(), self.progress, trial_time).expecting(algorithms)

    def stored_runs(self) -> list[StoredRun]:
        """Return every run that ended with a value. This never creates a store.

        Returns:
            The runs, or an empty list if the default store does not exist.

        Raises:
            InputError: A store was named and does not exist. A mistyped name would otherwise look like an empty store.
        """
        if (self.store or os.environ.get("MLFLOW_TRACKING_URI")) and not self.location.exists:
            raise InputError(f"there is no such store: {self.location.database} does not exist.")
        return self.tracker.results() if self.location.exists else []

    def log(self, make_entry: Callable[[], Entry]) -> str | None:
        """Log a run and return its id, or None. If the store fails, this only warns, so that the result is not lost."""
        if not self.track:
            return None
        self.progress.phase("Logging to MLflow")
        try:
            return self.tracker.log(make_entry())
        except TrackingFailed as error:
            self.progress.warn(f"the result was not logged to MLflow: {error}")
            return None

"""Keep a search's MLflow run in step with its study. The study is the truth; MLflow can always catch up."""

from collections.abc import Callable
from dataclasses import replace
from time import monotonic

from adversary.search.trial import Trial, best_so_far
from adversary.tracking.client import TrackingFailed
from adversary.tracking.context import Tracking
from adversary.tracking.store import CURVE, Entry

SECONDS_BETWEEN_SYNCS = 3
SECONDS_AFTER_FAILURE = 20


class Mirror:
    def __init__(self, tracking: Tracking, entry: Entry, key: str, parent: str | None, trials: list[Trial]) -> None:
        self.tracking, self.entry, self.key, self.parent, self.trials = tracking, entry, key, parent, trials
        self.run_id: str | None = None
        self._logged: set[int] | None = None
        self._seen, self._due, self._failing = -1, 0.0, False

    def keep_up(self) -> None:
        if len(self.trials) > self._seen and monotonic() >= self._due:
            self._attempt(self._sync)

    def close(self, status: str, **results: object) -> None:
        def finish() -> None:
            self._sync()
            assert self.run_id
            self.tracking.tracker.close_run(self.run_id, replace(self.entry, **results), status)  # type: ignore[arg-type]

        if not self._attempt(finish):
            self.tracking.progress.note("warning: MLflow lacks part of this search. Resume it to log the rest.")

    def _sync(self) -> None:
        tracker = self.tracking.tracker
        self.run_id = self.run_id or tracker.open_run(self.entry, self.key, self.parent)
        if self._logged is None:
            self._logged = {step for step, _ in tracker.history(self.run_id, CURVE)}
        missing = [point for point in best_so_far(self.trials) if point[0] not in self._logged]
        tracker.log_points(self.run_id, CURVE, missing)
        self._logged |= {point[0] for point in missing}
        self._seen = len(self.trials)

    def _attempt(self, action: Callable[[], None]) -> bool:
        if not self.tracking.track:
            return True
        try:
            action()
        except TrackingFailed as error:
            if not self._failing:
                self.tracking.progress.note(f"warning: MLflow cannot be written; the study keeps every trial. {error}")
            # A write that timed out may still have landed, so ask again what is there.
            self._logged, self._failing, self._due = None, True, monotonic() + SECONDS_AFTER_FAILURE
            return False
        self._failing, self._due = False, monotonic() + SECONDS_BETWEEN_SYNCS
        return True

"""Keep a search's MLflow run in step with its study. The study is the truth; MLflow can always catch up."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from time import monotonic

from adversary.formats.documents import render
from adversary.report.exports import csv_text
from adversary.search.driver.search import Search
from adversary.search.objectives.objective import Claim
from adversary.search.trial import Trial, best_by_evaluations, best_first, best_so_far
from adversary.tracking.context import Tracking
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import CURVE, FINE_CURVE, METRICS, Child, Entry

SECONDS_BETWEEN_SYNCS = 3  # each write to MLflow holds up the driver
SECONDS_AFTER_FAILURE = 20  # a write to a server that is down waits for its timeout
MOST_CHILDREN = 200  # trials that get a run of their own; each costs three calls to MLflow
MOST_PARAMETERS = 60  # of one trial; MLflow takes at most 100 in a call
MOST_CHARTS = 6  # as many as fit MLflow's page


class SearchRun:
    def __init__(self, search: Search, tracking: Tracking, parent: str | None) -> None:
        self.search, self.tracking, self.parent = search, tracking, parent
        self.entry, self.trials = _entry(search), search.study.trials
        self.run_id: str | None = None
        self._logged: set[int] | None = None
        self._seen, self._due, self._failing = -1, 0.0, False

    def keep_up(self) -> None:
        if len(self.trials) > self._seen and monotonic() >= self._due:
            self._attempt(self._sync)

    @contextmanager
    def closed_on_a_stop(self) -> Iterator[None]:
        try:
            yield
        except KeyboardInterrupt:
            if self.run_id:
                self._close(self.entry, "KILLED")
            raise
        except BaseException:
            self._close(self.entry, "FAILED")
            raise

    def finish(self, claim: Claim, guarantee: float | None) -> None:
        if not self.tracking.track:
            return
        from adversary.report import plots

        self.tracking.progress.phase("Logging to MLflow")
        metrics = {
            "trials": len(self.trials),
            "evaluations": self.search.evaluations,
            "margin": claim.margin or None,
            "draws": claim.document.get("chance", {}).get("draws"),
            "at_least": guarantee,
        }
        curve = [(step, value) for step, value, _ in best_by_evaluations(self.trials)]
        artifacts: dict[str, str | bytes] = {
            self.search.final_file.name: render(claim.document),
            "trials.csv": _trials_table(self.trials),
            "progress.png": plots.png(plots.search_progress({self.entry.name: curve})),
        }
        _, found = self.search.scale_and_parameters(claim)
        entry = replace(
            self.entry, value=claim.value, source=claim.family, metrics=metrics, artifacts=artifacts, found=found
        )
        self._close(entry, "FINISHED")
        self._attempt(self._log_trials)

    def _log_trials(self) -> None:
        tracker, claim = self.tracking.tracker, self.entry.claim
        if not self.run_id:
            return
        logged = {step for step, _ in tracker.history(self.run_id, FINE_CURVE)}
        tracker.log_points(self.run_id, FINE_CURVE, [p for p in best_by_evaluations(self.trials) if p[0] not in logged])
        children = [_child(trial, self.entry) for trial in best_first(self.trials)[:MOST_CHILDREN]]
        numbers = [name for name, value in children[0].parameters.items() if isinstance(value, float)]
        tracker.keep_children(self.run_id, claim, children, numbers[:MOST_CHARTS])

    def _close(self, entry: Entry, status: str) -> None:
        def close() -> None:
            self._sync()
            assert self.run_id
            self.tracking.tracker.close_run(self.run_id, entry, status)

        if not self._attempt(close):
            self.tracking.progress.warn("MLflow lacks part of this search. Resume it to log the rest.")

    def _sync(self) -> None:
        tracker = self.tracking.tracker
        if self._logged is None or not self.run_id:
            self.run_id = tracker.open_run(self.entry, self.search.study.key, self.parent)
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
                self.tracking.progress.warn(f"MLflow cannot be written; the study keeps every trial. {error}")
            # A write that timed out may still have landed, so ask again what is there.
            self._logged, self._failing, self._due = None, True, monotonic() + SECONDS_AFTER_FAILURE
            return False
        self._failing, self._due = False, monotonic() + SECONDS_BETWEEN_SYNCS
        return True


def _entry(search: Search) -> Entry:
    plan, target = search.plan, search.objective.target
    settings = {
        "seed": plan.seed,
        "sampler": plan.sampler,
        "evaluations_per_trial": plan.evaluations or None,
        "paces": plan.document().get("paces"),
        "first_trials": plan.trials,
        "first_time": plan.time,
        "first_workers": plan.workers,
        **{f"set.{key}": value for key, value in (plan.fixed | plan.final_scale).items()},
        **{f"search_set.{key}": value for key, value in plan.search_scale.items()},
    }
    return Entry(
        claim=search.objective.claim,
        name=search.study.name,
        algorithm=target.algorithm,
        pricing=target.pricing,
        variant=target.variant,
        source=search.strategy.name,
        settings=settings,
    )


def _child(trial: Trial, entry: Entry) -> Child:
    """A trial as an MLflow run. Its parameters are where it ended, with each number of a list or curve apart."""
    assert trial.finding
    parameters: dict[str, object] = {}
    for name, value in trial.finding.values.items():
        if isinstance(value, list):
            parameters |= {f"{name}.{i}": item[-1] if isinstance(item, list) else item for i, item in enumerate(value)}
        else:
            parameters[name] = value
    return Child(
        index=trial.index,
        source=trial.params.get("family", entry.source),
        parameters=dict(islice(parameters.items(), MOST_PARAMETERS)),
        metrics={METRICS[entry.claim]: trial.finding.ratio, "guide": trial.finding.guide},
    )


def _trials_table(trials: list[Trial]) -> str:
    rows: list[list[object]] = [["trial", "guide", "ratio", "evaluations", "seconds", "failure", "start", "end"]]
    for trial in sorted(trials, key=lambda trial: trial.index):
        start = json.dumps(trial.params)
        if found := trial.finding:
            seconds, end = round(found.seconds, 3), json.dumps(found.values)
            rows.append([trial.index, found.guide, found.ratio, found.evaluations, seconds, "", start, end])
        else:
            rows.append([trial.index, None, None, None, None, trial.failure, start, None])
    return csv_text(rows)

"""Keep a search's MLflow run in step with its study. The study is the truth; MLflow can always catch up."""

import json
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from pathlib import Path

from adversary.commands.shared.curves import Curves
from adversary.common.files import replacing
from adversary.formats.documents import render
from adversary.report.exports import csv_text
from adversary.search.driver.search import Search
from adversary.search.objectives.objective import Claim
from adversary.search.trial import Trial
from adversary.tracking.context import Tracking
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import CURVE, FINE_CURVE, METRICS, Child, Entry
from adversary.workers.jobs import Steps
from algorithms.basics.clock import now

SECONDS_BETWEEN_SYNCS = 3  # a write to MLflow costs much the same for one trial as for hundreds
SECONDS_AFTER_FAILURE = 20  # a write to a server that is down waits for its timeout
MOST_CHILDREN = 200  # trials that get a run of their own; each costs three calls to MLflow
MOST_PARAMETERS = 60  # of one trial; MLflow takes at most 100 in a call
MOST_CHARTS = 6  # as many as fit MLflow's page


class SearchRun:
    """All goes through the `writer`, which is one thread, so that no worker waits for MLflow."""

    def __init__(self, search: Search, tracking: Tracking, writer: Executor, parent: str | None = None) -> None:
        self.writer = writer
        self.search = search
        self.tracking = tracking
        self.parent = parent
        self.entry = _entry(search)
        self.run_id: str | None = None
        #: None until it is known what MLflow has.
        self._curves: Curves | None = None
        #: Trials that are stored, each with its place in the study, and not yet sent.
        self._unsent = deque[tuple[int, Trial]]()
        self._writing: Future[object] | None = None
        self._due = 0.0
        self._failing = self._has_warned = self._is_closing = False

    def keep_up(self, stored: list[Trial]) -> None:
        if not self.tracking.track:
            return
        if not self._failing:  # after a failure, all is read from the study
            self._unsent.extend(enumerate(stored, self.search.tally.count - len(stored)))
        if self._writing and self._writing.done():
            self._writing.result()
            self._writing = None
        if not self._writing and now() >= self._due and (self._unsent or not self._curves):
            self._writing = self.writer.submit(self._attempt, self._sync)

    @contextmanager
    def closed_on_a_stop(self) -> Iterator[None]:
        try:
            yield
        except BaseException as stop:
            is_killed = isinstance(stop, KeyboardInterrupt | GeneratorExit)
            if self.tracking.track and (self._writing or self.run_id or not is_killed):
                self.writer.submit(self._close, self.entry, "KILLED" if is_killed else "FAILED").result()
            raise

    def finish(self, claim: Claim, guarantee: float | None) -> Steps[None]:
        if self.tracking.track:
            self.tracking.progress.phase("Logging to MLflow")
            writing = self.writer.submit(self._finish, claim, guarantee)
            while not writing.done():
                yield
            writing.result()

    def _finish(self, claim: Claim, guarantee: float | None) -> None:
        from adversary.report import plots

        (curves := Curves()).extend(self.search.study.trials())
        metrics = {
            "trials": self.search.tally.count,
            "evaluations": self.search.tally.evaluations,
            "margin": claim.margin or None,
            "draws": claim.document.get("chance", {}).get("draws"),
            "at_least": guarantee,
        }
        curve = [(step, value) for step, value, _ in curves.by_evaluations()]
        table = self.search.study.path.with_name("trials.csv")
        with replacing(table) as fresh, fresh.open("w", encoding="utf-8", errors="replace", newline="") as file:
            file.writelines(csv_text([row]) for row in _trial_rows(self.search.study.trials()))
        artifacts: dict[str, str | bytes | Path] = {
            self.search.final_file.name: render(claim.document),
            "trials.csv": table,
            "progress.png": plots.png(plots.search_progress({self.entry.name: curve})),
        }
        _, found = self.search.scale_and_parameters(claim)
        entry = replace(
            self.entry, value=claim.value, source=claim.family, metrics=metrics, artifacts=artifacts, found=found
        )
        self._close(entry, "FINISHED")
        self._attempt(lambda: self._log_trials(curves))

    def _log_trials(self, curves: Curves) -> None:
        tracker, claim = self.tracking.tracker, self.entry.claim
        if not self.run_id:
            return
        logged = {step for step, _ in tracker.history(self.run_id, FINE_CURVE)}
        tracker.log_points(self.run_id, FINE_CURVE, [p for p in curves.by_evaluations() if p[0] not in logged])
        children = [_child(trial, self.entry) for trial in self.search.tally.best_trials()[:MOST_CHILDREN]]
        numbers = [name for name, value in children[0].parameters.items() if isinstance(value, float)]
        tracker.keep_children(self.run_id, claim, children, numbers[:MOST_CHARTS])

    def _close(self, entry: Entry, status: str) -> None:
        def close() -> None:
            self._is_closing = True  # the trials that were stored on a stop have not been handed to us
            self._sync()
            assert self.run_id
            self.tracking.tracker.close_run(self.run_id, entry, status)

        if not self._attempt(close):
            self.tracking.progress.warn("MLflow lacks part of this search. Resume it to log the rest.")

    def _sync(self) -> None:
        tracker = self.tracking.tracker
        unsent = [self._unsent.popleft() for _ in range(len(self._unsent))]
        if self._curves and self.run_id:
            fresh = [trial for place, trial in unsent if place >= self._curves.count]
            if self._curves.count + len(fresh) >= self.search.tally.count or not self._is_closing:
                tracker.log_points(self.run_id, CURVE, self._curves.extend(fresh))
                return
        self.run_id = tracker.open_run(self.entry, self.search.study.key, self.parent)
        logged, curves = {step for step, _ in tracker.history(self.run_id, CURVE)}, Curves()
        self._failing = False  # from here on, each trial is either in this reading or among the unsent
        tracker.log_points(
            self.run_id, CURVE, [p for p in curves.extend(self.search.study.trials()) if p[0] not in logged]
        )
        self._curves = curves

    def _attempt(self, action: Callable[[], None]) -> bool:
        try:
            action()
        except TrackingFailed as error:
            if not self._has_warned:
                self.tracking.progress.warn(f"MLflow cannot be written; the study keeps every trial. {error}")
            # A write that timed out may still have landed, so ask again what is there.
            self._curves, self._due = None, now() + SECONDS_AFTER_FAILURE
            self._failing = self._has_warned = True
            return False
        self._has_warned, self._due = False, now() + SECONDS_BETWEEN_SYNCS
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
        restrict=search.objective.rules.contest,
        source=search.searcher.name,
        settings=settings,
    )


def _child(trial: Trial, entry: Entry) -> Child:
    """A trial as an MLflow run. Its parameters are where it ended, with each number of a list or curve apart."""
    assert trial.result
    parameters: dict[str, object] = {}
    for name, value in trial.result.values.items():
        if isinstance(value, list):
            parameters |= {f"{name}.{i}": item[-1] if isinstance(item, list) else item for i, item in enumerate(value)}
        else:
            parameters[name] = value
    return Child(
        index=trial.index,
        source=trial.params.get("family", entry.source),
        parameters=dict(islice(parameters.items(), MOST_PARAMETERS)),
        metrics={METRICS[entry.claim]: trial.result.ratio, "guide": trial.result.proxy_score},
    )


def _trial_rows(trials: Iterable[Trial]) -> Iterator[list[object]]:
    yield ["trial", "guide", "ratio", "evaluations", "seconds", "failure", "start", "end"]
    for trial in trials:
        start = json.dumps(trial.params)
        if found := trial.result:
            seconds, end = round(found.seconds, 3), json.dumps(found.values)
            yield [trial.index, found.proxy_score, found.ratio, found.evaluations, seconds, "", start, end]
        else:
            yield [trial.index, None, None, None, None, trial.failure, start, None]

"""Keep a search's MLflow run in step with its study. The study is the truth; MLflow can always catch up."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from heapq import nsmallest
from itertools import islice
from pathlib import Path

from adversary.common.files import replacing
from adversary.common.outputs import side_file
from adversary.common.text import csv_text
from adversary.drawing.progress import progress_picture
from adversary.loading.algorithms import ANY, variant
from adversary.search.curves import Curves
from adversary.search.study import Study
from adversary.tracking.context import Tracking
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import CURVE, FINE_CURVE, METRICS, TELLS_TIME, Child, Entry
from adversary.trials.mode import Mode
from adversary.trials.objective import Claim, Objective
from adversary.trials.plan import ALL
from adversary.trials.result import SearchResult
from adversary.trials.trial import Trial
from adversary.workers.jobs import Dispatcher, Steps, each_answer
from adversary.workers.worker import Job
from algorithms.basics.clock import Deadline

SECONDS_BETWEEN_SYNCS = 3  # a write to MLflow costs much the same for one trial as for hundreds
SECONDS_AFTER_FAILURE = 8  # a write to a server that is down waits for its timeout
MOST_CHILDREN = 200  # trials that get a run of their own; each costs three calls to MLflow
MOST_PARAMETERS = 60  # the most parameters logged for one trial; MLflow takes at most 100 in a call
MOST_CHARTS = 6  # as many as fit MLflow's page
PROGRESS = "progress.png"


class TrackedRun:
    """A search's run in MLflow. All goes through the `writer`, which is one thread, so that no worker waits for it."""

    def __init__(
        self, study: Study, objective: Objective, entry: Entry, tracking: Tracking, writer: Executor, parent: str | None
    ) -> None:
        self.study, self.objective, self.entry = study, objective, entry
        self.tracking, self.writer, self.parent = tracking, writer, parent
        self.run_id: str | None = None
        #: A note for each file that could not be written.
        self.notes: list[str] = []
        #: The curves as far as they have been sent to MLflow, or None while it is unknown what MLflow has.
        self._curves: Curves | None = None
        self._files: dict[str, str | bytes | Path] = {}
        self._writing: Future[object] | None = None
        self._due = Deadline.after(0)
        self._has_warned = self._worker_draws = False

    def keep_up(self) -> None:
        """Every few seconds, send what the study has gained."""
        if self._writing and self._writing.done():
            self._writing.result()
            self._writing = None
        if self.tracking.track and not self._writing and self._due.has_passed:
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

    def log_trials(self, until: Deadline) -> None:
        """Start logging everything that does not depend on the winner, so that this overlaps with the final scoring."""
        if self.tracking.track:
            # In a short search this process is still importing MLflow, so a worker gets to the picture sooner.
            self._worker_draws = not self.run_id and "matplotlib.figure" not in sys.modules
            self._writing = self.writer.submit(self._log_trials, until)

    def _log_trials(self, until: Deadline) -> None:
        study, curves = self.study, Curves()
        curves.extend(study.trials())
        with side_file(table := study.path.with_name("trials.csv"), self.notes):
            with replacing(table) as fresh, fresh.open("w", encoding="utf-8", errors="replace", newline="") as file:
                file.writelines(csv_text([row]) for row in _trial_rows(study.trials(), self.objective))
            self._files[table.name] = table
        if not self._worker_draws:
            self._draw_progress()
        best = nsmallest(MOST_CHILDREN, (trial for trial in study.trials() if trial.result), key=lambda each: each.rank)
        children = [_child(trial, self.objective, self.entry) for trial in best]
        self._attempt(lambda: self._send_trials(curves, children, until))

    def _drawing(self) -> Callable[[], bytes]:
        (curves := Curves()).extend(self.study.trials())
        return partial(progress_picture, self.study.name, [(step, value) for step, value, _ in curves.by_evaluations()])

    def _draw_progress(self) -> None:
        with side_file(Path(PROGRESS), self.notes):
            self._files[PROGRESS] = self._drawing()()

    def _have_progress_drawn(self, dispatcher: Dispatcher) -> Steps[None]:
        drawn: list[object] = []
        if dispatcher.idle_workers:
            job = Job(prepare=int, call=self._drawing(), limit=None)
            yield from each_answer(dispatcher, [job], lambda _, answer: drawn.append(answer))
        if drawn and isinstance(drawn[0], bytes):
            self._files[PROGRESS] = drawn[0]
        else:
            self._draw_progress()

    def _send_trials(self, curves: Curves, children: list[Child], until: Deadline) -> None:
        tracker, run_id = self.tracking.tracker, self._sync()
        logged = {step for step, _ in tracker.history(run_id, FINE_CURVE)}
        tracker.log_points(run_id, FINE_CURVE, [point for point in curves.by_evaluations() if point[0] not in logged])
        numbers = [name for name, value in children[0].parameters.items() if isinstance(value, float)]
        tracker.keep_children(run_id, self.entry.claim, children, numbers[:MOST_CHARTS], until)

    def finish(self, result: SearchResult, claim: Claim, file: Path, dispatcher: Dispatcher) -> Steps[None]:
        """Log the winner, and close the run."""
        if not self._writing:
            return
        self.tracking.progress.phase("Logging to MLflow")
        if self._worker_draws:
            yield from self._have_progress_drawn(dispatcher)
        yield from _result_of(self._writing)
        metrics = {
            "trials": result.trials,
            "evaluations": result.evaluations,
            "margin": claim.margin or None,
            "draws": claim.document.get("chance", {}).get("draws"),
            "at_least": result.guarantee,
            TELLS_TIME: float(self.objective.rules.tells_time) if self.objective.algorithm else None,
        }
        files = self._files | {file.name: file}
        if section := result.section:
            metrics, files = metrics | section.metrics(), files | section.artifacts()
            with side_file(picture := Path(f"{section.name}.png"), self.notes):
                if figure := section.picture(result.algorithm):
                    from adversary.drawing import plots

                    files[picture.name] = plots.png(figure)
        found = result.best.parameters
        entry = replace(
            self.entry,
            value=self.objective.sought.unsigned(claim.value),
            source=claim.family,
            metrics=metrics,
            artifacts=files,
            found=found,
        )
        yield from _result_of(self.writer.submit(self._close, entry, "FINISHED"))

    def _close(self, entry: Entry, status: str) -> None:
        if not self._attempt(lambda: self.tracking.tracker.close_run(self._sync(), entry, status)):
            self.tracking.progress.warn("MLflow lacks part of this search. Resume it to log the rest.")

    def _sync(self) -> str:
        """Send the curve's points that MLflow lacks, and return the run's id."""
        tracker, study, logged = self.tracking.tracker, self.study, set[int]()
        if not (self._curves and self.run_id):
            self.run_id = tracker.open_run(self.entry, study.key, self.parent)
            self._curves, logged = Curves(), {step for step, _ in tracker.history(self.run_id, CURVE)}
        points = self._curves.extend(study.trials(after_row=self._curves.last_row))
        tracker.log_points(self.run_id, CURVE, [point for point in points if point[0] not in logged])
        return self.run_id

    def _attempt(self, action: Callable[[], object]) -> bool:
        try:
            action()
        except TrackingFailed as error:
            if not self._has_warned:
                self.tracking.progress.warn(f"MLflow cannot be written; the study keeps every trial. {error}")
            # A write that timed out may still have landed, so ask again what is there.
            self._curves, self._has_warned, self._due = None, True, Deadline.after(SECONDS_AFTER_FAILURE)
            return False
        self._has_warned, self._due = False, Deadline.after(SECONDS_BETWEEN_SYNCS)
        return True


def _result_of(writing: Future[object]) -> Steps[None]:
    while not writing.done():
        yield
    writing.result()


def search_entry(study: Study, mode: Mode, objective: Objective) -> Entry:
    plan, algorithm = study.plan, objective.algorithm
    settings = {
        "seed": plan.seed,
        "sampler": plan.sampler,
        "evaluations_per_trial": plan.evaluations or None,
        "paces": plan.document().get("paces"),
        "first_trials": plan.trials,
        "first_time": plan.time,
        "first_workers": plan.workers,
        **mode.settings,
        **{f"set.{key}": value for key, value in (plan.fixed | plan.final_scale).items()},
        **{f"search_set.{key}": value for key, value in plan.search_scale.items()},
    }
    return Entry(
        claim=objective.claim,
        name=study.name,
        algorithm=algorithm.name if algorithm else ANY,
        pricing=algorithm.pricing.name if algorithm and algorithm.pricing else "",
        variant=variant(algorithm) if algorithm else "",
        restrict=objective.rules.contest,
        source=ALL if plan.family == ALL else objective.space.name,
        settings=settings,
    )


def _child(trial: Trial, objective: Objective, entry: Entry) -> Child:
    """Return a trial as a child run. Its parameters are the trial's final values, one for each item of a list."""
    assert trial.result
    parameters: dict[str, object] = {}
    for name, value in objective.shown(trial.result.values).items():
        if isinstance(value, list):
            parameters |= {f"{name}.{i}": item[-1] if isinstance(item, list) else item for i, item in enumerate(value)}
        else:
            parameters[name] = value
    return Child(
        index=trial.index,
        source=trial.params.get("family", entry.source),
        parameters=dict(islice(parameters.items(), MOST_PARAMETERS)),
        metrics={
            METRICS[entry.claim]: objective.sought.unsigned(trial.result.ratio),
            "guide": trial.result.proxy_score,
        },
    )


def _trial_rows(trials: Iterable[Trial], objective: Objective) -> Iterator[list[object]]:
    yield [
        "trial",
        "guide",
        "cost" if objective.claim == "cost" else "ratio",
        "evaluations",
        "seconds",
        "failure",
        "start",
        "end",
    ]
    for trial in trials:
        start = json.dumps(trial.params)
        if found := trial.result:
            seconds, end = round(found.seconds, 3), json.dumps(objective.shown(found.values))
            yield [
                trial.index,
                found.proxy_score,
                objective.sought.unsigned(found.ratio),
                found.evaluations,
                seconds,
                "",
                start,
                end,
            ]
        else:
            yield [trial.index, None, None, None, None, trial.failure, start, None]

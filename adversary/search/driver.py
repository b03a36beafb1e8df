"""One search from start to end: its study, its trials, its best file and its MLflow run."""

from __future__ import annotations

import json
import math
import os
import shlex
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from time import monotonic
from typing import Any

from filelock import FileLock, Timeout

from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import proved_guarantee
from adversary.commands.shared.search_run import Mirror
from adversary.common.files import require_writable
from adversary.common.rounding import counted, up
from adversary.formats.documents import Document, read_document, render, write_document
from adversary.loading.algorithms import ANY, variant
from adversary.report.exports import csv_text
from adversary.search.loop import Budget, run_trials, score_finalists
from adversary.search.proposer import Proposer
from adversary.search.settings import SearchSettings, completed, make_task
from adversary.search.study import Study, distributions
from adversary.search.trial import Trial, best_so_far
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry
from adversary.workers.pool import Pool
from algorithms.errors import InputError
from search_spaces.parameters import Values

SHARE_FOR_TRIALS = 0.88  # of --time; the rest is left for the finalists
MOST_SECONDS_FOR_FINALISTS = 60


@dataclass(frozen=True)
class Best:
    """The `ratio` of a finite instance, give or take `margin` if randomized; or a proved bound."""

    ratio: float
    parameters: Values
    scale: Values
    margin: float


@dataclass(frozen=True)
class SearchResult:
    name: str
    claim: str
    family: str
    algorithm: str
    pricing: str | None
    best: Best
    guarantee: float | None
    trials: int
    failed: int
    evaluations: int
    file: Path
    study: Path
    run_id: str | None


class SearchInterrupted(KeyboardInterrupt):
    """Ctrl-C. Everything finished is saved, and the message says how to go on."""


@contextmanager
def open_search(
    asked: SearchSettings, name: str | None, resume: bool, tracking: Tracking, fresh_clock: bool = True
) -> Iterator[Search]:
    """Create or reopen the study, and hold it against other processes.

    With `fresh_clock`, a time that is asked for counts from now, and otherwise from the search's first start.
    """
    if name is not None and not 0 < len(name.strip()) <= 200:
        raise InputError("a name has from 1 to 200 characters.")
    if resume and not name:
        raise InputError("--resume needs the --name of the search.")
    require_writable(asked.out)
    settings = None
    if not (name and (tracking.location.study_folder(name) / "study.db").exists()):
        if resume and not (asked.family or asked.algorithm):
            known = ", ".join(sorted(path.parent.name for path in tracking.location.folder.glob("studies/*/study.db")))
            raise InputError(f'{tracking.location.folder} has no search named "{name}". It has: {known or "none"}.')
        settings = completed(asked)
        name = name or _new_name(settings)
    assert name
    path = tracking.location.study_folder(name) / "study.db"
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        lock = FileLock(path.with_name("lock")).acquire(timeout=2)  # the system frees it when its holder dies
    except Timeout:
        raise InputError(f'the search "{name}" is running in another process.') from None
    with lock:
        if path.exists() and not resume:
            raise InputError(f'a search named "{name}" exists. Go on with it with --resume, or choose another name.')
        is_new = settings is not None and not path.exists()
        with closing(
            Study.create(path, name, os.urandom(16).hex(), settings or {}) if is_new else Study(path, name)
        ) as study:
            if not is_new:
                study.save_settings(completed(asked, study.settings))
            search = Search(name, study, tracking, fresh_clock=fresh_clock and asked.time is not None)
            try:
                yield search
            except KeyboardInterrupt:
                raise SearchInterrupted(search.how_to_resume()) from None


def _new_name(settings: Document) -> str:
    family, algorithm = (settings[key].rpartition(":")[2] for key in ("family", "algorithm"))
    return f"{algorithm}-on-{family}-{time.strftime('%b%d').lower()}-{os.urandom(2).hex()}"


class Search:
    def __init__(self, name: str, study: Study, tracking: Tracking, fresh_clock: bool) -> None:
        self.name, self.study, self.tracking, self.fresh_clock = name, study, tracking, fresh_clock
        self.settings, self.task = study.settings, make_task(study.settings)
        self.claim = "attack" if self.task.algorithm else "bound"
        self.final_file = study.path.with_name(f"{self.claim}.json")
        self.checkpoint = study.path.with_name("best-so-far.json")
        self.space = distributions(self.task)
        findings = [trial.finding for trial in study.trials if trial.finding]
        self.best_guide = min((finding.guide for finding in findings), default=math.inf)
        self.evaluations = sum(finding.evaluations for finding in findings)
        self.total = self.settings.get("trials") or (math.inf if self.settings.get("time") else self.task.space.trials)
        if not self.space:
            self.total = 1  # a family with nothing to search has one instance

    def workers(self, asked: SearchSettings | None, address: str | None) -> int | None:
        """A cluster is used whole, whatever the search ran on before."""
        if address:
            return asked.workers if asked else None
        return 1 if self.total == 1 else self.settings.get("workers")

    def run(self, pool: Pool, started: float, parent: str | None = None) -> SearchResult:
        task, trials, progress = self.task, self.study.trials, self.tracking.progress
        mirror = Mirror(self.tracking, self._entry(), self.study.key, parent, trials)
        budget = self._budget(started)

        def tick() -> None:
            mirror.keep_up()
            by_time = (monotonic() - started) / max(budget.deadline - started, 1e-9)
            best = f"best so far {up(self.best_guide)}" if self.best_guide < math.inf else "no result yet"
            done = min(max(len(trials) / self.total, by_time), 1)
            progress.update(f"{counted(len(trials), 'trial')}, {self.evaluations:,} evaluations, {best}", done)

        try:
            with reporting_faults(task.algorithm, self.study.path.with_name("fault.json")):
                proposer = Proposer(task, self.settings["sampler"], self.settings["seed"], 2 * pool.size, trials)
                run_trials(task, proposer, pool, budget, self._record, tick)
                progress.phase("Scoring the best few at the final scale")
                document = self._keep_best(*score_finalists(task, trials, pool, self.settings["seed"]))
        except BaseException as stop:
            if mirror.run_id or not isinstance(stop, KeyboardInterrupt):
                mirror.close("KILLED" if isinstance(stop, KeyboardInterrupt) else "FAILED")
            raise
        return self._finish(document, mirror)

    def _budget(self, started: float) -> Budget:
        spent = max((trial.elapsed for trial in self.study.trials), default=0.0)
        deadline, trials = math.inf, self.total - len(self.study.trials)
        if seconds := self.settings.get("time"):
            if self.fresh_clock and spent:  # --time on a resume is that much more, and is stored as the new total
                self.study.save_settings(self.settings | {"time": spent + seconds})
            usable = max(seconds * SHARE_FOR_TRIALS, seconds - MOST_SECONDS_FOR_FINALISTS)
            deadline = started + usable - (0 if self.fresh_clock else spent)
            trials = 0 if deadline <= started and self.best_guide < math.inf else trials
        return Budget(trials, deadline, started - spent)

    def _record(self, trial: Trial, document: Document | None) -> None:
        if trial.finding and document and trial.finding.guide < self.best_guide:
            write_document(self.checkpoint, document)
            self.best_guide = trial.finding.guide
        self.study.add(trial, self.space)
        self.evaluations += trial.finding.evaluations if trial.finding else 0
        if trial.failure:
            self.tracking.progress.note(f"warning: trial {trial.index} failed: {trial.failure}")

    def _keep_best(self, ratio: float, document: Document) -> Document:
        """A resume never replaces a better file, unless the figures are estimates that luck could favour."""
        if self.final_file.exists() and "chance" not in document:
            earlier = read_document(self.final_file)
            if earlier["ratio" if self.task.algorithm else "bound"].number() < ratio:
                document = earlier.value
        write_document(self.final_file, document)
        if out := self.settings.get("out"):
            write_document(Path(out), document)
        return document

    def _entry(self) -> Entry:
        algorithm, stored = self.task.algorithm, self.settings
        pricing = algorithm and algorithm.pricing
        settings = {key: stored[key] for key in ("seed", "sampler")} | {"evaluations_per_trial": stored["evaluations"]}
        settings |= {f"{group}.{key}": value for group in ("set", "search_set") for key, value in stored[group].items()}
        settings |= {f"first_{key}": stored.get(key) for key in ("trials", "time", "workers")}
        return Entry(
            self.claim,
            self.name,
            algorithm=algorithm.name if algorithm else ANY,
            pricing=pricing.name if pricing else "",
            variant=variant(algorithm) if algorithm else "",
            source=self.task.space.name,
            settings=settings,
        )

    def _finish(self, document: Document, mirror: Mirror) -> SearchResult:
        task, trials, entry = self.task, self.study.trials, mirror.entry
        ratio = float(read_document(self.final_file)["ratio" if task.algorithm else "bound"].exact())
        parameters = {key: value for key, value in document["settings"].items() if key not in task.final_scale}
        best = Best(ratio, parameters, task.final_scale, document.get("chance", {}).get("margin", 0.0))
        guarantee = proved_guarantee(task.algorithm) if task.algorithm else None
        if self.tracking.track:
            self.tracking.progress.phase("Logging to MLflow")
            metrics = {"trials": len(trials), "evaluations": self.evaluations, "margin": best.margin or None}
            mirror.close(
                "FINISHED",
                value=ratio,
                metrics=metrics | {"at_least": guarantee},
                artifacts=self._artifacts(document),
            )
        return SearchResult(
            name=self.name,
            claim=self.claim,
            family=entry.source,
            algorithm=entry.algorithm,
            pricing=entry.pricing or None,
            best=best,
            guarantee=guarantee,
            trials=len(trials),
            failed=sum(trial.finding is None for trial in trials),
            evaluations=self.evaluations,
            file=Path(self.settings.get("out") or self.final_file),
            study=self.study.path,
            run_id=mirror.run_id,
        )

    def _artifacts(self, document: Document) -> dict[str, Any]:
        from adversary.report import plots

        rows: list[list[object]] = [["trial", "guide", "ratio", "evaluations", "seconds", "failure", "start", "end"]]
        for trial in sorted(self.study.trials, key=lambda trial: trial.index):
            found = trial.finding
            figures = [found.guide, found.ratio, found.evaluations, round(found.seconds, 3)] if found else [None] * 4
            rows.append(
                [
                    trial.index,
                    *figures,
                    trial.failure,
                    json.dumps(trial.params),
                    found and json.dumps(found.values),
                ]
            )
        curve = [(step, value) for step, value, _ in best_so_far(self.study.trials)]
        picture = plots.png(plots.search_progress({self.name: curve}))
        return {self.final_file.name: render(document), "trials.csv": csv_text(rows), "progress.png": picture}

    def how_to_resume(self) -> str:
        naming = [f"--name={self.name}"] if self.name.startswith("-") else ["--name", self.name]
        command = ["adversary", "search", *naming, "--resume"]
        command += ["--store", str(self.tracking.store)] if self.tracking.store else []
        command += [] if self.tracking.track else ["--no-track"]
        lines = [f"Interrupted. Saved {counted(len(self.study.trials), 'trial')}."]
        if self.best_guide < math.inf:
            lines.append(
                f"The best so far is about {up(self.best_guide)}. It is in {self.checkpoint}, at the search's scale."
            )
        return "\n".join([*lines, f"Resume with: {shlex.join(command)}"])

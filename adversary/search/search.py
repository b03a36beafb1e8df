"""One search: its trials go into its study, and its winner into a file beside that."""

import math
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import closing, contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path

from adversary.common.outputs import note_reading
from adversary.common.rounding import counted
from adversary.formats.documents import read_document, write_document
from adversary.loading.programs.player import ProgramPlayer, write_events
from adversary.play.runner import Runner
from adversary.search.final_scoring import FinalScoring, Rival, Verdict
from adversary.search.loop import Budget, run_trials
from adversary.search.study import Study
from adversary.search.summary import SMALL_FILE, WORSE_FILE, search_result
from adversary.search.tracked_run import TrackedRun, search_entry
from adversary.tracking.context import Tracking
from adversary.trials.attack_objective import as_scored, stored_attack
from adversary.trials.mode import Destination, Finish, Subject
from adversary.trials.objective import Claim
from adversary.trials.result import SearchResult
from adversary.trials.task import require_programs
from adversary.trials.timetable import Start, Timetable, share_passed
from adversary.workers.jobs import Dispatcher, Steps
from adversary.workers.pool import WorkerPool
from algorithms.basics.errors import CheckFailed
from algorithms.model.scoring import NotReplayable

USUAL_WORKERS = 2  # a family's default number of trials is meant for this many workers


class Search:
    """Runs the trials of one study, and then its final scoring."""

    def __init__(
        self, study: Study, subject: Subject, tracking: Tracking, runner: Runner, *, start: Start, time_is_more: bool
    ) -> None:
        """Set up the search.

        After a resume, the plan's time is extra time if `time_is_more`, and otherwise the total.
        """
        self.study, self.statistics, self.plan = study, study.statistics, study.plan
        self.tracking, self.runner = tracking, runner
        self.mode, self.objective = subject.mode(self.plan, subject.objectives), subject.objectives[0]
        self.final_file = study.path.with_name("attack.json" if self.objective.algorithm else "bound.json")
        self.worse_file, self.small_file = study.path.with_name(WORSE_FILE), study.path.with_name(SMALL_FILE)
        for earlier in (self.final_file, self.worse_file):
            note_reading(earlier)  # it is read only at the end, but an output that names it is refused now
        #: Where the mode writes any files that are for the user, and not for the store.
        self.destination: Destination | None = None
        #: Attacks that the caller already knows. The trials do not use them, but they compete for the final result.
        self.rivals: list[Rival] = []
        #: The caller only needs some ratio below this. No further trial starts once such a ratio is found.
        self.goal = math.ulp(0) if self.mode.ends_at_zero and not self.plan.trials else 0.0
        if self.plan.maximize:
            self.goal = -math.inf
        self._origin = start.earlier_by(self.statistics.elapsed)
        self.timetable = Timetable(self.plan, start if time_is_more else self._origin)
        if time_is_more and self.plan.time and self.statistics.elapsed:
            study.save_plan(replace(self.plan, time=self.statistics.elapsed + self.plan.time))

    @property
    def total_trials(self) -> float:
        if not self.mode.space:
            return 1  # a family with nothing to search has one instance
        return self.plan.trials or (math.inf if self.plan.time else self.mode.usual_trials)

    def carry_out(self, pool: WorkerPool) -> SearchResult:
        dispatcher = Dispatcher(pool)
        with ThreadPoolExecutor(1) as writer:
            return dispatcher.complete(self.steps(dispatcher, writer))

    def steps(self, dispatcher: Dispatcher, writer: Executor, parent: str | None = None) -> Steps[SearchResult]:
        """Run the whole search, and yield whenever it waits, so that several searches can share a pool.

        All calls to MLflow go through the `writer`, and the search's run goes under any `parent`.
        """
        require_programs(dispatcher.pool, self.objective.algorithm)
        entry = search_entry(self.study, self.mode, self.objective)
        run = TrackedRun(self.study, self.objective, entry, self.tracking, writer, parent)
        with run.closed_on_a_stop():
            with closing(self._run_trials(dispatcher)) as rounds:
                for _ in rounds:
                    run.keep_up()
                    self._show_progress(dispatcher)
                    yield
            if not self.statistics.has_result:
                raise CheckFailed(f"every trial failed: {self.statistics.last_failure}")
            run.log_trials(self.timetable.end)
            self.tracking.progress.phase("Scoring the best few at the final scale")
            verdict = yield from self._finish(dispatcher)
        notes = list(self.objective.notes)
        section = self.mode.describe(Finish(verdict.claims[0], self.final_file, self.destination, notes, verdict.small))
        notes += self.mode.notes
        result = search_result(self.study, self.mode, self.objective, verdict, section, self.final_file, self.tracking)
        yield from run.finish(result, verdict.claims[0], self.final_file, dispatcher)
        return replace(result, run_id=run.run_id, notes=tuple(dict.fromkeys([*notes, *run.notes, *result.notes])))

    def _show_progress(self, dispatcher: Dispatcher) -> None:
        statistics, workers = self.statistics, dispatcher.pool.workers
        sought, best = self.objective.sought, "no result yet"
        if statistics.has_result:
            best = f"best {sought.maximize or 'proxy score'} {sought.number(sought.unsigned(statistics.best_score))}"
        trials = f"{counted(statistics.count, 'trial')} at {statistics.count / (statistics.elapsed or 1):.1f} a second"
        text = f"{dispatcher.busy:,} of {counted(workers, 'worker')} busy, {trials}, {best}"
        done = max(statistics.count / self.total_trials, share_passed(self.timetable.start, self.timetable.trials))
        self.tracking.progress.update(text if workers else "Waiting for Ray to have a CPU", min(done, 1))

    def _run_trials(self, dispatcher: Dispatcher) -> Steps[None]:
        """Run the trials. A new search without a budget of its own gets more trials if there are more workers."""
        has_no_budget, workers = not (self.plan.trials or self.plan.time or self.statistics.count), dispatcher.pool.size
        if has_no_budget and workers > USUAL_WORKERS:
            self.plan = replace(self.plan, trials=self.mode.usual_trials * workers // USUAL_WORKERS)
            self.study.save_plan(self.plan)
        budget = Budget(self.statistics, self.total_trials, self.timetable, self._origin.moment, self.goal)
        with self._reporting_faults():
            yield from run_trials(self.mode, self.study, dispatcher, budget, self.tracking.progress)

    def _finish(self, dispatcher: Dispatcher) -> Steps[Verdict]:
        """Choose the winner, and save it with the files that go beside it."""
        with self._reporting_faults():
            scoring = FinalScoring(self.plan, self.mode, dispatcher, self.timetable, self.runner)
            earlier = [self._stored_claim(path) for path in (self.final_file, self.worse_file) if path.exists()]
            verdict = yield from scoring.verdict(earlier, self.rivals)
        files = {self.final_file: verdict.claims[0], self.worse_file: verdict.worse, self.small_file: verdict.small}
        for path, claim in (files | {Path(self.plan.out or self.final_file): verdict.claims[0]}).items():
            if claim:
                write_document(path, claim.document)
            else:
                path.unlink(missing_ok=True)  # the file belonged to an earlier winner
        if (algorithm := self.objective.algorithm) and any(isinstance(side, ProgramPlayer) for side in algorithm.sides):
            shown = {self.small_file: verdict.small, Path(self.plan.out or self.final_file): verdict.claims[0]}
            for path, own in ((path, as_scored(claim)) for path, claim in shown.items() if claim):
                notes = write_events(path, algorithm, own.instance, (own.seed, 0))
            verdict = replace(verdict, notes=verdict.notes + notes)
        return verdict

    def _stored_claim(self, path: Path) -> Claim:
        node = read_document(path)
        return stored_attack(node) if self.objective.algorithm else Claim(float(node["bound"].exact()), node.value)

    @contextmanager
    def _reporting_faults(self) -> Iterator[None]:
        """Explain a fault that ends the search, and save its instance."""
        algorithm = self.objective.algorithm
        try:
            with self.runner.reporting(algorithm, self.objective.rules) if algorithm else nullcontext():
                yield
        except NotReplayable:
            self.study.checkpoint.unlink(missing_ok=True)
            raise

"""One search: its trials go into its study, and its winner into a file beside that."""

import math
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path

from adversary.attacks.faults import reporting_faults
from adversary.common.outputs import note_reading
from adversary.common.progress import Progress
from adversary.formats.documents import read_document, write_document
from adversary.modes.registry import make_searcher
from adversary.search.final_scoring import FinalScoring, Rival, Verdict
from adversary.search.loop import Budget, run_trials
from adversary.search.study import Study
from adversary.trials.attack_objective import stored_attack
from adversary.trials.objective import Claim, Objective
from adversary.trials.timetable import Timetable, share_passed
from adversary.workers.jobs import Dispatcher, Steps
from algorithms.model.scoring import NotReplayable
from search_spaces.parameters import Values

USUAL_WORKERS = 2  # for which a family's default number of trials is meant


class Search:
    """Runs the trials of one study, and then its final scoring."""

    def __init__(self, study: Study, objectives: list[Objective], *, started: float, time_is_more: bool) -> None:
        """After a resume, the plan's time is that much more if `time_is_more`. Otherwise it is the total."""
        self.study, self.statistics, self.plan = study, study.statistics, study.plan
        self.searcher, self.objective = make_searcher(self.plan, objectives), objectives[0]
        self.final_file = study.path.with_name("attack.json" if self.objective.algorithm else "bound.json")
        self.worse_file = study.path.with_name("worse.json")
        self.small_file = study.path.with_name("small.json")
        for earlier in (self.final_file, self.worse_file):
            note_reading(earlier)  # it is read only at the end, but an --out that names it is refused now
        #: Where a search among the days near a table's writes the changed table with all of its columns.
        self.table_file: Path | None = None
        #: Attacks that the caller knows. No trial learns of them, but the result is no higher than theirs.
        self.rivals: list[Rival] = []
        #: The caller needs only some ratio below this. No trial starts once there is one.
        self.goal = 0.0
        self._origin = started - self.statistics.elapsed
        self.timetable = Timetable(self.plan, started if time_is_more else self._origin)
        if time_is_more and self.plan.time and self.statistics.elapsed:
            study.save_plan(replace(self.plan, time=self.statistics.elapsed + self.plan.time))

    @property
    def total_trials(self) -> float:
        if not self.searcher.space:
            return 1  # a family with nothing to search has one instance
        return self.plan.trials or (math.inf if self.plan.time else self.searcher.usual_trials)

    def share_done(self) -> float:
        by_time = share_passed(self.timetable.start, self.timetable.trials)
        return min(max(self.statistics.count / self.total_trials, by_time), 1)

    def run_trials(self, dispatcher: Dispatcher, progress: Progress) -> Steps[None]:
        """A new search with no budget of its own gets more trials on more workers."""
        has_no_budget, workers = not (self.plan.trials or self.plan.time or self.statistics.count), dispatcher.pool.size
        if has_no_budget and workers > USUAL_WORKERS:
            self.plan = replace(self.plan, trials=self.searcher.usual_trials * workers // USUAL_WORKERS)
            self.study.save_plan(self.plan)
        budget = Budget(self.statistics, self.total_trials, self.timetable, self._origin, self.goal)
        with self._reporting_faults():
            yield from run_trials(self.searcher, self.study, dispatcher, budget, progress)

    def finish(self, dispatcher: Dispatcher) -> Steps[Verdict]:
        """Choose the winner, and save it with the files that go beside it."""
        with self._reporting_faults():
            scoring = FinalScoring(self.plan, self.searcher, dispatcher, self.timetable)
            earlier = [self._stored_claim(path) for path in (self.final_file, self.worse_file) if path.exists()]
            verdict = yield from scoring.verdict(earlier, self.rivals)
        files = {self.final_file: verdict.claims[0], self.worse_file: verdict.worse, self.small_file: verdict.small}
        for path, claim in (files | {Path(self.plan.out or self.final_file): verdict.claims[0]}).items():
            if claim:
                write_document(path, claim.document)
            else:
                path.unlink(missing_ok=True)  # it went with an earlier winner
        return verdict

    def _stored_claim(self, path: Path) -> Claim:
        node = read_document(path)
        return stored_attack(node) if self.objective.algorithm else Claim(float(node["bound"].exact()), node.value)

    def scale_and_parameters(self, claim: Claim) -> tuple[Values, Values]:
        """A claim's settings, told apart. An instance that was shrunk has only its number of vertices, as n."""
        settings = claim.document["settings"]
        names = settings if settings.keys() == {"n"} else self.plan.scales_of(claim.family).final_scale
        return {n: settings[n] for n in names if n in settings}, {n: v for n, v in settings.items() if n not in names}

    @contextmanager
    def _reporting_faults(self) -> Iterator[None]:
        """Explain a fault that ends the search, and save its instance."""
        algorithm, evidence = self.objective.algorithm, self.study.path.with_name("fault.json")
        try:
            with reporting_faults(algorithm, evidence, self.objective.rules) if algorithm else nullcontext():
                yield
        except NotReplayable:
            self.study.checkpoint.unlink(missing_ok=True)
            raise

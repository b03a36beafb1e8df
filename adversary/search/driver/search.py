"""Drive one search: run its trials into its study, then keep its best file."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from adversary.common.progress import Progress
from adversary.formats.documents import read_document, write_document
from adversary.search.driver.budget import Budget
from adversary.search.driver.closing import Closing, Verdict
from adversary.search.driver.loop import run_trials
from adversary.search.driver.study import Study
from adversary.search.objectives.objective import Claim
from adversary.search.searchers.searcher import Searcher
from adversary.search.trial import Member
from adversary.workers.jobs import Dispatcher, Steps
from algorithms.basics.clock import now
from algorithms.model.scoring import NotReplayable
from search_spaces.parameters import Values

FEWEST_ROUNDS = 8  # trials that a worker gets in a timed search, however much they are lengthened, so that it learns
USUAL_WORKERS = 2  # for which a family's default number of trials is meant


class Search:
    """One search. Its time counts from `started` if `fresh_clock`, and else includes what it ran before a resume."""

    def __init__(self, study: Study, searcher: Searcher, *, started: float, fresh_clock: bool) -> None:
        self.study = study
        self.plan = study.plan
        self.searcher = searcher
        self.objective = next(iter(searcher.tasks.values())).objective
        self.final_file = study.path.with_name(f"{self.objective.claim.split()[-1]}.json")
        self.worse_file = study.path.with_name("worse.json")
        self.small_file = study.path.with_name("small.json")
        self.statistics = study.statistics
        self._started = started
        self._closing_seconds = math.inf
        if self.plan.time:
            share, most = (0.35, 1500) if self.plan.family_scales else (0.12, 60)
            self._closing_seconds = min(share * self.plan.time, most)
        self._budget = self._make_budget(fresh_clock)

    @property
    def total_trials(self) -> float:
        if not self.searcher.space:
            return 1  # a family with nothing to search has one instance
        return self.plan.trials or (math.inf if self.plan.time else self.searcher.usual_trials)

    def share_done(self) -> float:
        by_time = (now() - self._started) / max(self._budget.deadline - self._started, 1e-9)
        return min(max(self.statistics.count / self.total_trials, by_time), 1)

    def run_trials(self, dispatcher: Dispatcher, progress: Progress) -> Steps[None]:
        self._give_every_worker_trials(dispatcher.pool.size)
        with self._reporting_faults():
            yield from run_trials(self.searcher, self.study, dispatcher, self._budget, progress)

    def _give_every_worker_trials(self, workers: int) -> None:
        """A new search with no budget of its own gets more trials on more workers."""
        is_open = not (self.plan.trials or self.plan.time or self.statistics.count) and self.searcher.space
        if is_open and workers > USUAL_WORKERS:
            self.plan = replace(self.plan, trials=self.searcher.usual_trials * workers // USUAL_WORKERS)
            self.study.save_plan(self.plan)
            self._budget.trials = self.total_trials

    def finish(self, dispatcher: Dispatcher) -> Steps[Verdict]:
        """Choose the winner, and save it with the files that go beside it."""
        plan, finalists = self.plan, self.searcher.finalists()
        earlier = self.objective.read_claim(read_document(self.final_file)) if self.final_file.exists() else None
        holds_its_scale = plan.holds_its_scale and not self.searcher.general_family
        ending = Closing(self.searcher, dispatcher, plan.seed, self._closing_seconds, holds_its_scale)
        with self._reporting_faults():
            verdict = yield from ending.verdict(finalists, self._worst_played(), earlier)
        write_document(self.final_file, verdict.claims[0].document)
        if plan.out:
            write_document(Path(plan.out), verdict.claims[0].document)
        for path, claim in ((self.worse_file, verdict.worse), (self.small_file, verdict.small and verdict.small.claim)):
            if claim:
                write_document(path, claim.document)
        return verdict

    def _worst_played(self) -> tuple[float, Member]:
        """At whatever scale that was, in a trial or while the algorithm was timed."""
        ratio, member = self.searcher.worst_played
        if (timed := self.plan.timed) and timed["family"] in self.searcher.tasks and timed["ratio"] < ratio:
            return timed["ratio"], Member(timed["family"], timed["values"])
        assert member
        return ratio, member

    def scale_and_parameters(self, claim: Claim) -> tuple[Values, Values]:
        """A claim's settings, told apart. An instance that was shrunk has only its number of vertices, as n."""
        settings, task = claim.document["settings"], self.searcher.tasks.get(claim.family)
        names = task.scales.final_scale if task and settings.keys() != {"n"} else settings
        return {n: settings[n] for n in names if n in settings}, {n: v for n, v in settings.items() if n not in names}

    @contextmanager
    def _reporting_faults(self) -> Iterator[None]:
        try:
            with self.objective.reporting_faults(self.study.path.with_name("fault.json")):
                yield
        except NotReplayable:
            self.study.checkpoint.unlink(missing_ok=True)
            raise

    def _make_budget(self, fresh_clock: bool) -> Budget:
        spent, deadline, longest = self.statistics.elapsed, math.inf, 0.0
        if seconds := self.plan.time:
            deadline = self._started + seconds - self._closing_seconds
            longest = min(self.plan.trial_time / 2, seconds / FEWEST_ROUNDS) if self.plan.lengthens else 0.0
            if not fresh_clock:
                deadline -= spent
            elif spent:  # --time on a resume is that much more, and is stored as the new total
                self.study.save_plan(replace(self.plan, time=spent + seconds))
        return Budget(self.statistics, self.total_trials, deadline, self._started - spent, longest)

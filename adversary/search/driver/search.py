"""Drive one search: run its trials into its study, then keep its best file."""

import math
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from adversary.formats.documents import read_document, write_document
from adversary.search.driver.budget import Budget
from adversary.search.driver.closing import Closing, Verdict
from adversary.search.driver.loop import AtOnce, Ended, InOrder, run_trials
from adversary.search.driver.scribe import Scribe
from adversary.search.driver.study import Study
from adversary.search.driver.tally import Tally
from adversary.search.objectives.objective import Claim
from adversary.search.searchers.searcher import Searcher
from adversary.search.trial import Member, Trial
from adversary.workers.jobs import Dispatcher, Steps
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed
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
        self.checkpoint = study.path.with_name("best-so-far.json")
        #: Of the trials that are stored.
        self.tally = Tally()
        for trial in study.trials():
            self.tally.add(trial)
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
        return min(max(self.tally.count / self.total_trials, by_time), 1)

    def run_trials(self, dispatcher: Dispatcher) -> Generator[list[Trial], None, None]:
        """Yields whenever it has to wait, with the trials that were stored since the last time."""
        self._give_every_worker_trials(dispatcher.pool.size)
        scribe = Scribe(partial(self.study.add, space=self.searcher.space), self.checkpoint)
        rounds, best = run_trials(self._schedule(), dispatcher, self._budget), self.tally.best_score
        with self._reporting_faults():
            try:
                with closing(rounds):
                    for endings in rounds:
                        best = self._record(endings, scribe, best)
                        yield self._counted(scribe.keep_up())
            finally:
                last = self._counted(scribe.finish())
        yield last

    def _record(self, endings: list[Ended], scribe: Scribe, best: float) -> float:
        """Store the trials, and return the best proxy score. A fault ends the search, and is not stored."""
        for ended in sorted(endings, key=lambda ended: ended.failed is not None):
            if ended.failed:
                self.objective.stop_if_fatal(ended.failed)
            score = ended.trial.result.proxy_score if ended.trial.result else math.inf
            scribe.add(ended.trial, ended.claim.document if ended.claim and score < best else None)
            best = min(best, score)
        self._budget.require_hope()
        return best

    def _counted(self, stored: list[Trial]) -> list[Trial]:
        for trial in stored:
            self.tally.add(trial)
        return stored

    def _schedule(self) -> AtOnce:
        return (AtOnce if self.plan.time else InOrder)(self.searcher, self.study.trials())

    def _give_every_worker_trials(self, workers: int) -> None:
        """A new search with no budget of its own gets more trials on more workers."""
        is_open = not (self.plan.trials or self.plan.time or self.tally.count) and self.searcher.space
        if is_open and workers > USUAL_WORKERS:
            self.plan = replace(self.plan, trials=self.searcher.usual_trials * workers // USUAL_WORKERS)
            self.study.save_plan(self.plan)
            self._budget.trials = self.total_trials

    def finish(self, dispatcher: Dispatcher) -> Steps[Verdict]:
        """Choose the winner, and save it with the files that go beside it."""
        if self.tally.best_score == math.inf:
            raise CheckFailed(f"every trial failed: {self.tally.last_failure}")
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
            self.checkpoint.unlink(missing_ok=True)
            raise

    def _make_budget(self, fresh_clock: bool) -> Budget:
        spent, deadline, longest = self.tally.elapsed, math.inf, 0.0
        if seconds := self.plan.time:
            deadline = self._started + seconds - self._closing_seconds
            longest = min(self.plan.trial_time / 2, seconds / FEWEST_ROUNDS) if self.plan.lengthens else 0.0
            if not fresh_clock:
                deadline -= spent
            elif spent:  # --time on a resume is that much more, and is stored as the new total
                self.study.save_plan(replace(self.plan, time=spent + seconds))
        fewest = int(self.tally.best_score == math.inf)  # so that there is a result
        return Budget(
            trials=self.total_trials - self.tally.count,
            fewest=fewest,
            deadline=deadline,
            origin=self._started - spent,
            longest_trial=longest,
            best_score=self.tally.best_score,
        )

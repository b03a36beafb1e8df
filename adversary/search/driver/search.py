"""Drive one search: run its trials into its study, then keep its best file."""

import math
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from time import monotonic

from adversary.formats.documents import read_document, write_document
from adversary.formats.instance import instance_document
from adversary.search.archive import Entry
from adversary.search.driver.budget import Budget
from adversary.search.driver.closing import Closing, Verdict
from adversary.search.driver.loop import Ended, run_trials
from adversary.search.driver.study import Study
from adversary.search.objectives.objective import Claim
from adversary.search.objectives.smaller import CLEARLY_A_FLAW
from adversary.search.strategies.strategy import Finalist, Strategy
from adversary.search.trial import Finding, Trial
from adversary.workers.pool import Pool
from algorithms.basics.errors import CheckFailed
from algorithms.model.scoring import NotReplayable
from search_spaces.families.open import Open
from search_spaces.parameters import Values


class Search:
    """One search. Its time counts from `started` if `fresh_clock`, and else includes what it ran before a resume."""

    def __init__(self, study: Study, strategy: Strategy, *, started: float, fresh_clock: bool) -> None:
        self.study = study
        self.plan = study.plan
        self.strategy = strategy
        self.objective = self.strategy.objective
        self.final_file = study.path.with_name(f"{self.objective.claim.split()[-1]}.json")
        self.worse_file = study.path.with_name("worse.json")
        self.small_file = study.path.with_name("small.json")
        self.checkpoint = study.path.with_name("best-so-far.json")
        findings = [trial.finding for trial in study.trials if trial.finding]
        self.best_guide = min((finding.guide for finding in findings), default=math.inf)
        self.evaluations = sum(finding.evaluations for finding in findings)
        self._started = started
        self._closing_seconds = strategy.seconds_for_finalists(self.plan.time) if self.plan.time else math.inf
        self._budget = self._make_budget(fresh_clock)

    @property
    def total_trials(self) -> float:
        if not self.strategy.space:
            return 1  # a family with nothing to search has one instance
        return self.plan.trials or (math.inf if self.plan.time else self.strategy.usual_trials)

    def share_done(self) -> float:
        by_time = (monotonic() - self._started) / max(self._budget.deadline - self._started, 1e-9)
        return min(max(len(self.study.trials) / self.total_trials, by_time), 1)

    def run_trials(self, pool: Pool) -> Generator[Trial | None, None, None]:
        """Yields each trial once it is stored, and None while it waits."""
        proposer = self.strategy.proposer(self.plan.sampler, self.plan.seed, 2 * pool.size, self.study.trials)
        with self._reporting_faults(), closing(run_trials(self.strategy, proposer, pool, self._budget)) as endings:
            for ended in endings:
                yield self._record(ended) if ended else None

    def finish(self, pool: Pool) -> Verdict:
        """Choose the winner, and save it with the files that go beside it."""
        if self.best_guide == math.inf:
            raise CheckFailed(f"every trial failed: {self.study.trials[-1].failure}")
        plan, trials = self.plan, self.study.trials
        earlier = self.objective.read_claim(read_document(self.final_file)) if self.final_file.exists() else None
        holds_its_scale = plan.holds_its_scale and not self.strategy.has_any_shape
        closing = Closing(self.strategy, pool, plan.seed, self._closing_seconds, holds_its_scale)
        with self._reporting_faults():
            verdict = closing.verdict(
                self.strategy.finalists(trials) + self._smallest_flaw(), self._worst_played(), earlier
            )
        write_document(self.final_file, verdict.claims[0].document)
        if plan.out:
            write_document(Path(plan.out), verdict.claims[0].document)
        for path, claim in ((self.worse_file, verdict.worse), (self.small_file, verdict.small and verdict.small.claim)):
            if claim:
                write_document(path, claim.document)
        return verdict

    def _smallest_flaw(self) -> list[Finalist]:
        """The open search's smallest instance that shows a flaw. It shrinks better than one that was grown."""
        entries = [entry for trial in self.study.trials if trial.finding for entry in trial.finding.archive]
        if not (flawed := [entry for entry in entries if entry["guide"] <= CLEARLY_A_FLAW]):
            return []
        sketch = Entry.parse(min(flawed, key=lambda entry: (entry["cell"][0], entry["guide"]))).sketch
        return [Finalist(self.strategy.tasks[Open.name], Finding.untried({}, instance_document(sketch.instance())), {})]

    def _worst_played(self) -> Finalist:
        """At whatever scale that was, in a trial or while the algorithm was timed."""
        played = [(self.strategy.family_of(t.params), t.finding.worst_played()) for t in self.study.trials if t.finding]
        if (timed := self.plan.timed) and timed["family"] in self.strategy.tasks:
            played.append((timed["family"], replace(Finding.untried(timed["values"]), ratio=timed["ratio"])))
        family, finding = min(played, key=lambda pair: pair[1].ratio)
        return Finalist(self.strategy.tasks[family], finding, scale={})

    def scale_and_parameters(self, claim: Claim) -> tuple[Values, Values]:
        """A claim's settings, told apart. An instance that was shrunk has only its number of vertices, as n."""
        settings, task = claim.document["settings"], self.strategy.tasks.get(claim.family)
        names = task.final_scale if task and settings.keys() != {"n"} else settings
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
        spent = max((trial.elapsed for trial in self.study.trials), default=0.0)
        deadline, trials = math.inf, self.total_trials - len(self.study.trials)
        if seconds := self.plan.time:
            deadline = self._started + seconds - self._closing_seconds
            if not fresh_clock:
                deadline -= spent
            elif spent:  # --time on a resume is that much more, and is stored as the new total
                self.study.save_plan(replace(self.plan, time=spent + seconds))
        fewest = self.strategy.fewest_trials - len(self.study.trials)
        if self.best_guide == math.inf:
            fewest = max(fewest, 1)  # so that there is a result
        return Budget(trials=trials, fewest=fewest, deadline=deadline, origin=self._started - spent)

    def _record(self, ended: Ended) -> Trial:
        finding = ended.trial.finding
        if finding and ended.claim and finding.guide < self.best_guide:
            write_document(self.checkpoint, ended.claim.document)
            self.best_guide = finding.guide
        self.study.add(ended.trial, self.strategy.space)
        if finding:
            self.evaluations += finding.evaluations
        return ended.trial

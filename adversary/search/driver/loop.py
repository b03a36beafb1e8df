"""The main loop of a search: propose, dispatch, learn."""

import time
from collections.abc import Generator, Iterable
from dataclasses import dataclass, replace

from adversary.search.driver.budget import Budget
from adversary.search.objectives.objective import Claim
from adversary.search.searchers.searcher import Searcher
from adversary.search.trial import Proposal, Trial, TrialResult
from adversary.workers.jobs import Dispatcher, Jobs
from adversary.workers.worker import Failed
from algorithms.basics.clock import Deadline

CROWD = 8  # idle workers; with more, the sampler's model would keep them waiting and tell them all the same


class AtOnce:
    """The schedule of a timed search: each proposal sees every trial that has ended, and none waits."""

    def __init__(self, searcher: Searcher, finished: Iterable[Trial]) -> None:
        self.searcher = searcher
        self._next = 0
        for trial in finished:
            self._next = max(self._next, trial.index + 1)
            self.learn(trial)

    def learn(self, trial: Trial) -> None:
        self.searcher.learn(trial)

    def propose(self, dispatcher: Dispatcher) -> Proposal | None:
        """The next trial, or None if it must wait for a result."""
        self._next += 1
        return self.searcher.propose(self._next - 1, in_haste=dispatcher.idle_workers > CROWD)

    def finish(self) -> None:
        """Let the searcher learn what was held back from it."""


class InOrder(AtOnce):
    """The schedule of a repeatable search: trial i sees the trials up to i − 2 × workers, in order, and no others.

    So proposals do not depend on which worker is faster, or on where a search was killed and resumed.
    """

    def __init__(self, searcher: Searcher, finished: Iterable[Trial]) -> None:
        super().__init__(searcher, ())
        self._held_back = {trial.index: trial for trial in finished}
        self._known = self._lag = 0

    def learn(self, trial: Trial) -> None:
        self._held_back[trial.index] = trial

    def propose(self, dispatcher: Dispatcher) -> Proposal | None:
        self._lag = max(self._lag, 2 * dispatcher.pool.size)  # hosts may join
        while True:
            index, earlier = self._next, self._held_back.get(self._next)
            while self._known < (earlier.trials_known if earlier else index + 1 - self._lag):
                if self._known not in self._held_back:
                    return None
                self.searcher.learn(self._held_back.pop(self._known))
                self._known += 1
            self._next += 1
            proposal = self.searcher.propose(index, earlier.params if earlier else None)
            if not earlier:
                return replace(proposal, trials_known=self._known)

    def finish(self) -> None:
        for index in sorted(self._held_back):
            self.searcher.learn(self._held_back.pop(index))


@dataclass(frozen=True)
class Ended:
    """A trial with what it proves at the search's scale, if that may be the best so far, or else with its failure."""

    trial: Trial
    claim: Claim | None = None
    failed: Failed | None = None


def run_trials(schedule: AtOnce, dispatcher: Dispatcher, budget: Budget) -> Generator[list[Ended], None, None]:
    """Learn, propose, wait. Each round yields the trials that have ended, which may be none."""
    with Jobs[Proposal](dispatcher, budget.deadline) as jobs:
        while (jobs or budget.allows_a_start()) and not budget.is_overdue():
            endings = [_ended(proposal, answer, budget) for proposal, answer in jobs.take()]
            for ended in endings:
                schedule.learn(ended.trial)
                budget.count_end(ended.trial)
            while dispatcher.idle_workers and budget.allows_a_start() and (proposal := schedule.propose(dispatcher)):
                seconds, until = budget.trial_seconds(dispatcher), Deadline(budget.deadline)
                proposal = replace(proposal, least_seconds=seconds, until=until, to_beat=budget.best_score)
                jobs.start(proposal, schedule.searcher.tasks[proposal.family].trial_job(proposal))
                budget.count_start()
            yield endings
    schedule.finish()


def _ended(proposal: Proposal, answer: tuple[TrialResult, Claim | None] | Failed, budget: Budget) -> Ended:
    trial = Trial(
        index=proposal.index,
        trials_known=proposal.trials_known,
        params=proposal.params,
        choices=proposal.choices,
        result=None,
        elapsed=budget.elapsed(),
        finished_at=time.time(),
    )
    if isinstance(answer, Failed):
        return Ended(replace(trial, failure=answer.cause), failed=answer)
    result, claim = answer
    return Ended(replace(trial, result=result), claim=claim)

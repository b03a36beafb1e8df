"""The main loop of a search: propose, dispatch, learn."""

import time
from collections.abc import Iterable
from dataclasses import replace

from adversary.attacks.faults import is_hang
from adversary.common.progress import Progress
from adversary.search.study import Statistics, Study
from adversary.trials.mode import Mode
from adversary.trials.objective import Claim
from adversary.trials.task import raise_if_fatal
from adversary.trials.timetable import Timetable, hang_seconds
from adversary.trials.trial import Proposal, Trial, TrialResult
from adversary.workers.jobs import Dispatcher, Jobs, Steps
from adversary.workers.worker import Failed
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed

FAILURES_TO_GIVE_UP = 4  # failed trials in a row from the start, which means that nothing will work
FAILURES_TO_GIVE_UP_AFTER_A_RESULT = 20  # then only part of the space may be failing
CROWD = 8  # with more idle workers, the sampler's model would keep them waiting and give all the same start


class Schedule:
    """Decides what a mode knows when it proposes a trial.

    In a timed search it knows every trial that has ended, and no proposal waits. Otherwise trial i sees the trials up
    to i − 2 × workers, in order. So proposals depend neither on which worker is faster, nor on where a search was
    killed and resumed.
    """

    def __init__(self, mode: Mode, finished: Iterable[Trial], is_timed: bool) -> None:
        self.mode, self.is_timed = mode, is_timed
        self._held_back: dict[int, Trial] = {}
        self._next = self._known = self._lag = 0
        for trial in finished:
            self.learn(trial)

    def learn(self, trial: Trial) -> None:
        if self.is_timed:
            self._next = max(self._next, trial.index + 1)
            self.mode.learn(trial)
        else:
            self._held_back[trial.index] = trial

    def propose(self, dispatcher: Dispatcher) -> Proposal | None:
        """Return the next trial's proposal, or None if it must wait for a result."""
        self._lag = max(self._lag, 2 * dispatcher.pool.size)  # hosts may join
        while True:
            index, earlier = self._next, self._held_back.get(self._next)
            while not self.is_timed and self._known < (earlier.trials_known if earlier else index + 1 - self._lag):
                if self._known not in self._held_back:
                    return None
                self.mode.learn(self._held_back.pop(self._known))
                self._known += 1
            self._next += 1
            in_haste = self.is_timed and dispatcher.idle_workers > CROWD
            proposal = self.mode.propose(index, earlier.params if earlier else None, in_haste)
            if not earlier:
                return replace(proposal, trials_known=self._known)

    def finish(self) -> None:
        """Let the mode learn what was held back from it."""
        for index in sorted(self._held_back):
            self.mode.learn(self._held_back.pop(index))


class Budget:
    """Decides whether a search may start another trial, and how long that goes on.

    It stops at a number of trials, at a deadline, once a ratio below the `goal` is certain, or when too many trials in
    a row have failed. One trial always starts, so that there is a result.
    """

    def __init__(self, statistics: Statistics, trials: float, timetable: Timetable, origin: float, goal: float) -> None:
        """`trials` counts those before a resume too. The search's running time was 0 at `origin`."""
        self.trials, self.timetable, self.origin, self.goal = trials, timetable, origin, goal
        self._statistics = statistics
        self._earlier = statistics.count
        self._started = self._failures_in_a_row = 0

    def allows_a_start(self) -> bool:
        is_needed = not (self._started or self._statistics.has_result)
        return self._earlier + self._started < self.trials and (is_needed or not self.timetable.trials.has_passed)

    def is_overdue(self) -> bool:
        """Return whether the trials that still run should be stopped."""
        return self._statistics.has_result and self.timetable.overdue.has_passed

    def grant(self, proposal: Proposal, workers: int) -> Proposal:
        """Count a trial's start, and give it its time."""
        self._started += 1
        seconds, best = self.timetable.shortest_trial(workers), self._statistics.best_score
        until, last_play = self.timetable.trials, self.timetable.last_plays
        return replace(proposal, least_seconds=seconds, until=until, last_play=last_play, to_beat=best)

    def count_end(self, trial: Trial, claim: Claim | None) -> None:
        if claim and not claim.is_estimate and claim.value < self.goal:
            self.trials = 0
        self._failures_in_a_row = 0 if trial.result else self._failures_in_a_row + 1
        limit = FAILURES_TO_GIVE_UP_AFTER_A_RESULT if self._statistics.has_result else FAILURES_TO_GIVE_UP
        if self._failures_in_a_row >= limit:
            raise CheckFailed(f"the search stopped after {limit} failed trials in a row: {trial.failure}")


def run_trials(mode: Mode, study: Study, dispatcher: Dispatcher, budget: Budget, progress: Progress) -> Steps[None]:
    """Run trials into the study until the budget is spent. A failed check ends the search, and is not stored."""
    schedule, hang = Schedule(mode, study.trials(), is_timed=bool(study.plan.time)), hang_seconds(study.plan)
    try:
        with Jobs[Proposal](dispatcher, budget.timetable.trials) as jobs:
            while (jobs or budget.allows_a_start()) and not budget.is_overdue():
                for proposal, answer in sorted(jobs.take(), key=lambda ended: isinstance(ended[1], Failed)):
                    if isinstance(answer, Failed):
                        raise_if_fatal(answer, hang)
                    trial, claim = _finished(proposal, answer, now() - budget.origin, progress)
                    study.add(trial, claim)
                    schedule.learn(trial)
                    budget.count_end(trial, claim)
                while dispatcher.idle_workers and budget.allows_a_start() and (start := schedule.propose(dispatcher)):
                    start = budget.grant(start, dispatcher.pool.size)
                    jobs.start(start, mode.tasks[start.family].trial_job(start))
                study.write(mode.space)
                yield
            for play in dispatcher.cancel_all_of(jobs):
                if play.ignores_its_timer and is_hang(fault := play.as_timeout(), hang):
                    raise fault
    finally:
        study.write(mode.space, wait=True)
    schedule.finish()


def _finished(
    proposal: Proposal, answer: tuple[TrialResult, Claim | None] | Failed, elapsed: float, progress: Progress
) -> tuple[Trial, Claim | None]:
    """Return the trial as the study stores it, and the claim that it sent, if any."""
    result, claim = (None, None) if isinstance(answer, Failed) else answer
    trial = Trial(
        index=proposal.index,
        trials_known=proposal.trials_known,
        params=proposal.params,
        choices=proposal.choices,
        result=result,
        failure=answer.cause if isinstance(answer, Failed) else "",
        elapsed=elapsed,
        finished_at=time.time(),
    )
    if not result:
        progress.warn(f"trial {trial.index} failed: {trial.failure}")
    elif result.unfinished:
        progress.warn(f"trial {trial.index} gave up a slow play: {result.unfinished}")
    return trial, claim

"""How long a trial should take, and when a search stops."""

import math
from dataclasses import replace

from adversary.search.driver.study import Statistics
from adversary.search.trial import Proposal, Trial
from adversary.workers.jobs import Dispatcher
from algorithms.basics.clock import Deadline, now
from algorithms.basics.errors import CheckFailed

FAILURES_TO_GIVE_UP = 4  # in a row from the start, which means that nothing will work
FAILURES_TO_GIVE_UP_AFTER_A_RESULT = 20  # then only part of the space may be failing
OVERTIME = 3.0  # seconds after the deadline at which trials that have not noticed it are ended
USUAL_COST = 0.003  # seconds of the driver's for one trial, until that has been measured
TRIALS_TO_MEASURE = 200  # the usual cost counts as so many
HEADROOM = 3  # trials are so long that the driver works a third of the time, and a worker seldom waits for it


class Budget:
    """Decides whether a search may start another trial, and how long that goes on.

    It stops at a number of trials, at a deadline, or when too many in a row have failed. One trial always starts, so
    that there is a result.
    """

    def __init__(
        self, statistics: Statistics, trials: float, deadline: float, origin: float, longest_trial: float
    ) -> None:
        self.trials = trials
        self.deadline = deadline
        self.origin = origin
        self.longest_trial = longest_trial
        self._statistics = statistics
        self._earlier = statistics.count
        self._started = self._failures_in_a_row = 0
        self._working_since = math.nan

    def elapsed(self) -> float:
        return now() - self.origin

    def allows_a_start(self) -> bool:
        is_needed = not (self._started or self._statistics.has_result)
        return self._earlier + self._started < self.trials and (is_needed or now() < self.deadline)

    def is_overdue(self) -> bool:
        """Whether the trials that still run should be ended."""
        return self._statistics.has_result and now() > self.deadline + OVERTIME

    def grant(self, proposal: Proposal, dispatcher: Dispatcher) -> Proposal:
        """Count a trial's start, and give it its time: so long that one driver can feed all the workers."""
        worked = now() - dispatcher.waited
        if not self._started:
            self._working_since = worked
        cost = (worked - self._working_since + TRIALS_TO_MEASURE * USUAL_COST) / (self._started + TRIALS_TO_MEASURE)
        seconds = min(HEADROOM * max(cost, USUAL_COST) * dispatcher.pool.size, self.longest_trial)
        self._started += 1
        return replace(
            proposal, least_seconds=seconds, until=Deadline(self.deadline), to_beat=self._statistics.best_score
        )

    def count_end(self, trial: Trial) -> None:
        self._failures_in_a_row = 0 if trial.result else self._failures_in_a_row + 1
        limit = FAILURES_TO_GIVE_UP_AFTER_A_RESULT if self._statistics.has_result else FAILURES_TO_GIVE_UP
        if self._failures_in_a_row >= limit:
            raise CheckFailed(f"the search stopped after {limit} failed trials in a row: {trial.failure}")

"""How long a trial should take, and when a search stops."""

import math

from adversary.search.trial import Trial
from adversary.workers.jobs import Dispatcher
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed

FAILURES_TO_GIVE_UP = 4  # in a row from the start, which means that nothing will work
FAILURES_TO_GIVE_UP_AFTER_A_RESULT = 20  # then only part of the space may be failing
OVERTIME = 3.0  # seconds after the deadline at which trials that have not noticed it are ended
USUAL_COST = 0.003  # seconds of the driver's for one trial, until that has been measured
TRIALS_TO_MEASURE = 200  # the usual cost counts as so many
HEADROOM = 3  # trials are so long that the driver works a third of the time, and a worker seldom waits for it


class Budget:
    """`trials` more may start, until `deadline`; the `fewest` start even after it.

    The search's own clock stood at 0 at `origin`. Trials may be lengthened to `longest_trial` seconds.
    """

    def __init__(
        self, *, trials: float, fewest: int, deadline: float, origin: float, longest_trial: float, best_score: float
    ) -> None:
        self.trials = trials
        self.fewest = fewest
        self.deadline = deadline
        self.origin = origin
        self.longest_trial = longest_trial
        self.best_score = best_score
        self._started = self._ended = self._failures_in_a_row = 0
        self._has_result = False
        self._working_since = math.nan
        self._failure: str | None = None

    def elapsed(self) -> float:
        return now() - self.origin

    def seconds_left(self) -> float:
        return self.deadline - now()

    def trial_seconds(self, dispatcher: Dispatcher) -> float:
        """How long a trial should go on for at least, so that one driver feeds all the workers."""
        worked = now() - dispatcher.waited
        if not self._started:
            self._working_since = worked
        cost = (worked - self._working_since + TRIALS_TO_MEASURE * USUAL_COST) / (self._started + TRIALS_TO_MEASURE)
        return min(HEADROOM * max(cost, USUAL_COST) * dispatcher.pool.size, self.longest_trial)

    def allows_a_start(self) -> bool:
        in_time = self.seconds_left() > 0 or self._started < self.fewest
        return self._started < self.trials and in_time and not self._failure

    def is_overdue(self) -> bool:
        return self._has_result and self._ended >= self.fewest and self.seconds_left() < -OVERTIME

    def count_start(self) -> None:
        self._started += 1

    def count_end(self, trial: Trial) -> None:
        self._ended += 1
        if trial.result:
            self._has_result, self._failures_in_a_row = True, 0
            self.best_score = min(self.best_score, trial.result.proxy_score)
            return
        self._failures_in_a_row += 1
        limit = FAILURES_TO_GIVE_UP_AFTER_A_RESULT if self._has_result else FAILURES_TO_GIVE_UP
        if self._failures_in_a_row >= limit:
            self._failure = f"the search stopped after {limit} failed trials in a row: {trial.failure}"

    def require_hope(self) -> None:
        if self._failure:
            raise CheckFailed(self._failure)

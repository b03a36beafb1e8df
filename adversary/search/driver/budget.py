"""When a search stops: its trials are spent, its time is up, or nothing but failures come back."""

from time import monotonic

from adversary.search.trial import Trial
from algorithms.basics.errors import CheckFailed

FAILURES_TO_GIVE_UP = 4  # in a row from the start, which means that nothing will work
FAILURES_TO_GIVE_UP_AFTER_A_RESULT = 20  # then only part of the space may be failing
OVERTIME = 3.0  # seconds after the deadline at which trials that have not noticed it are ended


class Budget:
    """`trials` more may start, until `deadline`; the `fewest` start even after it.

    The search's own clock stood at 0 at `origin`.
    """

    def __init__(self, *, trials: float, fewest: int, deadline: float, origin: float) -> None:
        self.trials, self.fewest, self.deadline, self.origin = trials, fewest, deadline, origin
        self._started = self._ended = self._failures_in_a_row = 0
        self._has_result = False

    def elapsed(self) -> float:
        return monotonic() - self.origin

    def seconds_left(self) -> float:
        return self.deadline - monotonic()

    def allows_a_start(self) -> bool:
        return self._started < self.trials and (self.seconds_left() > 0 or self._started < self.fewest)

    def is_overdue(self) -> bool:
        return self._has_result and self._ended >= self.fewest and self.seconds_left() < -OVERTIME

    def count_start(self) -> None:
        self._started += 1

    def count_end(self, trial: Trial) -> None:
        self._ended += 1
        if trial.finding:
            self._has_result, self._failures_in_a_row = True, 0
            return
        self._failures_in_a_row += 1
        limit = FAILURES_TO_GIVE_UP_AFTER_A_RESULT if self._has_result else FAILURES_TO_GIVE_UP
        if self._failures_in_a_row >= limit:
            raise CheckFailed(f"the search stopped after {limit} failed trials in a row: {trial.failure}")

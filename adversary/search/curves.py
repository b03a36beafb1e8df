"""A search's progress as curves, which grow as its trials are stored."""

from collections.abc import Iterable

from adversary.tracking.client import Point
from adversary.trials.trial import Trial


class Curves:
    """The lowest proxy score so far, by trials and by evaluations. Trials count in the order of the study's rows."""

    def __init__(self) -> None:
        self.count = self.last_row = 0
        self._evaluations = 0
        self._falls: list[Point] = []
        self._last_time = 0.0

    def extend(self, trials: Iterable[Trial]) -> list[Point]:
        """Add these trials, and return a point with the lowest proxy score so far after each of them."""
        points = []
        for trial in trials:
            if found := trial.result:
                for count, score in found.trace or [[found.evaluations, found.proxy_score]]:
                    if not self._falls or score < self._falls[-1][1]:
                        self._falls.append((self._evaluations + int(count), score, trial.finished_at))
                self._evaluations += found.evaluations
            if self._falls:
                points.append((self.count, self._falls[-1][1], trial.finished_at))
            self.count += 1
            self.last_row, self._last_time = trial.row, trial.finished_at
        return points

    def by_evaluations(self) -> list[Point]:
        """Return the curve of the lowest proxy score against the evaluations, counted through the trials in order.

        It has a point wherever the score fell, and one at the end.
        """
        if not self._falls or self._falls[-1][0] == self._evaluations:
            return self._falls
        return [*self._falls, (self._evaluations, self._falls[-1][1], self._last_time)]

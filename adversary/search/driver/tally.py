"""What a search must remember of its trials. The study has them all; this does not grow with their number."""

import math
from bisect import insort

from adversary.search.trial import Trial

KEPT = 200  # the best trials, which is as many as MLflow gets


class Tally:
    def __init__(self) -> None:
        self.count = self.failed = self.evaluations = 0
        self.seconds = self.kernel_seconds = self.elapsed = 0.0
        self.best_score = math.inf
        self.last_failure = ""
        self._best: list[Trial] = []

    def add(self, trial: Trial) -> None:
        self.count += 1
        self.elapsed = max(self.elapsed, trial.elapsed)
        if not (found := trial.result):
            self.failed += 1
            self.last_failure = trial.failure
            return
        self.evaluations += found.evaluations
        self.seconds += found.seconds
        self.kernel_seconds += found.kernel_seconds
        self.best_score = min(self.best_score, found.proxy_score)
        insort(self._best, trial, key=lambda each: each.rank)
        del self._best[KEPT:]

    def best_trials(self) -> list[Trial]:
        return self._best

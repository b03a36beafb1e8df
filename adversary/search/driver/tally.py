"""What a search must remember of its trials. The study has them all; this does not grow with their number."""

import math
from bisect import insort
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

from adversary.formats.documents import Document
from adversary.search.objectives.smaller import CLEARLY_A_FLAW
from adversary.search.trial import Trial, TrialResult, by_score
from search_spaces.parameters import Values

KEPT = 200  # the best trials of each family, which is as many as MLflow gets


class Tally:
    def __init__(self, family_of: Callable[[Values], str]) -> None:
        self.count = self.failed = self.evaluations = 0
        self.seconds = self.kernel_seconds = self.elapsed = 0.0
        self.best_score = math.inf
        self.last_failure = ""
        #: The family and the result with the lowest ratio of a whole instance.
        self.worst_played: tuple[str, TrialResult] | None = None
        #: The smallest entry of the open search's archive that shows a flaw.
        self.smallest_flaw: Document | None = None
        self._family_of = family_of
        self._best: dict[str, list[Trial]] = defaultdict(list)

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
        family, played = self._family_of(trial.params), found.worst_played()
        if not self.worst_played or played.ratio < self.worst_played[1].ratio:
            self.worst_played = family, played
        flaws = [entry for entry in (self.smallest_flaw, *found.archive) if entry and entry["guide"] <= CLEARLY_A_FLAW]
        self.smallest_flaw = min(flaws, key=lambda entry: (entry["cell"][0], entry["guide"]), default=None)
        best = self._best[family]
        insort(best, replace(trial, result=replace(found, archive=[], lowest=None)), key=by_score)
        del best[KEPT:]

    def best_trials(self) -> list[Trial]:
        return sorted((trial for trials in self._best.values() for trial in trials), key=by_score)

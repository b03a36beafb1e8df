"""Trials that share their best results, by size."""

import math
from abc import abstractmethod
from functools import cached_property
from typing import NamedTuple

import numpy as np

from adversary.trials.family_trials import FamilySearcher
from adversary.trials.trial import Trial
from search_spaces.parameters import Values

LEAST_GAIN = 1e-5  # for which a larger one is worth its slower scores
SHARE_AFRESH = 0.2  # of the trials


class _Elite(NamedTuple):
    proxy_score: float
    found: Values


class EliteSearcher(FamilySearcher):
    """Keeps the best result for each power of two in size, since the best of all may be one that cannot grow."""

    #: The parameter that holds what a trial has found.
    parameter: str

    @staticmethod
    @abstractmethod
    def size(found: Values) -> int: ...

    @cached_property
    def _elites(self) -> dict[int, _Elite]:
        return {}

    def _refines(self, index: int) -> bool:
        return False

    def _parent(self, rng: np.random.Generator) -> Values | None:
        """One of the elites that beat every smaller one, most often the best. None for a trial that starts afresh."""
        leaders: list[_Elite] = []
        for _, elite in sorted(self._elites.items()):
            if not leaders or elite.proxy_score < leaders[0].proxy_score - LEAST_GAIN:
                leaders.insert(0, elite)
        if not leaders or rng.random() < SHARE_AFRESH:
            return None
        return leaders[min(rng.geometric(0.6), len(leaders)) - 1].found

    def learn(self, trial: Trial) -> None:
        super().learn(trial)
        if result := trial.result:
            new = _Elite(result.proxy_score, result.values[self.parameter])
            size = math.ceil(math.log2(self.size(new.found)))
            self._elites[size] = min(self._elites.get(size, new), new, key=lambda elite: elite.proxy_score)

"""The best result of a search for each size, from which later trials continue."""

import math
from typing import NamedTuple

import numpy as np

from adversary.trials.trial import Trial
from search_spaces.parameters import Values

LEAST_GAIN = 1e-5  # a larger result must be this much better to be worth its slower scoring
SHARE_AFRESH = 0.2  # the share of the trials that start from scratch


class _Elite(NamedTuple):
    proxy_score: float
    found: Values


class Elites:
    """Keeps the best result for each power of two in size, since the best of all may be one that cannot grow."""

    def __init__(self, parameter: str, parts: str) -> None:
        """Track the value of `parameter` in each trial's result. Its size is the length of its list named `parts`."""
        self._parameter, self._parts, self._elites = parameter, parts, dict[int, _Elite]()

    def parent(self, rng: np.random.Generator) -> Values | None:
        """Return an elite that beats every smaller one, most often the best, or None if the trial starts afresh."""
        leaders: list[_Elite] = []
        for _, elite in sorted(self._elites.items()):
            if not leaders or elite.proxy_score < leaders[0].proxy_score - LEAST_GAIN:
                leaders.insert(0, elite)
        if not leaders or rng.random() < SHARE_AFRESH:
            return None
        return leaders[min(rng.geometric(0.6), len(leaders)) - 1].found

    def learn(self, trial: Trial) -> None:
        if result := trial.result:
            new = _Elite(result.proxy_score, result.values[self._parameter])
            size = math.ceil(math.log2(len(new.found[self._parts])))
            self._elites[size] = min(self._elites.get(size, new), new, key=lambda elite: elite.proxy_score)

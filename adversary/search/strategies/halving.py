"""Successive halving: the best candidates of each scale descend again at the next larger one.

The best point at a small scale is not that at a large one. A *rung* is one of these scales, and the search's own is 0.
"""

import math
from bisect import insort
from collections import Counter, defaultdict

import numpy as np

from adversary.search.strategies.sampler import LARGEST_SEED
from adversary.search.strategies.strategy import Strategy
from adversary.search.trial import Proposal, Trial, by_guide

ONE_IN = 4  # of a rung's trials go on. They take twice as long there, so each rung gets half the time of the one below
STEPS = 0.01, 0.05  # the range of the first step in the unit cube; the start is good already
WAITING = 50  # the best of each rung that are remembered


class Halving:
    def __init__(self, strategy: Strategy) -> None:
        self._strategy = strategy
        #: By family and rung.
        self._ended = Counter[tuple[str, int]]()
        self._promoted = Counter[tuple[str, int]]()
        self._best: dict[tuple[str, int], list[Trial]] = defaultdict(list)
        self._gone_on: dict[tuple[str, int], set[int]] = defaultdict(set)

    def learn(self, trial: Trial) -> None:
        family = self._strategy.family_of(trial.params)
        if not (trial.finding and self._strategy.tasks[family].rungs):
            return
        key, below = (family, trial.rung), (family, trial.rung - 1)
        self._ended[key] += 1
        self._promoted[below] = max(self._promoted[below], self._ended[key])  # on a resume
        insort(self._best[key], trial, key=by_guide)
        for dropped in self._best[key][WAITING:]:
            self._gone_on[key].discard(dropped.index)
        del self._best[key][WAITING:]

    def promotion(self, index: int, generator: np.random.Generator) -> Proposal | None:
        """The best that has not gone on yet, from the highest rung that has earned a promotion."""
        for key in sorted(self._best, key=lambda key: -key[1]):
            (family, rung), earned = key, self._ended[key] // ONE_IN
            if rung < len(self._strategy.tasks[family].rungs) and self._promoted[key] < earned:
                waiting = [trial for trial in self._best[key][:earned] if trial.index not in self._gone_on[key]]
                parent = waiting[0] if waiting else self._best[key][0]
                assert parent.finding
                self._promoted[key] += 1
                self._gone_on[key].add(parent.index)
                return Proposal(
                    index=index,
                    params=parent.params,
                    choices=parent.choices,
                    point=parent.finding.point,
                    step=math.exp(generator.uniform(*np.log(STEPS))),
                    seed=int(generator.integers(LARGEST_SEED)),
                    rung=rung + 1,
                )
        return None

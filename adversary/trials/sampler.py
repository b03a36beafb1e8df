"""Optuna's sampler, which proposes where trials start.

It works on a small study in memory, which a resume rebuilds by replaying the finished trials. Its state is never
stored, because Optuna would pickle it.
"""

import warnings
from bisect import insort
from collections import deque
from functools import lru_cache
from typing import Any

import numpy as np
import optuna
from optuna.distributions import BaseDistribution, CategoricalDistribution, FloatDistribution, IntDistribution
from optuna.trial import TrialState

from adversary.common.process.host import quiet
from search_spaces.parameters import Values

# The cost of a proposal grows with the sampler's study, so the study is replaced after this many proposals. TPE keeps
# the best and the latest trials. CMA-ES has converged by then and starts again, and QMC begins another sequence.
ASKS_FOR_A_STUDY = {"tpe": 64, "cmaes": 1024, "qmc": 1024, "random": 256}
REMEMBERED = 32  # a new study keeps this many of the best trials, and as many of the latest

Distributions = dict[str, BaseDistribution]
one_of = CategoricalDistribution
spell_distribution = optuna.distributions.distribution_to_json
parse_distribution = lru_cache(maxsize=1024)(optuna.distributions.json_to_distribution)


class Sampler:
    """Picks one of the options of each of its `choices`, and a number within each of its `ranges`.

    A range between two ints has only integers. The picks depend only on the seed and on the order of the calls to `ask`
    and `tell`.
    """

    def __init__(self, kind: str, seed: int, choices: Values, ranges: Values) -> None:
        self.kind = kind
        self.seed = seed
        self.space: Distributions = {name: one_of(options) for name, options in choices.items()}
        for name, (low, high) in ranges.items():
            self.space[name] = (IntDistribution if isinstance(low, int) else FloatDistribution)(low, high)
        self._best: list[tuple[float, int, Values]] = []
        self._latest = deque[tuple[float, int, Values]](maxlen=REMEMBERED)
        self._renew(0)

    def _renew(self, index: int) -> None:
        self._asked: dict[int, optuna.Trial] = {}
        self._asks = self._tells = 0
        with quiet("optuna"):
            self._study = optuna.create_study(direction="minimize", sampler=self._new_sampler(index))
        if self.kind == "tpe":
            remembered = {index: (params, proxy_score) for proxy_score, index, params in (*self._best, *self._latest)}
            for _, (params, proxy_score) in sorted(remembered.items()):
                self._add(params, proxy_score)

    def _add(self, params: Values, proxy_score: float) -> None:
        self._study.add_trial(optuna.trial.create_trial(params=params, distributions=self.space, value=proxy_score))

    def _new_sampler(self, index: int) -> optuna.samplers.BaseSampler:
        seed = int(np.random.SeedSequence([self.seed, index]).generate_state(1)[0] >> 1)
        makers: dict[str, Any] = {
            "tpe": lambda: optuna.samplers.TPESampler(seed=seed, n_startup_trials=8),
            "cmaes": lambda: optuna.samplers.CmaEsSampler(seed=seed),
            "qmc": lambda: optuna.samplers.QMCSampler(seed=seed, scramble=True),
            "random": lambda: optuna.samplers.RandomSampler(seed=seed),
        }
        with warnings.catch_warnings(action="ignore"):
            return makers[self.kind]()

    def ask(
        self, index: int, earlier: Values | None = None, forced: Values | None = None, in_haste: bool = False
    ) -> Values:
        """Return the parameters for the trial with this index.

        `earlier` is the answer that was given before a resume. `forced` parameters are returned whatever the sampler
        would pick. With `in_haste`, a random draw replaces the sampler's model, unless the sampler is QMC.
        """
        if in_haste and not forced and self.kind != "qmc":  # with so many starts at once, only QMC beats random draws
            return self.draw(np.random.default_rng([self.seed, index, 1]))
        if max(self._asks, self._tells) >= ASKS_FOR_A_STUDY[self.kind] or (index and self._tells and not self._asks):
            self._renew(index)
        self._asks += 1
        if self.kind in ("tpe", "random"):
            # These samplers keep no state. Seeding each trial lets a resume skip the sampling, which is the slow part
            # of TPE.
            self._study.sampler = self._new_sampler(index)
            forced = earlier or forced
        if forced:
            self._study.enqueue_trial(forced)
        with warnings.catch_warnings(action="ignore"), quiet("optuna"):
            self._asked[index] = self._study.ask(self.space)
        return self._asked[index].params

    def draw(self, generator: np.random.Generator) -> Values:
        """Return uniformly random parameters, which is much cheaper than asking the sampler."""
        return {name: _drawn(distribution, generator.random()) for name, distribution in self.space.items()}

    def tell(self, index: int, params: Values | None, proxy_score: float | None) -> None:
        """Report a trial's proxy score to the sampler, or None if the trial has no score.

        If `params` is given, the sampler also learns from a trial that its current study did not propose.
        """
        if asked := self._asked.pop(index, None):
            params = asked.params
            with quiet("optuna"):
                self._study.tell(asked, proxy_score, TrialState.FAIL if proxy_score is None else TrialState.COMPLETE)
        if params is None or proxy_score is None:
            return
        self._tells += 1
        self._latest.append((proxy_score, index, params))
        insort(self._best, (proxy_score, index, params), key=lambda known: known[:2])
        del self._best[REMEMBERED:]
        if not asked and self.kind == "tpe" and self._tells < ASKS_FOR_A_STUDY["tpe"]:
            self._add(params, proxy_score)


def _drawn(distribution: BaseDistribution, chance: float) -> Any:
    if isinstance(distribution, CategoricalDistribution):
        return distribution.choices[int(chance * len(distribution.choices))]
    assert isinstance(distribution, FloatDistribution | IntDistribution)
    number = distribution.low + chance * (distribution.high - distribution.low)
    return round(number) if isinstance(distribution, IntDistribution) else number

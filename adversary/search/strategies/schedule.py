"""Which results a proposal may use: a fixed number of them, so that a search can be repeated, or all."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from adversary.search.strategies.proposer import Proposer
from adversary.search.trial import Proposal, Trial
from adversary.workers.jobs import Dispatcher

CROWD = 8  # idle workers; with more, the sampler's model would keep them waiting and tell them all the same


class Schedule(ABC):
    def __init__(self, proposer: Proposer) -> None:
        self.proposer = proposer

    @abstractmethod
    def learn(self, trial: Trial) -> None: ...

    @abstractmethod
    def propose(self, dispatcher: Dispatcher) -> Proposal | None:
        """The next trial, or None if it must wait for a result."""

    def think_ahead(self, dispatcher: Dispatcher) -> None:  # noqa: B027 - it would know less than it could
        """Use the time while every worker is busy."""

    def _generator(self, index: int) -> np.random.Generator:
        return np.random.default_rng([self.proposer.sampler.seed, index])


class InOrder(Schedule):
    """Trial i is proposed from the results of the trials up to i − 2 × workers, taken in order.

    So proposals do not depend on which worker is faster, or on where a search was killed and resumed.
    """

    def __init__(self, proposer: Proposer, finished: Iterable[Trial]) -> None:
        super().__init__(proposer)
        self._unused = {trial.index: trial for trial in finished}
        self._next = self._known = self._lookahead = 0
        self._ready: Proposal | None = None

    def learn(self, trial: Trial) -> None:
        self._unused[trial.index] = trial

    def think_ahead(self, dispatcher: Dispatcher) -> None:
        self._lookahead = max(self._lookahead, 2 * dispatcher.pool.size)  # hosts may join
        self._ready = self._ready or self._make_next()

    def propose(self, dispatcher: Dispatcher) -> Proposal | None:
        self.think_ahead(dispatcher)
        proposal, self._ready = self._ready, None
        return proposal

    def _make_next(self) -> Proposal | None:
        while True:
            index, earlier = self._next, self._unused.get(self._next)
            # A trial that ran against the clock may have known later ones, which cannot be replayed before it.
            while self._known < (min(earlier.trials_known, index) if earlier else index + 1 - self._lookahead):
                if self._known not in self._unused:
                    return None
                self.proposer.absorb(self._unused.pop(self._known))
                self._known += 1
            self._next += 1
            params = self.proposer.ask(index, earlier.params if earlier else None)
            if not earlier:
                return replace(self.proposer.proposal(index, params, self._generator(index)), trials_known=self._known)


class AtOnce(Schedule):
    """Each proposal sees every trial that has ended, and none waits."""

    def __init__(self, proposer: Proposer, finished: Iterable[Trial]) -> None:
        super().__init__(proposer)
        self._next = 0
        for trial in finished:
            self._next = max(self._next, trial.index + 1)
            self.learn(trial)

    def learn(self, trial: Trial) -> None:
        self.proposer.absorb(trial)

    def propose(self, dispatcher: Dispatcher) -> Proposal:
        index, self._next = self._next, self._next + 1
        generator = self._generator(index)
        params = self.proposer.ask(index, None, in_haste=dispatcher.idle_workers > CROWD)
        return self.proposer.proposal(index, params, generator)

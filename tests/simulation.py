"""The real driver and real descents on any number of workers, under a clock that only evaluations move."""

import heapq
import time
from functools import cached_property
from itertools import count
from unittest.mock import patch

import numpy as np

from adversary import SearchSettings, Tracking
from adversary.search.opening import open_search
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.objective import Measure
from adversary.workers.pool import WorkerPool
from algorithms import Instance
from algorithms.basics import clock
from search_spaces import Family, Vector

SECONDS_AN_EVALUATION = 0.01


class Bumpy(Family):
    """Rastrigin's function of eight numbers, moved off centre. It has millions of local minima, and the least is 0."""

    parameters = (Vector("x", -5.0, 5.0, [0.0] * 8, length=8),)
    evaluations = 40

    def build(self, values):
        return Instance.from_edges([0, 0], [1, 1], [(0, 1)])

    @staticmethod
    def height(values):
        x = np.array(values["x"]) - np.linspace(-2.3, 1.7, 8)
        return float((x * x + 10 - 10 * np.cos(2 * np.pi * x)).sum())


class SimulatedPool(WorkerPool):
    """A job is done at once, and its answer is held back until the clock has reached its end."""

    def __init__(self, workers, delays=None):
        self.size, self.delays = workers, delays or {}
        self.now = self.worked = 0.0
        self._ending, self._order = [], count()

    @property
    def workers(self):
        return self.size

    @property
    def idle(self):
        return self.size - len(self._ending)

    @cached_property
    def share_busy(self):
        return self.worked / (self.size * self.now)

    def submit(self, ticket):
        job, started = ticket.job, self.now
        ticket.answer = job.call(job.cached.value) if job.cached else job.call()
        if job.cached:
            self.now += self.delays.get(job.call.keywords["proposal"].index, 0)
        heapq.heappush(self._ending, (self.now, next(self._order), ticket))
        self.worked, self.now = self.worked + self.now - started, started

    def collect(self, seconds):
        if not self._ending:
            time.sleep(seconds)
            return []
        self.now, _, ticket = heapq.heappop(self._ending)
        return [ticket]

    def cancel(self, ticket):
        self._ending = [entry for entry in self._ending if entry[2] is not ticket]


def search_simulated(settings, pool, **naming):
    """A search's result and its pool, whose clock is the only one meanwhile."""
    tracking = Tracking(track=False)
    with (
        patch.object(clock, "source", lambda: pool.now),
        tracking.runner() as runner,
        open_search(settings, tracking, runner, **naming) as search,
    ):
        return search.carry_out(pool), pool


def simulate(family, *, workers, seconds=None, delays=None, name=None, **settings):
    """The same, with the family's `height` as the proxy score. The pool has the `lowest` of those."""
    pool = SimulatedPool(workers, delays)
    pool.lowest = np.inf

    def measure(self, values, seed, instance=None, quick=False):
        pool.now += SECONDS_AN_EVALUATION
        pool.lowest = min(pool.lowest, height := family.height(values))
        return Measure(proxy_score=height, ratio=1.0)

    with patch.object(AttackObjective, "measure", measure):
        return search_simulated(
            SearchSettings(family=name or family, algorithm="greedy", time=seconds, **settings), pool
        )

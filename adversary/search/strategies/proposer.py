"""Decide where each trial starts: at a point of Optuna's, or near one of the best found so far."""

from abc import ABC, abstractmethod

import numpy as np

from adversary.search.archive import SharedArchive
from adversary.search.strategies.sampler import LARGEST_SEED, Sampler
from adversary.search.trial import Proposal, Trial
from adversary.search.worker.task import Task
from search_spaces.families.open import Open
from search_spaces.parameters import Values

FRESH_STEP = 0.25  # CMA-ES's first step in the unit cube, wide enough to leave a poor start
REFINING_STEPS = 0.01, 0.15  # the range of that step near a good trial, drawn on a logarithmic scale


class Proposer(ABC):
    """Trial i is proposed from the results of the trials up to i − `lookahead`, taken in order.

    So proposals do not depend on which worker is faster, or on where a search was killed and resumed.
    """

    def __init__(self, sampler: Sampler, lookahead: int, finished: list[Trial]) -> None:
        self.sampler, self.lookahead = sampler, lookahead
        #: The results that the next proposal may use.
        self.known: list[Trial] = []
        self._archive = SharedArchive()
        self._finished = {trial.index: trial for trial in finished}
        self._next = 0
        self._ready: Proposal | None = None

    @abstractmethod
    def _ask(self, index: int, earlier: Values | None) -> Values | None:
        """Optuna's answer, if this trial is one that it is asked about. A resume asks again, with the `earlier` one."""

    @abstractmethod
    def _proposal(self, index: int, params: Values | None, generator: np.random.Generator) -> Proposal: ...

    def _absorb(self, trial: Trial) -> None:
        self.sampler.tell(trial)
        self.known.append(trial)
        if trial.finding:
            self._archive.merge(trial.finding.archive)

    def learn(self, trial: Trial) -> None:
        self._finished[trial.index] = trial

    def think_ahead(self) -> None:
        """Have the next proposal ready, so that a free worker need not wait for it."""
        self._ready = self._ready or self._make_next()

    def propose(self) -> Proposal | None:
        """The first trial that is neither finished nor proposed, or None if it must wait for a result."""
        self.think_ahead()
        proposal, self._ready = self._ready, None
        return proposal

    def _make_next(self) -> Proposal | None:
        while True:
            index, earlier = self._next, self._finished.get(self._next)
            while len(self.known) < (earlier.knew if earlier else index + 1 - self.lookahead):
                if len(self.known) not in self._finished:
                    return None
                self._absorb(self._finished[len(self.known)])
            self._next += 1
            params = self._ask(index, earlier.params if earlier else None)
            if not earlier:
                return self._proposal(index, params, np.random.default_rng([self.sampler.seed, index]))

    def _fresh(self, task: Task, index: int, params: Values, choices: Values, seed: int) -> Proposal:
        """What Optuna has not picked of the start is drawn by the seed."""
        cube = task.cube(choices)
        drawn = cube.numbers(np.random.default_rng(seed).random(len(cube.bounds)))
        point = cube.point([params.get(name, number) for (name, _, _), number in zip(cube.bounds, drawn, strict=True)])
        return Proposal(
            index=index,
            knew=len(self.known),
            params=params,
            choices=choices,
            point=point.tolist(),
            step=FRESH_STEP,
            seed=seed,
            archive=self._archive.documents() if isinstance(task.objective.space, Open) else [],
        )

    def _near(self, parent: Trial, index: int, generator: np.random.Generator) -> Proposal:
        assert parent.finding
        seed = int(generator.integers(LARGEST_SEED))
        step = float(np.exp(generator.uniform(*np.log(REFINING_STEPS))))
        # Reflected at the cube's faces, not clipped, so that no two starts are the same.
        point = 1 - np.abs(1 - np.abs(generator.normal(parent.finding.point, step)) % 2)
        return Proposal(
            index=index,
            knew=len(self.known),
            params=parent.params,
            choices=parent.choices,
            point=point.tolist(),
            step=step,
            seed=seed,
            instance=parent.finding.instance,
            parent=parent.finding.values,
        )

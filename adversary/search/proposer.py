"""Decide where each trial starts: at a point of Optuna's, or near one of the best found so far."""

import numpy as np

from adversary.search.study import LARGEST_SEED, START, Sampler, distributions
from adversary.search.task import Task
from adversary.search.trial import Proposal, Trial, best_first
from adversary.search.unit_cube import UnitCube, open_choices
from search_spaces.parameters import Values

FRESH_STEP = 0.25
REFINING_STEPS = 0.01, 0.15
FIRST_REFINING_TRIAL = 8
ELITE = 3


class Proposer:
    """Trial i is proposed from the results of the trials up to i − `lookahead`, taken in order.

    So proposals do not depend on which worker is faster, or on where a search was killed and resumed.
    """

    def __init__(self, task: Task, sampler: str, seed: int, lookahead: int, finished: list[Trial]) -> None:
        self.task, self.seed, self.lookahead = task, seed, lookahead
        self.space = distributions(task)
        self._sampler = Sampler(sampler, seed, self.space)
        self._finished = {trial.index: trial for trial in finished}
        self._elite: list[Trial] = []
        self._next = self._known = 0
        self._ready: Proposal | None = None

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
            while self._known < (earlier.knew if earlier else index + 1 - self.lookahead):
                if self._known not in self._finished:
                    return None
                self._sampler.tell(trial := self._finished[self._known])
                self._elite = best_first([*self._elite, trial])[:ELITE]
                self._known += 1
            self._next += 1
            refines = self.task.evaluations > 1 and index >= FIRST_REFINING_TRIAL and index % 2 and self._elite
            params = None if refines else self._sampler.ask(index, earlier.params if earlier else None)
            if not earlier:
                generator = np.random.default_rng([self.seed, index])
                return self._refining(index, generator) if params is None else self._fresh(index, params, generator)

    def _cube(self, choices: Values) -> UnitCube:
        return UnitCube(self.task.objective.space, self.task.fixed | choices)

    def _fresh(self, index: int, params: Values, generator: np.random.Generator) -> Proposal:
        choices = {
            choice.name: params[choice.name] for choice in open_choices(self.task.objective.space, self.task.fixed)
        }
        cube, seed = self._cube(choices), params.get(START, int(generator.integers(LARGEST_SEED)))
        drawn = cube.numbers(np.random.default_rng(seed).random(len(cube.bounds)))
        point = cube.point([params.get(name, number) for (name, _, _), number in zip(cube.bounds, drawn, strict=True)])
        return Proposal(
            index=index,
            knew=self._known,
            params=params,
            choices=choices,
            point=point.tolist(),
            step=FRESH_STEP,
            seed=seed,
        )

    def _refining(self, index: int, generator: np.random.Generator) -> Proposal:
        parent = self._elite[generator.integers(len(self._elite))]
        assert parent.finding
        cube, seed = self._cube(parent.choices), int(generator.integers(LARGEST_SEED))
        step = float(np.exp(generator.uniform(*np.log(REFINING_STEPS))))
        # Reflected at the cube's faces, not clipped, so that no two starts are the same.
        point = 1 - np.abs(1 - np.abs(generator.normal(parent.finding.point, step)) % 2)
        start = parent.choices | dict(zip((name for name, _, _ in cube.bounds), cube.numbers(point), strict=True))
        params = {name: start.get(name, seed) for name in self.space}
        return Proposal(
            index=index,
            knew=self._known,
            params=params,
            choices=parent.choices,
            point=point.tolist(),
            step=step,
            seed=seed,
            instance=parent.finding.instance,
        )

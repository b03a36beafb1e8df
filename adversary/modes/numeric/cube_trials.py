"""Trials that start at a point of a family's unit cube, which Optuna picks or which lies near a good result."""

from contextlib import suppress
from dataclasses import replace
from itertools import chain, product

import numpy as np

from adversary.modes.numeric.descents import CubeStart, evolve
from adversary.trials.family_trials import LARGEST_SEED, START, FamilyTrials
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from adversary.trials.task import Descent
from adversary.trials.trial import Member, Proposal, Trial
from algorithms.basics.options import option
from search_spaces.family import MutatingFamily, ResizableFamily, Space
from search_spaces.parameters import Values
from search_spaces.unit_cube import UnitCube, open_choices

FIRST_REFINING_TRIAL = 8  # before it, too little is known for the best trials to be worth refining
PARENTS = 3  # trials restart near this many of the best; with only one, a search would stay in a local minimum
FRESH_STEP = 0.25  # the first step in the unit cube, wide enough to leave a poor start
STEP_FROM_A_START = 0.03  # a member that is known beforehand is good already
REFINING_STEPS = 0.01, 0.15  # the range of the first step near a good trial, drawn on a logarithmic scale


def needs_a_seed(family: Space) -> bool:
    """Return whether the family's parameters do not fully determine a start, so that a seed must supply the rest."""
    is_moved_as_a_whole = isinstance(family, MutatingFamily | ResizableFamily)
    return is_moved_as_a_whole or family.has_start or type(family).parameters_for is not Space.parameters_for


def sampler_for(family: Space, fixed: Values) -> str:
    """Return the default sampler: CMA-ES if there are only numbers to pick, and otherwise TPE.

    CMA-ES does best on numbers, as docs/reference/performance.md shows, but only TPE can learn choices and seeds.
    """
    return "tpe" if open_choices(family, fixed) or needs_a_seed(family) else "cmaes"


class CubeTrials(FamilyTrials):
    """The first trials start at the known members, if any, and the others where Optuna says.

    After the first few, every other trial starts near one of the best so far instead.
    """

    def __init__(self, plan: Plan, objective: Objective, descend: Descent) -> None:
        # This library brings scipy.stats, which takes a second to import.
        super().__init__(plan, objective, descend, ("cmaes",) if descend is evolve else ())
        self._options = {
            each.name: each.searched or each.options for each in open_choices(self.family, self.task.fixed)
        }
        rounds = (product(*self._options.values()) for _ in range(self.family.turns_for_each_choice))
        self._first_choices = [dict(zip(self._options, each, strict=True)) for each in chain(*rounds)]
        if self._options and plan.sampler == "cmaes":
            drawn = ", ".join(self._options)
            self.notes = (f"{option('sampler', 'cmaes')} picks only numbers, so {drawn} was drawn at random.",)

    def _sampled(self) -> tuple[Values, Values]:
        bounds = [] if self.family.has_start else UnitCube(self.family, self.task.fixed, dependent=False).bounds
        ranges: Values = {name: (float(low), float(high)) for name, low, high in bounds}
        return self._options, ranges | ({START: (0, LARGEST_SEED)} if needs_a_seed(self.family) else {})

    def cube(self, choices: Values) -> UnitCube:
        """Return the unit cube of the numeric parameters that a descent with these choices moves."""
        return UnitCube(self.family, self.task.settled(choices))

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        rng, turn = np.random.default_rng([self.plan.seed, index]), self.turn
        self.turn += 1
        if self._refines(index) and self.best and turn >= len(self.starts):
            return self._near_the_best(index, rng)
        forced = self._first_choices[turn] if turn < len(self._first_choices) else None
        params = self.sampler.ask(index, earlier, forced, in_haste)
        seed = params.get(START, int(rng.integers(LARGEST_SEED)))
        cube = self.cube(choices := {name: params[name] for name in self._options})
        drawn = cube.numbers(np.random.default_rng(seed).random(len(cube.names)))
        point = cube.point([params.get(name, number) for name, number in zip(cube.names, drawn, strict=True)])
        start = CubeStart(point.tolist(), FRESH_STEP)
        fresh = Proposal(index=index, family=self.name, params=params, seed=seed, choices=choices, start=start)
        if self.family.has_start or turn < len(self.starts):
            with suppress(ValueError):  # the sizes of `layers` cannot be mapped back to a point
                return self._moved_to(self.starts[turn % len(self.starts)], fresh)
        return fresh

    def _moved_to(self, known: Member, fresh: Proposal) -> Proposal:
        values = self.task.resolved(fresh.choices | known.values)
        choices = self.task.choices_of(values)
        point = known.point or self.cube(choices).point_of(values).tolist()
        if not self.family.has_start:
            self.sampler.tell(fresh.index, None, None)  # the sampler's own start is not played
        return replace(fresh, choices=choices, start=CubeStart(point, STEP_FROM_A_START, known.instance))

    def _refines(self, index: int) -> bool:
        has_its_turn = index % 2 == 1 and index >= max(FIRST_REFINING_TRIAL, len(self._first_choices))
        return has_its_turn and self.task.scales.evaluations > 1

    def _was_sampled(self, trial: Trial) -> bool:
        return super()._was_sampled(trial) and not self._refines(trial.index)

    def _near_the_best(self, index: int, rng: np.random.Generator) -> Proposal:
        """Propose a trial that starts at a random point near one of the best trials.

        A point outside the cube is reflected at its faces rather than clipped, so that no two starts are the same.
        """
        parent = self.best[rng.integers(min(len(self.best), PARENTS))]
        assert parent.result
        seed, step = int(rng.integers(LARGEST_SEED)), float(np.exp(rng.uniform(*np.log(REFINING_STEPS))))
        point, cube = 1 - np.abs(1 - np.abs(rng.normal(parent.result.point, step)) % 2), self.cube(parent.choices)
        picked = parent.choices | dict(zip(cube.names, cube.numbers(point), strict=True))
        params = {name: picked.get(name, seed) for name in self.sampler.space}
        start = CubeStart(point.tolist(), step, parent.result.instance, parent.result.values)
        return Proposal(index=index, family=self.name, params=params, seed=seed, choices=parent.choices, start=start)

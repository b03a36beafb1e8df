"""The search of a family with a fixed shape. Optuna picks where a trial starts, and the trial descends from there."""

from adversary.modes.numeric.cube_trials import CubeTrials, sampler_for
from adversary.modes.numeric.descents import anneal, evolve
from adversary.trials.mode import Mode
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from search_spaces.family import Family, MutatingFamily, Space
from search_spaces.parameters import Values


class NumericMode(Mode):
    takes = Family

    @classmethod
    def default_sampler(cls, space: Space, fixed: Values) -> str:
        return sampler_for(space, fixed)

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        (objective,) = objectives
        self.trials = CubeTrials(plan, objective, anneal if isinstance(objective.space, MutatingFamily) else evolve)

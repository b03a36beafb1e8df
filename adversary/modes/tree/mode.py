"""The search for a set of instances that bounds every algorithm. Trials anneal a tree, and share their best."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from adversary.bounds.certify_set import certify_set
from adversary.bounds.set_program import Solved, merged, solve
from adversary.modes.elites import Elites
from adversary.modes.tree.descent import descend
from adversary.trials.bound_objective import BoundObjective
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.mode import Mode, Request, Subject
from adversary.trials.objective import Claim, Measure, Objective
from adversary.trials.plan import Plan
from adversary.trials.trial import Proposal, Trial
from algorithms.model.instance import Instance
from search_spaces.parameters import Values
from search_spaces.stories import as_instances
from search_spaces.trees.family import TREE, Trees


class TreeObjective(BoundObjective):
    @cached_property
    def space(self) -> Trees:
        return Trees()

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """Return the bound of the tree in `values`, solving the tree unless it is already solved.

        A descent solves its trial trees itself, so that it can reuse their LP bases.
        """
        solved = values[TREE] if isinstance(values[TREE], Solved) else solve(merged(self.space.stories(values)))
        return Measure(proxy_score=solved.bound, ratio=solved.bound)

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        instances = as_instances(self.space.stories(values), self.rules)
        return self._claim(certify_set(instances), {})


class TreeMode(Mode):
    @classmethod
    def plan(cls, request: Request) -> Subject | None:
        is_asked_for = request.family == Trees.name and not request.algorithm
        return Subject(cls, [TreeObjective(request.rules)]) if is_asked_for else None

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        self.trials = FamilyTrials(plan, objectives[0], descend, libraries=("scipy.optimize", "highspy"))
        self._elites = Elites(TREE, "stories")

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        proposal = self.trials.propose(index, earlier, in_haste)
        return replace(proposal, choices={TREE: self._elites.parent(np.random.default_rng([proposal.seed, 1]))})

    def learn(self, trial: Trial) -> None:
        self.trials.learn(trial)
        self._elites.learn(trial)

"""All that a worker needs, and the two things that it does: run a trial, and prove a finalist."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module

from adversary.search.objectives.objective import Claim, Objective
from adversary.search.trial import Finding, Proposal, stored_instance
from adversary.search.worker.descent import Descent, move_numbers
from adversary.search.worker.evaluator import Evaluator, GivenUp
from adversary.search.worker.unit_cube import UnitCube
from adversary.workers.worker import Job
from algorithms.user.chance import keeping_global_generators
from search_spaces.parameters import Values


@dataclass(frozen=True, eq=False, kw_only=True)
class Task:
    objective: Objective
    descent: Descent
    fixed: Values
    search_scale: Values
    final_scale: Values
    evaluations: int
    trial_time: float

    def cube(self, choices: Values) -> UnitCube:
        return UnitCube(self.objective.space, self.search_scale | self.fixed | choices)

    def trial_job(self, proposal: Proposal, seconds_left: float) -> Job:
        call = partial(self._run_trial, proposal, seconds_left)
        return Job(prepare=self._warm_up, call=call, limit=self.trial_time)

    def closing_job(self, call: Callable[[], object], seconds: float = math.inf) -> Job:
        """A job after the trials. A user's algorithm is stopped after `seconds`, or else at ten trials' time."""
        limit = min(seconds, 10 * self.trial_time) if self.objective.may_hang else None
        return Job(prepare=self.objective.warm_up, call=call, limit=limit)

    def _warm_up(self) -> None:
        self.objective.warm_up()
        if self.descent is move_numbers and self.evaluations > 1:
            import_module("cmaes")  # it brings scipy.stats, which takes a second

    def _run_trial(self, proposal: Proposal, seconds_left: float) -> tuple[Finding, Claim]:
        """Where the descent ends, and what that proves at the search's scale."""
        evaluate = Evaluator(
            self.objective,
            seed=proposal.seed,
            evaluations=self.evaluations,
            seconds_left=seconds_left,
            trial_time=self.trial_time,
        )
        with keeping_global_generators(), suppress(GivenUp):
            self.descent(evaluate, self.cube(proposal.choices), proposal)
        finding = evaluate.finding()
        claim = self.prove(finding, self.search_scale, proposal.seed + 1)
        self.objective.require_repeatable(finding.ratio, claim)
        return replace(finding, ratio=claim.value), claim

    def prove(self, finding: Finding, scale: Values, seed: int, seconds: float | None = None) -> Claim:
        return self.objective.prove(finding.values | scale, seed, stored_instance(finding.instance), seconds)

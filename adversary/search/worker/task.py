"""The part of a search that a worker is sent."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from importlib import import_module

from adversary.search.objectives.objective import Claim, Objective
from adversary.search.plan import Scales
from adversary.search.trial import Member, Proposal, TrialResult, stored_instance
from adversary.search.worker.evaluator import Evaluator, GivenUp
from adversary.workers.worker import Cached, Job
from algorithms.user.chance import keeping_global_generators
from search_spaces.parameters import Real, Values
from search_spaces.rules.rules import OutsideRules
from search_spaces.unit_cube import UnitCube


@dataclass(frozen=True, eq=False)
class Task:
    """All that a worker needs to run a trial in one family, and to prove one of its finalists."""

    objective: Objective
    descend: Callable[[Evaluator, UnitCube, Proposal], None]
    libraries: tuple[str, ...]
    #: The parameters that the user or the rules hold.
    fixed: Values
    scales: Scales
    trial_time: float

    def resolved(self, settings: Values) -> Values:
        """Every value of the member with these settings, or with those that are held."""
        return self.objective.space.resolve(settings | self.fixed)

    def choices_of(self, values: Values) -> Values:
        """The values that a descent from this member keeps."""
        kept = (parameter for parameter in self.objective.space.parameters if not isinstance(parameter, Real))
        return {parameter.name: values[parameter.name] for parameter in kept if parameter.name not in self.fixed}

    def cube(self, choices: Values) -> UnitCube:
        """The numbers that a descent with these choices moves."""
        return UnitCube(self.objective.space, self.scales.search_scale | self.fixed | choices)

    @cached_property
    def _cached(self) -> Cached:
        return Cached(replace(self))  # a copy, which does not hold this property

    def trial_job(self, proposal: Proposal) -> Job:
        call = partial(Task.run_trial, proposal=proposal)
        return Job(cached=self._cached, prepare=Task.warm_up, call=call, limit=self.trial_time)

    def closing_job(self, call: Callable[[], object], seconds: float = math.inf) -> Job:
        """A job after the trials. A user's algorithm is stopped after `seconds`, or else at ten trials' time."""
        limit = min(seconds, 10 * self.trial_time) if self.objective.may_hang else None
        return Job(prepare=self.objective.warm_up, call=call, limit=limit)

    def warm_up(self) -> None:
        self.objective.warm_up()
        for name in self.libraries if self.scales.evaluations > 1 else ():
            import_module(name)

    def run_trial(self, proposal: Proposal) -> tuple[TrialResult, Claim | None]:
        """Where the descent ends, and what that proves at its scale if it may be the best so far."""
        evaluate = Evaluator(self.objective, proposal, self.scales.evaluations, self.trial_time)
        with keeping_global_generators(), suppress(GivenUp):
            self.descend(evaluate, self.cube(proposal.choices), proposal)
        result = evaluate.result()
        claim = self.objective.prove(result.values, proposal.seed + 1, stored_instance(result.instance))
        self.objective.require_repeatable(result.ratio, claim)
        return replace(result, ratio=claim.value), claim if result.proxy_score < proposal.to_beat else None

    def prove(self, finalist: Member, seed: int, seconds: float) -> Claim | None:
        """None if it breaks a restriction at its scale."""
        with suppress(OutsideRules):
            return self.objective.prove(finalist.values, seed, stored_instance(finalist.instance), seconds)
        return None

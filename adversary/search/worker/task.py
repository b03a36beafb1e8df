"""All that a worker needs, and the two things that it does: run a trial, and prove a finalist."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from weakref import WeakKeyDictionary

import numpy as np

from adversary.search.objectives.objective import Claim, Objective
from adversary.search.trial import Proposal, TrialResult, stored_instance
from adversary.search.worker.descent import Descent, move_numbers
from adversary.search.worker.evaluator import Evaluator, GivenUp
from adversary.workers.worker import Cached, Job
from algorithms.user.chance import keeping_global_generators
from search_spaces.parameters import Choice, Real, Values
from search_spaces.rules.rules import OutsideRules
from search_spaces.sketches.archive import merged
from search_spaces.unit_cube import FRESH_STEP, UnitCube, near, open_choices

SHARE_THAT_REFINES = 0.5
_HELD: "WeakKeyDictionary[Task, Cached]" = WeakKeyDictionary()


@dataclass(frozen=True, eq=False, kw_only=True)
class Task:
    objective: Objective
    descent: Descent
    fixed: Values
    search_scale: Values
    final_scale: Values
    evaluations: int
    trial_time: float

    @property
    def open_choices(self) -> list[Choice]:
        return open_choices(self.objective.space, self.fixed)

    def member(self, settings: Values) -> Values:
        """Every value of the member with these settings, or with those that are held."""
        return self.objective.space.resolve(settings | self.fixed)

    def choices_of(self, values: Values) -> Values:
        """What a descent from this member keeps."""
        kept = (parameter for parameter in self.objective.space.parameters if not isinstance(parameter, Real))
        return {parameter.name: values[parameter.name] for parameter in kept if parameter.name not in self.fixed}

    def cube(self, choices: Values) -> UnitCube:
        return UnitCube(self.objective.space, self.search_scale | self.fixed | choices)

    def trial_job(self, proposal: Proposal, seconds_left: float) -> Job:
        if self not in _HELD:
            _HELD[self] = Cached(replace(self))  # a copy, or this entry would keep its own key alive
        call = partial(Task.run_trial, proposal=proposal, seconds_left=seconds_left)
        return Job(cached=_HELD[self], prepare=Task._warm_up, call=call, limit=self.trial_time)

    def closing_job(self, call: Callable[[], object], seconds: float = math.inf) -> Job:
        """A job after the trials. A user's algorithm is stopped after `seconds`, or else at ten trials' time."""
        limit = min(seconds, 10 * self.trial_time) if self.objective.may_hang else None
        return Job(prepare=self.objective.warm_up, call=call, limit=limit)

    def _warm_up(self) -> None:
        self.objective.warm_up()
        if self.descent is move_numbers and self.evaluations > 1:
            import_module("cmaes")  # it brings scipy.stats, which takes a second

    def run_trial(self, proposal: Proposal, seconds_left: float) -> tuple[TrialResult, Claim | None]:
        """Where the descent ends, and what that proves at its scale if it may be the best so far."""
        evaluate = Evaluator(
            self.objective,
            seed=proposal.seed,
            evaluations=1 if proposal.only_the_start else self.evaluations,
            seconds_left=seconds_left,
            trial_time=self.trial_time,
        )
        with keeping_global_generators(), suppress(GivenUp):
            self._descend(evaluate, proposal)
        result = evaluate.result()
        claim = self.prove(result, self.search_scale, proposal.seed + 1)
        self.objective.require_repeatable(result.ratio, claim)
        return replace(result, ratio=claim.value), claim if result.proxy_score < proposal.to_beat else None

    def _descend(self, evaluate: Evaluator, proposal: Proposal) -> None:
        """If the trial is to take longer than one descent, the next ones start near its best, or anywhere."""
        cube, each = self.cube(proposal.choices), evaluate.allowed
        generator = np.random.default_rng([proposal.seed, 2])
        self.descent(evaluate, cube, proposal)
        while not proposal.only_the_start and evaluate.goes_on(proposal.seconds, each):
            best, seed = evaluate.result(), int(generator.integers(2**31))
            proposal = replace(proposal, seed=seed, archive=merged(proposal.archive, best.archive))
            if self.objective.starts or generator.random() < SHARE_THAT_REFINES:
                point, step = near(best.point, generator)
                proposal = replace(proposal, point=point, step=step, instance=best.instance, parent=best.values)
            else:
                point = generator.random(len(proposal.point)).tolist()
                proposal = replace(proposal, point=point, step=FRESH_STEP, instance=None, parent=None)
            self.descent(evaluate, cube, proposal)

    def prove(self, result: TrialResult, scale: Values, seed: int, seconds: float | None = None) -> Claim:
        return self.objective.prove(result.values | scale, seed, stored_instance(result.instance), seconds)

    def prove_finalist(self, result: TrialResult, scale: Values, seed: int, seconds: float) -> Claim | None:
        """None if it breaks a restriction at this scale."""
        with suppress(OutsideRules):
            return self.prove(result, scale, seed, seconds)
        return None

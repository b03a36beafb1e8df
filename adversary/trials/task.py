"""The part of a search that a worker is sent."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from importlib import import_module

import numpy as np

from adversary.attacks.faults import is_hang, was_only_slow
from adversary.attacks.floors import FLOAT_SLACK
from adversary.loading.families import is_ours
from adversary.loading.programs.player import ProgramPlayer
from adversary.trials.evaluator import Evaluator, GivenUp
from adversary.trials.objective import Claim, Objective
from adversary.trials.plan import Scales
from adversary.trials.trial import Member, Proposal, TrialResult, stored_instance
from adversary.workers.pool import WorkerPool
from adversary.workers.worker import Cached, Failed, Job
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import NotReplayable
from algorithms.optimal.offline import optimum
from algorithms.user.randomness import keeping_global_generators
from algorithms.user.referee import RuleBroken
from search_spaces.parameters import Real, Values
from search_spaces.rules.rules import OutsideRules, Rules

#: One trial, in a worker. It tries candidates until the evaluator says that it is done, and the evaluator keeps the
#: best. The values are the trial's scale, the parameters that are held, and the proposal's choices.
Descent = Callable[[Evaluator, Values, Proposal], None]


@dataclass(frozen=True, eq=False)
class Task:
    """All that a worker needs to run a trial in one family, and to prove one of its finalists."""

    objective: Objective
    descend: Descent
    libraries: tuple[str, ...]
    #: The parameters that the user or the rules hold fixed.
    fixed: Values
    scales: Scales
    #: The time limit of a trial, and that of one call of a user's algorithm. If they are infinite, no play is given up.
    trial_time: float
    hang_seconds: float

    def resolved(self, settings: Values) -> Values:
        """Return all values of the member with these settings. Fixed parameters override the settings."""
        return self.objective.space.resolve(settings | self.fixed)

    def choices_of(self, values: Values) -> Values:
        """Return the member's values that are neither real numbers nor fixed.

        A descent from it does not change them.
        """
        kept = (parameter for parameter in self.objective.space.parameters if not isinstance(parameter, Real))
        return {parameter.name: values[parameter.name] for parameter in kept if parameter.name not in self.fixed}

    def settled(self, choices: Values) -> Values:
        """Return the values that are known before a trial with these choices begins."""
        return self.scales.search_scale | self.fixed | choices

    @cached_property
    def _cached(self) -> Cached:
        return Cached(replace(self))  # a copy, which does not hold this property

    def trial_job(self, proposal: Proposal) -> Job:
        call = partial(Task.run_trial, proposal=proposal)
        return Job(cached=self._cached, prepare=Task.warm_up, call=call, limit=self.trial_time)

    def warm_up(self) -> None:
        warm_up(self.objective)
        for name in self.libraries if self.scales.evaluations > 1 else ():
            import_module(name)

    def run_trial(self, proposal: Proposal) -> tuple[TrialResult, Claim | None]:
        """Run one trial. Return its result, and its claim at the search's scale if it may be the best so far."""
        evaluate = Evaluator(self.objective, proposal, self.scales.evaluations, self.trial_time, self.hang_seconds)
        with keeping_global_generators(), suppress(GivenUp):
            self.descend(evaluate, self.settled(proposal.choices), proposal)
        result = evaluate.result()
        claim = self.objective.prove(result.values, proposal.seed + 1, stored_instance(result.instance))
        # That was a second play, which reveals early whether a class keeps state between plays. A user's family is
        # exempt, because it may itself build different instances.
        algorithm, differs = self.objective.algorithm, abs(result.ratio - claim.value) > FLOAT_SLACK
        if (
            differs
            and algorithm
            and self.objective.may_hang
            and is_ours(self.objective.space)
            and not claim.is_estimate
        ):
            raise NotReplayable(algorithm.name, f"got {result.ratio:.9g} and then {claim.value:.9g} on one instance")
        return replace(result, ratio=claim.value), claim if result.proxy_score < proposal.to_beat else None

    def prove(self, finalist: Member, seed: int, seconds: float) -> Claim | None:
        """Return the finalist's claim, or None if the finalist breaks a restriction at its scale."""
        with suppress(OutsideRules):
            return self.objective.prove(finalist.values, seed, stored_instance(finalist.instance), seconds)
        return None


def warm_up(objective: Objective) -> None:
    """Import and compile what a play needs, so that this is not timed with it."""
    if objective.algorithm:
        for side in objective.algorithm.sides:
            side.warm_up()
        optimum(edge := Instance.from_edges([0, 0], [1, 1], [(0, 1)]), integral=objective.rules.integral)
        if (aim := objective.algorithm.aim) and aim.cost and not aim.cost.digest:
            aim.cost.of(edge, np.empty((0, 4)), None)
        if objective.rules.restrictions:
            Rules.met_by(edge)


def raise_if_fatal(failed: Failed, hang_seconds: float) -> None:
    """Raise the fault of a failed job if it must end the search, as a failed check or a hang does.

    Most failures only cost one job. Being slow on a large instance is not a fault.
    """
    is_slow = isinstance(failed.fault, RuleBroken) and was_only_slow(failed.fault)
    if failed.fault and (not is_slow or is_hang(failed.fault, hang_seconds)):
        raise failed.fault


def require_programs(pool: WorkerPool, algorithm: Algorithm | None) -> None:
    """Refuse a cluster in which some node lacks a program that would have to run there."""
    for side in algorithm.sides if algorithm else ():
        if isinstance(side, ProgramPlayer):
            pool.on_each_host(side.policy.require_here)

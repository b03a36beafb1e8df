"""The bookkeeping for the trials of one family, which the modes share."""

import math
from bisect import insort
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from adversary.trials.task import Descent, Task
from adversary.trials.timetable import USUAL_FINALISTS, hang_seconds
from adversary.trials.trial import Member, Proposal, Trial
from search_spaces.parameters import Values

if TYPE_CHECKING:
    from adversary.trials.sampler import Sampler

START = "start"  # the parameter that seeds any part of a start that the other parameters leave open
LARGEST_SEED = 2**31 - 1
REMEMBERED = 50  # the number of best trials that are kept; the finalists are the first distinct ones


class FamilyTrials:
    """Draws each trial's seed from Optuna, remembers the best results, and names the finalists.

    Args:
        plan: The search's plan.
        objective: The objective of this family.
        descend: The function that runs one trial in a worker.
        libraries: What that function imports. A worker imports them before a trial's time limit begins.
        at_final_scale: Returns a member as it is played at the end, if it takes more than to set the final scale.
    """

    def __init__(
        self,
        plan: Plan,
        objective: Objective,
        descend: Descent,
        libraries: tuple[str, ...] = (),
        at_final_scale: Callable[[Member], Member] | None = None,
    ) -> None:
        self.plan, self.family, self.name = plan, objective.space, objective.space.name
        objective.draws = plan.draws or objective.draws
        fixed, scales = objective.narrowing.held | plan.fixed, plan.scales_of(self.name)
        limits = (math.inf, math.inf) if plan.is_patient else (plan.trial_time, hang_seconds(plan))
        self.task = Task(objective, descend, libraries, fixed, scales, *limits)
        self._at_final_scale = at_final_scale or self.with_final_scale
        #: The members at which the first trials start.
        self.starts = [Member(self.name, start) for start in objective.starts]
        self.most_finalists = USUAL_FINALISTS
        #: The best trials so far, the best first.
        self.best: list[Trial] = []
        #: The lowest ratio that any trial has played at any scale, the index of that trial, and the instance.
        self.worst_played: tuple[float, int, Member | None] = math.inf, 0, None
        #: How many trials the family has had.
        self.turn = self._learned = 0
        #: What a user should know of how the trials are proposed.
        self.notes: tuple[str, ...] = ()

    @cached_property
    def sampler(self) -> "Sampler":
        from adversary.trials.sampler import Sampler  # not at the top, since a worker needs no Optuna

        return Sampler(self.plan.sampler, self.plan.seed, *self._sampled())

    def _sampled(self) -> tuple[Values, Values]:
        """Return the choices and the ranges among which Optuna picks."""
        return {}, {START: (0, LARGEST_SEED)}

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        turn, self.turn = self.turn, self.turn + 1
        params, choices = self.sampler.ask(index, earlier, None, in_haste), {}
        if turn < len(self.starts):
            choices = self.task.choices_of(self.task.resolved(self.starts[turn].values))
            self.sampler.tell(index, None, None)  # the sampler's own start is not played
        return Proposal(index=index, family=self.name, params=params, seed=params[START], choices=choices)

    def learn(self, trial: Trial) -> None:
        self._learned += 1
        self.turn, result = max(self.turn, self._learned), trial.result
        params = trial.params if self._was_sampled(trial) else None
        self.sampler.tell(trial.index, params, result.proxy_score if result else None)
        if not result:
            return
        insort(self.best, trial, key=lambda each: each.rank)
        del self.best[REMEMBERED:]
        lowest, member = result.lowest_played(self.name)
        if lowest < self.worst_played[0]:
            self.worst_played = lowest, trial.index, member

    def _was_sampled(self, trial: Trial) -> bool:
        return trial.params.keys() == self.sampler.space.keys()

    def finalists(self) -> list[Member]:
        """Return the best few results and the known starts, so that a search never ends worse than it began."""
        results = [trial.result for trial in self.best if trial.result]
        found = self.distinct([Member(self.name, each.values, instance=each.instance) for each in results])
        starts = self.starts or ([] if found else [Member(self.name, {})])
        resolved = [replace(start, values=self.task.resolved(start.values)) for start in starts]
        return self.distinct([*map(self._at_final_scale, found[: self.most_finalists] + resolved)])

    def with_final_scale(self, member: Member) -> Member:
        return replace(member, values=member.values | self.task.scales.final_scale)

    def distinct(self, members: list[Member]) -> list[Member]:
        """Return the members without those that repeat an earlier one at another scale."""
        scaled = list(map(self._at_final_scale, members))
        return [member for place, member in enumerate(members) if scaled[place] not in scaled[:place]]

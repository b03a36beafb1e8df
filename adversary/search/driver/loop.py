"""The main loop of a search."""

import time
from collections.abc import Generator
from dataclasses import dataclass, replace

from adversary.search.driver.budget import Budget
from adversary.search.objectives.objective import Claim
from adversary.search.strategies.schedule import Schedule
from adversary.search.strategies.strategy import Strategy
from adversary.search.trial import Proposal, Trial, TrialResult
from adversary.workers.jobs import Dispatcher, Jobs
from adversary.workers.worker import Failed


@dataclass(frozen=True)
class Ended:
    """A trial with what it proves at the search's scale, if that may be the best so far, or else with its failure."""

    trial: Trial
    claim: Claim | None = None
    failed: Failed | None = None


def run_trials(
    strategy: Strategy, schedule: Schedule, dispatcher: Dispatcher, budget: Budget
) -> Generator[list[Ended], None, None]:
    """Learn, propose, wait. Each round yields the trials that have ended, which may be none."""
    with Jobs[Proposal](dispatcher, budget.deadline) as jobs:
        while (jobs or budget.allows_a_start()) and not budget.is_overdue():
            endings = [_ended(proposal, answer, budget) for proposal, answer in jobs.take()]
            for ended in endings:
                schedule.learn(ended.trial)
                budget.count_end(ended.trial)
            while dispatcher.idle_workers and budget.allows_a_start() and (proposal := schedule.propose(dispatcher)):
                proposal = replace(proposal, seconds=budget.trial_seconds(dispatcher), to_beat=budget.best_score)
                task = strategy.tasks[strategy.family_of(proposal.params)]
                jobs.start(proposal, task.trial_job(proposal, budget.seconds_left()))
                budget.count_start()
            if budget.allows_a_start():
                schedule.think_ahead(dispatcher)
            yield endings


def _ended(proposal: Proposal, answer: tuple[TrialResult, Claim | None] | Failed, budget: Budget) -> Ended:
    trial = Trial(
        index=proposal.index,
        trials_known=proposal.trials_known,
        params=proposal.params,
        choices=proposal.choices,
        result=None,
        elapsed=budget.elapsed(),
        finished_at=time.time(),
    )
    if isinstance(answer, Failed):
        return Ended(replace(trial, failure=answer.cause), failed=answer)
    result, claim = answer
    return Ended(replace(trial, result=result), claim=claim)

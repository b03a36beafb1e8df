"""The main loop of a search."""

import time
from collections.abc import Generator
from dataclasses import dataclass

from adversary.search.driver.budget import Budget
from adversary.search.objectives.objective import Claim
from adversary.search.strategies.proposer import Proposer
from adversary.search.strategies.strategy import Strategy
from adversary.search.trial import Finding, Proposal, Trial
from adversary.workers.jobs import Jobs
from adversary.workers.pool import Pool
from adversary.workers.worker import Failed

TICK = 0.5  # seconds between looks at the clock and at the progress display


@dataclass(frozen=True)
class Ended:
    """A trial with what it proves at the search's scale, or else with its failure."""

    trial: Trial
    claim: Claim | None = None
    failed: Failed | None = None


def run_trials(
    strategy: Strategy, proposer: Proposer, pool: Pool, budget: Budget
) -> Generator[Ended | None, None, None]:
    """Propose, descend, learn. Yields each trial that ends, and None at least once a tick."""
    with Jobs[Proposal](pool, budget.deadline) as jobs:
        _start_trials(strategy, proposer, jobs, budget)
        while jobs and not budget.is_overdue():
            yield None
            if budget.allows_a_start():
                proposer.think_ahead()
            endings = [_ended(proposal, answer, budget) for proposal, answer in jobs.collect(TICK)]
            for ended in endings:
                proposer.learn(ended.trial)
            _start_trials(strategy, proposer, jobs, budget)  # before anything is written, so that no worker waits
            for ended in sorted(endings, key=lambda ended: ended.failed is not None):
                if ended.failed:
                    strategy.objective.stop_if_fatal(ended.failed)
                yield ended
                budget.count_end(ended.trial)


def _start_trials(strategy: Strategy, proposer: Proposer, jobs: Jobs[Proposal], budget: Budget) -> None:
    proposer.lookahead = max(proposer.lookahead, 2 * jobs.pool.size)  # hosts may join
    while jobs.has_room() and budget.allows_a_start() and (proposal := proposer.propose()):
        jobs.start(proposal, strategy.task_for(proposal).trial_job(proposal, budget.seconds_left()))
        budget.count_start()


def _ended(proposal: Proposal, answer: tuple[Finding, Claim] | Failed, budget: Budget) -> Ended:
    def trial(finding: Finding | None, failure: str = "") -> Trial:
        return Trial(
            index=proposal.index,
            knew=proposal.knew,
            params=proposal.params,
            choices=proposal.choices,
            finding=finding,
            failure=failure,
            elapsed=budget.elapsed(),
            finished_at=time.time(),
        )

    if isinstance(answer, Failed):
        return Ended(trial(None, answer.cause), failed=answer)
    finding, claim = answer
    return Ended(trial(finding), claim=claim)

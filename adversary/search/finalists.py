"""Score a search's best few at the final scale."""

import numpy as np

from adversary.search.loop import TICK
from adversary.search.objective import Claim
from adversary.search.task import Task
from adversary.search.trial import Finding, Trial, best_first
from adversary.workers.jobs import Jobs
from adversary.workers.pool import Pool
from adversary.workers.worker import Failed
from algorithms.errors import CheckFailed

FINALISTS = 4


def best_claim(task: Task, trials: list[Trial], pool: Pool, seed: int) -> Claim:
    """A randomized winner is scored again, so that luck does not count."""
    finalists = _finalists(trials)
    choosing, reporting = map(int, np.random.SeedSequence([seed, 0, 1]).generate_state(2))
    claims = _prove_all(task, finalists, pool, choosing)
    winner, claim = min(zip(finalists, claims, strict=True), key=lambda pair: pair[1].value)
    if claim.is_estimate:
        (claim,) = _prove_all(task, [winner], pool, reporting)
    return claim


def _finalists(trials: list[Trial]) -> list[Finding]:
    findings: list[Finding] = []
    for trial in best_first(trials):
        assert trial.finding
        if len(findings) < FINALISTS and all(trial.finding.values != other.values for other in findings):
            findings.append(trial.finding)
    if not findings:
        raise CheckFailed(f"every trial failed: {trials[-1].failure}")
    return findings


def _prove_all(task: Task, findings: list[Finding], pool: Pool, seed: int) -> list[Claim]:
    waiting, claims = list(enumerate(findings)), dict[int, Claim]()
    with Jobs[int](pool) as jobs:
        while waiting or jobs:
            while waiting and jobs.has_room():
                place, finding = waiting.pop(0)
                jobs.start(place, task.finalist_job(finding, seed))
            for place, answer in jobs.collect(TICK):
                if isinstance(answer, Failed):
                    task.objective.stop_if_fatal(answer)
                    raise CheckFailed(f"a finalist could not be scored at the final scale: {answer.cause}")
                claims[place] = answer
    return [claims[place] for place in range(len(findings))]

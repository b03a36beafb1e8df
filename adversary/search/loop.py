"""The main loop of a search, and the scoring of its finalists."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from time import monotonic
from typing import Any

import numpy as np

from adversary.formats.documents import Document
from adversary.search.descent import prove, run_trial, warm_up
from adversary.search.proposer import Proposer
from adversary.search.settings import Task
from adversary.search.trial import Finding, Proposal, Trial, best_first
from adversary.workers.jobs import Jobs
from adversary.workers.pool import Pool
from adversary.workers.worker import Failed, Job
from algorithms.errors import CheckFailed

FINALISTS = 4
FAILURES_TO_GIVE_UP = 4
OVERTIME = 3.0  # seconds after the deadline at which trials that have not noticed it are ended
TICK = 0.5


@dataclass(frozen=True)
class Budget:
    """How many more trials may start, and until when. `origin` is when the search's clock stood at 0."""

    trials: float
    deadline: float
    origin: float


def run_trials(
    task: Task,
    proposer: Proposer,
    pool: Pool,
    budget: Budget,
    record: Callable[[Trial, Document | None], None],
    tick: Callable[[], None],
) -> None:
    """Propose, descend, record. A free worker gets its next trial before anything is written."""
    started, failures, ready, found = 0, 0, None, False

    def may_start() -> bool:
        # Even with no time left there is one trial, so that there is a result.
        return started < budget.trials and (monotonic() < budget.deadline or not started)

    def fill() -> None:
        nonlocal started, ready
        while jobs.has_room() and may_start() and (proposal := ready or proposer.propose()):
            call = partial(run_trial, task, proposal, budget.deadline - monotonic())
            jobs.start(proposal, Job(prepare=warm_up, call=call, limit=task.trial_time))
            started, ready = started + 1, None

    with Jobs[Proposal](pool) as jobs:
        fill()
        while jobs and not (found and monotonic() > budget.deadline + OVERTIME):
            tick()
            ready = ready or (proposer.propose() if may_start() else None)
            ended = [(_trial(proposal, answer, budget), answer) for proposal, answer in jobs.collect(TICK)]
            for trial, _ in ended:
                proposer.learn(trial)
            fill()
            for trial, answer in sorted(ended, key=lambda pair: pair[0].finding is None):
                _raise_if_fatal(task, answer)
                record(trial, answer[1] if trial.finding else None)
                found, failures = found or bool(trial.finding), 0 if trial.finding else failures + 1
                if failures >= FAILURES_TO_GIVE_UP * (5 if found else 1):
                    raise CheckFailed(f"the search stopped after {failures} failed trials in a row: {trial.failure}")


def _trial(proposal: Proposal, answer: Any, budget: Budget) -> Trial:
    finding, failure = (None, answer.cause) if isinstance(answer, Failed) else (answer[0], "")
    start = proposal.index, proposal.knew, proposal.params, proposal.choices
    return Trial(*start, finding, failure, monotonic() - budget.origin, time.time())


def _raise_if_fatal(task: Task, answer: Any) -> None:
    if isinstance(answer, Failed) and answer.fault:
        raise answer.fault
    if isinstance(answer, Failed) and answer.timed_out and task.algorithm and not task.algorithm.built_in:
        raise CheckFailed(f"{task.algorithm.name} did not return: {answer.cause}. It gets no score.")


def score_finalists(task: Task, trials: list[Trial], pool: Pool, seed: int) -> tuple[float, Document]:
    """The best of the best few at the final scale. A randomized winner is scored again, so luck does not count."""
    findings: list[Finding] = []
    for trial in best_first(trials):
        assert trial.finding
        if len(findings) < FINALISTS and all(trial.finding.values != other.values for other in findings):
            findings.append(trial.finding)
    if not findings:
        raise CheckFailed(f"every trial failed: {trials[-1].failure}")
    choosing, reporting = (int(s) for s in np.random.SeedSequence([seed, 0, 1]).generate_state(2))
    proved = _prove_all(task, findings, pool, choosing)
    winner = min(range(len(findings)), key=lambda place: proved[place][0])
    return _prove_all(task, [findings[winner]], pool, reporting)[0] if "chance" in proved[winner][1] else proved[winner]


def _prove_all(task: Task, findings: list[Finding], pool: Pool, seed: int) -> list[tuple[float, Document]]:
    limit = 10 * task.trial_time if task.algorithm and not task.algorithm.built_in else None
    waiting, results = list(enumerate(findings)), [(math.inf, Document())] * len(findings)
    with Jobs[int](pool) as jobs:
        while waiting or jobs:
            while waiting and jobs.has_room():
                place, finding = waiting.pop(0)
                call = partial(prove, task, finding, task.final_scale, seed)
                jobs.start(place, Job(prepare=warm_up, call=call, limit=limit))
            for place, answer in jobs.collect(TICK):
                _raise_if_fatal(task, answer)
                if isinstance(answer, Failed):
                    raise CheckFailed(f"a finalist could not be scored at the final scale: {answer.cause}")
                results[place] = answer
    return results

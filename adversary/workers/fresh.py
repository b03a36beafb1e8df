"""A result about a user's algorithm counts only if a fresh process gets it too."""

from collections.abc import Callable
from contextlib import AbstractContextManager, closing, nullcontext
from functools import partial
from typing import Any

from adversary.attacks.compiled_check import require_same
from adversary.workers.forking import CAN_FORK, run_in_a_copy
from adversary.workers.jobs import BRIEF_TICK, Steps, completed
from adversary.workers.local_pool import LocalPool
from adversary.workers.pool import Ticket
from adversary.workers.worker import Failed, Job, JobPacker
from algorithms.basics.errors import CheckFailed
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import NotReplayable, Score, score
from algorithms.optimal.offline import optimum

TOLERANCE = 1e-9  # of a ratio, as in verify


class Fresh:
    """Makes calls in processes that have never run a user's code.

    One worker loads our own code, and each call gets a copy of it. It starts at once, so that it is ready in time.
    """

    def __init__(self) -> None:
        self._pool = LocalPool()
        self._pool.submit(Ticket(Job(prepare=_load_kernels, call=int, limit=None)))

    def steps(self, algorithm: Algorithm, call: Callable[[], Any], limit: float | None) -> Steps[Any]:
        """What the call returns there. It yields while it waits."""
        message = JobPacker().pack(Job(prepare=algorithm.warm_up, call=call, limit=limit))
        self._pool.submit(ticket := Ticket(Job(prepare=int, call=partial(run_in_a_copy, message), limit=None)))
        while not self._pool.idle:
            self._pool.collect(BRIEF_TICK)
            yield
        if not CAN_FORK:
            self._pool.close()
            self._pool = LocalPool()
        if isinstance(answer := Failed(ticket.death) if ticket.death else ticket.answer, Failed):
            cause = f"{algorithm.name} could not be played in a fresh process: {answer.cause}."
            raise answer.fault or CheckFailed(cause)
        return answer

    def call(self, algorithm: Algorithm, call: Callable[[], Any], limit: float | None) -> Any:
        return completed(self.steps(algorithm, call, limit))

    def close(self) -> None:
        self._pool.close()


def _load_kernels() -> None:
    from algorithms.user.referee import UserAlgorithm

    UserAlgorithm(object).warm_up()
    optimum(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))


def fresh_process(is_needed: bool) -> AbstractContextManager[Fresh | None]:
    return closing(Fresh()) if is_needed else nullcontext()


def score_again(algorithm: Algorithm, instance: Instance, seed: int, draws: int) -> Score:
    """For a fresh process. A compiled class is held to its Python too, if the instance is small enough for that."""
    scored = score(algorithm, instance, seed, max(draws, 2), probes=1)
    require_same(algorithm, instance, (seed, 0))
    return scored


def require_agreement(algorithm: Algorithm, claimed: float, replayed: float) -> None:
    if abs(claimed - replayed) > TOLERANCE:
        raise NotReplayable(algorithm.name, f"got {claimed:.9g}, but {replayed:.9g} in a fresh process")


def confirmed(
    algorithm: Algorithm, instance: Instance, seed: int, scored: Score, fresh: Fresh, limit: float | None
) -> Score:
    """The score, if a fresh process gets it too. Else that of two fresh processes, if they agree.

    A program that calls us may order a set of strings in a way of its own, which no other process does.
    """
    again = partial(score_again, algorithm, instance, seed, scored.draws)
    first: Score = fresh.call(algorithm, again, limit)
    if abs(first.levels - scored.levels).max(initial=0) <= TOLERANCE and first.draws == scored.draws:
        return scored
    with closing(Fresh()) as another:
        require_agreement(algorithm, first.matched, another.call(algorithm, again, limit).matched)
    return first

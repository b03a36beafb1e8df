"""A result about a user's algorithm counts only if a fresh process gets it too."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import replace
from functools import partial
from typing import Any

from adversary.attacks.candidate import Candidate
from adversary.attacks.compiled_check import require_same
from adversary.attacks.samples import small_instances
from adversary.common.last_play import LastPlay
from adversary.play import kept_randomness as kept_chance
from adversary.workers.forking import CAN_FORK, run_in_a_copy
from adversary.workers.jobs import BRIEF_TICK, Steps, completed
from adversary.workers.local_pool import LocalPool
from adversary.workers.pool import Ticket
from adversary.workers.worker import Failed, Job, JobPacker
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import NotReplayable, Score, score
from algorithms.optimal.offline import optimum
from search_spaces.rules.rules import Rules

TOLERANCE = 1e-9  # of a ratio, as in verify
#: The processes in which one play is compared. A kept coin falls the same way in the most once in half a million times.
FEWEST_COMPARED, MOST_COMPARED = 3, 20
#: For that, by whether there are signs of chance that is kept.
SECONDS_FOR_COMPARING = {False: 1, True: 3}
LARGEST_COMPARED = 20_000  # vertices and edges
SPREAD = 8  # instances that stand in for a larger one


class Fresh:
    """Makes calls in processes that have never run a user's code.

    One worker loads our own code, and each call gets a copy of it. It starts at once, so that it is ready in time.
    """

    def __init__(self) -> None:
        self._pool = LocalPool()
        self._pool.submit(Ticket(Job(prepare=_load_kernels, call=int, limit=None)))

    def steps(self, algorithm: Algorithm, call: Callable[[], Any], limit: float | None, number: int = 1) -> Steps[Any]:
        """What the call returns there. The algorithm here learns what the one there saw of its chance."""
        prepare, noting = partial(_warm_up, algorithm, number), partial(_noting_chance, algorithm, call)
        value, has_drawn, may_keep = yield from self._run(algorithm, Job(prepare=prepare, call=noting, limit=limit))
        algorithm.has_drawn |= has_drawn
        algorithm.may_keep_chance |= may_keep
        return value

    def require_fresh_chance(self, algorithm: Algorithm, played: Sequence[Instance], rules: Rules) -> Steps[None]:
        """Refuse an algorithm whose randomness outlives a play.

        The small instances among those that it has `played` are compared. Without any, a spread of others is.
        """
        if not (algorithm.has_drawn or algorithm.may_keep_chance):
            return
        small = [each for each in played if each.vertex_count + each.edge_count <= LARGEST_COMPARED]
        instances = small or small_instances(SPREAD, rules.against(algorithm))

        def run(call: Callable[[], Any], number: int) -> Steps[Any]:
            return self._run(algorithm, Job(prepare=partial(kept_chance.begin_as, number), call=call, limit=None))

        is_checked = bool(algorithm.play_limit)  # the verdict of a check must not depend on the machine's speed
        playing = partial(kept_chance.levels_after_another_play, algorithm, instances, is_checked)
        first = yield from run(playing, 0)
        until = Deadline.after(None if is_checked else SECONDS_FOR_COMPARING[algorithm.may_keep_chance])
        for number in range(1, MOST_COMPARED):
            if (place := kept_chance.first_difference(first, (yield from run(playing, number)))) is not None:
                lines = yield from run(partial(kept_chance.lines_that_keep_chance, algorithm, instances[place]), 0)
                raise kept_chance.KeptChance(algorithm.name, lines)
            if until.has_passed and number + 1 >= FEWEST_COMPARED:
                return

    def _run(self, algorithm: Algorithm, job: Job) -> Steps[Any]:
        message = JobPacker().pack(replace(job, last_play=(last_play := LastPlay())))
        self._pool.submit(ticket := Ticket(Job(prepare=int, call=partial(run_in_a_copy, message), limit=None)))
        try:
            while not self._pool.idle:
                self._pool.collect(BRIEF_TICK)
                yield
        finally:
            play = last_play.take()
        if not CAN_FORK:
            self._pool.close()
            self._pool = LocalPool()
        if isinstance(answer := Failed(ticket.death) if ticket.death else ticket.answer, Failed):
            cause = f"{algorithm.name} could not be played in a fresh process: {answer.cause}."
            raise answer.fault or (play.as_fault(answer.cause) if play else CheckFailed(cause))
        return answer

    def call(self, algorithm: Algorithm, call: Callable[[], Any], limit: float | None, number: int = 1) -> Any:
        return completed(self.steps(algorithm, call, limit, number))

    def close(self) -> None:
        self._pool.close()


def _warm_up(algorithm: Algorithm, number: int) -> None:
    kept_chance.begin_as(number)
    algorithm.warm_up()


def _noting_chance(algorithm: Algorithm, call: Callable[[], Any]) -> tuple[Any, bool, bool]:
    return call(), algorithm.has_drawn, algorithm.may_keep_chance


def _load_kernels() -> None:
    from algorithms.user.referee import UserAlgorithm

    UserAlgorithm(object).warm_up()
    optimum(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))


def fresh_process(is_needed: bool) -> AbstractContextManager[Fresh | None]:
    return closing(Fresh()) if is_needed else nullcontext()


def require_fresh_chance(algorithm: Algorithm, played: Sequence[Instance], rules: Rules) -> None:
    """The same check, for a caller that has no fresh process at hand."""
    if algorithm.has_drawn or algorithm.may_keep_chance:
        with closing(Fresh()) as fresh:
            completed(fresh.require_fresh_chance(algorithm, played, rules))


def score_again(algorithm: Algorithm, instance: Instance, seed: int, draws: int) -> Score:
    """For a fresh process. A compiled class is held to its Python too, if the instance is small enough for that."""
    scored = score(algorithm, instance, seed, max(draws, 2), probes=1)
    require_same(algorithm, instance, (seed, 0))
    return scored


def require_agreement(algorithm: Algorithm, claimed: float, replayed: float) -> None:
    if abs(claimed - replayed) > TOLERANCE:
        raise NotReplayable(algorithm.name, f"got {claimed:.9g}, but {replayed:.9g} in a fresh process")


def confirmed(
    algorithm: Algorithm, candidate: Candidate, seed: int, scored: Score, fresh: Fresh, limit: float | None
) -> Score:
    """The score, if a fresh process gets it too. Else that of two fresh processes, if they agree.

    A program that calls us may order a set of strings in a way of its own, which no other process does.
    """
    again = partial(score_again, algorithm, candidate.instance, seed, scored.draws)
    first: Score = fresh.call(algorithm, again, limit)
    completed(fresh.require_fresh_chance(algorithm, [candidate.instance], candidate.rules))
    if abs(first.levels - scored.levels).max(initial=0) <= TOLERANCE and first.draws == scored.draws:
        return scored
    with closing(Fresh()) as another:
        require_agreement(algorithm, first.matched, another.call(algorithm, again, limit, number=2).matched)
    return first

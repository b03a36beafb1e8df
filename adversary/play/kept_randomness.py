"""Find randomness that outlives a play, such as a table of ranks that is drawn at import or under a cache.

All the plays of one process would then be one draw, and their result would pass for certain. But a play should depend
on its instance and its seed alone. So the play is repeated in fresh processes that differ in everything that came
before it: the seed under which the code is loaded, and the seed of the previous play.
"""

import os
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from functools import partial
from typing import Any

import numpy as np

from adversary.attacks.samples import small_instances
from adversary.common.code_names import EXEC
from adversary.common.process.time_limit import time_limit
from adversary.loading.project import Running
from adversary.loading.user_code import CodeInFile
from adversary.play.drawing_lines import Line, drawing_lines
from adversary.workers.jobs import Steps
from adversary.workers.worker import Job
from algorithms.basics.arrays import Floats
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import OutOfTime
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import NotReplayable
from algorithms.user.randomness import restart_globals
from algorithms.user.referee import RuleBroken
from search_spaces.rules.rules import Rules

#: The number of processes in which a play is compared. A coin flipped once in each of 20 processes gives the same side
#: in all of them about once in half a million times.
FEWEST_COMPARED, MOST_COMPARED = 3, 20
#: The time for comparing, by whether the code shows signs of keeping randomness.
SECONDS_FOR_COMPARING = {False: 1, True: 3}
LARGEST_COMPARED = 20_000  # vertices and edges
SAMPLES = 8  # the number of small instances that are compared in place of a larger one
SECONDS_FOR_PLAYS = 0.3  # in one process, after which no further instance is begun
LONGEST_PLAYS = 20  # seconds on one instance
CLOCK_SHIFT = 98_765.4321  # seconds from one process to the next, in case the time is used as a seed
MOST_LINES = 5  # the most suspect lines that a report names


class KeptRandomness(NotReplayable):
    def __str__(self) -> str:
        name, lines = self.args
        if name.startswith(EXEC):
            return str(NotReplayable(name, "played one instance in two ways under the same seed"))
        cause = f"{name} uses randomness that is not drawn anew for each play. It gets no score. Suspect lines:"
        advice = "Use market.random, or draw in __init__. To keep one fixed table, seed it with a constant."
        return "\n".join([cause, *(f"  {line}" for line in lines[:MOST_LINES]), advice])


def require_fresh_randomness(
    algorithm: Algorithm, played: Sequence[Instance], rules: Rules, run: Callable[[Job], Steps[Any]], is_patient: bool
) -> Steps[None]:
    """Refuse an algorithm whose randomness outlives a play. `run` runs a job in a fresh process.

    The small instances among those `played` are compared, or else some samples. If `is_patient`, the comparison does
    not end by the clock, so its verdict does not depend on the machine's speed.
    """
    if not (algorithm.has_drawn or algorithm.may_keep_randomness):
        return
    small = [each for each in played if each.vertex_count + each.edge_count <= LARGEST_COMPARED]
    instances = small or small_instances(SAMPLES, rules.against(algorithm))

    def in_process(number: int, call: Callable[[], Any]) -> Steps[Any]:
        return run(Job(prepare=partial(begin_as, number), call=call, limit=None))

    playing = partial(_levels_after_another_play, algorithm, instances, is_patient)
    first = yield from in_process(0, playing)
    until = Deadline.after(None if is_patient else SECONDS_FOR_COMPARING[algorithm.may_keep_randomness])
    for number in range(1, MOST_COMPARED):
        if (place := _first_difference(first, (yield from in_process(number, playing)))) is not None:
            lines = yield from in_process(0, partial(_suspect_lines, algorithm, instances[place]))
            raise KeptRandomness(algorithm.name, lines)
        if until.has_passed and number + 1 >= FEWEST_COMPARED:
            return


def begin_as(number: int) -> None:
    """Make this fresh process unlike those with other numbers, before any of the user's code is loaded."""
    Running.seed, seconds, nanoseconds = number, time.time, time.time_ns
    restart_globals(number)
    time.time = lambda: seconds() + number * CLOCK_SHIFT
    time.time_ns = lambda: nanoseconds() + int(number * CLOCK_SHIFT * 1e9)


def _levels_after_another_play(algorithm: Algorithm, instances: list[Instance], plays_all: bool) -> list[Floats | None]:
    """Return the levels of one fixed play on each instance, or None where that play has no result."""
    found: list[Floats | None] = []
    with _silenced():
        for instance in instances:
            found.append(None)
            with suppress(RuleBroken, OutOfTime), time_limit(LONGEST_PLAYS):
                algorithm.play(instance, seed=(Running.seed, 1))
                found[-1] = algorithm.play(instance, seed=0).levels
            if len(found) == 1:  # the first also loads the code
                until = Deadline.after(None if plays_all else SECONDS_FOR_PLAYS)
            if until.has_passed:
                break
    return found


def _first_difference(these: list[Floats | None], those: list[Floats | None]) -> int | None:
    for place, (one, other) in enumerate(zip(these, those, strict=False)):
        if one is not None and other is not None and not np.allclose(one, other, rtol=0, atol=1e-9):
            return place
    return None


def _suspect_lines(algorithm: Algorithm, instance: Instance) -> list[str]:
    """Return the lines that draw at import or in the first play but not in the next, or else all that draw."""
    code = getattr(algorithm, "policy", None)
    with _silenced():
        first, second = (drawing_lines(partial(algorithm.play, instance, seed=seed)) for seed in (1, 2))
    from_the_system = code.project.calls_to_the_system if isinstance(code, CodeInFile) else []
    lines = [line for line in first if line not in second] + [Line(*place) for place in from_the_system]
    return list(map(str, lines or first))


@contextmanager
def _silenced() -> Iterator[None]:
    """Discard what the block prints. The user already saw that output when the code was first played."""
    with open(os.devnull, "w") as nowhere, redirect_stdout(nowhere), redirect_stderr(nowhere):
        yield

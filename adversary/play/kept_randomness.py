"""Find chance that outlives a play, such as a table of ranks that is drawn at import or under a cache.

All the plays of one process would then be one draw, and their result would pass for certain. But a play should depend
on its instance and its seed alone. So it is repeated in fresh processes, which differ in all that came before: in the
seed under which the code is loaded, and in that of the play before it.
"""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from functools import partial

import numpy as np

from adversary.common.time_limit import time_limit
from adversary.loading.project import Running
from adversary.loading.user_code import CodeInFile
from adversary.play.drawing_lines import Line, drawing_lines
from algorithms.basics.arrays import Floats
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import OutOfTime
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import NotReplayable
from algorithms.user.chance import restart_globals
from algorithms.user.referee import RuleBroken

SECONDS_FOR_PLAYS = 0.3  # in one process, after which no further instance is begun
LONGEST_PLAYS = 20  # seconds on one instance
CLOCK_SHIFT = 98_765.4321  # seconds from one process to the next, in case the time is used as a seed
MOST_LINES = 5  # that are named


class KeptChance(NotReplayable):
    def __str__(self) -> str:
        name, lines = self.args
        cause = f"{name} plays by chance that is not drawn anew for each play. It gets no score. The suspects:"
        advice = "Use market.random, or draw in __init__. To keep one table for good, seed it with a constant."
        return "\n".join([cause, *(f"  {line}" for line in lines[:MOST_LINES]), advice])


def begin_as(number: int) -> None:
    """Make this fresh process unlike those with other numbers, before any of the user's code is loaded."""
    Running.seed, seconds, nanoseconds = number, time.time, time.time_ns
    restart_globals(number)
    time.time = lambda: seconds() + number * CLOCK_SHIFT
    time.time_ns = lambda: nanoseconds() + int(number * CLOCK_SHIFT * 1e9)


def levels_after_another_play(algorithm: Algorithm, instances: list[Instance], plays_all: bool) -> list[Floats | None]:
    """The levels of one and the same play on each, or None where it has no result."""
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


def first_difference(these: list[Floats | None], those: list[Floats | None]) -> int | None:
    for place, (one, other) in enumerate(zip(these, those, strict=False)):
        if one is not None and other is not None and not np.allclose(one, other, rtol=0, atol=1e-9):
            return place
    return None


def lines_that_keep_chance(algorithm: Algorithm, instance: Instance) -> list[str]:
    """Those that draw while the code is loaded or in its first play, but not in the next. Failing that, any suspect."""
    code = getattr(algorithm, "policy", None)
    with _silenced():
        first, second = (drawing_lines(partial(algorithm.play, instance, seed=seed)) for seed in (1, 2))
    from_the_system = code.project.calls_to_the_system if isinstance(code, CodeInFile) else []
    lines = [line for line in first if line not in second] + [Line(*place) for place in from_the_system]
    return list(map(str, lines or first))


@contextmanager
def _silenced() -> Iterator[None]:
    """What the code prints was seen when it was first played."""
    with open(os.devnull, "w") as nowhere, redirect_stdout(nowhere), redirect_stderr(nowhere):
        yield

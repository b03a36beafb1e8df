"""Run one job in a worker under its time limit. As a program, this is the local pool's worker."""

import faulthandler
import os
import pickle
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from adversary.common.time_limit import time_limit
from algorithms.errors import CheckFailed, InputError, OutOfTime, describe_error
from algorithms.instance import Instance
from algorithms.integral import Greedy
from algorithms.offline import optimum
from algorithms.priced import WaterFilling

KILL_GRACE = 5.0  # native code ignores the timer, so this much later the worker ends itself


@dataclass(frozen=True)
class Failed:
    """A job's failure as a value. A `fault` stops the whole search; any other costs one trial."""

    cause: str
    fault: CheckFailed | None = None
    timed_out: bool = False


@cache
def _compile() -> None:
    """Compiling and importing must not count against a trial's time."""
    edge = Instance.from_edges([0, 0], [1, 1], [(0, 1)])
    WaterFilling().play(edge)
    Greedy().play(edge)
    optimum(edge)
    import_module("cmaes")


def run_job(limit: float | None, function: Callable[..., Any], *arguments: Any) -> Any:
    _compile()
    with open(os.devnull, "w") as nowhere:
        if limit:
            faulthandler.dump_traceback_later(limit + KILL_GRACE, file=nowhere, exit=True)
        try:
            with time_limit(limit):
                return function(*arguments)
        except OutOfTime:
            return Failed(f"it had not ended at its time limit of {limit:g} s", timed_out=True)
        except CheckFailed as fault:
            return Failed(str(fault), fault)
        except InputError as error:
            return Failed(str(error))
        except Exception as error:
            return Failed(describe_error(error))
        finally:
            faulthandler.cancel_dump_traceback_later()


def serve() -> None:
    """Answer jobs from the parent process until it closes the pipe, or dies."""
    jobs, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # whatever a user's code prints stays out of the answers
    while True:
        try:
            pickle.dump(run_job(*pickle.load(jobs)), answers)
            answers.flush()
        except (EOFError, BrokenPipeError):
            sys.stderr.flush()
            os._exit(0)

"""Run one job in a worker under its time limit. As a program, this is the local pool's worker."""

import faulthandler
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from adversary.common.time_limit import time_limit
from algorithms.basics.errors import CheckFailed, InputError, OutOfTime, describe_error
from algorithms.user.referee import RuleBroken

KILL_GRACE = 5.0  # native code ignores the timer, so this much later the worker ends itself


@dataclass(frozen=True, kw_only=True)
class Job:
    """`call` may take `limit` seconds. What `prepare` takes before it, to import or compile, does not count."""

    prepare: Callable[[], object]
    call: Callable[[], Any]
    limit: float | None


@dataclass(frozen=True)
class Failed:
    """A job's failure as a value. `fault` is the failed check, if that was the cause."""

    cause: str
    fault: CheckFailed | None = None
    timed_out: bool = False


def run_job(job: Job) -> Iterator[Any]:
    """Yields once when it has a worker, once when its time begins to count, and then its value or a `Failed`."""
    yield None
    failure = _attempt(job.prepare, None)
    yield None
    yield failure if isinstance(failure, Failed) else _attempt(job.call, job.limit)


def _attempt(call: Callable[[], Any], limit: float | None) -> Any:
    with open(os.devnull, "w") as nowhere:
        if limit:
            faulthandler.dump_traceback_later(limit + KILL_GRACE, file=nowhere, exit=True)
        try:
            with time_limit(limit):
                return call()
        except OutOfTime:
            return Failed(f"it had not ended at its time limit of {limit:g} s", timed_out=True)
        except CheckFailed as fault:
            return Failed(str(fault), fault, timed_out=isinstance(fault, RuleBroken) and fault.kind == "time")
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
            for message in run_job(pickle.load(jobs)):
                pickle.dump(message, answers)
                answers.flush()
        except (EOFError, BrokenPipeError):
            sys.stderr.flush()
            os._exit(0)

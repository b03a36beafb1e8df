"""Run jobs in a worker, each under its time limit. As a program, this is the local pool's worker."""

import os
import pickle
import sys
from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, NamedTuple
from uuid import uuid4

from adversary.common.process.last_play import LastPlay
from adversary.common.process.time_limit import hard_time_limit
from algorithms.basics import options
from algorithms.basics.errors import CannotRun, CheckFailed, InputError, OutOfTime, describe_error
from algorithms.user.referee import RuleBroken

MOST_CACHED = 64  # things that a worker keeps; a long campaign would fill its memory


class Cached:
    """Something that many jobs need. A worker gets it once, and keeps it."""

    def __init__(self, value: object) -> None:
        self.value = value
        self.token = uuid4().hex

    @cached_property
    def packed(self) -> bytes:
        return pickle.dumps(self.value)


@dataclass(frozen=True, kw_only=True)
class Job:
    """Work for a worker: `call` may take `limit` seconds, and the time that `prepare` takes before it is not counted.

    Both get the `cached` value as their argument, if there is one. A worker calls `prepare` only once for each cached
    value.
    """

    prepare: Callable[..., object]
    call: Callable[..., Any]
    limit: float | None
    cached: Cached | None = None
    #: Where the worker records the play that it is in.
    last_play: LastPlay | None = None


@dataclass(frozen=True)
class Failed:
    """The failure of a job, returned as a value. `fault` is set if the cause would make every other job fail too."""

    cause: str
    fault: CheckFailed | CannotRun | None = None
    timed_out: bool = False


class _Message(NamedTuple):
    job: Job
    folder: str
    names_flags: bool
    token: str | None
    packed: bytes | None
    forget: str | None


class JobPacker:
    """Packs jobs for one worker, and tracks which cached values that worker already has."""

    def __init__(self) -> None:
        self._sent: dict[str, None] = {}

    def pack(self, job: Job) -> bytes:
        token = packed = forget = None
        if job.cached and (token := job.cached.token) not in self._sent:
            packed, self._sent[job.cached.token] = job.cached.packed, None
            if len(self._sent) > MOST_CACHED:
                del self._sent[forget := next(iter(self._sent))]
        return pickle.dumps(_Message(replace(job, cached=None), os.getcwd(), options.as_flags, token, packed, forget))


class Worker:
    def __init__(self) -> None:
        self._cached: dict[str | None, Any] = {}
        self._prepared: set[str | None] = set()

    def run(self, packed_message: bytes) -> bytes:
        """Run a packed job, and return its value or a `Failed`, pickled."""
        job, folder, options.as_flags, token, packed, forget = pickle.loads(packed_message)
        with suppress(OSError):  # another machine need not have the folder
            os.chdir(folder)
        self._cached.pop(forget, None)
        self._prepared.discard(forget)
        if packed:
            self._cached[token] = packed

        def given(function: Callable[..., Any]) -> Any:
            if isinstance(self._cached.get(token), bytes):  # unpacking may run a user's code, and fail
                self._cached[token] = pickle.loads(self._cached[token])
            return function(self._cached[token]) if token else function()

        if token not in self._prepared and isinstance(failure := _attempt(partial(given, job.prepare), None), Failed):
            return pickle.dumps(failure)
        self._prepared |= {token} - {None}
        with job.last_play.recording() if job.last_play else nullcontext():
            return pickle.dumps(_attempt(partial(given, job.call), job.limit))


def _attempt(call: Callable[[], Any], limit: float | None) -> Any:
    try:
        with hard_time_limit(limit):
            return call()
    except OutOfTime:
        return Failed(f"it had not ended at its time limit of {limit or 0:g} s", timed_out=True)
    except (CheckFailed, CannotRun) as fault:
        return Failed(str(fault), fault, timed_out=isinstance(fault, RuleBroken) and fault.kind == "time")
    except InputError as error:
        return Failed(str(error))
    except Exception as error:
        return Failed(describe_error(error))


def serve() -> None:
    """Answer jobs from the parent process until it closes the pipe, or dies."""
    jobs, answers, worker = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"), Worker()
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # whatever a user's code prints stays out of the answers
    while True:
        try:
            pickle.dump(worker.run(pickle.load(jobs)), answers)
            answers.flush()
        except (EOFError, BrokenPipeError):
            sys.stderr.flush()
            os._exit(0)

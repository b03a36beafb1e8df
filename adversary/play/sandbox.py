"""Run jobs in processes that have never run a user's code, and that may die without harm."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import gettempdir
from time import monotonic
from typing import Any
from uuid import uuid4

from adversary.common.process.last_play import LastPlay
from adversary.common.progress import SILENT, Progress
from adversary.workers.forking import CAN_FORK, run_in_a_copy
from adversary.workers.jobs import BRIEF_TICK, Steps
from adversary.workers.local_pool import LocalPool
from adversary.workers.pool import Ticket
from adversary.workers.worker import Failed, Job, JobPacker
from algorithms.basics.errors import CheckFailed
from algorithms.model.algorithm import Algorithm

# the least time between reports with the same text; writing one is slower than a small play
SECONDS_BETWEEN_REPORTS = 0.1


class Sandbox:
    """One clean worker loads our own code, and each job runs in a fork of it."""

    def __init__(self, prepare: Callable[[], object]) -> None:
        """The worker calls `prepare` once, to import and load what most jobs need."""
        self._prepare = prepare
        self._pool: LocalPool | None = None
        #: A job reports its progress to this.
        self.relay = Relay(Path(gettempdir(), f"adversary-progress-{uuid4().hex}"))

    def start(self) -> LocalPool:
        """Start the worker if that has not happened yet. It gets ready while the calling process does other work."""
        if not self._pool:
            self._pool = LocalPool()
            self._pool.submit(Ticket(Job(prepare=self._prepare, call=int, limit=None)))
        return self._pool

    def steps(self, algorithm: Algorithm, job: Job, progress: Progress) -> Steps[Any]:
        """Return the job's value. If the process dies in a play of the algorithm, raise that as a broken rule."""
        message = JobPacker().pack(replace(job, last_play=(last_play := LastPlay())))
        (pool := self.start()).submit(
            ticket := Ticket(Job(prepare=int, call=partial(run_in_a_copy, message), limit=None))
        )
        try:
            while not pool.idle:
                pool.collect(BRIEF_TICK)
                self.relay.pass_on(progress)
                yield
        finally:
            play = last_play.take()
            self.relay.pass_on(SILENT)
        if not CAN_FORK:
            self.close()
        if isinstance(answer := Failed(ticket.death) if ticket.death else ticket.answer, Failed):
            cause = f"{algorithm.name} could not be played in a fresh process: {answer.cause}."
            raise answer.fault or (play.as_fault(answer.cause) if play else CheckFailed(cause))
        return answer

    def close(self) -> None:
        if self._pool:
            self._pool.close()
        self._pool = None


class Relay(Progress):
    """Carries the latest report of progress from one process to another, through a file."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._last_text, self._next_report = "", 0.0

    def phase(self, text: str) -> None:
        self.update(text)

    def update(self, text: str, done: float | None = None) -> None:
        if text == self._last_text and monotonic() < self._next_report:
            return
        self._last_text, self._next_report = text, monotonic() + SECONDS_BETWEEN_REPORTS
        with suppress(OSError):
            self._path.write_text(json.dumps([text, done]))

    def pass_on(self, progress: Progress) -> None:
        with suppress(OSError, ValueError):  # there is no new report, or it is only half written
            progress.update(*json.loads(self._path.read_text()))
            self._path.unlink()

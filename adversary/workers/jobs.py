"""Keep track of the jobs that are running, and retry those whose worker dies."""

import math
from concurrent.futures import FIRST_COMPLETED, wait
from dataclasses import dataclass
from time import monotonic
from typing import Any, Generic, TypeVar

from adversary.workers.pool import Pool, Submitted
from adversary.workers.worker import KILL_GRACE, Failed, Job
from algorithms.basics.errors import CheckFailed

ATTEMPTS = 3  # a job that has ended this many workers is itself the cause
PATIENCE = 20  # seconds that a worker may take to start
Label = TypeVar("Label")


@dataclass(frozen=True)
class _Attempt(Generic[Label]):
    label: Label
    job: Job
    number: int


def _was_ended_by_its_watchdog(job: Job, future: Submitted) -> bool:
    """Time spent in a queue does not count, and a host that is lost is nobody's fault."""
    if not job.limit or future.started is None or isinstance(future.exception(), ConnectionError):
        return False
    return monotonic() - future.started - job.limit - KILL_GRACE >= -1


class Jobs(Generic[Label]):
    """As a context, it ends whatever is still running on the way out. After `deadline` it waits for no worker."""

    def __init__(self, pool: Pool, deadline: float = math.inf) -> None:
        self.pool, self.deadline, self._last_busy = pool, deadline, monotonic()
        self._running: dict[Submitted, _Attempt[Label]] = {}

    def __len__(self) -> int:
        return len(self._running)

    def __enter__(self) -> "Jobs[Label]":
        return self

    def __exit__(self, *_: object) -> None:
        for future in self._running:
            self.pool.cancel(future)

    def has_room(self) -> bool:
        return len(self) < self.pool.size

    def start(self, label: Label, job: Job, attempt: int = 1) -> None:
        self._running[self.pool.submit(job)] = _Attempt(label=label, job=job, number=attempt)

    def collect(self, seconds: float) -> list[tuple[Label, Any]]:
        """Wait up to this long for jobs to end. Each gives its value or a `Failed`."""
        ended: list[tuple[Label, Any]] = []
        wait(self._running, seconds, FIRST_COMPLETED)
        self.pool.give_up_on_lost_hosts()
        self._require_workers()
        for future in [future for future in self._running if future.done()]:
            attempt = self._running.pop(future)
            if (death := future.exception()) is None:
                ended.append((attempt.label, future.result()))
            elif _was_ended_by_its_watchdog(attempt.job, future):
                cause = f"it was ended at its time limit of {attempt.job.limit:g} s"
                ended.append((attempt.label, Failed(cause, timed_out=True)))
            elif attempt.number < ATTEMPTS:
                self.start(attempt.label, attempt.job, attempt.number + 1)
            else:
                cause = (str(death).strip().splitlines() or [type(death).__name__])[-1][:200]
                ended.append((attempt.label, Failed(f"its worker died {ATTEMPTS} times ({cause})")))
        return ended

    def _require_workers(self) -> None:
        if any(future.is_placed or future.done() for future in self._running):
            self._last_busy = monotonic()
        elif monotonic() > max(self.deadline, self._last_busy + PATIENCE):
            raise CheckFailed(
                "the time is up, and the cluster has no CPU free. What is finished is saved; resume later."
            )

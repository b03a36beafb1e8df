"""Keep track of the jobs that are running, and retry those whose worker dies."""

from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass
from time import monotonic
from typing import Any, Generic, TypeVar

from adversary.workers.pool import Pool
from adversary.workers.worker import KILL_GRACE, Failed, Job

ATTEMPTS = 3
Label = TypeVar("Label")


@dataclass(frozen=True)
class _Attempt(Generic[Label]):
    label: Label
    job: Job
    number: int
    started: float

    def has_overrun(self) -> bool:
        return bool(self.job.limit and monotonic() - self.started >= self.job.limit + KILL_GRACE)


class Jobs(Generic[Label]):
    """As a context, it ends whatever is still running on the way out."""

    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self._running: dict[Future[Any], _Attempt[Label]] = {}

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
        self._running[self.pool.submit(job)] = _Attempt(label=label, job=job, number=attempt, started=monotonic())

    def collect(self, seconds: float) -> list[tuple[Label, Any]]:
        """Wait up to this long for jobs to end. Each gives its value or a `Failed`."""
        ended: list[tuple[Label, Any]] = []
        for future in wait(self._running, seconds, FIRST_COMPLETED).done:
            attempt = self._running.pop(future)
            if (death := future.exception()) is None:
                ended.append((attempt.label, future.result()))
            elif attempt.has_overrun():
                cause = f"it was ended at its time limit of {attempt.job.limit:g} s"
                ended.append((attempt.label, Failed(cause, timed_out=True)))
            elif attempt.number < ATTEMPTS:
                self.start(attempt.label, attempt.job, attempt.number + 1)
            else:
                cause = (str(death).strip().splitlines() or [type(death).__name__])[-1][:200]
                ended.append((attempt.label, Failed(f"its worker died {ATTEMPTS} times ({cause})")))
        return ended

"""Keep track of the jobs that are running, and retry those whose worker dies."""

from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass
from time import monotonic
from typing import Any, Generic, TypeVar

from adversary.workers.pool import Pool
from adversary.workers.worker import KILL_GRACE, Failed

ATTEMPTS = 3
Label = TypeVar("Label")


@dataclass(frozen=True)
class _Job(Generic[Label]):
    label: Label
    limit: float | None
    call: tuple[Any, ...]
    attempt: int
    started: float


class Jobs(Generic[Label]):
    """As a context, it ends whatever is still running on the way out."""

    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self._running: dict[Future[Any], _Job[Label]] = {}

    def __len__(self) -> int:
        return len(self._running)

    def __enter__(self) -> "Jobs[Label]":
        return self

    def __exit__(self, *_: object) -> None:
        for future in self._running:
            self.pool.cancel(future)

    def start(self, label: Label, limit: float | None, function: Callable[..., Any], *arguments: Any) -> None:
        self._submit(label, limit, (function, *arguments), 1)

    def _submit(self, label: Label, limit: float | None, call: tuple[Any, ...], attempt: int) -> None:
        self._running[self.pool.submit(limit, *call)] = _Job(label, limit, call, attempt, monotonic())

    def collect(self, seconds: float) -> list[tuple[Label, Any]]:
        """Wait up to this long for jobs to end. Each gives its value or a `Failed`."""
        ended: list[tuple[Label, Any]] = []
        for future in wait(self._running, seconds, FIRST_COMPLETED).done:
            job = self._running.pop(future)
            if (death := future.exception()) is None:
                ended.append((job.label, future.result()))
            elif job.limit and monotonic() - job.started >= job.limit + KILL_GRACE:
                ended.append((job.label, Failed(f"it was ended at its time limit of {job.limit:g} s", timed_out=True)))
            elif job.attempt < ATTEMPTS:
                self._submit(job.label, job.limit, job.call, job.attempt + 1)
            else:
                cause = (str(death).strip().splitlines() or [type(death).__name__])[-1][:200]
                ended.append((job.label, Failed(f"its worker died {ATTEMPTS} times ({cause})")))
        return ended

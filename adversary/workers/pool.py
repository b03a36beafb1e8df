"""What every pool of workers offers."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from adversary.common.process.host import FIXED_HASHES
from adversary.common.process.last_play import UnfinishedPlay
from adversary.workers.worker import Job

#: Workers fill the cores themselves, so their libraries get one thread each.
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1")
#: In every worker, a set of strings has the same order.
WORKER_VARIABLES = ONE_THREAD | FIXED_HASHES


@dataclass(eq=False)
class Ticket:
    """One attempt at a job. It ends with the job's `answer`, or else with what is known of its worker's `death`."""

    job: Job
    host: str | None = None
    answer: Any = None
    death: str | None = None

    def unfinished_play(self) -> UnfinishedPlay | None:
        """Return the play of a user's algorithm in which the worker died or was stopped, if that is known."""
        return self.job.last_play.take() if self.job.last_play else None


class WorkerPool(ABC):
    """A pool of worker processes. A job is submitted only to an idle worker, so it begins at once."""

    #: How many workers there should be.
    size = 1

    @property
    def workers(self) -> int:
        """Return the number of workers that are running now."""
        return 1

    @property
    @abstractmethod
    def idle(self) -> int: ...

    @abstractmethod
    def submit(self, ticket: Ticket) -> None: ...

    @abstractmethod
    def collect(self, seconds: float) -> list[Ticket]:
        """Wait until a worker becomes idle or `seconds` have passed, and return the tickets of all jobs that ended."""

    @abstractmethod
    def cancel(self, ticket: Ticket) -> None:
        """End a job now, whatever it is doing. Nothing happens if the job is not running."""

    def on_each_host(self, check: Callable[[], object]) -> None:  # noqa: B027 - this machine has passed already
        """Make the call on every other machine that may get a job, and raise the first error."""

    def lost_hosts(self) -> set[str]:
        return set()

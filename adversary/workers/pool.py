"""What every pool offers."""

from abc import ABC, abstractmethod
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from time import monotonic
from typing import Any

from adversary.common.host import FIXED_HASHES
from adversary.workers.worker import Job

#: Workers fill the cores themselves, so their libraries get one thread each.
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1")
#: In every worker, a set of strings has the same order.
WORKER_VARIABLES = ONE_THREAD | FIXED_HASHES


class Submitted(Future[Any]):
    """Gives a job's value or a `Failed`, and raises if its worker died. On a busy cluster a job first has to wait."""

    is_placed = False
    host: str | None = None
    #: When its time limit began to count, on this machine's clock.
    started: float | None = None

    def fail(self, error: BaseException) -> None:
        with suppress(InvalidStateError):  # another thread has noticed first
            self.set_exception(error)

    def hear(self, message: Any) -> None:
        """Take the worker's next message: that it has the job, that the job's time begins, and then the result."""
        if not self.is_placed:
            self.is_placed, self.host = True, message
        elif self.started is None:
            self.started = monotonic()
        else:
            self.set_result(message)


class Pool(ABC):
    @property
    def cpus(self) -> int:
        """How many workers there are now."""
        return 1

    @property
    def size(self) -> int:
        """How many jobs to hand in at once."""
        return self.cpus

    def give_up_on_lost_hosts(self) -> None:  # noqa: B027 - one machine loses none
        """Fail the jobs of hosts that have gone."""

    @abstractmethod
    def submit(self, job: Job) -> Submitted: ...

    @abstractmethod
    def cancel(self, future: Submitted) -> None:
        """End a job now, whatever it is doing."""

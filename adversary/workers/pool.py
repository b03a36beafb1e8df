"""What every pool offers."""

from abc import ABC, abstractmethod
from concurrent.futures import Future
from typing import Any

from adversary.workers.worker import Job

#: Workers fill the cores themselves, so their libraries get one thread each.
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1")


class Pool(ABC):
    @property
    @abstractmethod
    def size(self) -> int:
        """How many jobs can run at once, now."""

    @abstractmethod
    def submit(self, job: Job) -> Future[Any]:
        """The future gives the job's value or a `Failed`. It raises if the worker died."""

    @abstractmethod
    def cancel(self, future: Future[Any]) -> None:
        """End a job now, whatever it is doing."""

"""What every pool offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

#: Workers fill the cores themselves, so their libraries get one thread each.
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1")


class Pool(ABC):
    @property
    @abstractmethod
    def size(self) -> int:
        """How many jobs can run at once, now."""

    @abstractmethod
    def submit(self, limit: float | None, function: Callable[..., Any], *arguments: Any) -> Future[Any]:
        """The future gives the job's value or a `Failed`. It raises if the worker died."""

    @abstractmethod
    def cancel(self, future: Future[Any]) -> None:
        """End a job now, whatever it is doing."""

"""Where jobs run: one child process, or Ray."""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any

from adversary.common.progress import Progress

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


class LocalPool(Pool):
    """One worker, in a process of its own so that it can die or be ended like one of Ray's."""

    size = 1

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1)
        self._process = self._start()

    @staticmethod
    def _start() -> subprocess.Popen[bytes]:
        # -P keeps a user's own algorithms.py from hiding the package. A new session keeps Ctrl-C away.
        command = [sys.executable, "-P", "-c", "from adversary.workers.worker import serve; serve()"]
        pipe = subprocess.PIPE
        return subprocess.Popen(command, stdin=pipe, stdout=pipe, env=os.environ | ONE_THREAD, start_new_session=True)

    def submit(self, limit: float | None, function: Callable[..., Any], *arguments: Any) -> Future[Any]:
        if self._process.poll() is not None:
            self._end()
            self._process = self._start()
        return self._thread.submit(self._exchange, self._process, (limit, function, *arguments))

    @staticmethod
    def _exchange(process: subprocess.Popen[bytes], job: tuple[Any, ...]) -> Any:
        assert process.stdin and process.stdout
        try:
            pickle.dump(job, process.stdin)
            process.stdin.flush()
            return pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            process.kill()
            raise ChildProcessError(f"exit status {process.wait()}") from None

    def cancel(self, future: Future[Any]) -> None:
        self._process.kill()
        self._process.wait()

    def _end(self) -> None:
        with suppress(BrokenPipeError), self._process:
            self._process.kill()

    def close(self) -> None:
        self._process.kill()
        self._thread.shutdown()
        self._end()


def all_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def open_pool(workers: int | None, address: str | None, progress: Progress) -> Iterator[Pool]:
    """By default there is a worker for each core, or for each CPU of the cluster at `address`."""
    if address or (workers or all_cores()) > 1:
        from adversary.workers.ray_pool import ray_pool

        with ray_pool(workers if address else workers or all_cores(), address, progress) as shared:
            yield shared
        return
    pool = LocalPool()
    try:
        yield pool
    finally:
        pool.close()

"""A pool of one worker, which does not use Ray."""

import os
import pickle
import signal
import subprocess
import sys
import time
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress

from adversary.workers.pool import WORKER_VARIABLES, Ticket, WorkerPool
from adversary.workers.worker import JobPacker


def launch_worker() -> subprocess.Popen[bytes]:
    # -P keeps a user's own algorithms.py from hiding the package. A new session keeps Ctrl-C away.
    command = [sys.executable, "-P", "-c", "from adversary.workers.worker import serve; serve()"]
    pipe, variables = subprocess.PIPE, os.environ | WORKER_VARIABLES
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, env=variables, start_new_session=True)


class LocalPool(WorkerPool):
    """One worker, in a process of its own so that it can die or be ended like one of Ray's.

    Jobs that are handed in while it is busy wait their turn.
    """

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1)
        self._running: dict[Ticket, Future[None]] = {}
        self._start()

    def _start(self) -> None:
        self._process = launch_worker()
        self._packer = JobPacker()

    @property
    def idle(self) -> int:
        return int(not self._running)

    def submit(self, ticket: Ticket) -> None:
        if self._process.poll() is not None:
            self._end()
            self._start()
        message = self._packer.pack(ticket.job)
        self._running[ticket] = Future()  # so that it can be cancelled even if we are interrupted in the next line
        self._running[ticket] = self._thread.submit(self._exchange, self._process, message, ticket)

    @staticmethod
    def _exchange(process: subprocess.Popen[bytes], message: bytes, ticket: Ticket) -> None:
        assert process.stdin and process.stdout
        try:
            pickle.dump(message, process.stdin)
            process.stdin.flush()
            ticket.answer = pickle.loads(pickle.load(process.stdout))
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            _kill(process)
            ticket.death = f"exit status {process.wait()}"

    def collect(self, seconds: float) -> list[Ticket]:
        if not self._running:
            time.sleep(seconds)
        wait(self._running.values(), seconds)
        ended = [ticket for ticket, exchange in self._running.items() if exchange.done()]
        for ticket in ended:
            self._running.pop(ticket).result()
        return ended

    def cancel(self, ticket: Ticket) -> None:
        if self._running.pop(ticket, None):
            _kill(self._process)
            self._process.wait()

    def _end(self) -> None:
        with suppress(BrokenPipeError), self._process:
            _kill(self._process)

    def close(self) -> None:
        _kill(self._process)
        self._thread.shutdown()
        self._end()


def _kill(process: subprocess.Popen[bytes]) -> None:
    """Kill the worker together with its process group, which holds the processes that it has started."""
    if hasattr(os, "killpg") and process.returncode is None:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()

"""One worker, with no Ray."""

import os
import pickle
import subprocess
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from adversary.workers.pool import ONE_THREAD, Pool
from adversary.workers.worker import Job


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

    def submit(self, job: Job) -> Future[Any]:
        if self._process.poll() is not None:
            self._end()
            self._process = self._start()
        return self._thread.submit(self._exchange, self._process, job)

    @staticmethod
    def _exchange(process: subprocess.Popen[bytes], job: Job) -> Any:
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

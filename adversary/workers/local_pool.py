"""One worker, with no Ray."""

import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from adversary.workers.pool import WORKER_VARIABLES, Pool, Submitted
from adversary.workers.worker import Job


class LocalPool(Pool):
    """One worker, in a process of its own so that it can die or be ended like one of Ray's."""

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1)
        self._process = self._start()

    @staticmethod
    def _start() -> subprocess.Popen[bytes]:
        # -P keeps a user's own algorithms.py from hiding the package. A new session keeps Ctrl-C away.
        command = [sys.executable, "-P", "-c", "from adversary.workers.worker import serve; serve()"]
        pipe = subprocess.PIPE
        return subprocess.Popen(
            command, stdin=pipe, stdout=pipe, env=os.environ | WORKER_VARIABLES, start_new_session=True
        )

    def submit(self, job: Job) -> Submitted:
        if self._process.poll() is not None:
            self._end()
            self._process = self._start()
        future = Submitted()
        self._thread.submit(self._exchange, self._process, job, future)
        return future

    @staticmethod
    def _exchange(process: subprocess.Popen[bytes], job: Job, future: Submitted) -> None:
        assert process.stdin and process.stdout
        try:
            process.stdin.write(pickle.dumps(job))
            process.stdin.flush()
            while not future.done():
                future.hear(pickle.load(process.stdout))
        except (EOFError, OSError, pickle.UnpicklingError):
            process.kill()
            future.set_exception(ChildProcessError(f"exit status {process.wait()}"))
        except Exception as error:
            future.set_exception(error)

    def cancel(self, future: Submitted) -> None:
        self._process.kill()
        self._process.wait()

    def _end(self) -> None:
        with suppress(BrokenPipeError), self._process:
            self._process.kill()

    def close(self) -> None:
        self._process.kill()
        self._thread.shutdown()
        self._end()

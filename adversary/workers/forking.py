"""Run a job in a copy of this process, so that the process itself never meets a user's code."""

import os
import pickle
import sys
from typing import Any

from adversary.workers.worker import Failed, Worker

CAN_FORK = hasattr(os, "fork")


def run_in_a_copy(message: bytes) -> Any:
    """Run the packed job in a fork, and return its value or a `Failed`. Without fork, it runs in this process."""
    if not CAN_FORK:
        return pickle.loads(Worker().run(message))
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            with os.fdopen(writing, "wb") as pipe:
                pipe.write(Worker().run(message))
            sys.stdout.flush()
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        answers = [pickle.load(pipe)] if pipe.peek() else []
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return answers[0] if answers else Failed(f"exit status {status}")

"""The real local worker, kept from one search to the next as a campaign keeps it. A new one takes seconds to start."""

import os
import pickle
from functools import partial

from adversary.workers.local_pool import LocalPool
from adversary.workers.processes import process_tree
from adversary.workers.worker import Job, JobPacker, Worker


def run_in_a_fork(message):
    reading, writing = os.pipe()
    if not (child := os.fork()):
        with os.fdopen(writing, "wb") as pipe:
            pipe.write(Worker().run(message))
        os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        answer = pickle.load(pipe)
    os.waitpid(child, 0)
    return answer


class WarmWorker(LocalPool):
    def processes(self):
        return process_tree(self._process.pid)

    def close(self):
        """A search is over, but the worker stays."""

    def end(self):
        super().close()


class ForkingWorker(WarmWorker):
    """Runs each job in a new copy of a process that has loaded our code, but never a user's."""

    def submit(self, ticket):
        if ticket.job.call is not int:  # which only loads our kernels
            ticket.job = Job(prepare=int, call=partial(run_in_a_fork, JobPacker().pack(ticket.job)), limit=None)
        super().submit(ticket)

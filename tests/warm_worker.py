"""The real local worker, kept from one search to the next as a campaign keeps it. A new one takes seconds to start."""

import os
import pickle
from dataclasses import replace
from functools import partial

from adversary.workers.local_pool import LocalPool
from adversary.workers.processes import process_tree
from adversary.workers.worker import Job, run_job


def prepare_in(folder, prepare):
    os.chdir(folder)
    prepare()


def run_in_a_fork(folder, packed_job):
    reading, writing = os.pipe()
    if not (child := os.fork()):
        os.chdir(folder)
        *_, answer = run_job(pickle.loads(packed_job))
        with os.fdopen(writing, "wb") as pipe:
            pickle.dump(answer, pipe)
        os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        answer = pickle.load(pipe)
    os.waitpid(child, 0)
    return answer


class WarmWorker(LocalPool):
    def submit(self, job):
        return super().submit(replace(job, prepare=partial(prepare_in, os.getcwd(), job.prepare)))

    def processes(self):
        return process_tree(self._process.pid)

    def close(self):
        """A search is over, but the worker stays."""

    def end(self):
        super().close()


class ForkingWorker(WarmWorker):
    """Runs each job in a new copy of a process that has loaded our code, but never a user's."""

    def submit(self, job):
        if job.call is not int:  # which only loads our kernels
            job = Job(prepare=int, call=partial(run_in_a_fork, os.getcwd(), pickle.dumps(job)), limit=None)
        return super().submit(job)

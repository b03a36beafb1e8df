"""The real local worker, kept from one search to the next as a campaign keeps it. A new one takes seconds to start."""

import os
from dataclasses import replace
from functools import partial

from adversary.workers.local_pool import LocalPool
from adversary.workers.processes import process_tree


def prepare_in(folder, prepare):
    os.chdir(folder)
    prepare()


class WarmWorker(LocalPool):
    def submit(self, job):
        return super().submit(replace(job, prepare=partial(prepare_in, os.getcwd(), job.prepare)))

    def processes(self):
        return process_tree(self._process.pid)

    def close(self):
        """A search is over, but the worker stays."""

    def end(self):
        super().close()

"""The real local worker, kept from one search to the next as a campaign keeps it. A new one takes seconds to start."""

from adversary.workers.local_pool import LocalPool
from adversary.workers.processes import process_tree


class WarmWorker(LocalPool):
    def processes(self):
        return process_tree(self._process.pid)

    def close(self):
        """A search is over, but the worker stays."""

    def end(self):
        super().close()

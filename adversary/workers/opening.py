"""Choose a pool, and start it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from adversary.common.progress import Progress
from adversary.workers.local_pool import LocalPool
from adversary.workers.pool import Pool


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

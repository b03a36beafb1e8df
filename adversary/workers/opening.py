"""Choose a pool, and start it."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager

from adversary.common.progress import Progress
from adversary.workers.cores import all_cores
from adversary.workers.local_pool import LocalPool
from adversary.workers.pool import WorkerPool
from algorithms.basics.errors import InputError
from algorithms.basics.options import option


def cluster_address(address: str | None, workers: int | None) -> str | None:
    """Return the address of the cluster to join, or None to run locally.

    It is the given address, or else RAY_ADDRESS. RAY_ADDRESS is ignored if exactly one worker is requested.
    """
    inherited = os.environ.get("RAY_ADDRESS", "").strip() if workers != 1 else ""
    chosen = address or inherited
    if "://" in chosen:
        source = option("address") if address else "RAY_ADDRESS"
        raise InputError(
            f'{source} "{chosen}": Ray Client is not supported. Run on a node, and give the head\'s HOST:PORT.'
        )
    return None if chosen in ("", "local") else chosen


@contextmanager
def open_pool(workers: int | None, address: str | None, progress: Progress) -> Iterator[WorkerPool]:
    """Yield a pool of workers. By default it has one for each core, or for each CPU of the cluster at `address`."""
    if os.environ.get("RAY_ADDRESS") and workers == 1 and not address:
        progress.note("One worker runs on this machine, so RAY_ADDRESS is not used.")
    address = cluster_address(address, workers)
    if address or (workers or all_cores()) > 1:
        from adversary.workers.ray_start import open_ray_pool

        with open_ray_pool(workers if address else workers or all_cores(), address, progress) as shared:
            yield shared
    else:
        with closing(LocalPool()) as local:
            yield local

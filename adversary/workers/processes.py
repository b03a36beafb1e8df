"""End processes that this one started, so that none is left behind."""

from collections.abc import Collection
from contextlib import suppress

import psutil

GRACE_SECONDS = 3


def process_tree(pid: int | None = None) -> set[psutil.Process]:
    """A process, by default this one, and all its descendants."""
    try:
        root = psutil.Process(pid)
        return {root, *root.children(recursive=True)}
    except psutil.NoSuchProcess:
        return set()


def end_processes(processes: Collection[psutil.Process]) -> None:
    for end in (psutil.Process.terminate, psutil.Process.kill):
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                end(process)
        _, processes = psutil.wait_procs(processes, timeout=GRACE_SECONDS)

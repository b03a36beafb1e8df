"""End processes that this one started, so that none is left behind."""

import os
from collections.abc import Collection
from contextlib import suppress
from time import monotonic

import psutil

GRACE_SECONDS = 3  # the time that a process gets to end by itself before it is killed
LOOK_SECONDS = 0.02


def process_tree(pid: int | None = None) -> set[psutil.Process]:
    """Return a process, by default this one, and all its descendants."""
    try:
        root = psutil.Process(pid)
        return {root, *root.children(recursive=True)}
    except psutil.NoSuchProcess:
        return set()


def end_processes(processes: Collection[psutil.Process], asks_first: bool = True) -> None:
    for end in (psutil.Process.terminate, psutil.Process.kill) if asks_first else (psutil.Process.kill,):
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                end(process)
        give_up = monotonic() + GRACE_SECONDS
        while processes and monotonic() < give_up:
            processes = list(filter(_is_alive, psutil.wait_procs(processes, timeout=LOOK_SECONDS)[1]))


def _is_alive(process: psutil.Process) -> bool:
    """Return whether the process is still worth waiting for.

    A zombie counts only if it is our own child, which we can reap. The system may take a second to reap an orphan.
    """
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE or process.ppid() == os.getpid()
    return False


def processes_naming(folder: str) -> set[psutil.Process]:
    """Return our child processes whose command line mentions this folder, and all their descendants.

    The test on the folder leaves out the children that the calling program started itself.
    """
    found: set[psutil.Process] = set()
    for child in psutil.Process().children():
        with suppress(psutil.Error):
            if any(folder in argument for argument in child.cmdline()):
                found |= process_tree(child.pid)
    return found

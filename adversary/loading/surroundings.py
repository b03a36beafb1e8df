"""What a user's file finds around it while it runs: its own folder, and a command line with none of our flags."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing import spawn
from pathlib import Path
from typing import NoReturn

from algorithms.basics.errors import CannotRun


@contextmanager
def own_surroundings(file: str, folder: str | None) -> Iterator[None]:
    """Run the block in `folder`, with `sys.argv` set to the user's file alone, and restore both afterwards."""

    def refuse(name: str) -> NoReturn:
        cause = 'a process that is started by "spawn" or "forkserver" cannot import your code'
        raise CannotRun(f'{Path(file).name}: {cause}. Use multiprocessing.get_context("fork").')

    ours = os.getcwd(), sys.argv, spawn.get_preparation_data
    sys.argv, spawn.get_preparation_data = [file], refuse  # both ways of starting a process ask for that data first
    try:
        if folder:
            os.chdir(folder)
        with exit_as_exception():
            yield
    finally:
        os.chdir(ours[0])
        _, sys.argv, spawn.get_preparation_data = ours


@contextmanager
def exit_as_exception() -> Iterator[None]:
    """Make `os._exit` raise, as `sys.exit` does. It would end the command silently, and perhaps with the status 0."""
    real_exit, our_process = os._exit, os.getpid()

    def raising_exit(status: int) -> NoReturn:
        if os.getpid() != our_process:  # a process that the user's code has forked ends in this way
            real_exit(status)
        raise SystemExit(f"os._exit({status})")

    os._exit = raising_exit
    try:
        yield
    finally:
        os._exit = real_exit

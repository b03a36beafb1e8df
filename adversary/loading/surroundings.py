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
    """Whatever the code does meanwhile, our own folder and flags are the same afterwards."""

    def refuse(name: str) -> NoReturn:
        cause = 'a process that is started by "spawn" or "forkserver" cannot import your code'
        raise CannotRun(f'{Path(file).name}: {cause}. Use multiprocessing.get_context("fork").')

    ours = os.getcwd(), sys.argv, spawn.get_preparation_data
    sys.argv, spawn.get_preparation_data = [file], refuse  # both ways of starting a process ask for that data first
    try:
        if folder:
            os.chdir(folder)
        yield
    finally:
        os.chdir(ours[0])
        _, sys.argv, spawn.get_preparation_data = ours

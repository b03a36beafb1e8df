"""Work that is stored under a name: one process at a time holds it, and a later one can resume it."""

import os
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock, Timeout

from adversary.common.code_names import EXEC
from adversary.common.process.host import interrupted_by_sigterm
from adversary.tracking.addresses import public_address
from adversary.tracking.context import Tracking
from adversary.trials.plan import Plan
from algorithms.basics.errors import InputError
from algorithms.basics.options import command_with, option


class NamedWork(NamedTuple):
    """A kind of such work: what it is called, the command that does it, and its file in the name's folder."""

    noun: str
    command: str
    file_name: str

    def is_new(self, name: str | None, resume: bool, can_begin: bool, tracking: Tracking) -> bool:
        """Return whether nothing is stored under the name.

        Resuming an unknown name is an error unless `can_begin` says that the settings are enough to start it.
        """
        if name is not None and not 0 < len(name.strip()) <= 200:
            raise InputError("a name has from 1 to 200 characters.")
        if resume and not name:
            raise InputError(f"{option('resume', True)} needs the {option('name')} of the {self.noun}.")
        store = tracking.location
        is_new = not (name and (store.study_folder(name) / self.file_name).exists())
        if is_new and resume and not can_begin:
            known = ", ".join(sorted(path.parent.name for path in store.folder.glob(f"studies/*/{self.file_name}")))
            raise InputError(f'{store.folder} has no {self.noun} named "{name}". It has: {known or "none"}.')
        return is_new

    @contextmanager
    def held(self, name: str, resume: bool, tracking: Tracking) -> Iterator[Path]:
        """Lock the work against other processes, and yield its file. The system frees the lock if its holder dies."""
        (folder := tracking.location.study_folder(name)).mkdir(parents=True, exist_ok=True)
        try:
            lock = FileLock(folder / "lock").acquire(timeout=2)
        except Timeout:
            raise InputError(f'the {self.noun} "{name}" is running in another process.') from None
        with lock, interrupted_by_sigterm():
            if (folder / self.file_name).exists() and not resume:
                advice = f"Continue it with {option('resume', True)}, or choose another name."
                raise InputError(f'a {self.noun} named "{name}" exists. {advice}')
            yield folder / self.file_name

    def interrupted(self, name: str, saved: str, tracking: Tracking) -> KeyboardInterrupt:
        """Return the KeyboardInterrupt to raise after Ctrl-C. Its message says what was `saved`, and how to resume."""
        options = [option("name", name), option("resume", True)]
        options += [option("store", public_address(str(tracking.store)))] if tracking.store else []
        options += [] if tracking.track else [option("track", False)]
        return KeyboardInterrupt(f"Interrupted. Saved {saved}\nResume with: {command_with(self.command, *options)}")


SEARCH = NamedWork("search", "search", "study.db")
TUNING = NamedWork("tuning", "tune", "tuning.json")


def new_name(plan: Plan, what: str = "") -> str:
    """Return a new name such as eager-linear-on-ladder-dec24-c9a0. `what`, if given, replaces the family's part."""
    family, algorithm = (
        name.partition("(")[0].rpartition(":")[2].strip("<>") for name in (plan.family, plan.algorithm)
    )
    if plan.algorithm.startswith(EXEC):
        algorithm = "-".join(re.findall(r"\w+", plan.algorithm)[1:])[-40:].lstrip("-")
    if plan.pricing and plan.pricing.kind.steers_play:
        algorithm += "-" + re.sub(r"[^\w.]+", "-", plan.pricing.name.removesuffix(".json"))[:60]
    return f"{algorithm}-{what or f'on-{Path(family).stem}'}-{time.strftime('%b%d').lower()}-{os.urandom(2).hex()}"

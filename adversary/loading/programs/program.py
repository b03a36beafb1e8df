"""A command as a user's code: what identifies it, and the processes that serve its plays."""

import hashlib
import os
import re
import shlex
import shutil
import socket
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from adversary.common.code_names import EXEC
from adversary.common.outputs import note_reading
from adversary.loading.programs.process import Process, ProtocolError
from adversary.loading.programs.protocol import Declared, Event, Relay, start_event
from adversary.loading.project import short_digest
from adversary.loading.user_code import UserCode
from algorithms.basics.errors import CannotRun, CheckFailed, InputError
from algorithms.user.snapshot import Snapshot

STARTING_SECONDS = 10  # the time limit for the first answer of a new process
MOST_RUNNING = 2  # the most programs that one of our processes keeps running: a matcher and its rival
LONGEST_SOURCE = 2**20  # bytes of a named file that is searched for numbers and for the names of columns
TRIP_ATTRIBUTES = "request", "lat", "lon", "dropoff_lat", "dropoff_lon", "zone", "dropoff_zone", "side"
_running: dict["Program", Process] = {}


@dataclass(frozen=True)
class Program(UserCode):
    """The `command` is run in `folder`, without a shell. `files` has the path and digest of each file that it names."""

    command: tuple[str, ...]
    folder: str
    files: tuple[tuple[str, str], ...]

    @classmethod
    def read(cls, name: str) -> "Program":
        try:
            command = tuple(shlex.split(name.removeprefix(EXEC)))
        except ValueError as error:
            raise InputError(f'"{name}" cannot be split into words: {str(error).lower()}.') from None
        if not (command and (executable := shutil.which(command[0]))):
            raise InputError(f'the command "{"".join(command[:1])}" of "{name}" was not found, or is not executable.')
        named = [executable, *(part for word in command[1:] for part in (word, word.partition("=")[2]))]
        paths = dict.fromkeys(os.path.abspath(path) for path in named if os.path.isfile(path))
        return cls(command, os.getcwd(), tuple((path, _digest(Path(path))) for path in paths))

    @property
    def name(self) -> str:  # type: ignore[override]
        return EXEC + shlex.join(self.command)

    spelled = name

    @property
    def digest(self) -> str:  # type: ignore[override]
        return short_digest(" ".join(digest for _, digest in self.files))

    def file_digests(self) -> dict[str, str]:
        return {self.name: "", **dict(self.files)}

    def load(self) -> Any:
        return lambda **arguments: None  # all that is known of its arguments is that it may take any

    def snapshot(self) -> Snapshot:
        return Snapshot()

    def with_arguments(self, arguments: dict[str, Any]) -> "Program":
        """Return the program with `--name=value` added to its command for each argument, replacing earlier values."""
        flags = {f"--{name}": value for name, value in arguments.items()}
        kept = (word for word in self.command if word.partition("=")[0] not in flags)
        return Program((*kept, *(f"{flag}={value}" for flag, value in flags.items())), self.folder, self.files)

    @cached_property
    def source(self) -> str:
        """Return the text of the small files that the command names, such as a script."""
        paths = (Path(path) for path, _ in self.files)
        contents = (path.read_bytes() for path in paths if path.is_file() and path.stat().st_size < LONGEST_SOURCE)
        return " ".join([*self.command[1:], *(each.decode(errors="replace") for each in contents if b"\0" not in each)])

    def words(self) -> set[str]:
        return {*re.findall(r"\w+", self.source), *TRIP_ATTRIBUTES}

    def require_here(self) -> None:
        """Raise CannotRun if this machine lacks the program or one of its files.

        A command found on the PATH, such as an interpreter, may be a different build. All other files must be
        identical.
        """
        is_on_the_path = os.sep not in self.command[0]
        for path, digest in self.files[is_on_the_path:]:
            if not (os.path.isfile(path) and _digest(Path(path)) == digest):
                raise CannotRun(
                    f"on the node {socket.gethostname()}, {path} is missing or differs. {self.name} needs it."
                )
        if is_on_the_path and not shutil.which(self.command[0]):
            raise CannotRun(
                f'the node {socket.gethostname()} has no command "{self.command[0]}", which {self.name} needs.'
            )

    @cache  # noqa: B019 - equal programs answer alike, and a process meets few of them
    def declared(self) -> Declared:
        """Start the program once to learn what it declares."""
        try:
            return Declared.of(self.ask(start_event(0)))
        except ProtocolError as error:
            raise CheckFailed(f"{self.name}, at its start, {error}{self.stop()}.") from None

    def __call__(self) -> Relay:
        return Relay(self.ask, self.declared())

    def ask(self, event: Event) -> Any:
        if (process := _running.get(self)) and not process.owes_an_answer:
            return process.ask(event)
        for program in [self, *list(_running)[: 1 - MOST_RUNNING]]:
            program.stop()
        try:
            _running[self] = Process(self.command, self.folder if os.path.isdir(self.folder) else None)
        except OSError as error:
            raise CannotRun(f"{self.name} cannot be started on {socket.gethostname()}: {error.strerror}.") from None
        return _running[self].ask(event, STARTING_SECONDS)

    def stop(self) -> str:
        """End the program's process, if it has one. Return text on its standard error and last event, for a report."""
        if not (process := _running.pop(self, None)):
            return ""
        errors = process.close()
        ending = (
            f"Its standard error ends with:\n{errors}\nThe" if errors else "It wrote nothing to standard error. The"
        )
        return f".\n{ending} last event that it was sent is {process.asked[:300]}"


def _digest(path: Path) -> str:
    note_reading(path)
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:12]

"""The files that a command is asked to write: none may replace a file that the same command reads."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache, wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from algorithms.basics.errors import CannotRun, InputError, unknown_name
from algorithms.basics.options import option

PICTURE_SUFFIXES = ".png", ".svg", ".pdf"
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


@dataclass
class Files:
    """What one command has read so far, and the outputs that it has not yet written."""

    read: set[Path] = field(default_factory=set)
    outputs: set[Path] = field(default_factory=set)

    def require_unread(self, output: Path) -> None:
        for path in self.read:
            if _is_same(path, output):
                same = "" if path == output else f", which is the same file as {path}"
                raise CannotRun(f"this command reads {output}{same}, so it will not overwrite it. Choose another name.")


_command: ContextVar[Files | None] = ContextVar("files", default=None)


def files_so_far() -> Files:
    return _command.get() or Files()


@contextmanager
def watching(files: Files) -> Iterator[None]:
    """Record in `files` what the block reads. Another process of the same command can go on from `files_so_far`."""
    token = _command.set(files)
    if any(output.is_file() for output in files.outputs):
        _watch_what_is_opened()
    try:
        yield
    finally:
        _command.reset(token)


def protecting_inputs(command: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Decorate a command that writes files, so that `require_writable` can compare its outputs with its inputs."""

    @wraps(command)
    def protected(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        with watching(Files()):
            return command(*arguments, **named)

    return protected


def require_writable(out: str | Path | None = None, plot: str | Path | None = None) -> None:
    """Refuse a bad destination before the work. From now on the command is also refused if it reads one of these."""
    if plot and Path(plot).suffix.lower() not in PICTURE_SUFFIXES:
        raise unknown_name("picture format", Path(plot).suffix, PICTURE_SUFFIXES)
    if out and plot and (Path(out).resolve() == Path(plot).resolve() or _is_same(Path(out), Path(plot))):
        raise InputError(f"{option('out')} and {option('plot')} both name {out}.")
    files = files_so_far()
    for path in {Path(name).absolute() for name in (out, plot) if name is not None} - files.outputs:
        folder = next((parent for parent in path.parents if parent.exists()), path)
        if path.is_dir() or not folder.is_dir() or not os.access(folder, os.W_OK | os.X_OK):
            raise InputError(f"{path}: no file can be written there.")
        if path.is_file():
            files.require_unread(path)
            _require_no_code_or_database(path)
            _watch_what_is_opened()
        files.outputs.add(path)


def _require_no_code_or_database(path: Path) -> None:
    """Raise an InputError if the output path is a Python file or a SQLite database.

    Python's importer and SQLite read such files without our knowledge, and no command writes either kind as an output.
    """
    head = b""
    with suppress(OSError), path.open("rb") as file:
        head = file.read(16)
    if path.resolve().suffix == ".py" or head == b"SQLite format 3\0":
        kind = "Python source" if path.resolve().suffix == ".py" else "a database"
        raise InputError(f"{path} is {kind}, so this command will not overwrite it. Choose another name.")


def note_reading(path: Path) -> None:
    """Record that the command reads this file, and refuse the command if that is one of its outputs."""
    if files := _command.get():
        files.read.add(path.absolute())
        for output in files.outputs:
            if _is_same(path, output):
                files.require_unread(output)


def note_writing(path: Path) -> None:
    """Check again that an output has not been read, since a user's code may have caught the first error.

    After this call the command may read the file.
    """
    if (files := _command.get()) and path.absolute() in files.outputs:
        files.require_unread(path.absolute())
        files.outputs.remove(path.absolute())


@cache
def _watch_what_is_opened() -> None:
    """Notice the files that a user's code opens by itself, such as a model's weights.

    Python cannot remove such a hook, so it is added only once some output would replace an existing file.
    """

    def on_event(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open" and (files := _command.get()) and not isinstance(arguments[0], int):
            path = Path(os.fsdecode(arguments[0]))
            if not arguments[2] & os.O_WRONLY and any(_is_same(path, output) for output in files.outputs):
                note_reading(path)

    sys.addaudithook(on_event)


def _is_same(one: Path, other: Path) -> bool:
    """Return whether both paths lead to the same regular file, also through links. Devices never count."""
    with suppress(OSError, ValueError):
        return one.samefile(other) and one.is_file()
    return False


@contextmanager
def side_file(path: Path, notes: list[str]) -> Iterator[None]:
    """Write a file that accompanies a result. If that fails for any reason, add a note and keep the result."""
    try:
        yield
    except Exception as error:
        cause = getattr(error, "strerror", None) or str(error).partition("\n")[0] or type(error).__name__
        notes.append(f"{path} could not be written: {cause.rstrip('.')}.")

"""The two output streams. Progress goes to standard error, as a progress bar on a terminal and otherwise as lines."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from time import monotonic
from typing import Any, TextIO

from adversary.common.progress import Progress

SECONDS_BETWEEN_LINES = 5  # often enough to show progress in a log file, and seldom enough to keep it short


def printable(text: str) -> str:
    """Replace control characters, with which a name in a file could otherwise send commands to the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]", "?", text)


def say(text: str, stream: TextIO) -> None:
    """Print the text. If the reader has closed the pipe, as `| head` does, discard the output and continue."""
    try:
        print(printable(text), file=stream, flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextmanager
def standard_output_kept(for_good: bool) -> Iterator[TextIO]:
    """Yield the only stream that reaches standard output, and send all other output to standard error.

    That includes what a user's code, a library or native code prints. With `for_good`, the redirection outlasts the
    block, because some libraries print while the process exits.
    """
    output: TextIO = sys.stdout
    descriptor, is_native = os.dup(1), sys.stdout is sys.__stdout__
    if is_native:
        output.flush()
        output = os.fdopen(os.dup(1), "w", encoding=output.encoding, errors="backslashreplace")
    os.dup2(2, 1)
    try:
        with redirect_stdout(sys.stderr):
            yield output
    finally:
        if is_native:
            output.close()
        if not for_good:
            os.dup2(descriptor, 1)
        os.close(descriptor)


class _Lines(Progress):
    """Reports progress as occasional lines, and prints no progress for work that ends quickly."""

    def __init__(self) -> None:
        self._last, self._started = ("", -float("inf")), monotonic()

    def phase(self, text: str) -> None:
        if text != self._last[0] and (monotonic() > self._started + SECONDS_BETWEEN_LINES or " Ray " in text):
            self.note(f"{text} ...")
            self._last = text, self._last[1]

    def update(self, text: str, done: float | None = None) -> None:
        now = monotonic()
        line = f"{text} ({done:.0%})" if done and done >= 0.01 else text
        if line != self._last[0] and now > max(self._last[1] + SECONDS_BETWEEN_LINES, self._started + 1):
            self.note(line)
            self._last = line, now

    def note(self, text: str) -> None:
        say(text, sys.stderr)

    def warn(self, text: str) -> None:
        self.note(f"warning: {text}")


class _Bar(_Lines):
    def __init__(self, bar: Any) -> None:
        self._bar, self._task = bar, bar.add_task("", total=None)

    def phase(self, text: str) -> None:
        self.update(text)

    def update(self, text: str, done: float | None = None) -> None:
        self._bar.tasks[0].total = None if done is None else 1.000001  # a full progress bar stops its clock
        self._bar.update(self._task, description=printable(text), completed=done or 0)

    def note(self, text: str) -> None:
        self._bar.console.print(printable(text), markup=False, highlight=False, emoji=False, soft_wrap=True)


@contextmanager
def showing_progress() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield _Lines()
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.BarColumn(20),
        progress.TimeElapsedColumn(),
        progress.TextColumn("{task.description}", markup=False),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        yield _Bar(bar)

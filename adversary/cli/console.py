"""Progress on standard error: a bar on a terminal, and an occasional line anywhere else."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any

from adversary.common.progress import Progress

SECONDS_BETWEEN_LINES = 5  # so that a log file shows life, and stays short


def printable(text: str) -> str:
    """Without the control characters by which a name in a file could steer the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]", "?", text)


class _Lines(Progress):
    """Quick work stays silent."""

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
        print(printable(text), file=sys.stderr, flush=True)

    def warn(self, text: str) -> None:
        self.note(f"warning: {text}")


class _Bar(_Lines):
    def __init__(self, bar: Any) -> None:
        self._bar, self._task = bar, bar.add_task("", total=None)

    def phase(self, text: str) -> None:
        self.update(text)

    def update(self, text: str, done: float | None = None) -> None:
        self._bar.tasks[0].total = None if done is None else 1.000001  # a bar that is full stops its clock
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

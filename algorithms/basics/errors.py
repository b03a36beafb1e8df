"""The ways in which work stops: the input is bad, a check fails, or time is up."""

import traceback
from collections.abc import Iterable
from pathlib import Path

from algorithms.basics.installed import is_installed


class InputError(ValueError):
    """The input is at fault. The message names the place and the cause."""


class CannotRun(InputError):
    """A user's code does something that cannot work here. That is no fault of its play, so it ends the command."""


class CheckFailed(Exception):
    """The input is well formed, but what it claims or does is wrong."""


def unknown_name(kind: str, name: object, known: Iterable[str]) -> InputError:
    return InputError(f'unknown {kind} "{name}". Known: {", ".join(known) or "none"}.')


class OutOfTime(BaseException):
    """Raised into running code by a timer. It is no Exception, so `except Exception` lets it through."""


def describe_error(error: BaseException) -> str:
    """One line for an exception in a user's code, with the last line of the user's own that led to it."""
    frames = traceback.extract_tb(error.__traceback__)
    # A compiled library names the sources that it was built from, which are not on this machine.
    own = [each for each in frames if not is_installed(each.filename) and not each.filename.endswith(".pyx")]
    frame = (own or frames)[-1]
    return f"{type(error).__name__}: {error} ({Path(frame.filename).name}, line {frame.lineno})"

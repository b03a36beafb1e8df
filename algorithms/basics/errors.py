"""The exceptions that stop a command: the input is invalid, a check fails, or a time limit passes."""

import traceback
from collections.abc import Iterable
from pathlib import Path

from algorithms.basics.installed import is_installed


class InputError(ValueError):
    """An argument or a file is invalid. The message names the place and the cause.

    The command line exits with status 2 on this error.
    """


class CannotRun(InputError):
    """A user's code does something that this tool cannot support. It ends the command, and is not a failed play."""


class CheckFailed(Exception):
    """The input is well formed, but a claim in it is wrong, or an algorithm broke a rule, hung or crashed.

    The command line exits with status 1 on this error.
    """


def unknown_name(kind: str, name: object, known: Iterable[str]) -> InputError:
    return InputError(f'unknown {kind} "{name}". Known: {", ".join(known) or "none"}.')


class OutOfTime(BaseException):
    """A timer raises this in running code. It is not an `Exception`, so `except Exception` does not catch it."""


def describe_error(error: BaseException) -> str:
    """Describe an exception in one line, with the last line of the user's own code that led to it."""
    frames = traceback.extract_tb(error.__traceback__)
    # A compiled library names the sources that it was built from, which are not on this machine.
    own = [each for each in frames if not is_installed(each.filename) and not each.filename.endswith(".pyx")]
    frame = (own or frames)[-1]
    return f"{type(error).__name__}: {error} ({Path(frame.filename).name}, line {frame.lineno})"

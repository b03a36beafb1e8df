"""The ways in which work stops: the input is bad, a check fails, or time is up."""

import traceback
from collections.abc import Iterable
from pathlib import Path


class InputError(ValueError):
    """The input is at fault. The message names the place and the cause."""


class CheckFailed(Exception):
    """The input is well formed, but what it claims or does is wrong."""


def unknown_name(kind: str, name: object, known: Iterable[str]) -> InputError:
    return InputError(f'unknown {kind} "{name}". Known: {", ".join(known) or "none"}.')


class OutOfTime(BaseException):
    """Raised into running code by a timer. It is no Exception, so `except Exception` lets it through."""


def describe_error(error: BaseException) -> str:
    """One line for an exception in a user's code, with the place where it was raised."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return f"{type(error).__name__}: {error} ({Path(frame.filename).name}, line {frame.lineno})"

"""The two ways in which work stops: the input is bad, or a check fails."""

from collections.abc import Iterable


class InputError(ValueError):
    """The input is at fault. The message names the place and the cause."""


class CheckFailed(Exception):
    """The input is well formed, but what it claims or does is wrong."""


def unknown_name(kind: str, name: object, known: Iterable[str]) -> InputError:
    return InputError(f'unknown {kind} "{name}". Known: {", ".join(known) or "none"}.')

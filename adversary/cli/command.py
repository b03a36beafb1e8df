"""What the command line knows of a command."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from adversary.tracking.context import Tracking


@dataclass(frozen=True, kw_only=True)
class Command:
    """`call` gives the result that --json prints, and `summarise` says it in words."""

    help: str
    add_flags: Callable[[ArgumentParser], None] = lambda _: None
    call: Callable[[Namespace, Tracking], object]
    summarise: Callable[[Any], Iterable[str]] = lambda _: ()
    #: Whether what is finished outlives a failure.
    resumes: bool = False

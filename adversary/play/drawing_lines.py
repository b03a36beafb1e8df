"""Which lines of a user's code draw from a random number generator."""

import linecache
import random
import sys
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from types import FrameType
from typing import Any, NamedTuple

import numpy as np

from algorithms.basics.installed import is_installed
from algorithms.user.market import Market
from algorithms.user.randomness import entropy_source, state_of
from algorithms.user.referee import RuleBroken
from algorithms.user.snapshot import GENERATORS

MOST_LOOKS = 20  # the most checks of one line, since a check costs far more than running the line


class Line(NamedTuple):
    path: str
    number: int
    function: str = ""

    def __str__(self) -> str:
        within = f", in {self.function}" if self.function.isidentifier() else ""
        text = linecache.getline(self.path, self.number).strip()
        return f"{Path(self.path).name}, line {self.number}{within}: {text[:100]}"


def drawing_lines(action: Callable[[], object]) -> list[Line]:
    """Run the action under a tracer, and return the user's lines that changed the state of a random generator."""
    found: dict[tuple[str, int], Line] = {}
    looks = Counter[Line]()
    last: tuple[Line, list[tuple[Callable[[], object], object]]] | None = None

    def trace(frame: FrameType, event: str, _: Any) -> Any:
        nonlocal last
        if is_installed(frame.f_code.co_filename):
            return None
        if last and any(state() != before for state, before in last[1]):
            found.setdefault(last[0][:2], last[0])
        running, last = frame.f_back if event == "return" else frame, None
        if running and not is_installed(running.f_code.co_filename):
            looks[line := Line(running.f_code.co_filename, running.f_lineno, running.f_code.co_name)] += 1
            if looks[line] <= MOST_LOOKS:
                last = line, [(state, state()) for state in _states_within_reach(running)]
        return trace

    sys.settrace(trace)
    try:
        with suppress(RuleBroken):
            action()
    finally:
        sys.settrace(None)
    return list(found.values())


def _states_within_reach(frame: FrameType) -> list[Callable[[], object]]:
    own = getattr(frame.f_locals.get("self"), "__dict__", {})
    named = [*frame.f_globals.values(), *frame.f_locals.values(), *own.values()]
    generators = [each for each in named if isinstance(each, GENERATORS) and not isinstance(each, random.SystemRandom)]
    generators += [each.random for each in named if isinstance(each, Market)]
    return [partial(state_of, each) for each in (random, np.random, entropy_source(), *generators)]

"""Make a period smaller for as long as it keeps a property."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from search_spaces.patterns.pattern import Pattern
from search_spaces.patterns.repair import overlaps

GRIDS = 2, 4, 8, 16, 64, 256, 1024  # the grids to which times are rounded, as the number of points in a period


def reduced(pattern: Pattern, holds: Callable[[Pattern], bool]) -> Pattern:
    """Remove pairs and edges from the pattern while `holds` stays true, and then round its times if possible."""
    while True:
        before = pattern
        for pair in reversed(range(pattern.size // 2)):
            if pattern.size > 2 and holds(smaller := pattern.without_pair(pair)):
                pattern = smaller
        for edge in np.flatnonzero(~pattern.is_pair)[::-1]:
            if holds(smaller := pattern.with_edges(np.arange(len(pattern.edges)) != edge)):
                pattern = smaller
        if pattern is before:
            return next(filter(holds, _with_round_times(pattern)), pattern)


def _with_round_times(pattern: Pattern) -> Iterator[Pattern]:
    for grid in GRIDS:
        rounded = replace(
            pattern, arrival=(pattern.arrival * grid).round() / grid, wait=(pattern.wait * grid).round() / grid
        )
        if (overlaps(rounded) >= 0).all():
            yield rounded

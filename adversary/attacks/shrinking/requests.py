"""Make the requests of an attack as ordinary as possible, so that what stays unusual is the cause."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from algorithms.model.instance import Instance
from algorithms.model.requests import Row
from search_spaces.parameters import Choice
from search_spaces.scenario import ARRIVAL, WAIT, LoadedScenario

#: The steps in which a time is round, from a hundred days down to a millionth of a second.
TIME_STEPS = (8_640_000, 864_000, 86_400, 3600, 600, 60, *(10.0**power for power in range(1, -7, -1)))


def with_simple_requests(
    instance: Instance, scenario: LoadedScenario, tick: float | None, holds: Callable[[Instance], bool]
) -> Instance:
    """Move the requests' values to their defaults, or round them, for as long as `holds` stays true."""
    rows, tried = scenario.rows(instance), set[tuple[Row, ...]]()
    for place in (*range(WAIT + 1, len(scenario.columns)), ARRIVAL, WAIT):
        column = _Column(scenario, place, tick)
        while True:
            for values in column.simpler([row[place] for row in rows]):
                changed = [(*row[:place], value, *row[place + 1 :]) for row, value in zip(rows, values, strict=True)]
                if (key := tuple(changed)) not in tried:
                    tried.add(key)
                    changed.sort(key=lambda row: row[ARRIVAL])
                    if holds(simple := scenario.instance(changed)):
                        instance, rows = simple, changed
                        break
            else:
                break
    return instance


class _Column:
    """Proposes simpler values for one column of the table of requests.

    A value counts as more unusual the more digits it has, and the farther it is from the default.
    """

    def __init__(self, scenario: LoadedScenario, place: int, tick: float | None) -> None:
        self.scenario, self.place, self.kind = scenario, place, scenario.columns[place]
        self.tick = tick if place == ARRIVAL else None
        finest = -scenario.decimals[place]
        self.steps = TIME_STEPS if place <= WAIT else [10.0**power for power in range(finest + 6, finest - 1, -1)]
        self.oddness = cache(self._oddness)

    def _oddness(self, value: float) -> tuple[int, float]:
        if isinstance(self.kind, Choice):
            return int(value != self.kind.default), self.kind.options.index(value)
        if value == self.kind.default:
            return 0, 0.0
        is_an_end = value in (self.kind.low, self.kind.high)
        levels = (level for level, step in enumerate(self.steps, 1) if abs(math.remainder(value, step)) < 1e-7 * step)
        return 1 if is_an_end else next(levels, len(self.steps) + 1), abs(value - self.kind.default)

    def _total(self, values: list[float]) -> tuple[float, ...]:
        levels, distances = zip(*map(self.oddness, values), strict=True)
        return sum(map(bool, levels)), sum(levels), round(sum(distances), 9)

    def simpler(self, values: list[float]) -> Iterator[list[float]]:
        """Yield simpler values for the whole column. Moving several together keeps their differences, and so edges."""
        now = self._total(values)
        return (each for each in self._changed(values) if self._total(each) < now)

    def _changed(self, values: list[float]) -> Iterator[list[float]]:
        yield [self.kind.default] * len(values)
        for value in sorted(set(values), key=self.oddness, reverse=True):
            equal = [row for row, own in enumerate(values) if own == value]
            for target in self._targets(value):
                if isinstance(self.kind, Choice):
                    yield [{value: target, target: value}.get(own, own) for own in values]
                else:
                    yield (moved := [self.scenario.clipped(self.place, own + target - value) for own in values])
                    yield [new if own >= value else own for own, new in zip(values, moved, strict=True)]
                for chosen in (equal, *([row] for row in equal)):
                    yield [target if row in chosen else own for row, own in enumerate(values)]

    def _targets(self, value: float) -> list[float]:
        """Return values that are simpler than this one, the simplest first."""
        if isinstance(self.kind, Choice):
            near = set[Any](self.kind.options)
        else:
            numbers = [step * (value // step + count) for step in self.steps for count in (-1, 0, 1)]
            numbers += [value % self.tick] if self.tick else []
            near = {self.scenario.clipped(self.place, number) for number in numbers} | {self.kind.default}
        return sorted((each for each in near if self.oddness(each) < self.oddness(value)), key=self.oddness)

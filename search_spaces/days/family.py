"""The days near a real one, as a family."""

from functools import cached_property
from typing import Any

import numpy as np

from algorithms.basics.arrays import Bools, Ints
from algorithms.model.components import component_labels
from algorithms.model.instance import Instance
from search_spaces.days.day import Day
from search_spaces.family import Family
from search_spaces.parameters import Given, Scale, Values
from search_spaces.rules.rules import Rules

CHANGES = "changes"
RINGS = 2  # of neighbours around a window, which are played with it


class _Packed(Given):
    def parse(self, value: Any) -> Any:
        return str(value)


class NearbyDays(Family):
    """A member is the day with some `changes`. It is searched in so many `windows`, which are changed apart."""

    scale = (Scale("windows", 1),)
    parameters = (_Packed(CHANGES, ""),)
    evaluations = 3000

    def __init__(self, name: str, day: Day) -> None:
        self.name, self.day = name, day

    def _under(self, rules: Rules) -> Family:
        return self  # its times are real ones, so they are never stretched

    def build(self, values: Values) -> Instance:
        return self.day.instance(self.day.unpacked(values[CHANGES]))

    def window(self, number: int, count: int) -> Bools:
        """One of so many spans of time with equally many requests. A small component is never cut."""
        return self._place_in_time * count // self.day.size == number

    @cached_property
    def _place_in_time(self) -> Ints:
        labels = component_labels(self.day.possible)
        sizes = np.bincount(labels)
        middle = (np.bincount(labels, self.day.arrival) / sizes)[labels]
        time = np.where(sizes[labels] * 20 > self.day.size, self.day.arrival, middle)
        return np.sort(time).searchsorted(time)

    def surroundings(self, window: Bools) -> Ints:
        """The window's requests, and those near enough to them to matter."""
        near, edges = window.copy(), self.day.possible.edges()
        for _ in range(RINGS):
            near[edges[near[edges].any(axis=1)]] = True
        return np.flatnonzero(near)

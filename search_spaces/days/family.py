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
RINGS = 2  # how many steps of neighbours around a window are played along with it


class _Packed(Given):
    def parse(self, value: Any) -> Any:
        return str(value)


class NearbyDays(Family):
    """The days that differ from a real day by some `changes`.

    A search cuts the day into a number of `windows` of time, and changes each window separately.
    """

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
        """Return which requests lie in the window `number`, out of `count` windows of time with equally many requests.

        A small connected component is never divided between windows.
        """
        return self._place_in_time * count // self.day.size == number

    @cached_property
    def _place_in_time(self) -> Ints:
        labels = component_labels(self.day.possible)
        sizes = np.bincount(labels)
        middle = (np.bincount(labels, self.day.arrival) / sizes)[labels]
        time = np.where(sizes[labels] * 20 > self.day.size, self.day.arrival, middle)
        return np.sort(time).searchsorted(time)

    def surroundings(self, window: Bools) -> Ints:
        """Return the window's requests, together with the requests that are at most RINGS edges away from them."""
        near, edges = window.copy(), self.day.possible.edges()
        for _ in range(RINGS):
            near[edges[near[edges].any(axis=1)]] = True
        return np.flatnonzero(near)

"""The costs of a play for its requests. A vertex is *waiting* from its arrival until it is fully matched or leaves."""

import math
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.model.algorithm import Cost
from algorithms.model.instance import Instance
from algorithms.model.ticks import Schedule, schedule_of

MEANINGS = {
    "wait": "the mean time for which a request waits",
    "idle": "the longest time for which two neighbours were both waiting",
    "overtaken": "the most times that one waiting request saw a neighbour matched to someone who came after it",
}


@dataclass(frozen=True, eq=False)
class Burdens:
    """The value of each cost for each vertex in one play.

    `matches` holds the play's matches as rows (u, v, amount, event), in the order in which they were made.
    """

    instance: Instance
    matches: Floats
    tick: float | None

    @cached_property
    def _schedule(self) -> Schedule:
        return schedule_of(self.instance, self.tick)

    @cached_property
    def _filled(self) -> tuple[Floats, Floats]:
        from algorithms.model.cost_kernels import filling

        return filling(np.ascontiguousarray(self.matches), self._schedule.times, self.instance.deadline)

    @property
    def levels(self) -> Floats:
        return self._filled[0]

    @cached_property
    def wait(self) -> Floats:
        return self._rounded(self._filled[1] - self.instance.arrival)

    @cached_property
    def idle(self) -> Floats:
        from algorithms.model.cost_kernels import idle_times

        return self._rounded(idle_times(self.instance.neighbourhoods, self.instance.arrival, self._filled[1]))

    @cached_property
    def overtaken(self) -> Floats:
        from algorithms.model.cost_kernels import overtakings

        turns = np.empty(len(self._schedule.times), np.int64)
        turns[self._schedule.events] = np.arange(len(turns))
        return overtakings(self.instance.neighbourhoods, turns, np.ascontiguousarray(self.matches))

    def _rounded(self, durations: Floats) -> Floats:
        """Round durations to the precision that the play's times have.

        The difference of two epoch times has noise in its seventh decimal, which must not count as a longer wait.
        """
        latest = float(np.abs(self._schedule.times).max(initial=0)) or 1
        return durations.round(14 - math.ceil(math.log10(latest)))


def total(name: str, burdens: Floats) -> float:
    """Combine the vertices' values of the named cost into one number: the mean for "wait", and else the maximum."""
    return float(burdens.mean() if name == "wait" else burdens.max()) if len(burdens) else 0.0


def _cost(name: str, instance: Instance, matches: Floats, tick: float | None) -> tuple[float, Floats]:
    burdens = getattr(Burdens(instance, matches, tick), name)
    return total(name, burdens), burdens


COSTS = {name: Cost(name, partial(_cost, name)) for name in MEANINGS}

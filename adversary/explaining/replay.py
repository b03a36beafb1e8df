"""A traced play, from which all parts of an explanation are computed."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.model.algorithm import Algorithm, Trace
from algorithms.model.instance import Instance
from algorithms.model.ticks import Schedule, schedule_of
from algorithms.optimal.witness import Optimum

MOST_MATCHES = 200_000  # the most matches that a trace lists; a small instance has fewer
NOISE = 1e-9
ROUNDING = 1e-13  # relative to the heaviest weight; a smaller loss counts as 0

Name = str | int


def mean_trace(algorithm: Algorithm, instance: Instance, seed: int, draws: int) -> Trace:
    """Return the mean trace over the same draws that `score` plays.

    The matches of one event are summed by edge, and are listed in the order of play.
    """
    turn = _turns(schedule := schedule_of(instance, algorithm.tick))
    (levels, worth), (amounts, own_amounts) = np.zeros((2, instance.vertex_count)), np.zeros((2, len(turn)))
    matches, pending, whole_until = np.empty((0, 4)), [], len(turn)
    for draw in range(draws):
        trace = algorithm.trace(instance, (seed, draw), MOST_MATCHES)
        levels += trace.levels / draws
        worth += trace.worth / draws
        amounts += trace.amounts / draws
        own_amounts += trace.own_amounts / draws
        if len(trace.matches) == MOST_MATCHES:  # the list may end in the middle of an event
            whole_until = min(whole_until, turn[int(trace.matches[-1, 3])])
        pending.append(trace.matches * (1, 1, 1 / draws, 1))
        if draw == draws - 1 or sum(map(len, pending)) > MOST_MATCHES:
            matches, pending = _summed(np.vstack([matches, *pending]), schedule.events, turn), []
    return Trace(levels, worth, amounts, own_amounts, matches[turn[matches[:, 3].astype(np.int64)] < whole_until])


def _turns(schedule: Schedule) -> Ints:
    """Return the position of each event in the order of play, counted from 0."""
    turns = np.zeros(len(schedule.times), np.int64)
    turns[schedule.events] = np.arange(len(schedule.events))
    return turns


def _summed(matches: Floats, events: Ints, turn: Ints) -> Floats:
    keys = np.column_stack([turn[matches[:, 3].astype(np.int64)], np.sort(matches[:, :2]).astype(np.int64)])
    distinct, firsts, which = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    amounts = np.bincount(which.ravel(), matches[:, 2], len(distinct))
    return np.column_stack([matches[firsts, :2], amounts, events[distinct[:, 0]]])


@dataclass(frozen=True, eq=False)
class Replay:
    """A traced play beside the optimum. Its `schedule` has only those ticks at which something was matched."""

    instance: Instance
    optimum: Optimum
    trace: Trace
    schedule: Schedule

    @classmethod
    def of(cls, instance: Instance, optimum: Optimum, trace: Trace, tick: float | None) -> Self:
        events, times = schedule_of(instance, tick)
        is_shown = (events < 2 * instance.vertex_count) | (trace.amounts[events] > 0)
        return cls(instance, optimum, trace, Schedule(events[is_shown], times))

    def with_trace(self, trace: Trace) -> Self:
        """Return a copy with the trace of another algorithm, which has no ticks, padded to fit this schedule."""
        ticks = len(self.schedule.times) - len(trace.amounts)
        return replace(self, trace=replace(trace, amounts=np.pad(trace.amounts, (0, ticks))))

    @cached_property
    def turns(self) -> Ints:
        """Return two rows: the positions in the schedule of each vertex's arrival, and of its deadline."""
        return _turns(self.schedule)[: 2 * self.instance.vertex_count].reshape(2, -1)

    @cached_property
    def pair_turns(self) -> Ints:
        """Return, for each edge of the optimum, the position in the schedule at which its first end leaves."""
        return self.turns[1][self.optimum.pairs].min(axis=1)

    @cached_property
    def match_turns(self) -> Ints:
        return _turns(self.schedule)[self.trace.matches[:, 3].astype(np.int64)]

    @cached_property
    def losses(self) -> Floats:
        """Return half of each vertex's shortfall against the optimum. These values add up to the play's total loss."""
        load = np.bincount(self.optimum.pairs.ravel(), self.optimum.worth.repeat(2), self.instance.vertex_count)
        losses = (load - self.trace.worth) / 2
        return np.where(np.abs(losses) <= ROUNDING * self.instance.heaviest, 0, losses)

    def matches_at(self, turn: int) -> list[tuple[int, int, float]]:
        first, stop = self.match_turns.searchsorted([turn, turn + 1])
        return [(int(u), int(v), amount) for u, v, amount, _ in self.trace.matches[first:stop].tolist()]

    def weight(self, u: int, v: int) -> float | None:
        """Return the weight of the edge from u to v, or None if the instance has no weights."""
        return None if self.instance.weights is None else float(self.instance.weights_of(u, v))

    def name(self, u: int) -> Name:
        name = self.instance.name(u)
        return name if type(name) is int else str(name)

    def event(self, turn: int) -> tuple[str, int | None]:
        """Return the kind of the event at this position in the schedule, and its vertex, which is None for a tick."""
        place, u = divmod(int(self.schedule.events[turn]), self.instance.vertex_count)
        return (("arrival", "deadline")[place], u) if place < 2 else ("tick", None)

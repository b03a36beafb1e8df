"""A play, traced: what all the parts of an explanation are made from."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.model.algorithm import Algorithm, Trace
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum

MOST_MATCHES = 200_000  # that are listed; a small instance has fewer
NOISE = 1e-9

Name = str | int


def mean_trace(algorithm: Algorithm, instance: Instance, seed: int, draws: int) -> Trace:
    """Over the draws that `score` plays. The matches of one event are summed by edge, and come in the order of play."""
    size, turn = instance.vertex_count, instance.turns.ravel()
    levels, amounts, own_amounts = np.zeros(size), np.zeros(2 * size), np.zeros(2 * size)
    matches, pending, whole_until = np.empty((0, 4)), [], len(turn)
    for draw in range(draws):
        trace = algorithm.trace(instance, (seed, draw), MOST_MATCHES)
        levels += trace.levels / draws
        amounts += trace.amounts / draws
        own_amounts += trace.own_amounts / draws
        if len(trace.matches) == MOST_MATCHES:  # the list may end in the middle of an event
            whole_until = min(whole_until, turn[int(trace.matches[-1, 3])])
        pending.append(trace.matches * (1, 1, 1 / draws, 1))
        if draw == draws - 1 or sum(map(len, pending)) > MOST_MATCHES:
            matches, pending = _summed(np.vstack([matches, *pending]), instance.events, turn), []
    return Trace(levels, levels, amounts, own_amounts, matches[turn[matches[:, 3].astype(np.int64)] < whole_until])


def _summed(matches: Floats, events: Ints, turn: Ints) -> Floats:
    keys = np.column_stack([turn[matches[:, 3].astype(np.int64)], matches[:, :2].astype(np.int64)])
    distinct, which = np.unique(keys, axis=0, return_inverse=True)
    amounts = np.bincount(which.ravel(), matches[:, 2], len(distinct))
    return np.column_stack([distinct[:, 1:], amounts, events[distinct[:, 0]]])


@dataclass(frozen=True, eq=False)
class Replay:
    instance: Instance
    optimum: Optimum
    trace: Trace

    @cached_property
    def pair_turns(self) -> Ints:
        """For each edge of the optimum, its last chance: the turn at which its first end leaves."""
        return self.instance.turns[1][self.optimum.pairs].min(axis=1)

    @cached_property
    def match_turns(self) -> Ints:
        return self.instance.turns.ravel()[self.trace.matches[:, 3].astype(np.int64)]

    @cached_property
    def losses(self) -> Floats:
        """Half of what each vertex gets less than in the optimum. They add up to all that was lost."""
        load = np.bincount(self.optimum.pairs.ravel(), self.optimum.amounts.repeat(2), self.instance.vertex_count)
        return (load - self.trace.levels) / 2

    def matches_at(self, turn: int) -> list[tuple[int, int, float]]:
        first, stop = self.match_turns.searchsorted([turn, turn + 1])
        return [(int(u), int(v), amount) for u, v, amount, _ in self.trace.matches[first:stop].tolist()]

    def name(self, u: int) -> Name:
        name = self.instance.name(u)
        return name if type(name) is int else str(name)

    def event(self, turn: int) -> tuple[str, int]:
        """Its kind, and its vertex."""
        leaves, u = divmod(int(self.instance.events[turn]), self.instance.vertex_count)
        return "deadline" if leaves else "arrival", u

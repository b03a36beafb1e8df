"""A small play event by event, with what each event cost in hindsight."""

from dataclasses import dataclass

import numpy as np

from adversary.common.solver import LinearProgram
from adversary.explaining.replay import NOISE, Name, Replay
from algorithms.model.instance import Instance


@dataclass(frozen=True)
class Amount:
    u: Name
    v: Name
    amount: float


@dataclass(frozen=True)
class Seen:
    vertex: Name
    level: float


@dataclass(frozen=True, kw_only=True)
class Event:
    """An "arrival" or a "deadline", counted from 1. In a large play it is a "period", which lasts `until` that event.

    Just before it, its vertex had `level` and `saw` these neighbours. `optimum` has the optimum's edges whose first end
    leaves here. The `matched` of all events add up to the amount matched, and their `lost` to the rest of the optimum.
    """

    number: int
    kind: str
    time: float
    matched: float
    lost: float
    vertex: Name | None = None
    level: float | None = None
    saw: tuple[Seen, ...] = ()
    matches: tuple[Amount, ...] = ()
    optimum: tuple[Amount, ...] = ()
    until: int | None = None


def each_event(replay: Replay) -> list[Event]:
    """An event loses what it takes off the most that could still be reached, with the whole future in view."""
    instance, name = replay.instance, replay.name
    levels, present = np.zeros(instance.vertex_count), np.zeros(instance.vertex_count, bool)
    hindsight, still_possible, events = _Hindsight(instance), replay.optimum.value, []
    for turn in range(2 * instance.vertex_count):
        kind, u = replay.event(turn)
        present[u] = kind == "arrival"
        level, saw = float(levels[u]), [Seen(name(v), float(levels[v])) for v in instance.neighbours(u) if present[v]]
        matches = replay.matches_at(turn)
        for one, other, amount in matches:
            for end in (one, other):
                levels[end] += amount
                hindsight.leave_room(end, 1 - levels[end])
        if not present[u]:
            hindsight.leave_room(u, 0)
        matched = sum(amount for _, _, amount in matches)
        before, still_possible = still_possible, hindsight.best() if matches or not present[u] else still_possible
        lost = before - matched - still_possible
        due = np.flatnonzero(replay.pair_turns == turn)
        events.append(
            Event(
                number=turn + 1,
                kind=kind,
                time=float((instance.arrival if present[u] else instance.deadline)[u]),
                matched=float(matched),
                lost=lost if lost > NOISE else 0.0,
                vertex=name(u),
                level=level,
                saw=tuple(saw),
                matches=tuple(Amount(name(one), name(other), amount) for one, other, amount in matches),
                optimum=tuple(
                    Amount(
                        name(u), name(int(replay.optimum.pairs[pair].sum()) - u), float(replay.optimum.amounts[pair])
                    )
                    for pair in due
                ),
            )
        )
    return events


class _Hindsight:
    """The most that can be matched in the room that the vertices have left."""

    def __init__(self, instance: Instance) -> None:
        ends = instance.edges().ravel()
        offsets = np.append(0, np.bincount(ends, minlength=instance.vertex_count).cumsum())
        self._lp = LinearProgram(np.full(len(ends) // 2, -1), 0, np.inf)
        self._lp.add_rows((offsets, ends.argsort(kind="stable") // 2, np.ones(len(ends))), 0, 1)

    def leave_room(self, u: int, room: float) -> None:
        self._lp.bound_row(u, 0, max(room, 0))

    def best(self) -> float:
        return -self._lp.solve().value

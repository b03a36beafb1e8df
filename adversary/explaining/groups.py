"""Summarize a large play by groups of similar vertices, and period by period."""

from dataclasses import dataclass

import numpy as np

from adversary.explaining.events import Event
from adversary.explaining.replay import Replay

PERIODS = 12
ROLES = "leave before their partners", "leave after their partners", "are not in the optimum"
DEGREE_STEP = 8  # vertices are grouped together if their degrees lie between the same two powers of this number


@dataclass(frozen=True, kw_only=True)
class Group:
    """Vertices that have the same role in the optimum, wait or do not, and have about as many neighbours.

    Their mean final `level` is the sum of what they got `on_arrival`, `while_waiting` and `at_deadline`.
    """

    name: str
    vertices: int
    neighbours: float
    on_arrival: float
    while_waiting: float
    at_deadline: float
    level: float
    lost: float


def similar_vertices(replay: Replay) -> list[Group]:
    """Group similar vertices, and return the groups in descending order of their loss."""
    deadline, size = replay.turns[1], replay.instance.vertex_count
    pairs, degrees = replay.optimum.pairs, replay.instance.neighbourhoods.degrees()
    role = np.full(size, 2)
    role[pairs] = deadline[pairs] > replay.pair_turns[:, None]
    visits = np.diff(replay.instance.turns, axis=0)[0] == 1
    scale = (np.log(np.maximum(degrees, 1)) / np.log(DEGREE_STEP) + 1e-9).astype(np.int64)
    key = (2 * scale + visits) * len(ROLES) + role
    on_arrival, at_deadline = replay.trace.own_amounts[: 2 * size].reshape(2, size)
    groups = []
    for own in (key == value for value in np.flatnonzero(np.bincount(key))):
        first, level = own.argmax(), float(replay.trace.levels[own].mean())
        bought = float(on_arrival[own].mean()), float(at_deadline[own].mean())
        group = Group(
            name=f"{'visit' if visits[first] else 'wait'}, and {ROLES[role[first]]}",
            vertices=int(own.sum()),
            neighbours=float(degrees[own].mean()),
            on_arrival=bought[0],
            while_waiting=max(level - sum(bought), 0.0),
            at_deadline=bought[1],
            level=level,
            lost=float(replay.losses[own].sum()),
        )
        groups.append(group)
    return sorted(groups, key=lambda group: -group.lost)


def periods(replay: Replay) -> list[Event]:
    """Divide the play into periods, in each of which equally many edges of the optimum expire.

    An edge expires when its first end leaves. A period's loss is what the ends of its edges got less than in the
    optimum.
    """
    events, chances = replay.schedule.events, np.sort(replay.pair_turns)
    booked = replay.turns[1].copy()
    np.minimum.at(booked, replay.optimum.pairs.ravel(), replay.pair_turns.repeat(2))
    firsts = np.unique(np.append(0, chances[len(chances) * np.arange(1, PERIODS) // PERIODS] if len(chances) else 0))
    lost = np.bincount(firsts.searchsorted(booked, side="right") - 1, replay.losses, len(firsts))
    matched = np.add.reduceat(replay.trace.amounts[events], firsts)
    times = replay.schedule.times[events[firsts]]
    rows = zip(firsts.tolist(), [*firsts[1:].tolist(), len(events)], times, matched, lost, strict=True)
    return [
        Event(number=first + 1, until=last, kind="period", time=float(time), matched=float(amount), lost=float(loss))
        for first, last, time, amount, loss in rows
    ]

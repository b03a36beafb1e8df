"""A small play event by event, with what each event cost in hindsight."""

from dataclasses import dataclass, replace

import numpy as np

from adversary.explaining.hindsight import hindsight_for
from adversary.explaining.replay import NOISE, Name, Replay


@dataclass(frozen=True)
class Amount:
    """An amount matched on the edge from `u` to `v`. `weight` is None in an unweighted instance."""

    u: Name
    v: Name
    amount: float
    weight: float | None = None

    @classmethod
    def of(cls, replay: Replay, u: int, v: int, amount: float) -> "Amount":
        return cls(replay.name(u), replay.name(v), float(amount), replay.weight(u, v))

    @property
    def worth(self) -> float:
        return self.amount * (self.weight or 1)


@dataclass(frozen=True)
class Seen:
    """A neighbour as the algorithm saw it before an event: its level, and the weight of the edge to it."""

    vertex: Name
    level: float
    weight: float | None = None


@dataclass(frozen=True, kw_only=True)
class Event:
    """An "arrival", a "deadline", or a "tick" at which something was matched. Events are numbered from 1.

    In a large play the kind is "period", and it covers the events from `number` to `until`.

    Just before the event, its vertex had `level` and `saw` these neighbours. `optimum` lists the optimum's edges whose
    first end leaves at this event. Over all events, `matched` adds up to the play's value, and `lost` adds up to the
    optimum minus that value.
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


def each_event(replay: Replay, integral: bool) -> list[Event]:
    """Return every event of the play with its loss.

    An event's loss is how much it lowers the best total that could still be reached with full knowledge of the future.
    """
    instance, best = replay.instance, replay.optimum
    levels, present = np.zeros(instance.vertex_count), np.zeros(instance.vertex_count, bool)
    hindsight, still_possible, events = hindsight_for(instance, integral), best.value, []
    for turn, time in enumerate(replay.schedule.times[replay.schedule.events].tolist()):
        (kind, u), matches = replay.event(turn), replay.matches_at(turn)
        event = Event(number=turn + 1, kind=kind, time=time, matched=0.0, lost=0.0)
        if u is not None:
            present[u] = kind == "arrival"
            near = [v for v in instance.neighbours(u).tolist() if present[v]]
            due = np.flatnonzero(replay.pair_turns == turn)
            saw = tuple(Seen(replay.name(v), float(levels[v]), replay.weight(u, v)) for v in near)
            wanted = tuple(Amount.of(replay, u, int(best.pairs[pair].sum()) - u, best.amounts[pair]) for pair in due)
            event = replace(event, vertex=replay.name(u), level=float(levels[u]), saw=saw, optimum=wanted)
        for one, other, amount in matches:
            levels[[one, other]] += amount
        before, amounts = still_possible, tuple(Amount.of(replay, *match) for match in matches)
        if matches or kind == "deadline":
            still_possible = hindsight(np.where(replay.turns[1] > turn, np.maximum(1 - levels, 0), 0))
        matched = float(sum(each.worth for each in amounts))
        lost = before - matched - still_possible
        is_noise = abs(lost) <= NOISE * instance.heaviest
        events.append(replace(event, matched=matched, lost=0.0 if is_noise else lost, matches=amounts))
    return events

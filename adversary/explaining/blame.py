"""Find the optimum's edges that were served worst, and the first event at which the baseline acts differently."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from adversary.explaining.events import Amount
from adversary.explaining.replay import NOISE, Name, Replay

SAME = 1e-7  # amounts that differ by less were only rounded differently


@dataclass(frozen=True)
class Taken:
    """A match that used up an `end` of an edge of the optimum. That end was matched with `other`, first at `event`."""

    end: Name
    other: Name
    amount: float
    event: int
    weight: float | None = None


@dataclass(frozen=True)
class OptimumEdge:
    """An edge of the optimum, and how well the play served it.

    `served` is the mean final level of its two ends. `used_by` lists the ends' other matches, the largest first. `lost`
    is the edge's worth minus half the worth of its ends' matches. `weight` is None in an unweighted instance.
    """

    u: Name
    v: Name
    amount: float
    served: float
    used_by: tuple[Taken, ...] = ()
    weight: float | None = None
    lost: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Difference:
    """The first event at which the algorithm and the baseline differ, with the matches of each.

    Late in a large play the single matches are not recorded, so only the totals are given.
    """

    baseline: str
    number: int
    kind: str
    vertex: Name | None
    matched: float
    matches: tuple[Amount, ...]
    baseline_matched: float
    baseline_matches: tuple[Amount, ...]


def worst_edges(replay: Replay, most: int, with_takers: bool) -> list[OptimumEdge]:
    """Return the `most` edges of the optimum that were served worst or, with weights, that lost most.

    The worst edge comes first. In each edge, `u` is the end that leaves first.
    """
    best, edges = replay.optimum, []
    served = replay.trace.levels[best.pairs].mean(axis=1)
    lost = best.worth - best.amounts * replay.trace.worth[best.pairs].mean(axis=1)
    lost[np.abs(lost) <= NOISE * replay.instance.heaviest] = 0
    rank = served if best.weights is None else -lost / replay.instance.heaviest
    for pair in np.lexsort([replay.pair_turns, rank.round(12)])[:most]:
        u, v = sorted(replay.optimum.pairs[pair].tolist(), key=lambda end: replay.turns[1][end])
        takers = _takers(replay, u, v) if with_takers else ()
        figures = float(best.amounts[pair]), float(served[pair])
        edges.append(
            OptimumEdge(replay.name(u), replay.name(v), *figures, takers, replay.weight(u, v), float(lost[pair]))
        )
    return edges


def _takers(replay: Replay, u: int, v: int) -> tuple[Taken, ...]:
    ends = replay.trace.matches[:, :2].astype(np.int64)
    amounts, first_turns = defaultdict[tuple[int, int], float](float), dict[tuple[int, int], int]()
    for row in np.flatnonzero(np.isin(ends, (u, v)).sum(axis=1) == 1):
        one, other = ends[row].tolist()
        edge = (one, other) if one in (u, v) else (other, one)
        amounts[edge] += float(replay.trace.matches[row, 2])
        first_turns.setdefault(edge, int(replay.match_turns[row]))
    largest = sorted(amounts, key=lambda edge: -amounts[edge])
    return tuple(
        Taken(replay.name(a), replay.name(b), amounts[a, b], first_turns[a, b] + 1, replay.weight(a, b))
        for a, b in largest
    )


def first_difference(own: Replay, sound: Replay, baseline: str) -> Difference | None:
    events = own.schedule.events
    by_event = np.abs(own.trace.amounts - sound.trace.amounts)[events]
    differing = np.flatnonzero(by_event > SAME * own.instance.heaviest)[:1].tolist()
    # The same amount may have gone to different neighbours. That is visible only while both plays list their matches.
    listed = min(replay.match_turns.max(initial=-1) for replay in (own, sound))
    rows = [np.column_stack([each.match_turns, np.sort(each.trace.matches[:, :2])]) for each in (own, sound)]
    keys, which = np.unique(np.vstack(rows), axis=0, return_inverse=True)
    gaps = np.bincount(which.ravel(), np.append(own.trace.matches[:, 2], -sound.trace.matches[:, 2]), len(keys))
    differing += keys[(np.abs(gaps) > SAME) & (keys[:, 0] <= listed), 0][:1].astype(int).tolist()
    if not differing:
        return None
    turn = min(differing)
    kind, u = own.event(turn)

    def matches(replay: Replay) -> tuple[Amount, ...]:
        return tuple(Amount.of(own, *match) for match in replay.matches_at(turn))

    return Difference(
        baseline=baseline,
        number=turn + 1,
        kind=kind,
        vertex=None if u is None else own.name(u),
        matched=float(own.trace.amounts[events[turn]]),
        matches=matches(own),
        baseline_matched=float(sound.trace.amounts[events[turn]]),
        baseline_matches=matches(sound),
    )


def between_ticks(replay: Replay) -> list[Amount]:
    """Return the optimum's edges whose two ends are never both present at a tick."""
    instance, best = replay.instance, replay.optimum
    ticks = replay.schedule.times[2 * instance.vertex_count :]
    meet, part = instance.arrival[best.pairs].max(axis=1), instance.deadline[best.pairs].min(axis=1)
    missed = np.flatnonzero(ticks.searchsorted(meet) == ticks.searchsorted(part, "right"))
    return [
        Amount.of(replay, u, v, amount)
        for (u, v), amount in zip(best.pairs[missed].tolist(), best.amounts[missed], strict=True)
    ]

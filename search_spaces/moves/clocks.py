"""The times of an instance's events, for an algorithm that can see them.

A *clock* has the time of the first event, of the second, and so on. So the times can change while the order stays.
"""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from search_spaces.moves.rng import Rng

SPANS = 1e-3, 1e7  # the least and the most time from the first event to the last; a user's unit may be ms or days
SPANS_IN_TICKS = 0.1, 300  # the same for an algorithm with a clock, whose every tick costs time
HINTED = 0.5, 0.99, 1, 1.01, 2  # factors on a number from the algorithm's code, to land on both sides of it
SHARE_BY_A_TICK = 0.3  # of the changes, against an algorithm with a clock
LEAST_GAP = 1e-6  # of the span, between two events that must not fall together


def _spans(tick: float | None) -> tuple[float, float]:
    return (tick * SPANS_IN_TICKS[0], tick * SPANS_IN_TICKS[1]) if tick else SPANS


def any_clock(events: int, rng: Rng, tick: float | None) -> Floats:
    """Even or very uneven gaps, in any unit."""
    gaps = np.exp(rng.one_of((0, 1, 3)) * rng.generator.normal(size=events - 1))
    return _from_gaps(tick * rng.random() if tick else 0.0, gaps * rng.spread(*_spans(tick)) / gaps.sum())


def changed_clock(clock: Floats, events: Ints, rng: Rng, tick: float | None) -> Floats:
    """Lengthen or shorten the time between two of these events, alone or with all the rest. Or put one by a tick."""
    if tick and rng.random() < SHARE_BY_A_TICK:
        shift = tick - clock[events[rng.below(len(events))]] + rng.one_of((-1, 0, 1)) * tick * rng.spread(1e-4, 0.1)
        return clock + shift + tick * np.ceil(-(clock[0] + shift) / tick)
    first, last = sorted(rng.generator.choice(events, 2, replace=False))
    start, gaps, between = clock[0], np.diff(clock), clock[last] - clock[first]
    factor = rng.spread(1 / 2, 2) if rng.random() < 0.5 else rng.spread(1 / 100, 100)
    if (lengths := [*rng.constants, tick] if tick else rng.constants) and between and rng.random() < 0.4:
        factor = rng.one_of(lengths) * rng.one_of(HINTED) / between
    change = rng.one_of(("between", "between", "between", "all", "all", "tie", "start"))
    if change == "all":
        gaps *= factor
    elif change == "start":
        start = rng.one_of((0.0, rng.spread(*_spans(tick))))
    elif between:
        gaps[first:last] *= factor * (change != "tie")
    else:
        gaps[first:last] = gaps.mean() * factor
    span = gaps.sum()
    return _from_gaps(start, gaps * np.clip(span, *_spans(tick)) / span) if span else clock


def without_ties(clock: Floats, events: int) -> Floats:
    """No two of the first so many events are at the same time."""
    gaps = np.diff(clock)
    gaps[: events - 1] = np.maximum(gaps[: events - 1], LEAST_GAP * (gaps.sum() or 1))
    return _from_gaps(clock[0], gaps)


def with_equal_waits(clock: Floats, arrivals: Ints, deadlines: Ints) -> Floats:
    """A like clock on which all wait as long as the first. The vertices' events, by number, are first in, first out.

    A deadline's time follows from its arrival's. The arrivals between two deadlines keep their relative gaps.
    """
    clock = without_ties(clock, len(clock))
    wait, times = clock[deadlines[0]] - clock[0], clock.copy()
    times[deadlines[0]] = times[0] + wait
    for together in np.split(np.arange(len(arrivals)), np.flatnonzero(np.diff(arrivals) > 1) + 1):
        events = arrivals[together]
        before, after = events[0] - 1, events[-1] + 1
        if before + 1 == 2 * together[0]:  # nobody is present, so the first of them may come at any time
            before += 1
            times[before] = times[before - 1] + clock[before] - clock[before - 1] if before else clock[0]
            times[after] = times[before] + wait
        times[events] = np.interp(clock[events], clock[[before, after]], times[[before, after]])
        times[deadlines[together]] = times[events] + wait
    return times


def with_overlaps(clock: Floats, meetings: Ints, partings: Ints, least: float) -> Floats:
    """Put events off until each of the `partings` comes at least so long after its one of the `meetings`."""
    latest = np.full(len(clock), -1)
    np.maximum.at(latest, partings, meetings)
    times, delay = clock.tolist(), 0.0
    for event, meeting in enumerate(latest.tolist()):
        if meeting >= 0:
            delay = max(delay, times[meeting] + least - times[event])
        times[event] += delay
    return np.array(times)


def _from_gaps(start: float, gaps: Floats) -> Floats:
    return start + np.concatenate([[0], gaps.cumsum()])

"""Choose and change the times of an instance's events, for an algorithm that can see them.

A *clock* is an array with the time of the first event, of the second, and so on. It lets the times change while the
order of the events stays the same.
"""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from search_spaces.moves.rng import Rng

SPANS = 1e-3, 1e7  # the least and the most time from the first event to the last; a user's unit may be ms or days
SPANS_IN_TICKS = 0.1, 300  # the same limits in ticks, for an algorithm that has a tick: each tick takes time to play
HINTED = 0.5, 0.99, 1, 1.01, 2  # factors on a number from the algorithm's code, to land on both sides of it
SHARE_BY_A_TICK = 0.3  # of the changes put an event near a tick, against an algorithm that has one
LEAST_GAP = 1e-6  # the least time between two events that must not coincide, as a share of the span


def _spans(tick: float | None) -> tuple[float, float]:
    return (tick * SPANS_IN_TICKS[0], tick * SPANS_IN_TICKS[1]) if tick else SPANS


def any_clock(events: int, rng: Rng, tick: float | None) -> Floats:
    """Return a random clock for this many events. Its gaps are even or very uneven, and its total span is random."""
    gaps = np.exp(rng.one_of((0, 1, 3)) * rng.generator.normal(size=events - 1))
    return _from_gaps(tick * rng.random() if tick else 0.0, gaps * rng.spread(*_spans(tick)) / gaps.sum())


def changed_clock(clock: Floats, events: Ints, rng: Rng, tick: float | None) -> Floats:
    """Return the clock with one random change, which concerns some of the given events.

    The change lengthens or shortens the time between two of the events, or scales all the gaps, or moves the start. If
    there is a tick, it may instead shift all times so that one of the events falls on or near a tick.
    """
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
    """Return the clock with its gaps widened so that no two of the first `events` events have the same time."""
    gaps = np.diff(clock)
    gaps[: events - 1] = np.maximum(gaps[: events - 1], LEAST_GAP * (gaps.sum() or 1))
    return _from_gaps(clock[0], gaps)


def with_equal_waits(clock: Floats, arrivals: Ints, deadlines: Ints) -> Floats:
    """Return a similar clock on which every vertex waits as long as the first vertex does.

    `arrivals` and `deadlines` give the position of each vertex's events on the clock, and must be first in, first out.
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
    """Return the clock with events delayed so that each `partings[i]` is at least `least` after `meetings[i]`."""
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

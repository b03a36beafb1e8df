"""The times at which an algorithm with a `tick` acts: each multiple of the tick at which some vertex is present."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.basics.limits import MAX_TICKS
from algorithms.model.instance import Instance, expand_runs


class Schedule(NamedTuple):
    """The `events` of a play in their order, and the time of each by its number.

    Arrivals and deadlines are numbered as in `Instance.events`, and the ticks after them.
    """

    events: Ints
    times: Floats


def schedule_of(instance: Instance, tick: float | None) -> Schedule:
    """Return the events of a play in order, with their times.

    A tick comes after the arrivals that have the same time, and before the deadlines that have the same time.
    """
    if tick is None:
        return Schedule(instance.events, np.concatenate([instance.arrival, instance.deadline], dtype=np.float64))
    if excess := too_many_ticks(instance, tick):
        raise InputError(f"{excess}. Give the class a longer tick, in the unit of the instance's times.")
    ticks = _ticks(instance, tick)
    places = np.sort(instance.arrival).searchsorted(ticks, "right") + np.sort(instance.deadline).searchsorted(ticks)
    events = np.insert(instance.events, places, np.arange(len(ticks)) + len(instance.events))
    return Schedule(events, np.concatenate([instance.arrival, instance.deadline, ticks]))


def too_many_ticks(instance: Instance, tick: float) -> str:
    """Return the reason why this tick is too short for the instance, or "" if it is not."""
    if not instance.vertex_count:
        return ""
    first, last = float(instance.arrival.min()), float(instance.deadline.max())
    if (last - first) / tick > MAX_TICKS:
        starts, ends = _busy_spells(instance)
        if (count := float((ends - starts).sum()) / tick) > MAX_TICKS:
            return f"a tick of {tick:g} would come {count:,.3g} times, and the limit is {MAX_TICKS:,}"
    if (farthest := max(-first, last)) / tick > 2**50:
        return f"a tick of {tick:g} is lost in the rounding of times as large as {farthest:g}"
    return ""


def _busy_spells(instance: Instance) -> tuple[Floats, Floats]:
    """Return the start and the end of each period of time in which some vertex is present."""
    arrivals, deadlines = np.sort(instance.arrival), np.sort(instance.deadline)
    breaks = np.ones(len(arrivals) + 1, bool)
    breaks[1:-1] = arrivals[1:] > deadlines[:-1]
    return arrivals[breaks[:-1]], deadlines[breaks[1:]]


def _ticks(instance: Instance, tick: float) -> Floats:
    starts, ends = _busy_spells(instance)
    firsts, stops = np.floor(starts / tick).astype(np.int64), np.floor(ends / tick).astype(np.int64) + 2
    # Read the tick as a decimal fraction, so that the third tick of 0.1 is at 0.3 and not just after it.
    numerator, denominator = map(float, Fraction(repr(tick)).as_integer_ratio())
    times = expand_runs(firsts, stops) * numerator / denominator
    return times[(starts.repeat(stops - firsts) <= times) & (times <= ends.repeat(stops - firsts))]

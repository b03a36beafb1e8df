"""Times that are plain numbers: which unit they have, and what to say about that."""

import numpy as np

from adversary.readers.tables.columns import Column, words
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import unknown_name

#: By the name that --time-unit takes: the nanoseconds in one, and the words by which a heading may name it.
UNITS = {
    "ns": (1, "nanoseconds nanosecond nanos nsec"),
    "us": (10**3, "microseconds microsecond micros usec μs"),
    "ms": (10**6, "milliseconds millisecond millis msec msecs"),
    "s": (10**9, "seconds second secs sec"),
    "min": (60 * 10**9, "minutes minute mins"),
    "h": (3600 * 10**9, "hours hour hrs hr"),
    "d": (86400 * 10**9, "days"),
}
WORDS = {word: unit for unit, (_, names) in UNITS.items() for word in names.split()}
#: These have other meanings too, as in d_time, min_time and day_time. So they count only at a heading's end.
LAST_WORDS = {unit: unit for unit in UNITS} | {"day": "d"}
#: An epoch time above this size is taken to be in this unit. As seconds it would lie after the year 5000.
EPOCH_UNITS = (1e17, "ns"), (1e14, "us"), (1e11, "ms")
SPREADSHEET_DAYS = 20_000, 80_000  # from 1954 to 2119


def require_unit(unit: str | None) -> None:
    if unit not in (None, *UNITS):
        raise unknown_name("time unit", unit, UNITS)


def unit_name(unit: str) -> str:
    return UNITS[unit][1].split()[0]


def unit_in_heading(heading: str) -> str | None:
    """
    >>> list(map(unit_in_heading, ["Pickup time (min)", "minute_of_day", "timestampMs", "time_of_day", "min_time"]))
    ['min', 'min', 'ms', None, None]
    """
    own = words(heading)
    own = own[: own.index("of")] if "of" in own else own
    named = next((WORDS[word] for word in own if word in WORDS), None)
    return named or (LAST_WORDS.get(own[-1]) if len(own) > 1 else None)


def in_seconds(values: Floats, unit: str) -> Floats:
    """Large units are rounded, so that 480.1 and 485.1 minutes are just five minutes apart."""
    nanoseconds = UNITS[unit][0]
    return values / (10**9 // nanoseconds) if nanoseconds <= 10**9 else np.round(values * (nanoseconds // 10**9), 4)


def numbers_as_seconds(
    columns: list[Column], values: list[Floats], given: str | None, guesses_by_size: bool
) -> tuple[list[Floats], str]:
    """A column's unit is the one `given`, or else that of its type, of its heading, or of another column."""
    headings = [words(column.heading) for column in columns]
    is_a_range = any(heading[-1:] == ["max"] for heading in headings)  # then "min" is no unit
    stated = [given or c.tick_unit or (None if is_a_range else unit_in_heading(c.heading)) for c in columns]
    if first := next(filter(None, stated), None):
        units = [unit or first for unit in stated]
        source = "as asked" if given else "by their type" if any(c.tick_unit for c in columns) else "by their heading"
        names = " and ".join(dict.fromkeys(map(unit_name, units)))
        return list(map(in_seconds, values, units)), f"The times are read as {names}, {source}."
    times, reading = _guessed(values) if guesses_by_size else (values, "seconds")
    span = _duration(max(own.max() for own in times) - min(own.min() for own in times))
    advice = f"If that guess is wrong, give --time-unit: {', '.join(UNITS)}."
    return times, f"The times are read as {reading}, so they span {span}. {advice}"


def _guessed(values: list[Floats]) -> tuple[list[Floats], str]:
    first, (earliest, latest) = values[0], SPREADSHEET_DAYS
    if first.min() > earliest and first.max() < latest and (first % 1).any():
        return [np.round(own * 86400) for own in values], "spreadsheet day numbers, to the nearest second"
    typical = float(np.median(np.abs(first)))
    if unit := next((unit for limit, unit in EPOCH_UNITS if typical > limit), None):
        return [in_seconds(own, unit) for own in values], f"epoch {unit_name(unit)}"
    return values, "seconds"


def _duration(seconds: float) -> str:
    unit = next((unit for unit in ("d", "h", "min") if seconds >= 2e-9 * UNITS[unit][0]), "s")
    return f"{seconds * 1e9 / UNITS[unit][0]:,.4g} {unit_name(unit)}"

"""Times that are plain numbers, and which unit they have."""

import numpy as np

from adversary.readers.options import Question, ReadOptions
from adversary.readers.tables.columns import Column, words
from algorithms.basics.arrays import Floats

HOUR, DAY = 3600, 86400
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
EPOCH_SECONDS = 6.3e8, 4.1e9  # from 1990 to 2099; no other count of time is usually that large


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
    if (nanoseconds := UNITS[unit][0]) <= 10**9:
        return values / (10**9 // nanoseconds)
    return np.round(values * (nanoseconds // 10**9), 0 if unit == "d" else 4)


def units_of(
    columns: list[Column], numbers: Floats, options: ReadOptions, may_have_none: bool
) -> tuple[list[str], str]:
    """Return each column's unit, and a note on where that comes from. `numbers` are those of the first column.

    The unit is the one that was given, or else that of the column's type, of its heading or of another column.
    """
    is_a_range = any(words(column.heading)[-1:] == ["max"] for column in columns)  # then "min" is no unit
    stated = [options.time_unit or c.tick_unit or (None if is_a_range else unit_in_heading(c.heading)) for c in columns]
    source = "as asked" if options.time_unit else "by their type" if columns[0].tick_unit else "by their heading"
    if not (unit := next(filter(None, stated), None)):
        if may_have_none:
            return ["s"] * len(columns), "The times have no unit, and are used as they are."
        unit, source = _epoch_unit(numbers) or (options.is_earlier and _earlier_guess(numbers)) or "", "since 1970"
    if not unit:
        cause = f'{columns[0].path}: the times in "{columns[0].heading}", such as {columns[0][0]}, have no unit.'
        raise Question(cause, *(f"--time-unit {own}" for own in ("s", "ms", "min", "h", "d", "us", "ns")))
    units = [own or unit for own in stated]
    return units, f"The times are read as {' and '.join(dict.fromkeys(map(unit_name, units)))}, {source}."


def _epoch_unit(numbers: Floats) -> str | None:
    typical = np.median(numbers, keepdims=True)
    return next(
        (unit for unit in ("s", "ms", "us", "ns") if EPOCH_SECONDS[0] < in_seconds(typical, unit) < EPOCH_SECONDS[1]),
        None,
    )


def _earlier_guess(numbers: Floats) -> str:
    if numbers.min() > 20_000 and numbers.max() < 80_000 and (numbers % 1).any():
        return "d"
    return ("s", "ms", "us", "ns")[np.searchsorted([1e11, 1e14, 1e17], np.median(np.abs(numbers)))]

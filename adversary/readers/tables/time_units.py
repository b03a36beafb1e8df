"""Times that are plain numbers, and which unit they have."""

import numpy as np

from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column, words
from algorithms.basics.arrays import Floats

HOUR, DAY = 3600, 86400
#: By the short name of each unit: the nanoseconds in one, and the words by which a heading may name it.
UNITS = {
    "s": (10**9, "seconds second secs sec"),
    "ms": (10**6, "milliseconds millisecond millis msec msecs"),
    "min": (60 * 10**9, "minutes minute mins"),
    "h": (3600 * 10**9, "hours hour hrs hr"),
    "d": (86400 * 10**9, "days"),
    "us": (10**3, "microseconds microsecond micros usec μs"),
    "ns": (1, "nanoseconds nanosecond nanos nsec"),
}
WORDS = {word: unit for unit, (_, names) in UNITS.items() for word in names.split()}
#: These have other meanings too, as in d_time, min_time and day_time. So they count only at a heading's end.
LAST_WORDS = {unit: unit for unit in UNITS} | {"day": "d"}
EPOCH_UNITS = "s", "ms", "us", "ns"
YEAR_1990, YEAR_2099 = 6.3e8, 4.1e9  # in seconds; no other count of time is usually that large


def unit_in_heading(heading: str) -> str | None:
    """Return the unit of time that a heading names, or None.

    >>> list(map(unit_in_heading, ["Pickup time (min)", "minute_of_day", "timestampMs", "time_of_day", "min_time"]))
    ['min', 'min', 'ms', None, None]
    """
    own = words(heading).partition(" of ")[0].split()
    named = next((WORDS[word] for word in own if word in WORDS), None)
    return named or (LAST_WORDS.get(own[-1]) if len(own) > 1 else None)


def in_seconds(values: Floats, unit: str) -> Floats:
    """Convert the values to seconds. Large units are rounded, so 480.1 and 485.1 minutes are exactly 300 s apart."""
    if (nanoseconds := UNITS[unit][0]) <= 10**9:
        return values / (10**9 // nanoseconds)
    return np.round(values * (nanoseconds // 10**9), 0 if unit == "d" else 4)


def units_of(columns: list[Column], numbers: Floats, options: ReadOptions, is_needed: bool) -> tuple[list[str], str]:
    """Return each column's unit, and a note on where that comes from. `numbers` are those of the first column.

    The unit is the one that was given, or else that of the column's type, of its heading or of another column.
    """
    first = columns[0]
    is_a_range = any(words(column.heading).endswith(" max") for column in columns)  # then "min" is no unit
    stated = [options.time_unit or c.tick_unit or (None if is_a_range else unit_in_heading(c.heading)) for c in columns]
    source = "as asked" if options.time_unit else "by their type" if first.tick_unit else "by their heading"
    if not (unit := next(filter(None, stated), None)):
        if not is_needed:
            return ["s"] * len(columns), "The times have no unit, and are used as they are."
        unit, source = _unit_by_size(numbers, options), "since 1970"
    if not unit:
        cause = f'the times in "{first.heading}", such as {first[0]}, have no unit.'
        raise first.file.fault(cause, *({"time_unit": own} for own in UNITS))
    units = [own or unit for own in stated]
    names = " and ".join(UNITS[own][1].split()[0] for own in dict.fromkeys(units))
    return units, f"The times are read as {names}, {source}."


def _unit_by_size(numbers: Floats, options: ReadOptions) -> str | None:
    """Return the unit in which these numbers are plausible epoch times, or None.

    Options stored by an earlier release get a guess for any other numbers too.
    """
    typical = np.median(numbers, keepdims=True)
    if not options.is_earlier:
        return next((unit for unit in EPOCH_UNITS if YEAR_1990 < in_seconds(typical, unit) < YEAR_2099), None)
    if numbers.min() > 20_000 and numbers.max() < 80_000 and (numbers % 1).any():
        return "d"
    return EPOCH_UNITS[np.searchsorted([1e11, 1e14, 1e17], np.median(np.abs(numbers)))]

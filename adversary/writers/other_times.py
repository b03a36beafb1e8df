"""Find the times of a trip that the play does not use, such as its drop-off, so that they move with its pickup."""

import re
from contextlib import suppress
from copy import copy

import numpy as np

from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.midnight import DAY, HOUR
from adversary.readers.tables.table_files import Table
from adversary.readers.tables.time_units import UNITS, in_seconds, unit_in_heading
from adversary.readers.tables.times import COMPACT_DATE, NUMBER
from adversary.readers.trips.trip_columns import DROPOFF, PICKUP, TIME
from adversary.writers.shifting import Clocks, Following, Numbers, Spelling, spelling_of
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError

CLOCK_CELL = (
    r"(?i)^(.{0,40}\d[T\s,]+)?\d{1,2}:\d\d(:\d\d([.,]\d+)?)?[\s\x{a0}\x{202f}]*([ap]\.?m\.?)?[\sa-z\d:+-]{0,10}$"
)
A_LENGTH = r"\b(duration|travel|wait|waiting|elapsed|taken|length|delay)\b|\b(trip|ride) (time|sec|min)"
AN_EVENT = rf"{PICKUP}|{DROPOFF}|arriv|depart|accept|complet|finish|cancel"
EARLIEST_DATE = 1e8  # seconds; pickups before it are counted from some other start than 1970
NEARBY = 3 * HOUR  # a time of day that is usually this near to the pickup's is a moment, and not a length


def other_times(table: Table, used: list[int], lines: Ints, arrival: Floats, pickup: Spelling) -> dict[int, Spelling]:
    """Return how each other column of times is spelled, by its place. The trips on `lines` begin at `arrival`."""
    (table := copy(table)).pads_short_rows = True
    found: dict[int, Spelling] = {}
    for index in sorted(set(range(len(table.headings))) - set(used)):
        with suppress(InputError):  # such as a column of lists
            (column,) = table.columns([index])
            column = column.only(np.isin(column.lines, lines) & ~column.is_blank())
            if len(column) and (own := _following(column, lines, arrival, pickup)):
                found[index] = own
    return found


def _following(column: Column, lines: Ints, arrival: Floats, pickup: Spelling) -> Following | None:
    heading = " ".join(words(column.heading))
    is_clock = column.matches(f"{CLOCK_CELL}|{COMPACT_DATE}")
    has_clocks = column.ticks is None and is_clock.mean() > 0.5
    kept = is_clock if has_clocks else column.matches(f"^{NUMBER.pattern}$") | (column.ticks is not None)
    if kept.mean() <= 0.5:
        return None
    column = column.only(kept)
    begins = arrival[lines.searchsorted(column.lines)]
    is_event = bool(re.search(AN_EVENT, heading)) and not re.search(A_LENGTH, heading)
    if has_clocks:
        after = np.median(((clocks := Clocks(column)).seconds_of_the_day() - begins + DAY / 2) % DAY - DAY / 2)
        is_dated = not re.match(r"\d{1,2}:|\d+ days? ", column[0])
        is_moment = is_dated or is_event or (abs(after) < NEARBY and not re.search(A_LENGTH, heading))
        return Following(clocks, column.lines, lines, bool(after > -clocks.step)) if is_moment else None
    numbers = column.numbers() if column.ticks is None else column.ticks
    if column.tick_unit and (is_clock.any() or is_event):
        seconds = in_seconds(numbers, column.tick_unit)
    elif np.median(begins) > EARLIEST_DATE:  # then a moment shows by its size, whatever its heading
        seconds = min((in_seconds(numbers, unit) for unit in UNITS), key=lambda own: np.median(abs(own - begins)))
        if np.median(abs(seconds - begins)) > DAY:
            return None
    elif is_event and (unit := unit_in_heading(column.heading)):
        seconds = in_seconds(numbers, unit)
    elif is_event and re.search(TIME, heading) and isinstance(pickup, Numbers):
        seconds = numbers * float(pickup.unit)
    else:
        return None
    spelling = spelling_of(column, seconds, "s")
    return Following(spelling, column.lines, lines, bool(np.median(seconds - begins) > -spelling.step))

"""Find the times of a trip that the play does not use, such as its drop-off, so that they move with its pickup."""

import re
from contextlib import suppress

import numpy as np

from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.dates import COMPACT, DAY_AND_HOUR, REST_OF_CLOCK
from adversary.readers.tables.table_files import Table
from adversary.readers.tables.time_units import DAY, HOUR, UNITS, in_seconds, unit_in_heading
from adversary.readers.trips.trip_columns import DROPOFF, PICKUP, TIME
from adversary.writers.shifting import Clocks, Following, Numbers, Spelling, spelling_of
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError

A_LENGTH = r"\b(duration|travel|wait|waiting|elapsed|taken|length|delay)\b|\b(trip|ride) (time|sec|min)"
AN_EVENT = rf"{PICKUP}|{DROPOFF}|arriv|depart|accept|complet|finish|cancel"
EARLIEST_DATE = 1e8  # seconds; earlier pickups are counted from some start other than 1970
NEARBY = 3 * HOUR  # a time of day that is usually this near to the pickup's is a point in time, not a duration


def other_times(table: Table, used: list[int], lines: Ints, arrival: Floats, pickup: Spelling) -> dict[int, Spelling]:
    """Return the format of each other column of times, by its index. The trips on `lines` begin at `arrival`."""
    found: dict[int, Spelling] = {}
    for index in sorted(set(range(len(table.headings))) - set(used)):
        with suppress(InputError):  # such as a column of lists
            column = table.column(index)
            column = column.only(np.isin(column.lines, lines) & ~column.is_blank())
            if len(column) and (own := _following(column, lines, arrival, pickup)):
                found[index] = own
    return found


def _following(column: Column, lines: Ints, arrival: Floats, pickup: Spelling) -> Following | None:
    heading = words(column.heading)
    is_clock = column.matches(f"{DAY_AND_HOUR[:-1]}:{REST_OF_CLOCK[1:]}") | column.matches(COMPACT)
    has_clocks = column.ticks is None and is_clock.mean() > 0.5
    kept = is_clock if has_clocks else np.isfinite(column.numbers()) | (column.ticks is not None)
    if kept.mean() <= 0.5:
        return None
    column = column.only(kept)
    begins = arrival[lines.searchsorted(column.lines)]
    is_event = bool(re.search(AN_EVENT, heading)) and not re.search(A_LENGTH, heading)
    if has_clocks:
        after = np.median(((clocks := Clocks(column)).seconds_of_the_day() - begins + DAY / 2) % DAY - DAY / 2)
        is_dated = not re.match(r"\d{1,2}:|\d+ days? ", column[0])
        is_moment = is_dated or is_event or (abs(after) < NEARBY and not re.search(A_LENGTH, heading))
        is_moment &= bool(clocks.seconds_of_the_day().any())  # a spreadsheet writes a mere date with 00:00
        return Following(clocks, column.lines, lines, bool(after > -clocks.step)) if is_moment else None
    numbers = column.numbers() if column.ticks is None else column.ticks
    unit: str | None = None
    if column.tick_unit and (is_clock.any() or is_event):
        unit = column.tick_unit
    elif np.median(begins) > EARLIEST_DATE:  # epoch times can be recognized by their size, whatever the heading
        unit = next((own for own in UNITS if np.median(abs(in_seconds(numbers, own) - begins)) < DAY), None)
    elif is_event:
        like_pickup = pickup.unit_name if isinstance(pickup, Numbers) and re.search(TIME, heading) else None
        unit = unit_in_heading(column.heading) or like_pickup
    if not unit:
        return None
    spelling = spelling_of(column, unit, ReadOptions())
    return Following(
        spelling, column.lines, lines, bool(np.median(in_seconds(numbers, unit) - begins) > -spelling.step)
    )

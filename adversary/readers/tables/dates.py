"""Dates and times of day as text. Each cell is cut into its day and its clock, and dateutil reads the distinct ones."""

import re
import warnings
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np
import pyarrow.compute as pc
from dateutil import parser

from adversary.readers.tables.columns import Column
from adversary.readers.tables.time_units import DAY, HOUR
from algorithms.basics.arrays import Floats

#: What stands before the first colon of a time, and what stands after it. The `rest` has "pm", or the zone.
DAY_AND_HOUR = r"^(?:(?P<day>.{0,40}?)[T_\s\x{a0},]+)?(?P<hour>\d\d?)$"
REST_OF_CLOCK = r"^(?P<minute>[0-5]\d)(?::(?P<second>[0-6]\d(?:[.,]\d+)?))?(?P<rest>[^\d:.].{0,50})?$"
#: As 20240314085900, or without the seconds.
COMPACT = r"^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)T?([0-2]\d)([0-5]\d)(\d\d)?(?:\.0*)?(Z?)$"
#: How to bring other forms into the usual one, with the whole date before the clock. Each is tried on the first cell.
REWRITES = {
    COMPACT: r"\1-\2-\3 \4:\5:\6\7",
    r"(\d:\d\d):(Z?)$": r"\1\2",  # what that leaves if there are no seconds
    r"^(.*?)(\d\d?:\d\d.*?),? (\d{4}|\d+[-/.]\d+[-/.]\d+)$": r"\1\3 \2",  # Mar 14 09:00 2024, or 09:00 14/03/2024
}
MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
#: What the start of a date looks like, in digits or with the month's name.
A_DATE = (
    r"(?i)^(\d{1,4}[-/.] ?\d\d?[-/.] ?\d{2,4}|\d{4}[-/.]\d\d?[-/.]\d|(19|20)\d\d[01]\d[0-3]\d$"
    rf"|.*\b{MONTH}[a-z]*\W+\d|\d\d?[- ]?{MONTH}(\d|$))"
)
#: Excel and pandas give a time of day one of these days.
NO_DAY = r"^(1899-12-3[01]|1900-01-01|1970-01-01)\b"
NO_MOMENT = "is not a date with a time of day, nor a plain number"
A_MONDAY = datetime(2000, 1, 3)  # it stands in for a missing year, and a weekday alone is counted from it


def cut(column: Column) -> tuple[Column | None, Floats, Any]:
    """Return a column's days as text if it has any, the seconds from each day's start, and the name of each zone.

    A timetable counts its hours on past midnight. That is accepted unless the cell has its own date.
    """
    cells = column.cells
    for pattern, usual_form in REWRITES.items():
        if re.search(pattern, cells[0].as_py()):
            cells = pc.replace_substring_regex(cells, pattern, usual_form)
    halves = pc.split_pattern(cells, ":", max_splits=1)  # each half has far fewer distinct values than the whole
    column.refuse(np.asarray(pc.list_value_length(halves)) < 2, NO_MOMENT)
    day, hour = replace(column, cells=pc.list_element(halves, 0)).parts(DAY_AND_HOUR)
    minute, second, rest = replace(column, cells=pc.list_element(halves, 1)).parts(REST_OF_CLOCK)
    hours, minutes = (own.mapped(lambda text: text or np.nan) for own in (hour, minute))
    column.refuse(np.isnan(hours + minutes), NO_MOMENT)
    full_hours = replace(column, cells=pc.binary_join_element_wise(hour.cells, rest.cells, " "))
    starts, zones = full_hours.mapped(_hour_and_zone, object).T
    clock = starts.astype(float) + 60 * minutes + second.mapped(lambda own: own.replace(",", ".") or 0)
    column.refuse(np.isnan(clock) | ((hours > 24) & ~day.is_blank()), "is not a date")
    return day if any(own and not re.match(NO_DAY, own) for own in day.distinct()) else None, clock, zones


def _hour_and_zone(text: str) -> tuple[float, str]:
    """Return the seconds at a full hour, such as "9 pm +02:00", and its zone, which is "UTC" if the offset is known."""
    # Left to itself, dateutil would take GMT+1 in the POSIX sense, and some abbreviations for this machine's zone.
    text = re.sub(r"(?i)(utc|gmt)(?=[+-])|(?<=\d{4}) [a-z]+$|\s*[(\[].*", "", " ".join(text.split()))
    hour, rest, zone = re.findall(r"(\d+)(.*?)(\b(?!UTC|GMT|[AP]M)[A-Z]{2,5})?$", text)[0]
    with suppress(ValueError, OverflowError):
        moment = parser.parse(f"{int(hour) % 24}:00 {rest}", default=A_MONDAY)
        seconds = (moment.replace(tzinfo=None) - A_MONDAY).total_seconds() + DAY * (int(hour) // 24)
        return (seconds, zone) if (offset := moment.utcoffset()) is None else (seconds - offset.total_seconds(), "UTC")
    return np.nan, ""


def day_number(order: str, text: str) -> float:
    """Return the day counted from 1970, or NaN if the text is no date in this order. A plain number is that day."""
    if counted := re.fullmatch(r"(\d{1,6})(\.0*| days?)?", text):  # pandas writes a duration as "2 days 08:00"
        return int(counted[1])
    first = re.match(r"(?:[a-zA-Z]+\W+)?(\d\d?)[-/. ]+\d\d?\b(?![:,])", text)  # otherwise no order is in question
    with suppress(ValueError, OverflowError), warnings.catch_warnings(action="ignore"):
        flags = {"dayfirst": order == "day-first", "yearfirst": order == "year-first"} if first else {}
        day = parser.parse(text, default=A_MONDAY, ignoretz=True, **flags)
        # dateutil takes the order only as a hint, so it would accept 13/01 as month first too.
        leading = {"day-first": day.day, "month-first": day.month, "year-first": day.year % 100}[order]
        if not first or int(first[1]) == leading:
            return (day - datetime(1970, 1, 1)).days
    return np.nan


def rolled_over(clock: Floats) -> Floats:
    """Return the day of each time of day that has no date, from 0.

    The days follow from the order of the rows if they have one. Otherwise the rows make one day, or one night.
    """
    forward = np.append(0, np.cumsum(np.diff(clock) < -DAY / 2))
    nearest = np.rint((np.unwrap(clock, period=DAY) - clock) / DAY)
    for days, direction in ((np.zeros(len(clock)), 1), (nearest, 1), (forward, 1), (nearest, -1)):
        # Rows are seldom quite in order, so they may step back by up to an hour.
        if clock.max() > DAY or (direction * np.diff(clock + DAY * days) > -HOUR).all():
            return days - days.min()
    pauses = np.diff(ordered := np.sort(clock))
    return (clock <= ordered[pauses.argmax()]) * float(pauses.max() > DAY / 2)

"""Dates and times of day as text. Each cell is cut into its day and its clock, and dateutil reads the distinct ones."""

import re
import warnings
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np
import pyarrow.compute as pc
from dateutil import parser

from adversary.readers.options import CHOICES
from adversary.readers.tables.columns import Column, as_array
from adversary.readers.tables.time_units import DAY, HOUR
from algorithms.basics.arrays import Floats

ORDERS = CHOICES["dates"]
#: What stands before a cell's first colon, and what stands after it.
DAY_AND_HOUR = r"^(?:(?P<day>.{0,40}?)[T_\s\x{a0},]+)?(?P<hour>\d{1,2})$"
REST_OF_CLOCK = r"^(?P<minute>[0-5]\d)(?::(?P<second>[0-6]\d(?:[.,]\d+)?))?(?P<rest>(?:[^\d:.].{0,50})?)$"
#: As 20240314085900, or without the seconds.
COMPACT = r"^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)T?([0-2]\d)([0-5]\d)(\d\d)?(?:\.0*)?(Z?)$"
#: What the start of a date looks like, in digits or with the month's name.
A_DATE = (
    r"(?i)^(\d{1,4}[-/.] ?\d\d?[-/.] ?\d{2,4}|\d{4}[-/.]\d\d?[-/.]\d|(19|20)\d\d[01]\d[0-3]\d$"
    r"|.*\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W+\d)"
)
NO_MOMENT = "is not a date with a time of day, nor a plain number"
A_MONDAY = datetime(2000, 1, 3)  # it stands in for a missing year, and a weekday alone is counted from it


class Moments(NamedTuple):
    """A column's `days` as text, which may be blank, and the seconds from each day's start. `zones` are as written."""

    days: Column
    clock: Floats
    zones: Column


def cut(column: Column) -> Moments:
    """A timetable counts its hours on past midnight. That is accepted unless the cell has its own date."""
    cells = column.cells
    if re.match(COMPACT, column[0]):
        cells = pc.replace_substring_regex(cells, COMPACT, r"\1-\2-\3 \4:\5:\6\7")
        cells = pc.replace_substring_regex(cells, r":(Z?)$", r"\1")
    halves = pc.split_pattern(cells, ":", max_splits=1)
    column.refuse(as_array(pc.list_value_length(halves)) < 2, NO_MOMENT)
    (heads, day, hour), (tails, minute, second, rest) = (
        _distinct_parts(column, pc.list_element(halves, place), pattern)
        for place, pattern in enumerate((DAY_AND_HOUR, REST_OF_CLOCK))
    )
    (hours, hour_names), (rests, rest_names) = hour.codes(), rest.codes()
    pairs, rows = np.unique(hours[heads] * len(rest_names) + rests[tails], return_inverse=True)
    read = (_hour_and_zone(hour_names[own // len(rest_names)], rest_names[own % len(rest_names)]) for own in pairs)
    full_hours, zones = zip(*read, strict=True)
    seconds = 60 * minute.numbers(may_group=False) + np.nan_to_num(second.numbers(may_group=False))
    clock, is_too_late = np.array(full_hours)[rows] + seconds[tails], (hour.numbers() > 24) & ~day.is_blank()
    column.refuse(np.isnan(clock) | is_too_late[heads], "is not a date")
    return Moments(replace(column, cells=day.cells.take(heads)), clock, replace(column, cells=pc.take(zones, rows)))


def _distinct_parts(column: Column, cells: Any, pattern: str) -> tuple[Any, ...]:
    """Return each cell's place among the distinct cells, and then a column of those for each group of the pattern."""
    encoded = cells.dictionary_encode()
    rows, parts = as_array(encoded.indices), pc.extract_regex(encoded.dictionary, pattern)
    column.refuse(as_array(parts.is_null())[rows], NO_MOMENT)
    return rows, *(replace(column, cells=own, lines=np.zeros(len(own), np.int64)) for own in parts.flatten())


def _hour_and_zone(hour: str, rest: str) -> tuple[float, str]:
    """Return the seconds at a full hour, such as 9 with "pm +02:00", and its zone: "UTC" if the offset is known."""
    # Left to itself, dateutil would take GMT+1 in the POSIX sense, and some abbreviations for this machine's zone.
    rest = re.sub(r"(?i)(utc|gmt)(?=[+-])|(?<=\d{4}) [a-z]+$|\s*[(\[].*", "", " ".join(rest.split()))
    name = re.search(r"\b(?!UTC|GMT|[AP]M)[A-Z]{3,5}$", rest)
    with suppress(ValueError, OverflowError):
        moment = parser.parse(f"{int(hour) % 24}:00 {rest.removesuffix(name[0] if name else '')}", default=A_MONDAY)
        offset, whole_days = moment.utcoffset(), DAY * (int(hour) // 24)
        seconds = (moment.replace(tzinfo=None) - A_MONDAY).total_seconds() + whole_days
        return (seconds, name[0] if name else "") if offset is None else (seconds - offset.total_seconds(), "UTC")
    return np.nan, ""


def day_numbers(days: Column, order: str) -> Floats:
    """Return each day counted from 1970, or NaN if it is no date in this order. A plain number is that day."""
    rows, distinct = days.codes()
    with warnings.catch_warnings(action="ignore"):
        return np.array([_day_number(text, order) for text in distinct], float)[rows]


def _day_number(text: str, order: str) -> int | None:
    if counted := re.fullmatch(r"(\d{1,6})(\.0*| days?)?", text):  # pandas writes a duration as "2 days 08:00"
        return int(counted[1])
    first = re.match(r"(?:[a-zA-Z]+\W+)?(\d\d?)[-/. ]+\d\d?\b(?![:,])", text)  # otherwise no order is in question
    with suppress(ValueError, OverflowError):
        flags = {"dayfirst": order == "day-first", "yearfirst": order == "year-first"} if first else {}
        day = parser.parse(text, default=A_MONDAY, ignoretz=True, **flags)
        # It takes the order only as a hint, so it would read 13/01 month first as well.
        if not first or int(first[1]) == (day.day, day.month, day.year % 100)[ORDERS.index(order)]:
            return (day - datetime(1970, 1, 1)).days
    return None


def rolled_over(clock: Floats) -> Floats:
    """Return the day of each time of day that has no date, from 0.

    The days follow from the order of the rows if they have one. Otherwise the rows make one day, or one night.
    """
    forward = np.append(0, np.cumsum(np.diff(clock) < -DAY / 2))
    nearest = np.rint((np.unwrap(clock, period=DAY) - clock) / DAY)
    for days, direction in ((np.zeros(len(clock)), 1), (nearest, 1), (forward, 1), (nearest, -1)):
        if (
            clock.max() > DAY or (direction * np.diff(clock + DAY * days) > -HOUR).all()
        ):  # rows are seldom quite in order
            return days - days.min()
    pauses = np.diff(ordered := np.sort(clock))
    return (clock <= ordered[pauses.argmax()]) * float(pauses.max() > DAY / 2)

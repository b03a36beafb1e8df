"""Columns of times, as seconds: plain numbers, or dates in ISO, day or month first, or with the month's name."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.readers.options import ReadOptions, UnusedOption
from adversary.readers.tables.columns import Column, as_array
from adversary.readers.tables.midnight import on_their_days
from adversary.readers.tables.time_units import numbers_as_seconds, unit_in_heading
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import InputError

ORDERS = ("day-first", "month-first")
MONTHS = ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october"]
MONTHS += ["november", "december"]
NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|\.\d+)([eE][+-]?\d+)?", re.ASCII)
DAY_AND_CLOCK = (
    r"(?i)^(?:(?P<day>.*?)[T\s\x{a0},]+)?(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?"
    r"[\s\x{a0}\x{202f}]*(?:(?P<half>[ap])\.?m\.?)?\s*(?P<utc>z|utc|gmt)?\s*"
    r"(?:(?P<sign>[+-])(?P<zone_hours>\d\d):?(?P<zone_minutes>\d\d)?)?$"
)
#: As 20240314085900, or without the seconds.
COMPACT = r"^(\d{4})(\d\d)(\d\d)T?(\d\d)(\d\d)(\d\d)?(?:\.0*)?(Z?)$"
COMPACT_DATE = r"^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d([01]\d|2[0-4])[0-5]\d(\d\d)?(\.0*)?$"
EPOCH_DAY = date(1970, 1, 1).toordinal()
SMALLEST_SHORTENED = 1e8  # a smaller number with an exponent, such as R's 1.2e+06, is exact
LONGEST_DATE = 80  # characters; a longer cell is refused unparsed


def read_times(
    columns: list[Column], options: ReadOptions, only_order_counts: bool = False
) -> tuple[list[Floats], list[str]]:
    """The columns in seconds, all read the same way, and notes on what had to be decided.

    If `only_order_counts`, numbers with no unit stay as they are, whatever their size.
    """
    if not len(columns[0]):
        return [np.empty(0) for _ in columns], []
    unit, first = options.time_unit, columns[0]
    if unit and all(column.ticks is not None for column in columns):
        values = [column.ticks for column in columns if column.ticks is not None]
    elif NUMBER.fullmatch(first[0]) and (unit or only_order_counts or not are_compact_dates(first)):
        values = [_plain_times(column, may_be_short=only_order_counts) for column in columns]
    elif unit:
        raise UnusedOption("time_unit", f"--time-unit does not apply to {first.path.name}, whose times are dates.")
    else:
        return _read_dates(columns, options.dates)
    times, note = numbers_as_seconds(columns, values, unit, guesses_by_size=not only_order_counts)
    return times, [note]


def are_compact_dates(column: Column) -> bool:
    """A date that is wrong is then reported. Epoch times from 1976 look alike, but not most of them."""
    if column.tick_unit or unit_in_heading(column.heading) or not re.match(COMPACT_DATE, column[0]):
        return False
    return bool(column.matches(COMPACT_DATE).mean() > 0.5)


def _read_dates(columns: list[Column], order: str | None) -> tuple[list[Floats], list[str]]:
    with suppress(pa.ArrowInvalid):
        return [_iso(column) for column in columns], []
    parsed = [_Dates(column) for column in columns]
    for dates in parsed:
        dates.column.refuse(
            dates.zoned != parsed[0].zoned[0], "differs from the first date in having a time zone or not"
        )
    if not any(day for dates in parsed for day in dates.days):
        return on_their_days([dates.clock for dates in parsed])
    readings, faults = {}, []
    for candidate in (order,) if order else ORDERS:
        try:
            readings[candidate] = [dates.seconds(candidate) for dates in parsed]
        except _NoDate as fault:
            faults.append(fault.args)
    if not readings:
        row, column = max(faults, key=lambda fault: fault[0])  # the order that held out longest
        raise column.fault(row, "is not a date" + (f" when read {order}" if order else ""))
    (best, times), *others = sorted(readings.items(), key=lambda reading: np.ptp(reading[1][0]))
    if not others or all(np.array_equal(a, b) for a, b in zip(times, others[0][1], strict=True)):
        return times, []
    tied = np.ptp(times[0]) == np.ptp(others[0][1][0])
    if tied and np.ptp(np.concatenate(times) - np.concatenate(others[0][1])) > 1e-3:
        raise InputError(f"{columns[0].path}: the dates fit day first and month first equally. Give --dates.")
    reason = "Both give the same result" if tied else f"Read {best}, which spans less time; --dates overrides this"
    return times, [f"The dates fit both day first and month first. {reason}."]


def _iso(column: Column) -> Floats:
    """The commonest form, with a time of day and no zone, which Arrow reads by itself."""
    if pc.min(pc.utf8_length(column.cells)).as_py() < len("2024-01-01 10:00"):
        raise pa.ArrowInvalid
    seconds, microseconds = np.divmod(as_array(column.cells.cast(pa.timestamp("us")).cast(pa.int64())), 10**6)
    return seconds + microseconds / 1e6


def _plain_times(column: Column, may_be_short: bool) -> Floats:
    """Numbers, but never a guess at whether a comma groups thousands."""
    with_comma, grouped = column.matches(","), column.matches(r"^[+-]?[1-9]\d{0,2}(,\d{3})+$")
    if (grouped == with_comma).all():
        column.refuse(grouped, "has a comma that may group thousands or mark decimals. Leave it out, or write a point")
    values = column.numbers()
    if column.unit == "line" and not may_be_short:  # Parquet holds the number itself
        shortened = column.matches(r"^\d[.,]\d{1,6}[eE]\+?\d+$") & (values >= SMALLEST_SHORTENED)
        column.refuse(shortened, "has lost digits, as when a spreadsheet shortens a number")
    return values


class _NoDate(Exception):
    pass


class _Dates:
    """Each cell cut into its day, which may be read two ways, and its time of day."""

    def __init__(self, column: Column) -> None:
        cells = pc.replace_substring_regex(column.cells, COMPACT, r"\1-\2-\3 \4:\5:\6\7")
        cells = pc.replace_substring_regex(cells, r"(:\d\d):(Z?)$", r"\1\2")
        parts = pc.extract_regex(cells, DAY_AND_CLOCK)
        too_long = as_array(pc.utf8_length(cells)) > LONGEST_DATE
        column.refuse(as_array(parts.is_null()) | too_long, "is not a date with a time of day, nor a plain number")

        def part(name: str) -> Column:
            return replace(column, cells=parts.field(name))

        def number(name: str) -> Floats:
            return np.nan_to_num(part(name).numbers(blank_allowed=True))

        hours, minutes, seconds, half = number("hour"), number("minute"), number("second"), part("half")
        on_a_dial = ~half.is_blank()
        # A timetable counts the hours on past midnight, from the day on which its service began.
        last_hour = np.where(on_a_dial, 12, np.where(part("day").is_blank() | bool(column.day_indices), 99, 24))
        column.refuse((hours > last_hour) | (minutes > 59) | (seconds >= 61), "is not a date")
        hours = np.where(on_a_dial, hours % 12 + 12 * half.matches("(?i)p"), hours)
        ahead = np.where(part("sign").matches("-"), -1, 1) * (number("zone_hours") * 3600 + number("zone_minutes") * 60)
        self.column, self.clock = column, hours * 3600 + minutes * 60 + (seconds - ahead)
        self.zoned = ~(part("utc").is_blank() & part("sign").is_blank())
        self.day, self.days = part("day").codes()

    def seconds(self, order: str) -> Floats:
        numbers = [_day_number(day, order) for day in self.days] if any(self.days) else [0]
        days = np.array(numbers, float)[self.day]
        if np.isnan(days).any():
            raise _NoDate(int(np.isnan(days).argmax()), self.column)
        return days * 86400 + self.clock


def _day_number(text: str, order: str) -> int | None:
    if elapsed := re.fullmatch(r"([0-9]{1,6}) days?", text):  # a duration, as pandas writes it
        return int(elapsed[1])
    parts = re.findall(r"[0-9]+|[a-z]{3,}", text.lower())
    parts = [part for part in parts if part[:3] not in ("mon", "tue", "wed", "thu", "fri", "sat", "sun")]
    months = [number for part in parts for number, name in enumerate(MONTHS, 1) if name.startswith(part)]
    numbers = [part for part in parts if part.isdigit()]
    if len(parts) != 3 or len(months) + len(numbers) != 3 or len(months) > 1:
        return None
    if months:
        numbers.insert(1, str(months[0]))
    if len(numbers[0]) == 4:
        year, month, day = numbers
    elif months or order == "day-first":
        day, month, year = numbers
    else:
        month, day, year = numbers
    try:
        return date(int(year) + (2000 if len(year) == 2 else 0), int(month), int(day)).toordinal() - EPOCH_DAY
    except (ValueError, OverflowError):
        return None

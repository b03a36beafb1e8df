"""Columns of dates, as seconds: ISO, epoch numbers, day or month first, or with the month's name."""

import re
from datetime import date
from functools import lru_cache

import numpy as np

from adversary.readers.tables import Column
from algorithms.arrays import Floats
from algorithms.errors import InputError

ORDERS = ("day-first", "month-first")
MONTHS = ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october"]
MONTHS += ["november", "december"]
NUMBER = re.compile(r"[+-]?\d+([.,]\d*)?([eE][+-]?\d+)?", re.ASCII)
CLOCK = re.compile(
    r"(?:^|[T\s,]+)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt)?\s*(?:([+-]\d\d):?(\d\d)?)?$",
    re.IGNORECASE,
)
COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)T?(\d\d)(\d\d)(\d\d)(Z?)", re.ASCII)
EPOCH_DAY = date(1970, 1, 1).toordinal()
LONGEST_DATE = 80


def read_times(columns: list[Column], order: str | None = None) -> tuple[list[Floats], list[str]]:
    """The columns in seconds, all read the same way, and notes on what had to be decided."""
    if not columns[0].cells:
        return [np.empty(0) for _ in columns], []
    first = columns[0].cells[0]
    if NUMBER.fullmatch(first) and not (COMPACT.fullmatch(first) and first.startswith(("19", "20"))):
        return _epoch(columns)
    parsed = [_Dates(column) for column in columns]
    if len({zoned for dates in parsed for zoned in dates.zoned}) > 1:
        dates = next(dates for dates in parsed if (not parsed[0].zoned[0]) in dates.zoned)
        row = dates.zoned.index(not parsed[0].zoned[0])
        raise dates.column.fault(row, "differs from the first date in having a time zone or not")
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


def _epoch(columns: list[Column]) -> tuple[list[Floats], list[str]]:
    values = [column.numbers() for column in columns]
    for column in columns:
        for row, cell in enumerate(column.cells):
            if re.fullmatch(r"\d[.,]\d{1,6}[eE]\+?\d+", cell):
                raise column.fault(row, "has lost digits, as when a spreadsheet shortens a number")
    typical = float(np.median(np.abs(values[0])))
    if values[0].min() > 20_000 and values[0].max() < 80_000 and (values[0] % 1).any():
        days = [np.round(column * 86400) for column in values]
        return days, ["The times are read as spreadsheet day numbers, to the nearest second."]
    for limit, unit, per_second in ((1e17, "nano", 1e9), (1e14, "micro", 1e6), (1e11, "milli", 1e3)):
        if typical > limit:
            return [column / per_second for column in values], [f"The times are read as epoch {unit}seconds."]
    return values, ["The times are read as seconds."]


class _NoDate(Exception):
    pass


class _Dates:
    """Each cell cut into its day, which may be read two ways, and its time of day."""

    def __init__(self, column: Column) -> None:
        self.column, self.clock = column, np.empty(len(column.cells))
        self.days: list[str] = []
        self.zoned: list[bool] = []
        for row, cell in enumerate(column.cells):
            if compact := COMPACT.fullmatch(cell):
                cell = compact.expand(r"\1-\2-\3 \4:\5:\6\7")
            if len(cell) > LONGEST_DATE or not (found := CLOCK.search(cell)):
                raise column.fault(row, "is not a date with a time of day")
            hour, minute, second, half, zone, zone_hours, zone_minutes = found.groups()
            hours, seconds = int(hour), float(second.replace(",", ".")) if second else 0.0
            if hours > (12 if half else 24) or int(minute) > 59 or seconds >= 61:
                raise column.fault(row, "is not a date")
            if half:
                hours = hours % 12 + (12 if half in "pP" else 0)
            if zone_hours:
                seconds -= int(zone_hours) * 3600 + int(zone_hours[0] + (zone_minutes or "0")) * 60
            self.clock[row] = hours * 3600 + int(minute) * 60 + seconds
            self.days.append(cell[: found.start()])
            self.zoned.append(bool(zone or zone_hours))

    def seconds(self, order: str) -> Floats:
        undated = not any(self.days)
        days = [0 if undated else _day_number(day, order) for day in self.days]
        if None in days:
            raise _NoDate(days.index(None), self.column)
        return np.array(days, float) * 86400 + self.clock


@lru_cache(maxsize=4096)
def _day_number(text: str, order: str) -> int | None:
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

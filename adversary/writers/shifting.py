"""Shift the times in a column a little earlier or later, keeping their original format."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from decimal import Decimal

import numpy as np
import pyarrow as pa

from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column
from adversary.readers.tables.time_units import DAY, HOUR, UNITS
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.options import option

CLOCK = re.compile(r"(?i)(?<![\d:])(?P<h>\d{1,2}):(?P<m>\d\d)(?::(?P<s>\d\d))?(?:[.,]\d+)?(?:\s*(?P<half>[ap])\.?m)?")
COMPACT_CLOCK = re.compile(r"^\d{8}T?(?P<h>\d\d)(?P<m>\d\d)(?P<s>\d\d)?(?P<half>)")


class Spelling(ABC):
    """The format in which a column writes its times. It can express shifts that are multiples of `step` seconds."""

    step = 1.0

    def reach(self) -> tuple[Floats | float, Floats | float]:
        """Return the earliest and the latest shift, in seconds, that each row can take."""
        return -math.inf, math.inf

    def moves(self, shifts: Mapping[int, float]) -> Mapping[int, float]:
        """Return by how much this column moves on each line, if the pickups move by `shifts`."""
        return shifts

    @abstractmethod
    def shifted(self, cell: str, seconds: float) -> str: ...


class Following(Spelling):
    """Another time of the row, such as its drop-off, which moves with the pickup.

    Only the cells on `lines` hold a time. If the column's steps are coarser than a shift, the shift is rounded away
    from the pickup, so that no trip ends before it begins.
    """

    def __init__(self, spelling: Spelling, lines: Ints, all_lines: Ints, is_later: bool) -> None:
        self.spelling, self.lines = spelling, set(lines.tolist())
        self._rows, self._size = all_lines.searchsorted(lines), len(all_lines)
        self._round = math.ceil if is_later else math.floor

    def reach(self) -> tuple[Floats, Floats]:
        limits, step = np.full((2, self._size), math.inf) * [[-1], [1]], self.spelling.step
        for limit, own in zip(limits, self.spelling.reach(), strict=True):
            limit[self._rows] = np.trunc(own / step) * step
        return limits[0], limits[1]

    def moves(self, shifts: Mapping[int, float]) -> Mapping[int, float]:
        step = self.spelling.step
        return {line: self._round(round(by / step, 9)) * step for line, by in shifts.items() if line in self.lines}

    def shifted(self, cell: str, seconds: float) -> str:
        return self.spelling.shifted(cell, seconds)


def spelling_of(column: Column, unit: str | None, options: ReadOptions) -> Spelling:
    """Return the format of a column of times, from which skipped rows have been removed.

    `unit` is set if the column holds plain numbers.
    """
    if column.ticks is not None:
        return Numbers(column, column.ticks, unit or column.tick_unit or "s", places=0)
    if not unit:
        return Clocks(column)
    numbers, has_marks = column.numbers(options), column.matches(r"[.,].*[.,]|\d[^\d.,eE+-]\d").any()
    if has_marks or not np.array_equal(numbers, column.numbers()):
        changes = f"{option('shift')} and {option('drop')}"
        cause = f"stands among times with marks for thousands, which {changes} cannot write again"
        column.refuse(np.ones(len(column), bool), cause)
    places = min(len(re.sub(r"^[^.,]*[.,]?|[eE].*", "", cell)) for cell in column.distinct())
    return Numbers(column, numbers, unit, places)


class Numbers(Spelling):
    """Times that are written as plain numbers with `places` decimal places."""

    def __init__(self, column: Column, numbers: Floats, unit: str, places: int) -> None:
        self.unit_name, self.unit = unit, Decimal(UNITS[unit][0]) / 10**9
        last_digit = self.unit / 10**places
        self.step = float(last_digit * math.ceil(1 / last_digit))
        self._last_digit, self._places = last_digit, places
        self._numbers, self._limits = numbers, (-math.inf, math.inf)
        if column.kind is not None and pa.types.is_integer(column.kind):  # a time must stay within its type
            self._limits = np.iinfo(str(column.kind)).min, np.iinfo(str(column.kind)).max

    def reach(self) -> tuple[Floats, Floats]:
        least, most = ((limit - self._numbers) * float(self.unit) for limit in self._limits)
        return least, most

    def units_in(self, seconds: float) -> Decimal:
        return Decimal(round(seconds / float(self._last_digit))).scaleb(-self._places)

    def shifted(self, cell: str, seconds: float) -> str:
        moved = f"{Decimal(cell.replace(',', '.').replace('−', '-')) + self.units_in(seconds):f}"
        return moved.replace(".", ",") if "," in cell else moved


class Clocks(Spelling):
    """Times of day, alone or with a date. No time is moved across midnight, so that no date has to change."""

    def __init__(self, column: Column) -> None:
        clocks = {cell: _clock_in(cell) for cell in column.distinct()}
        seconds = column.mapped(lambda cell: _seconds_on(clock) if (clock := clocks[cell]) else math.nan)
        column.refuse(np.isnan(seconds), "has no time of day that can be moved")
        self._of_the_day = seconds % DAY
        self.step = 1.0 if all(clock and clock["s"] for clock in clocks.values()) else 60.0
        self._pads_hours = not any(clock and len(clock["h"]) == 1 for clock in clocks.values())

    def seconds_of_the_day(self) -> Floats:
        return self._of_the_day

    def reach(self) -> tuple[Floats, Floats]:
        return -self._of_the_day, DAY - 1 - self._of_the_day

    def shifted(self, cell: str, seconds: float) -> str:
        clock = _clock_in(cell)
        assert clock
        hours, rest = divmod(_on_its_day(_seconds_on(clock), round(seconds)), HOUR)
        parts = {"h": f"{hours:0{1 + self._pads_hours}}", "m": f"{rest // 60:02}", "s": f"{rest % 60:02}"}
        if half := clock["half"]:
            letter = "p" if hours >= 12 else "a"
            parts |= {
                "h": f"{(hours - 1) % 12 + 1:0{1 + self._pads_hours}}",
                "half": letter.upper() if half.isupper() else letter,
            }
        for name in reversed([name for name in parts if clock[name]]):
            cell = cell[: clock.start(name)] + parts[name] + cell[clock.end(name) :]
        return cell


def _on_its_day(moment: int, shift: int) -> int:
    """Return the shifted time, clamped to its own day.

    A search that an earlier release stored may hold a shift that would take a row's drop-off across midnight.
    """
    midnight = moment - moment % DAY
    return min(max(moment + shift, midnight), midnight + DAY - 1)


def _clock_in(cell: str) -> re.Match[str] | None:
    return COMPACT_CLOCK.match(cell) or CLOCK.search(cell)


def _seconds_on(clock: re.Match[str]) -> int:
    hours = int(clock["h"]) % 12 + 12 * (clock["half"].lower() == "p") if clock["half"] else int(clock["h"])
    return hours * HOUR + int(clock["m"]) * 60 + int(clock["s"] or 0)

"""Delimited tables: find the separator, the header and the columns, and read numbers from them."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np

from adversary.common.files import open_text
from algorithms.arrays import Floats
from algorithms.errors import InputError
from algorithms.limits import MAX_VERTICES

SEPARATORS = ",;\t|"
HEADER_SEARCH_LINES = 50
BLANKS = {"", "na", "n/a", "null", "none", "\\n", "#n/a"}


def words(heading: str) -> list[str]:
    """A heading in lower-case words: both "pickupLat" and "PICKUP_LAT" give pickup, lat."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).casefold())


@dataclass(frozen=True)
class Column:
    """The cells under one heading, with the line of each."""

    path: Path
    heading: str
    cells: list[str]
    lines: list[int]

    def fault(self, row: int, cause: str) -> InputError:
        return InputError(
            f'{self.path}, line {self.lines[row]}: "{self.cells[row][:60]}" in column "{self.heading}" {cause}.'
        )

    def only(self, rows: list[int]) -> Column:
        return Column(
            path=self.path,
            heading=self.heading,
            cells=[self.cells[row] for row in rows],
            lines=[self.lines[row] for row in rows],
        )

    def numbers(self, blank_allowed: bool = False) -> Floats:
        """With a decimal point or a decimal comma. A blank cell, where allowed, gives NaN."""
        values = np.empty(len(self.cells))
        for row, cell in enumerate(self.cells):
            try:
                values[row] = value = float(cell.replace(",", ".").replace("−", "-"))
            except ValueError:
                values[row] = value = math.nan
            if not math.isfinite(value) and not (blank_allowed and cell.lower() in BLANKS):
                raise self.fault(row, "is not a finite number")
        return values


@dataclass(frozen=True)
class Table:
    path: Path
    separator: str
    headings: list[str]
    header_line: int

    @classmethod
    def find(cls, path: Path, is_header: Callable[[list[str]], bool]) -> Table | None:
        """The table whose header is the first line that `is_header` accepts, with any separator."""
        for number, line in enumerate(islice(open_text(path), HEADER_SEARCH_LINES), 1):
            if len(line) > csv.field_size_limit():
                return None
            for separator in sorted(SEPARATORS, key=line.count, reverse=True):
                headings = [
                    cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
                ]
                if len(headings) > 1 and is_header(headings):
                    return cls(path, separator, headings, number)
        return None

    def named(self, heading: str) -> int:
        found = [index for index, own in enumerate(self.headings) if words(own) == words(heading)]
        if len(found) != 1:
            known = ", ".join(self.headings)
            raise InputError(f'{self.path}: {len(found) or "no"} columns are named "{heading}". It has: {known}.')
        return found[0]

    def columns(self, indices: list[int]) -> list[Column]:
        lines: list[int] = []
        cells: list[list[str]] = [[] for _ in indices]
        width = max(index for index, heading in enumerate(self.headings) if heading) + 1
        for line, row in self._rows():
            if len(row) <= max(indices) or (len(row) > width and any(map(str.strip, row[len(self.headings) :]))):
                raise InputError(f"{self.path}, line {line}: it has {len(row)} cells, but the header has {width}.")
            if len(lines) >= MAX_VERTICES:
                raise InputError(f"{self.path}: it has more than the limit of {MAX_VERTICES:,} rows.")
            lines.append(line)
            for column, index in zip(cells, indices, strict=True):
                column.append(row[index].strip())
        return [
            Column(path=self.path, heading=self.headings[i], cells=column, lines=lines)
            for i, column in zip(indices, cells, strict=True)
        ]

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        """Rows that are empty, or repeat the header, are passed over."""
        source = islice(open_text(self.path), self.header_line, None)
        reader = csv.reader(source, delimiter=self.separator, skipinitialspace=True)
        end = self.header_line
        try:
            for row in reader:
                start, end = end + 1, self.header_line + reader.line_num
                if end > start and any(cell.count(self.separator) >= len(self.headings) - 1 for cell in row):
                    raise InputError(f"{self.path}, line {start}: a quote is not closed, and swallows the next rows.")
                if "".join(row).strip(" \t\x1a\xa0") and row != self.headings:
                    yield start, row
        except csv.Error as error:
            raise InputError(f"{self.path}, line {end + 1}: {error}.") from None

"""Tables, delimited or in Parquet: find the header, and read the columns that are wanted."""

from __future__ import annotations

import csv
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from adversary.common.files import MAX_FILE_BYTES
from adversary.common.rounding import counted
from adversary.readers.data_file import DataFile
from adversary.readers.tables.columns import Column, as_array, words
from adversary.readers.tables.typed import as_text, ticks_of
from algorithms.basics.arrays import Ints
from algorithms.basics.limits import MAX_VERTICES

SEPARATORS = ",;\t|"
HEADER_SEARCH_LINES = 50  # exports put titles and notes above the header, but not pages of them
SAMPLE_ROWS = 200  # enough to tell what a column holds


def position(headings: list[str], given: str) -> int | None:
    """The column that a flag names: by its heading, or else by its place from 1."""
    found = [index for index, own in enumerate(headings) if words(own) == words(str(given))]
    if len(found) == 1:
        return found[0]
    is_place = not found and re.fullmatch(r"[0-9]{1,6}", str(given)) and 1 <= int(given) <= len(headings)
    return int(given) - 1 if is_place else None


def find_table(file: DataFile, is_header: Callable[[list[str]], bool], spaces_too: bool = False) -> Table | None:
    """The table whose header is the first line that `is_header` accepts, with any separator.

    Spaces come last, since they would also cut a title into what looks like headings.
    """
    if file.is_parquet:
        parquet = ParquetTable(file)
        return parquet if is_header(parquet.headings) else None
    return _text_table(file, is_header, SEPARATORS) or (_text_table(file, is_header, " ") if spaces_too else None)


def _text_table(file: DataFile, is_header: Callable[[list[str]], bool], separators: str) -> Table | None:
    for number, line in enumerate(islice(file.lines(), HEADER_SEARCH_LINES), 1):
        if len(line) > csv.field_size_limit():
            return None
        without_decimal_commas = re.sub(r"(?<=\d),(?=\d)", "", line)
        for separator in sorted(separators, key=without_decimal_commas.count, reverse=True):
            row = next(csv.reader([line.strip(" \n")], delimiter=separator, skipinitialspace=True), [])
            if len(cells := [cell.strip() for cell in row]) > 1 and is_header(cells):
                return TextTable(file, separator, cells, number)
    return None


class Table(ABC):
    file: DataFile
    headings: list[str]
    unit = "line"
    #: Whether a row may end before a column that is read. That is an error for the columns that a play needs.
    pads_short_rows = False

    @abstractmethod
    def _read(self, indices: list[int]) -> tuple[list[Any], Ints]:
        """These columns as text, and the line of each row."""

    @abstractmethod
    def sample(self, index: int) -> list[str]:
        """Some of a column's first cells."""

    def named(self, heading: str) -> int:
        if (index := position(self.headings, heading)) is None:
            count = sum(words(own) == words(str(heading)) for own in self.headings)
            raise self.file.fault(f'{count or "no"} columns are named "{heading}". It has: {", ".join(self.headings)}.')
        return index

    def columns(self, indices: list[int]) -> list[Column]:
        cells, lines = self._read(indices)
        self._require_few(len(lines))
        return [
            Column(
                path=self.file.path, heading=self.headings[index], cells=own, lines=lines, index=index, unit=self.unit
            )
            for index, own in zip(indices, cells, strict=True)
        ]

    def _require_few(self, rows: int) -> None:
        if rows > MAX_VERTICES:
            raise self.file.fault(f"it has more than the limit of {MAX_VERTICES:,} rows.")


class TextTable(Table):
    def __init__(self, file: DataFile, separator: str, headings: list[str], header_line: int) -> None:
        self.file, self.separator, self.headings, self.header_line = file, separator, headings, header_line

    def without_header(self) -> TextTable:
        """The line that was taken for the header is the first row."""
        places = [str(place) for place in range(1, len(self.headings) + 1)]
        return TextTable(self.file, self.separator, places, self.header_line - 1)

    def sample(self, index: int) -> list[str]:
        return [row[index].strip() for _, row in islice(self._rows(), SAMPLE_ROWS) if index < len(row)]

    def _read(self, indices: list[int]) -> tuple[list[Any], Ints]:
        return self._read_regular(indices) or self._read_row_by_row(indices)

    def _read_regular(self, indices: list[int]) -> tuple[list[Any], Ints] | None:
        """By Arrow, if each line is one whole row. Arrow does not say on which line a row stands."""
        content, names = self.file.content, [str(index) for index in range(len(self.headings))]
        end = len(content) - (len(content[-4096:]) - len(content[-4096:].rstrip(b"\n\x1a")))
        wanted = [names[index] for index in set(indices)]
        if self.separator == " " and re.search(rb"  |(^|\n) ", content):  # Arrow would see empty cells
            return None
        if b' "' in content and re.search(rb"(^|\n|%b) +\"" % re.escape(self.separator.encode()), content):
            return None
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(pa.py_buffer(content)[:end]),
                pyarrow.csv.ReadOptions(column_names=names, skip_rows=self.header_line, use_threads=False),
                pyarrow.csv.ParseOptions(delimiter=self.separator, ignore_empty_lines=False),
                pyarrow.csv.ConvertOptions(include_columns=wanted, column_types=dict.fromkeys(wanted, pa.string())),
                memory_pool=pa.system_memory_pool(),
            )
        except pa.ArrowInvalid:
            return None
        cells = [_trimmed(table[names[index]]) for index in indices]
        empty = np.all([as_array(pc.equal(own, "")) for own in cells], axis=0)
        repeats_header = pc.any(pc.equal(cells[0], self.headings[indices[0]])).as_py()
        if table.num_rows != content.count(b"\n", 0, end) + 1 - self.header_line or empty.any() or repeats_header:
            return None
        return cells, np.arange(table.num_rows) + self.header_line + 1

    def _read_row_by_row(self, indices: list[int]) -> tuple[list[Any], Ints]:
        lines, cells = [], [list[str]() for _ in indices]
        width = max((index for index, heading in enumerate(self.headings) if heading), default=0) + 1
        for line, row in self._rows():
            row += [""] * (max(indices) + 1 - len(row)) * self.pads_short_rows
            if len(row) <= max(indices) or (len(row) > width and any(map(str.strip, row[len(self.headings) :]))):
                raise self.file.fault(f"it has {counted(len(row), 'cell')}, but the header has {width}.", line)
            lines.append(line)
            self._require_few(len(lines))
            for column, index in zip(cells, indices, strict=True):
                column.append(row[index].strip())
        return [pa.array(column, pa.string()) for column in cells], np.array(lines, np.int64)

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        """Rows that are empty, or repeat the header, are passed over."""
        source = islice(self.file.lines(), self.header_line, None)
        reader = csv.reader(source, delimiter=self.separator, skipinitialspace=True)
        end = self.header_line
        try:
            for row in reader:
                start, end = end + 1, self.header_line + reader.line_num
                if end > start and any(cell.count(self.separator) >= len(self.headings) - 1 for cell in row):
                    raise self.file.fault("a quote is not closed, and swallows the next rows.", start)
                if "".join(row).strip(" \t\x1a\xa0") and row != self.headings:
                    yield start, row
        except csv.Error:
            raise self.file.fault("a cell is far too long. A quote may not be closed.", end + 1) from None


class ParquetTable(Table):
    unit = "row"

    def __init__(self, file: DataFile) -> None:
        from pyarrow import parquet

        self.file = file
        with self._guarded():
            self._parquet = parquet.ParquetFile(pa.BufferReader(file.content), arrow_extensions_enabled=False)
            self.headings = self._parquet.schema_arrow.names

    def sample(self, index: int) -> list[str]:
        with self._guarded():
            batches = islice(self._parquet.iter_batches(SAMPLE_ROWS, columns=[self.headings[index]]), 1)
            return [cell for batch in batches for cell in self._text(batch, self.headings[index]).to_pylist()]

    def columns(self, indices: list[int]) -> list[Column]:
        columns = super().columns(indices)
        for place, column in enumerate(columns):
            kind = self._parquet.schema_arrow.field(indices[place]).type
            if pa.types.is_timestamp(kind) or pa.types.is_duration(kind):
                with self._guarded():
                    ticks = ticks_of(self._parquet.read([column.heading], use_threads=False)[0])
                columns[place] = replace(column, ticks=ticks, tick_unit=kind.unit)
            elif pa.types.is_integer(kind):
                limits = np.iinfo(str(kind))
                columns[place] = replace(column, limits=(limits.min, limits.max))
        return columns

    def _text(self, batch: Any, name: str) -> Any:
        if self.headings.count(name) > 1:
            raise self.file.fault(f'{self.headings.count(name)} columns are named "{name}". Rename one.')
        try:
            return as_text(batch[name])
        except pa.ArrowNotImplementedError:
            raise self.file.fault(
                f'the column "{name}" holds lists or records, where single values are needed.'
            ) from None

    def _read(self, indices: list[int]) -> tuple[list[Any], Ints]:
        self._require_few(self._parquet.metadata.num_rows)
        names, size = [self.headings[index] for index in indices], 0
        parts: dict[str, list[Any]] = {name: [] for name in names}
        with self._guarded():
            for batch in self._parquet.iter_batches(4096, columns=list(parts)):
                for name, part in parts.items():
                    part.append(self._text(batch, name))
                    size += part[-1].nbytes
                if size >= MAX_FILE_BYTES:
                    raise self.file.fault(f"unpacked, it is larger than the limit of {MAX_FILE_BYTES >> 30} GiB.")
        cells = [_trimmed(pa.chunked_array(parts[name], pa.string())) for name in names]
        return cells, np.arange(len(cells[0])) + 1

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except (pa.ArrowException, OSError, KeyError, UnicodeDecodeError):
            raise self.file.fault(
                "the Parquet data is damaged, or of a kind that is not read. Save it as CSV."
            ) from None


def _trimmed(chunks: Any) -> Any:
    return pc.utf8_trim_whitespace(chunks.combine_chunks())

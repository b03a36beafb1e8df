"""Tables, delimited or in Parquet: find the header, and read the columns that are wanted."""

from __future__ import annotations

import re
import shlex
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.common.files import MAX_FILE_BYTES
from adversary.readers.data_file import DataFile
from adversary.readers.tables.columns import Column, as_array, words
from adversary.readers.tables.splitting import SURPLUS, split, split_line
from adversary.readers.tables.typed import as_text, type_facts
from algorithms.basics.arrays import Bools, Ints
from algorithms.basics.limits import MAX_VERTICES, require_at_most

SEPARATORS = ",;\t|"
HEADER_SEARCH_LINES = 50  # exports put titles and notes above the header, but not pages of them
LONGEST_HEADER = 100_000  # characters
SAMPLE_ROWS = 200  # enough to tell what a column holds


def position(headings: Sequence[str], given: str) -> int | None:
    """The column that a flag names: by its heading, or else by its place from 1."""
    found = [index for index, own in enumerate(headings) if words(own) == words(str(given))]
    if len(found) == 1:
        return found[0]
    is_place = not found and re.fullmatch(r"[0-9]{1,6}", str(given)) and 1 <= int(given) <= len(headings)
    return int(given) - 1 if is_place else None


def find_table(file: DataFile, is_header: Callable[[list[str]], bool], spaces_too: bool = False) -> Table | None:
    """Return the table whose header is the first line that `is_header` accepts, with any separator.

    Spaces come last, since they would also cut a title into what looks like headings.
    """
    if file.is_parquet:
        return table if is_header((table := ParquetTable(file)).headings) else None
    for separators in (SEPARATORS, " " * spaces_too):
        for number, line in enumerate(islice(file.lines(), HEADER_SEARCH_LINES), 1):
            present = [each for each in separators if each in line and len(line) < LONGEST_HEADER]
            for separator in sorted(present, key=re.sub(r"(?<=\d),(?=\d)", "", line).count, reverse=True):
                if len(cells := split_line(line, separator)) > 1 and is_header(cells):
                    return TextTable(file, separator, cells, number, file.content)
    return None


class Table(ABC):
    file: DataFile
    headings: list[str]

    @property
    def has_header(self) -> bool:
        """Without one, the columns are named by their places."""
        return self.headings != [str(place + 1) for place in range(len(self.headings))]

    @abstractmethod
    def columns(self, indices: Sequence[int]) -> list[Column]: ...

    def sample(self, index: int) -> Column:
        """Return a column's first cells that are not blank."""
        (column,) = self._start().columns([index])
        return column.only((filled := ~column.is_blank()) & (filled.cumsum() <= SAMPLE_ROWS))

    def _start(self) -> Table:
        return self

    def has_surplus(self, pattern: str = r"\w") -> Bools | bool:
        """Return which rows have more cells than the header, with this pattern in them. Read a column first."""
        return False

    def named(self, heading: str) -> int:
        if (index := position(self.headings, heading)) is None:
            count = sum(words(own) == words(str(heading)) for own in self.headings)
            raise self.file.fault(f'{count or "no"} columns are named "{heading}". It has: {", ".join(self.headings)}.')
        return index

    def flag(self, role: str, index: int) -> str:
        """Return the flag that names this column for a role, ready to paste into a shell."""
        heading = self.headings[index]
        is_usable = position(self.headings, heading) == index and re.match(r"[^\s-]", heading) and heading != "none"
        return f"--{role.replace('_', '-')}-column {shlex.quote(heading) if is_usable else index + 1}"

    def _column(self, index: int, cells: Any, lines: Ints, **facts: Any) -> Column:
        require_at_most(len(lines), MAX_VERTICES, f"rows in {self.file.path.name}")
        return Column(
            path=self.file.path,
            heading=self.headings[index],
            cells=cells.combine_chunks(),
            lines=lines,
            index=index,
            **facts,
        )


@dataclass
class TextTable(Table):
    """The rows of `content` under the line `header_line`, without those that are empty or repeat the header."""

    file: DataFile
    separator: str
    headings: list[str]
    header_line: int
    content: bytes
    _whole: tuple[Any, Ints] | None = field(default=None, init=False)

    def without_header(self) -> TextTable:
        """Return the same table, with the line that was taken for the header as its first row."""
        places = [str(place) for place in range(1, len(self.headings) + 1)]
        return TextTable(self.file, self.separator, places, self.header_line - 1, self.content)

    def columns(self, indices: Sequence[int]) -> list[Column]:
        table, lines = self._whole or self.rows(indices)
        return [self._column(index, table[str(index)], lines, separator=self.separator) for index in indices]

    def _start(self) -> Table:
        start = self.content[: self.content.find(b"\n", LONGEST_HEADER) + 1]
        return replace(self, content=start) if start and not start.count(b'"') % 2 else self

    def has_surplus(self, pattern: str = r"\w") -> Bools | bool:
        has_any = self._whole and SURPLUS in self._whole[0].column_names
        return self._holds(self._whole[0][SURPLUS], pattern) if self._whole and has_any else False

    def rows(self, wanted: Sequence[int] = ()) -> tuple[Any, Ints]:
        """Return the trimmed cells as `split` names them, with the lines of the file."""
        body = b"".join(self.content.split(b"\n", self.header_line)[self.header_line :])
        try:
            table, lines = split(body, self.separator, len(self.headings), wanted)
        except pa.ArrowInvalid:
            raise self.file.fault("a cell is far too long. A quote may not be closed.") from None
        lines, swallowed = lines + self.header_line, rf"(?s)([{self.separator}].*){{{min(len(self.headings) - 1, 99)}}}"
        is_data, has_line_breaks = (
            np.zeros(len(lines), bool),
            b'"' in body and len(lines) < body.count(b"\n", 0, -1) + 1,
        )
        table = pa.table(list(map(pc.utf8_trim_whitespace, table.columns)), table.column_names)
        for name, column in zip(table.column_names, table.columns, strict=True):
            if has_line_breaks and (broken := self._holds(column, "\n")).any():
                for line in lines[broken][self._holds(column.filter(broken), swallowed)]:
                    raise self.file.fault("a quote is not closed, and swallows the next rows.", line)
            if not is_data.all():
                heading = self.headings[int(name)] if self.has_header and name != SURPLUS else ""
                is_data |= ~as_array(pc.or_(pc.equal(column, ""), pc.equal(column, heading)))
        if table.num_columns < len(self.headings):
            return (table, lines) if is_data.all() else self.rows()
        self._whole = (table, lines) if is_data.all() else (table.filter(is_data), lines[is_data])
        return self._whole

    @staticmethod
    def _holds(cells: Any, pattern: str) -> Bools:
        return as_array(pc.match_substring_regex(cells, pattern))


class ParquetTable(Table):
    def __init__(self, file: DataFile) -> None:
        from pyarrow import parquet

        self.file = file
        with self._guarded():
            self._parquet = parquet.ParquetFile(pa.BufferReader(file.content), arrow_extensions_enabled=False)
            self.headings = self._parquet.schema_arrow.names

    def columns(self, indices: Sequence[int]) -> list[Column]:
        require_at_most(self._parquet.metadata.num_rows, MAX_VERTICES, f"rows in {self.file.path.name}")
        return list(map(self._read, indices))

    def _read(self, index: int) -> Column:
        if self.headings.count(name := self.headings[index]) > 1:
            raise self.file.fault(f'{self.headings.count(name)} columns are named "{name}". Rename one.')
        if pa.types.is_nested(kind := self._parquet.schema_arrow.field(index).type):
            raise self.file.fault(f'the column "{name}" holds lists or records, where single values are needed.')
        batches, size = [], 0
        with self._guarded():
            for batch in self._parquet.iter_batches(4096, columns=[name]):
                batches.append((batch[name], as_text(batch[name])))
                if (size := size + batches[-1][1].nbytes) >= MAX_FILE_BYTES:
                    raise self.file.fault(f"unpacked, it is larger than the limit of {MAX_FILE_BYTES >> 30} GiB.")
            facts = type_facts(pa.chunked_array([own for own, _ in batches], kind))
        cells = pc.utf8_trim_whitespace(pa.chunked_array([text for _, text in batches], pa.string()))
        return self._column(index, cells, np.arange(len(cells)) + 1, **facts)

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except (pa.ArrowException, OSError, KeyError, UnicodeDecodeError):
            raise self.file.fault("the Parquet data is damaged, or of an unknown kind. Save it as CSV.") from None

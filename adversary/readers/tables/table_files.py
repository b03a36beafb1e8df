"""Tables, delimited or in Parquet: their rows, their header, and the column that an option names."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import islice, product
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.readers.data_file import DataFile
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.parquet import opened, parquet_column
from adversary.readers.tables.splitting import split, split_line
from algorithms.basics.arrays import Bools, Ints
from algorithms.basics.limits import MAX_VERTICES, require_at_most

HEADER_SEARCH_LINES = 50  # exports put titles and notes above the header, but not pages of them
SAMPLE_ROWS = 2000  # enough to tell what a column holds


def matching(headings: Sequence[str], pattern: str) -> list[int]:
    """Return the places of the headings in whose `words` the pattern is found."""
    return [index for index, heading in enumerate(headings) if re.search(pattern, words(heading))]


def positions(headings: Sequence[str], given: str) -> list[int]:
    """Return the columns that an option names: by their heading, or else by their place from 1."""
    by_place = [index for index in range(len(headings)) if str(index + 1) == str(given)]
    return matching(headings, f"^{words(str(given))}$") or by_place


@dataclass(frozen=True, eq=False)
class Table:
    """A view of some `rows` of a file. Delimited text has numbers as headings, until `under` gives it a header."""

    file: DataFile
    headings: list[str]
    #: Returns some rows of the column at a place. Text has `width` columns, and one more for surplus cells.
    source: Callable[[int, Ints], Column]
    rows: Ints
    width: int = 0
    separator: str | None = None
    header_line: int = 0

    @property
    def has_header(self) -> bool:
        return bool(self.header_line or self.file.is_parquet)

    def column(self, index: int) -> Column:
        return replace(self.source(index, self.rows), heading=self.headings[index], index=index)

    def columns(self, indices: Sequence[int]) -> list[Column]:
        return list(map(self.column, indices))

    def sample(self, index: int) -> Column:
        """Return the cells among a column's first rows that are not blank."""
        column = replace(self, rows=self.rows[:SAMPLE_ROWS]).column(index)
        return column.only(~column.is_blank())

    def under(self, headings: list[str], line: int) -> Self:
        """Return the table with this header, which stands on this line."""
        return replace(self, headings=headings, header_line=line).filled(headings)

    def filled(self, header: Sequence[str] = ()) -> Self:
        """Return the table without the rows that are empty, or that only repeat the header."""
        found = self.rows
        for index, cell in enumerate([*(header or [""] * self.width), ""]):
            if len(found):
                found = found[np.asarray(pc.is_in(self.source(index, found).cells, pa.array(["", cell])))]
        return replace(self, rows=np.delete(self.rows, self.rows.searchsorted(found)))

    def has_surplus(self, pattern: str = r"\w") -> Bools:
        """Return which rows have more cells than the header, with this pattern in them."""
        beyond = [self.source(at, self.rows).matches(pattern) for at in range(len(self.headings), self.width + 1)]
        return np.any([np.zeros(len(self.rows), bool), *beyond], axis=0)

    def named(self, heading: str) -> int:
        """Return the place of the column that an option names."""
        if len(found := positions(self.headings, heading)) != 1:
            known = ", ".join(self.headings)
            raise self.file.fault(f'{len(found) or "no"} columns are named "{heading}". It has: {known}.')
        return found[0]

    def name_of(self, index: int) -> str:
        """Return the value with which an option names this column: its heading if that will do, or else its place."""
        heading = self.headings[index]
        is_usable = positions(self.headings, heading) == [index] and re.match(r"(?!none$)[^\s-]", heading)
        return heading if is_usable else str(index + 1)


def find_table(file: DataFile, recognized: Callable[[list[str]], Collection[int]], spaces_too: bool) -> Table | None:
    """Return the table whose header is the first line, with any separator, in which some columns are `recognized`.

    Spaces come last, since they would also cut a title into what looks like headings.
    """
    if file.is_parquet:
        return table if recognized((table := parquet_table(file)).headings) else None
    lines = enumerate(islice(file.lines(), HEADER_SEARCH_LINES), 1)
    for separators, (number, line) in product([",;\t|", " "] if spaces_too else [",;\t|"], lines):
        for separator in sorted(separators, key=re.sub(r"(?<=\d),(?=\d)", "", line).count, reverse=True):
            if separator in line and len(cells := split_line(line, separator)) > 1 and (wanted := recognized(cells)):
                return text_table(file, file.content, separator, len(cells), number, {0, *wanted}).under(cells, number)
    return None


def text_table(
    file: DataFile, content: bytes, separator: str, width: int, skipped: int = 0, wanted: Collection[int] = ()
) -> Table:
    """Return the rows of delimited text that follow the first `skipped` lines.

    To save time and memory, columns other than the `wanted` ones are parsed only when one of them is first used.
    """
    parse = partial(split, b"".join(content.split(b"\n", skipped)[skipped:]), separator, width)
    try:
        (columns, lines), parse_all = parse(wanted), cache(parse)
    except pa.ArrowInvalid:
        raise file.fault("a cell is far too long. A quote may not be closed.") from None
    require_at_most(len(lines), MAX_VERTICES, f"rows in {file.path.name}")

    def source(index: int, rows: Ints) -> Column:
        cells = columns[index] or parse_all()[0][index]
        cells = cells if len(rows) == len(cells) else cells.take(rows)
        return Column(file, pc.utf8_trim_whitespace(cells).combine_chunks(), lines[rows] + skipped, separator=separator)

    if b'"' in content and len(lines) + skipped <= content.count(b"\n", 0, -1):
        for column in filter(None, columns):
            broken = np.flatnonzero(pc.match_substring(column, "\n"))
            for row in broken[np.asarray(pc.count_substring(column.take(broken), separator)) >= width - 1]:
                raise file.fault("a quote is not closed, and swallows the next rows.", line=lines[row] + skipped)
    places = [str(place + 1) for place in range(width)]
    return Table(file, places, source, np.arange(len(lines)), width, separator)


def parquet_table(file: DataFile) -> Table:
    with opened(file) as source:
        require_at_most(count := source.metadata.num_rows, MAX_VERTICES, f"rows in {file.path.name}")
        whole = cache(partial(parquet_column, file))
        return Table(file, source.schema_arrow.names, lambda index, rows: whole(index).only(rows), np.arange(count))

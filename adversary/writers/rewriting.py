"""Rewrite a table with some rows dropped and some times shifted. Everything else stays as it was saved."""

import io
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

import pyarrow as pa

from adversary.common.files import saved_like
from adversary.readers.tables.parquet import as_text
from adversary.readers.tables.splitting import split, split_line
from adversary.readers.tables.table_files import Table
from adversary.readers.tables.time_units import UNITS
from adversary.writers.shifting import Following, Numbers, Spelling

#: A value that a spreadsheet would run as a formula, unless it is a number.
FORMULA = re.compile(r"\s*[=+\-@]\s*\S")
SIGNED_NUMBER = re.compile(r"\s*[+-](\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?\s*", re.ASCII)


class Edits(NamedTuple):
    """The changes to a table: the lines that are `dropped`, and the `shifts` of other lines in seconds.

    `spellings` gives the format of each column of times. If `columns` is not empty, only those columns are written.
    """

    dropped: set[int]
    shifts: Mapping[int, float]
    spellings: Mapping[int, Spelling]
    columns: tuple[int, ...] = ()


def rewritten(table: Table, edits: Edits) -> tuple[bytes, int]:
    """Return the edited file's content, and how many cells got an apostrophe so that no spreadsheet runs them."""
    return _text(table, table.separator, edits) if table.separator else (_parquet(table, edits), 0)


def _text(table: Table, mark: str, edits: Edits) -> tuple[bytes, int]:
    moves = {column: spelling.moves(edits.shifts) for column, spelling in edits.spellings.items()}
    rows, guarded = [], 0
    for line, text, values in _records(table, mark):
        if line in edits.dropped or (edits.columns and line < table.header_line):
            continue
        cells = list(values)
        for column in (column for column, own in moves.items() if line in own):
            time = cells[column].strip()
            cells[column] = cells[column].replace(time, edits.spellings[column].shifted(time, moves[column][line]))
        kept = edits.columns or range(len(cells))
        for column in kept:
            if FORMULA.match(cells[column]) and not SIGNED_NUMBER.fullmatch(cells[column]):
                cells[column], guarded = f"'{cells[column]}", guarded + 1
        if edits.columns or cells != values:
            padded = f"{mark}{text.rstrip()}{mark}"
            text = (
                mark.join(_quoted(cells[at], f"{mark}{_quoted(values[at])}{mark}" in padded, mark) for at in kept)
                + "\n"
            )
        rows.append(text)
    return saved_like("".join(rows), table.file.path), guarded


def _records(table: Table, separator: str) -> Iterator[tuple[int, str, list[str]]]:
    """Yield each row's first line, its text and its values. A quote in a title does not reach into the next line."""
    lines = list(table.file.lines())
    for number, line in enumerate(lines[: table.header_line], 1):
        yield number, line, split_line(line, separator) or [line.strip()]
    if body := "".join(lines[table.header_line :]).encode():
        columns, starts = split(body, separator, len(table.headings))
        bounds = pairwise([*(starts + table.header_line).tolist(), len(lines) + 1])
        for (first, end), *values, surplus in zip(bounds, *(own.to_pylist() for own in columns), strict=True):
            yield first, "".join(lines[first - 1 : end - 1]), values + (surplus.split(separator) if surplus else [])


def _quoted(value: str, is_wanted: bool = True, separator: str = "") -> str:
    is_needed = is_wanted or separator in value or '"' in value or "\n" in value
    return '"' + value.replace('"', '""') + '"' if is_needed else value


def _parquet(table: Table, edits: Edits) -> bytes:
    from pyarrow import parquet

    whole, content = parquet.read_table(pa.BufferReader(table.file.content)), io.BytesIO()
    for column, spelling in edits.spellings.items():
        own = spelling.spelling if isinstance(spelling, Following) else spelling
        shifted = _shifted(whole[column].combine_chunks(), own, spelling.moves(edits.shifts))
        whole = whole.set_column(column, whole.field(column), shifted)
    if edits.columns:
        whole = whole.select(edits.columns).replace_schema_metadata()
    # Arrow cannot filter every type of column, but it can slice them all.
    gaps = pairwise([0, *sorted(edits.dropped), whole.num_rows + 1])
    kept = pa.concat_tables(whole.slice(before, after - before - 1) for before, after in gaps)
    parquet.write_table(kept.combine_chunks(), content)
    return content.getvalue()


def _shifted(cells: Any, spelling: Spelling, shifts: Mapping[int, float]) -> Any:
    """Return an Arrow column of any type with its times shifted, by way of its integer ticks or its text."""
    kind = cells.type
    if isinstance(spelling, Numbers) and (pa.types.is_timestamp(kind) or pa.types.is_duration(kind)):
        values, via = cells.cast(pa.int64()).to_pylist(), pa.int64()
        for row, seconds in shifts.items():
            values[row - 1] += int(spelling.units_in(seconds))
    elif pa.types.is_time(kind):
        via = pa.int32() if kind.bit_width == 32 else pa.int64()
        values = cells.cast(via).to_pylist()
        for row, seconds in shifts.items():
            values[row - 1] += round(seconds) * 10**9 // UNITS[kind.unit][0]
    else:
        values, via = as_text(cells).to_pylist(), pa.string()
        for row, seconds in shifts.items():
            values[row - 1] = spelling.shifted(values[row - 1].strip(), seconds)
        is_blank = (
            cells.cast(pa.string()).is_null() if pa.types.is_string_view(kind) else cells.is_null(nan_is_null=True)
        )
        values = [None if blank else value for value, blank in zip(values, is_blank.to_pylist(), strict=True)]
    return pa.array(values, via).cast(kind)

"""A table again, without some of its rows and with other times in some. All else stays as it was saved."""

import io
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from adversary.common.files import saved_like
from adversary.readers.tables.shifting import Numbers, Spelling
from adversary.readers.tables.table_files import Table, TextTable
from adversary.readers.tables.time_units import UNITS
from adversary.readers.tables.times import NUMBER
from adversary.readers.tables.typed import as_text

#: Where a spreadsheet would begin to read a formula.
FORMULA = r'^( *"?)(?=\s*[=+\-@]\s*[^\s"])'


class Edits(NamedTuple):
    """By line: the rows that are `dropped`, and the `shifts` of others in seconds. `spellings` go by column."""

    dropped: set[int]
    shifts: Mapping[int, float]
    spellings: Mapping[int, Spelling]


def rewritten(table: Table, edits: Edits) -> tuple[bytes, int]:
    """The file's content, and how many cells got an apostrophe to keep a spreadsheet from running them."""
    return _text(table, edits) if isinstance(table, TextTable) else (_parquet(table, edits), 0)


def _text(table: TextTable, edits: Edits) -> tuple[bytes, int]:
    mark = re.escape(table.separator)
    gap = " +" if table.separator == " " else mark
    cell = re.compile(rf'( *"(?:[^"]|"")*"[^{mark}\n]*|[^{mark}\n]*)({gap}|\n|$)')
    may_run = re.compile(rf'(?:^|{mark})[\s"]*(?:[=@]|[+-](?![\d.,]+(?:{mark}|"?$)))')
    unclosed = re.compile(rf'(?:^|{mark}) *"(?:[^"]|"")*\Z')
    rows, guarded, lines = [], 0, enumerate(table.file.lines(), 1)
    for number, row in lines:
        while (
            row.count('"') % 2 and unclosed.search(row) and number > table.header_line and (more := next(lines, None))
        ):
            row += more[1]
        if number in edits.dropped:
            continue
        if number in edits.shifts or may_run.search(row):
            indent = row[: len(row) - len(row.lstrip(" "))]
            cells = [list(found) for found in cell.findall(row.lstrip(" "))]
            for column, spelling in edits.spellings.items() if number in edits.shifts else ():
                time = cells[column][0].strip().strip('"').strip()
                cells[column][0] = cells[column][0].replace(time, spelling.shifted(time, edits.shifts[number]))
            for each in cells:
                if not NUMBER.fullmatch(each[0].strip().strip('"')) and re.match(FORMULA, each[0]):
                    each[0], guarded = re.sub(FORMULA, r"\1'", each[0]), guarded + 1
            row = indent + "".join(text + separator for text, separator in cells)
        rows.append(row)
    return saved_like("".join(rows), table.file.path), guarded


def _parquet(table: Table, edits: Edits) -> bytes:
    from pyarrow import parquet

    whole, content = parquet.read_table(pa.BufferReader(table.file.content)), io.BytesIO()
    for column, spelling in edits.spellings.items():
        shifted = _shifted(whole[column].combine_chunks(), spelling, edits.shifts)
        whole = whole.set_column(column, whole.field(column), shifted)
    parquet.write_table(whole.filter(~np.isin(np.arange(1, whole.num_rows + 1), list(edits.dropped))), content)
    return content.getvalue()


def _shifted(cells: Any, spelling: Spelling, shifts: Mapping[int, float]) -> Any:
    """A column of any type, by way of its ticks or its text."""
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
        values = [
            None if is_null else value
            for value, is_null in zip(values, cells.is_null(nan_is_null=True).to_pylist(), strict=True)
        ]
    return pa.array(values, via).cast(kind)

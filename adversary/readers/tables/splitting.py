"""Cut delimited text into cells. Arrow does the cutting, for trips, for vertices and for edges alike."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from algorithms.basics.arrays import Ints

QUOTED = rb'"[^"]*"'
#: The name of the column that holds whatever a row has beyond the expected cells.
SURPLUS = "surplus"


def split_line(line: str, separator: str) -> list[str]:
    """Return the trimmed cells of one line, or none if it is no whole row."""
    content = _without_padding(line.strip(" \n").encode() + b"\n", separator)
    try:
        (row,) = _parse(content, separator, content.count(separator.encode()) + 1, counted=False).to_pylist()
    except ValueError:
        return []
    return [cell.strip() for cell in row.values()]


def split(content: bytes, separator: str, width: int, wanted: Sequence[int] = ()) -> tuple[Any, Ints]:
    """Return a table of text whose columns are named by their places from 0, and the line of each row from 1.

    Rows with fewer than `width` cells are filled up. If each line is one row, only the `wanted` columns are read.
    """
    if not content.endswith(b"\n") or content.endswith(b"\n\n"):
        content = content.rstrip(b"\n\x1a") + b"\n"
    content, odd = _without_padding(content, separator), defaultdict(list)
    table = _parse(content, separator, width, wanted, lambda row: odd[row.actual_columns].append(row))
    count = table.num_rows + sum(map(len, odd.values()))
    lines, has_line_breaks = np.arange(1, count + 1), b'"' in content and count != content.count(b"\n")
    if wanted and (odd or has_line_breaks):
        return split(content, separator, width)
    parts, rows = [table], [row.number - 1 for rows in odd.values() for row in rows]
    for size, own in odd.items():  # Arrow takes only rows of one length at a time
        part = _parse("".join(row.text + "\n" for row in own).encode(), separator, size)
        if surplus := part.columns[width:]:
            part = part.select(range(width)).append_column(SURPLUS, pc.binary_join_element_wise(*surplus, separator))
        parts.append(part)
    if odd:
        order = np.append(np.delete(np.arange(count), rows), rows).argsort()
        table = pa.concat_tables(parts, promote_options="default").take(order)
        table = pa.table([column.fill_null("") for column in table.columns], table.column_names)
    if has_line_breaks:
        breaks = sum(pc.count_substring(column, "\n").to_numpy() for column in table.columns)
        lines += np.cumsum(breaks) - breaks
    return table, lines


def _without_padding(content: bytes, separator: str) -> bytes:
    """Arrow would take a run of spaces for empty cells, and a quote after a space for text."""
    if separator == " " and re.search(rb"  |\t| \n|(^|\n) ", content):
        padding = rb"(?m)(%b)|^[ \t]+|[ \t]+$|([ \t])[ \t]*" % QUOTED
        return re.sub(padding, lambda found: found[1] or b" " * bool(found[2]), content)
    if separator != " " and b'"' in content and b' "' in content:  # the first is the quicker search
        return re.sub(rb'(?m)(%b)|(?:^|(?<=%b)) +(?=")' % (QUOTED, re.escape(separator.encode())), rb"\1", content)
    return content


def _parse(
    content: bytes,
    separator: str,
    width: int,
    wanted: Sequence[int] = (),
    on_odd_row: Callable[[Any], None] | None = None,
    counted: bool = True,
) -> Any:
    names = [str(place) if counted else f"f{place}" for place in range(width)]
    handler = on_odd_row and (lambda row: on_odd_row(row) or "skip")
    return pyarrow.csv.read_csv(
        pa.BufferReader(content),
        pyarrow.csv.ReadOptions(column_names=names * counted, autogenerate_column_names=not counted, use_threads=False),
        pyarrow.csv.ParseOptions(
            delimiter=separator,
            newlines_in_values=b'"' in content,
            ignore_empty_lines=False,
            invalid_row_handler=handler,
        ),
        pyarrow.csv.ConvertOptions(
            include_columns=[names[place] for place in set(wanted)], column_types=dict.fromkeys(names, pa.string())
        ),
        memory_pool=pa.system_memory_pool(),
    )

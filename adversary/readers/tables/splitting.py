"""Cut delimited text into cells. Arrow does the cutting, for trips, for vertices and for edges alike."""

import re
from collections import defaultdict
from collections.abc import Collection
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from algorithms.basics.arrays import Ints

QUOTED = rb'"[^"]*"'
SPECIAL = '["\r\n\x1a\ufeff]'  # a line without these is cut at each separator
LONGEST_LINE = 100_000  # characters of a line that is looked at by itself, such as a header


def split_line(line: str, separator: str) -> list[str]:
    """Return the trimmed cells of one line."""
    content = _without_padding(line[:LONGEST_LINE].strip(" \n").encode(), separator)
    if not re.search(SPECIAL, text := content.decode()):  # each call to Arrow waits for its threads
        return [cell.strip() for cell in text.split(separator)]
    columns, _ = split(content, separator, re.sub(QUOTED, b"", content).count(separator.encode()) + 1)
    return [cell.strip() for column in columns[:-1] for cell in column.to_pylist()]


def split(content: bytes, separator: str, width: int, wanted: Collection[int] = ()) -> tuple[list[Any], Ints]:
    """Return `width` columns of text and one with whatever a row has beyond them, and the line of each row from 1.

    Rows with fewer cells are filled up. If only some columns are `wanted`, the others may be None.
    """
    if not content.endswith(b"\n") or content.endswith(b"\n\n"):
        content = content.rstrip(b"\n\x1a") + b"\n"
    columns = _columns(_without_padding(content, separator), separator, width, width, wanted)
    lines = np.arange(len(columns[-1])) + 1
    if b'"' in content and len(lines) < content.count(b"\n"):
        if wanted:
            return split(content, separator, width)
        breaks = sum(np.asarray(pc.count_substring(column, "\n")) for column in columns)
        lines += np.cumsum(breaks) - breaks
    return columns, lines


def _without_padding(content: bytes, separator: str) -> bytes:
    """Remove extra spaces around cells.

    Arrow would read a run of spaces as empty cells, and a quote after a space as text.
    """
    if separator == " " and re.search(rb"  |\t| \n|(^|\n) ", content):
        return re.sub(rb"(?m)(%b)|^[ \t]+|[ \t]+$|[ \t]*( )" % QUOTED, rb"\1\2", content.replace(b"\t", b" "))
    if separator != " " and b'"' in content and b' "' in content:  # the first is the quicker search
        return re.sub(rb'(?m)(%b)|(?:^|(?<=%b)) +(?=")' % (QUOTED, re.escape(separator.encode())), rb"\1", content)
    return content


def _columns(content: bytes, separator: str, size: int, width: int, wanted: Collection[int] = ()) -> list[Any]:
    """Parse rows of `size` cells into `width` columns and a column of surplus cells.

    Arrow accepts only rows of one size at a time. Rows of other sizes are read in turn, and put back in order.
    """
    names, others = [str(place) for place in range(size)], defaultdict[int, Any](list)
    parsing = csv.ParseOptions(delimiter=separator, newlines_in_values=b'"' in content, ignore_empty_lines=False)
    parsing.invalid_row_handler = lambda row: others[row.actual_columns].append(row) or "skip"
    reading = csv.ReadOptions(column_names=names, use_threads=False)
    as_text = csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), include_columns=list(map(str, wanted)))
    table = csv.read_csv(pa.BufferReader(content), reading, parsing, as_text, pa.system_memory_pool())
    if others and wanted:
        return _columns(content, separator, size, width)
    blank = pa.chunked_array([pa.repeat("", len(table))])
    columns = list(map(dict(zip(table.column_names, table.columns, strict=True)).get, names)) + [blank] * (width - size)
    parts = [[*columns[:width], pc.binary_join_element_wise(*columns[width:], separator) if size > width else blank]]
    if not others:
        return parts[0]
    for other_size, rows in others.items():
        parts.append(_columns("".join(row.text + "\n" for row in rows).encode(), separator, other_size, width))
    moved = [row.number - 1 for rows in others.values() for row in rows]
    order = np.append(np.delete(np.arange(len(table) + len(moved)), moved), moved).argsort()
    return pa.concat_tables(pa.table(part, [""] * len(part)) for part in parts).take(order).columns

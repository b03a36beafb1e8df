"""Rows that could be read as edges, but may be something else.

What is most likely no edge list is refused by name. What only may not be is read, with a note.
"""

import re
from collections.abc import Sequence

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.text_rows import Rows

NAME_THE_ENDS = "If it is an edge list, say which columns are the ends, with --source-column and --target-column."
SAVE = "Save it as an edge list or as GraphML."
ADJACENCY = "If each line is a vertex and its neighbours, end its name in .adjlist."
TRIP_FLAGS = "--wait, --radius, and --time-column, --lat-column and --lon-column by their places from 1"
WHOLE, DECIMAL = re.compile(r"-?[0-9]{1,18}"), re.compile(r"[+-]?\d{1,3}[.,]\d*[1-9]\d*")
MOMENT = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T]\d.*|\d{4}-\d\d-\d\d|\d\d?:\d\d.*|1\d{9}(\d{3})?(\.\d*)?")
WIDEST_EDGE_ROW = 6  # a square table with more columns is taken for a matrix

Cells = Sequence[str]


def is_number(cell: str) -> bool:
    return re.fullmatch(r"[+-]?[\d.,]+([eE][+-]?\d+)?", cell) is not None


def check_format(file: DataFile, rows: Rows) -> list[str]:
    """For all the rows, a header included. Returns notes."""
    table = [cells for _, cells in rows]
    if _is_matrix(table):
        raise file.fault(f"this looks like an adjacency matrix, which is not read. {SAVE}")
    if len(table) < 2:
        return []
    first, widths, notes = table[0], [len(cells) for cells in table[1:]], []
    if min(widths) < max(widths) and all(WHOLE.fullmatch(cell) for cells in table for cell in cells):
        is_metis = [int(cell) for cell in first[:2]] == [len(widths), sum(widths) / 2]
        if is_metis or max(widths) - min(widths) > 1:
            cause = "its lines differ in length, as in an adjacency list or a METIS file"
            raise file.fault(f"{cause}. {ADJACENCY} Else: {SAVE}")
        if len({cells[0] for cells in table}) == len(table):
            notes.append(f"Some lines are longer, and their last cell is read as a weight. {ADJACENCY}")
    if len(first) == 2 and all(map(WHOLE.fullmatch, first)):
        vertices, edges = map(int, first)
        if edges > 1 and len(widths) in (edges, edges + 1, vertices + edges) and min(widths[-edges:], default=0) > 2:
            cause = "it starts with counts, as files of kidney exchange do, which are not read"
            raise file.fault(f"{cause}. {SAVE}", rows[0][0])
    return notes


def check_columns(file: DataFile, rows: Rows) -> list[str]:
    """For rows under no header that names the ends, of which the first two columns would be taken. Returns notes."""
    columns = list(zip(*(cells for _, cells in rows), strict=False))
    if len(columns) < 3:
        return []
    first, second, third = columns[:3]
    timed = [all(map(MOMENT.fullmatch, column)) for column in columns]
    decimal = [any(map(DECIMAL.fullmatch, column[:50])) for column in columns]
    if any(timed) and len(columns) > 3 and sum(decimal) >= 2:
        if timed[0] != timed[1] or decimal[0] or decimal[1] or (timed[0] and not _share(first, second)):
            raise file.fault(f"these look like trips without a header. Give {TRIP_FLAGS}.")
        return [f"If these are trips without a header, give {TRIP_FLAGS}."]

    # Weights may be whole numbers too, but they do not keep clear of the id beside them, nor share its range.
    alike = _kinds(second) == _kinds(third) and set(third) != {"1"}
    could_be_ends = alike and all(map(str.__ne__, second, third))
    shared = _share(second, third) if is_number(first[0]) and _share(second, third) > 2 * _share(first, second) else 0
    is_a_path = len(columns) == 3 and first[1:] == second[:-1] and _share(second, third) < 0.5
    is_an_index = len(rows) > 1 and all(cell == str(row) for row, cell in enumerate(first)) and not is_a_path
    if could_be_ends and timed[0] and not timed[1]:
        raise file.fault(f"its first column looks like times. {NAME_THE_ENDS}")
    if could_be_ends and (is_an_index or (shared >= 0.5 and len(set(third)) > 1)):
        raise file.fault(f"its first column looks like an index or a time, and the next two like ids. {NAME_THE_ENDS}")
    is_a_key = len(set(first)) == len(first) > 1 and is_number(first[0])
    if timed[0] != timed[1] or (alike and (is_a_key or shared)):
        return ["If the first two columns are not the ends, give --source-column and --target-column."]
    return []


def _share(one: Cells, other: Cells) -> float:
    """How many of their distinct cells two columns have in common, from 0 to 1."""
    return len(set(one) & set(other)) / max(len(set(one)), len(set(other)))


def _kinds(column: Cells) -> set[str]:
    return {
        "time" if MOMENT.fullmatch(c) else "digits" if c.isdigit() else "number" if is_number(c) else "text"
        for c in set(column)
    }


def _is_matrix(table: list[list[str]]) -> bool:
    if len(table) > 1 and (table[0][1:] == [cells[0] for cells in table[1:]] or table[0] == [c[0] for c in table[1:]]):
        return len(table[1]) == len(table) > 2 and all(is_number(cell) for cells in table[1:] for cell in cells[1:])
    if len(table) > 1 and len(table) == len(table[0]) + 1 and len(table[0]) > 2:
        return _is_matrix(table[1:])
    if len(table) > 2 and len(table[0]) == len(table) + 1 and _is_matrix([cells[1:] for cells in table]):
        return True
    if not table or len(table[0]) < 3 or any(len(cells) != len(table[0]) for cells in table):
        return False
    values = {cell for cells in table for cell in cells}
    if len(table) > 1 and all(re.fullmatch(r"-?[01](\.0*)?([eE]\+00)?", value) for value in values):
        return True
    if len(table) != len(table[0]) or not all(map(is_number, values)):
        return False
    has_no_loops = all(re.fullmatch(r"0([.,]0*)?([eE]\+00)?", cells[row]) for row, cells in enumerate(table))
    is_symmetric = table == [list(column) for column in zip(*table, strict=True)]
    return len(table) > WIDEST_EDGE_ROW or has_no_loops or is_symmetric

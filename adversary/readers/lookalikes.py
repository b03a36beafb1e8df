"""Rows that could be read as edges, but are something else. Each is refused by name, since it would be misread."""

import re

from adversary.readers.data_file import DataFile
from adversary.readers.text_rows import Rows

NAME_THE_ENDS = "If it is an edge list, say which columns are the ends, with --source-column and --target-column."
SAVE = "Save it as an edge list or as GraphML."
WHOLE, DECIMAL = re.compile(r"-?[0-9]{1,18}"), re.compile(r"[+-]?\d{1,3}[.,]\d*[1-9]\d*")
MOMENT = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T]\d.*|\d{4}-\d\d-\d\d|\d\d?:\d\d.*|1\d{9}(\d{3})?(\.\d*)?")


def is_number(cell: str) -> bool:
    return re.fullmatch(r"[+-]?[\d.,]+([eE][+-]?\d+)?", cell) is not None


def refuse_other_formats(file: DataFile, rows: Rows) -> None:
    """For all the rows, a header included."""
    table = [cells for _, cells in rows]
    if _is_matrix(table):
        raise file.fault(f"this looks like an adjacency matrix, which is not read. {SAVE}")
    if len(table) < 2:
        return
    first, widths = table[0], {len(cells) for cells in table[1:]}
    if all(WHOLE.fullmatch(cell) for cells in table for cell in cells) and len(widths) > 1:
        owners = [cells[0] for cells in table]
        if int(first[0]) == len(table) - 1 or max(widths) - min(widths) > 1 or len(set(owners)) == len(owners) > 3:
            advice = f"If each line is a vertex and its neighbours, end its name in .adjlist. Else: {SAVE}"
            raise file.fault(f"its lines differ in length, as in an adjacency list or a METIS file. {advice}")
    if len(first) == 2 and all(map(WHOLE.fullmatch, first)) and len(table[-1]) > 2:
        vertices, edges = map(int, first)
        if len(table) - 1 in (edges, edges + 1, vertices + edges):
            raise file.fault(
                f"it starts with counts, as files of kidney exchange do, which are not read. {SAVE}", rows[0][0]
            )


def refuse_other_columns(file: DataFile, rows: Rows) -> None:
    """For rows under no header that names the ends, of which the first two columns would be taken."""
    columns = list(zip(*(cells for _, cells in rows), strict=False))
    if len(columns) < 3:
        return
    timed = [all(map(MOMENT.fullmatch, column[:50])) for column in columns]
    if any(timed) and len(columns) > 3 and sum(any(map(DECIMAL.fullmatch, column[:50])) for column in columns) >= 2:
        flags = "--wait, --radius, and --time-column, --lat-column and --lon-column by their places from 1"
        raise file.fault(f"these look like trips without a header. Give {flags}.")
    first, second, third = map(set, columns[:3])
    if timed[0] != timed[1] or (timed[0] and not first & second):
        raise file.fault(f"its {'first' if timed[0] else 'second'} column looks like times. {NAME_THE_ENDS}")
    if all(map(is_number, first)) and not any(DECIMAL.fullmatch(cell) or cell.startswith("{") for cell in third):
        counts = len(rows) > 1 and list(columns[0]) == [str(row) for row in range(len(rows))]
        is_a_path = columns[0][1:] == columns[1][:-1] or third == {"1"}
        if (counts and not is_a_path) or (not first & second and 2 * len(second & third) >= len(third) > 1):
            raise file.fault(
                f"its first column looks like an index or a time, and the next two like ids. {NAME_THE_ENDS}"
            )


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
    is_square = len(table) == len(table[0]) and all(map(is_number, values))
    return is_square and (len(table) > 4 or table == [list(column) for column in zip(*table, strict=True)])

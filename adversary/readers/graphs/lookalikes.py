"""Rows that could be read as edges, but may be something else.

What is plainly no edge list is refused by name. What only may not be is read, with a note.
"""

import re
from collections.abc import Sequence

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.text_rows import Rows
from adversary.readers.tables.columns import words

NAME_THE_ENDS = "If it is an edge list, say which columns are the ends, with --source-column and --target-column."
SAVE = "Save it as an edge list or as GraphML."
ADJACENCY = "If each line is a vertex and its neighbours, end its name in .adjlist."
TRIP_FLAGS = "--wait, --radius, and --time-column, --lat-column and --lon-column by their places from 1"
WHOLE, DECIMAL = re.compile(r"-?[0-9]{1,18}"), re.compile(r"[+-]?\d{1,3}[.,]\d*[1-9]\d*")
MOMENT = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T]\d.*|\d{4}-\d\d-\d\d|\d\d?:\d\d.*|1\d{9}(\d{3})?(\.\d*)?")
TIME, AXIS = r"\b(time|timestamp|date|datetime|departure)\b", r"\b(x|y|lat|lon|lng|latitude|longitude)\b"
WIDEST_EDGE_ROW = 6  # a square table with more columns is taken for a matrix
WIDEST_RAGGED_ROW = 4  # two ends, and at times a weight and a moment
FEWEST_COUNTED = 4  # edges; a first line that matches fewer may do so by chance

Cells = Sequence[str]
Table = list[list[str]]


def is_number(cell: str) -> bool:
    return re.fullmatch(r"[+-]?[\d.,]+([eE][+-]?\d+)?", cell) is not None


def check_format(file: DataFile, rows: Rows) -> list[str]:
    """For all the rows, a header included. Returns notes."""
    table, notes = [cells for _, cells in rows], []
    if matrix := _matrix_in(table):
        if _is_plainly_a_matrix(matrix, table):
            raise file.fault(f"this looks like an adjacency matrix, which is not read. {SAVE}")
        notes.append(f"Each line is read as an edge and its weight. If it is an adjacency matrix: {SAVE}")
    if len(table) < 2:
        return notes
    first, widths = table[0], [len(cells) for cells in table[1:]]
    if min(widths) < max(widths) and all(WHOLE.fullmatch(cell) for cells in table for cell in cells):
        has_a_line_for_each = len({cells[0] for cells in table}) == len(table)
        if _is_metis(table) or (has_a_line_for_each and max(widths) > (WIDEST_RAGGED_ROW if min(widths) > 1 else 2)):
            cause = "its lines differ in length, as in an adjacency list or a METIS file"
            raise file.fault(f"{cause}. {ADJACENCY} Else: {SAVE}")
        if has_a_line_for_each:
            notes.append(f"Some lines are longer, and their further cells are read as weights. {ADJACENCY}")
    if len(first) == 2 and all(map(WHOLE.fullmatch, first)):
        vertices, edges = map(int, first)
        if edges > 1 and len(widths) in (edges, edges + 1, vertices + edges) and min(widths[-edges:], default=0) > 2:
            ends = [cell for cells in table[-edges:] for cell in cells[:2]]
            if all(WHOLE.fullmatch(end) and int(end) <= vertices for end in ends) and edges >= FEWEST_COUNTED:
                cause = "it starts with counts, as files of kidney exchange do, which are not read"
                raise file.fault(f"{cause}. {SAVE}", rows[0][0])
            notes.append(f"Read line {rows[0][0]} as an edge. If it counts the vertices and the edges, delete it.")
    return notes


def check_headings(file: DataFile, headings: Cells, ends: tuple[int, int]) -> None:
    """For a header that does not name the ends. A time or a coordinate is no end, in a table that has both."""
    names = [" ".join(words(heading)) for heading in headings]
    times, axes = ({at for at, name in enumerate(names) if re.search(pattern, name)} for pattern in (TIME, AXIS))
    if times and len(axes) > 1 and (times | axes) & set(ends):
        flags = "--wait, --radius, --time-column, --lat-column and --lon-column"
        raise file.fault(f"these look like trips. Give {flags}. {NAME_THE_ENDS}")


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
        other = "If the first is an index or a time, give --source-column 2 --target-column 3"
        return [f"The first two columns are read as the ends, and the third as a weight. {other}."]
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


def _is_metis(table: Table) -> bool:
    """Whether the first line has the counts, and each further one a vertex's neighbours, who all name it in turn."""
    vertices, edges, form = map(int, [*table[0], "0", "0"][:3])
    lines = table[1:]
    step, skipped = 1 + form % 10, form // 10 % 10  # its digits say whether edges and vertices have weights
    arcs = {(u, int(v)) for u, cells in enumerate(lines, 1) for v in cells[skipped::step]}
    return len(lines) == vertices and 0 < len(arcs) == 2 * edges and all((v, u) in arcs for u, v in arcs)


def _matrix_in(table: Table) -> Table | None:
    """The entries, if the rows could be a matrix, with or without labels."""
    if len(table) > 1 and (table[0][1:] == [cells[0] for cells in table[1:]] or table[0] == [c[0] for c in table[1:]]):
        entries = [cells[1:] for cells in table[1:]]
        is_square = len(table) > 2 and all(len(cells) == len(entries) for cells in entries)
        return entries if is_square and all(is_number(cell) for cells in entries for cell in cells) else None
    if len(table) > 1 and len(table) == len(table[0]) + 1 and len(table[0]) > 2:
        return _matrix_in(table[1:])
    if len(table) > 2 and len(table[0]) == len(table) + 1 and (inner := _matrix_in([cells[1:] for cells in table])):
        return inner
    if not table or len(table[0]) < 3 or any(len(cells) != len(table[0]) for cells in table):
        return None
    values = {cell for cells in table for cell in cells}
    if len(table) > 1 and all(re.fullmatch(r"-?[01](\.0*)?([eE]\+00)?", value) for value in values):
        return table
    if len(table) != len(table[0]) or not all(map(is_number, values)):
        return None
    return table if len(table) > WIDEST_EDGE_ROW or _has_no_loops(table) or _is_symmetric(table) else None


def _is_plainly_a_matrix(matrix: Table, table: Table) -> bool:
    """A few edges with weights can look like a small one by chance, but hardly under labels that are words."""
    if len(matrix) == len(matrix[0]) and _has_no_loops(matrix) and _is_symmetric(matrix):
        return True
    is_large = min(len(matrix), len(matrix[0])) > 3 or len(matrix[0]) > WIDEST_EDGE_ROW
    has_loops_as_edges = matrix is table and len(table) > 3 and any(cells[0] == cells[1] for cells in table)
    return is_large or has_loops_as_edges or not any(map(is_number, table[0]))


def _has_no_loops(matrix: Table) -> bool:
    return all(re.fullmatch(r"0([.,]0*)?([eE]\+00)?", cells[row]) for row, cells in enumerate(matrix))


def _is_symmetric(matrix: Table) -> bool:
    return matrix == [list(column) for column in zip(*matrix, strict=True)]

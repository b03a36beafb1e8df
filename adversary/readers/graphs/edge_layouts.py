"""Decide whether a table is an edge list, where its header is, and which two columns hold the ends."""

import re
from dataclasses import replace
from itertools import permutations

import numpy as np

from adversary.readers.options import Answer, ReadOptions
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.dates import A_DATE
from adversary.readers.tables.table_files import Table, matching, positions
from algorithms.basics.options import option

_NODE = "(?: ?node| ?vertex)?(?: ?id)?"
#: The words of two headings that name the ends, such as from and to, or user1 and user2, joined by a comma.
ENDS = re.compile(
    rf"(?:(?:source|src|from|tail){_NODE}|u),(?:(?:target|tgt|dst|dest|destination|to|head){_NODE}|v)|i,j"
    r"|(?P<stem>[a-z ]+?)(?: ?1| a)(?: ?id)?,(?P=stem) ?[2b](?: ?id)?"
)
#: Columns that an edge list may have beside its ends.
NO_END = r"^(|unnamed ?\d*|index( level \d)?|edge ?id|t|time ?(stamp)?|date ?(time)?|(edge ?)?weights?|value|w)$"
NUMBER, DECIMAL, A_TIME = r"^[+-]?[\d.,]+([eE][+-]?\d+)?$", r"^[+-]?\d{1,3}[.,]\d*[1-9]\d*$", rf"{A_DATE}|^\d\d?:\d\d"
HEADER_SEARCH_ROWS, HEADER_SEARCH_COLUMNS = 10, 100
WIDEST = 4  # the most columns without headings: two ends, and perhaps a weight and a time
OTHER_KINDS = "an adjacency list needs a name that ends in .adjlist, and a matrix is not read"
MAY_BE_A_HEADER = "its first line may be a header"
TWO_SIDES = "its two columns share numbers, but each may have ids of its own"


def find_ends(rows: Table, options: ReadOptions) -> tuple[Table, list[int]]:
    """Return the table under its header, if it has one, and the places of the two ends."""
    given = [str(own) for own in (options.source_column, options.target_column) if own]
    tables = [rows] if rows.has_header else [_under(rows, row) for row in range(len(rows.rows[:HEADER_SEARCH_ROWS]))]
    for table in tables:
        if all(map(str.isdigit, given)) and (ends := _named_ends(table, options)):
            return table, _given_ends(table, given) or ends
        if not all(map(str.isdigit, given)) and all(positions(table.headings, own) for own in given):
            return table, _given_ends(table, given)
    table = rows if rows.has_header or not tables else _under_unknown_header(rows, tables)
    if given:
        return table, _given_ends(table, given)
    if len(table.headings) < 2:
        raise rows.file.fault("it has only one column, so it holds neither trips nor edges.")
    unknown = sorted(set(range(len(table.headings))) - set(matching(table.headings, NO_END)))
    ends = unknown[:2] if len(unknown) > 1 else [0, 1]
    if options.is_earlier or not len(table.rows) or not (cause := _why_no_edge_list(table, ends, unknown, options)):
        return table, ends
    answers = [_naming(table, *ends)]
    if cause == TWO_SIDES:
        raise rows.file.fault(f"{cause}.", {"two_sided": True}, *answers)
    if cause == MAY_BE_A_HEADER:
        answers.insert(0, _naming(tables[0], 0, 1))
    if ends == [0, 1] and len(table.headings) > 2:
        answers.append(_naming(table, 1, 2))
    cause = f"this does not look like a graph, since {cause}. Trips need {option('wait')}, {OTHER_KINDS}."
    raise rows.file.fault(f"{cause} If it is an edge list, name its ends.", *answers)


def _given_ends(table: Table, given: list[str]) -> list[int]:
    if len(set(ends := list(map(table.named, given)))) == 1:
        raise table.file.fault(f"{option('source_column')} and {option('target_column')} name the same column.")
    return ends


def _naming(table: Table, source: int, target: int) -> Answer:
    return {"source_column": table.name_of(source), "target_column": table.name_of(target)}


def _under(rows: Table, row: int) -> Table:
    """Return the table with this row as its header. R and pandas may write no heading for an index."""
    cells = replace(rows, rows=rows.rows[[row]]).columns(range(rows.width))
    table = replace(rows, rows=rows.rows[row + 1 :]).under([own[0] for own in cells], int(cells[0].lines[0]))
    headings = table.headings[: max([2, *(at + 1 for at, heading in enumerate(table.headings) if heading)])]
    is_one_short = not row and len(headings) == rows.width - 1 and not table.column(len(headings)).matches("^$").any()
    if is_one_short and _is_an_index(table.column(0).cells.to_pylist()):
        headings = ["", *headings]
    return replace(table, headings=headings)


def _is_an_index(cells: list[str]) -> bool:
    return cells == [str(row + (cells[:1] == ["1"])) for row in range(len(cells))]


def _named_ends(table: Table, options: ReadOptions) -> list[int]:
    """Return the two columns whose headings say that they are the ends of the edges, or [].

    Adjacent columns are preferred, since a "source" far from its "target" more likely names the origin of the data.
    """
    names = list(map(words, table.headings[:HEADER_SEARCH_COLUMNS]))
    for pair in sorted(permutations(range(len(names)), 2), key=lambda pair: abs(pair[0] - pair[1])):
        found = ENDS.fullmatch(f"{names[pair[0]]},{names[pair[1]]}")
        if found and options.is_earlier and found["stem"] not in (None, "node", "vertex", "id"):
            continue  # earlier releases knew no other such pairs
        if found and not (found["stem"] and matching(names, f"^{found['stem']} ?[03]$")):  # a matrix has v1, v2 and v3
            columns = table.columns(pair)
            if not any(_may_be_an_id(own.heading, columns) for own in columns):
                return [] if any(own.mostly_matches(A_TIME) for own in columns) else list(pair)
    return []


def _may_be_an_id(heading: str, columns: list[Column]) -> bool:
    """Return whether a supposed heading could be a vertex id, because it looks like the cells under it.

    Vertices may well be called u or v1.
    """
    if len(heading) == 1 and all(own.matches(r"^\pL$").all() for own in columns):
        return True
    look_alike = re.sub(r"\d+", r"\\d+", re.escape(heading))
    return any(own.matches(f"^{look_alike}$").any() for own in columns) if len(columns[0]) else heading[-1].isdigit()


def _under_unknown_header(rows: Table, tables: list[Table]) -> Table:
    """Return the table under a header whose names are not known ones, or `rows` unchanged if there is no header.

    A header is recognized by words above numbers, by an empty first cell as pandas writes it, or by names like
    rider_id.
    """
    for column in rows.columns(range(min(rows.width, 2 * WIDEST))):
        are_words = ~column.matches(rf"{NUMBER}|^\{{|^$|(?i)^(na|nan|null)$|{A_TIME}")
        last = max(np.flatnonzero(are_words), default=WIDEST)
        if last < WIDEST and column.matches(NUMBER)[last + 1 :].any() and tables[last].headings[1]:
            return tables[last]
    first = tables[0].headings
    return tables[0] if not first[0] or matching(first[:2], " id$") == [0, 1] else rows


def _why_no_edge_list(table: Table, ends: list[int], unknown: list[int], options: ReadOptions) -> str:
    """Return a reason not to read these two columns as the ends of edges, or "" if there is none."""
    first, second = table.columns(ends)
    if table.has_header and (others := [table.headings[index] for index in unknown if index not in ends]):
        return f'no heading names the ends of an edge, and there are other columns, such as "{others[0]}"'
    rest = [] if table.has_header else table.columns(range(2, min(table.width, 2 + WIDEST)))
    more = [own for own in rest if not own.matches("^$").all()]
    if (is_odd := np.any([table.has_surplus(), *(own.matches("^$") for own in [second, *more])], axis=0)).any():
        return f"its lines differ in length, as line {first.lines[is_odd][0]} shows"
    if len(more) > WIDEST - 2 or not all(own.matches(rf"{NUMBER}|^\{{|{A_TIME}").all() for own in more):
        return "its lines hold more than two ids, a weight and a time. Quote ids that contain spaces"
    if first.mostly_matches(NUMBER) != second.mostly_matches(NUMBER) and "id" not in words(second.heading).split():
        return "one of its first two columns holds numbers and the other names"
    if any(own.matches(DECIMAL).any() or own.mostly_matches(A_TIME) for own in (first, second)):
        return "its first two columns hold decimals or times, which are no ids"
    these, those, *thirds = (own.cells.to_pylist() for own in (first, second, *more))
    if not table.has_header:
        return _why_other_rows(these, those, thirds)
    if set(these) & set(those):
        return TWO_SIDES if all(map(str.isdigit, these + those)) and not options.two_sided else ""
    return "its first column is a key, and the second a fact about it" if len(these) == len(set(these)) > 2 else ""


def _why_other_rows(these: list[str], those: list[str], thirds: list[list[str]]) -> str:
    """Return a reason why a table without a header may not be an edge list, or "" if there is none.

    Its cells could all be ids, but the way in which they repeat may suggest a matrix, an index or a header.
    """
    columns, count, are_numbers = [these, those, *thirds], len(these), all(map(str.isdigit, these + those))
    is_binary = all(re.fullmatch(r"[01](\.0*(e\+00)?)?", cell) for own in columns for cell in own)
    is_hollow_square = count == len(columns) and not any(own[at].strip("0.e+") for at, own in enumerate(columns))
    if thirds and count > 2 and (is_binary or is_hollow_square):
        return "it may be an adjacency matrix"
    third = thirds[0] if thirds else []
    if len(set(third)) > 1 and all(map(str.isdigit, third)) and all(map(str.__ne__, those, third)):  # these may be ids
        in_common = [len({*those} & {*own}) / max(len({*those}), len({*own})) for own in (these, third)]
        is_a_clock = are_numbers and min(map(int, these)) > max(map(int, those + third))
        if (_is_an_index(these) and these[1:] != those[:-1]) or is_a_clock or in_common[1] > 2 * in_common[0]:
            return "its first column may be an index or a time"
    later = these[1:] + those[1:]
    if are_numbers and int(those[0]) == count - 1 > 2 and int(these[0]) >= max(map(int, later)):
        return "its first line may count the vertices and the edges. If it does, delete that line"
    is_apart = not (re.search(r"\d", these[0] + those[0]) or {these[0], those[0]} & set(later))
    return MAY_BE_A_HEADER if is_apart and len(set(later)) < len(later) else ""

"""Decide whether a table is an edge list, where its header is, and which two columns hold the ends."""

import re
from dataclasses import replace
from itertools import product

import numpy as np

from adversary.readers.options import Question, ReadOptions
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.dates import A_DATE
from adversary.readers.tables.table_files import Table, TextTable, position

FIRST_END = r"(source|src|from|tail)(node|vertex)?(id)?|u|i"
SECOND_END = r"(target|tgt|dst|dest|destination|to|head)(node|vertex)?(id)?|v|j"
#: Columns that an edge list may have beside its ends.
NO_END = r"|unnamed\d*|index|indexlevel\d|edgeid|t|time|timestamp|date|datetime|(edge)?weights?|value|w"
NUMBER, DECIMAL, A_TIME = r"^[+-]?[\d.,]+([eE][+-]?\d+)?$", r"^[+-]?\d{1,3}[.,]\d*[1-9]\d*$", rf"{A_DATE}|^\d\d?:\d\d"
HEADER_SEARCH_ROWS = 10
WIDEST = 4  # without headings: two ends, and at times a weight and a moment
OTHER_KINDS = "Trips need --wait, an adjacency list needs a name that ends in .adjlist, and a matrix is not read."
MAY_BE_A_HEADER = "its first line may be a header"
TWO_SIDES = "its two columns share numbers, but each may have ids of its own"


def find_ends(rows: Table, options: ReadOptions) -> tuple[Table, list[int]]:
    """Return the table under its header, if it has one, and the places of the two ends."""
    given = [str(own) for own in (options.source_column, options.target_column) if own]
    by_heading = given if not all(map(str.isdigit, given)) else []
    tables = _tables_under_each_row(rows) if isinstance(rows, TextTable) else [rows]
    for table in tables:
        found = [index for own in by_heading if (index := position(table.headings, own)) is not None]
        if len(set(ends := found if by_heading else _named_ends(table))) == 2:
            return table, list(map(table.named, given)) or ends
    table = _under_unknown_header(rows, tables) if isinstance(rows, TextTable) else rows
    if given:
        if len(ends := list(map(table.named, given))) > len(set(ends)):
            raise rows.file.fault("--source-column and --target-column name the same column.")
        return table, ends
    names = ["".join(words(heading)) for heading in table.headings]
    ends = [index for index, name in enumerate(names) if not re.fullmatch(NO_END, name)]
    ends = ends[:2] if len(ends) > 1 else [0, 1]
    if len(names) < 2:
        raise rows.file.fault("it has only one column, so it holds neither trips nor edges.")
    if options.is_earlier or not (cause := _why_no_edge_list(table, ends, options)):
        return table, ends
    pairs = dict.fromkeys([tuple(ends), (1, 2) if len(names) > 2 and ends == [0, 1] else tuple(ends)])
    answers = [f"{table.flag('source', first)} {table.flag('target', second)}" for first, second in pairs]
    if cause == MAY_BE_A_HEADER:
        answers.insert(0, f"{tables[0].flag('source', 0)} {tables[0].flag('target', 1)}")
    if cause == TWO_SIDES:
        raise Question(f"{rows.file.path}: {cause}.", "--two-sided", answers[0])
    cause = f"{rows.file.path}: this does not look like a graph, since {cause}. {OTHER_KINDS}"
    raise Question(f"{cause} If it is an edge list, name its ends.", *answers)


def _tables_under_each_row(rows: TextTable) -> list[Table]:
    """Return the table for each of the first rows as its header. R and pandas may write no heading for an index."""
    (table, lines), tables = rows.rows(), list[Table]()
    for row, line in zip(table[:HEADER_SEARCH_ROWS].to_pylist(), lines.tolist(), strict=False):
        headings = [cell.strip() for cell in row.values()][: len(rows.headings)]
        while len(headings) > 2 and not headings[-1]:
            headings.pop()
        if not tables and len(headings) == len(rows.headings) - 1:
            index, last = (own.cells[1:].to_pylist() for own in rows.columns([0, len(headings)]))
            headings = ["", *headings] if all(last) and _is_an_index(index) else headings
        tables.append(replace(rows, headings=headings, header_line=line))
    return tables


def _is_an_index(cells: list[str]) -> bool:
    return cells == [str(row + (cells[:1] == ["1"])) for row in range(len(cells))]


def _named_ends(table: Table) -> list[int]:
    """Return the columns whose headings say that they are the ends, such as from and to, or user1 and user2."""
    names = ["".join(words(heading)) for heading in table.headings]
    firsts, seconds = (
        [at for at, own in enumerate(names) if re.fullmatch(end, own)] for end in (FIRST_END, SECOND_END)
    )
    pairs = [pair for pair in product(firsts, seconds) if (names[pair[0]] == "i") == (names[pair[1]] == "j")]
    for at, heading in enumerate(table.headings):
        if stem := re.fullmatch(r"([a-z ]+?)(?: ?1| a)( ?id)?", " ".join(words(heading))):
            twins = [f"{stem[1]}{last}{stem[2] or ''}".replace(" ", "") for last in "2b"]
            # Such names may be ids themselves, or head the columns of a matrix.
            is_an_id = (sample := table.sample(at)).matches(rf"(?i)^{stem[1]}\W?\d+$").any() or not len(sample)
            is_a_series = sum(bool(re.fullmatch(rf"{stem[1].replace(' ', '')}\d+", own)) for own in names) > 2
            pairs += [(at, names.index(twin)) for twin in twins if twin in names and not (is_an_id or is_a_series)]
    # A "source" that stands apart is that of the data.
    if not (ends := list(min(pairs, key=lambda pair: abs(pair[0] - pair[1]), default=()))):
        return []
    columns = table.columns(ends)
    # Vertices may well be called u and v, so those are headings only if they never come back.
    is_a_vertex = any(table.headings[end] in own.codes()[1] for end in ends for own in columns)
    is_a_letter = len(names[ends[0]]) == 1 and len(columns[0]) and not columns[0].matches(NUMBER).all()
    has_only_letters = is_a_letter and all(len(cell) == 1 for cell in columns[0].codes()[1])
    return [] if is_a_vertex or has_only_letters or any(_holds(own, A_TIME) for own in columns) else ends


def _under_unknown_header(rows: TextTable, tables: list[Table]) -> Table:
    """A header shows as words above numbers, by an empty first cell as pandas writes it, or by names like rider_id."""
    columns = rows.columns(range(min(len(rows.headings), 2 * WIDEST)))
    for column in columns:
        are_words = ~column.matches(rf"{NUMBER}|^\{{|^$|(?i)^(na|nan|null)$|{A_TIME}")
        last = max(np.flatnonzero(are_words), default=WIDEST)
        if last < WIDEST and column.matches(NUMBER)[last + 1 :].any() and tables[last].headings[1]:
            return tables[last]
    first = tables[0].headings if tables else ["no header"]
    return tables[0] if not first[0] or all(words(own)[1:][-1:] == ["id"] for own in first[:2]) else rows


def _holds(column: Column, pattern: str) -> bool:
    return bool(len(column) and column.matches(pattern).mean() > 0.5)


def _why_no_edge_list(table: Table, ends: list[int], options: ReadOptions) -> str:
    """Return what speaks against reading these two columns as the ends of edges, or nothing."""
    has_header = table.has_header
    first, second = table.columns(ends)
    if not len(first):
        return ""
    rest = [index for index in range(len(table.headings)) if index not in ends]
    if has_header and (others := [at for at in rest if not re.fullmatch(NO_END, "".join(words(table.headings[at])))]):
        return (
            f'no heading names the ends of an edge, and there are other columns, such as "{table.headings[others[0]]}"'
        )
    more = [] if has_header else [own for own in table.columns(rest[:WIDEST]) if not own.matches("^$").all()]
    if (is_odd := np.any([own.matches("^$") for own in [*more, second]], axis=0) | table.has_surplus()).any():
        return f"its lines differ in length, as line {first.lines[is_odd.argmax()]} shows"
    if len(more) > WIDEST - 2 or not all(own.matches(rf"{NUMBER}|^\{{|{A_TIME}").all() for own in more):
        return "its lines hold more than two ids, a weight and a time. Quote ids that contain spaces"
    if _holds(first, NUMBER) != _holds(second, NUMBER) and not (has_header and "id" in words(second.heading)):
        return "one of its first two columns holds numbers and the other names"
    if any(own.matches(DECIMAL).any() or _holds(own, A_TIME) for own in (first, second)):
        return "its first two columns hold decimals or times, which are no ids"
    these, those, *thirds = (own.cells.to_pylist() for own in (first, second, *more))
    return _why_other_rows(these, those, thirds, has_header, options)


def _why_other_rows(
    these: list[str], those: list[str], thirds: list[list[str]], has_header: bool, options: ReadOptions
) -> str:
    """The cells could be ids, but the way in which they recur may show something else."""
    count, shared, are_numbers = len(these), set(these) & set(those), all(map(str.isdigit, these + those))
    if has_header and are_numbers and shared and not options.two_sided:
        return TWO_SIDES
    if has_header:
        return "its first column is a key, and the second a fact about it" * (
            count == len(set(these)) > 2 and not shared
        )
    columns = [these, those, *thirds]
    is_binary = all(re.fullmatch(r"[01](\.0*(e\+00)?)?", cell) for own in columns for cell in own)
    if (
        thirds
        and count > 2
        and (
            is_binary or (count == len(columns) and all(own[at].strip("0.e+") == "" for at, own in enumerate(columns)))
        )
    ):
        return "it may be an adjacency matrix"
    if thirds and count > 1 and all(map(str.isdigit, thirds[0])) and all(map(str.__ne__, those, thirds[0])):
        is_an_index = _is_an_index(these) and these[1:] != those[:-1]
        in_common = [len({*those} & {*own}) / max(len({*those}), len({*own})) for own in (these, thirds[0])]
        is_a_clock = are_numbers and min(map(int, these)) > max(map(int, those + thirds[0]))
        if len(set(thirds[0])) > 1 and (is_an_index or is_a_clock or in_common[1] > 2 * in_common[0]):
            return "its first column may be an index or a time"
    if are_numbers and int(those[0]) == count - 1 > 2 and int(these[0]) >= max(map(int, these[1:] + those[1:])):
        return "its first line may count the vertices and the edges. If it does, delete that line"
    later = these[1:] + those[1:]
    is_apart = not (re.search(r"\d", these[0] + those[0]) or {these[0], those[0]} & set(later))
    return MAY_BE_A_HEADER if is_apart and len(set(later)) < len(later) else ""

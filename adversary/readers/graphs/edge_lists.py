"""Edge lists: one edge a row, with two ids and perhaps more cells, under an optional header."""

import re
from dataclasses import dataclass
from itertools import islice, product
from unicodedata import normalize

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.lookalikes import (
    DECIMAL,
    NAME_THE_ENDS,
    check_columns,
    check_format,
    check_headings,
    is_number,
)
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.text_rows import Rows, text_rows
from adversary.readers.graphs.weight_cells import attribute_in_text, weight_on_line
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import words
from adversary.readers.tables.table_files import ParquetTable, position
from adversary.readers.tables.values import other_spellings
from algorithms.basics.errors import InputError

FIRST_ENDS = {"source", "src", "from", "u", "node1", "nodea", "vertex1", "id1", "start", "tail"}
FIRST_ENDS |= {"fromnodeid", "sourceid"}
SECOND_ENDS = {"target", "dst", "dest", "destination", "to", "v", "node2", "nodeb", "vertex2", "id2", "end"}
SECOND_ENDS |= {"head", "tonodeid", "targetid"}
NO_END = re.compile(r"|unnamed\d*|index|indexlevel\d|edgeid|time|timestamp|date|datetime|weight")


@dataclass(frozen=True, kw_only=True)
class _Layout:
    rows: Rows
    ends: tuple[int, int]
    headings: list[str] | None = None
    #: Whether a flag or a heading says that these are the ends.
    is_certain: bool = False


def read_edge_list(file: DataFile, options: ReadOptions) -> RawGraph:
    if bool(options.source_column) != bool(options.target_column):
        raise InputError(
            f"name the edges' other end too, with --{'target' if options.source_column else 'source'}-column."
        )
    notes: list[str] = []
    layout, separator = _parquet_layout(file, options) if file.is_parquet else _text_layout(file, options, notes)
    if not layout.rows:
        raise file.fault("it has no edges.")
    comments = " ".join(re.findall(r"(?m)^[%#].*", file.head))
    two_sided = options.two_sided or bool(re.match(r"%\s*bip\b", comments))
    names = [f'"{layout.headings[end]}"' if layout.headings else str(end + 1) for end in layout.ends]
    graph = RawGraph(
        kind=f"{'a two-sided' if two_sided else 'an'} edge list, with the ends in columns {' and '.join(names)}",
        notes=notes,
    )
    if re.match(r"%\s*asym\b|.*\bDirected graph", comments) or file.suffix == ".wmd":
        graph.directed = True
    if options.weight_column:
        graph.weights = _weights(file, layout, options.weight_column)
    _add_edges(file, graph, layout, separator, ("left ", "right ") if two_sided else ("", ""))
    notes += _doubts(graph, layout, two_sided)
    return graph


def _weights(file: DataFile, layout: _Layout, name: str) -> list[float]:
    """From the column with this heading or place, or else from this key of the dictionary that ends each line."""
    rows = layout.rows
    if file.is_parquet:
        table = ParquetTable(file)
        cells = table.columns([table.named(name)])[0].cells.to_pylist()
    elif (place := position(layout.headings or [""] * max(len(cells) for _, cells in rows), name)) is not None:
        if place in layout.ends:
            raise file.fault(f'column "{name}" has an end of each edge, and not its weight.')
        for number, own in rows if layout.headings else ():
            if any(own[len(layout.headings or ()) :]):  # a decimal comma may have split the weight
                raise file.fault(f"it has {len(own)} cells, but the header has {len(layout.headings or ())}.", number)
        cells = [own[place] if place < len(own) else None for _, own in rows]
    elif any(own[-1].startswith("{") for _, own in rows):
        cells = [attribute_in_text(own[-1], name) for _, own in rows]
    elif layout.headings:
        raise file.fault(f'it has no column "{name}". It has: {", ".join(layout.headings)}.')
    else:
        raise file.fault(f'it has no column "{name}". Without a header, give the place, as in --weight-column 3.')
    return [weight_on_line(file, number, cell) for (number, _), cell in zip(rows, cells, strict=True)]


def _add_edges(file: DataFile, graph: RawGraph, layout: _Layout, separator: str, sides: tuple[str, str]) -> None:
    (first, second), rows = layout.ends, layout.rows
    width = max(min(len(rows[0][1]), len(rows[-1][1])), len(layout.headings or ()), 2)
    spellings = other_spellings(cells[end] for _, cells in rows for end in layout.ends if end < len(cells))
    for other, plain in islice(spellings.items(), 1):
        graph.notes.append(f'Ids that are one number are one vertex, such as "{other[:40]}" and "{plain[:40]}".')
    for number, cells in rows:
        if len(cells) <= max(first, second) or not (cells[first] and cells[second]) or cells[second].startswith("{"):
            raise file.fault(f'an edge needs two ids, but the line is "{separator.join(cells)[:60]}".', number)
        if any("\n" in cells[end] and separator in cells[end] for end in layout.ends) and not file.is_parquet:
            raise file.fault("an id seems to hold whole rows. A quote may be missing or stray.", number)
        if not all(map(_is_weight, cells[width:])):
            raise file.fault(f"it has {len(cells)} cells, but other lines have {width}.", number)
        spaced = separator == " " and not layout.is_certain and layout.ends == (0, 1)
        if spaced and cells[2:] and (not _is_weight(cells[2]) or (len(cells) > 3 and cells[-1].startswith("{"))):
            raise file.fault(f'"{cells[2][:40]}" is no weight. Quote ids that contain spaces.', number)
        u, v = (
            sides[0] + spellings.get(cells[first], cells[first]),
            sides[1] + spellings.get(cells[second], cells[second]),
        )
        graph.vertices[u] = graph.vertices[v] = None
        graph.edges.append((u, v))
        graph.weighted |= any(cell not in ("", "{}") for cell in cells[max(first, second) + 1 :])


def _parquet_layout(file: DataFile, options: ReadOptions) -> tuple[_Layout, str]:
    table = ParquetTable(file)
    ends = _given_ends(table.headings, options) or _named_ends(table.headings)
    if options.source_column and not _given_ends(table.headings, options):
        named = f'"{options.source_column}" and "{options.target_column}"'
        raise file.fault(f"it has no two columns {named}. It has: {', '.join(table.headings)}.")
    if not ends and len(table.headings) != 2:
        raise file.fault(f"it has no trips, and these columns: {', '.join(table.headings)}. {NAME_THE_ENDS}")
    first, second = table.columns(list(ends or (0, 1)))
    rows = list(enumerate(map(list, zip(first.cells.to_pylist(), second.cells.to_pylist(), strict=True)), 1))
    return _Layout(rows=rows, ends=(0, 1), headings=[first.heading, second.heading], is_certain=bool(ends)), ","


def _text_layout(file: DataFile, options: ReadOptions, notes: list[str]) -> tuple[_Layout, str]:
    rows, separator = text_rows(file)
    if options.source_column:
        return _by_flags(file, rows, options, notes), separator
    if not (layout := _by_known_headings(file, rows)):
        notes += check_format(file, rows)
        header = _header_of_other_names(rows, notes)
        layout = _Layout(rows=rows, ends=(0, 1)) if header is None else _under(rows, header)
        check_headings(file, layout.headings or [], layout.ends)
        if layout.ends == (0, 1) and not any(map(_is_no_end, (layout.headings or [])[2:3])):
            notes += check_columns(file, layout.rows)
    if layout.headings and len(layout.rows) > 0 and all(len(cells) > len(layout.headings) for _, cells in layout.rows):
        first_cells = [cells[0] for _, cells in layout.rows]
        if first_cells in ([str(row + start) for row in range(len(first_cells))] for start in (0, 1)):
            raise file.fault(f"its rows start with an index that the header lacks. {NAME_THE_ENDS}")
    return layout, separator


def _given_ends(headings: list[str], options: ReadOptions) -> tuple[int, int] | None:
    if not (options.source_column and options.target_column):
        return None
    first, second = position(headings, options.source_column), position(headings, options.target_column)
    return None if first is None or second is None or first == second else (first, second)


def _named_ends(headings: list[str]) -> tuple[int, int] | None:
    names = ["".join(words(heading)) for heading in headings]
    firsts, seconds = ([at for at, name in enumerate(names) if name in known] for known in (FIRST_ENDS, SECOND_ENDS))

    def doubt(ends: tuple[int, int]) -> tuple[bool, int]:
        """Beside other ends, "start" and "end" are times. And a "source" that stands apart is the data's."""
        return names[ends[0]] == "start" or names[ends[1]] == "end", abs(ends[0] - ends[1])

    if firsts and seconds:
        return min(product(firsts, seconds), key=doubt)
    for at in (0, 1):
        if set(names[at : at + 2]) == {"i", "j"} and (at == 0 or names[0] == "t" or _is_no_end(names[0])):
            return at, at + 1
    return None


def _by_flags(file: DataFile, rows: Rows, options: ReadOptions, notes: list[str]) -> _Layout:
    by_place = str(options.source_column).isdigit() and str(options.target_column).isdigit()
    if by_place and rows and (ends := _given_ends([""] * len(rows[-1][1]), options)):
        headings = None
        if known := _by_known_headings(file, rows):
            rows, headings = known.rows, known.headings
        elif (header := _header_of_other_names(rows, notes, ends)) is not None:
            rows, headings = rows[header + 1 :], rows[header][1]
        return _Layout(rows=rows, ends=ends, headings=headings if options.weight_column else None, is_certain=True)
    for index, (_, cells) in enumerate(rows[:10]):
        if ends := _given_ends(cells, options):
            return _Layout(
                rows=[row for row in rows[index + 1 :] if row[1] != cells], ends=ends, headings=cells, is_certain=True
            )
    first = ", ".join(rows[0][1])[:200] if rows else "nothing"
    raise file.fault(
        f'it has no two columns "{options.source_column}" and "{options.target_column}". It starts with: {first}.'
    )


def _by_known_headings(file: DataFile, rows: Rows) -> _Layout | None:
    for index, (number, cells) in enumerate(rows[:10]):
        names, ends = {"".join(words(cell)) for cell in cells}, _named_ends(cells)
        if len(cells) == 2 and "weight" in names and names & (FIRST_ENDS | SECOND_ENDS):
            raise file.fault("the header names only one end of an edge.", number)
        body = [row for row in rows[index + 1 :] if row[1] != cells] if ends else []
        # Vertices may well be called u and v, so those are a header only if they never come back.
        if not ends or any(cells[end] in row for _, row in body for end in ends):
            continue
        over_numbers = all(is_number(row[ends[0]]) for _, row in body[:9] if len(row) > ends[0])
        if cells[ends[0]].lower() in ("i", "j") and not (body and over_numbers):
            continue
        if index == 0 or over_numbers or len(cells[ends[0]]) > 1:
            return _Layout(rows=body, ends=ends, headings=cells, is_certain=True)
    return None


def _header_of_other_names(rows: Rows, notes: list[str], ends: tuple[int, int] = (0, 1)) -> int | None:
    """It shows by an empty first cell, as pandas writes it, as words above numbers, or by names like rider_id."""
    if len(rows) > 1 and len(rows[0][1]) > 2 and not rows[0][1][0] and rows[1][1][0]:
        return 0
    for columns in (ends, (2,), (0,)):
        numeric = [all(len(cells) > c and cells[c] and _is_weight(cells[c]) for c in columns) for _, cells in rows]
        start = numeric.index(True) if True in numeric[:4] else 0
        above = rows[start - 1][1] if start else []
        is_heading = len(above) > max(columns) and (columns != (0,) or not all(map(_is_weight, above[2:])))
        if is_heading and all(numeric[start:]):
            notes.append(f"Read line {rows[start - 1][0]} as a header, since the lines under it hold numbers.")
            return start - 1
    first = [rows[0][1][end] for end in ends if end < len(rows[0][1])] if rows else []
    if first and not any(map(is_number, first)) and not any(name in cells for _, cells in rows[1:] for name in first):
        if len(first) == 2 and all(words(name)[1:][-1:] == ["id"] for name in first):
            return 0
        notes.append(f"Read line {rows[0][0]} as an edge. If it is a header, call its columns source and target.")
    return None


def _under(rows: Rows, header: int) -> _Layout:
    """The ends are the first two columns that are no index, time or weight."""
    headings, body = rows[header][1], rows[header + 1 :]
    ends = [at for at, heading in enumerate(headings) if not _is_no_end(heading)]
    # Under "index,neighbour,distance" the index is an end after all.
    if len(ends) < 2 or any(DECIMAL.fullmatch(cells[ends[1]]) for _, cells in body if len(cells) > ends[1]):
        ends = [0, 1]
    return _Layout(rows=body, ends=(ends[0], ends[1]), headings=headings)


def _is_no_end(heading: str) -> bool:
    return NO_END.fullmatch("".join(words(heading))) is not None


def _is_weight(cell: str) -> bool:
    return not cell or cell.startswith("{") or is_number(cell)


def _doubts(graph: RawGraph, layout: _Layout, two_sided: bool) -> list[str]:
    """What the file alone cannot settle."""
    doubts, spellings = [], dict[str, str]()
    for name in graph.vertices:
        if (other := spellings.setdefault(normalize("NFKC", name).casefold().rstrip("."), name)) != name:
            doubts.append(f'Ids are compared exactly, so "{other[:40]}" and "{name[:40]}" are two vertices.')
            break
    number, first = layout.rows[0]
    if not layout.headings and len(first) == 2 and first[0].isdigit() and first[1] == str(len(layout.rows) - 1) != "0":
        doubts.append(f"Read line {number} as an edge. If it counts the vertices and the edges, delete it.")
    ends = list(zip(*graph.edges, strict=True))
    has_roles = layout.headings and not _named_ends(layout.headings)
    if not two_sided and (has_roles or any(u == v for u, v in graph.edges)) and set(ends[0]) & set(ends[1]):
        doubts.append(
            "Both columns use the same ids. If they are two sides, each with ids of its own, give --two-sided."
        )
    return doubts

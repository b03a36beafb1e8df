"""Graphs written as lines of text: edge lists, and Matrix Market files."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from unicodedata import normalize

from adversary.common.files import open_text
from adversary.readers.tables import words
from algorithms.errors import InputError
from algorithms.limits import MAX_LISTED_EDGES, MAX_VERTICES

FIRST_ENDS = {
    "source",
    "src",
    "from",
    "u",
    "node1",
    "nodea",
    "vertex1",
    "id1",
    "start",
    "tail",
    "fromnodeid",
    "sourceid",
}
SECOND_ENDS = {"target", "dst", "dest", "destination", "to", "v", "node2", "nodeb", "vertex2", "id2", "end", "head"}
SECOND_ENDS |= {"tonodeid", "targetid"}
INDEX = re.compile(r"[0-9]{1,12}")

Rows = list[tuple[int, list[str]]]  # each with its line


@dataclass
class RawGraph:
    """Vertices in file order, and edges as written. `windows` holds the times that the file gives."""

    vertices: dict[str, None] = field(default_factory=dict)
    edges: list[tuple[str, str]] = field(default_factory=list)
    windows: dict[str, tuple[float, float]] = field(default_factory=dict)
    directed: bool = False
    weighted: bool = False
    notes: list[str] = field(default_factory=list)


def _content_lines(path: Path) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(open_text(path), 1):
        if number > 2 * MAX_LISTED_EDGES:
            raise InputError(f"{path}: it has more lines than the limit of {MAX_LISTED_EDGES:,} edges allows.")
        line = line.strip().strip("\x1a")
        if line.strip(',;|" \t') and not line.startswith(("#", "%", "//")) and not re.fullmatch("sep=.?", line):
            yield number, line


def read_edge_list(path: Path) -> RawGraph:
    """One edge a line: two ids and perhaps more cells, under an optional header."""
    lines = list(_content_lines(path))
    separator = _separator(lines[-1][1]) if lines else " "
    graph = RawGraph()
    rows, ends = _under_header(path, [(n, _cells(path, n, line, separator)) for n, line in lines], graph.notes)
    if not rows:
        raise InputError(f"{path}: it has no edges.")
    width = min(len(rows[0][1]), len(rows[-1][1]))
    for number, cells in rows:
        place = f"{path}, line {number}"
        if len(cells) <= max(ends) or not (cells[ends[0]] and cells[ends[1]]):
            raise InputError(f'{place}: an edge needs two ids, but the line is "{separator.join(cells)[:60]}".')
        if not all(map(_is_weight, cells[max(width, 2) :])):
            raise InputError(f"{place}: it has {len(cells)} cells, but other lines have {width}.")
        if separator == " " and ends == (0, 1) and cells[2:] and not _is_weight(cells[2]):
            raise InputError(f'{place}: "{cells[2][:40]}" is no weight. Quote ids that contain spaces.')
        u, v = cells[ends[0]], cells[ends[1]]
        graph.vertices[u] = graph.vertices[v] = None
        graph.edges.append((u, v))
        graph.weighted |= any(cell not in ("", "{}") for i, cell in enumerate(cells) if i not in ends)
    spellings: dict[str, str] = {}
    for name in graph.vertices:
        if (other := spellings.setdefault(normalize("NFKC", name).casefold().rstrip("."), name)) != name:
            graph.notes.append(f'Ids are compared exactly, so "{other[:40]}" and "{name[:40]}" are two vertices.')
            break
    return graph


def _separator(line: str) -> str:
    if re.fullmatch(r"[^\s,]+ +[^\s,]+ +\d+,\d+", line):  # that comma is a weight's decimal mark
        return " "
    return next((mark for mark in "\t;|," if mark in line.partition(" {")[0]), " ")


def _under_header(path: Path, rows: Rows, notes: list[str]) -> tuple[Rows, tuple[int, int]]:
    """The rows that are edges, and the columns of their two ends."""
    for index, (number, cells) in enumerate(rows[:10]):
        names = ["".join(words(cell)) for cell in cells]
        ends = [names.index(name) for known in (FIRST_ENDS, SECOND_ENDS) for name in sorted(known & set(names))[:1]]
        body = [row for row in rows[index + 1 :] if row[1] != cells] if ends else []
        # Vertices may well be called u and v, so those are a header only if they never come back.
        if ends and not any(cells[end] in row for _, row in body for end in ends):
            if len(ends) == 2:
                return body, (ends[0], ends[1])
            if "weight" in names and len(names) == 2:
                raise InputError(f"{path}, line {number}: the header names only one end of an edge.")
    # Headings of other names show as words above columns of numbers.
    for columns in (slice(0, 2), slice(2, 3)):
        numeric = [bool(cells[columns]) and all(c and _is_weight(c) for c in cells[columns]) for _, cells in rows]
        start = numeric.index(True) if True in numeric[:4] else 0
        if start and all(numeric[start:]) and rows[start - 1][1][columns]:
            notes.append(f"Read line {rows[start - 1][0]} as a header, since the lines under it hold numbers.")
            return rows[start:], (0, 1)
    first = rows[0][1][:2] if len(rows) > 1 else []
    if first and not any(_is_weight(name) or name in cells for _, cells in rows[1:] for name in first):
        notes.append(f"Read line {rows[0][0]} as an edge. If it is a header, call its columns source and target.")
    return rows, (0, 1)


def _cells(path: Path, number: int, line: str, separator: str) -> list[str]:
    if separator == " ":  # NetworkX ends a line with a dictionary
        line = re.sub(r"\s+", " ", re.sub(r" \{.+\}$", " 1", line.partition(" #")[0].strip()))
    try:
        cells = (
            next(csv.reader([line], delimiter=separator, skipinitialspace=True))
            if '"' in line
            else line.split(separator)
        )
    except csv.Error as error:
        raise InputError(f"{path}, line {number}: {error}.") from None
    return [normalize("NFC", cell.strip()) for cell in cells]


def _is_weight(cell: str) -> bool:
    return re.fullmatch(r"|\{\}|[+-]?[\d.,]+([eE][+-]?\d+)?", cell) is not None


def read_matrix_market(path: Path) -> RawGraph:
    """A coordinate matrix, with or without its size line. One that is not square is a bipartite graph."""
    banner = next((line for line in open_text(path) if line.strip()), "").lower().split()
    if "array" in banner:
        raise InputError(f"{path}, line 1: only the coordinate form of Matrix Market is a graph.")
    rows = [(number, line.split()) for number, line in _content_lines(path)]
    for number, cells in rows:
        if len(cells) < 2 or not all(map(INDEX.fullmatch, cells[:2])):
            raise InputError(f'{path}, line {number}: expected two whole numbers, found "{" ".join(cells)[:60]}".')
    graph = RawGraph(directed="general" in banner)
    head = rows[0][1] if rows else []
    pairs = [(int(cells[0]), int(cells[1])) for _, cells in rows]
    shape = (max(map(max, pairs), default=0),) * 2
    if len(head) == 3 and INDEX.fullmatch(head[2]):
        counts_entries = int(head[2]) == len(rows) - 1
        holds_all = all(i <= pairs[0][0] and j <= pairs[0][1] for i, j in pairs)
        if counts_entries or holds_all or len(rows[-1][1]) == 2:
            if not counts_entries:
                raise InputError(
                    f"{path}, line {rows[0][0]}: it announces {head[2]} entries, but {len(rows) - 1} follow."
                )
            shape, pairs, rows = pairs[0], pairs[1:], rows[1:]
    if max(shape) > MAX_VERTICES:
        raise InputError(f"{path}: {max(shape):,} vertices are more than the limit of {MAX_VERTICES:,}.")
    for (number, _), (i, j) in zip(rows, pairs, strict=True):
        if not (1 <= i <= shape[0] and 1 <= j <= shape[1]):
            raise InputError(
                f"{path}, line {number}: the entry {i} {j} is outside the {shape[0]} by {shape[1]} matrix."
            )
    row, column = ("", "") if shape[0] == shape[1] else ("row ", "column ")
    graph.vertices = {
        f"{prefix}{i + 1}": None for prefix, size in ((row, shape[0]), (column, shape[1])) for i in range(size)
    }
    graph.edges = [(f"{row}{i}", f"{column}{j}") for i, j in pairs]
    graph.weighted = any(len(cells) > 2 for _, cells in rows)
    return graph

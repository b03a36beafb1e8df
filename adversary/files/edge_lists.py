"""Graphs written as lines of text: edge lists, and Matrix Market files."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from adversary.files.tables import words
from adversary.files.text import open_text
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
SECOND_ENDS = {
    "target",
    "dst",
    "dest",
    "destination",
    "to",
    "v",
    "node2",
    "nodeb",
    "vertex2",
    "id2",
    "end",
    "head",
}
SECOND_ENDS |= {"tonodeid", "targetid"}
INDEX = re.compile(r"[0-9]{1,12}")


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
    if not lines:
        raise InputError(f"{path}: it has no edges.")
    separator = next((mark for mark in "\t;|," if mark in lines[-1][1].partition(" {")[0]), " ")
    if separator == "," and re.fullmatch(r"[^\s,]+ +[^\s,]+ +\d+,\d+", lines[-1][1]):
        separator = " "  # the comma is a weight's decimal mark
    rows = [(number, _cells(path, number, line, separator)) for number, line in lines]
    graph, ends, width = RawGraph(), (0, 1), None
    for index, (_, cells) in enumerate(rows[:10]):
        names = ["".join(words(cell)) for cell in cells]
        first, second = ([i for i, name in enumerate(names) if name in known] for known in (FIRST_ENDS, SECOND_ENDS))
        # Vertices may well be called u and v, so those are a header only if they never come back.
        if (
            first
            and second
            and not any({cells[first[0]], cells[second[0]]} & set(row) for _, row in rows[index + 1 :] if row != cells)
        ):
            ends, width, rows = (
                (first[0], second[0]),
                len(cells),
                [row for row in rows[index + 1 :] if row[1] != cells],
            )
            break
    else:
        numeric = [all(map(INDEX.fullmatch, cells[:2])) for _, cells in rows]
        if (
            True in numeric[1:4]
            and not any(numeric[: (start := numeric.index(True))])
            and all(numeric[start:])
            and start
        ):
            graph.notes.append(f'Read "{lines[start - 1][1][:40]}" as a heading, since all other ids are numbers.')
            rows = rows[start:]
    width = width or (len(rows[-1][1]) if rows else 0)
    for number, cells in rows:
        if len(cells) <= max(ends) or not (cells[ends[0]] and cells[ends[1]]):
            raise InputError(
                f'{path}, line {number}: an edge needs two ids, but the line is "{separator.join(cells)[:60]}".'
            )
        if len(cells) > width and not all(map(_is_weight, cells[width:])):
            raise InputError(f"{path}, line {number}: it has {len(cells)} cells, but other lines have {width}.")
        if separator == " " and ends == (0, 1) and cells[2:] and not _is_weight(cells[2]):
            raise InputError(f'{path}, line {number}: "{cells[2][:40]}" is no weight. Quote ids that contain spaces.')
        u, v = cells[ends[0]], cells[ends[1]]
        graph.vertices[u] = graph.vertices[v] = None
        graph.edges.append((u, v))
        graph.weighted |= any(cell not in ("", "{}") for i, cell in enumerate(cells) if i not in ends)
    return graph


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
    return [cell.strip() for cell in cells]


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

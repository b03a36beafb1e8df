"""Pajek files. NetworkX's reader refuses two-mode files and matrices of decimals, and does not say where a fault is."""

import re
import shlex

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.options import ReadOptions
from algorithms.basics.limits import MAX_VERTICES, require_at_most

SECTIONS = "*network", "*vertices", "*edges", "*arcs", "*matrix"
NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|\.\d+)([eE][+-]?\d+)?")


def read_pajek(file: DataFile, _options: ReadOptions) -> RawGraph:
    """Read a Pajek file.

    In a two-mode file, a matrix has a row for each vertex of the first mode and a column for each of the second.
    """
    if not (counts := re.search(r"(?im)^\s*\*vertices[ \t]+([0-9]{1,12})[ \t]*([0-9]{0,12})", file.text())):
        raise file.fault("not valid Pajek: it needs a line such as *Vertices 10.")
    declared, first_mode = int(counts[1]), int(counts[2] or 0)
    require_at_most(declared, MAX_VERTICES, "vertices")
    _, listed, undirected, arcs, matrix = _sections(file)
    if undirected and arcs:
        raise file.fault("it has both *Arcs and *Edges. Save it with one of them.")
    labels = {cells[0]: cells[:2][-1] for _, cells in listed} or {str(n + 1): str(n + 1) for n in range(declared)}
    names, edges = list(labels.values()), []
    known = {name: name for name in names} | labels
    for number, cells in undirected + arcs:
        if len(cells) < 2 or cells[0] not in known or cells[1] not in known:
            cause = f'an edge needs two listed vertices, but the line is "{" ".join(cells)[:60]}".'
            raise file.fault(cause, line=number)
        edges.append((known[cells[0]], known[cells[1]], {"weight": cells[2]} if cells[2:] else {}))
    rows, columns = (names[:first_mode], names[first_mode:]) if first_mode else (names, names)
    for row, (number, cells) in enumerate(matrix):
        if len(matrix) != len(rows) or len(cells) != len(columns) or not all(map(NUMBER.fullmatch, cells)):
            raise file.fault(f"its matrix needs {len(rows):,} rows of {len(columns):,} numbers.", line=number)
        entries = zip(columns, cells, strict=True)
        edges += [(rows[row], v, {"weight": cell}) for v, cell in entries if float(cell.replace(",", "."))]
    return RawGraph({name: {} for name in names}, edges, bool(arcs or (matrix and not first_mode)), declared=declared)


def _sections(file: DataFile) -> list[list[tuple[int, list[str]]]]:
    """Return the lines of each of the `SECTIONS`, as their numbers and their cells."""
    sections: dict[str, list[tuple[int, list[str]]]] = {name: [] for name in SECTIONS}
    current = "*network"
    for number, line in file.content_lines():
        if not line.startswith("*"):
            try:
                sections[current].append((number, shlex.split(line) if re.search("[\"']", line) else line.split()))
            except ValueError:
                raise file.fault("a quote is not closed.", line=number) from None
        elif (current := line.split()[0].lower()) not in SECTIONS:
            raise file.fault(f"Pajek's section {current} is not read. Save it with *Edges or *Arcs.", line=number)
    return list(sections.values())

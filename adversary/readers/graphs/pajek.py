"""Pajek files. NetworkX's reader refuses two-mode files and matrices of decimals, and does not say where a fault is."""

import re
import shlex

import networkx as nx

from adversary.readers.data_file import DataFile
from adversary.readers.tables.values import number_in
from algorithms.basics.limits import MAX_VERTICES, require_at_most

LISTS = "*edges", "*arcs"
SECTIONS = "*network", "*vertices", *LISTS, "*matrix"

Lines = list[tuple[int, list[str]]]


def read_pajek(file: DataFile) -> nx.MultiGraph:
    """In a two-mode file, a matrix has a row for each vertex of the first mode and a column for each of the second."""
    sections, counts = _sections(file)
    declared, first_mode = counts[0], counts[1] if len(counts) > 1 else 0
    require_at_most(declared, MAX_VERTICES, "vertices")
    listed = sections["*vertices"]
    labels = {cells[0]: cells[min(len(cells) - 1, 1)] for _, cells in listed}
    labels = labels or {str(number): str(number) for number in range(1, declared + 1)}
    if (found := len(set(labels.values()))) != declared:
        raise file.fault(f"it lists {declared:,} vertices, but they read as {found:,}. Give each one id of its own.")
    if all(sections[name] for name in LISTS):
        raise file.fault("it has both *Arcs and *Edges. Save it with one of them.")
    is_directed = sections["*arcs"] or (sections["*matrix"] and not first_mode)
    graph = nx.MultiDiGraph() if is_directed else nx.MultiGraph()
    graph.add_nodes_from(names := list(labels.values()))
    for number, cells in sections["*edges"] + sections["*arcs"]:
        ends = [labels.get(cell, cell) for cell in cells[:2]]
        if len(ends) < 2 or not all(end in graph for end in ends):
            raise file.fault(f'an edge needs two listed vertices, but the line is "{" ".join(cells)[:60]}".', number)
        graph.add_edge(*ends, **({"weight": cells[2]} if cells[2:] else {}))
    rows, columns = (names[:first_mode], names[first_mode:]) if first_mode else (names, names)
    for row, (number, cells) in enumerate(sections["*matrix"]):
        entries = [number_in("0" + cell if cell.startswith(".") else cell) for cell in cells]
        if len(sections["*matrix"]) != len(rows) or len(entries) != len(columns) or None in entries:
            raise file.fault(f"its matrix needs {len(rows):,} rows of {len(columns):,} numbers.", number)
        graph.add_weighted_edges_from((rows[row], v, entry) for v, entry in zip(columns, entries, strict=True) if entry)
    return graph


def _sections(file: DataFile) -> tuple[dict[str, Lines], list[int]]:
    """The cells of each section's lines, and the counts after *Vertices."""
    sections: dict[str, Lines] = {name: [] for name in SECTIONS}
    current, counts = "*network", []
    for number, line in file.content_lines():
        if line.startswith("*"):
            if (current := line.split()[0].lower()) not in SECTIONS:
                raise file.fault(f"Pajek's section {current} is not read. Save it with *Edges or *Arcs.", number)
            if current == "*vertices":
                counts = [int(count) for count in re.findall(r"\s([0-9]{1,12})\b", line)]
            continue
        try:
            cells = shlex.split(line) if re.search("[\"']", line) else line.split()
        except ValueError:
            raise file.fault("a quote is not closed.", number) from None
        sections[current].append((number, cells))
    if not counts:
        raise file.fault("not valid Pajek: it needs a line such as *Vertices 10.")
    return sections, counts

"""Matrix Market files. SciPy's reader needs the size line, which graph collections often leave out."""

import re

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.weights import as_column, weigh, weight_name
from adversary.readers.options import ReadOptions
from algorithms.basics.limits import MAX_VERTICES, require_at_most

INDEX = re.compile(r"[0-9]{1,12}")


def read_matrix_market(file: DataFile, options: ReadOptions) -> RawGraph:
    """A coordinate matrix, with or without its size line. One that is not square is a bipartite graph."""
    banner = file.head.partition("\n")[0].lower().split()
    if "array" in banner:
        raise file.fault("only the coordinate form of Matrix Market is a graph.", 1)
    rows = [(number, line.split()) for number, line in file.content_lines()]
    for number, cells in rows:
        if len(cells) < 2 or not all(map(INDEX.fullmatch, cells[:2])):
            raise file.fault(f'expected two whole numbers, found "{" ".join(cells)[:60]}".', number)
    graph = RawGraph(kind="Matrix Market", directed="general" in banner)
    head = rows[0][1] if rows else []
    pairs = [(int(cells[0]), int(cells[1])) for _, cells in rows]
    shape = (max(map(max, pairs), default=0),) * 2
    if len(head) == 3 and INDEX.fullmatch(head[2]):
        counts_entries = int(head[2]) == len(rows) - 1
        holds_all = all(i <= pairs[0][0] and j <= pairs[0][1] for i, j in pairs)
        if counts_entries or holds_all or len(rows[-1][1]) == 2:
            if not counts_entries:
                raise file.fault(f"it announces {head[2]} entries, but {len(rows) - 1} follow.", rows[0][0])
            shape, pairs, rows = pairs[0], pairs[1:], rows[1:]
    require_at_most(max(shape), MAX_VERTICES, "vertices")
    for (number, _), (i, j) in zip(rows, pairs, strict=True):
        if not (1 <= i <= shape[0] and 1 <= j <= shape[1]):
            raise file.fault(f"the entry {i} {j} is outside the {shape[0]} by {shape[1]} matrix.", number)
    has_values = {"real", "integer"} & set(banner) and any(cells[2:] for _, cells in rows)
    if name := weight_name(file, ["weight"] if has_values else [], options):
        if name.lower() not in ("3", "weight", "value") or "complex" in banner:
            raise file.fault("only a real entry of a matrix is a weight. Give --weight-column 3 for that.")
        graph.edges = [(str(i), str(j)) for i, j in pairs]  # for the message about a bad weight
        weigh(graph, as_column(file, name, ["".join(cells[2:3]) for _, cells in rows], [n for n, _ in rows]), options)
    row = column = ""
    if shape[0] != shape[1] or options.two_sided:
        row, column, graph.directed = "row ", "column ", False
        graph.kind += ", with its rows and its columns as two sides"
        if {"symmetric", "skew-symmetric", "hermitian"} & set(banner):  # it lists only one half
            mirrored = [place for place, (i, j) in enumerate(pairs) if i != j]
            pairs = pairs + [pairs[place][::-1] for place in mirrored]
            graph.weights = graph.weights and graph.weights + [graph.weights[place] for place in mirrored]
    graph.vertices = {
        f"{prefix}{i + 1}": None for prefix, size in ((row, shape[0]), (column, shape[1])) for i in range(size)
    }
    graph.edges = [(f"{row}{i}", f"{column}{j}") for i, j in pairs]
    if graph.directed and any(i == j for i, j in pairs):
        graph.notes.append("If its rows and its columns are two sides of a market, give --two-sided.")
    return graph

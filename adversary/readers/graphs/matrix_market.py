"""Matrix Market files. SciPy's reader needs the size line, which graph collections often leave out."""

import re

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.options import ReadOptions
from algorithms.basics.limits import MAX_VERTICES, require_at_most
from algorithms.basics.options import option


def read_matrix_market(file: DataFile, options: ReadOptions) -> RawGraph:
    """Read a coordinate matrix, with or without its size line. One that is not square is a bipartite graph."""
    banner = file.head.partition("\n")[0].lower()
    if "array" in banner:
        raise file.fault("only the coordinate form of Matrix Market is a graph.", line=1)
    entries = []
    for number, line in file.content_lines():
        if not (cells := re.match(r"([0-9]{1,12})\s+([0-9]{1,12})(?:\s+(\S+)|$)", line)):
            raise file.fault(f'expected two whole numbers, found "{line[:60]}".', line=number)
        entries.append((int(cells[1]), int(cells[2]), cells[3], number))
    height = width = max((max(i, j) for i, j, _, _ in entries), default=0)
    if entries and (announced := entries[0][2] or "").isdecimal():  # then the first line may give the size
        holds_all = all(i <= entries[0][0] and j <= entries[0][1] for i, j, _, _ in entries)
        if announced == str(len(entries) - 1):
            height, width, _, _ = entries.pop(0)
        elif holds_all or not entries[-1][2]:
            raise file.fault(f"it announces {announced} entries, but {len(entries) - 1} follow.", line=entries[0][3])
    require_at_most(max(height, width), MAX_VERTICES, "vertices")
    for i, j, _, number in entries:
        if not (1 <= i <= height and 1 <= j <= width):
            raise file.fault(f"the entry {i} {j} is outside the {height} by {width} matrix.", line=number)
    row, column = ("row ", "column ") if height != width or options.two_sided else ("", "")
    if row and re.search("symmetric|hermitian", banner):  # it lists only one half
        entries += [(j, i, value, number) for i, j, value, number in entries if i != j]
    # The values can be asked for as the third column too.
    name = options.weight_column if options.weight_column in ("3", "value") else "weight"
    weighs = re.search("real|integer", banner) or (options.weight_column and "complex" not in banner)
    edges = [(f"{row}{i}", f"{column}{j}", {name: value} if value and weighs else {}) for i, j, value, _ in entries]
    names = [f"{row}{i + 1}" for i in range(height)] + [f"{column}{j + 1}" for j in range(width)]
    graph = RawGraph({name: {} for name in names}, edges, directed="general" in banner and not row)
    graph.kind = "Matrix Market, with its rows and its columns as two sides" if row else "Matrix Market"
    if graph.directed and any(u == v for u, v, _ in edges):
        graph.notes.append(f"If its rows and its columns are two sides of a market, give {option('two_sided', True)}.")
    return graph

"""From a graph as its file gives it to an instance: drop what the model lacks, and give each vertex its times."""

from dataclasses import replace
from functools import partial
from itertools import repeat
from pathlib import Path
from unicodedata import normalize

import numpy as np

from adversary.common.rounding import counted
from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.weights import checked_weights
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import id_key
from adversary.readers.tables.date_columns import date_columns, joined
from adversary.readers.tables.table_files import find_table, matching
from adversary.readers.tables.time_units import in_seconds, unit_in_heading
from adversary.readers.tables.times import read_times
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.model.instance import Instance

ID_HEADINGS = "id", "vertex", "node", "name", "label"
TOTALS = {"total", "totals", "grand total", "sum"}
#: The arrival and the deadline of each vertex.
Windows = dict[str, list[float]]


def timed_instance(file: DataFile, graph: RawGraph, options: ReadOptions, seed: int) -> tuple[Instance, list[str]]:
    """Return the instance, and notes: first how it was read, then what was made up or is in doubt."""
    if options.mutual and graph.directed is False:
        raise file.unused("mutual", "whose edges have no direction")
    edges, weights, dropped = _kept_edges(graph, options)
    table = DataFile(Path(options.vertices)) if options.vertices else None
    windows = _vertex_table(table, graph, options) if table else _attribute_times(file, graph, options)
    if windows and options.shuffle:
        raise file.fault(f"{option('shuffle')} is for graphs without times.")
    if not windows:
        windows = _windows_by_order(graph, edges, seed if options.shuffle else None)
    if untimed := [name for name in graph.vertices if name not in windows]:
        cause = f"though {file.path.name} names it" if table else "but others do"
        raise (table or file).fault(f'the vertex "{untimed[0]}" has no times, {cause}.')
    try:
        instance = Instance.from_windows([(name, a, d) for name, (a, d) in windows.items()], edges, weights=weights)
    except InputError as error:
        raise file.fault(str(error)) from None
    if repeats := len(edges) - instance.edge_count * (2 if options.mutual else 1):
        dropped.append(f"repeated edges ({repeats:,}{', keeping the heaviest' if weights else ''})")
    if graph.directed and not options.mutual:
        dropped.append("directions")
    weighing = f'with weights from "{graph.weights.heading}"' if graph.weights and weights else "without weights"
    summary = f"Read {file.path.name} as {graph.kind}, {weighing}. Dropped {', '.join(dropped) or 'nothing'}."
    return instance, [summary, *graph.notes]


def _kept_edges(graph: RawGraph, options: ReadOptions) -> tuple[list[tuple[str, str]], list[float] | None, list[str]]:
    """Return the edges that are played, their weights if they have any, and what was dropped."""
    weights = checked_weights(graph, options)
    weighed = [((u, v), own) for (u, v, _), own in zip(graph.edges, weights or repeat(1.0), strict=False) if own]
    heaviest = dict(sorted(weighed, key=lambda row: row[1]))  # of a repeated arc, the last one stays
    arcs = [(u, v) for (u, v), _ in weighed if u != v]
    mutual = [(u, v) for u, v in arcs if (v, u) in heaviest]
    edges = mutual if options.mutual else arcs
    if len(mutual) < len(edges) and (graph.directed or (graph.directed is None and mutual)):
        advice = f"To keep only those that run both ways, give {option('mutual', True)}."
        graph.notes.append(f"Its edges seem to have directions. {advice}")
    if weights and options.mutual:
        graph.notes.append("An edge weighs the sum of its two arcs.")
    weights = weights and [heaviest[u, v] + (heaviest[v, u] if options.mutual else 0) for u, v in edges]
    counts = -np.diff([len(graph.edges), len(weighed), len(arcs), len(edges)])
    dropped = zip(("edges of weight 0", "loops", "one-way arcs"), counts, strict=True)
    return edges, weights, [f"{what} ({count:,})" for what, count in dropped if count]


def _attribute_times(file: DataFile, graph: RawGraph, options: ReadOptions) -> Windows:
    """Return the times that the vertices have as attributes."""
    windows = {}
    for name, data in graph.vertices.items():
        given = {str(key).lower(): value for key, value in data.items()}
        if "arrival" in given or "deadline" in given:
            try:
                times = np.array([float(given["arrival"]), float(given["deadline"])])
            except (KeyError, TypeError, ValueError, OverflowError):
                raise file.fault(f'the vertex "{name}" needs a numeric arrival and deadline.') from None
            windows[name] = in_seconds(times, options.time_unit or "s").tolist()
    if options.time_unit and not windows:
        raise file.unused("time_unit", "which has no times")
    return windows


def _windows_by_order(graph: RawGraph, edges: list[tuple[str, str]], seed: int | None) -> Windows:
    names = list(graph.vertices)
    order = range(len(names)) if seed is None else np.random.default_rng(seed).permutation(len(names)).tolist()
    windows: Windows = {names[index]: [time, time] for time, index in enumerate(order)}
    for u, v in edges:
        earlier, later = sorted((windows[u], windows[v]))
        earlier[1] = max(earlier[1], later[0])
    how = "in file order" if seed is None else f"in an order shuffled by seed {seed}"
    graph.notes.append(f"No times are given: vertices arrive {how}, and each leaves once its last neighbour has come.")
    return windows


def _vertex_table(file: DataFile, graph: RawGraph, options: ReadOptions) -> Windows:
    """Return the times by the names of the graph's vertices, also where the table writes a number in another way."""
    table = find_table(file, _vertex_columns, spaces_too=True)
    if not table or not len(table.rows):
        raise file.fault("a vertex table needs the columns id, arrival and deadline, and a row for each vertex.")
    used = [table.named(table.headings[index]) for index in _vertex_columns(table.headings)]
    last = table.column(used[0])[-1]
    if last not in graph.vertices and last.casefold() in TOTALS and len(table.rows) > 1:
        table = replace(table, rows=table.rows[:-1])
        graph.notes.append(f'Left out the last row of {file.path.name}, "{last}", which is in no edge.')
    ids, *columns = table.columns(used)
    for column in columns:
        column.refuse(column.is_blank(), "marks a missing value, but every vertex needs its times")
    for line in ids.lines[table.has_surplus()]:
        raise file.fault("it has more cells than the header.", line=line)
    dates = date_columns(table, columns[0], used, options)
    # The file gives the edges, so two readings of its dates differ only if they put the events in another order.
    events = partial(np.argsort, axis=None, kind="stable")
    times = read_times(columns, joined(dates) if dates else None, options, events, needs_unit=False)
    known, windows = {id_key(name): name for name in graph.vertices}, {}
    for row, (cell, window) in enumerate(zip(ids.cells.to_pylist(), times.seconds.T.tolist(), strict=True)):
        if (name := normalize("NFC", cell)) not in graph.vertices:
            name = known.get(id_key(name), name)
        if name in windows:
            ids.refuse(np.arange(len(ids)) == row, "is a repeated id")
        windows[name] = window
    if extra := [name for name in windows if name not in graph.vertices]:
        added = counted(len(extra), "vertex", "vertices")
        graph.notes.append(f'{file.path.name} adds {added} with no edge, such as "{extra[-1][:40]}".')
    graph.notes += times.notes
    return windows


def _vertex_columns(headings: list[str]) -> list[int]:
    """Return the places of the ids, the arrivals and the deadlines, or none. A heading may go on to name a unit."""
    found = [[at for name in ID_HEADINGS for at in matching(headings, f"^{name}$")]]
    for name in ("arrival", "deadline"):
        with_unit = [at for at in matching(headings, f"^{name} ") if unit_in_heading(headings[at])]
        found.append(matching(headings, f"^{name}$") or with_unit)
    return [own[0] for own in found] if all(found) else []

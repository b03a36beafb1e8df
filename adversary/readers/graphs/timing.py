"""From a graph as its file gives it to an instance: drop what the model lacks, and give each vertex its times."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from pathlib import Path
from unicodedata import normalize

import numpy as np

from adversary.common.rounding import counted
from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.options import ReadOptions, UnusedOption
from adversary.readers.tables.columns import words
from adversary.readers.tables.date_columns import date_columns, joined
from adversary.readers.tables.table_files import find_table
from adversary.readers.tables.time_units import in_seconds, unit_in_heading
from adversary.readers.tables.times import read_times
from adversary.readers.tables.values import number_in
from algorithms.basics.errors import InputError
from algorithms.model.instance import Instance

ID_HEADINGS = (["id"], ["vertex"], ["node"], ["name"], ["label"])
TOTALS = {"total", "totals", "grand total", "sum"}


def timed_instance(path: Path, graph: RawGraph, options: ReadOptions, seed: int) -> tuple[Instance, list[str]]:
    """The instance, and notes: first how it was read, then what was made up or is in doubt."""
    notes, table = list(graph.notes), options.vertices
    time_notes: list[str] = []
    if table is None and (unit := options.time_unit):
        if not graph.windows:
            raise UnusedOption("time_unit", f"--time-unit does not apply to {path.name}, which has no times.")
        times = in_seconds(np.array(list(graph.windows.values())), unit).tolist()
        graph = replace(graph, windows=dict(zip(graph.windows, map(tuple, times), strict=True)))
    if table is not None:
        graph = replace(graph, windows=_vertex_table(Path(table), graph.vertices, options, time_notes))
        if extra := [name for name in graph.windows if name not in graph.vertices]:
            added = counted(len(extra), "vertex", "vertices")
            notes.append(f'{Path(table).name} adds {added} with no edge, such as "{extra[-1][:40]}".')
    rows = zip(graph.edges, graph.weights or [1.0] * len(graph.edges), strict=True)
    weighed = [(edge, weight) for edge, weight in rows if weight]
    arcs = [(u, v) for (u, v), _ in weighed if u != v]
    listed = dict(sorted(weighed, key=lambda row: row[1]))  # so a repeated arc has its heaviest weight
    mutual = [(u, v) for u, v in arcs if (v, u) in listed]
    if options.mutual and graph.directed is False:
        raise UnusedOption("mutual", f"--mutual does not apply to {path.name}, whose edges have no direction.")
    edges = mutual if options.mutual else arcs
    if not options.mutual and (graph.directed or (graph.directed is None and mutual)) and len(mutual) < len(arcs):
        notes.append("Its edges seem to have directions. To keep only those that run both ways, give --mutual.")
    weights = None
    if graph.weights is not None:
        weights = [listed[u, v] + (listed[v, u] if options.mutual else 0) for u, v in edges]
        notes += ["An edge weighs the sum of its two arcs."] * options.mutual
    if not graph.windows and table is None:
        windows = _windows_by_order(list(graph.vertices), edges, seed if options.shuffle else None)
        order = f"in an order shuffled by seed {seed}" if options.shuffle else "in file order"
        notes.append(f"No times are given: vertices arrive {order}, and each leaves once its last neighbour has come.")
    elif options.shuffle:
        raise InputError(f"{path}: --shuffle is for graphs without times.")
    elif untimed := [name for name in graph.vertices if name not in graph.windows]:
        cause = f"has no times, though {path.name} names it" if table else "has no times, but others do"
        raise InputError(f'{table or path}: the vertex "{untimed[0]}" {cause}.')
    else:
        windows = [(name, *window) for name, window in graph.windows.items()]
    try:
        instance = Instance.from_windows(windows, edges, weights=weights)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    weightless, loops, one_way = len(graph.edges) - len(weighed), len(weighed) - len(arcs), len(arcs) - len(edges)
    repeats = len(edges) - instance.edge_count * (2 if options.mutual else 1)
    dropped = {
        f"edges of weight 0 ({weightless:,})": weightless,
        f"loops ({loops:,})": loops,
        f"one-way arcs ({one_way:,})": one_way,
        f"repeated edges ({repeats:,}{', keeping the heaviest' if weights else ''})": repeats,
        "directions": graph.directed and not options.mutual,
    }
    what = ", ".join(what for what, present in dropped.items() if present) or "nothing"
    kind = graph.kind + (f', with weights from "{graph.weight_name}"' if graph.weight_name else ", without weights")
    return instance, [f"Read {path.name} as {kind}. Dropped {what}.", *notes, *time_notes]


def _windows_by_order(
    names: list[str], edges: list[tuple[str, str]], seed: int | None
) -> list[tuple[str, float, float]]:
    order = range(len(names)) if seed is None else np.random.default_rng(seed).permutation(len(names)).tolist()
    arrival = {names[index]: time for time, index in enumerate(order)}
    deadline = dict(arrival)
    for u, v in edges:
        deadline[u], deadline[v] = max(deadline[u], arrival[v]), max(deadline[v], arrival[u])
    return [(name, time, deadline[name]) for name, time in arrival.items()]


def _vertex_table(
    path: Path, vertices: Collection[str], options: ReadOptions, notes: list[str]
) -> dict[str, tuple[float, float]]:
    """By the names of the graph's `vertices`, also where the table writes a number in another way."""
    table = find_table(DataFile(path), lambda headings: None not in _time_columns(headings), spaces_too=True)
    id_heading = table and next((name[0] for name in ID_HEADINGS if name in map(words, table.headings)), None)
    if not table or not id_heading:
        raise InputError(f"{path}: a vertex table needs the columns id, arrival and deadline.")
    time_columns = [table.named(heading) for heading in _time_columns(table.headings) if heading]
    ids, *columns = table.columns([table.named(id_heading), *time_columns])
    if len(ids) and (last := ids[len(ids) - 1]) not in vertices and last.casefold() in TOTALS:
        ids, *columns = (own.only(own.lines < ids.lines[-1]) for own in (ids, *columns))
        notes.append(f'Left out the last row of {path.name}, "{last}", which is in no edge.')
    for column in columns:
        column.refuse(column.is_blank(), "marks a missing value, but every vertex needs its times")
    for line in table.columns([ids.index])[0].lines[np.flatnonzero(table.has_surplus())]:
        raise table.file.fault("it has more cells than the header.", line)
    dates = date_columns(table, columns[0], [own.index for own in (ids, *columns)], options)
    date = joined(dates).only(dates[0].lines <= ids.lines[-1]) if dates else None
    # The file gives the edges, so two readings of its dates differ only if they put the events in another order.
    events = partial(np.argsort, axis=None, kind="stable")
    times, _, time_notes = read_times(columns, date, options, events, may_have_no_unit=True)
    notes += time_notes
    names = [normalize("NFC", name) for name in ids.cells.to_pylist()]
    if any(name not in vertices for name in names):
        known = {number_in(name): name for name in vertices} | {None: ""}
        names = [name if name in vertices else known.get(number_in(name)) or name for name in names]
    windows: dict[str, tuple[float, float]] = {}
    for row, name in enumerate(names):
        if name in windows:
            raise ids.fault(row, "is a repeated id")
        windows[name] = times[0][row], times[1][row]
    return windows


def _time_columns(headings: list[str]) -> list[str | None]:
    """The headings of the arrivals and of the deadlines: the bare word, or else the word with a unit."""

    def heading_of(name: str) -> str | None:
        fitting = (
            own for own in headings if words(own) == [name] or (words(own)[:1] == [name] and unit_in_heading(own))
        )
        return min(fitting, key=lambda own: len(words(own)), default=None)

    return [heading_of("arrival"), heading_of("deadline")]

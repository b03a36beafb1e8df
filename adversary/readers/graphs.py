"""Graph files, and the times of their vertices."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any
from unicodedata import normalize

import numpy as np

from adversary.common.files import read_text
from adversary.readers.edge_lists import RawGraph
from adversary.readers.options import ReadOptions
from adversary.readers.tables import Table, words
from adversary.readers.times import NUMBER, read_times
from algorithms.errors import InputError
from algorithms.instance import Instance

ID_HEADINGS = (["id"], ["vertex"], ["node"], ["name"], ["label"])


def read_graphml(path: Path) -> RawGraph:
    import networkx as nx

    text = read_text(path)
    if "<!ENTITY" in text:
        raise InputError(f"{path}: XML entities are not accepted.")
    # The text is decoded already, so a declared encoding no longer applies.
    return _from_networkx(path, "GraphML", nx.parse_graphml, re.sub(r"^\s*<\?xml[^>]*>", "", text))


def read_gml(path: Path) -> RawGraph:
    import networkx as nx

    def parse(text: str) -> Any:
        graph = nx.parse_gml(text, label=None)
        labels = {node: str(data.get("label", node)) for node, data in graph.nodes(data=True)}
        return nx.relabel_nodes(graph, labels) if len(set(labels.values())) == len(labels) else graph

    # NetworkX refuses a repeated edge unless the file declares a multigraph.
    text = re.sub(r"(?m)^\s*multigraph\s+\d", "", read_text(path))
    return _from_networkx(path, "GML", parse, re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1))


def _from_networkx(path: Path, kind: str, parse: Any, text: str) -> RawGraph:
    try:
        graph = parse(text)
    except Exception as error:  # these parsers raise all manner of errors on a damaged file
        raise InputError(f"{path}: not valid {kind} ({type(error).__name__}: {str(error)[:200]}).") from None
    raw = RawGraph(dict.fromkeys(map(str, graph)), [(str(u), str(v)) for u, v in graph.edges()])
    raw.directed = graph.is_directed()
    raw.weighted = any(key.lower() in ("weight", "value") for _, _, data in graph.edges(data=True) for key in data)
    for node, data in graph.nodes(data=True):
        given = {key.lower(): value for key, value in (graph.graph.get("node_default", {}) | data).items()}
        if "arrival" in given or "deadline" in given:
            try:
                raw.windows[str(node)] = float(given["arrival"]), float(given["deadline"])
            except (KeyError, TypeError, ValueError, OverflowError):
                raise InputError(f'{path}: the vertex "{node}" needs a numeric arrival and deadline.') from None
    return raw


def timed_instance(path: Path, graph: RawGraph, options: ReadOptions, seed: int) -> tuple[Instance, list[str]]:
    """The instance, and notes on what was dropped or made up."""
    notes, table = list(graph.notes), options.vertices
    if table is not None:
        graph = replace(graph, windows=_vertex_table(Path(table), options, notes))
    edges = [(u, v) for u, v in graph.edges if u != v]
    if not graph.windows and table is None:
        windows = _windows_by_order(list(graph.vertices), edges, seed if options.shuffle else None)
        order = f"in an order shuffled by seed {seed}" if options.shuffle else "in file order"
        notes.append(f"No times are given: vertices arrive {order}, and each leaves once its last neighbour has come.")
    elif options.shuffle:
        raise InputError(f"{path}: --shuffle is for graphs without times.")
    elif untimed := [name for name in graph.vertices if name not in graph.windows]:
        raise InputError(f'{table or path}: the vertex "{untimed[0]}" has no times, but others do.')
    else:
        windows = [(name, *window) for name, window in graph.windows.items()]
    try:
        instance = Instance.from_windows(windows, edges)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    loops, repeats = len(graph.edges) - len(edges), len(edges) - instance.edge_count
    dropped = {
        f"loops ({loops:,})": loops,
        f"repeated edges ({repeats:,})": repeats,
        "directions": graph.directed,
        "weights": graph.weighted,
    }
    if any(dropped.values()):
        notes.append(f"Dropped {', '.join(what for what, present in dropped.items() if present)}.")
    return instance, notes


def _windows_by_order(
    names: list[str], edges: list[tuple[str, str]], seed: int | None
) -> list[tuple[str, float, float]]:
    order = range(len(names)) if seed is None else np.random.default_rng(seed).permutation(len(names)).tolist()
    arrival = {names[index]: time for time, index in enumerate(order)}
    deadline = dict(arrival)
    for u, v in edges:
        deadline[u], deadline[v] = max(deadline[u], arrival[v]), max(deadline[v], arrival[u])
    return [(name, time, deadline[name]) for name, time in arrival.items()]


def _vertex_table(path: Path, options: ReadOptions, notes: list[str]) -> dict[str, tuple[float, float]]:
    table = Table.find(path, lambda headings: all([name] in map(words, headings) for name in ("arrival", "deadline")))
    id_heading = table and next((name[0] for name in ID_HEADINGS if name in map(words, table.headings)), None)
    if not table or not id_heading:
        raise InputError(f"{path}: a vertex table needs the columns id, arrival and deadline.")
    ids, *columns = table.columns([table.named(heading) for heading in (id_heading, "arrival", "deadline")])
    if ids.cells and not NUMBER.fullmatch(columns[0].cells[0]):
        times, time_notes = read_times(columns, options.dates)
        notes += time_notes
    else:
        times = [column.numbers() for column in columns]
    windows: dict[str, tuple[float, float]] = {}
    for row, name in enumerate(ids.cells):
        name = normalize("NFC", name)
        if name in windows:
            raise ids.fault(row, "is a repeated id")
        windows[name] = times[0][row], times[1][row]
    return windows

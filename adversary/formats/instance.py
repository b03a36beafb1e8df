"""Read and write the format `adversary-instance`, and write GraphML for other tools."""

import io
import keyword
from collections.abc import Hashable
from math import inf
from pathlib import Path

import numpy as np

from adversary.common.files import plain_suffix, write_atomically
from adversary.formats.documents import Document, Node, new_document, write_document
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.model.instance import Instance, expand_runs
from algorithms.model.requests import Requests
from algorithms.model.weights import HEAVIEST, NO_WEIGHT

LARGEST_EXACT_TIME = 2**53
FEW_EDGES = 20_000  # Up to this many edges, a file lists them one by one, which is the easiest form to read.
MAX_EDGES_IN_BLOCKS = 10**9


def parse_instance(node: Node) -> Instance:
    node.kind("instance")
    if node.get("blocks"):
        return _parse_blocks(node)
    windows = [(_id(v["id"]), _time(v["arrival"]), _time(v["deadline"])) for v in node["vertices"].elements()]
    edges, weights = [], list[float]()
    for edge in node["edges"].elements():
        if len(parts := list(edge.elements())) not in (2, 3):
            raise edge.fault(f"an edge has two ends, and perhaps a weight, not {len(parts)} parts.")
        edges.append((_id(parts[0]), _id(parts[1])))
        weights += map(_weight, parts[2:])
        if 0 < len(weights) < len(edges):
            raise edge.fault("either every edge has a weight, or no edge has a weight.")
    with node.blamed():
        instance = Instance.from_windows(windows, edges, weights=weights or None)
    return instance.described(_parse_requests(node, names)) if (names := node.get("attributes")) else instance


def _parse_requests(instance: Node, attributes: Node) -> Requests:
    names, rows = tuple(each.text() for each in attributes.elements()), []
    are_usable = (name.isidentifier() and name[0] != "_" and not keyword.iskeyword(name) for name in names)
    if not all(are_usable) or len({*names, "arrival"}) <= len(names):
        raise attributes.fault('the attributes need different Python names, other than "arrival".')
    for request in (vertex["request"] for vertex in instance["vertices"].elements()):
        values = request.expect((list, tuple), "a list")
        are_plain = (not isinstance(each, list | dict) and each == each and each not in (inf, -inf) for each in values)
        if len(values) != len(names) or not all(are_plain):
            raise request.fault(f"expected {len(names)} numbers, strings or booleans, one for each attribute.")
        rows.append(tuple(values))
    return Requests(names, rows)


def _weight(node: Node) -> float:
    if not 0 <= (weight := node.number()) <= HEAVIEST:
        raise node.fault(f"{weight:g} {NO_WEIGHT}.")
    return weight


def _parse_blocks(node: Node) -> Instance:
    arrival, deadline = (list(map(_time, node[key].elements())) for key in ("arrival", "deadline"))
    rows = []
    for block in node["blocks"].elements():
        rows.append(row := [number.integer(0) for number in block.elements()])
        if len(row) != 4 or not (row[0] < row[1] <= len(arrival) and row[2] < row[3] <= len(arrival)):
            raise block.fault(f"a block is [a, b, c, d], with a < b ≤ {len(arrival)} and c < d ≤ {len(arrival)}.")
    firsts, ends, starts, stops = np.array(rows, np.int64).reshape(-1, 4).T
    counts = ends - firsts
    with node.blamed():
        require_at_most(counts.sum(), MAX_LISTED_EDGES, "rows of blocks")
        require_at_most(counts @ (stops - starts).astype(float), MAX_EDGES_IN_BLOCKS, "edges in blocks")
        runs = expand_runs(firsts, ends), starts.repeat(counts), stops.repeat(counts)
        return Instance.from_runs(arrival, deadline, [runs])


def _id(node: Node) -> Hashable:
    if type(node.value) is float:
        return node.integer()
    return node.expect((str, int), "a string or a whole number")


def _time(node: Node) -> float:
    time = node.number()
    if type(node.value) is int and time != node.value:
        raise node.fault(f"integer times above {LARGEST_EXACT_TIME:,} would be rounded. Use a coarser unit.")
    return time


def _plain(number: float) -> float | int:
    return int(number) if number.is_integer() and abs(number) < LARGEST_EXACT_TIME else number


def has_blocks(instance: Instance) -> bool:
    """Return whether to write the edges as blocks, because there are many and blocks make the file much shorter."""
    is_bare = instance.names is None and instance.weights is None and not instance.requests
    return is_bare and instance.edge_count > max(FEW_EDGES, 2 * instance.run_count)


def shortest_document(instance: Instance) -> Document:
    if not has_blocks(instance):
        return instance_document(instance)
    runs = np.column_stack([instance.starts, instance.stops, instance.owners])
    runs = runs[runs[:, 0] > runs[:, 2]]  # each edge once
    runs = runs[np.lexsort(runs.T[::-1])]
    firsts = np.flatnonzero(np.r_[True, (np.diff(runs, axis=0) != (0, 0, 1)).any(axis=1)])
    lasts = np.r_[firsts[1:], len(runs)] - 1
    return new_document(
        "instance",
        version=1,
        arrival=list(map(_plain, instance.arrival.tolist())),
        deadline=list(map(_plain, instance.deadline.tolist())),
        blocks=np.column_stack([runs[firsts, 2], runs[lasts, 2] + 1, runs[firsts, :2]]).tolist(),
    )


def instance_document(instance: Instance) -> Document:
    ids = [name if type(name) is int else str(name) for name in map(instance.name, range(instance.vertex_count))]
    windows = zip(ids, instance.arrival.tolist(), instance.deadline.tolist(), strict=True)
    edges: list[list[object]] = [[ids[u], ids[v]] for u, v in instance.edges().tolist()]
    if instance.weights is not None:
        edges = [[*ends, _plain(weight)] for ends, weight in zip(edges, instance.weights.tolist(), strict=True)]
    vertices: list[Document] = [
        {"id": name, "arrival": _plain(start), "deadline": _plain(end)} for name, start, end in windows
    ]
    if requests := instance.requests:
        vertices = [vertex | {"request": list(row)} for vertex, row in zip(vertices, requests.rows, strict=True)]
    # The oldest version that can hold the instance is written. Saved attacks are named after a hash that includes the
    # version, so a newer version would change their names.
    version = 3 if requests else 1 if instance.weights is None else 2
    attributes = list(requests.names) if requests else None
    return new_document("instance", version=version, attributes=attributes, vertices=vertices, edges=edges)


def write_instance(path: Path, instance: Instance) -> None:
    """Write the instance as GraphML if the file name ends in .graphml, and otherwise as JSON."""
    if plain_suffix(path) != ".graphml":
        return write_document(path, instance_document(instance))
    import networkx as nx

    content = io.BytesIO()
    nx.write_graphml_xml(instance.to_networkx(), content)
    return write_atomically(path, content.getvalue())

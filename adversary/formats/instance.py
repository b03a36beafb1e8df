"""The format `adversary-instance`, and GraphML for other tools."""

import io
from collections.abc import Hashable
from pathlib import Path

from adversary.common.files import plain_suffix, write_atomically
from adversary.formats.documents import Document, Node, new_document, write_document
from algorithms.instance import Instance

LARGEST_EXACT_TIME = 2**53


def parse_instance(node: Node) -> Instance:
    node.kind("instance")
    windows = [(_id(v["id"]), _time(v["arrival"]), _time(v["deadline"])) for v in node["vertices"].elements()]
    edges = []
    for edge in node["edges"].elements():
        ends = [_id(end) for end in edge.elements()]
        if len(ends) != 2:
            raise edge.fault(f"an edge has two ends, not {len(ends)}.")
        edges.append((ends[0], ends[1]))
    with node.blamed():
        return Instance.from_windows(windows, edges)


def _id(node: Node) -> Hashable:
    if type(node.value) is float:
        return node.integer()
    return node.expect((str, int), "a string or a whole number")


def _time(node: Node) -> float:
    time = node.number()
    if type(node.value) is int and time != node.value:
        raise node.fault(f"whole times above {LARGEST_EXACT_TIME:,} would be rounded. Use a coarser unit.")
    return time


def instance_document(instance: Instance) -> Document:
    def plain(time: float) -> float | int:
        return int(time) if time.is_integer() and abs(time) < LARGEST_EXACT_TIME else time

    edges = instance.edges().tolist()
    ids = [name if type(name) is int else str(name) for name in map(instance.name, range(instance.vertex_count))]
    windows = zip(ids, instance.arrival.tolist(), instance.deadline.tolist(), strict=True)
    return new_document(
        "instance",
        vertices=[{"id": name, "arrival": plain(start), "deadline": plain(end)} for name, start, end in windows],
        edges=[[ids[u], ids[v]] for u, v in edges],
    )


def write_instance(path: Path, instance: Instance) -> None:
    """As GraphML if the name ends in .graphml, else as JSON."""
    if plain_suffix(path) != ".graphml":
        return write_document(path, instance_document(instance))
    import networkx as nx

    content = io.BytesIO()
    nx.write_graphml_xml(instance.to_networkx(), content)
    return write_atomically(path, content.getvalue())

"""The graph formats that NetworkX reads. Where it would pass over a part of a file in silence, the file is refused."""

import io
import json
import re
import warnings
from collections.abc import Callable
from typing import Any
from xml.etree import ElementTree

import networkx as nx

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.text_rows import content_lines
from algorithms.basics.errors import InputError
from algorithms.basics.limits import MAX_VERTICES, require_at_most

TIMES, WEIGHTS = ("arrival", "deadline"), ("weight", "value")


def read_graph(file: DataFile, kind: str) -> RawGraph:
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = PARSERS[kind](file)
    except InputError:
        raise
    except Exception as error:  # these parsers raise all manner of errors on a damaged file
        raise file.fault(f"not valid {kind} ({type(error).__name__}: {str(error)[:200]}).") from None
    raw = RawGraph(
        kind=kind, vertices=dict.fromkeys(map(str, graph)), edges=[(str(u), str(v)) for u, v in graph.edges()]
    )
    _require_all(file, raw.vertices, len(graph))
    raw.directed = None if kind == ADJACENCY_LIST else graph.is_directed()
    raw.weighted = any(str(key).lower() in WEIGHTS for _, _, data in graph.edges(data=True) for key in data)
    for node, data in graph.nodes(data=True):
        given = {str(key).lower(): value for key, value in (graph.graph.get("node_default", {}) | data).items()}
        if "arrival" in given or "deadline" in given:
            try:
                raw.windows[str(node)] = float(given["arrival"]), float(given["deadline"])
            except (KeyError, TypeError, ValueError, OverflowError):
                raise file.fault(f'the vertex "{node}" needs a numeric arrival and deadline.') from None
    return raw


def _require_all(file: DataFile, found: Any, declared: int) -> Any:
    if len(found) != declared:
        raise file.fault(
            f"it lists {declared:,} vertices, but they read as {len(found):,}. Give each one id of its own."
        )
    return found


def _xml(file: DataFile) -> ElementTree.Element:
    if "<!ENTITY" in (text := file.text()):
        raise file.fault("XML entities are not accepted.")
    # The text is decoded already, so a declared encoding no longer applies.
    root = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*>", "", text))
    if len(root.findall("{*}graph")) != 1:
        raise file.fault(f"it holds {len(root.findall('{*}graph'))} graphs, and one is needed.")
    return root


def _graphml(file: DataFile) -> Any:
    """Attributes that we do not use are taken out first, since NetworkX refuses some."""
    root, used = _xml(file), set()
    for key in root.findall("{*}key"):
        if key.get("attr.name", "").lower() in TIMES + WEIGHTS:
            key.set("attr.type", "string")
            used.add(key.get("id"))
        else:
            root.remove(key)
    for parent in list(root.iter()):
        parent[:] = [child for child in parent if child.tag.rpartition("}")[2] != "data" or child.get("key") in used]
        if parent.tag.endswith("node") and parent.find("{*}graph") is not None:
            parent.set("yfiles.foldertype", "group")  # or NetworkX passes over the graph inside
    text = ElementTree.tostring(root, encoding="unicode")
    return nx.parse_graphml(text, force_multigraph=True)


def _gexf(file: DataFile) -> Any:
    return nx.read_gexf(io.BytesIO(ElementTree.tostring(_xml(file))))


def _gml(file: DataFile) -> Any:
    # NetworkX refuses a repeated edge unless the file declares a multigraph.
    text = re.sub(r"(?m)^\s*multigraph\s+\d", "", file.text())
    graph = nx.parse_gml(re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1), label=None)
    labels = {node: str(data.get("label", node)) for node, data in graph.nodes(data=True)}
    return nx.relabel_nodes(graph, labels) if len(set(labels.values())) == len(labels) else graph


def _pajek(file: DataFile) -> Any:
    lines = [line for _, line in content_lines(file)]
    sections = [line.split()[0].lower() for line in lines if line.startswith("*")]
    for section in set(sections) - {"*network", "*vertices", "*edges", "*arcs", "*matrix"}:
        raise file.fault(f"Pajek's section {section} is not read. Save it with *Edges or *Arcs.")
    start = next(place for place, line in enumerate(lines) if line.lower().startswith("*vertices"))
    declared = int(lines[start].split()[1])
    if lines[start + 1 :] and lines[start + 1].startswith("*"):  # the vertices need not be listed
        require_at_most(declared, MAX_VERTICES, "vertices")
        lines[start + 1 : start + 1] = [f"{number} {number}" for number in range(1, declared + 1)]
    # NetworkX reads only the first list of edges as such, and an empty *Arcs often comes before *Edges.
    lists = [place for place, line in enumerate(lines) if re.match(r"(?i)\*(arcs|edges)", line)]
    used = {lines[place].split()[0].lower() for place in lists if place + 1 < len(lines) and place + 1 not in lists}
    if len(used) > 1:
        raise file.fault("it has both *Arcs and *Edges. Save it with one of them.")
    if lists:
        lines[lists[0] :] = [*(used or ["*edges"]), *(line for line in lines[lists[0] :] if not line.startswith("*"))]
    return _require_all(file, nx.parse_pajek(lines), declared)


def _graph6(file: DataFile) -> Any:
    if len(graphs := file.content.split()) != 1:
        raise file.fault(f"it holds {len(graphs)} graphs, and one is needed.")
    return nx.from_graph6_bytes(graphs[0])


def _adjacency_list(file: DataFile) -> Any:
    lines = list(content_lines(file))
    if re.search(r"(?m)^#\w+( #?\w+)*$", file.text().partition("\n# GMT")[2]):
        raise file.fault("some of its ids start with #, which marks a comment in an adjacency list.")
    for number, line in lines:
        if re.search(r"[{(\"]|[\s,]#\w", line):
            raise file.fault("only the plain adjacency list is read, with ids that are single words.", number)
    graph = nx.parse_adjlist([re.sub("[,;]", " ", line) for _, line in lines], create_using=nx.MultiDiGraph)
    if re.search(r"(?m)^#.*\n# GMT", file.head):  # NetworkX gives every vertex a line of its own
        _require_all(file, graph, len(lines))
    return graph


def _node_link(file: DataFile) -> Any:
    data = json.loads(file.text())
    graph = nx.node_link_graph(data | {"multigraph": True}, edges="edges" if "edges" in data else "links")
    return _require_all(file, graph, len(data["nodes"]))


ADJACENCY_LIST = "an adjacency list"
PARSERS: dict[str, Callable[[DataFile], Any]] = {
    "GraphML": _graphml,
    "GEXF": _gexf,
    "GML": _gml,
    "Pajek": _pajek,
    "graph6": _graph6,
    ADJACENCY_LIST: _adjacency_list,
    "node-link JSON": _node_link,
}

"""Graph formats with named attributes. A file is refused wherever a part of it would be passed over in silence."""

import json
import re
import warnings
from collections.abc import Callable, Iterable
from typing import Any
from xml.etree import ElementTree

import networkx as nx

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.pajek import read_pajek
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.weights import as_column, weigh, weight_name
from adversary.readers.options import ReadOptions
from algorithms.basics.errors import InputError

END_KEYS = ("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")


def read_graph(file: DataFile, kind: str, options: ReadOptions) -> RawGraph:
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = PARSERS[kind](file)
    except InputError:
        raise
    except Exception as error:  # these parsers raise all manner of errors on a damaged file
        raise _refusal(file, kind, error) from None
    edges = [(str(u), str(v), _in_lower_case(data)) for u, v, data in graph.edges(data=True)]
    raw = RawGraph(kind=kind, vertices=dict.fromkeys(map(str, graph)), edges=[(u, v) for u, v, _ in edges])
    _require_all(file, raw.vertices, len(graph))
    raw.directed = None if kind == ADJACENCY_LIST else graph.is_directed()
    attributes = dict.fromkeys(key for _, _, data in edges for key in data)
    if (name := weight_name(file, attributes, options)) and edges:
        default = 1 if name.lower() == "weight" and kind in ("GEXF", "Pajek") else None
        if name.lower() not in attributes and not default:
            raise file.fault(f'no edge has the attribute "{name}".')
        weigh(raw, as_column(file, name, [data.get(name.lower(), default) for _, _, data in edges]), options)
    for node, given in ((node, _in_lower_case(data)) for node, data in graph.nodes(data=True)):
        if "arrival" in given or "deadline" in given:
            try:
                raw.windows[str(node)] = float(given["arrival"]), float(given["deadline"])
            except (KeyError, TypeError, ValueError, OverflowError):
                raise file.fault(f'the vertex "{node}" needs a numeric arrival and deadline.') from None
    return raw


def _in_lower_case(attributes: dict[Any, Any]) -> dict[str, Any]:
    return {str(key).lower(): value for key, value in attributes.items()}


def _refusal(file: DataFile, kind: str, error: Exception) -> InputError:
    """In our own words, with whatever the parser knew of the place."""
    cause, line = "a part that the format needs is missing, or has the wrong form", None
    if isinstance(error, ElementTree.ParseError):
        cause, line = "its XML is not well formed", error.position[0]
    elif isinstance(error, RecursionError):
        cause = "it is nested too deeply"
    elif place := re.search(r" at \((\d+), \d+\)$", str(error)):
        cause, line = "it cannot be followed from here on", int(place[1])
    elif part := re.match(r"(node|edge) #(\d+) ", str(error)):
        cause = f"its {part[1]} number {int(part[2]) + 1} lacks an id, or names a node that is not listed"
    elif repeated := re.match(r"node id (.{1,40}) is duplicated", str(error)):
        cause = f"the id {repeated[1]} is repeated"
    return file.fault(f"not valid {kind.removeprefix('an ')}: {cause}.", line)


def _require_all(file: DataFile, found: Any, declared: int) -> Any:
    if len(found) != declared:
        raise file.fault(
            f"it lists {declared:,} vertices, but they read as {len(found):,}. Give each one id of its own."
        )
    return found


def _plain(name: Any) -> Any:
    """2.0 is the vertex 2."""
    return int(name) if isinstance(name, float) and name.is_integer() else name


def _xml(file: DataFile) -> ElementTree.Element:
    if "<!ENTITY" in (text := file.text()):
        raise file.fault("XML entities are not accepted.")
    # The text is decoded already, so a declared encoding no longer applies.
    root = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*>", lambda found: "\n" * found[0].count("\n"), text))
    if len(root.findall("{*}graph")) != 1:
        raise file.fault(f"it holds {len(root.findall('{*}graph'))} graphs, and one is needed.")
    return root


def _xml_graph(file: DataFile) -> Any:
    """Read GraphML or GEXF, which differ only in how they spell attributes.

    NetworkX's readers lose parallel edges with one id and defaults for all, and refuse attributes that we do not use.
    """
    root, declared = _xml(file), {kind: dict[str | None, tuple[str, str | None]]() for kind in ("node", "edge")}
    keys = [(key, key.get("for", "all")) for key in root.iterfind("{*}key")]
    keys += [(key, parent.get("class", "")) for parent in root.iterfind(".//{*}attributes") for key in parent]
    for (key, scope), kind in ((each, kind) for each in keys for kind in declared):
        if scope in (kind, "all"):
            declared[kind][key.get("id")] = key.get("attr.name") or key.get("title", ""), key.findtext("{*}default")

    def each(kind: str, *ids: str) -> Iterable[tuple[Any, ...]]:
        for number, element in enumerate(root.iterfind(f".//{{*}}{kind}"), 1):
            for key in (key for key in ids if key not in element.attrib):
                raise file.fault(f'its {kind} number {number} has no "{key}".')
            given = {own.get("key"): own.text for own in element.iterfind("{*}data")}
            given |= {own.get("for", own.get("id")): own.get("value") for own in element.iterfind("{*}attvalues/*")}
            data = {name: given.get(key, default) for key, (name, default) in declared[kind].items()}
            data |= {"weight": element.get("weight")} if "weight" in element.attrib else {}
            yield *map(element.get, ids), {name: value for name, value in data.items() if value is not None}

    kinds = (own.get(key) for own in root.iter() for key in ("edgedefault", "defaultedgetype", "directed", "type"))
    graph = nx.MultiDiGraph() if {"directed", "true"} & set(kinds) else nx.MultiGraph()
    graph.add_nodes_from(each("node", "id"))
    graph.add_edges_from(each("edge", "source", "target"))
    return graph


def _gml(file: DataFile) -> Any:
    # NetworkX refuses a repeated edge unless the file declares a multigraph.
    text = re.sub(r"(?m)^[ \t]*multigraph[ \t]+\d", "", file.text())
    # It would take 2e+05, as igraph and R write it, for 2.
    text = re.sub(r'"[^"]*"|(?<![\w.])(\d+)(?=[eE][+-]?\d)', lambda found: found[0] + ".0" * bool(found[1]), text)
    graph = nx.parse_gml(re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1), label=None)
    graph = nx.relabel_nodes(graph, _plain)
    labels = {node: str(data.get("label", node)) for node, data in graph.nodes(data=True)}
    return nx.relabel_nodes(graph, labels) if len(set(labels.values())) == len(labels) else graph


def _graph6(file: DataFile) -> Any:
    if len(graphs := file.content.split()) != 1:
        raise file.fault(f"it holds {len(graphs)} graphs, and one is needed.")
    return nx.from_graph6_bytes(graphs[0])


def _adjacency_list(file: DataFile) -> Any:
    lines = list(file.content_lines())
    if re.search(r"(?m)^#\w+( #?\w+)*$", file.text().partition("\n# GMT")[2]):
        raise file.fault("some of its ids start with #, which marks a comment in an adjacency list.")
    for number, line in lines:
        if re.search(r"[{(\"]|[\s,]#\w", line):
            raise file.fault("only the plain adjacency list is read, with ids that are single words.", number)
    graph = nx.parse_adjlist([re.sub("[,;]", " ", line) for _number, line in lines], create_using=nx.MultiDiGraph)
    if re.search(r"(?m)^#.*\n# GMT", file.head):  # NetworkX gives every vertex a line of its own
        _require_all(file, graph, len(lines))
    return graph


def _node_link(file: DataFile) -> Any:
    """Other programs call the ends from and to, and a node's id its key."""
    data = json.loads(file.text())
    links = data["edges" if "edges" in data else "links"]
    nodes = [node if isinstance(node, dict) else {"id": node} for node in data["nodes"]]
    nodes = [{"id": node["key"]} | node if "key" in node else node for node in nodes]
    nodes = [node | {"id": _plain(node["id"])} if "id" in node else node for node in nodes]
    edges = []
    for number, link in enumerate(links if isinstance(links, list) else [links], 1):
        link = (
            dict(zip(("source", "target", "weight"), link, strict=False))
            if isinstance(link, list) and len(link) > 1
            else link
        )
        keys = next((pair for pair in END_KEYS if isinstance(link, dict) and link.keys() >= set(pair)), None)
        if not keys:
            raise file.fault(f'its edge number {number} needs a "source" and a "target", or a "from" and a "to".')
        nested = [link[key] for key in ("attributes", "data") if isinstance(link.get(key), dict)]
        weights = {key: value for own in (*nested, link) for key, value in own.items() if key not in ("key", *keys)}
        edges.append(weights | {"source": _plain(link[keys[0]]), "target": _plain(link[keys[1]])})
    graph = nx.node_link_graph(data | {"multigraph": True, "nodes": nodes, "edges": edges}, edges="edges")
    return _require_all(file, graph, len(nodes))


ADJACENCY_LIST = "an adjacency list"
PARSERS: dict[str, Callable[[DataFile], Any]] = {
    "GraphML": _xml_graph,
    "GEXF": _xml_graph,
    "GML": _gml,
    "Pajek": read_pajek,
    "graph6": _graph6,
    ADJACENCY_LIST: _adjacency_list,
    "node-link JSON": _node_link,
}

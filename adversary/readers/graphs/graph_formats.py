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
from adversary.readers.graphs.pajek import read_pajek
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.text_rows import content_lines
from adversary.readers.graphs.weight_cells import attribute, weight_in
from algorithms.basics.errors import InputError

TIMES, WEIGHTS = ("arrival", "deadline"), ("weight", "value")
#: The names, in lower case, of those that are read.
Attributes = tuple[str, ...]
END_KEYS = ("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")


def read_graph(file: DataFile, kind: str, weight_attribute: str | None) -> RawGraph:
    wanted = (*TIMES, *WEIGHTS, *([weight_attribute.lower()] if weight_attribute else []))
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = PARSERS[kind](file, wanted)
    except InputError:
        raise
    except Exception as error:  # these parsers raise all manner of errors on a damaged file
        raise _refusal(file, kind, error) from None
    raw = RawGraph(
        kind=kind, vertices=dict.fromkeys(map(str, graph)), edges=[(str(u), str(v)) for u, v in graph.edges()]
    )
    _require_all(file, raw.vertices, len(graph))
    raw.directed = None if kind == ADJACENCY_LIST else graph.is_directed()
    raw.weighted = any(str(key).lower() in WEIGHTS for _, _, data in graph.edges(data=True) for key in data)
    if weight_attribute:
        raw.weights = _weights(file, graph, weight_attribute)
    for node, data in graph.nodes(data=True):
        given = {str(key).lower(): value for key, value in (graph.graph.get("node_default", {}) | data).items()}
        if "arrival" in given or "deadline" in given:
            try:
                raw.windows[str(node)] = float(given["arrival"]), float(given["deadline"])
            except (KeyError, TypeError, ValueError, OverflowError):
                raise file.fault(f'the vertex "{node}" needs a numeric arrival and deadline.') from None
    return raw


def _weights(file: DataFile, graph: Any, name: str) -> list[float]:
    edges, weights = list(graph.edges(data=True)), []
    cells = [attribute(graph.graph.get("edge_default", {}) | data, name) for _, _, data in edges]
    if cells and all(cell is None for cell in cells):
        raise file.fault(f'no edge has the attribute "{name}".')
    for (u, v, _), cell in zip(edges, cells, strict=True):
        try:
            weights.append(weight_in(cell))
        except InputError as error:
            raise file.fault(f'the edge "{u}"–"{v}": {error}') from None
    return weights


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
    for tag, key in (("node", "id"), ("edge", "source"), ("edge", "target")):
        for number, element in enumerate(root.iterfind(f".//{{*}}{tag}"), 1):
            if key not in element.attrib:
                raise file.fault(f'its {tag} number {number} has no "{key}".')
    return root


def _in_namespace(root: ElementTree.Element, namespace: str) -> None:
    """NetworkX knows only a few of the ways in which files spell their own. Foreign elements are left as they are."""
    own = root.tag.rpartition("}")[0]
    for element in root.iter():
        space, _, name = element.tag.rpartition("}")
        if space == own:
            element.tag = f"{{{namespace}}}{name}"


def _graphml(file: DataFile, wanted: Attributes) -> Any:
    """Attributes that we do not use are taken out first, since NetworkX refuses some."""
    root, used = _xml(file), set()
    for key in root.findall("{*}key"):
        if key.get("attr.name", "").lower() in wanted:
            key.set("attr.type", "string")
            used.add(key.get("id"))
        else:
            root.remove(key)
    for parent in list(root.iter()):
        parent[:] = [child for child in parent if child.tag.rpartition("}")[2] != "data" or child.get("key") in used]
        if parent.tag.endswith("node") and parent.find("{*}graph") is not None:
            parent.set("yfiles.foldertype", "group")  # or NetworkX passes over the graph inside
    _in_namespace(root, "http://graphml.graphdrawing.org/xmlns")
    text = ElementTree.tostring(root, encoding="unicode")
    return nx.parse_graphml(text, force_multigraph=True)


def _gexf(file: DataFile, wanted: Attributes) -> Any:
    """As in GraphML, attributes that we do not use are taken out first. So is all that only says how to draw it."""
    root, used = _xml(file), set()
    for parent in root.findall(".//{*}attributes"):
        parent[:] = [each for each in parent if each.get("title", "").lower() in wanted]
        for declared in parent:
            declared.set("type", "string")
            used.add((parent.get("class"), declared.get("id")))
    for kind in ("node", "edge"):
        for element in root.findall(f".//{{*}}{kind}"):
            element[:] = [child for child in element if child.tag.rpartition("}")[2] in ("attvalues", "nodes")]
            for values in element.findall("{*}attvalues"):
                values[:] = [value for value in values if (kind, value.get("for")) in used]
    _in_namespace(root, "http://www.gexf.net/1.2draft")
    return nx.read_gexf(io.BytesIO(ElementTree.tostring(root)))


def _gml(file: DataFile, _: Attributes) -> Any:
    # NetworkX refuses a repeated edge unless the file declares a multigraph.
    text = re.sub(r"(?m)^[ \t]*multigraph[ \t]+\d", "", file.text())
    # It would take 2e+05, as igraph and R write it, for 2.
    text = re.sub(r'"[^"]*"|(?<![\w.])(\d+)(?=[eE][+-]?\d)', lambda found: found[0] + ".0" * bool(found[1]), text)
    graph = nx.parse_gml(re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1), label=None)
    graph = nx.relabel_nodes(graph, _plain)
    labels = {node: str(data.get("label", node)) for node, data in graph.nodes(data=True)}
    return nx.relabel_nodes(graph, labels) if len(set(labels.values())) == len(labels) else graph


def _graph6(file: DataFile, _: Attributes) -> Any:
    if len(graphs := file.content.split()) != 1:
        raise file.fault(f"it holds {len(graphs)} graphs, and one is needed.")
    return nx.from_graph6_bytes(graphs[0])


def _adjacency_list(file: DataFile, _: Attributes) -> Any:
    lines = list(content_lines(file))
    if re.search(r"(?m)^#\w+( #?\w+)*$", file.text().partition("\n# GMT")[2]):
        raise file.fault("some of its ids start with #, which marks a comment in an adjacency list.")
    for number, line in lines:
        if re.search(r"[{(\"]|[\s,]#\w", line):
            raise file.fault("only the plain adjacency list is read, with ids that are single words.", number)
    graph = nx.parse_adjlist([re.sub("[,;]", " ", line) for _number, line in lines], create_using=nx.MultiDiGraph)
    if re.search(r"(?m)^#.*\n# GMT", file.head):  # NetworkX gives every vertex a line of its own
        _require_all(file, graph, len(lines))
    return graph


def _node_link(file: DataFile, wanted: Attributes) -> Any:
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
        weights = {key: value for own in (*nested, link) for key, value in own.items() if key.lower() in wanted}
        edges.append(weights | {"source": _plain(link[keys[0]]), "target": _plain(link[keys[1]])})
    graph = nx.node_link_graph(data | {"multigraph": True, "nodes": nodes, "edges": edges}, edges="edges")
    return _require_all(file, graph, len(nodes))


ADJACENCY_LIST = "an adjacency list"
PARSERS: dict[str, Callable[[DataFile, Attributes], Any]] = {
    "GraphML": _graphml,
    "GEXF": _gexf,
    "GML": _gml,
    "Pajek": lambda file, _: read_pajek(file),
    "graph6": _graph6,
    ADJACENCY_LIST: _adjacency_list,
    "node-link JSON": _node_link,
}

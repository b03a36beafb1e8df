"""Parsers of graph formats. A file is refused if a part of it would otherwise be ignored silently."""

import json
import re
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree import ElementTree

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.matrix_market import read_matrix_market
from adversary.readers.graphs.pajek import read_pajek
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.weights import weights_in_attributes
from adversary.readers.options import ReadOptions
from algorithms.basics.errors import InputError

DIRECTION_KEYS = "edgedefault", "defaultedgetype", "directed", "type"
#: NetworkX would take 2e+05, as igraph and R write it in GML, for 2. Quoted text is matched too, to pass over it.
WITHOUT_A_POINT = re.compile(r'"[^"]*"|(?<![\w.])(\d+)(?=[eE][+-]?\d)')
END_KEYS = ("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")


def _the_only_graph(file: DataFile, graphs: list[Any]) -> Any:
    if len(graphs) != 1:
        raise file.fault(f"it holds {len(graphs)} graphs, and one is needed.")
    return graphs[0]


def _name(node: Any) -> str:
    """Return a node's name as text. The float 2.0 names vertex 2, and a JSON list stands for a NetworkX tuple."""
    is_integer = isinstance(node, float) and node.is_integer()
    return str(int(node) if is_integer else tuple(node) if isinstance(node, list) else node)


def _from_networkx(graph: Any, name: Callable[[Any], str] = _name) -> RawGraph:
    vertices = {name(node): data for node, data in graph.nodes(data=True)}
    edges = [(name(u), name(v), data) for u, v, data in graph.edges(data=True)]
    return RawGraph(vertices, edges, graph.is_directed(), declared=len(graph))


def _xml_graph(file: DataFile, _options: ReadOptions) -> RawGraph:
    """Read GraphML or GEXF, which differ only in how they spell attributes.

    NetworkX's readers lose parallel edges with one id and defaults for all, and refuse attributes that we do not use.
    """
    if "<!ENTITY" in (text := file.text()):
        raise file.fault("XML entities are not accepted.")
    # The text is decoded already, so a declared encoding no longer applies.
    root = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*>", lambda found: "\n" * found[0].count("\n"), text))
    graph = _the_only_graph(file, root.findall("{*}graph"))

    def each(kind: str, *ids: str) -> Iterator[Any]:
        keys = [key for key in root.iterfind("{*}key") if key.get("for", "all") in (kind, "all")]
        keys += graph.findall(f".//{{*}}attributes[@class='{kind}']/*")
        declared = [(key.get("id"), key.get("attr.name", key.get("title")), key.findtext("{*}default")) for key in keys]
        for number, element in enumerate(graph.iterfind(f".//{{*}}{kind}"), 1):
            if missing := [key for key in ids if key not in element.attrib]:
                raise file.fault(f'its {kind} number {number} has no "{missing[0]}".')
            given = {own.get("key"): own.text for own in element.iterfind("{*}data")}
            given |= {own.get("for", own.get("id")): own.get("value") for own in element.iterfind("{*}attvalues/*")}
            values = [(name, given.get(key, default)) for key, name, default in declared]
            values.append(("weight", element.get("weight")))
            yield *map(element.get, ids), {name: value for name, value in values if value is not None}

    is_directed = any(own.get(key) in ("directed", "true") for own in graph.iter() for key in DIRECTION_KEYS)
    return RawGraph(dict(each("node", "id")), list(each("edge", "source", "target")), is_directed)


def _gml(file: DataFile, _options: ReadOptions) -> RawGraph:
    from networkx import parse_gml

    # NetworkX refuses a repeated edge unless the file declares a multigraph.
    text = re.sub(r"(?m)^[ \t]*multigraph[ \t]+\d", "", file.text())
    text = WITHOUT_A_POINT.sub(lambda found: f"{found[1]}.0" if found[1] else found[0], text)
    graph = parse_gml(re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", text, count=1), label=None)
    labels = {node: str(data.get("label", _name(node))) for node, data in graph.nodes(data=True)}
    return _from_networkx(graph, labels.__getitem__ if len(set(labels.values())) == len(labels) else _name)


def _graph6(file: DataFile, _options: ReadOptions) -> RawGraph:
    from networkx import from_graph6_bytes

    return _from_networkx(from_graph6_bytes(_the_only_graph(file, file.content.split())))


def _adjacency_list(file: DataFile, _options: ReadOptions) -> RawGraph:
    if re.search(r"(?m)^#\w+( #?\w+)*$", file.text().partition("\n# GMT")[2]):
        raise file.fault("some of its ids start with #, which marks a comment in an adjacency list.")
    rows = []
    for number, line in file.content_lines():
        if re.search(r"[{(\"]|[\s,]#\w", line):
            raise file.fault("only the plain adjacency list is read, with ids that are single words.", line=number)
        rows.append(re.findall(r"[^\s,;]+", line.partition("#")[0]))
    edges: list[Any] = [(row[0], other, {}) for row in rows for other in row[1:]]
    declared = len(rows) if re.search(r"(?m)^#.*\n# GMT", file.head) else None  # NetworkX gives each vertex a line
    return RawGraph({name: {} for row in rows for name in row}, edges, directed=None, declared=declared)


def _node_link(file: DataFile, _options: ReadOptions) -> RawGraph:
    """Read a graph in node-link JSON, including the variants of other programs.

    Some call the ends "from" and "to", and a node's id its "key". D3 identifies a node without an id by its index.
    """
    data, edges = json.loads(file.text()), []
    nodes = [node if isinstance(node, dict) else {"id": node} for node in data["nodes"]]
    for number, link in enumerate(data["edges" if "edges" in data else "links"], 1):
        link = dict(zip(("source", "target", "weight"), link, strict=False)) if isinstance(link, list) else link
        if not (ends := next((pair for pair in END_KEYS if all(key in link for key in pair)), None)):
            raise file.fault(f'its edge number {number} needs a "source" and a "target", or a "from" and a "to".')
        nested = [link[key] for key in ("attributes", "data") if isinstance(link.get(key), dict)]
        attributes = {key: value for own in (*nested, link) for key, value in own.items()}
        edges.append((_name(link[ends[0]]), _name(link[ends[1]]), attributes))
    vertices = {_name(node.get("id", node.get("key", place))): node for place, node in enumerate(nodes)}
    return RawGraph(vertices, edges, bool(data.get("directed")), declared=len(nodes))


_COMMENTS = r"(?:[%#/].*\n\s*)*"
#: Each format's mark at the start of a file, the endings of its names, and its parser.
FORMATS: dict[str, tuple[str, str, Callable[[DataFile, ReadOptions], RawGraph]]] = {
    "GraphML": (r"(?s)<.*?<graphml|<graphml", ".graphml", _xml_graph),
    "GEXF": (r"(?s)<.*?<gexf|<gexf", ".gexf", _xml_graph),
    "GML": (r"(?sm).*^\s*graph\s*\[", ".gml", _gml),
    "Matrix Market": (r"(?i)%+\s*matrixmarket", ".mtx", read_matrix_market),
    "Pajek": (rf"(?i){_COMMENTS}\*(vertices|network)\b", ".paj", read_pajek),
    "graph6": (r">>graph6<<", ".g6 .graph6", _graph6),
    "an adjacency list": (r"#.*\n# GMT ", ".adjlist .adj", _adjacency_list),
    "node-link JSON": (r"\{", "", _node_link),
}
NOT_READ = {
    "sparse6": (r">>(sparse|digraph)6<<", ".s6 .d6"),
    "DIMACS": (r"(?:c\b.*\n\s*)*p\s+(edges?|col|sp|max|min|asn|mat|tw|td|ds|cep|cnf)\s+\d+\s+\d+", ".dimacs"),
    "METIS": (r"$^", ".metis"),
    "Graphviz's DOT": (rf"(?i){_COMMENTS}(strict\s+)?(di)?graph\b[^\n]*\s*\{{", ".dot .gv"),
    "LEDA": (rf"{_COMMENTS}LEDA\.GRAPH", ".leda .gw"),
    "XML or HTML of another kind": (r"<(\?xml|!|table|html)", ".xml .html"),
    "a Markdown table": (r".*\|.*\n\|?[ :]*-{2,}[-:| ]*\n", ".md"),
    "NetworkX's drawing in text": (r"(\+--|╟──|╙──) ", ""),
    "a LaTeX table": (r"\\begin\{", ".tex"),
}


def format_of(file: DataFile) -> str | None:
    """Return the name of a graph format, or None for a table of trips or of edges. Content counts before the name."""
    every = FORMATS | NOT_READ
    by_content = (name for name, (mark, *_) in every.items() if file.head and re.match(mark, file.head))
    by_name = (name for name, (_, endings, *_) in every.items() if file.suffix in endings.split())
    found = next(by_content, None) or next(by_name, None)
    if found in NOT_READ:
        raise file.fault(f"this is {found}, which is not read. Save it as an edge list or as GraphML.")
    return found


def read_graph(file: DataFile, kind: str, options: ReadOptions) -> RawGraph:
    try:
        graph = FORMATS[kind][2](file, options)
    except InputError:
        raise
    except Exception as error:  # the libraries raise all manner of errors on a damaged file
        cause, line = _cause_and_line(error)
        raise file.fault(f"not valid {kind.removeprefix('an ')}: {cause}.", line=line) from None
    if graph.declared not in (None, len(graph.vertices)):
        counts = f"it lists {graph.declared:,} vertices, but they read as {len(graph.vertices):,}"
        raise file.fault(f"{counts}. Give each one id of its own.")
    graph.kind = graph.kind or kind
    graph.weights = weights_in_attributes(file, graph, options, default="1" if kind in ("GEXF", "Pajek") else "")
    return graph


def _cause_and_line(error: Exception) -> tuple[str, int]:
    """Say in our own words what a parser found, with the line if it knew that."""
    if isinstance(error, ElementTree.ParseError):
        return "its XML is not well formed", error.position[0]
    if isinstance(error, RecursionError):
        return "it is nested too deeply", 0
    if place := re.search(r" at \((\d+), \d+\)$", str(error)):
        return "it cannot be followed from here on", int(place[1])
    if part := re.match(r"(node|edge) #(\d+) ", str(error)):
        return f"its {part[1]} number {int(part[2]) + 1} lacks an id, or names a node that is not listed", 0
    if repeated := re.match(r"node id (.{1,40}) is duplicated", str(error)):
        return f"the id {repeated[1]} is repeated", 0
    return "a part that the format needs is missing, or has the wrong form", 0

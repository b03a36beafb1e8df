"""First decide what a file is, from its name and its content. Then read it, or refuse it by name."""

import re
from dataclasses import fields
from typing import TYPE_CHECKING

from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions, UnusedOption
from algorithms.model.instance import Instance

if TYPE_CHECKING:
    from adversary.readers.tables.table_files import Table

#: These apply to trips and to graphs alike.
SHARED_OPTIONS = {"dates", "time_unit", "date_column", "decimal_mark"}
GRAPH_OPTIONS = SHARED_OPTIONS | {"vertices", "shuffle", "mutual", "weight_column", "no_weights"}
EDGE_LIST_OPTIONS = GRAPH_OPTIONS | {"two_sided", "ids", "source_column", "target_column"}
WAYS_TO_WEIGH = {
    "weight": " Trips get weights from --weight distance-saved.",
    "weight_column": " A graph gets weights from --weight-column.",
}
MATRIX_MARKET = "Matrix Market"
_COMMENTS = r"(?:[%#/].*\n\s*)*"
#: Each format's mark at the start of a file, and the endings of its names. Content counts before the name.
FORMATS = {
    "GraphML": (r"(?s)<.*?<graphml|<graphml", ".graphml"),
    "GEXF": (r"(?s)<.*?<gexf|<gexf", ".gexf"),
    "GML": (r"(?sm).*^\s*graph\s*\[", ".gml"),
    MATRIX_MARKET: (r"(?i)%+\s*matrixmarket", ".mtx"),
    "Pajek": (rf"(?i){_COMMENTS}\*(vertices|network)\b", ".paj"),
    "graph6": (r">>graph6<<", ".g6 .graph6"),
    "an adjacency list": (r"#.*\n# GMT ", ".adjlist .adj"),
    "node-link JSON": (r"\{", ""),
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
    """None for a table: of trips, or of edges."""
    every = FORMATS | NOT_READ
    by_content = (name for name, (mark, _) in every.items() if file.head and re.match(mark, file.head))
    by_name = (name for name, (_, endings) in every.items() if file.suffix in endings.split())
    found = next(by_content, None) or next(by_name, None)
    if found in NOT_READ:
        raise file.fault(f"this is {found}, which is not read. Save it as an edge list or as GraphML.")
    return found


def read_table_or_graph(file: DataFile, reading: ReadOptions, seed: int) -> tuple[Instance, list[str]]:
    """The instance, and notes on how it was read. The readers bring Arrow and NetworkX, so each is imported late."""
    from adversary.readers.graphs.timing import timed_instance

    kind, name = format_of(file), file.path.name
    if kind == MATRIX_MARKET:
        from adversary.readers.graphs.matrix_market import read_matrix_market

        refuse_options(name, reading, GRAPH_OPTIONS | {"two_sided"})
        return timed_instance(file.path, read_matrix_market(file, reading), reading, seed)
    if kind:
        from adversary.readers.graphs.graph_formats import read_graph

        refuse_options(name, reading, GRAPH_OPTIONS)
        return timed_instance(file.path, read_graph(file, kind, reading), reading, seed)

    from adversary.readers.graphs.edge_lists import read_edge_list
    from adversary.readers.trips.pooling import read_trips
    from adversary.readers.trips.trip_columns import unnamed_columns

    if table := trip_table(file, reading):
        return read_trips(table, reading)[:2]
    if not reading.source_column and (reading.wait is not None or reading.radius is not None):
        if flags := unnamed_columns(reading):
            cause = f"found no header with a pickup time and a place. Name them with {', '.join(flags)}"
        else:
            cause = "no line has the columns that were named"
        if not file.is_parquet:
            cause += ". It starts with: " + file.head.partition("\n")[0][:200]
        raise UnusedOption("wait" if reading.wait is not None else "radius", f"{file.path}: {cause}.")
    refuse_options(name, reading, EDGE_LIST_OPTIONS)
    return timed_instance(file.path, read_edge_list(file, reading), reading, seed)


def trip_table(file: DataFile, reading: ReadOptions) -> "Table | None":
    """The file's table, if it is one of trips."""
    from adversary.readers.trips.trip_columns import find_trip_table

    if format_of(file) or reading.source_column or not (table := find_trip_table(file, reading)):
        return None
    allowed = {option.name for option in fields(reading)} - EDGE_LIST_OPTIONS | SHARED_OPTIONS
    refuse_options(file.path.name, reading, allowed)
    return table


def refuse_options(name: str, reading: ReadOptions, allowed: set[str]) -> None:
    for option in fields(reading):
        if option.name not in allowed and getattr(reading, option.name) != option.default:
            advice = next((WAYS_TO_WEIGH[way] for way in WAYS_TO_WEIGH.keys() & allowed), "") * (
                option.name in WAYS_TO_WEIGH
            )
            raise UnusedOption(option.name, f"--{option.name.replace('_', '-')} does not apply to {name}.{advice}")

"""Hand a file to the reader of trips, of edge lists or of graph formats, and refuse the options that do not apply.

The readers bring Arrow and Numba, so they are imported only when a file is read.
"""

from collections.abc import Callable
from dataclasses import fields
from typing import TYPE_CHECKING

from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions, UnusedOption
from algorithms.basics.options import option
from algorithms.model.instance import Instance
from search_spaces.scenario import LoadedScenario

if TYPE_CHECKING:
    from adversary.readers.tables.table_files import Table
    from adversary.readers.trips.pooling import Trips

#: Which attributes the rows of a table get: those of a scenario, or for trips the columns that a function names.
Attributes = LoadedScenario | Callable[[], frozenset[str] | None] | None

#: These apply to trips and to graphs alike.
SHARED_OPTIONS = {"dates", "time_unit", "date_column", "decimal_mark"}
REQUEST_OPTIONS = SHARED_OPTIONS | {"time_column", "deadline_column"}
GRAPH_OPTIONS = SHARED_OPTIONS | {"vertices", "shuffle", "mutual", "weight_column", "no_weights"}
EDGE_LIST_OPTIONS = GRAPH_OPTIONS | {"two_sided", "ids", "source_column", "target_column"}
TRIP_OPTIONS = {field.name for field in fields(ReadOptions)} - EDGE_LIST_OPTIONS | SHARED_OPTIONS


def read_graph_file(file: DataFile, reading: ReadOptions, seed: int) -> tuple[Instance, list[str]]:
    """Return the instance, and notes on how it was read."""
    from adversary.readers.graphs.edge_lists import read_edge_list
    from adversary.readers.graphs.graph_formats import format_of, read_graph
    from adversary.readers.graphs.timing import timed_instance

    kind = format_of(file)
    allowed = {None: EDGE_LIST_OPTIONS, "Matrix Market": GRAPH_OPTIONS | {"two_sided"}}.get(kind, GRAPH_OPTIONS)
    refuse_options(file.path.name, reading, allowed)
    graph = read_graph(file, kind, reading) if kind else read_edge_list(file, reading)
    return timed_instance(file, graph, reading, seed)


def read_rows(
    file: DataFile, reading: ReadOptions, attributes: Attributes, slack: float = 0.0
) -> "tuple[Table, Trips] | None":
    """Return the file's table and its rows, if it is one of requests or of trips. `slack` widens the trips' stays."""
    from adversary.readers.graphs.graph_formats import format_of
    from adversary.readers.trips.pooling import read_trips
    from adversary.readers.trips.requests import read_requests, request_table, trip_requests
    from adversary.readers.trips.trip_columns import find_trip_table

    if isinstance(attributes, LoadedScenario):
        refuse_options(f"{file.path.name} under a scenario", reading, REQUEST_OPTIONS)
        return (requests := request_table(file, reading)), read_requests(requests, reading, attributes)
    if format_of(file) or reading.source_column or not (table := find_trip_table(file, reading)):
        return None
    refuse_options(file.path.name, reading, TRIP_OPTIONS)
    wanted = attributes() if attributes else None
    trips = read_trips(table, reading, slack, wanted or ())
    return table, trip_requests(table, trips, reading, wanted) if wanted else trips


def refuse_options(name: str, reading: ReadOptions, allowed: set[str]) -> None:
    """Raise `UnusedOption` for the first option that was given, but is not `allowed` for the source of this name."""
    for field in fields(reading):
        if field.name not in allowed and getattr(reading, field.name) != field.default:
            message = f"{option(field.name)} does not apply to {name}."
            if field.name == "weight" and "weight_column" in allowed:
                message += f" A graph gets weights from {option('weight_column')}."
            if field.name == "weight_column" and "weight" in allowed:
                message += f" Trips get weights from {option('weight', 'distance-saved')}."
            raise UnusedOption(field.name, message)

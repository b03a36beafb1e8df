"""Decide what a table or graph file is, and read it."""

import re
from dataclasses import fields
from pathlib import Path

from adversary.common.files import open_text, plain_suffix
from adversary.readers.edge_lists import read_edge_list, read_matrix_market
from adversary.readers.graphs import read_gml, read_graphml, timed_instance
from adversary.readers.options import ReadOptions, UnusedOption
from adversary.readers.trips import find_trip_table, read_trips
from algorithms.instance import Instance

GRAPH_OPTIONS = {"vertices", "shuffle", "dates"}


def first_text(path: Path) -> str:
    return open_text(path).read(4096).lstrip()


def read_table_or_graph(path: Path, reading: ReadOptions, seed: int) -> tuple[Instance, list[str]]:
    """The instance, and notes on how it was read."""
    head, suffix = first_text(path), plain_suffix(path)
    if suffix == ".graphml" or re.match(r"<(\?xml|graphml|!)", head):
        reader = read_graphml
    elif suffix == ".gml" or re.search(r"^\s*graph\s*\[", head, re.MULTILINE):
        reader = read_gml
    elif suffix == ".mtx" or re.match(r"%+\s*matrixmarket", head, re.IGNORECASE):
        reader = read_matrix_market
    elif table := find_trip_table(path, reading):
        refuse_options(path.name, reading, {f.name for f in fields(reading)} - {"vertices", "shuffle"})
        return read_trips(table, reading)
    elif reading.wait is not None or reading.radius is not None:
        flags = "--time-column, --lat-column and --lon-column"
        cause = f"{path}: found no header with a pickup time and coordinates. Name them with {flags}."
        raise UnusedOption("wait" if reading.wait is not None else "radius", cause)
    else:
        reader = read_edge_list
    refuse_options(path.name, reading, GRAPH_OPTIONS)
    return timed_instance(path, reader(path), reading, seed)


def refuse_options(name: str, reading: ReadOptions, allowed: set[str]) -> None:
    for option in fields(reading):
        if option.name not in allowed and getattr(reading, option.name) != option.default:
            raise UnusedOption(option.name, f"--{option.name.replace('_', '-')} does not apply to {name}.")

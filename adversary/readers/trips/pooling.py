"""Trip tables: each row is a ride request, and requests that are near, or in one zone, can be pooled."""

import re
from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from typing import NamedTuple
from unicodedata import normalize

import numpy as np

from adversary.common.rounding import counted
from adversary.common.units import parse_distance, parse_duration
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column, id_key, loosely
from adversary.readers.tables.table_files import Table
from adversary.readers.tables.times import read_times
from adversary.readers.trips.bad_rows import usable_rows
from adversary.readers.trips.nearby import haversine, nearby_pairs, pairs_in_one_zone
from adversary.readers.trips.savings import LEAST_SAVING, distance_saved
from adversary.readers.trips.trip_columns import trip_columns
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.basics.options import option
from algorithms.model.instance import Instance


class Trips(NamedTuple):
    """The rows of a table that can be played. Their ids in the `instance` are line numbers."""

    instance: Instance
    #: How the table was read.
    notes: list[str]
    #: Each row's real times, and the places in the table of the columns that have its times and its pickup's place.
    arrival: Floats
    deadline: Floats
    time_columns: list[int]
    #: The unit of each column of times that holds plain numbers.
    time_units: Sequence[str | None]
    place_columns: list[int]
    #: The places of all the columns that were read.
    used_columns: list[int]
    #: The columns of the places and the sides, by roles such as "lat".
    roles: dict[str, Column]


def read_trips(table: Table, options: ReadOptions, slack: float = 0.0, wanted: Collection[str] = ()) -> Trips:
    """Read the table's trips, and join those that can be pooled. The columns of the `wanted` roles are kept.

    With `slack`, each stay begins that much earlier and ends that much later, so that more rows are joined.
    """
    if options.wait is not None and options.deadline_column is not None:
        both = f"{option('wait')} and {option('deadline_column')}"
        raise table.file.fault(f"{both} both say when a request leaves. Leave one out.")
    asked = {"": options.radius, "dropoff_": options.dropoff_radius}
    radii = {end: parse_distance(own, option(f"{end}radius")) for end, own in asked.items() if own is not None}
    wait = 0.0 if options.wait is None else parse_duration(options.wait, option("wait"))
    columns, used_columns = trip_columns(table, options)
    used = ", ".join(f'{role.replace("_", " ")} "{column.heading}"' for role, column in columns.items())
    summary = f"Read {table.file.path.name} as trips{' in Parquet' if table.file.is_parquet else ''}, with {used}."
    place_columns = list(dict.fromkeys(columns[role].index for role in ("lat", "lon", "zone") if role in columns))

    degrees = {
        end: np.array([columns[end + axis].numbers() for axis in ("lat", "lon")])
        for end in (asked if options.weight else radii)
    }
    usable, skipped = usable_rows(table, columns, degrees, options)
    places = {end: np.radians(own.T.compress(usable, axis=0)) for end, own in degrees.items()}
    columns = {role: column.only(usable) for role, column in columns.items()} if skipped else columns
    zones = {role: _zones(column, options) for role, column in columns.items() if role.endswith("zone")}
    sides = _sides(columns["side"]) if "side" in columns else None

    def pairs(times: Floats) -> Iterator[Ints]:
        """Yield batches of the pairs of rows that can be pooled."""
        stays, count = (times[0] - slack, times[-1] + wait + slack), 0
        near = nearby_pairs(*stays, places[""], radii[""]) if "" in radii else pairs_in_one_zone(*stays, zones["zone"])
        for batch in near:
            u, v = batch.T
            joined = np.ones(len(u), bool) if sides is None else sides[u] != sides[v]
            for zone in zones.values():
                joined &= zone[u] == zone[v]
            if "dropoff_" in radii:
                joined &= haversine(*places["dropoff_"].take(batch.T, axis=0)) <= radii["dropoff_"]
            require_at_most(count := count + int(joined.sum()), MAX_LISTED_EDGES, "edges between trips")
            yield batch.compress(joined, axis=0).astype(np.int32)

    def graph_of(times: Floats) -> Ints:
        return np.unique(np.sort(np.concatenate(list(pairs(times)))), axis=0)

    time_columns = [columns[role] for role in ("time", "deadline") if role in columns]
    times, units, notes = read_times(time_columns, columns.get("date"), options, graph_of)
    arrival, deadline, lines = times[0], times[-1] + wait, columns["time"].lines
    time_columns[-1].refuse(deadline < arrival, "is before the pickup time")
    time_places = [column.index for column in time_columns]
    roles = {role: own for role, own in columns.items() if role in wanted and role not in ("time", "deadline", "date")}
    del columns, time_columns, degrees  # the text takes more memory than the graph
    batches, weights, summary = list(pairs(times)), None, summary + skipped
    edges = np.concatenate(batches)
    if options.weight:
        weights = np.concatenate([distance_saved(places[""], places["dropoff_"], *own.T) for own in batches])
        saves = weights > LEAST_SAVING
        summary += " An edge weighs the km that sharing saves."
        summary += "" if slack else f" Dropped {counted(int((~saves).sum()), 'pair')} with no saving."
        edges, weights = edges[saves], weights[saves]
    del batches
    instance = Instance.from_edges(arrival - slack, deadline + slack, edges, lines.tolist(), weights=weights)
    return Trips(instance, [summary, *notes], arrival, deadline, time_places, units, place_columns, used_columns, roles)


def _numbered(column: Column, key: Callable[[str], Hashable]) -> Ints:
    """Number the cells from 0, with one number for all that have the same key."""
    numbers: dict[Hashable, int] = {}
    return column.mapped(lambda cell: numbers.setdefault(key(cell), len(numbers)), int)


def _zones(column: Column, options: ReadOptions) -> Ints:
    """Return a number for each row's zone. The cells 7, 07 and 7.0 are one zone, as are Soho and SOHO."""
    plain = (lambda cell: normalize("NFC", cell).casefold()) if options.is_earlier else loosely
    return _numbered(column, lambda cell: id_key(re.sub(r"^0*(\d+?)([.,]0*)?$", r"\1", plain(cell))))


def _sides(column: Column) -> Ints:
    sides = _numbered(column, str.casefold)
    column.refuse((sides > 1) | column.matches("^$"), "is a third side, but a market has two")
    return sides

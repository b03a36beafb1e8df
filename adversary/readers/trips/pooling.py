"""Trip tables: each row is a ride request, and requests that are near, or in one zone, can be pooled."""

import re
from typing import Any, NamedTuple
from unicodedata import normalize

import numpy as np

from adversary.common.rounding import counted
from adversary.common.units import parse_distance, parse_duration
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column
from adversary.readers.tables.table_files import Table
from adversary.readers.tables.times import ORDERS, read_times
from adversary.readers.tables.values import other_spellings
from adversary.readers.trips.nearby import haversine, nearby_pairs, pairs_in_one_zone
from adversary.readers.trips.savings import DISTANCE_SAVED, LEAST_SAVING, distance_saved
from adversary.readers.trips.trip_columns import trip_columns
from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.errors import unknown_name
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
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
    place_columns: list[int]
    #: The places of all the columns that were read.
    used_columns: list[int]


def read_trips(table: Table, options: ReadOptions, slack: float = 0.0) -> Trips:
    """With `slack` each stay begins that much earlier and ends that much later, so that more rows are joined."""
    if options.wait is not None and options.deadline_column is not None:
        raise table.file.fault("--wait and --deadline-column both say when a request leaves. Leave one out.")
    if options.dates not in (None, *ORDERS):
        raise unknown_name("date order", options.dates, ORDERS)
    if options.weight not in (None, DISTANCE_SAVED):
        raise unknown_name("weight", options.weight, [DISTANCE_SAVED])
    asked = {"": options.radius, "dropoff_": options.dropoff_radius}
    radii = {end: parse_distance(r, f"--{end.replace('_', '-')}radius") for end, r in asked.items() if r is not None}
    wait = 0.0 if options.wait is None else parse_duration(options.wait, "--wait")
    columns = trip_columns(table, options)
    if not len(columns["time"]):
        raise table.file.fault("there are no trips under the header.")
    used = ", ".join(f'{role.replace("_", " ")} "{column.heading}"' for role, column in columns.items())
    summary = f"Read {table.file.path.name} as trips{' in Parquet' if table.file.is_parquet else ''}, with {used}."

    place_columns = list(dict.fromkeys(columns[role].index for role in ("lat", "lon", "zone") if role in columns))
    used_columns = sorted({index for column in columns.values() for index in (column.index, *column.day_indices)})
    places = {
        end: _places(columns.pop(f"{end}lat"), columns.pop(f"{end}lon")) for end in (asked if options.weight else radii)
    }
    zone_roles = [role for role in columns if role.endswith("zone")]
    time_roles = [role for role in ("time", "deadline") if role in columns]
    lacks: dict[str, list[Any]] = {
        "blank or 0,0 coordinates": [~(np.isfinite(at).all(axis=1) & at.any(axis=1)) for at in places.values()],
        "no zone": [columns[role].is_blank() for role in zone_roles],
        "no time": [columns[role].is_blank() for role in time_roles],
    }
    usable = ~np.any([rows for each in lacks.values() for rows in each], axis=0)
    if not usable.all():
        cause = " or ".join(text for text, rows in lacks.items() if np.any(rows))
        summary += f" Skipped {(~usable).sum():,} of {len(usable):,} rows, with {cause}."
        columns = {role: column.only(usable) for role, column in columns.items()}
        places = {end: at[usable] for end, at in places.items()}

    times, time_notes = read_times([columns[role] for role in time_roles], options)
    arrival, deadline = times[0], times[-1] + wait
    if "deadline" in columns:
        columns["deadline"].refuse(deadline < arrival, "is before the pickup time")
    side = _sides(columns["side"]) if "side" in columns else None
    zones, lines = _zones([columns[role] for role in zone_roles]), columns["time"].lines
    real = arrival, deadline, [columns[role].index for role in time_roles]
    del columns
    if slack:
        arrival, deadline = arrival - slack, deadline + slack

    if "" in radii:
        candidates = nearby_pairs(arrival, deadline, places[""], radii[""])
    else:
        assert zones is not None
        candidates = pairs_in_one_zone(arrival, deadline, zones)
    edges, weights, count, weightless = [np.empty((0, 2), np.int32)], [np.empty(0)], 0, 0
    for u, v in candidates:
        joined = np.ones(len(u), bool) if side is None else side[u] != side[v]
        if zones is not None:
            joined &= zones[u] == zones[v]
        for end, radius in radii.items():
            joined &= haversine(places[end].take(u, axis=0), places[end].take(v, axis=0)) <= radius
        u, v = u[joined], v[joined]
        if options.weight:
            saves = (saved := distance_saved(places[""], places["dropoff_"], u, v)) > LEAST_SAVING
            u, v, weightless = u[saves], v[saves], weightless + int((~saves).sum())
            weights.append(saved[saves])
        edges.append(np.column_stack([u, v]).astype(np.int32))
        require_at_most(count := count + len(edges[-1]), MAX_LISTED_EDGES, "edges between trips")
    if options.weight:
        summary += " An edge weighs the km that sharing saves."
        summary += "" if slack else f" Dropped {counted(weightless, 'pair')} with no saving."
    saved_km = np.concatenate(weights) if options.weight else None
    instance = Instance.from_edges(arrival, deadline, np.concatenate(edges), lines.tolist(), weights=saved_km)
    return Trips(instance, [summary, *time_notes], *real, place_columns, used_columns)


def _places(latitude: Column, longitude: Column) -> Floats:
    degrees = []
    for column, limit in ((latitude, 90), (longitude, 360)):
        degrees.append(column.numbers(blank_allowed=True))
        column.refuse(np.abs(degrees[-1]) > limit, f"is more than {limit} degrees")
    return np.radians(np.column_stack(degrees))


def _zones(columns: list[Column]) -> Ints | None:
    """One number for each combination. 7, 07 and 7.0 are one zone, as are Soho and SOHO."""
    combined = None
    for column in columns:
        codes, names = column.codes()
        plain = [re.sub(r"^0*(\d+?)([.,]0*)?$", r"\1", normalize("NFC", name).casefold()) for name in names]
        others = other_spellings(plain)
        zone = np.unique([others.get(name, name) for name in plain], return_inverse=True)[1][codes]
        combined = zone if combined is None else combined * len(names) + zone
    return combined


def _sides(column: Column) -> Bools:
    (codes, names), sides = column.codes(), dict[str, int]()
    side = np.array([sides.setdefault(name.casefold(), len(sides)) for name in names], int)[codes]
    column.refuse((side == sides.get("", -1)) | (side > 1), "is a third side, but a market has two")
    return side.astype(bool)

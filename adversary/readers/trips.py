"""Trip tables: each row is a ride request, and nearby requests can be pooled."""

import re
from pathlib import Path

import numpy as np

from adversary.common.units import parse_distance, parse_duration
from adversary.readers.nearby import candidate_pairs, haversine
from adversary.readers.options import ReadOptions
from adversary.readers.tables import Column, Table, words
from adversary.readers.times import ORDERS, read_times
from algorithms.arrays import Bools, Floats
from algorithms.errors import InputError, unknown_name
from algorithms.instance import Instance
from algorithms.limits import MAX_LISTED_EDGES, require_at_most

# Matched against a heading's words, joined by spaces.
TIME = r"time\b|timestamp|\bdate\b|\bts\b|\bepoch\b|(ed|pickup) at\b"
LATITUDE, LONGITUDE = r"lat(itude)?\b", r"(lon|lng|long|longitude)\b"
PICKUP = r"pick ?up|\b(pu|start|origin|from|request|begin)"
DROPOFF = r"drop ?off|\b(do|to)\b|\b(end|stop|dest|deadline|expir)"
NOT_A_MOMENT = r"\b(secs|seconds|minutes|duration|zone|travel|wait|waiting)\b"


def find_trip_table(path: Path, options: ReadOptions) -> Table | None:
    def is_header(headings: list[str]) -> bool:
        names = [" ".join(words(heading)) for heading in headings]
        wanted = [(options.lat_column, LATITUDE), (options.lon_column, LONGITUDE), (options.time_column, TIME)]
        found = [
            {name for name in names if (words(given) == name.split() if given else re.search(pattern, name))}
            for given, pattern in wanted
        ]
        return len(headings) > 2 and sum(map(bool, found)) >= 2 and len(set().union(*found)) >= 2

    return Table.find(path, is_header)


def read_trips(table: Table, options: ReadOptions) -> tuple[Instance, list[str]]:
    """The instance, whose ids are line numbers, and notes on how the table was read."""
    if options.radius is None or (options.wait is None) == (options.deadline_column is None):
        raise InputError(f"{table.path}: a trip table needs --radius, and either --wait or --deadline-column.")
    if options.dates not in (None, *ORDERS):
        raise unknown_name("date order", options.dates, ORDERS)
    radii = {"": parse_distance(options.radius, "--radius")}
    if options.dropoff_radius is not None:
        radii["dropoff_"] = parse_distance(options.dropoff_radius, "--dropoff-radius")
    wait = 0.0 if options.wait is None else parse_duration(options.wait, "--wait")
    columns = _columns(table, options, list(radii))
    if not columns["time"].cells:
        raise InputError(f"{table.path}: there are no trips under the header.")
    notes = ["Columns: " + ", ".join(f'{role.replace("_", " ")} "{c.heading}"' for role, c in columns.items()) + "."]

    places = {end: _places(columns[f"{end}lat"], columns[f"{end}lon"]) for end in radii}
    usable = np.all([np.isfinite(at).all(axis=1) & at.any(axis=1) for at in places.values()], axis=0)
    if not usable.all():
        notes.append(f"Skipped {(~usable).sum():,} of {len(usable):,} rows, with blank or 0,0 coordinates.")
        rows = np.flatnonzero(usable).tolist()
        columns = {role: columns[role].only(rows) for role in ("time", "deadline", "side") if role in columns}
        places = {end: at[usable] for end, at in places.items()}

    times, time_notes = read_times([columns[role] for role in ("time", "deadline") if role in columns], options.dates)
    arrival, deadline = times[0], times[-1] + wait
    if (deadline < arrival).any():
        raise columns["deadline"].fault(int((deadline < arrival).argmax()), "is before the pickup time")
    side = _sides(columns["side"]) if "side" in columns else None
    lines = columns["time"].lines
    del columns

    edges, count = [np.empty((0, 2), np.int32)], 0
    for u, v in candidate_pairs(arrival, deadline, places[""], radii[""]):
        joined = np.ones(len(u), bool) if side is None else side[u] != side[v]
        for end, at in places.items():
            joined &= haversine(at[u], at[v]) <= radii[end]
        edges.append(np.column_stack([u[joined], v[joined]]).astype(np.int32))
        require_at_most(count := count + len(edges[-1]), MAX_LISTED_EDGES, "edges between trips")
    return Instance.from_edges(arrival, deadline, np.concatenate(edges), lines), notes + time_notes


def _columns(table: Table, options: ReadOptions, ends: list[str]) -> dict[str, Column]:
    patterns = {"time": TIME} | {end + axis: p for end in ends for axis, p in (("lat", LATITUDE), ("lon", LONGITUDE))}
    given = {role: getattr(options, f"{role}_column") for role in (*patterns, "deadline", "side")}
    indices = {role: table.named(heading) for role, heading in given.items() if heading}
    names = {i: " ".join(words(heading)) for i, heading in enumerate(table.headings) if i not in indices.values()}
    for role, pattern in patterns.items():
        if role in indices:
            continue
        fitting = [i for i, name in names.items() if re.search(pattern, name) and not re.search(NOT_A_MOMENT, name)]
        fitting = [i for i in fitting if bool(re.search(DROPOFF, names[i])) == role.startswith("dropoff")]
        fitting = [i for i in fitting if re.search(PICKUP, names[i])] or fitting
        if role == "time" and sorted(words(table.headings[i])[-1] for i in fitting) == ["date", "time"]:
            indices["date"], indices["time"] = sorted(fitting, key=lambda i: words(table.headings[i])[-1])
        elif len(fitting) == 1:
            indices[role] = fitting[0]
        else:
            choices = ", ".join(table.headings[i] for i in fitting or range(len(table.headings)))
            flag = f"--{role.replace('_', '-')}-column"
            raise InputError(f"{table.path}: cannot tell which column to use. Give {flag} one of: {choices}.")
    columns = dict(zip(indices, table.columns(list(indices.values())), strict=True))
    if day := columns.pop("date", None):
        cells = [f"{date} {time}" for date, time in zip(day.cells, columns["time"].cells, strict=True)]
        columns["time"] = Column(
            path=day.path, heading=f"{day.heading} + {columns['time'].heading}", cells=cells, lines=day.lines
        )
    return columns


def _places(latitude: Column, longitude: Column) -> Floats:
    degrees = []
    for column, limit in ((latitude, 90), (longitude, 360)):
        degrees.append(column.numbers(blank_allowed=True))
        if (outside := np.abs(degrees[-1]) > limit).any():
            raise column.fault(int(outside.argmax()), f"is more than {limit} degrees")
    return np.radians(np.column_stack(degrees))


def _sides(column: Column) -> Bools:
    sides: dict[str, int] = {}
    numbers = [sides.setdefault(cell.casefold(), len(sides)) for cell in column.cells]
    if "" in sides or len(sides) > 2:
        row = numbers.index(sides.get("", 2))
        raise column.fault(row, "is blank or a third side, but a market has two")
    return np.array(numbers, bool)

"""Which columns of a table say when and where a trip starts and ends."""

import re
from dataclasses import replace

import pyarrow.compute as pc

from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.table_files import Table, TextTable, find_table, position

# Matched against a heading's words, joined by spaces.
TIME = r"time\b|timestamp|\bdate\b|\bts\b|\bepoch\b|(ed|pickup) at\b"
LATITUDE, LONGITUDE = r"lat(itude)?\b", r"(lon|lng|long|longitude)\b"
PACKED = r"location|point|polyline|geom|wkt|coordinates"
ZONE = r"location ?id|zone|area\b|tract\b|station|node|\btaz\b|^(start|origin|pickup)( id)?$"
PICKUP = r"pick ?up|\b(pu|start|origin|from|request|begin)"
DROPOFF = r"drop ?off|\b(do|to)\b|\b(end|stop|dest|deadline|expir|dolocation)"
NOT_A_MOMENT = r"\b(secs|seconds|minutes|duration|zone|travel|wait|waiting)\b"
OF_TRIPS = r"pick ?up|\b(trip|ride|request|rq|pulocation|station|zone)"
# Both put the longitude first. A trip ends at the last point of its line.
_PAIR = r"(?P<lon>[-+.\deE]+)[\s,]+(?P<lat>[-+.\deE]+)"
FIRST_POINT, LAST_POINT = rf"(?i)^(?:POINT\s*\(|\[\s*\[)\s*{_PAIR}", rf"{_PAIR}\s*(?:\)|\]\s*\])$"
ROLES = "time", "deadline", "side", "lat", "lon", "dropoff_lat", "dropoff_lon", "zone", "dropoff_zone"


def _given(options: ReadOptions) -> dict[str, str]:
    return {role: str(heading) for role in ROLES if (heading := getattr(options, f"{role}_column"))}


def wants_trips(options: ReadOptions) -> bool:
    return bool(_given(options)) or options.wait is not None or options.radius is not None


def find_trip_table(file: DataFile, options: ReadOptions) -> Table | None:
    given = _given(options)
    places = [int(heading) for heading in given.values() if heading.isascii() and heading.isdigit()]
    if given.get("time", "").isdigit() and len(places) == len(given):
        table = find_table(file, lambda cells: len(cells) >= max(places) and bool(cells[int(given["time"]) - 1]))
        if isinstance(table, TextTable) and re.match(r"[+-]?\d|.*\d:\d\d", table.headings[int(given["time"]) - 1]):
            return table.without_header()
        return table

    def is_header(headings: list[str]) -> bool:
        names = [" ".join(words(heading)) for heading in headings]

        def found(role: str, pattern: str) -> set[int]:
            if role in given:
                return {index for index in [position(headings, given[role])] if index is not None}
            return {index for index, name in enumerate(names) if re.search(pattern, name)}

        time, axes = found("time", TIME), [found("lat", LATITUDE), found("lon", LONGITUDE)]
        if len(headings) > 2 and sum(map(bool, [time, *axes])) >= 2 and len(time.union(*axes)) >= 2:
            return True
        # Edges may have a start, an end and a time too.
        speaks_of_trips = wants_trips(options) or any(re.search(OF_TRIPS, name) or "polyline" in name for name in names)
        return bool(time and found("zone", f"{ZONE}|{PACKED}") - time and speaks_of_trips)

    return find_table(file, is_header)


def trip_columns(table: Table, options: ReadOptions) -> dict[str, Column]:
    """By role. Packed coordinates come out as a latitude and a longitude."""
    indices = {role: table.named(heading) for role, heading in _given(options).items()}
    names = {i: " ".join(words(heading)) for i, heading in enumerate(table.headings) if i not in indices.values()}

    def fitting(role: str, pattern: str) -> list[int]:
        found = [i for i, name in names.items() if re.search(pattern, name) and i not in indices.values()]
        found = [i for i in found if role == "zone" or not re.search(NOT_A_MOMENT, names[i])]
        found = [i for i in found if bool(re.search(DROPOFF, names[i])) == role.startswith("dropoff")]
        return [i for i in found if re.search(PICKUP, names[i])] or found

    def choose(role: str, found: list[int]) -> None:
        if role not in indices and len(found) != 1:
            choices = ", ".join(table.headings[i] for i in found or range(len(table.headings)))
            raise table.file.fault(
                f"cannot tell which column to use. Give --{role.replace('_', '-')}-column one of: {choices}."
            )
        indices.setdefault(role, *found[:1])

    def packed(end: str) -> list[int]:
        lines = [i for i, name in names.items() if "polyline" in name]
        found = dict.fromkeys([*fitting(end, PACKED), *lines])
        return [i for i in found if any(re.match(FIRST_POINT, cell) for cell in table.sample(i))]

    times = fitting("time", TIME)
    if "time" not in indices and sorted(words(table.headings[i])[-1] for i in times) == ["date", "time"]:
        indices["date"], indices["time"] = sorted(times, key=lambda i: words(table.headings[i])[-1])
    choose("time", times)
    ends = [""] if options.radius is not None or "zone" not in indices else []
    for end in ends + (["dropoff_"] if options.dropoff_radius is not None else []):
        axes = {f"{end}lat": fitting(f"{end}lat", LATITUDE), f"{end}lon": fitting(f"{end}lon", LONGITUDE)}
        if any(role in indices or found for role, found in axes.items()):
            for role, found in axes.items():
                choose(role, found)
        elif points := packed(end):
            indices |= dict.fromkeys(axes, points[0])
        elif end or options.radius is not None:
            advice = "" if end else " To pool by zone, leave out --radius."
            raise table.file.fault(
                f"it has no coordinates for --{end.replace('_', '-')}radius, unless you name their columns.{advice}"
            )
        else:
            zones = fitting("zone", ZONE)
            choose("zone", [i for i in zones if names[i].endswith("id")] or zones)
    return _joined_and_unpacked(dict(zip(indices, table.columns(list(indices.values())), strict=True)), indices)


def _joined_and_unpacked(columns: dict[str, Column], indices: dict[str, int]) -> dict[str, Column]:
    if (day := columns.pop("date", None)) is not None:
        cells = pc.binary_join_element_wise(day.cells, columns["time"].cells, " ")
        columns["time"] = replace(day, heading=f"{day.heading} + {columns['time'].heading}", cells=cells)
    for end, pattern in (("", FIRST_POINT), ("dropoff_", LAST_POINT)):
        if f"{end}lat" in indices and indices[f"{end}lat"] == indices.get(f"{end}lon"):
            column = columns[f"{end}lat"]
            column.refuse(
                ~(column.matches(pattern) | column.is_blank() | column.matches(r"^\[\]$|EMPTY$")), "is no point"
            )
            point = pc.extract_regex(column.cells, pattern)
            for axis in ("lat", "lon"):
                columns[end + axis] = replace(column, cells=pc.struct_field(point, axis).fill_null(""))
    return columns

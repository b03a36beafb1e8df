"""Which columns of a table say when and where a trip starts and ends."""

import re
from collections.abc import Callable
from dataclasses import replace

import pyarrow.compute as pc

from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.date_columns import date_columns, joined
from adversary.readers.tables.dates import A_DATE
from adversary.readers.tables.table_files import Table, TextTable, find_table, position
from adversary.readers.tables.time_units import unit_in_heading

# Matched against a heading's words, joined by spaces.
TIME = r"time\b|timestamp|\bdate\b|\bts\b|\bepoch\b|(ed|pickup) at\b"
LATITUDE, LONGITUDE = r"lat(itude)?\b", r"(lon|lng|long|longitude)\b"
PACKED = r"location|point|polyline|geom|wkt|coordinates"
ZONE = r"location ?id|zone|area\b|tract\b|station|node|\btaz\b|^(start|origin|pickup)( id)?$"
PICKUP = r"pick ?up|\b(pu|start|origin|from|request|begin)"
DROPOFF = (
    r"drop ?off|\b(do|to)\b|\b(end|stop|dest|deadline|expir|dolocation)|^[de] ?(lat|lon|lng)|^d\b|(lat|lon|lng) d$"
)
NOT_A_MOMENT = r"\b(duration|zone|travel|wait|waiting)\b"
MAY_BE_A_SPAN = r"\b(secs|seconds|minutes)\b"
OF_TRIPS = r"pick ?up|\b(trip|ride|request|rq|pulocation|station|zone)"
# Both put the longitude first. A trip ends at the last point of its line.
_PAIR = r"(?P<lon>[-+.\deE]+)[\s,]+(?P<lat>[-+.\deE]+)"
FIRST_POINT, LAST_POINT = rf"(?i)^(?:POINT\s*\(|\[\s*\[)\s*{_PAIR}", rf"{_PAIR}\s*(?:\)|\]\s*\])$"
ROLES = "time", "deadline", "side", "lat", "lon", "dropoff_lat", "dropoff_lon", "zone", "dropoff_zone"


def _given(options: ReadOptions) -> dict[str, str]:
    return {role: str(heading) for role in ROLES if (heading := getattr(options, f"{role}_column"))}


def wants_trips(options: ReadOptions) -> bool:
    return bool(_given(options)) or any(each is not None for each in (options.wait, options.radius, options.weight))


def column_flag(role: str) -> str:
    return f"--{role.replace('_', '-')}-column"


def unnamed_columns(options: ReadOptions) -> list[str]:
    """The flags that are still needed for a table whose header does not help."""
    given = _given(options)
    by_coordinates = options.radius is not None or given.keys() & {"lat", "lon"}
    roles = ("time", "lat", "lon") if by_coordinates else ("time", "zone")
    return [column_flag(role) for role in roles if role not in given]


def find_trip_table(file: DataFile, options: ReadOptions) -> Table | None:
    given = _given(options)
    places = [int(heading) - 1 for heading in given.values() if heading.isascii() and heading.isdigit()]
    if given and len(places) == len(given):
        telling = [int(given[role]) - 1 for role in ("time", "lat", "lon") if role in given][:1]
        table = find_table(file, lambda cells: len(cells) > max(places) and all(cells[at] for at in telling), True)
        if isinstance(table, TextTable) and any(re.match(r"[+-]?\d|.*\d:\d\d", table.headings[at]) for at in telling):
            return table.without_header()
        if "time" in given:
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

    return find_table(file, is_header, spaces_too=wants_trips(options))


def trip_columns(table: Table, options: ReadOptions) -> tuple[dict[str, Column], list[int]]:
    """Return the columns by role, and the places of all that are read. All that is missing is asked for at once.

    Packed coordinates come out as a latitude and a longitude.
    """
    finder = _Finder(table, options)
    finder.find_time()
    if options.radius is not None or "zone" not in finder.indices:
        finder.find_place("", options.radius is not None)
    pools_by_radius = finder.has_coordinates
    if options.weight and not pools_by_radius:
        finder.find_place("", True)
    if options.dropoff_radius is not None or options.weight:
        finder.find_place("dropoff_", True)
    indices, needed = finder.indices, list(finder.needed)
    if options.radius is None and pools_by_radius and not (options.weight and "zone" in indices):
        needed.insert(0, "--radius" + " (or --zone-column, to pool by zone)" * ("zone" not in indices))
    if options.wait is None and options.deadline_column is None:
        needed.insert(0, "--wait (or --deadline-column)")
    if needed:
        text = f"Give {'; '.join(needed)}." + f" Its columns are: {', '.join(table.headings)}." * bool(finder.needed)
        if not wants_trips(options):
            text = f"these look like trips. {text} If they are edges, give --source-column and --target-column."
        raise table.file.fault(text[0].lower() + text[1:])
    columns = dict(zip(indices, table.columns(list(indices.values())), strict=True))
    if dates := date_columns(table, columns["time"], indices.values(), options):
        columns["date"] = joined(dates)
    return _unpacked(columns, indices), sorted({*indices.values(), *(own.index for own in dates)})


class _Finder:
    """Finds the column of each role by its heading. `needed` has the flags for those that it could not."""

    def __init__(self, table: Table, options: ReadOptions) -> None:
        self.table = table
        self.indices = {role: table.named(heading) for role, heading in _given(options).items()}
        self.needed: list[str] = []
        self.has_coordinates = bool(self.indices.keys() & {"lat", "lon"})
        self._names = [" ".join(words(heading)) for heading in table.headings]

    def find_time(self) -> None:
        if "time" in self.indices:
            return
        times = self._fitting("time", TIME, unless=f"{NOT_A_MOMENT}|{MAY_BE_A_SPAN}", among=self._has_a_clock)
        # With no better one, pickup_time_seconds and request_minute are moments too.
        with_units = self._fitting("time", f"{TIME}|{PICKUP}|of day", rf"{NOT_A_MOMENT}|\btrip\b", self._has_a_unit)
        self._choose("time", times or with_units)

    def _has_a_clock(self, index: int) -> bool:
        """A column that holds only dates is no candidate for the time, though its heading may say either."""
        sample = self.table.sample(index)
        is_midnight = sample.matches(r"^[^:]*$|[T ]0?0:00(:00(\.0*)?)?Z?$")
        return not (len(sample) and (sample.matches(A_DATE) & is_midnight).all()) or "date" not in self._names[index]

    def _has_a_unit(self, index: int) -> bool:
        return unit_in_heading(self._names[index]) is not None and not re.search(
            r"\bday( of month)?$", self._names[index].replace("of day", "")
        )

    def find_place(self, end: str, by_coordinates: bool) -> None:
        axes = {end + axis: self._fitting(end + axis, name) for axis, name in (("lat", LATITUDE), ("lon", LONGITUDE))}
        if any(role in self.indices or found for role, found in axes.items()):
            for role, found in axes.items():
                self._choose(role, found)
        elif points := self._packed(end):
            self.indices |= dict.fromkeys(axes, points[0])
        elif by_coordinates:
            advice = "" if end else " (or, to pool by zone, leave out --radius)"
            self.needed.append(" and ".join(map(column_flag, axes)) + advice)
        else:
            zones = self._fitting("zone", ZONE, unless="$^")
            self._choose("zone", [index for index in zones if self._names[index].endswith("id")] or zones)
            return
        self.has_coordinates |= not end

    def _fitting(
        self, role: str, pattern: str, unless: str = NOT_A_MOMENT, among: Callable[[int], bool] = lambda _: True
    ) -> list[int]:
        """If several fit, those that speak of the pickup."""
        found = [
            index
            for index, name in enumerate(self._names)
            if re.search(pattern, name)
            and index not in self.indices.values()
            and not re.search(unless, name)
            and bool(re.search(DROPOFF, name)) == role.startswith("dropoff")
            and among(index)
        ]
        return [index for index in found if re.search(PICKUP, self._names[index])] or found

    def _choose(self, role: str, found: list[int]) -> None:
        if role in self.indices:
            return
        if len(found) == 1:
            self.indices[role] = found[0]
        else:
            self.needed.append(" or ".join(self.table.flag(role, index) for index in found) or column_flag(role))

    def _packed(self, end: str) -> list[int]:
        lines = [index for index, name in enumerate(self._names) if "polyline" in name]
        found = dict.fromkeys([*self._fitting(end, PACKED), *lines])
        return [index for index in found if self.table.sample(index).matches(FIRST_POINT).any()]


def _unpacked(columns: dict[str, Column], indices: dict[str, int]) -> dict[str, Column]:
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

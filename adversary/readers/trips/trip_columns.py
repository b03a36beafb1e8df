"""Which columns of a table say when and where a trip starts and ends."""

import re

from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions, UnusedOption
from adversary.readers.tables.columns import Column, words
from adversary.readers.tables.date_columns import date_columns, joined
from adversary.readers.tables.dates import A_DATE
from adversary.readers.tables.table_files import Table, find_table, matching, positions, text_table
from adversary.readers.tables.time_units import unit_in_heading
from algorithms.basics.options import option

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
OF_TRIPS = r"pick ?up|polyline|\b(trip|ride|request|rq|pulocation|station|zone)"
# Both put the longitude first. A trip ends at the last point of its line.
_PAIR = r"(?P<lon>[-+.\deE]+)[\s,]+(?P<lat>[-+.\deE]+)"
FIRST_POINT, LAST_POINT = rf"(?i)^(?:POINT\s*\(|\[\s*\[)\s*{_PAIR}", rf"{_PAIR}\s*(?:\)|\]\s*\])$"
ROLES = "time", "deadline", "side", "lat", "lon", "dropoff_lat", "dropoff_lon", "zone", "dropoff_zone"
#: For each role, the places of the columns that may have it.
Candidates = dict[str, list[int]]


def _given(options: ReadOptions) -> dict[str, str]:
    return {role: str(heading) for role in ROLES if (heading := getattr(options, f"{role}_column"))}


def _wants_trips(options: ReadOptions) -> bool:
    return bool(_given(options)) or any(each is not None for each in (options.wait, options.radius, options.weight))


def find_trip_table(file: DataFile, options: ReadOptions) -> Table | None:
    """Return the file's table if it holds trips, and otherwise None.

    If a wait or a radius is given and the file holds no trips, an error is raised instead.
    """
    given = _given(options)

    def by_heading(headings: list[str]) -> set[int]:
        time, lat, lon, zone = (
            set(positions(headings, given[role]) if role in given else matching(headings, pattern))
            for role, pattern in (("time", TIME), ("lat", LATITUDE), ("lon", LONGITUDE), ("zone", f"{ZONE}|{PACKED}"))
        )
        has_two = len(headings) > 2 and sum(map(bool, (time, lat, lon))) >= 2 and len(time | lat | lon) >= 2
        # Edges may have a start, an end and a time too.
        has_zone = time and zone - time and (_wants_trips(options) or matching(headings, OF_TRIPS))
        named = (positions(headings, heading) for heading in given.values())
        return time.union(lat, lon, zone, *named) if has_two or has_zone else set()

    numeric = [role for role in ("time", "lat", "lon") if role in given]
    # Columns that are named by their places need no header.
    if numeric and all(re.fullmatch(r"[1-9][0-9]{0,5}", own) for own in given.values()):
        places, at = [int(place) - 1 for place in given.values()], int(given[numeric[0]]) - 1
        table = find_table(file, lambda cells: places if len(cells) > max(places) and cells[at] else [], True)
        if table and table.separator and re.match(r"[+-]?\d|.*\d:\d\d", table.headings[at]):
            return text_table(file, file.content, table.separator, table.width, table.header_line - 1).filled()
    else:
        table = find_table(file, by_heading, spaces_too=_wants_trips(options))
    if table or (options.wait is None and options.radius is None):
        return table
    roles = ("time", "lat", "lon") if options.radius is not None or given.keys() & {"lat", "lon"} else ("time", "zone")
    cause = "no line has the columns that were named"
    if unnamed := ", ".join(option(f"{role}_column") for role in roles if role not in given):
        cause = f"found no header with a pickup time and a place. Name them with {unnamed}"
    if file.head:
        cause += f". It starts with: {file.head.splitlines()[0][:200]}"
    raise UnusedOption("radius" if options.wait is None else "wait", f"{file.path}: {cause}.")


def trip_columns(table: Table, options: ReadOptions) -> tuple[dict[str, Column], list[int]]:
    """Return the columns by role, and the places of all that are read.

    Packed coordinates come out as a latitude and a longitude.
    """
    found = {role: [table.named(heading)] for role, heading in _given(options).items()}
    found["time"] = found.get("time") or _times(table, found, options)
    pickup = _coordinates(table, found, "")
    if options.radius is None and "zone" not in found and not any(pickup.values()):
        zones = _preferring_pickups(table, _fitting(table, found, ZONE, unless="$^"))
        found["zone"] = [index for index in zones if words(table.headings[index]).endswith("id")] or zones
    if options.radius is not None or options.weight or "zone" not in found:
        found |= pickup
    if options.dropoff_radius is not None or options.weight:
        found |= _coordinates(table, found, "dropoff_")
    _ask_for_the_rest(table, found, options)
    if not len(table.rows):
        raise table.file.fault("there are no trips under the header.")
    columns, used = {role: table.column(own[0]) for role, own in found.items()}, {own[0] for own in found.values()}
    for end, pattern in (("", FIRST_POINT), ("dropoff_", LAST_POINT)):
        if (packed := columns.get(f"{end}lat")) and found[f"{end}lat"] == found.get(f"{end}lon"):
            packed.refuse(~(packed.matches(rf"{pattern}|^\[\]$|EMPTY$") | packed.is_blank()), "is no point")
            columns[f"{end}lon"], columns[f"{end}lat"] = packed.parts(pattern)
    if dates := date_columns(table, columns["time"], used, options):
        columns["date"] = joined(dates)
    return columns, sorted(used | {own.index for own in dates})


def _ask_for_the_rest(table: Table, found: Candidates, options: ReadOptions) -> None:
    """Ask at once for all that is missing: the wait, the radius, and each role that has no column or several."""
    needed, unsettled = [], {f"{role}_column": own for role, own in found.items() if len(own) != 1}
    if options.wait is None and options.deadline_column is None:
        needed.append(f"{option('wait')} (or {option('deadline_column')})")
    if options.radius is None and "zone" not in found:
        needed.append(f"{option('radius')} (or {option('zone_column')}, to pool by zone)")
    elif options.radius is None and found.keys() & {"lat", "lon"} and not options.weight:
        needed.append(option("radius"))
    for name, indices in unsettled.items():
        needed.append(" or ".join(option(name, table.name_of(index)) for index in indices) or option(name))
        if name == "lon_column" and options.radius is not None and not (indices or found["lat"]):
            needed[-2:] = [f"{' and '.join(needed[-2:])} (or, to pool by zone, leave out {option('radius')})"]
    if not needed:
        return
    text = "; ".join(needed) + (f". Its columns are: {', '.join(table.headings)}." if unsettled else ".")
    if _wants_trips(options):
        raise table.file.fault(f"give {text}")
    ends = f"{option('source_column')} and {option('target_column')}"
    raise table.file.fault(f"these look like trips. Give {text} If they are edges, give {ends}.")


def _fitting(table: Table, found: Candidates, pattern: str, unless: str = NOT_A_MOMENT, end: str = "") -> list[int]:
    """Return the columns that have no role yet, and whose headings have this pattern and speak of this `end`."""
    excluded = matching(table.headings, unless) + [own[0] for own in found.values() if len(own) == 1]
    dropoffs = matching(table.headings, DROPOFF)
    return [at for at in matching(table.headings, pattern) if at not in excluded and (at in dropoffs) == bool(end)]


def _preferring_pickups(table: Table, indices: list[int]) -> list[int]:
    return [index for index in matching(table.headings, PICKUP) if index in indices] or indices


def _times(table: Table, found: Candidates, options: ReadOptions) -> list[int]:
    """Return the candidates for the column of pickup times.

    If there is no better column, headings such as pickup_time_seconds and request_minute count too.
    """
    times = [at for at in _fitting(table, found, TIME, f"{NOT_A_MOMENT}|{MAY_BE_A_SPAN}") if not _is_a_date(table, at)]
    counts = _fitting(table, found, f"{TIME}|{PICKUP}|of day", rf"{NOT_A_MOMENT}|\btrip\b|(?<!of )\bday( of month)?$")
    # Beside an hour, a minute is only a part of the time.
    is_in_parts = len(matching(table.headings, r"\b(hour|minute)$")) > 1 and not options.is_earlier
    counts = [index for index in counts if unit_in_heading(table.headings[index]) and not is_in_parts]
    return _preferring_pickups(table, times or counts)


def _is_a_date(table: Table, index: int) -> bool:
    """Return whether the column holds only dates, and so cannot be the pickup time, whatever its heading suggests."""
    if "date" not in words(table.headings[index]) or not len(sample := table.sample(index)):
        return False
    return bool((sample.matches(A_DATE) & sample.matches(r"^[^:]*$|[T ]0?0:00(:00(\.0*)?)?Z?$")).all())


def _coordinates(table: Table, found: Candidates, end: str) -> Candidates:
    """Return the candidates for the latitude and the longitude of one end of a trip. One column may hold both."""
    axes = {
        role: found.get(role) or _preferring_pickups(table, _fitting(table, found, pattern, end=end))
        for role, pattern in ((f"{end}lat", LATITUDE), (f"{end}lon", LONGITUDE))
    }
    if any(axes.values()):
        return axes
    packed = _preferring_pickups(table, _fitting(table, found, PACKED, end=end)) + matching(table.headings, "polyline")
    return dict.fromkeys(axes, [index for index in packed if table.sample(index).matches(FIRST_POINT).any()][:1])

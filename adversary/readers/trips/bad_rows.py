"""Which rows of a trip table cannot be played: those that lack something, and those that cannot be right."""

import numpy as np

from adversary.readers.options import Answer, ReadOptions
from adversary.readers.tables.columns import Column
from adversary.readers.tables.table_files import Table
from algorithms.basics.arrays import Bools, Floats, Ints

FEW_ROWS, FEW_IN_A_HUNDRED = 3, 5  # if more rows than both limits are impossible, they probably share a cause
NEAR_ZERO, BEYOND_ZERO = 0.5, 2  # degrees; within the second distance of 0,0 there is only open sea
ADVICE = "Coordinates must be in degrees, each row needs its date, and a cell that holds the separator needs quotes."
SWAPPED = "A latitude is never more than 90 degrees, so the two columns look swapped."


def usable_rows(
    table: Table, columns: dict[str, Column], degrees: dict[str, Floats], options: ReadOptions
) -> tuple[Bools, str]:
    """Return which rows can be played, and a sentence on the others.

    `degrees` has the latitudes and the longitudes of each end of a trip, by the prefix of its roles.
    """
    lines, blank = columns["time"].lines, {role: column.is_blank() for role, column in columns.items()}
    missing = {"no time": blank["time"] | blank.get("deadline", False)}
    impossible = {"more cells than the header": table.has_surplus()}
    impossible["a time but no date"] = blank.get("date", False) & ~missing["no time"]
    for role in (role for role in columns if role.endswith("zone")):
        missing[f"no {role.replace('_', ' ')}"] = blank[role] & ~_is_region_na(columns[role], options)
    for end, (lat, lon) in degrees.items():
        missing["blank coordinates"] = blank[f"{end}lat"] | blank[f"{end}lon"] | missing.get("blank coordinates", False)
        for role, name, fits in (f"{end}lat", "latitude", abs(lat) <= 90), (f"{end}lon", "longitude", abs(lon) <= 360):
            impossible[f'an impossible {name} in "{columns[role].heading}"'] = ~fits & ~blank[role]
    if degrees:
        missing["a failed reading near 0,0"] = _failed_readings(np.array(list(degrees.values())), options)
    for cause, rows in impossible.items():
        if (count := rows.sum()) > min(len(lines) / 2, max(FEW_ROWS, len(lines) * FEW_IN_A_HUNDRED / 100)):
            facts = f"{count:,} of {len(lines):,} rows have {cause}, as in {_named(table, lines[rows])}."
            swap = _swap(table, columns, degrees)
            raise table.file.fault(f"{facts} {SWAPPED}", swap) if swap else table.file.fault(f"{facts} {ADVICE}")
    faults = missing | impossible
    skipped = np.any(list(faults.values()), axis=0)
    causes = "; ".join(f"{cause} ({_named(table, lines[rows])})" for cause, rows in faults.items() if rows.any())
    if skipped.all():
        raise table.file.fault(f"no row can be played. They have {causes}.")
    return ~skipped, f" Skipped {skipped.sum():,} of {len(lines):,} rows, with {causes}." if causes else ""


def _named(table: Table, lines: Ints) -> str:
    first = f"{table.file.line_noun}{'s' if len(lines) > 1 else ''} {', '.join(map(str, lines[:3]))}"
    return f"{first} and {len(lines) - 3:,} more" if len(lines) > 3 else first


def _is_region_na(zones: Column, options: ReadOptions) -> Bools:
    """Return which cells say NA as the name of a region. Among numeric zones, NA is R's missing value instead."""
    are_numbers = zones.matches(r"^[\d.,eE+-]+$")[~zones.is_blank()]
    return zones.matches("(?i)^na$") & (not (options.is_earlier or (are_numbers.any() and are_numbers.all())))


def _failed_readings(places: Floats, options: ReadOptions) -> Bools:
    """Return which rows have a failed GPS reading, which is at 0,0 or close to it.

    Synthetic data may really lie there, and is recognized because its other points surround that spot.
    """
    distance = np.abs(places).max(axis=1)
    if options.is_earlier:
        return (distance == 0).any(axis=0)
    is_near, is_far = distance < NEAR_ZERO, distance > BEYOND_ZERO
    stands_apart = is_far.any() and (np.isfinite(distance) & ~is_near & ~is_far).sum() < is_near.sum()
    is_failed = is_near if stands_apart else distance == 0
    for end, axis in np.argwhere((places == 0).any(axis=2)):  # only one of the two may have failed
        is_failed[end] |= (places[end, axis] == 0) & (np.nanmedian(np.abs(places[end, axis])) > BEYOND_ZERO)
    return is_failed.any(axis=0)


def _swap(table: Table, columns: dict[str, Column], degrees: dict[str, Floats]) -> Answer:
    """Return the options that swap a latitude and a longitude wherever only that would make them possible."""
    answer = {}
    for end, (lat, lon) in degrees.items():
        if np.mean((abs(lat) > 90) & (abs(lat) <= 180) & (abs(lon) <= 90)) > 0.5:
            answer[f"{end}lat_column"] = table.name_of(columns[f"{end}lon"].index)
            answer[f"{end}lon_column"] = table.name_of(columns[f"{end}lat"].index)
    return answer

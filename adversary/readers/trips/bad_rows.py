"""Which rows of a trip table cannot be played: those that lack something, and those that cannot be right."""

import numpy as np

from adversary.readers.options import Question, ReadOptions
from adversary.readers.tables.columns import Column
from adversary.readers.tables.table_files import Table
from algorithms.basics.arrays import Bools, Floats, Ints

FEW_ROWS, FEW_IN_A_HUNDRED = 3, 5  # more impossible rows than both of these point to a cause that they share
NEAR_ZERO, BEYOND_ZERO = 0.5, 2  # degrees; within the second there is only open sea


def usable_rows(
    table: Table, columns: dict[str, Column], degrees: dict[str, Floats], options: ReadOptions
) -> tuple[Bools, str]:
    """Return which rows can be played, and a sentence on the others. `degrees` has the numbers of each coordinate."""
    lines, impossible = columns["time"].lines, {"more cells than the header": table.has_surplus()}
    missing = {
        "no time": np.any([columns[role].is_blank() for role in ("time", "deadline") if role in columns], axis=0)
    }
    if "date" in columns:
        impossible["a time but no date"] = columns["date"].is_blank() & ~missing["no time"]
    for role in (role for role in columns if role.endswith("zone")):
        missing[f"no {role.replace('_', ' ')}"] = _has_no_zone(columns[role], options)
    for role, own in degrees.items():
        is_blank = columns[role].is_blank() if np.isnan(own).any() else np.zeros(len(own), bool)
        missing["blank coordinates"] = is_blank | missing.get("blank coordinates", False)
        name, limit = ("latitude", 90) if role.endswith("lat") else ("longitude", 360)
        impossible[f'an impossible {name} in "{columns[role].heading}"'] = ~(np.abs(own) <= limit) & ~is_blank
    places = [(degrees[role], degrees[role.replace("lat", "lon")]) for role in degrees if role.endswith("lat")]
    missing["a failed reading near 0,0"] = _failed_readings(np.array(places), options) if places else False
    for cause, rows in impossible.items():
        if (count := int(np.sum(rows))) > len(lines) / 2 or count > max(FEW_ROWS, len(lines) * FEW_IN_A_HUNDRED / 100):
            facts = f"{count:,} of {len(lines):,} rows have {cause}, as in {_named(table, lines[rows])}."
            raise _likely_cause(table, columns, degrees, facts)
    faults = {cause: np.asarray(rows) for cause, rows in (missing | impossible).items() if np.any(rows)}
    if not faults:
        return np.ones(len(lines), bool), ""
    skipped = np.any(list(faults.values()), axis=0)
    causes = "; ".join(f"{cause} ({_named(table, lines[rows])})" for cause, rows in faults.items())
    if skipped.all():
        raise table.file.fault(f"no row can be played. They have {causes}.")
    return ~skipped, f" Skipped {skipped.sum():,} of {len(lines):,} rows, with {causes}."


def _named(table: Table, lines: Ints) -> str:
    noun = ("row" if table.file.is_parquet else "line") + "s" * (len(lines) > 1)
    return f"{noun} {', '.join(map(str, lines[:3]))}" + f" and {len(lines) - 3:,} more" * (len(lines) > 3)


def _has_no_zone(column: Column, options: ReadOptions) -> Bools:
    """Among numbers NA marks a missing value, as R writes it. Among names it is a region."""
    blank = column.is_blank()
    has_numbers = (~blank).any() and column.only(~blank).matches(r"^[\d.,eE+-]+$").all()
    return blank if has_numbers or options.is_earlier else blank & ~column.matches("(?i)^na$")


def _failed_readings(places: Floats, options: ReadOptions) -> Bools:
    """A receiver without a fix gives 0,0 or nearly that. Made-up data may really lie there, and then surrounds it."""
    distance = np.abs(places).max(axis=1)
    if options.is_earlier:
        return (distance == 0).any(axis=0)
    is_near, is_far = distance < NEAR_ZERO, distance > BEYOND_ZERO
    stands_apart = is_far.any() and (np.isfinite(distance) & ~is_near & ~is_far).sum() < is_near.sum()
    is_failed = is_near if stands_apart else distance == 0
    for end, axis in {*zip(*np.nonzero((places == 0).any(axis=2)), strict=True)}:  # only one of the two may have failed
        is_failed[end] |= (places[end, axis] == 0) & (np.nanmedian(np.abs(places[end, axis])) > BEYOND_ZERO)
    return is_failed.any(axis=0)


def _likely_cause(table: Table, columns: dict[str, Column], degrees: dict[str, Floats], facts: str) -> Exception:
    swapped = []
    for lat, lon in ((role, role.replace("lat", "lon")) for role in degrees if role.endswith("lat")):
        if np.mean((np.abs(degrees[lat]) > 90) & (np.abs(degrees[lat]) <= 180) & (np.abs(degrees[lon]) <= 90)) > 0.5:
            swapped += [table.flag(lat, columns[lon].index), table.flag(lon, columns[lat].index)]
    if swapped:
        cause = "A latitude is never more than 90 degrees, so the two columns look swapped."
        return Question(f"{table.file.path}: {facts} {cause}", " ".join(swapped))
    advice = (
        "Coordinates must be in degrees, each row needs its date, and a cell that holds the separator needs quotes."
    )
    return table.file.fault(f"{facts} {advice}")

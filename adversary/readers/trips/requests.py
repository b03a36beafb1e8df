"""A table of requests, whose edges follow from a scenario. A trip table's own columns can be attributes too."""

import keyword
from collections.abc import Collection
from functools import partial
from typing import Any

import numpy as np

from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column, id_key, loosely, words
from adversary.readers.tables.date_columns import date_columns, joined
from adversary.readers.tables.table_files import Table, find_table, matching, positions
from adversary.readers.tables.time_units import unit_in_heading
from adversary.readers.tables.times import read_times
from adversary.readers.trips.pooling import Trips
from algorithms.basics.options import option
from algorithms.model.requests import Requests
from search_spaces.parameters import Choice, Integer
from search_spaces.scenario import Attribute, LoadedScenario


def request_table(file: DataFile, options: ReadOptions) -> Table:
    """Return the table under the first line that has a column of arrivals."""
    heading = options.time_column or "arrival"
    table = find_table(file, lambda cells: range(len(cells)) if _time_columns(cells, heading) else (), spaces_too=False)
    if not table:
        advice = f"If it has another heading, name that with {option('time_column')}."
        raise file.fault(
            f'found no header with the column "{heading}" and a column for each attribute. {advice}', line=1
        )
    if not len(table.rows):
        raise file.fault("there are no requests under the header.")
    for line in table.column(0).lines[table.has_surplus()]:
        raise file.fault("it has more cells than the header.", line=line)
    return table


def read_requests(table: Table, options: ReadOptions, scenario: LoadedScenario) -> Trips:
    """Read the times and the attributes of each row, and have the scenario join them."""
    wait, found = scenario.wait, {each.name: positions(table.headings, each.name) for each in scenario.attributes}
    times = {"arrival": _time_columns(table.headings, options.time_column or "arrival")}
    deadlines = _time_columns(table.headings, options.deadline_column or "deadline")
    if deadlines or options.deadline_column or wait.low < wait.high:
        times[options.deadline_column or "deadline"] = deadlines
    for name, places in (times | found).items():
        if len(places) != 1:
            cause = f'{scenario.name} needs one column "{name}", and there are {len(places) or "none"}'
            raise table.file.fault(f"{cause}. The header has: {', '.join(table.headings)}.", line=table.header_line)
    used = [places[0] for places in (*times.values(), *found.values())]
    clocks, columns = table.columns(used[: len(times)]), table.columns(used[len(times) :])
    for column in clocks:
        column.refuse(column.is_blank(), "marks a missing value, but every request needs its times")
    dates = date_columns(table, clocks[0], used, options)
    is_epoch = clocks[0].mostly_matches(r"^\d{12}")  # in a unit smaller than the second
    seconds, units, notes = read_times(clocks, joined(dates) if dates else None, options, _gaps, is_epoch)
    arrival, deadline = seconds[0], seconds[1] if clocks[1:] else seconds[0] + wait.high
    allowed = f"from {wait.low:g} to {wait.high:g} s after the arrival, as `wait` in {scenario.name} requires"
    clocks[-1].refuse(scenario.waits_otherwise(arrival, deadline), f"is not {allowed}")
    values = [_values(column, each, options) for column, each in zip(columns, scenario.attributes, strict=True)]
    rows = list(zip(*values, strict=True)) if values else [()] * len(arrival)
    instance = scenario.joined(arrival, deadline, Requests(scenario.names, rows), clocks[0].lines.tolist())
    notes = [
        f"Read {table.file.path.name} as requests of {scenario.name}. They are numbered by their lines in the file.",
        *(note for note in notes if "no unit" not in note),
    ]
    return Trips(
        instance, notes, arrival, deadline, used[: len(times)], units, [], used + [own.index for own in dates], {}
    )


def _time_columns(headings: list[str], name: str) -> list[int]:
    """Return the columns with this name. Failing that, a heading may add a unit or the word "time" to the name."""
    longer = [at for at in matching(headings, f"^{words(name)} ") if unit_in_heading(headings[at])]
    return positions(headings, name) or longer or matching(headings, f"^{words(name)} time$")


def _gaps(seconds: Any) -> Any:
    """Return the times relative to the earliest, as the key by which two readings of the dates are compared.

    A scenario and a matcher may both look at the times, so two readings agree only if all gaps do.
    """
    return seconds - seconds.min()


def _values(column: Column, attribute: Attribute, options: ReadOptions) -> list[Any]:
    if isinstance(attribute, Choice):
        places = column.mapped(partial(_place_among, [str(each).strip() for each in attribute.options]), int)
        column.refuse(places < 0, f"is not one of {', '.join(map(str, attribute.options))}")
        return [attribute.options[place] for place in places.tolist()]
    numbers, is_integer = column.numbers(options), isinstance(attribute, Integer)
    fits = (numbers >= attribute.low) & (numbers <= attribute.high) & ((numbers == numbers.round()) | (not is_integer))
    kind = "an integer" if is_integer else "a number"
    column.refuse(~fits, f"is not {kind} from {attribute.low:.15g} to {attribute.high:.15g}")
    return (numbers.astype(np.int64) if is_integer else numbers).tolist()


def _place_among(options: list[str], cell: str) -> int:
    """Return the option that a cell names, or -1. It may differ in letter case or spelling, if only one then fits."""
    for key in (str, lambda text: id_key(loosely(text.removeprefix("'")))):  # we guard a formula with an apostrophe
        if len(fitting := [place for place, each in enumerate(options) if key(each) == key(cell)]) == 1:
            return fitting[0]
    return -1


def trip_requests(table: Table, trips: Trips, options: ReadOptions, wanted: Collection[str]) -> Trips:
    """Return the trips with those columns as attributes whose names are `wanted`, such as pickup_lat or lat."""
    lines, columns = np.array(trips.instance.names or (), np.int64), dict[str, Column]()
    for index, heading in enumerate(table.headings):
        for name in (heading, words(heading).replace(" ", "_")):
            if name in wanted and name.isidentifier() and name[0] != "_" and not keyword.iskeyword(name):
                columns[name] = table.column(index)
    columns |= trips.roles
    columns.pop("arrival", None)
    values = [_cells(column.only(np.isin(column.lines, lines)), options) for column in columns.values()]
    requests = Requests(tuple(columns), list(zip(*values, strict=True)) if values else [()] * len(lines))
    used = sorted({*trips.used_columns, *(column.index for column in columns.values())})
    return trips._replace(instance=trips.instance.described(requests), used_columns=used)


def _cells(column: Column, options: ReadOptions) -> list[Any]:
    """Return numbers if the whole column holds numbers and no codes such as 007, and else text. A blank is None."""
    is_blank, is_code = column.is_blank(), column.matches(r"^[+-]?0\d|^\+|^\d{16}")
    if is_code.any() or not (np.isfinite(numbers := column.numbers(options)) | is_blank).all():
        return [cell or None for cell in column.cells.to_pylist()]
    kind = int if (numbers == numbers.round())[~is_blank].all() else float
    return [None if blank else kind(number) for number, blank in zip(numbers.tolist(), is_blank, strict=True)]

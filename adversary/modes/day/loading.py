"""Read a file as a day whose requests may be cancelled or moved."""

import hashlib
import math
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

import numpy as np

from adversary.common.files import write_atomically
from adversary.common.rounding import counted
from adversary.common.units import parse_duration
from adversary.loading.sources import load_source, open_source
from adversary.loading.stored_options import restored_options, stored_options
from adversary.readers.data_file import DataFile
from adversary.readers.options import ReadOptions
from adversary.readers.reading import Attributes, read_rows
from adversary.trials.plan import SearchSettings
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from search_spaces.days.day import Changes, Day
from search_spaces.parameters import Values
from search_spaces.scenario import LoadedScenario

if TYPE_CHECKING:
    from adversary.readers.tables.table_files import Table
    from adversary.readers.trips.pooling import Trips
    from adversary.writers.shifting import Spelling

STEPS_IN_A_SHIFT = 64  # used if the times are not integers and need not be written to a table
MOST_STEPS = 10**9


@dataclass(frozen=True)
class Nearness:
    """Which days count as near a file's, as a plan stores it. `drop` is a share if it is below 1, and else a number."""

    drop: float
    shift: float
    reading: Values
    #: The SHA-256 hash of the file's content.
    digest: str

    @classmethod
    def of(cls, file: Path, asked: SearchSettings, stored: Self | None) -> Self:
        """Return the nearness that the settings ask for. Settings left empty come from `stored`, an earlier plan's."""
        if not file.is_file():
            options = f"{option('drop')} and {option('shift')}"
            raise InputError(f'{options} change a trip table, a graph or an instance, and "{file}" is no file.')
        seconds = parse_duration(asked.shift or 0, option("shift"), bare_is_seconds=True)
        return cls(
            drop=stored.drop if stored and asked.drop is None else _parse_drop(asked.drop or 0),
            shift=stored.shift if stored and asked.shift is None else seconds,
            reading=stored_options(
                restored_options(stored.reading, asked.reading) if stored else asked.reading or ReadOptions()
            ),
            digest=hashlib.sha256(file.read_bytes()).hexdigest(),
        )


def _parse_drop(drop: str | float) -> float:
    text, amount = str(drop).strip().replace(",", "."), math.nan
    with suppress(ValueError):
        amount = float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    if not (0 <= amount < 1 or (amount >= 1 and text.isdigit())):
        forms = "a share below 100%, such as 10%, or a number of requests"
        raise InputError(f'{option("drop")} takes {forms}, not "{drop}".')
    return amount


@dataclass(frozen=True)
class LoadedDay:
    """A day, with notes on how it was read. A day of trips also has its `table`, and what is needed to rewrite it."""

    day: Day
    notes: tuple[str, ...]
    table: "Table | None" = None
    #: The format of each column of times, by the column's index. The pickup column comes first.
    spellings: "dict[int, Spelling]" = field(default_factory=dict)
    place_columns: tuple[int, ...] = ()
    used_columns: tuple[int, ...] = ()

    def write_table(self, changes: Changes, path: Path, only_used: bool = False) -> tuple[str, ...]:
        """Save the changed day in the table's original format, and return a note if other cells had to change.

        With `only_used`, the columns that the play does not read are left out, and so is any text above the header.
        """
        from adversary.writers.rewriting import Edits, rewritten

        assert self.table
        lines, moved = np.array(self.day.possible.names), np.flatnonzero(changes.steps)
        shifts = dict(zip(lines[moved].tolist(), (self.day.step * changes.steps[moved]).tolist(), strict=True))
        edits = Edits(set(lines[changes.dropped].tolist()), shifts, self.spellings, self.used_columns * only_used)
        content, guarded = rewritten(self.table, edits)
        write_atomically(path, content)
        cells = counted(guarded, "cell")
        return (f"In {path.name}, an apostrophe keeps a spreadsheet from running {cells}.",) if guarded else ()


def load_day(file: str, near: Nearness, seed: int, attributes: Attributes = None) -> LoadedDay:
    reading, found = restored_options(near.reading), open_source(Path(file), {})
    if isinstance(found, DataFile) and (rows := read_rows(found, reading, attributes, near.shift)):
        loaded = _day_of_trips(*rows, near, reading)
    else:
        source = load_source(Path(file), None, reading, seed, attributes)
        instance, times = source.instance, np.append(source.instance.arrival, source.instance.deadline)
        step = 1.0 if near.shift >= 1 and (times == times.round()).all() else near.shift / STEPS_IN_A_SHIFT or 1.0
        reach = _reach(near.shift, step, instance.vertex_count)
        loaded = LoadedDay(
            Day(instance, instance.arrival, instance.deadline, _count(near, len(times) // 2), step, reach), source.notes
        )
    if not loaded.day.possible.edge_count:
        raise InputError(f"{Path(file).name} has no edge, and no day near it has one.")
    if not (loaded.day.most_dropped or near.shift):
        advice = f"Give a larger {option('drop')}, or a {option('shift')}."
        raise InputError(
            f"the allowed changes are too small to affect any of the {loaded.day.size:,} requests. {advice}"
        )
    scenario = attributes if isinstance(attributes, LoadedScenario) else None
    return replace(loaded, day=replace(loaded.day, scenario=scenario))


def _day_of_trips(table: "Table", trips: "Trips", near: Nearness, reading: ReadOptions) -> LoadedDay:
    from adversary.writers.other_times import other_times
    from adversary.writers.shifting import spelling_of

    size, lines = trips.instance.vertex_count, np.array(trips.instance.names or ())
    columns = (
        [column.only(np.isin(column.lines, lines)) for column in table.columns(trips.time_columns)] if size else []
    )
    spellings = {
        own.index: spelling_of(own, unit, reading) for own, unit in zip(columns, trips.time_units, strict=False)
    }
    step = max((own.step for own in spellings.values()), default=1.0)
    if 0 < near.shift < step:
        raise table.file.fault(f"its times go in steps of {step:g} s, so {option('shift')} must be at least that.")
    if near.shift and size:
        spellings |= other_times(table, trips.used_columns, lines, trips.arrival, spellings[trips.time_columns[0]])
    reach = _reach(near.shift, step, size, *(own.reach() for own in spellings.values()))
    day = Day(trips.instance, trips.arrival, trips.deadline, _count(near, size), step, reach)
    return LoadedDay(day, tuple(trips.notes), table, spellings, tuple(trips.place_columns), tuple(trips.used_columns))


def _count(near: Nearness, size: int) -> int:
    if near.drop >= max(size, 1):
        raise InputError(f"{option('drop', int(near.drop))} would leave none of the {size:,} requests.")
    return math.floor(near.drop * size + 1e-9) if near.drop < 1 else int(near.drop)


def _reach(shift: float, step: float, size: int, *limits: tuple[Floats | float, Floats | float]) -> Ints:
    """Return two rows: the lowest (negative) and the highest number of steps by which each request may move."""
    earlier, later = np.full((2, size), min(shift, MOST_STEPS * step))
    for earliest, latest in limits:
        earlier, later = np.minimum(earlier, -earliest), np.minimum(later, latest)
    return np.floor(np.array([earlier, later]) / step + 1e-9).astype(np.int64) * [[-1], [1]]

"""What a search among the days near a real one reports: three ratios, where the harm is, and the changed table."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

import numpy as np

from adversary.loading.days import LoadedDay, load_day
from adversary.loading.sources import load_source
from adversary.readers.options import ReadOptions
from adversary.search.driver.search import Search
from adversary.search.objectives.objective import Claim, Spot
from adversary.search.searchers.day_search import DaySearcher
from adversary.search.trial import stored_instance
from algorithms.basics.errors import InputError
from algorithms.model.instance import Instance


@dataclass(frozen=True)
class Harm:
    """So much was `lost` among one request and its neighbours. They have these `ids`, which for trips are lines.

    The `time` and the `place` are those of the one, as the real table spells them.
    """

    lost: float
    time: str
    place: str
    ids: tuple[str | int, ...]


@dataclass(frozen=True)
class NearbyResult:
    """The ratios on the `real` day, on days that were changed at `random` as much as is allowed, and on the `worst`.

    The worst has so many of its `requests` `dropped`, and so many `shifted`. For trips, `table` has it.
    """

    real: float | None
    random: float | None
    worst: float
    random_ratios: tuple[float, ...]
    requests: int
    dropped: int
    shifted: int
    harm: tuple[Harm, ...]
    table: Path | None


def nearby_result(search: Search, claim: Claim, attack_file: Path) -> tuple[NearbyResult, tuple[str, ...]]:
    """Write the changed table beside the attack's file. Returns notes too."""
    plan, searcher, instance = search.plan, search.searcher, stored_instance(claim.document["instance"])
    assert plan.nearness and isinstance(searcher, DaySearcher) and instance
    loaded = load_day(plan.family, plan.nearness, plan.seed)
    changes, table, notes = loaded.day.changes_in(instance), None, tuple[str, ...]()
    if loaded.table:
        table = table_beside(
            attack_file, Path(plan.family), ".parquet" if loaded.table.file.is_parquet else loaded.table.file.suffix
        )
        notes = loaded.write_table(changes, table) + _doubts(table, ReadOptions(**plan.nearness.reading), instance)
    result = NearbyResult(
        real=searcher.real_ratio,
        random=fmean(searcher.random_ratios) if searcher.random_ratios else None,
        worst=claim.value,
        random_ratios=tuple(searcher.random_ratios),
        requests=loaded.day.size,
        dropped=int(changes.dropped.sum()),
        shifted=int(np.count_nonzero(changes.steps)),
        harm=tuple(_harm(claim.spots, instance, loaded)),
        table=table,
    )
    return result, notes


def table_beside(attack_file: Path, source: Path, suffix: str) -> Path:
    """Such as attack-trips.csv, which is never the name of the user's own table."""
    return attack_file.with_name(f"{attack_file.name.partition('.')[0]}-{source.name.partition('.')[0]}{suffix}")


def _doubts(table: Path, reading: ReadOptions, played: Instance) -> tuple[str, ...]:
    """How a table is read can depend on all its rows, so the new one is read again."""
    with suppress(InputError):
        read = load_source(table, None, reading, 0).instance
        if np.array_equal(read.events, played.events) and np.array_equal(read.edges(), played.edges()):
            return ()
    return (f"{table.name} does not read back as just the day that was played. Try it with --dates or --time-unit.",)


def _harm(spots: Sequence[Spot], instance: Instance, loaded: LoadedDay) -> Iterator[Harm]:
    columns = loaded.table.columns([next(iter(loaded.spellings)), *loaded.place_columns]) if loaded.table else []
    for lost, vertices in spots:
        ids = tuple(name if isinstance(name, int) else str(name) for name in map(instance.name, vertices))
        time, *place = [column[int(column.lines.searchsorted(ids[0]))] for column in columns] or [
            f"{instance.arrival[vertices[0]]:.15g}",
            str(ids[0]),
        ]
        yield Harm(lost, time, ", ".join(each[:24] for each in place), ids)

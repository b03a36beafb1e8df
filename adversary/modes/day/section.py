"""What a search among the days near a real one reports: three ratios, where the harm is, and the changed table."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

import numpy as np

from adversary.common.files import plain_suffix, unused_path
from adversary.common.outputs import side_file
from adversary.loading.sources import load_source
from adversary.loading.stored_options import restored_options
from adversary.modes.day.loading import LoadedDay, load_day
from adversary.modes.day.mode import DaySearcher
from adversary.readers.options import ReadOptions
from adversary.search.search import Search
from adversary.trials.objective import Claim, Spot
from adversary.trials.plan import Plan
from adversary.trials.trial import stored_instance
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


def nearby_result(search: Search, claim: Claim) -> tuple[NearbyResult, tuple[str, ...]]:
    """Describe the worst day, and return notes too. For trips, write the changed table twice.

    The store is often shared, so its copy has only the columns that the play used. The user's copy has them all.
    """
    plan, searcher, instance = search.plan, search.searcher, stored_instance(claim.document["instance"])
    assert plan.nearness and isinstance(searcher, DaySearcher) and instance
    loaded = load_day(plan.family, plan.nearness, plan.seed)
    changes, table, notes = loaded.day.changes_in(instance), None, list[str]()
    if loaded.table:
        with side_file(stored := stored_table(search), notes):
            stored.unlink(missing_ok=True)  # an earlier release wrote every column there
            loaded.write_table(changes, stored, only_used=True)
            table = stored
    if loaded.table and (own := search.table_file):
        with side_file(own, notes):
            notes += loaded.write_table(changes, own)
            table = own
            notes += _doubts(own, restored_options(plan.nearness.reading), instance)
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
    return result, tuple(notes)


def table_beside(attack_file: Path, source: Path) -> Path:
    """Return the name of the changed table that goes with an attack file.

    For one source, different attack files get different names.

    >>> [table_beside(Path(name), Path("trips.csv.gz")).name for name in ("bad.json", "bad.v2.json", "bad")]
    ['bad-trips.csv', 'bad.v2-trips.csv', 'bad.trips.csv']
    """
    start = f"{attack_file.stem}-" if attack_file.suffix == ".json" else f"{attack_file.name}."
    return attack_file.with_name(f"{start}{source.name.partition('.')[0]}{plain_suffix(source) or '.csv'}")


def stored_table(search: Search) -> Path:
    return table_beside(search.final_file, Path(search.plan.family))


def users_table(plan: Plan, name: str) -> Path:
    """Return where the user's copy of the changed table goes: beside --out, or else in the current folder.

    Nobody has asked for a file in the current folder, so a number is added to `name` if that file exists.
    """
    if plan.out:
        return table_beside(Path(plan.out), Path(plan.family))
    return unused_path(name, lambda each: table_beside(Path.cwd() / f"{each}.json", Path(plan.family)))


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

"""What a search among the days near a real one reports: three ratios, where the harm is, and the changed table."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from statistics import fmean
from typing import Any

import numpy as np

from adversary.common.aims import NO_AIM, Sought
from adversary.common.files import plain_suffix, unused_path
from adversary.common.outputs import side_file
from adversary.common.rounding import played
from adversary.common.text import Lines, shown_path, table, under, wrapped
from adversary.explaining.wording import listed
from adversary.loading.algorithms import wanted_attributes
from adversary.loading.sources import load_source
from adversary.loading.stored_options import restored_options
from adversary.modes.day.descent import Findings
from adversary.modes.day.loading import LoadedDay, Nearness, load_day
from adversary.modes.day.objective import Spot
from adversary.readers.options import ReadOptions
from adversary.readers.reading import Attributes
from adversary.trials.mode import Destination, Finish
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from adversary.trials.result import SearchResult, Section
from adversary.trials.trial import stored_instance
from adversary.writers.request_tables import table_path
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.rules.rules import Rules


@dataclass(frozen=True)
class Harm:
    """The amount `lost` by one request and its neighbours. `ids` names them, and for trips holds line numbers.

    `time` and `place` are those of the central request, as they are written in the real table.
    """

    lost: float
    time: str
    place: str
    ids: tuple[str | int, ...]


@dataclass(frozen=True)
class DaySection(Section):
    """The ratios on the `real` day, on days changed at `random` as much as is allowed, and on the `worst` day found.

    Of the day's `requests`, the worst day has `dropped` cancelled and `shifted` moved. For trips, `table` is the file
    that holds the worst day.
    """

    name = "days"
    is_self_contained = True

    real: float | None
    random: float | None
    worst: float
    random_ratios: tuple[float, ...]
    requests: int
    dropped: int
    shifted: int
    harm: tuple[Harm, ...]
    table: Path | None
    #: The store's copy of the table, which has only the columns that the play used.
    stored_table: Path | None = field(repr=False)
    #: With an objective, the figures are its values, and `text` says who has the cost or where the two plays differ.
    aim: Sought = field(default=NO_AIM, repr=False)
    text: str = ""

    def lines(self, result: SearchResult) -> Lines:
        number, relative = self.aim.number, f", relative to {self.aim.against}" * bool(self.aim.against)
        yield from wrapped(f"{result.algorithm} on days near {result.family}{relative}{under(result.rules)}:")
        rows = [["day", self.aim.noun, ""], ["as it was", "" if self.real is None else number(self.real), ""]]
        if self.random is not None:
            spread = f"{number(min(self.random_ratios))} to {number(max(self.random_ratios))}"
            rows.append(
                ["changed at random", number(self.random), f"the mean of {len(self.random_ratios):,}, from {spread}"]
            )
        changes = f"{self.dropped:,} of {self.requests:,} requests cancelled, {self.shifted:,} moved"
        yield from table([*rows, ["the worst found", self.aim.figure(result.best), changes]])
        yield from filter(None, [self.text])
        if self.random is None:
            yield "No day that was changed at random kept to the restrictions."
        if (baseline := result.baseline) and baseline.algorithm != result.algorithm:
            yield f"{baseline.algorithm} gets {played(baseline.ratio)} on the worst."
        if self.harm:
            rows = [[f"{own.lost:,.4g}", own.time, own.place, listed(list(map(str, own.ids)), 5)] for own in self.harm]
            yield from (
                "",
                "Where most was lost:",
                *table([["lost", "around", "near", "lines" if self.table else "ids"], *rows]),
                "",
            )
        yield "Worse days may exist."

    def saved(self) -> Lines:
        if self.table:
            yield f"The changed table is {shown_path(self.table)}"

    def picture(self, algorithm: str) -> Any:
        from adversary.drawing import plots

        return plots.nearby_days(self.real, self.random_ratios, self.worst, self.aim.noun)

    def metrics(self) -> dict[str, float | None]:
        figure = "cost" if self.aim.maximize else "ratio"
        return {f"{figure}_of_real_day": self.real, f"{figure}_of_random_days": self.random}

    def artifacts(self) -> dict[str, Path]:
        return {self.table.name: self.stored_table} if self.table and self.stored_table else {}


def day_section(plan: Plan, objective: Objective, near: Nearness, found: Findings, finish: Finish) -> DaySection:
    """Describe the worst day. For trips, write the changed table twice.

    The store is often shared, so its copy has only the columns that the play used. The user's copy has them all.
    """
    claim, notes, instance = finish.claim, finish.notes, stored_instance(finish.claim.document["instance"])
    assert instance
    attributes, aim = attributes_for(objective.algorithm, objective.rules), objective.sought
    loaded = load_day(plan.family, near, plan.seed, attributes)
    changes, stored, table = loaded.day.changes_in(instance), None, None
    if loaded.table:
        with side_file(path := table_beside(finish.file, Path(plan.family)), notes):
            path.unlink(missing_ok=True)  # an earlier release wrote every column there
            loaded.write_table(changes, path, only_used=True)
            table = stored = path
    if loaded.table and finish.destination:
        with side_file(path := _destined(finish.destination, Path(plan.family), objective.rules), notes):
            notes += loaded.write_table(changes, path)
            table = path
            notes += _doubts(path, restored_options(near.reading), objective.rules.scenario, instance)
    return DaySection(
        real=found.real and aim.unsigned(found.real),
        random=aim.unsigned(fmean(found.random)) if found.random else None,
        worst=aim.unsigned(claim.value),
        random_ratios=tuple(map(aim.unsigned, found.random)),
        requests=loaded.day.size,
        dropped=int(changes.dropped.sum()),
        shifted=int(np.count_nonzero(changes.steps)),
        harm=tuple(_harm(claim.details or (), instance, loaded)),
        table=table,
        stored_table=stored,
        aim=aim,
        text=claim.timeline if aim else "",
    )


def table_beside(attack_file: Path, source: Path) -> Path:
    """Return the name of the changed table that goes with an attack file.

    For one source, different attack files get different names.

    >>> [table_beside(Path(name), Path("trips.csv.gz")).name for name in ("bad.json", "bad.v2.json", "bad")]
    ['bad-trips.csv', 'bad.v2-trips.csv', 'bad.trips.csv']
    """
    start = f"{attack_file.stem}-" if attack_file.suffix == ".json" else f"{attack_file.name}."
    return attack_file.with_name(f"{start}{source.name.partition('.')[0]}{plain_suffix(source) or '.csv'}")


def users_table(out: Path, source: Path, rules: Rules) -> Path:
    """Return the name of the user's copy. A table of requests is named after the attack file alone."""
    beside = table_beside(out, source)
    return table_path(out).with_suffix(beside.suffix) if rules.scenario else beside


def attributes_for(algorithm: Algorithm | None, rules: Rules) -> Attributes:
    return rules.scenario or partial(wanted_attributes, algorithm.sides if algorithm else [])


def _destined(destination: Destination, source: Path, rules: Rules) -> Path:
    """Return where the user's copy of the changed table goes: beside the attack file, or else in the current folder.

    Nobody has asked for a file in the current folder, so a number is added to the name if that file exists.
    """
    if destination.out:
        return users_table(Path(destination.out), source, rules)
    return unused_path(destination.name, lambda each: table_beside(Path.cwd() / f"{each}.json", source))


def _doubts(table: Path, reading: ReadOptions, attributes: Attributes, played: Instance) -> tuple[str, ...]:
    """Read the written table back, and return a note if it does not give the instance that was played.

    That can happen because the way in which a table is read can depend on all its rows.
    """
    with suppress(InputError):
        read = load_source(table, None, reading, 0, attributes).instance
        if np.array_equal(read.events, played.events) and np.array_equal(read.edges(), played.edges()):
            return ()
    advice = f"Try it with {option('dates')} or {option('time_unit')}."
    return (f"{table.name} does not read back as just the day that was played. {advice}",)


def _harm(spots: Sequence[Spot], instance: Instance, loaded: LoadedDay) -> Iterator[Harm]:
    columns = loaded.table.columns([next(iter(loaded.spellings)), *loaded.place_columns]) if loaded.table else []
    for lost, vertices in spots:
        ids = tuple(name if isinstance(name, int) else str(name) for name in map(instance.name, vertices))
        time, *place = [column[int(column.lines.searchsorted(ids[0]))] for column in columns] or [
            f"{instance.arrival[vertices[0]]:.15g}",
            str(ids[0]),
        ]
        yield Harm(lost, time, ", ".join(each[:24] for each in place), ids)

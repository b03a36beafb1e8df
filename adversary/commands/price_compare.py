"""The command `price compare`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from adversary.commands.shared.entries import guarantee_entry
from adversary.commands.shared.playing import guarded_play
from adversary.commands.shared.searching import carry_out, open_search
from adversary.common.display import Shown
from adversary.common.files import require_writable
from adversary.common.host import interrupted_by_sigterm
from adversary.common.rounding import float_below
from adversary.loading.algorithms import load_algorithm, read_algorithm
from adversary.loading.pricings import PricingSpec, algorithm_for, load_pricing
from adversary.loading.sources import Loaded, Source, load_sources
from adversary.pricing.guarantees import best_proof
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.report import plots
from adversary.report.exports import csv_text
from adversary.search.setup.planning import new_plan
from adversary.search.setup.settings import SearchSettings
from adversary.search.setup.subject import spelled
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry
from adversary.workers.opening import open_pool
from algorithms.basics.errors import InputError
from algorithms.prices.pricing import Pricing

DEFAULT_TRIALS = 4  # for each pricing, so that a comparison takes about as long as one search


@dataclass(frozen=True)
class Everyday:
    """A pricing's ratio on one of the user's own instances."""

    source: str
    ratio: float


@dataclass(frozen=True)
class Compared:
    """The pricing's competitive ratio lies between `guarantee` and `worst_ratio`."""

    pricing: str
    guarantee: float
    binds: str
    worst_ratio: float
    attack_file: Path
    everyday: tuple[Everyday, ...] = ()


@dataclass(frozen=True)
class Comparison(Shown):
    """The `rows` are ranked by guarantee."""

    algorithm: str
    family: str
    rows: tuple[Compared, ...]
    plot: Path | None
    run_id: str | None
    notes: tuple[str, ...] = ()


def compare_pricings(
    pricings: Sequence[PricingSpec],
    settings: SearchSettings | None = None,
    *,
    address: str | None = None,
    plot: str | Path | None = None,
    on: Sequence[Source] = (),
    reading: ReadOptions | None = None,
    tracking: Tracking | None = None,
) -> Comparison:
    """Prove each pricing's guarantee, attack each with the same search, and play each `on` these instances."""
    tracking, asked = tracking or Tracking(), settings or SearchSettings()
    if not pricings:
        raise InputError("name at least one pricing to compare.")
    require_writable(plot=plot)
    algorithm = spelled(read_algorithm(asked.algorithm or algorithm_for(pricings))[0])
    tables = [load_pricing(pricing, algorithm, asked.grid) for pricing in pricings]
    asked = replace(asked, algorithm=algorithm, trials=asked.trials or (None if asked.time else DEFAULT_TRIALS))
    family = new_plan(asked)[0].family
    if not on:
        refuse_options("a comparison without --on", reading or ReadOptions(), set())
    instances = load_sources(on, reading, asked.seed or 0)
    rows = []
    with interrupted_by_sigterm(), open_pool(asked.workers, address, tracking.progress) as pool:
        for spec, table in zip(pricings, tables, strict=True):
            tracking.progress.phase(f"Checking {table.name} exactly")
            proved, proof = best_proof(table, progress=tracking.progress)
            tracking.log(partial(guarantee_entry, "compare", proved, {}))
            # The search gets the table as proved, not as claimed.
            with open_search(replace(asked, pricing=proved), tracking) as search:
                found = carry_out(search, pool, tracking)
            row = Compared(
                pricing=str(spec) if isinstance(spec, str | Path) else table.name,
                guarantee=float_below(proved.guarantee),
                binds=proof.where,
                worst_ratio=found.best.ratio,
                attack_file=found.file,
                everyday=tuple(_everyday(proved, loaded, tracking) for loaded in instances),
            )
            rows.append((row, table))
    rows.sort(key=lambda pair: -pair[0].guarantee)
    ranked, tables = tuple(row for row, _ in rows), [table for _, table in rows]
    figure = plots.pricings(tables, [(row.guarantee, row.worst_ratio) for row in ranked])
    if plot:
        plots.save(figure, Path(plot))
    return Comparison(
        algorithm=algorithm,
        family=family,
        rows=ranked,
        plot=Path(plot) if plot else None,
        run_id=tracking.log(lambda: _entry(algorithm, tables, ranked, plots.png(figure))),
        notes=tuple(note for loaded in instances for note in loaded.notes),
    )


def _everyday(pricing: Pricing, loaded: Loaded, tracking: Tracking) -> Everyday:
    play = guarded_play(load_algorithm(pricing.algorithm, pricing), loaded, tracking, seed=0)
    return Everyday(source=loaded.name, ratio=play.attack.ratio)


def _entry(algorithm: str, tables: list[Pricing], rows: Sequence[Compared], picture: bytes) -> Entry:
    heading = ["pricing", "guarantee", "binds", "worst_ratio", "attack_file", *(on.source for on in rows[0].everyday)]
    lines = [
        [row.pricing, row.guarantee, row.binds, row.worst_ratio, row.attack_file, *(on.ratio for on in row.everyday)]
        for row in rows
    ]
    return Entry(
        claim="guarantee",
        name=f"compare: {algorithm} with {', '.join(table.name for table in tables)}"[:200],
        algorithm=algorithm,
        source="compare",
        artifacts={"comparison.csv": csv_text([heading, *lines]), "pricings.png": picture},
    )

"""The command `price compare`."""

import tempfile
from collections.abc import Sequence
from dataclasses import astuple, dataclass, fields, replace
from functools import partial
from pathlib import Path

from adversary.commands.shared.entries import guarantee_entry
from adversary.commands.shared.searching import carry_out, open_search
from adversary.common.files import require_writable
from adversary.formats.documents import write_document
from adversary.formats.pricing import pricing_document
from adversary.loading.pricings import algorithm_for, load_pricing
from adversary.pricing.guarantees import best_proof
from adversary.report import plots
from adversary.report.exports import csv_text
from adversary.search.planning import new_plan
from adversary.search.settings import SearchSettings
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry
from adversary.workers.opening import open_pool
from algorithms.errors import InputError

DEFAULT_TRIALS = 4


@dataclass(frozen=True)
class Compared:
    """The pricing's competitive ratio lies between `guarantee` and `worst_ratio`."""

    pricing: str
    guarantee: float
    binds: str
    worst_ratio: float
    attack_file: Path


@dataclass(frozen=True)
class Comparison:
    algorithm: str
    family: str
    rows: tuple[Compared, ...]
    plot: Path | None
    run_id: str | None


def compare_pricings(
    pricings: Sequence[str | Path],
    settings: SearchSettings | None = None,
    *,
    address: str | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
) -> Comparison:
    """Prove each pricing's guarantee, and attack each with the same search."""
    tracking, asked = tracking or Tracking(), settings or SearchSettings()
    if not pricings:
        raise InputError("name at least one pricing to compare.")
    require_writable(plot=plot)
    algorithm = asked.algorithm or algorithm_for(list(pricings))
    tables = [load_pricing(pricing, algorithm, asked.grid) for pricing in pricings]
    asked = replace(asked, algorithm=algorithm, trials=asked.trials or (None if asked.time else DEFAULT_TRIALS))
    family = new_plan(asked).family
    rows = []
    with open_pool(asked.workers, address, tracking.progress) as pool, tempfile.TemporaryDirectory() as folder:
        for spec, table in zip(pricings, tables, strict=True):
            tracking.progress.phase(f"Checking {table.name} exactly")
            proved, proof = best_proof(table)
            tracking.log(partial(guarantee_entry, "compare", proved, {}))
            # The search gets the table as proved, not as claimed.
            write_document(file := Path(folder, "pricing.json"), pricing_document(proved, named=True))
            with open_search(replace(asked, pricing=file), tracking) as search:
                found = carry_out(search, pool, tracking)
            rows.append(
                Compared(
                    pricing=str(spec),
                    guarantee=float(proved.guarantee or 0),
                    binds=proof.where,
                    worst_ratio=found.best.ratio,
                    attack_file=found.file,
                )
            )
    figure = plots.pricings(tables)
    if plot:
        plots.save(figure, Path(plot))

    def entry() -> Entry:
        table = csv_text([[column.name for column in fields(Compared)], *map(astuple, rows)])
        name = f"compare: {algorithm} with {', '.join(table.name for table in tables)}"[:200]
        artifacts: dict[str, str | bytes] = {"comparison.csv": table, "pricings.png": plots.png(figure)}
        return Entry(claim="guarantee", name=name, algorithm=algorithm, source="compare", artifacts=artifacts)

    return Comparison(
        algorithm=algorithm,
        family=family,
        rows=tuple(rows),
        plot=Path(plot) if plot else None,
        run_id=tracking.log(entry),
    )

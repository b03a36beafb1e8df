"""The parts of a comparison of pricings: how each is attacked, its row in the result, and its run in MLflow."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter
from pathlib import Path

from adversary.attacks.sweeping import USUAL_SCALE
from adversary.common.display import Shown
from adversary.common.rounding import float_below
from adversary.common.text import csv_text
from adversary.comparing.judging import Judged
from adversary.formats.attack import attack_document
from adversary.formats.documents import write_document
from adversary.loading.algorithms import load_algorithm
from adversary.loading.sources import Loaded
from adversary.tracking.context import Tracking
from adversary.tracking.entries import attack_entry, guarantee_entry
from adversary.tracking.store import Entry
from adversary.trials.plan import ALL, OPEN, SearchSettings
from algorithms.prices.pricing import Pricing, table_kind
from search_spaces.parameters import Values, parse_number
from search_spaces.sweep.family import Sweep

DEFAULT_TRIALS = 4  # of each pricing's search, if one is asked for without a budget
#: Any of these settings asks for a search besides the sweep.
SEARCHING = "time", "trials", "family", "set", "search_set", "sampler", "evaluations", "restrict"


@dataclass(frozen=True)
class Everyday:
    """A pricing's ratio on one of the user's own instances."""

    source: str
    ratio: float


@dataclass(frozen=True)
class Compared:
    """The pricing's competitive ratio lies between `guarantee` and `worst_ratio`, which `family` gave.

    `estimate` is the value of the adversary's LP. It is no claim. `weakness` says where that LP makes it lose.
    """

    pricing: str
    guarantee: float
    binds: str
    worst_ratio: float
    attack_file: Path
    everyday: tuple[Everyday, ...] = ()
    estimate: float | None = None
    weakness: str = ""
    family: str = ""


@dataclass(frozen=True)
class Comparison(Shown):
    """The `rows` are ranked by guarantee. `family` is the one that was searched, or else the sweep.

    In each pair of `better`, the first one's guarantee is above the second one's worst attack. The other pairs are
    `undecided`.
    """

    algorithm: str
    family: str
    rows: tuple[Compared, ...]
    plot: Path | None
    run_id: str | None
    notes: tuple[str, ...] = ()
    better: tuple[tuple[str, str], ...] = ()
    undecided: tuple[tuple[str, str], ...] = ()
    #: The rules that the attacks meet, and the restrictions among them of which the guarantees make no use.
    restrict: tuple[str, ...] = ()
    max_weight: float | None = None
    unused: tuple[str, ...] = ()


def search_settings(asked: SearchSettings) -> SearchSettings | None:
    """None if the sweep alone attacks. A table that does not decide the play has no sweep."""
    if table_kind(str(asked.algorithm)).takes_payments and not any(getattr(asked, name) for name in SEARCHING):
        return None
    if asked.time and not (asked.family or asked.set or asked.search_set):
        return replace(asked, family=ALL)
    if asked.max_weight and not asked.family:
        return replace(asked, family=OPEN, trials=asked.trials or (None if asked.time else DEFAULT_TRIALS))
    if asked.restrict and not asked.family:  # of the families that meet any restriction, it hurts a pricing most
        return replace(asked, family="pattern")
    return replace(asked, trials=asked.trials or (None if asked.time else DEFAULT_TRIALS))


def sweep_scale(asked: SearchSettings) -> Values | None:
    """A scale that is set for the search holds for the sweep too. Under restrictions only the search attacks."""
    if asked.restrict:
        return None
    chosen = asked.set or {}
    return {
        size.name: min(max(round(parse_number(size.name, chosen[size.name])), size.minimum), USUAL_SCALE[size.name])
        for size in Sweep.scale
        if size.name in chosen
    }


def swept_row(name: str, judged: Judged, file: Path, tracking: Tracking) -> Compared:
    """Log the guarantee, and log and save the sweep."""
    pricing, swept = judged.pricing, judged.swept
    tracking.log(partial(guarantee_entry, "compare", pricing, {}))
    guarantee = float_below(pricing.guarantee)
    row = Compared(name, guarantee, judged.proof.where, worst_ratio=1.0, attack_file=file, estimate=judged.estimate)
    if not swept:
        return row
    write_document(file, attack_document(swept.attack))
    player, metrics = load_algorithm(pricing.algorithm, pricing), swept.sizes | {"at_least": row.guarantee}
    artifacts = {"attack.json": file.read_text("utf-8")}
    tracking.log(partial(attack_entry, "compare", player, swept.attack, metrics, artifacts))
    return replace(row, worst_ratio=swept.attack.ratio, weakness=swept.weakness, family=Sweep.name)


def everyday_ratio(pricing: Pricing, loaded: Loaded, tracking: Tracking) -> Everyday:
    with tracking.runner() as runner:
        play = runner.play(load_algorithm(pricing.algorithm, pricing), loaded)
    return Everyday(source=loaded.name, ratio=play.attack.ratio)


def comparison_entry(algorithm: str, tables: list[Pricing], rows: Sequence[Compared], picture: bytes) -> Entry:
    first, last = ("pricing", "guarantee", "binds", "worst_ratio", "attack_file"), ("estimate", "weakness")
    heading = [*first, *(on.source for on in rows[0].everyday), *last]
    lines = [[*attrgetter(*first)(row), *(on.ratio for on in row.everyday), *attrgetter(*last)(row)] for row in rows]
    return Entry(
        claim="guarantee",
        name=f"compare: {algorithm} with {', '.join(table.name for table in tables)}"[:200],
        algorithm=algorithm,
        source="compare",
        artifacts={"comparison.csv": csv_text([heading, *lines]), "pricings.png": picture},
    )

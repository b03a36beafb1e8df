"""Helpers for comparing pricings: how each is attacked, its row in the result, and its run in MLflow."""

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

DEFAULT_TRIALS = 4  # trials in each pricing's search, if a search is requested without a budget
#: If any of these settings is given, each pricing is attacked by a search in addition to its sweep.
SEARCHING = "time", "trials", "family", "set", "search_set", "sampler", "evaluations", "restrict"


@dataclass(frozen=True)
class Everyday:
    """A pricing's ratio on one of the user's own instances."""

    source: str
    ratio: float


@dataclass(frozen=True)
class Compared:
    """One pricing's row in a comparison.

    The pricing's competitive ratio lies between `guarantee` and `worst_ratio`. `family` is the family of the attack
    that gave `worst_ratio`. `estimate` is the ratio that the sweep's linear program predicts, and is not a proved
    claim. `weakness` describes where that linear program finds the pricing to be weak.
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
    """The result of comparing pricings, with `rows` ranked by guarantee.

    `family` is the family that was searched, or the sweep if there was no search. `better` lists the pairs of pricings
    in which the first pricing's guarantee is above the worst attack on the second. All other pairs are `undecided`.
    """

    algorithm: str
    family: str
    rows: tuple[Compared, ...]
    plot: Path | None
    run_id: str | None
    notes: tuple[str, ...] = ()
    better: tuple[tuple[str, str], ...] = ()
    undecided: tuple[tuple[str, str], ...] = ()
    #: `restrict` and `max_weight` are the rules that the attacks meet. `unused` lists the restrictions of which the
    #: guarantees take no advantage.
    restrict: tuple[str, ...] = ()
    max_weight: float | None = None
    unused: tuple[str, ...] = ()


def search_settings(asked: SearchSettings) -> SearchSettings | None:
    """Return the settings of the search that attacks each pricing, or None if only the sweep is needed.

    A pricing that does not affect which matches the algorithm makes has no sweep, so it always gets a search.
    """
    if table_kind(str(asked.algorithm)).takes_payments and not any(getattr(asked, name) for name in SEARCHING):
        return None
    if asked.time and not (asked.family or asked.set or asked.search_set):
        return replace(asked, family=ALL)
    if asked.max_weight and not asked.family:
        return replace(asked, family=OPEN, trials=asked.trials or (None if asked.time else DEFAULT_TRIALS))
    # Of the families that can meet any restriction, `pattern` gives the strongest attacks on a pricing.
    if asked.restrict and not asked.family:
        return replace(asked, family="pattern")
    return replace(asked, trials=asked.trials or (None if asked.time else DEFAULT_TRIALS))


def sweep_scale(asked: SearchSettings) -> Values | None:
    """Return the scale at which to play the sweeps, or None under restrictions, where only the search attacks.

    A scale that the user has set for the search applies to the sweep too, up to the sweep's usual scale.
    """
    if asked.restrict:
        return None
    chosen = asked.set or {}
    return {
        size.name: min(max(round(parse_number(size.name, chosen[size.name])), size.minimum), USUAL_SCALE[size.name])
        for size in Sweep.scale
        if size.name in chosen
    }


def swept_row(name: str, judged: Judged, file: Path, tracking: Tracking) -> Compared:
    """Return a pricing's row in the comparison. Log its guarantee, and log and save its sweep if it has one."""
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

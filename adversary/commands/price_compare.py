"""The command `price compare`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations
from operator import attrgetter
from pathlib import Path

from adversary.attacks.sweeping import USUAL_SCALE
from adversary.common.display import Shown
from adversary.common.host import interrupted_by_sigterm
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.common.rounding import float_below
from adversary.comparing.judging import Judged, judge_all
from adversary.drawing import plots
from adversary.formats.attack import attack_document
from adversary.formats.documents import write_document
from adversary.loading.algorithms import load_algorithm, read_algorithm
from adversary.loading.pricings import PricingSpec, algorithm_for, load_pricing
from adversary.loading.rules import load_rules
from adversary.loading.sources import Loaded, Source, load_sources
from adversary.modes.choosing import spelled
from adversary.play.runner import guarded_play
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.report.exports import csv_text
from adversary.search.opening import carry_out, open_search
from adversary.search.planning import new_plan
from adversary.tracking.context import Tracking
from adversary.tracking.entries import attack_entry, guarantee_entry
from adversary.tracking.store import Entry
from adversary.trials.plan import ALL, SearchSettings, require_sensible
from adversary.workers.cores import all_cores
from adversary.workers.opening import cluster_address, open_pool
from algorithms.basics.errors import InputError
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
    #: What the attacks meet. Only under equal-waits are the guarantees made for that, and else they are general.
    restrict: tuple[str, ...] = ()


@protecting_inputs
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
    """Prove each pricing's guarantee, attack each with its own sweep, and play each `on` these instances.

    With a budget or a family in `settings`, each also gets a search. The `time` is that of each one's search.
    """
    tracking, asked = tracking or Tracking(), settings or SearchSettings()
    if not pricings:
        raise InputError("name at least one pricing to compare.")
    require_writable(plot=plot)
    require_sensible(asked)
    if asked.max_weight or asked.optimum == "integral":
        raise InputError("pricings are compared without weights, and against the fractional optimum.")
    algorithm = spelled(read_algorithm(asked.algorithm or algorithm_for(pricings))[0])
    rules = load_rules(asked.restrict)
    tables = [load_pricing(pricing, algorithm, asked.grid).for_waits(rules.equal_waits) for pricing in pricings]
    names = [str(spec) if isinstance(spec, str | Path) else t.name for spec, t in zip(pricings, tables, strict=True)]
    search = _search_settings(replace(asked, algorithm=algorithm))
    family = new_plan(search)[0].family if search else Sweep.name
    if not on:
        refuse_options("a comparison without --on", reading or ReadOptions(), set())
    instances = load_sources(on, reading, asked.seed or 0)
    workers = asked.workers
    if not (search or cluster_address(address, workers)):
        workers = min(workers or all_cores(), len(tables))
    rows = []
    with interrupted_by_sigterm(), open_pool(workers, address, tracking.progress) as pool:
        judged = judge_all(tables, _sweep_scale(asked), pool, tracking.progress)
        folder = tracking.location.comparison_folder()
        for place, (name, own) in enumerate(zip(names, judged, strict=True), 1):
            row = _row(name, own, folder / f"attack-{place}.json", tracking)
            if search:  # it gets the table as proved, not as claimed
                with open_search(replace(search, pricing=own.pricing), tracking) as opened:
                    found = carry_out(opened, pool, tracking)
                if found.best.ratio <= row.worst_ratio:
                    row = replace(row, worst_ratio=found.best.ratio, attack_file=found.file, family=found.family)
            rows.append(replace(row, everyday=tuple(_everyday(own.pricing, each, tracking) for each in instances)))
    order = sorted(range(len(rows)), key=lambda place: -rows[place].guarantee)
    ranked, tables = tuple(rows[place] for place in order), [tables[place] for place in order]
    figure = plots.pricings(tables, [(row.guarantee, row.worst_ratio) for row in ranked])
    if plot:
        plots.save(figure, Path(plot))
    pairs = [((a.pricing, b.pricing), a.guarantee > b.worst_ratio) for a, b in combinations(ranked, 2)]
    return Comparison(
        algorithm=algorithm,
        family=family,
        rows=ranked,
        plot=Path(plot) if plot else None,
        run_id=tracking.log(lambda: _entry(algorithm, tables, ranked, plots.png(figure))),
        notes=tuple(note for loaded in instances for note in loaded.notes),
        better=tuple(pair for pair, is_decided in pairs if is_decided),
        undecided=tuple(pair for pair, is_decided in pairs if not is_decided),
        restrict=rules.restrictions,
    )


def _search_settings(asked: SearchSettings) -> SearchSettings | None:
    """None if the sweep alone attacks. A table that does not decide the play has no sweep."""
    if table_kind(str(asked.algorithm)).steers_play and not any(getattr(asked, name) for name in SEARCHING):
        return None
    if asked.time and not (asked.family or asked.set or asked.search_set):
        return replace(asked, family=ALL)
    if asked.restrict and not asked.family:  # of the families that meet any restriction, it hurts a pricing most
        return replace(asked, family="pattern")
    return replace(asked, trials=asked.trials or (None if asked.time else DEFAULT_TRIALS))


def _sweep_scale(asked: SearchSettings) -> Values | None:
    """A scale that is set for the search holds for the sweep too. Under restrictions only the search attacks."""
    if asked.restrict:
        return None
    chosen = asked.set or {}
    return {
        size.name: min(max(round(parse_number(size.name, chosen[size.name])), size.minimum), USUAL_SCALE[size.name])
        for size in Sweep.scale
        if size.name in chosen
    }


def _row(name: str, judged: Judged, file: Path, tracking: Tracking) -> Compared:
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


def _everyday(pricing: Pricing, loaded: Loaded, tracking: Tracking) -> Everyday:
    play = guarded_play(load_algorithm(pricing.algorithm, pricing), loaded, tracking, seed=0)
    return Everyday(source=loaded.name, ratio=play.attack.ratio)


def _entry(algorithm: str, tables: list[Pricing], rows: Sequence[Compared], picture: bytes) -> Entry:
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

"""The command `price compare`: rank pricings by their guarantees and their worst attacks."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from pathlib import Path

from adversary.common.outputs import protecting_inputs, require_writable
from adversary.common.process.host import interrupted_by_sigterm
from adversary.comparing.comparison import (
    Comparison,
    comparison_entry,
    everyday_ratio,
    search_settings,
    sweep_scale,
    swept_row,
)
from adversary.comparing.description import best_algorithm_for, table_to_prove
from adversary.comparing.judging import judge_all
from adversary.drawing import plots
from adversary.formats.scope import rules_of, scope_of
from adversary.loading.algorithms import read_algorithm
from adversary.loading.pricings import PricingSpec, algorithm_for
from adversary.loading.rules import load_rules
from adversary.loading.sources import Source, load_sources
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.search.opening import open_search
from adversary.search.planning import new_plan
from adversary.tracking.context import Tracking
from adversary.trials.mode import spelled
from adversary.trials.plan import SearchSettings, require_sensible
from adversary.workers.cores import all_cores
from adversary.workers.opening import cluster_address, open_pool
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from search_spaces.sweep.family import Sweep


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
    """Compare pricings by proving a guarantee for each, and by attacking each with a `sweep` instance made for it.

    Args:
        pricings: The pricings to compare, as names, pricing files or functions.
        settings: The algorithm and the rules. If the settings have a budget or a family, each pricing is also attacked
            by a search. Their `time` applies to each of those searches separately.
        address: The head of a Ray cluster to join, as HOST:PORT.
        plot: A picture file in which to draw the pricings and their intervals.
        on: Further instances on which each pricing is played, such as real days.
        reading: How the files in `on` are read.
        tracking: Where the result is logged, and how progress is reported.

    Returns:
        The guarantee and the worst attack of each pricing, and the pairs in which one pricing is proved better.

    Raises:
        InputError: An argument or a file is invalid, or a pricing has no guarantee under the given rules.
    """
    tracking, asked = tracking or Tracking(), settings or SearchSettings()
    if not pricings:
        raise InputError("name at least one pricing to compare.")
    require_writable(plot=plot)
    require_sensible(asked)
    if asked.optimum == "integral":
        raise InputError("pricings are compared against the fractional optimum.")
    rules = load_rules(asked.restrict, asked.max_weight)
    algorithm = spelled(read_algorithm(asked.algorithm or algorithm_for(pricings, best_algorithm_for(rules)))[0])
    tables = [table_to_prove(pricing, algorithm, asked.grid, rules)[1] for pricing in pricings]
    tables = [table.under(scope_of(rules)) for table in tables]  # the proofs use the same rules as the attacks
    if unproved := [table for table in tables if not table.scope.covers(scope_of(rules))]:
        needed = ", ".join(rules_of(unproved[0].scope).restrictions)
        raise InputError(
            f"{unproved[0].name} has a guarantee only under {needed}. Give that with {option('restrict')}."
        )
    names = [str(spec) if isinstance(spec, str | Path) else t.name for spec, t in zip(pricings, tables, strict=True)]
    search = search_settings(replace(asked, algorithm=algorithm))
    family = new_plan(search)[0].family if search else Sweep.name
    if not on:
        refuse_options(f"a comparison without {option('on')}", reading or ReadOptions(), set())
    instances = load_sources(on, reading, asked.seed or 0)
    workers = asked.workers
    if not (search or cluster_address(address, workers)):
        workers = min(workers or all_cores(), len(tables))
    rows = []
    with interrupted_by_sigterm(), open_pool(workers, address, tracking.progress) as pool:
        judged = judge_all(tables, sweep_scale(asked), pool, tracking.progress)
        folder = tracking.location.comparison_folder()
        for place, (name, own) in enumerate(zip(names, judged, strict=True), 1):
            row = swept_row(name, own, folder / f"attack-{place}.json", tracking)
            if search:  # the search gets the pricing with its proved guarantee, not its claimed one
                with open_search(replace(search, pricing=own.pricing), tracking, tracking.runner()) as opened:
                    found = opened.carry_out(pool)
                if found.best.ratio <= row.worst_ratio:
                    row = replace(row, worst_ratio=found.best.ratio, attack_file=found.file, family=found.family)
            rows.append(replace(row, everyday=tuple(everyday_ratio(own.pricing, each, tracking) for each in instances)))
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
        run_id=tracking.log(lambda: comparison_entry(algorithm, tables, ranked, plots.png(figure))),
        notes=tuple(note for loaded in instances for note in loaded.notes),
        better=tuple(pair for pair, is_decided in pairs if is_decided),
        undecided=tuple(pair for pair, is_decided in pairs if not is_decided),
        restrict=rules.restrictions,
        max_weight=rules.max_weight,
        unused=tuple(name for name in rules.restrictions if name not in rules_of(tables[0].scope).restrictions),
    )

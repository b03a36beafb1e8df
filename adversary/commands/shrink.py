"""The command `shrink`: the smallest instance that is still as bad."""

from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from adversary.attacks.shrinking.shrinker import Shrinker
from adversary.common.aims import NO_AIM, Sought
from adversary.common.display import Shown
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.formats.attack import attack_document
from adversary.formats.documents import write_document
from adversary.formats.instance import write_instance
from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec
from adversary.loading.programs.player import write_events
from adversary.loading.rules import Restrict, rules_besides, unchecked_notes
from adversary.loading.sources import Source, load_source, source_name, with_sweep_recipe
from adversary.loading.user_code import Named
from adversary.play.shrinking import shrunk
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from adversary.tracking.entries import play_entry
from adversary.writers.request_tables import table_path, write_requests
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.model.instance import Instance
from search_spaces.rules.wording import phrase_for


@dataclass(frozen=True)
class Shrunk(Shown):
    algorithm: str
    vertices: int
    edges: int
    ratio: float
    margin: float
    file: Path | None
    notes: tuple[str, ...]
    timeline: str
    run_id: str | None
    instance: Instance = field(repr=False)
    restrict: tuple[str, ...] = ()
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str = ""
    #: Of a pattern: the vertices and the edges of one period.
    period: tuple[int, int] | None = None
    #: Under a scenario: the CSV file of its requests.
    table: Path | None = None
    aim: Sought = NO_AIM
    cost: float | None = None


@protecting_inputs
def shrink_instance(
    source: Source,
    algorithm: Named | None = None,
    out: str | Path | None = None,
    *,
    at_most: float | None = None,
    settings: Settings | None = None,
    pricing: PricingSpec = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int = 0,
    trial_time: float | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
    time: float | None = None,
    restrict: Restrict = None,
    max_weight: float | None = None,
    optimum: str | None = None,
    scenario: Named | None = None,
    maximize: Named | None = None,
    against: Named | None = None,
) -> Shrunk:
    """Remove vertices and edges while the ratio stays as bad, or `at_most`, until no single removal keeps it.

    A large instance is scaled down first, and a note says what that cost. After `time` seconds the smallest
    found so far will do. The result meets the rules that an attack file states, `restrict` and `max_weight`.
    A pattern keeps its periods and each gets smaller. Then `out` is an attack file, which holds one.
    Under a `scenario` the attributes and times are made as ordinary as possible, and a table is written beside `out`.
    With `maximize` or `against`, or on an attack that has them, it is that figure which is kept.
    """
    tracking = tracking or Tracking()
    require_writable(out, plot)
    require_writable(table := table_path(Path(out)) if out and scenario else None)
    named = [algorithm] if algorithm else []
    with tracking.runner(named, trial_time) as runner:
        settings = with_sweep_recipe(source, settings, named, pricing, grid)
        loaded = load_source(
            source, settings, reading, seed, runner.attributes_for([*named, against, maximize], scenario)
        )
        if not (algorithm or loaded.attack):
            raise InputError(f"name the algorithm to shrink for, with {option('algorithm')}.")
        player = runner.player_on(loaded, named, pricing, grid, maximize, against)
        stated = loaded.rules.against(player).kept_by(loaded.instance)
        rules = rules_besides(stated, restrict, max_weight, optimum).against(player)
        rules.require(loaded.instance, source_name(source))
        if rules.has_a_cost and at_most is not None:
            raise InputError(
                f"{option('at_most')} is a ratio to keep. With a cost, shrinking keeps the instance's own."
            )
        shrinker = Shrinker(player, seed, rules=rules, progress=runner.progress_of(player))
        small, notes = runner.run(player, partial(shrunk, shrinker, replace(loaded, rules=rules), at_most, time), rules)
        # Shrinking favours whatever was unlucky under its own seed, so the result is scored with another.
        play = runner.play(player, small, seed + 1)
    if out and (small.pattern or player.aim):
        write_document(Path(out), attack_document(play.attack))
    elif out:
        write_instance(Path(out), small.instance)
    if out:
        notes += write_events(Path(out), player, small.instance, (seed + 1, 0))
    if table:
        write_requests(table, small.instance)
    if plot:
        play.save_plot(Path(plot))
    return Shrunk(
        algorithm=player.name,
        vertices=small.instance.vertex_count,
        edges=small.instance.edge_count,
        ratio=play.attack.ratio,
        margin=play.attack.margin,
        file=Path(out) if out else None,
        notes=loaded.notes + notes + (unchecked_notes(loaded.attack, rules) if loaded.attack else ()),
        timeline=play.timeline,
        run_id=tracking.log(partial(play_entry, "shrink", play, with_timeline=True)),
        instance=small.instance,
        restrict=rules.restrictions,
        rules=phrase_for(rules),
        period=(small.pattern.size, len(small.pattern.edges)) if small.pattern else None,
        table=table,
        aim=Sought.of(player),
        cost=play.attack.cost,
    )

"""The command `shrink`: make an attack smaller while its result stays as bad."""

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
    """The result of `shrink_instance`.

    Attributes:
        algorithm: The name of the algorithm.
        vertices: The number of vertices of the small instance.
        edges: The number of edges of the small instance.
        ratio: The algorithm's ratio on the small instance.
        margin: The margin of error of a randomized algorithm's result, and otherwise 0.
        file: The file that was written, if any.
        notes: Remarks for the user, which the command line prints to standard error.
        timeline: The small instance drawn as text.
        run_id: The id of the MLflow run, or None if the result was not logged.
        instance: The small instance.
        restrict: The restrictions that the small instance was kept within.
        rules: The weights, the kind of optimum and the restrictions in words. It is empty under the default rules.
        period: For a repeating pattern, the numbers of vertices and of edges in one period.
        table: Under a scenario, the CSV file that holds the requests.
        aim: The objective, if it is not the lowest ratio against the optimum.
        cost: The cost, if the objective is a cost.
    """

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
    rules: str = ""
    period: tuple[int, int] | None = None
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
    """Remove vertices and edges while the ratio stays as bad, until no single removal keeps it that bad.

    A large instance is scaled down first, and a note says how that changed the ratio. A repeating pattern keeps its
    periods, and each period gets smaller. Under a `scenario`, the attributes and the times are also made as ordinary as
    possible. With `maximize` or `against`, or on an attack file that has them, shrinking preserves that objective in
    place of the ratio.

    Args:
        source: The name of a family, the path of a file, an `Instance` or a `Blueprint`.
        algorithm: The algorithm, as a name, a class or an object. The default is an attack file's own algorithm.
        out: A file in which to save the small instance. For a pattern, or with another objective than the ratio, this
            is an attack file. Under a `scenario`, a CSV table of the requests is written beside it.
        at_most: The highest ratio that the small instance may have. The default is the ratio of the given instance.
        settings: The scale and the parameters of the family, by name.
        pricing: The pricing of a built-in algorithm that takes one: a name, a pricing file or a function.
        grid: The number of cells on which a pricing function is tabulated.
        reading: How a table of trips or a graph file is read.
        seed: The seed for all randomness.
        trial_time: The number of seconds after which one play of your own algorithm counts as a hang.
        plot: A picture file in which to draw the small instance.
        tracking: Where the result is logged, and how progress is reported.
        time: The time limit in seconds, after which the smallest instance so far is returned.
        restrict: Restrictions that the small instance must meet, in addition to the rules that an attack file states.
        max_weight: The largest weight of an edge. Weights then range from 1 to this number. By default every edge
            weighs 1.
        optimum: The kind of optimum, "fractional" or "integral". The default is that of the attack or the scenario, and
            otherwise "fractional".
        scenario: Your definition of a request and of the acceptable pairs, as a `Scenario` or as "FILE.py:Name".
        maximize: A cost to judge by in place of the ratio: "wait", "idle", "overtaken" or a function of your own.
        against: Another algorithm to compare with. The ratio is then relative to what that algorithm matches, and a
            cost is the excess over that algorithm's cost.

    Returns:
        The small instance, and the algorithm's result on it.

    Raises:
        InputError: An argument or a file is invalid, no algorithm is named, or the instance breaks the given rules.
        CheckFailed: The algorithm broke a rule of the game, raised an exception, hung or crashed.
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

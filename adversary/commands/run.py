"""The command `run`: play algorithms on one instance."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from adversary.attacks.advice import note_on_the_clock
from adversary.attacks.timeline import timeline_text
from adversary.common.aims import NO_AIM, Sought
from adversary.common.display import Shown
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.formats.attack import attack_document
from adversary.formats.documents import write_document
from adversary.loading.families import Settings
from adversary.loading.pricings import UNWEIGHTED, PricingSpec, span_of
from adversary.loading.programs.player import write_events
from adversary.loading.sources import ChosenSet, Loaded, Source, find_source, with_sweep_recipe
from adversary.loading.user_code import Named
from adversary.play.bounds import adapted_instance, as_restricted_for, confirmed_at_most, one_instance, worst_member
from adversary.play.costs import Tally, groups_by
from adversary.play.summary import Played, extra_results, restrictions_met, spread_of_weights
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from adversary.tracking.entries import play_entry
from adversary.tracking.store import REAL_DAY
from algorithms.model.scoring import require_sensible_draws


@dataclass(frozen=True)
class RunResult(Shown):
    """The result of `run_algorithms`.

    Attributes:
        source: The name of the instance.
        vertices: The number of vertices of the instance.
        edges: The number of edges of the instance.
        optimum: The most that can be matched with knowledge of the whole instance.
        results: The play of each algorithm, in the order in which the algorithms were named.
        notes: Remarks for the user, which the command line prints to standard error.
        timeline: The instance drawn as text. It is empty for a large instance.
        file: The attack file that was written, if any.
        loaded_as: The name that loads the first algorithm again.
        meets: The restrictions that the instance meets, in the form that a search accepts.
        max_weight: The heaviest weight divided by the lightest, rounded up, in the form that a search accepts.
        integral: Whether `optimum` is the integral optimum.
        scenario: The name that loads the scenario again, if there is one.
        aim: The objective, if it is not the lowest ratio against the optimum.
        by: The attribute by which the costs are split.
    """

    source: str
    vertices: int
    edges: int
    optimum: float
    results: tuple[Played, ...]
    notes: tuple[str, ...]
    timeline: str
    file: Path | None = None
    loaded_as: str = ""
    meets: tuple[str, ...] = ()
    max_weight: float | None = None
    integral: bool = False
    scenario: str | None = None
    aim: Sought = NO_AIM
    by: str | None = None


@protecting_inputs
def run_algorithms(
    source: Source,
    algorithms: Sequence[Named] = (),
    *,
    settings: Settings | None = None,
    pricing: PricingSpec = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int | None = None,
    draws: int | None = None,
    trial_time: float | None = None,
    details: bool = False,
    plot: str | Path | None = None,
    adaptive: bool = False,
    out: str | Path | None = None,
    optimum: str | None = None,
    scenario: Named | None = None,
    maximize: Named | None = None,
    against: Named | None = None,
    by: str | None = None,
    tracking: Tracking | None = None,
) -> RunResult:
    """Play algorithms on one instance.

    Args:
        source: The name of a family, the path of a file, an `Instance` or a `Blueprint`.
        algorithms: The algorithms, as names, classes or objects. By default an attack file's own algorithm plays, and
            on any other source the built-in algorithms play.
        settings: The scale and the parameters of the family, by name.
        pricing: The pricing of a built-in algorithm that takes one: a name, a pricing file or a function.
        grid: The number of cells on which a pricing function is tabulated.
        reading: How a table of trips or a graph file is read.
        seed: The seed for all randomness. By default an attack file's own draws are repeated.
        draws: How many times a randomized algorithm plays. By default this depends on the size of the instance.
        trial_time: The number of seconds after which one play of your own algorithm counts as a hang.
        details: Whether the results include the levels, the amount on each edge and the duals.
        plot: A picture file in which to draw the first algorithm's final levels.
        adaptive: Whether an adversary builds the instance from the blueprint during the play, reacting to each
            algorithm's matches.
        out: A file in which to save the first algorithm's play as an attack.
        optimum: The kind of optimum, "fractional" or "integral". The default is that of the attack or the scenario, and
            otherwise "fractional".
        scenario: Your definition of a request and of the acceptable pairs. The source must then hold requests.
        maximize: A cost to report as well, such as a function of your own.
        against: Another algorithm to compare with. The ratio is then relative to what that algorithm matches, and a
            cost is the excess over that algorithm's cost.
        by: An attribute of the requests. The costs are also reported for each of its values or ranges.
        tracking: Where the result is logged, and how progress is reported.

    Returns:
        The size and the optimum of the instance, and each algorithm's ratio and costs.

    Raises:
        InputError: An argument is invalid, or a file cannot be read or written.
        CheckFailed: An algorithm broke a rule of the game, raised an exception, hung or crashed.
    """
    tracking = tracking or Tracking()
    require_sensible_draws(draws)
    require_writable(out, plot)
    is_several = isinstance(algorithms, Iterable) and not isinstance(algorithms, str)
    algorithms = list(algorithms) if is_several else [algorithms] if algorithms else []
    with tracking.runner(algorithms, trial_time) as runner:
        tracking.progress.phase("Reading the instance")
        settings = with_sweep_recipe(source, settings, algorithms, pricing, grid)
        attributes = runner.attributes_for([*algorithms, against, maximize], scenario, by)
        found = find_source(source, settings, reading, seed or 0, attributes)
        if isinstance(found, Loaded):
            seed, draws = found.seed_and_draws(seed, draws)
        sample = found.members[0] if isinstance(found, ChosenSet) else found if isinstance(found, Loaded) else None
        weights, seed = span_of(sample.rules, sample.instance) if sample else UNWEIGHTED, seed or 0
        attack, max_weight = (sample.attack, sample.rules.max_weight) if sample else (None, None)
        players = runner.load(algorithms, pricing, grid, attack, weights)
        players = [runner.aimed(player, maximize, against, None, max_weight) for player in players]
        chosen: list[tuple[Loaded, tuple[float, ...]]]
        if adaptive:
            chosen = [(adapted_instance(runner, player, found, seed).scored_against(optimum), ()) for player in players]
        elif isinstance(found, ChosenSet):
            members = [member.scored_against(optimum) for member in found.members]
            chosen = [worst_member(runner, player, members, seed, draws) for player in players]
        else:
            chosen = [(one_instance(found, players, seed).scored_against(optimum), ())] * len(players)
        plays = []
        for player, (loaded, _) in zip(players, chosen, strict=True):
            tally = Tally(loaded.instance, player.tick, groups_by(loaded.instance, by) if by else {})
            then = partial(extra_results, details, tally)
            plays.append(runner.play(player, as_restricted_for(player, loaded), seed, draws, then, tally))
    notes, results = [note for loaded, _ in chosen for note in loaded.notes], []
    for play, (loaded, ratios) in zip(plays, chosen, strict=True):
        notes += note_on_the_clock(play.player, loaded.instance)
        at_most = confirmed_at_most(loaded.at_most, play)
        costs = {name: value for name, value in vars(play.extra[2][0]).items() if value is not None}
        entry = partial(play_entry, "run", play, metrics=costs | {REAL_DAY: float(loaded.is_a_table)})
        results.append(Played.of(play, at_most, ratios, tracking.log(entry)))
    if out:
        write_document(Path(out), attack_document(plays[0].attack))
        notes += write_events(Path(out), players[0], plays[0].candidate.instance, (seed, 0))
    if plot:
        plays[0].save_plot(Path(plot))
    first = plays[0].candidate
    timed = max((first.rules.against(player) for player in players), key=lambda rules: rules.tells_time)
    return RunResult(
        source=first.name,
        vertices=first.instance.vertex_count,
        edges=first.instance.edge_count,
        optimum=first.optimum.value,
        results=tuple(results),
        notes=tuple(dict.fromkeys(notes)),
        timeline=plays[0].timeline if first.pattern or len(plays) == 1 else timeline_text(first.instance, None, timed),
        file=Path(out) if out else None,
        loaded_as=next((spec for spec in algorithms[:1] if isinstance(spec, str)), players[0].name),
        meets=restrictions_met(first.instance, players),
        max_weight=spread_of_weights(first.instance),
        integral=first.rules.integral,
        scenario=first.rules.scenario.spelled if first.rules.scenario else None,
        aim=Sought.of(players[0]),
        by=by,
    )

"""The command `explain`: show where in one play an algorithm fell behind the optimum."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from adversary.common.files import write_atomically
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.explaining.explanation import Explanation
from adversary.explaining.set_tree import SetExplanation, explain_set
from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec, span_of
from adversary.loading.sources import ChosenSet, Source, find_source, one_of, with_sweep_recipe
from adversary.loading.user_code import Named
from adversary.play.bounds import worst_member
from adversary.play.following import explained, traced
from adversary.proofs.instance_set import check_set
from adversary.readers.options import ReadOptions
from adversary.report.play_page import play_page, tree_page
from adversary.tracking.context import Tracking
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.options import option
from algorithms.model.scoring import require_sensible_draws


@protecting_inputs
def explain_play(
    source: Source,
    algorithm: Named | None = None,
    out: str | Path | None = None,
    *,
    settings: Settings | None = None,
    pricing: PricingSpec = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int | None = None,
    draws: int | None = None,
    trial_time: float | None = None,
    optimum: str | None = None,
    scenario: Named | None = None,
    maximize: Named | None = None,
    against: Named | None = None,
    tracking: Tracking | None = None,
) -> Explanation | SetExplanation:
    """Play an algorithm as `run_algorithms` does, and show at which events it fell behind the optimum.

    If the source is a bound file with a set of instances, the set is drawn as a tree. If an algorithm is named too, its
    worst instance in the set is explained instead.

    Args:
        source: The name of a family, the path of a file, an `Instance` or a `Blueprint`.
        algorithm: The algorithm, as a name, a class or an object. The default is an attack file's own algorithm.
        out: A file in which to save an HTML page that steps through the play.
        settings: The scale and the parameters of the family, by name.
        pricing: The pricing of a built-in algorithm that takes one: a name, a pricing file or a function.
        grid: The number of cells on which a pricing function is tabulated.
        reading: How a table of trips or a graph file is read.
        seed: The seed for all randomness. By default an attack file's own draws are repeated.
        draws: How many times a randomized algorithm plays. By default this depends on the size of the instance.
        trial_time: The number of seconds after which one play of your own algorithm counts as a hang.
        optimum: The kind of optimum, "fractional" or "integral". The default is that of the attack or the scenario, and
            otherwise "fractional".
        scenario: Your definition of a request and of the acceptable pairs, as a `Scenario` or as "FILE.py:Name".
        maximize: A cost to judge by in place of the ratio: "wait", "idle", "overtaken" or a function of your own.
        against: Another algorithm to compare with. The ratio is then relative to what that algorithm matches, and a
            cost is the excess over that algorithm's cost.
        tracking: How progress is reported, and the store in which the instance is saved if the algorithm fails.

    Returns:
        An `Explanation` of the play, or a `SetExplanation` for a set of instances without an algorithm.

    Raises:
        InputError: An argument or a file is invalid, or neither the caller nor the file names an algorithm.
        CheckFailed: The algorithm broke a rule, raised an exception, hung or crashed, or a bound file's proof is wrong.
    """
    tracking, named = tracking or Tracking(), [algorithm] if algorithm else []
    require_sensible_draws(draws)
    require_writable(out)
    with tracking.runner(named, trial_time) as runner:
        settings = with_sweep_recipe(source, settings, named, pricing, grid)
        found = find_source(
            source, settings, reading, seed or 0, runner.attributes_for([*named, against, maximize], scenario)
        )
        if isinstance(found, ChosenSet):
            if not algorithm:
                return _as_a_tree(found, out)
            player = runner.load(named, pricing, grid, None, span_of(found.members[0].rules))[0]
            found, _ = worst_member(runner, player, found.members, seed or 0, draws)
        loaded = one_of(found, seed or 0)
        if not (algorithm or loaded.attack):
            raise InputError(f"name the algorithm to explain, with {option('algorithm')}.")
        player = runner.player_on(loaded, named, pricing, grid, maximize, against)
        seed, draws = loaded.seed_and_draws(seed, draws)
        unrestricted = replace(loaded, rules=loaded.rules.with_only()).scored_against(optimum)
        play = runner.play(player, unrestricted, seed, draws, partial(traced, seed))
    tracking.progress.phase("Following the play")
    explanation = explained(play, loaded.notes, Path(out) if out else None)
    if out:
        write_atomically(Path(out), play_page(explanation))
    return explanation


def _as_a_tree(found: ChosenSet, out: str | Path | None) -> SetExplanation:
    try:
        check_set(found.certificate)
    except CheckFailed as failure:
        raise CheckFailed(f"{found.name}: {failure}") from None
    explanation = explain_set(found.certificate, found.name)
    if out:
        write_atomically(Path(out), tree_page(explanation))
    return replace(explanation, file=Path(out) if out else None)

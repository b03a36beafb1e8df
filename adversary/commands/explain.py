"""The command `explain`: where in one play the ratio was lost."""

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
    """Play as `run_algorithms` does, and say where the ratio was lost. `out` gets a page to step through it.

    A bound file with a set of instances is drawn as a tree. With an algorithm, its worst instance there is explained.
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
        seed, draws = loaded.chance(seed, draws)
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

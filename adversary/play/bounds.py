"""The instances on which algorithms play a bound: one draw for all, or one that is made or picked for each."""

from dataclasses import replace
from functools import partial

from adversary.attacks.adaptive import one_copy_is_enough, play_adaptively
from adversary.attacks.floors import FLOAT_SLACK
from adversary.loading.sources import ChosenBlueprint, ChosenSet, Loaded, drawn, rounding_notes
from adversary.play.play import Play
from adversary.play.runner import Runner
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.options import option
from algorithms.model.algorithm import Algorithm
from search_spaces.blueprints.scales import fitted, quick_scale
from search_spaces.blueprints.unfolding import unfold
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES

ADAPTING_SECONDS = 600  # for a user's algorithm, which may never return


def one_instance(found: Loaded | ChosenBlueprint, players: list[Algorithm], seed: int) -> Loaded:
    """Return the source's own instance, or one draw of its blueprint at a scale that shows the bound."""
    if isinstance(found, Loaded):
        return found
    scale = quick_scale(found.blueprint, found.scale)
    loaded = drawn(found, scale, seed)
    notes = [_scale_note(scale), *loaded.notes]
    if any(player.sees_deadlines or player.tick for player in players):
        notes.append("A bound need not cover a class that sees deadlines or has a tick. `verify` says if it does.")
    return replace(loaded, notes=tuple(notes))


def worst_member(
    runner: Runner, player: Algorithm, members: list[Loaded], seed: int, draws: int | None
) -> tuple[Loaded, tuple[float, ...]]:
    """Return the instance of a set on which the algorithm does worst, and its ratio on each."""
    ratios = tuple(runner.play(player, as_restricted_for(player, each), seed, draws).attack.ratio for each in members)
    return members[ratios.index(min(ratios))], ratios


def as_restricted_for(player: Algorithm, loaded: Loaded) -> Loaded:
    """Return the instance with only those restrictions that it meets from this algorithm's point of view.

    This drops `equal-waits` for an algorithm that sees the times, if the instance meets it only in the order of its
    events.
    """
    kept = loaded.rules.against(player).kept_by(loaded.instance)
    return loaded if kept.restrictions == loaded.rules.restrictions else replace(loaded, rules=kept)


def adapted_instance(
    runner: Runner, player: Algorithm, found: Loaded | ChosenBlueprint | ChosenSet, seed: int
) -> Loaded:
    """Return the instance that an adversary makes of a blueprint while it watches the algorithm."""
    adaptive = option("adaptive", True)
    if not isinstance(found, ChosenBlueprint):
        raise InputError(f"{adaptive} plays a blueprint or a bound file that has one, and {found.name} is neither.")
    if player.sees_deadlines or player.tick:
        cause = "sees deadlines or has a tick, and the adaptive adversary decides late who leaves"
        raise InputError(f"{player.name} {cause}. Drop {adaptive}.")
    any_copies = one_copy_is_enough(unfold(fitted(found.blueprint, found.scale.get("unit", 100))))
    scale = quick_scale(found.blueprint, ({"copies": 1} if any_copies else {}) | found.scale)
    runner.progress.phase(f"Adapting to {player.name}")
    adapting = partial(play_adaptively, player, found.blueprint, **scale, seed=seed)
    adapted = runner.run(player, adapting, USUAL_RULES, runner.trial_time or ADAPTING_SECONDS)
    notes = [_scale_note(scale), *rounding_notes(found.blueprint, scale, any_copies)]
    if adapted.at_most is None:
        notes.append(f"{player.name} is randomized, so it got one random draw instead, by seed {seed}.")
    return Loaded(f"{found.name}, adaptive", adapted.instance, scale, notes=tuple(notes), at_most=adapted.at_most)


def _scale_note(scale: Values) -> str:
    sizes = ", ".join(f"{name}={size}" for name, size in scale.items())
    return f"Played at {sizes}. Change that with {option('settings')}."


def confirmed_at_most(at_most: float | None, play: Play) -> float | None:
    if at_most is None or play.attack.draws > 1:
        return None
    if play.score.matched > at_most * (1 + FLOAT_SLACK):
        amounts = f"matched {play.score.matched:.9g} in the replay, where the bound allows {at_most:.9g}"
        raise CheckFailed(f"{play.player.name} {amounts}. Does it remember earlier plays? If not, this is a bug.")
    return at_most

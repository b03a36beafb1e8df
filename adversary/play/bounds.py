"""The instances on which `run` plays a bound: one draw for all, or one that is made or picked for each algorithm."""

from dataclasses import replace
from typing import Any

from adversary.attacks.adaptive import one_copy_is_enough, play_adaptively
from adversary.attacks.floors import FLOAT_SLACK
from adversary.loading.sources import ChosenBlueprint, ChosenSet, Loaded, drawn, rounding_notes
from adversary.play.runner import Play, guarded_play, guarding
from adversary.play.sandbox import fresh_process
from adversary.tracking.context import Tracking
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.model.algorithm import Algorithm
from search_spaces.blueprints.scales import fitted, telling_scale
from search_spaces.blueprints.unfolding import unfold
from search_spaces.parameters import Values

ADAPTING_SECONDS = 600  # for a user's algorithm, which may never return


def one_instance(found: Loaded | ChosenBlueprint, seed: int) -> Loaded:
    if isinstance(found, Loaded):
        return found
    scale = telling_scale(found.blueprint, found.scale)
    loaded = drawn(found, scale, seed)
    return replace(loaded, notes=(_scale_note(scale), *loaded.notes))


def plays_on_each(members: list[Loaded], player: Algorithm, tracking: Tracking, **how: Any) -> list[Play]:
    """A user's algorithm is played again in a fresh process, which all the plays share."""
    with fresh_process(not player.built_in) as fresh:
        return [guarded_play(player, as_restricted_for(player, own), tracking, fresh=fresh, **how) for own in members]


def worst_of(plays: list[Play]) -> int:
    return min(range(len(plays)), key=lambda number: plays[number].attack.ratio)


def as_restricted_for(player: Algorithm, loaded: Loaded) -> Loaded:
    """An order of events that stands for equal waits does not do so for an algorithm that sees the times."""
    kept = loaded.rules.against(player).kept_by(loaded.instance)
    return loaded if kept.restrictions == loaded.rules.restrictions else replace(loaded, rules=kept)


def adapted_instances(
    found: Loaded | ChosenBlueprint | ChosenSet,
    players: list[Algorithm],
    seed: int,
    seconds: float | None,
    tracking: Tracking,
) -> list[Loaded]:
    if not isinstance(found, ChosenBlueprint):
        raise InputError(f"--adaptive plays a blueprint or a bound file that has one, and {found.name} is neither.")
    if seeing := [player.name for player in players if player.sees_deadlines or player.tick]:
        cause = "sees deadlines or has a tick, and the adaptive adversary decides late who leaves"
        raise InputError(f"{seeing[0]} {cause}. Drop --adaptive.")
    any_copies = one_copy_is_enough(unfold(fitted(found.blueprint, found.scale.get("unit", 100))))
    scale = telling_scale(found.blueprint, ({"copies": 1} if any_copies else {}) | found.scale)
    instances = []
    for player in players:
        tracking.progress.phase(f"Adapting to {player.name}")
        with guarding(player, tracking, None if player.built_in else seconds or ADAPTING_SECONDS):
            adapted = play_adaptively(player, found.blueprint, **scale, seed=seed)
        notes = [_scale_note(scale), *rounding_notes(found.blueprint, scale, any_copies)]
        if adapted.at_most is None:
            notes.append(f"{player.name} is randomized, so it got one random draw instead, by seed {seed}.")
        name = f"{found.name}, adaptive"
        instances.append(Loaded(name, adapted.instance, scale, notes=tuple(notes), at_most=adapted.at_most))
    return instances


def _scale_note(scale: Values) -> str:
    return f"Played at {', '.join(f'{name}={size}' for name, size in scale.items())}. Change that with --set."


def confirmed_at_most(at_most: float | None, play: Play) -> float | None:
    if at_most is None or play.attack.draws > 1:
        return None
    if play.score.matched > at_most * (1 + FLOAT_SLACK):
        amounts = f"matched {play.score.matched:.9g} in the replay, where the bound allows {at_most:.9g}"
        raise CheckFailed(f"{play.player.name} {amounts}. Does it remember earlier plays? If not, this is a bug.")
    return at_most

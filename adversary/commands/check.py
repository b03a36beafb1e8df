"""The command `check`: a gate for a team's CI, which replays saved attacks and then looks for new ones."""

import os
from dataclasses import replace
from functools import partial
from pathlib import Path

from adversary.checking.gate import Gate
from adversary.checking.searching import Searched, search_for_a_failure
from adversary.checking.verdict import BelowTheBar, Checked, verdict_on
from adversary.loading.attack_folder import read_attacks
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict, load_rules, require_satisfiable
from adversary.loading.sources import Loaded
from adversary.loading.user_code import Named
from adversary.tracking.context import Tracking
from adversary.trials.plan import OPEN, SearchSettings
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.user.chance import keeping_global_generators
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import ANY_WEIGHT, Rules

USUAL_PLAYS = 2000
USUAL_VERTICES = 300  # of the open search's largest instance; a matcher that solves the whole graph is still quick
MOST_VERTICES = FAMILIES[OPEN].scale[0].maximum


def check(
    algorithm: Named,
    at_least: float,
    attacks: str | Path,
    *,
    plays: int | None = None,
    time: float | None = None,
    max_vertices: int = USUAL_VERTICES,
    restrict: Restrict = None,
    max_weight: float | None = None,
    optimum: str | None = None,
    scenario: Named | None = None,
    pricing: PricingSpec = None,
    grid: int | None = None,
    family: Named | None = None,
    seed: int = 0,
    trial_time: float | None = None,
    workers: int = 1,
    tracking: Tracking | None = None,
) -> Checked:
    """Raise an AssertionError if the algorithm's ratio is below `at_least` on any instance that is known or found.

    The files in the folder `attacks` are replayed. Then a search plays instances of up to `max_vertices` until it
    finds a failure, or until it has used up `plays` or `time` in seconds. If neither is given it makes 2,000 plays, and
    if either is 0 there is no search. A new failure is shrunk and added to the folder. An algorithm that raises, hangs
    or crashes fails too. If there is nothing to play, an InputError is raised. The search is kept and logged only if
    `tracking` names a store. Under a `scenario`, the edges of each saved attack are recomputed from its requests.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line, and not this function
    tracking, folder = tracking or Tracking(), Path(attacks)
    plays = USUAL_PLAYS if plays is None and time is None else plays
    searches = plays != 0 and time != 0
    _require_sensible(at_least, [plays or 0, time or 0, seed, trial_time or 0], max_vertices)
    if searches:
        _require_folder_can_be_made(folder)

    with replace(tracking.runner([algorithm], trial_time), is_patient=True) as runner, keeping_global_generators():
        (player,) = runner.load([algorithm], pricing, grid)
        require_satisfiable(rules := load_rules(restrict, max_weight, optimum, scenario).against(player))
        gate = Gate(player, rules, at_least, seed)
        tracking.progress.phase(f"Playing the attacks in {folder}")
        saved, skipped = read_attacks(folder, partial(_rules_for_a_file, rules, max_weight, optimum), rules.scenario)
        if not (saved or searches):
            raise _nothing_to_play(folder, skipped)
        judged = gate.judge([each.candidate for each in saved], runner)
        asked = SearchSettings(
            family=family,
            algorithm=algorithm,
            pricing=pricing,
            grid=grid,
            restrict=restrict,
            max_weight=max_weight,
            optimum=optimum,
            scenario=scenario,
            seed=seed,
            time=time,
            workers=workers,
        )
        search = search_for_a_failure(asked, plays, max_vertices, gate, runner, tracking) if searches else Searched()
    replayed = {own: each.file for own, each in zip(judged, saved, strict=True)}
    if not (result := verdict_on(replayed, skipped, search, gate, folder, algorithm)).passed:
        raise BelowTheBar(result)
    return result


def _require_sensible(at_least: float, amounts: list[float], max_vertices: int) -> None:
    if not 0 < at_least <= 1:
        raise InputError(f"{option('at_least')} is a ratio above 0 and at most 1, not {at_least:g}.")
    if not all(amount >= 0 for amount in amounts):
        *others, last = map(option, ("plays", "time", "seed", "trial_time"))
        raise InputError(f"{', '.join(others)} and {last} must not be negative.")
    if not 2 <= max_vertices <= MOST_VERTICES:
        raise InputError(f"{option('max_vertices')} must be from 2 to {MOST_VERTICES:,}, not {max_vertices:,}.")


def _require_folder_can_be_made(folder: Path) -> None:
    nearest = next(path for path in (folder.absolute(), *folder.absolute().parents) if path.exists())
    if nearest != folder.absolute() and not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise InputError(f"the folder {folder} cannot be made in {nearest}.")


def _rules_for_a_file(named: Rules, max_weight: float | None, optimum: str | None, saved: Loaded) -> Rules:
    """Return the rules under which a file is replayed: its own, except where the caller has `named` others.

    A file's own restrictions only describe its instance, so they change nothing. Too many ticks are an error, and no
    reason to skip the file, since the caller has not named that limit.
    """
    Rules(tick=named.tick, max_weight=ANY_WEIGHT).require(saved.instance, saved.name)
    return replace(
        named,
        max_weight=saved.rules.max_weight if max_weight is None else named.max_weight,
        integral=named.integral if optimum else saved.rules.integral,
    )


def _nothing_to_play(folder: Path, skipped: tuple[str, ...]) -> InputError:
    cause = f"{folder} holds no attack" if folder.exists() else f"there is no folder {folder}"
    if skipped:
        cause = f"the rules that were given forbid every attack in {folder}"
    facts = f"nothing was played: {cause}, and {option('time', 0)} or {option('plays', 0)} turns the search off."
    return InputError(" ".join([facts, *skipped[:1]]))

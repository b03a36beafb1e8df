"""The command `check`: a test for a team's CI, which replays saved attacks and then looks for new attacks."""

import math
import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from adversary.checking.gate import Gate
from adversary.checking.searching import check_a_day, search_for_a_failure
from adversary.checking.verdict import BeyondThreshold, Checked, verdict_on
from adversary.loading.attack_folder import read_attacks
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict, load_rules, require_satisfiable
from adversary.loading.sources import Loaded, load_sources
from adversary.loading.user_code import Named
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.tracking.context import Tracking
from adversary.trials.plan import OPEN, SearchSettings
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.user.randomness import keeping_global_generators
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import ANY_WEIGHT, Rules

USUAL_PLAYS, USUAL_PLAYS_OF_A_DAY = 2000, 200
USUAL_VERTICES = 300  # of the open search's largest instance; a matcher that solves the whole graph is still quick
MOST_VERTICES = FAMILIES[OPEN].scale[0].maximum


def check(
    algorithm: Named,
    at_least: float | None = None,
    attacks: str | Path | None = None,
    *,
    at_most: float | None = None,
    maximize: Named | None = None,
    against: Named | None = None,
    days: Sequence[str | Path] = (),
    drop: str | float | None = None,
    shift: str | float | None = None,
    reading: ReadOptions | None = None,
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
    """Raise an AssertionError if an algorithm misses a threshold on a saved attack or on a newly found instance.

    First the files in the folder `attacks` are replayed. Then a search plays new instances until it finds a failure or
    has used up `plays` or `time`. A new failure is shrunk and added to the folder. An algorithm that raises an
    exception, hangs or crashes also fails.

    Args:
        algorithm: The algorithm to check, as a name, a class or an object.
        at_least: The threshold for the ratio, above 0 and at most 1. A lower ratio fails.
        attacks: The folder of saved attacks. It may be left out only if `days` are given.
        at_most: The threshold for the cost that `maximize` names. A higher cost fails.
        maximize: A cost to judge by in place of the ratio: "wait", "idle", "overtaken" or a function of your own.
        against: Another algorithm to compare with. The ratio is then relative to what that algorithm matches, and a
            cost is the excess over that algorithm's cost.
        days: Tables of real requests, which are played in place of the search.
        drop: How many of a day's requests may be cancelled, such as "10%" or 50. With `drop` or `shift`, days near each
            of the `days` are played too.
        shift: How much earlier or later each remaining request of a day may arrive, such as "60s".
        reading: How the tables in `days` are read.
        plays: How many instances the search plays. If `time` is not given either, the default is 2,000, or 200 near
            each day. With 0 there is no search.
        time: The time limit of the search in seconds. With 0 there is no search.
        max_vertices: The number of vertices of the largest instance that the search plays.
        restrict: The restrictions that every instance must meet, such as "max-degree=4" or a function of your own.
        max_weight: The largest weight of an edge. Weights then range from 1 to this number. By default every edge
            weighs 1.
        optimum: The kind of optimum, "fractional" or "integral". The default is that of the attack or the scenario, and
            otherwise "fractional".
        scenario: Your definition of a request and of the acceptable pairs. The edges of each saved attack are then
            recomputed from its requests.
        pricing: The pricing of a built-in algorithm that takes one: a name, a pricing file or a function.
        grid: The number of cells on which a pricing function is tabulated.
        family: The family to search. The default is "open", or "all" for a threshold above 0.55.
        seed: The seed for all randomness.
        trial_time: The number of seconds after which one play of your own algorithm counts as a hang.
        workers: The number of worker processes. With 1, Ray is not started.
        tracking: How progress is reported. The search is stored and logged only if this names a store.

    Returns:
        The verdict of a check that passed, with the worst result that was seen.

    Raises:
        AssertionError: The algorithm failed the check. The exception's `result` attribute holds the verdict.
        InputError: An argument or a file is invalid, or there is nothing to play.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line, and not this function
    tracking, folder = tracking or Tracking(), Path(attacks) if attacks else None
    days, reading = [days] if isinstance(days, str | Path) else list(days), reading or ReadOptions()
    plays = (USUAL_PLAYS_OF_A_DAY if days else USUAL_PLAYS) if plays is None and time is None else plays
    searches, threshold = plays != 0 and time != 0, _threshold(at_least, at_most, maximize)
    _require_sensible([plays or 0, time or 0, seed, trial_time or 0], max_vertices)
    _require_a_source(folder, days, family, reading, changes_a_file=drop is not None or shift is not None)
    if folder and (searches or days):
        _require_folder_can_be_made(folder)

    with replace(tracking.runner([algorithm], trial_time), is_patient=True) as runner, keeping_global_generators():
        rules = load_rules(restrict, max_weight, optimum, scenario)
        most = ANY_WEIGHT if days else rules.max_weight  # a table may bring weights of its own
        player = runner.aimed(
            runner.load([algorithm], pricing, grid, None, (1, most or 1))[0], maximize, against, None, most
        )
        require_satisfiable(rules := rules.against(player))
        gate = Gate(player, rules, threshold, seed)
        tracking.progress.phase("Playing the saved attacks")
        rules_for = partial(_rules_for_a_file, rules, max_weight, optimum)
        saved, skipped = read_attacks(folder, rules_for, rules.scenario) if folder else ([], ())
        if folder and not (saved or searches or days):
            raise _nothing_to_play(folder, skipped)
        real = load_sources(days, reading, seed, runner.attributes_for([algorithm, against, maximize], scenario))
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
            maximize=maximize,
            against=against,
            seed=seed,
            time=time and time / max(len(days), 1),
            workers=workers,
        )
        near = replace(asked, drop=drop, shift=shift, reading=reading) if searches else asked
        found = [
            check_a_day(day, replace(near, family=str(file)), plays, gate, runner, tracking)
            for file, day in zip(days, real, strict=True)
        ]
        if searches and not days:
            found.append(search_for_a_failure(asked, plays, max_vertices, gate, runner, tracking))
    replayed = {own: each.file for own, each in zip(judged, saved, strict=True)}
    if not (result := verdict_on(replayed, skipped, found, gate, folder, algorithm)).passed:
        raise BeyondThreshold(result)
    return result


def _threshold(at_least: float | None, at_most: float | None, maximize: Named | None) -> float:
    """Return the lowest score that passes. A cost is scored as its negative, so its threshold is negated too."""
    if maximize and at_most is not None and at_least is None and math.isfinite(at_most):
        return -at_most
    if maximize or at_least is None or at_most is not None:
        cost = f"{option('maximize')} with {option('at_most')} for a cost"
        raise InputError(f"give one threshold: {option('at_least')} for a ratio, or {cost}.")
    if not 0 < at_least <= 1:
        raise InputError(f"{option('at_least')} is a ratio above 0 and at most 1, not {at_least:g}.")
    return at_least


def _require_a_source(
    folder: Path | None, days: Sequence[str | Path], family: Named | None, reading: ReadOptions, changes_a_file: bool
) -> None:
    if days and family:
        raise InputError(
            f"{option('family')} does not go with tables of your own, which are played in place of a search."
        )
    if not days:
        refuse_options("a check without tables of your own", reading, set())
        if changes_a_file:
            raise InputError(f"{option('drop')} and {option('shift')} change a day. Name the tables to check.")
        if not folder:
            raise InputError(f"give {option('attacks')} a folder for the attacks, or name tables of your own to check.")


def _require_sensible(amounts: list[float], max_vertices: int) -> None:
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
    """Return the rules under which a file is replayed: the file's rules, except where the caller has `named` others.

    A file's own restrictions only describe its instance, so they change nothing. An instance with too many ticks raises
    an error and is not skipped, because the caller did not ask for that limit.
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

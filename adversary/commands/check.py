"""The command `check`: a gate for a team's CI, which replays saved attacks and then looks for new ones."""

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.checking.gate import Gate, Judged, broken
from adversary.common.display import Shown
from adversary.common.rounding import counted, graph_size, played, up
from adversary.common.time_limit import time_limit
from adversary.loading.algorithms import load_algorithm, read_algorithm
from adversary.loading.attack_folder import add_attack, read_attacks
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict, load_rules, require_satisfiable
from adversary.loading.sources import Loaded, load_source
from adversary.loading.user_code import Named, UserCode
from adversary.play.runner import allowed_seconds
from adversary.play.sandbox import Fresh, fresh_process
from adversary.tracking.context import Tracking
from adversary.trials.plan import ALL, SearchSettings
from adversary.trials.timetable import LONGEST_SHRINKING
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed, InputError, OutOfTime
from algorithms.model.algorithm import Algorithm
from algorithms.user.chance import keeping_global_generators
from algorithms.user.referee import RuleBroken
from search_spaces.rules.rules import ANY_WEIGHT, Rules
from search_spaces.rules.wording import phrase_for
from search_spaces.sketches.family import LARGEST, Open

USUAL_PLAYS = 2000
USUAL_VERTICES = 300  # of the open search's largest instance; a matcher that solves the whole graph is still quick
#: The search stops after the first trial that finds a failure. `all` has short trials, so that each family gets some.
PLAYS_IN_A_TRIAL, PLAYS_IN_A_TRIAL_OF_ALL = 500, 50
#: Under such a threshold only a flaw fails, and the open search finds those. Above it, large instances are needed too.
THRESHOLD_FOR_FLAWS = 0.55
LOADING_SECONDS = 120  # to import, construct and compile a user's class, unless --trial-time is longer


@dataclass(frozen=True, kw_only=True)
class Checked(Shown):
    """The smallest failure if the check has not `passed`, and otherwise the lowest `ratio` that was seen.

    The ratio is None if the algorithm broke a rule, hung or crashed, which `fault` then describes.
    """

    passed: bool
    algorithm: str
    at_least: float
    ratio: float | None
    margin: float
    #: In the folder. What the search found and what passed has none.
    file: Path | None
    #: Whether this check added that file.
    is_new: bool
    fault: str
    vertices: int
    edges: int
    timeline: str
    #: So many files were played, and these failed, the smallest first.
    replayed: int
    failing: tuple[Path, ...]
    #: So many files were left out, because a rule that the caller named forbids them.
    skipped: int
    #: The search played so many instances.
    searched: int
    #: The most vertices of any instance that was played.
    largest: int
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str
    notes: tuple[str, ...]
    #: What -a takes to load the algorithm again.
    loaded_as: str

    @property
    def ok(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        verdict, *rest = self._passing() if self.passed else self._failing()
        return "\n".join(filter(None, [verdict, self.rules and f"That is {self.rules}.", *rest]))

    def _passing(self) -> Iterator[str]:
        yield f"Passed: {self.algorithm} is not below {self.at_least:g}. Its lowest ratio was {self._ratio}."
        yield f"{self._evidence} A worse instance may exist."

    def _failing(self) -> Iterator[str]:
        size = graph_size(self.vertices, self.edges)
        if self.fault:
            yield f"Failed on {size}: {self.fault}"
        else:
            yield f"Failed: {self.algorithm} gets {self._ratio}, below {self.at_least:g}, on {size}."
        yield self.timeline
        yield f"Added {self.file}. Commit it with the fix." if self.is_new else f"It is in {self.file}."
        if self.failing:
            yield f"It fails on {len(self.failing):,} of {counted(self.replayed, 'saved attack')}."
        yield self._evidence

    @property
    def _evidence(self) -> str:
        # A trial that ends in a fault does not report how far it came.
        searched = "at least " * bool(self.fault and self.searched) + counted(self.searched, "instance")
        sources = f"{counted(self.replayed, 'saved attack')} and {searched} of a search"
        skipped = f" It skipped {counted(self.skipped, 'saved attack')} that the rules forbid." * bool(self.skipped)
        return f"The check played {sources}, with up to {counted(self.largest, 'vertex', 'vertices')}.{skipped}"

    @property
    def _ratio(self) -> str:
        return played(self.ratio or 0) + (f" ± {up(self.margin)}" if self.margin else "")


class BelowTheBar(CheckFailed, AssertionError):
    """To a test runner it is a failed assertion. Its text has the timeline, and `result` has the figures."""

    def __init__(self, result: Checked) -> None:
        super().__init__(result)
        self.result = result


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
    pricing: PricingSpec = None,
    grid: int | None = None,
    family: Named | None = None,
    seed: int = 0,
    seconds: float | None = None,
    workers: int = 1,
    tracking: Tracking | None = None,
) -> Checked:
    """Raise an AssertionError if the algorithm's ratio is below `at_least` on any instance that is known or found.

    The files in the folder `attacks` are replayed. Then a search plays instances of up to `max_vertices` until it
    finds a failure, or until it has used up `plays` or `time` in seconds. If neither is given it makes 2,000 plays, and
    if either is 0 there is no search. A new failure is shrunk and added to the folder. An algorithm that raises, hangs
    or crashes fails too. If there is nothing to play, an InputError is raised. The search is kept and logged only if
    `tracking` names a store.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line, and not this function
    tracking, folder = tracking or Tracking(), Path(attacks)
    plays = USUAL_PLAYS if plays is None and time is None else plays
    searches = plays != 0 and time != 0
    _require_sensible(at_least, [plays or 0, time or 0, seed, seconds or 0], max_vertices)
    if searches:
        _require_folder_can_be_made(folder)

    with fresh_process(isinstance(read_algorithm(algorithm)[0], UserCode)) as fresh, keeping_global_generators():
        player = _loaded_in_time(algorithm, pricing, grid, max(seconds or 0, LOADING_SECONDS))
        require_satisfiable(rules := load_rules(restrict, max_weight, optimum).against(player))
        gate = Gate(player, at_least, seed, limit=partial(allowed_seconds, player.built_in, asked=seconds))
        player.play_limit = gate.limit if fresh else None

        tracking.progress.phase(f"Playing the attacks in {folder}")
        saved, skipped = read_attacks(folder, partial(_rules_for_a_file, rules, max_weight, optimum))
        if not (saved or searches):
            raise _nothing_to_play(folder, skipped)
        replayed = gate.judge([each.candidate for each in saved], fresh)
        files: dict[Judged, Path | None] = {judged: each.file for judged, each in zip(replayed, saved, strict=True)}

        search, new = _Searched(), None
        if searches:
            family = family or (Open.name if at_least <= THRESHOLD_FOR_FLAWS else ALL)
            in_a_trial = PLAYS_IN_A_TRIAL_OF_ALL if family == ALL else PLAYS_IN_A_TRIAL
            trials = plays and math.ceil(plays / in_a_trial)
            asked = SearchSettings(
                family=family,
                algorithm=algorithm,
                pricing=pricing,
                grid=grid,
                restrict=restrict,
                max_weight=max_weight,
                optimum=optimum,
                seed=seed,
                trials=trials,
                evaluations=math.ceil(plays / trials) if plays and trials else in_a_trial,
                time=time,
                workers=workers,
            )
            search = _search(asked, max_vertices, gate, rules, fresh, tracking)
    if (found := search.found) and not gate.fails(found):
        files[found] = None
    # Beside a saved failure that is as small, it would say nothing new. It is found again once that one is fixed.
    elif found and not any(gate.fails(each) and each.size <= found.size for each in files):
        new = found
        files[new] = add_attack(folder, gate.document(new), new.candidate.instance.vertex_count)

    failures = sorted(filter(gate.fails, files), key=_smallness)
    shown = failures[0] if failures else min(files, key=lambda each: each.ratio)
    result = Checked(
        passed=not failures,
        algorithm=player.name,
        at_least=at_least,
        ratio=shown.ratio if shown.score else None,
        margin=shown.margin,
        file=files[shown],
        is_new=shown is new,
        fault=str(shown.fault or ""),
        vertices=shown.candidate.instance.vertex_count,
        edges=shown.candidate.instance.edge_count,
        timeline=shown.timeline,
        replayed=len(saved),
        failing=tuple(file for each in failures if each is not new and (file := files[each])),
        skipped=len(skipped),
        searched=search.plays,
        largest=max(search.largest, *(each.candidate.instance.vertex_count for each in files)),
        rules=phrase_for(shown.candidate.rules),
        notes=(*skipped, *[f"There is no folder {folder} yet."] * (not folder.exists()), *search.notes),
        loaded_as=algorithm if isinstance(algorithm, str) else player.name,
    )
    if failures:
        raise BelowTheBar(result)
    return result


def _smallness(failure: Judged) -> tuple[int, float]:
    return failure.size, failure.ratio


def _require_sensible(at_least: float, amounts: list[float], max_vertices: int) -> None:
    if not 0 < at_least <= 1:
        raise InputError(f"--at-least is a ratio above 0 and at most 1, not {at_least:g}.")
    if not all(amount >= 0 for amount in amounts):
        raise InputError("--plays, --time, --seed and --trial-time must not be negative.")
    if not 2 <= max_vertices <= LARGEST:
        raise InputError(f"--max-vertices must be from 2 to {LARGEST:,}, not {max_vertices:,}.")


def _require_folder_can_be_made(folder: Path) -> None:
    nearest = next(path for path in (folder.absolute(), *folder.absolute().parents) if path.exists())
    if nearest != folder.absolute() and not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise InputError(f"the folder {folder} cannot be made in {nearest}.")


def _loaded_in_time(algorithm: Named, pricing: PricingSpec, grid: int | None, seconds: float) -> Algorithm:
    try:
        with time_limit(seconds):
            return load_algorithm(algorithm, pricing, grid)
    except OutOfTime:
        raise CheckFailed(f"the algorithm had not been imported and constructed after {seconds:g} s.") from None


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
    facts = f"nothing was played: {cause}, and --time 0 or --plays 0 turns the search off."
    return InputError(" ".join([facts, *skipped[:1]]))


class _Searched(NamedTuple):
    """What the search `found` is its smallest failure, or else its lowest ratio."""

    found: Judged | None = None
    plays: int = 0
    largest: int = 0
    notes: tuple[str, ...] = ()


def _search(
    asked: SearchSettings, most_vertices: int, gate: Gate, rules: Rules, fresh: Fresh | None, tracking: Tracking
) -> _Searched:
    from adversary.checking.fixed_scales import with_fixed_scales
    from adversary.search.opening import carry_out, open_search
    from adversary.search.study import Statistics
    from adversary.workers.opening import open_pool

    sizing = partial(with_fixed_scales, most_vertices=most_vertices, limit=gate.limit)
    spent = Statistics()
    with _kept_only_if_asked(tracking) as tracking:
        try:
            with open_search(asked, tracking, sizing=sizing) as search:
                search.goal, spent = gate.at_least - FLOAT_SLACK, search.statistics
                with open_pool(asked.workers, None, tracking.progress) as pool:
                    result = carry_out(search, pool, tracking)
        except RuleBroken as fault:
            worst, plays, notes = broken(fault, rules), spent.evaluations + 1, tuple[str, ...]()
        else:
            best = load_source(result.file, None, None, 0)
            (worst,) = gate.judge([Candidate(best.name, best.instance, best.settings, best.family, rules)], fresh)
            plays, notes = spent.evaluations, result.notes
    largest = max(spent.largest, worst.candidate.instance.vertex_count)
    if gate.fails(worst):
        tracking.progress.phase("Shrinking the failure")
        worst = gate.shrunk(worst, Deadline.after(LONGEST_SHRINKING), fresh)
    elif spent.failed:
        raise CheckFailed(f"the check cannot pass, because a trial of its search failed: {spent.last_failure}")
    return _Searched(worst, plays, largest, notes)


@contextmanager
def _kept_only_if_asked(tracking: Tracking) -> Iterator[Tracking]:
    if tracking.store:
        yield tracking
    else:
        with TemporaryDirectory(prefix="adversary-check-") as folder:
            yield replace(tracking, store=folder, track=False)

"""The command `check`: a gate for a team's CI, which replays saved attacks and then looks for new ones."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import Faulty
from adversary.attacks.floors import FLOAT_SLACK
from adversary.commands.shared.gate import Gate, Judged
from adversary.commands.shared.playing import allowed_seconds
from adversary.common.display import Shown
from adversary.common.rounding import counted, graph_size, played, up
from adversary.loading.algorithms import load_algorithm
from adversary.loading.attack_folder import add_attack, read_attacks
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict, load_rules, require_satisfiable
from adversary.loading.sources import load_source
from adversary.loading.user_code import Named
from adversary.search.plan import ALL, SearchSettings
from adversary.search.timetable import LONGEST_SHRINKING
from adversary.tracking.context import Tracking
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.user.chance import keeping_global_generators
from search_spaces.families.open import Open
from search_spaces.rules.rules import Rules
from search_spaces.rules.wording import phrase_for

USUAL_TIME = 10.0  # seconds
FEW_INSTANCES = 300  # the narrow flaws of benchmarks/flaws.py take up to so many plays
#: Under such a bar only a flaw fails, and the open search finds those. Above it, large instances are needed too.
BAR_FOR_FLAWS = 0.55


@dataclass(frozen=True, kw_only=True)
class Checked(Shown):
    """If it has not `passed`, this is the smallest failure. If it has, it is the lowest `ratio` that was seen.

    That is None if nothing was played, or if the algorithm broke a rule, which `fault` then names.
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
    #: The search played so many instances.
    searched: int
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
        played_on = f"{counted(self.replayed, 'saved attack')} and {counted(self.searched, 'instance')} of a search"
        yield f"Passed: {self.algorithm} is not below {self.at_least:g} on {played_on}."
        if self.ratio is not None:
            yield f"Its lowest ratio was {self._ratio}. A worse instance may exist."

    def _failing(self) -> Iterator[str]:
        size = graph_size(self.vertices, self.edges)
        if self.fault:
            yield f"Failed on {size}: {self.fault}"
        else:
            yield f"Failed: {self.algorithm} gets {self._ratio}, below {self.at_least:g}, on {size}."
        yield self.timeline
        yield f"Added {self.file}. Commit it with the mend." if self.is_new else f"It is in {self.file}."
        if self.failing:
            yield f"It fails on {len(self.failing):,} of {counted(self.replayed, 'saved attack')}."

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
    time: float = USUAL_TIME,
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

    The files in the folder `attacks` are played, and then a search runs until it finds a failure, for at most `time`
    seconds, which may be 0. A new failure is shrunk and added to the folder. The search is kept and logged only if
    `tracking` names a store.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line, and not this function
    tracking, folder = tracking or Tracking(), Path(attacks)
    _require_sensible(at_least, time, seed, folder)
    player = load_algorithm(algorithm, pricing, grid)
    require_satisfiable(rules := load_rules(restrict, max_weight, optimum).against(player))
    gate = Gate(player, at_least, seed, limit=partial(allowed_seconds, player, asked=seconds))

    tracking.progress.phase(f"Playing the attacks in {folder}")
    saved, notes = read_attacks(folder, rules)
    with keeping_global_generators():
        files: dict[Judged, Path | None] = {gate.judge(each.candidate): each.file for each in saved}
    failing = [files[each] for each in sorted(filter(gate.fails, files), key=_smallness)]

    searched, new = 0, None
    if time:
        asked = SearchSettings(
            family=family or (Open.name if at_least <= BAR_FOR_FLAWS else ALL),
            algorithm=algorithm,
            pricing=pricing,
            grid=grid,
            restrict=restrict,
            max_weight=max_weight,
            optimum=optimum,
            seed=seed,
            time=time,
            trial_time=seconds,
            workers=workers,
        )
        found, searched, said = _searched(asked, gate, rules, tracking)
        notes += said
        if not gate.fails(found):
            files[found] = None
        # Beside a saved failure that is as small, it would say nothing new. It is found again if that one is mended.
        elif not any(gate.fails(each) and each.size <= found.size for each in files):
            new = found
            files[new] = add_attack(folder, gate.document(new), new.candidate.instance.vertex_count)

    failures = list(filter(gate.fails, files))
    shown = min(failures, key=_smallness) if failures else min(files, key=lambda each: each.ratio, default=None)
    result = Checked(
        passed=not failures,
        algorithm=player.name,
        at_least=at_least,
        ratio=shown.ratio if shown and shown.score else None,
        margin=shown.margin if shown else 0.0,
        file=files[shown] if shown else None,
        is_new=bool(new),
        fault=shown.fault if shown else "",
        vertices=shown.candidate.instance.vertex_count if shown else 0,
        edges=shown.candidate.instance.edge_count if shown else 0,
        timeline=shown.timeline if shown else "",
        replayed=len(saved),
        failing=tuple(filter(None, failing)),
        searched=searched,
        rules=phrase_for(rules),
        notes=notes if files else (*notes, "Nothing was played. Give a --time above 0."),
        loaded_as=algorithm if isinstance(algorithm, str) else player.name,
    )
    if failures:
        raise BelowTheBar(result)
    return result


def _smallness(failure: Judged) -> tuple[int, float]:
    return failure.size, failure.ratio


def _require_sensible(at_least: float, time: float, seed: int, folder: Path) -> None:
    if not 0 < at_least <= 1:
        raise InputError(f"--at-least is a ratio above 0 and at most 1, not {at_least:g}.")
    if not time >= 0 or seed < 0:
        raise InputError("--time and --seed must not be negative.")
    nearest = next(path for path in (folder.absolute(), *folder.absolute().parents) if path.exists())
    if time and nearest != folder.absolute() and not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise InputError(f"the folder {folder} cannot be made in {nearest}.")


def _searched(
    asked: SearchSettings, gate: Gate, rules: Rules, tracking: Tracking
) -> tuple[Judged, int, tuple[str, ...]]:
    """The search's smallest failure, or else its lowest ratio. Then how many instances it played, and its notes."""
    from adversary.commands.shared.searching import carry_out, open_search
    from adversary.workers.opening import open_pool

    def judged(file: Path) -> Judged:
        loaded = load_source(file, None, None, 0)
        return gate.judge(Candidate(loaded.name, loaded.instance, loaded.settings, loaded.family, rules))

    with _kept_only_if_asked(tracking) as tracking, keeping_global_generators():
        try:
            with open_search(asked, tracking) as search, open_pool(asked.workers, None, tracking.progress) as pool:
                search.goal = gate.at_least - FLOAT_SLACK
                result = carry_out(search, pool, tracking)
        except Faulty as stop:
            if not (stop.evidence and gate.fails(failure := judged(stop.evidence))):
                raise
            return failure, 0, ()
        found = [judged(own.file) for own in (result.shrunk, result) if own]
    if not (failures := list(filter(gate.fails, found))):
        notes = ("The search played few instances. Give a larger --time.",) * (result.evaluations < FEW_INSTANCES)
        return min(found, key=lambda each: each.ratio), result.evaluations, result.notes + notes
    tracking.progress.phase("Shrinking the failure")
    smallest = gate.shrunk(min(failures, key=_smallness), Deadline.after(LONGEST_SHRINKING))
    return smallest, result.evaluations, result.notes


@contextmanager
def _kept_only_if_asked(tracking: Tracking) -> Iterator[Tracking]:
    if tracking.store:
        yield tracking
    else:
        with TemporaryDirectory(prefix="adversary-check-") as folder:
            yield replace(tracking, store=folder, track=False)

"""The search of a check, which looks for a new failure and shrinks it."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from tempfile import TemporaryDirectory
from typing import NamedTuple

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import Faulty
from adversary.attacks.floors import FLOAT_SLACK
from adversary.checking.fixed_scales import with_fixed_scales
from adversary.checking.gate import Gate, Judged, broken
from adversary.loading.programs.player import REPLAY_ADVICE
from adversary.loading.sources import Loaded, load_source
from adversary.play.runner import Runner, seconds_for_a_play
from adversary.tracking.context import Tracking
from adversary.trials.plan import ALL, OPEN, SearchSettings
from adversary.trials.timetable import LONGEST_SHRINKING
from adversary.workers.opening import open_pool
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed

#: The search stops after the first trial that finds a failure. `all` has short trials, so that each family gets some.
PLAYS_IN_A_TRIAL, PLAYS_IN_A_TRIAL_OF_ALL = 500, 50
#: Up to this threshold only a flaw fails, and the open search finds flaws. Above it, large instances are needed too.
THRESHOLD_FOR_FLAWS = 0.55


class Searched(NamedTuple):
    """The result of a check's search. `found` is its smallest failure, or else the instance with the lowest ratio."""

    found: Judged | None = None
    plays: int = 0
    largest: int = 0
    notes: tuple[str, ...] = ()
    #: The name of the real day near which it searched.
    day: str | None = None


def check_a_day(
    day: Loaded, asked: SearchSettings, plays: int | None, gate: Gate, runner: Runner, tracking: Tracking
) -> Searched:
    """Play a real day. If it passes and the settings change a file, search the days near it too."""
    rules = replace(gate.rules, max_weight=gate.rules.max_weight or day.rules.max_weight)
    rules.require(day.instance, day.name)
    tracking.progress.phase(f"Playing {day.name}")
    (real,) = gate.judge([Candidate(day.name, day.instance, rules=rules)], runner)
    if gate.fails(real) or not asked.changes_a_file:
        return Searched(real, 1, day.instance.vertex_count, day.notes, day.name)
    near = search_for_a_failure(asked, plays, 0, gate, runner, tracking)
    return near._replace(plays=near.plays + 1, largest=max(near.largest, day.instance.vertex_count), day=day.name)


def search_for_a_failure(
    asked: SearchSettings, plays: int | None, most_vertices: int, gate: Gate, runner: Runner, tracking: Tracking
) -> Searched:
    """Search until an instance fails the gate, or until the `plays` or the time in the settings are used up."""
    from adversary.search.opening import open_search  # these import Optuna, which a replay alone does not need
    from adversary.search.study import Statistics

    family = asked.family or (OPEN if gate.at_least <= THRESHOLD_FOR_FLAWS or asked.scenario or gate.rules.aim else ALL)
    in_a_trial = PLAYS_IN_A_TRIAL_OF_ALL if family == ALL else PLAYS_IN_A_TRIAL
    trials = plays and math.ceil(plays / in_a_trial)
    evaluations = math.ceil(plays / trials) if plays and trials else in_a_trial
    asked = replace(asked, family=family, trials=trials, evaluations=evaluations)
    sizing = partial(
        with_fixed_scales, most_vertices=most_vertices, limit=partial(seconds_for_a_play, runner.trial_time)
    )
    spent = Statistics()
    with _kept_only_if_asked(tracking) as tracking:
        try:
            with open_search(asked, tracking, runner, sizing=sizing) as search:
                search.goal, spent = gate.at_least - FLOAT_SLACK, search.statistics
                with open_pool(asked.workers, None, tracking.progress) as pool:
                    result = search.carry_out(pool)
        except Faulty as report:
            if not report.fault:
                raise
            worst = broken(gate.player, report.fault, gate.rules)
            return Searched(worst, spent.evaluations + 1, max(spent.largest, report.fault.instance.vertex_count))
        best = load_source(result.file, None, None, 0)
    (worst,) = gate.judge([Candidate(best.name, best.instance, best.settings, best.family, gate.rules)], runner)
    largest = max(spent.largest, worst.candidate.instance.vertex_count)
    if gate.fails(worst) and not asked.changes_a_file:  # a part of a day is no longer near that day
        tracking.progress.phase("Shrinking the failure")
        worst = gate.shrunk(worst, Deadline.after(LONGEST_SHRINKING), runner)
    elif spent.failed and not gate.fails(worst):
        raise CheckFailed(f"the check cannot pass, because a trial of its search failed: {spent.last_failure}")
    # The files of the search may be temporary. A failure gets its own file of events, in the folder of attacks.
    notes = tuple(note for note in result.notes if not note.startswith(REPLAY_ADVICE))
    return Searched(worst, spent.evaluations, largest, notes)


@contextmanager
def _kept_only_if_asked(tracking: Tracking) -> Iterator[Tracking]:
    if tracking.store:
        yield tracking
    else:
        with TemporaryDirectory(prefix="adversary-check-") as folder:
            yield replace(tracking, store=folder, track=False)

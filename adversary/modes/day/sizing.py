"""Fit a search among the days near a real one to the time that one play of the day takes."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from adversary.common.process.time_limit import time_limit
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.plan import Plan
from adversary.trials.task import warm_up
from adversary.trials.timetable import PLAYS_OF_A_DAY, REPLAY, USUAL_TRIAL_TIME, Timetable
from algorithms.basics.clock import now
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.model.instance import Instance
from search_spaces.days.family import NearbyDays
from search_spaces.rules.rules import OutsideRules

# requests; smaller windows would have to spend their share of the drops where drops do little harm
SMALLEST_WINDOW = 2000
WHOLE_DAYS_IN_A_TRIAL = 16  # a trial plays at least this many days' worth, so that scoring the whole day is cheap
SECONDS_FOR_A_LINE = 3e-6  # of an attack file, on average over the times that it is made, sent and read
PARTS = 64, 16, 4  # a day is first timed on 1/64, 1/16 and 1/4 of it, in case a full play would use up the time
TELLING_SECONDS = 0.1  # a shorter play says little about a longer one, and a dozen of them overrun no limit by much


def sized_for_a_day(
    plan: Plan, objective: AttackObjective, timetable: Timetable, workers: int, share: float | None
) -> Plan:
    """Return the plan with a window for each worker, and with trials that are long beside a play of the whole day.

    Raise an InputError as soon as it is clear that one search does not fit into this `share` of its time.
    """
    days = objective.space
    assert isinstance(days, NearbyDays)
    lines = SECONDS_FOR_A_LINE * (days.day.size + days.day.possible.edge_count)

    def timed(instance: Instance | None) -> float:
        seconds, times = math.inf, 0
        while times < 1 + (seconds < 1):  # the first play pays for imports, which shows in a short one
            started, times = now(), times + 1
            with time_limit(REPLAY * plan.trial_time if objective.may_hang else None):
                objective.measure(days.resolve({}), 0, instance)
            seconds = now() - started
        return seconds

    warm_up(objective)
    earlier = math.inf
    for count in PARTS if plan.time and share else ():
        with suppress(OutsideRules):  # a predicate may well forbid a part of a day that it allows
            part = days.day.part(np.sort(days.day.arrival.argsort(kind="stable")[: days.day.size // count + 2]))
            if (seconds := timed(part.instance(part.unpacked("")))) > TELLING_SECONDS:
                growth = min(max(seconds / earlier, 4), 16)  # for four times the requests: linear to quadratic
                _require_time(plan, timetable, share, seconds * growth ** math.log(count, 4), lines, objective)
                earlier = seconds
    if (seconds := timed(None)) + lines > TELLING_SECONDS:
        _require_time(plan, timetable, share, seconds, lines, objective)
    windows = 1 if objective.rules.predicates else max(min(workers, days.day.size // SMALLEST_WINDOW), 1)
    scale = {"windows": plan.search_scale["windows"] if plan.holds_its_scale else windows}
    fitting = max(round(2 * timetable.for_a_trial / seconds), WHOLE_DAYS_IN_A_TRIAL) * scale["windows"]
    return replace(
        plan,
        search_scale=scale,
        final_scale=scale,
        evaluations=min(fitting, days.evaluations) if plan.lengthens else plan.evaluations,
        play_seconds=seconds + lines,
        trial_time=max(plan.trial_time, 4 * WHOLE_DAYS_IN_A_TRIAL * seconds)
        if plan.trial_time == USUAL_TRIAL_TIME
        else plan.trial_time,
    )


def _require_time(
    plan: Plan, timetable: Timetable, share: float | None, play_seconds: float, lines: float, objective: AttackObjective
) -> None:
    """Raise an InputError if this `share` of the time limit is too short to search the day.

    A search plays the whole day several times for its first trial and for its result, and also writes and reads files.
    """
    if not (plan.time and share):
        return
    spent = now() - timetable.start + timetable.starting
    if (needed := (1.5 * PLAYS_OF_A_DAY * play_seconds + PLAYS_OF_A_DAY * lines + spent) / share) > plan.time:
        advice = f"Give {option('time', 10 * math.ceil(1.3 * needed / 10))} or more, or a shorter span of the table"
        if plan.optimum and objective.rules.max_weight:
            advice += f", or {option('optimum', 'fractional')}"
        cause = f"it takes about {play_seconds + lines:.2g} s to play and score this day once"
        raise InputError(f"{option('time', plan.time)} is too short, because {cause}. {advice}.")

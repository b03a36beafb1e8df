"""Choose each family's scales from an algorithm's measured speed, so that a search keeps to the time that it has."""

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from adversary.attacks.faults import TINY, reporting_faults, require_no_hang
from adversary.common.progress import Progress
from adversary.common.time_limit import time_limit
from adversary.formats.documents import Document
from adversary.modes.all_families.mode import TRIALS_FOR_EACH_WORKER, known_attacks
from adversary.modes.day.sizing import sized_for_a_day
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.family_trials import FINALISTS, own_starts
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, Plan, Scales, SearchSettings
from adversary.trials.task import warm_up
from adversary.trials.timetable import BRIEF_PLAY, STARTING, Timetable, hang_seconds
from adversary.workers.cores import all_cores
from algorithms.basics.clock import now
from algorithms.basics.errors import OutOfTime
from algorithms.model.scoring import FEWEST_DRAWS
from algorithms.user.referee import RuleBroken
from search_spaces.growth import Growth
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules

EVALUATIONS_WANTED = 100  # in a trial; a descent with fewer hardly moves
EVALUATIONS_FOR_AN_EDGE = 10  # at most, where a cap on the degrees leaves a family few different instances
LARGE_PLAYS_WANTED = 8  # in a trial, where the scale is only a ceiling that few instances reach
GROWTH = 1.5  # from one timed size to the next, which takes about three times as long
FEWEST_SEARCH_DRAWS = 6
UNTIMED_EVALUATIONS = 1000  # in a trial under a predicate, where many random instances are passed over


def needs_sizing(plan: Plan, objective: Objective, asked: SearchSettings) -> bool:
    """Whether the time depends on scales that nobody has set. A mere ceiling is always fitted to a user's class."""
    if plan.family == ALL or plan.nearness:
        return True
    if not isinstance(objective, AttackObjective) or not (growth := objective.space.growth):
        return False
    is_free = not (plan.holds_its_scale or asked.search_set or objective.space.stand_in())
    return is_free and bool(plan.time or (objective.may_hang and growth.usual_size))


def sized(
    plan: Plan,
    objectives: list[Objective],
    timetable: Timetable,
    progress: Progress,
    folder: Path,
    for_finalist: float | None = None,
    share: float | None = None,
) -> Plan:
    """The plan with scales that fit. A play at the final scale takes `for_finalist` seconds, or else its share.

    If the algorithm breaks a rule while it is timed, the instance is saved in `folder`. A day that cannot be
    searched in this `share` of --time is refused.
    """
    workers, attacks = plan.workers or all_cores(), [each for each in objectives if isinstance(each, AttackObjective)]
    progress.phase(f"Measuring the speed of {attacks[0].algorithm.name}")
    if plan.nearness:
        with reporting_faults(attacks[0].algorithm, folder / "fault.json", attacks[0].rules):
            return sized_for_a_day(plan, attacks[0], timetable, workers, share)
    large = [each for each in attacks if _growth(each).largest > 1 and not _growth(each).usual_size]
    finalists = sum(max(len(known_attacks(each)) + bool(each.space.parameters), 1) for each in large)
    for_finalist = for_finalist or timetable.for_a_finalist(finalists if plan.family == ALL else FINALISTS, workers)
    sizer = _Sizer(plan, timetable, for_finalist)
    # A family whose scale is only a ceiling can be tiny. So it is measured first, and the first is never dropped.
    attacks.sort(key=lambda objective: not _growth(objective).usual_size)
    with reporting_faults(attacks[0].algorithm, folder / "fault.json", attacks[0].rules):
        fitted = {each.space.name: sizer.scales(each, may_drop=each is not attacks[0]) for each in attacks}
    plan = replace(plan, draws=sizer.draws, timed=sizer.worst)
    if plan.family == ALL:
        return replace(
            plan,
            family_scales={name: scales for name, scales in fitted.items() if scales},
            dropped=[name for name, scales in fitted.items() if not scales and name not in sizer.outside],
            trials=plan.trials or (None if plan.time else TRIALS_FOR_EACH_WORKER * workers),
        )
    # One family's scales only fall from their usual values. Our own algorithms are quick at the usual search scale.
    (scales,) = filter(None, fitted.values())
    searching = _at_most(plan.search_scale, scales.search_scale) if attacks[0].may_hang else plan.search_scale
    return replace(plan, search_scale=searching, final_scale=_at_most(plan.final_scale, scales.final_scale))


def _at_most(scale: Values, most: Values) -> Values:
    return {name: min(size, most[name]) for name, size in scale.items()}


def _growth(objective: AttackObjective) -> Growth:
    """The family's, with no scale above what the rules allow."""
    growth, cap = objective.space.growth, objective.narrowing.capped
    assert growth
    return replace(growth, searching=lambda n: cap(growth.searching(n)), reporting=lambda n: cap(growth.reporting(n)))


class _Sizer:
    """Times one algorithm: on a tiny instance first, and on larger ones only while they are quick."""

    def __init__(self, plan: Plan, timetable: Timetable, for_finalist: float) -> None:
        self.plan, self.timetable, self.for_finalist = plan, timetable, for_finalist
        #: How often a trial can afford to play a randomized algorithm on each candidate.
        self.draws = Objective.draws
        #: The `family`, `values` and `ratio` of the worst instance that was timed.
        self.worst: Document | None = None
        #: The families of which an instance broke a predicate. They are timed no further.
        self.outside: set[str] = set()
        self._seconds_a_vertex = 0.0
        self._too_many_vertices = math.inf
        self._was_mostly_play = False

    def scales(self, objective: AttackObjective, *, may_drop: bool) -> Scales | None:
        """The family's scales, or None if even its smallest instance takes too long."""
        family, growth, for_trial = objective.space, _growth(objective), self.timetable.for_a_trial
        if growth.usual_size and objective.rules.predicates:  # a random instance to time would seldom be allowed
            most = growth.searching(growth.largest_searched)
            return Scales(search_scale=most, final_scale=most, evaluations=self.plan.evaluations or UNTIMED_EVALUATIONS)
        warm_up(objective)
        is_late = self.timetable.measuring.has_passed
        allowed = [max(0 if is_late else seconds, BRIEF_PLAY) for seconds in (for_trial / 2, self.for_finalist)]
        for scale, seconds in zip((growth.searching, growth.reporting), allowed, strict=True):
            vertices, _ = family.size(family.resolve(scale(min(growth.smallest, growth.largest))))
            if may_drop and (vertices * self._seconds_a_vertex > seconds or vertices >= self._too_many_vertices):
                return None

        def searching(size: int) -> float:
            return self._time(objective, growth.searching(size), self.draws)

        def reporting(size: int) -> float:
            return self._time(objective, growth.reporting(size), FEWEST_DRAWS)

        wanted = LARGE_PLAYS_WANTED if growth.usual_size else EVALUATIONS_WANTED
        small, cost = self._affordable(searching, for_trial / wanted, growth.smallest, growth.largest_searched)
        if may_drop and small <= growth.smallest and cost > allowed[0]:
            return None
        if growth.usual_size:  # most of its plays are small, and need only a quick estimate
            large, cost = small, self._time(objective, growth.searching(min(small, growth.usual_size)), draws=3)
        else:
            large, final_cost = self._affordable(reporting, self.for_finalist, growth.smallest, growth.largest)
            if may_drop and large <= growth.smallest and final_cost > allowed[1]:
                return None
        evaluations = max(round(for_trial / cost), LARGE_PLAYS_WANTED if growth.usual_size else 1)
        search_scale = growth.searching(min(small, large))
        if objective.narrowing.largest and (edges := family.size(family.resolve(search_scale))[1]):
            evaluations = min(evaluations, EVALUATIONS_FOR_AN_EDGE * edges)
        return Scales(
            search_scale=search_scale,
            final_scale=growth.reporting(large),
            evaluations=self.plan.evaluations or min(evaluations, family.evaluations),
        )

    def _time(self, objective: AttackObjective, scale: Values, draws: int) -> float:
        """The seconds that a score takes, with so many draws if there is chance. Infinite if it was given up."""
        start = next(iter(own_starts(objective)), {})
        values = objective.space.resolve(start | objective.narrowing.held | self.plan.fixed | scale)
        vertices, started = objective.space.size(values)[0], now()
        is_first = 0 < vertices <= TINY and not self._seconds_a_vertex
        limit = self.plan.trial_time if is_first else self.timetable.for_a_trial + STARTING
        try:
            with time_limit(limit if objective.may_hang else None):
                measure = objective.measure(values, seed=0, quick=True)
        except OutsideRules:
            self.outside.add(objective.space.name)
            return math.inf
        except (OutOfTime, RuleBroken) as stop:
            if is_first or (isinstance(stop, RuleBroken) and stop.kind != "time"):
                raise
            if isinstance(stop, RuleBroken):
                require_no_hang(objective.algorithm, stop, now() - started, hang_seconds(self.plan))
            self._too_many_vertices = min(self._too_many_vertices, vertices or math.inf)
            return math.inf
        seconds, one_play = now() - started, measure.kernel_seconds / measure.draws
        self._was_mostly_play = objective.may_hang and measure.kernel_seconds > max(seconds / 2, BRIEF_PLAY)
        if measure.draws == 1 and (not self.worst or measure.ratio < self.worst["ratio"]):
            self.worst = {"family": objective.space.name, "values": values, "ratio": measure.ratio}
        if 0 < vertices <= TINY:
            self._seconds_a_vertex = min(measure.kernel_seconds / vertices, self._seconds_a_vertex or math.inf)
            if measure.draws > 1:
                affordable = self.timetable.for_a_trial / LARGE_PLAYS_WANTED / max(one_play, 1e-9)
                self.draws = int(min(max(affordable, FEWEST_SEARCH_DRAWS), Objective.draws))
        return seconds + (one_play * (draws - measure.draws) if measure.draws > 1 else 0)

    def _affordable(
        self, seconds_at: Callable[[int], float], allowed: float, smallest: int, largest: int
    ) -> tuple[int, float]:
        """The size that takes about the time allowed, and that time. It is extrapolated from small ones."""
        size, power = min(smallest, largest), 3.0
        if (cost := seconds_at(size)) < math.inf and not self._was_mostly_play:
            cost = min(cost, seconds_at(size))  # the first play pays for imports
        while size < largest and cost < min(self.timetable.for_a_probe, allowed / 2):
            larger = min(math.ceil(size * GROWTH), largest)
            if (larger_cost := seconds_at(larger)) == math.inf:
                return size, cost
            # The edges grow by the cube of the size. An algorithm that looks at the whole graph grows faster.
            power = max(math.log(larger_cost / cost) / math.log(larger / size), 3.0)
            size, cost = larger, larger_cost
        chosen = min(max(int(size * (allowed / cost) ** (1 / power)), smallest), largest)
        return chosen, cost * (chosen / size) ** power

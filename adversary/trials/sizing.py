"""Choose each family's scales from an algorithm's measured speed, so that a search keeps to the time that it has."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from adversary.attacks.faults import TINY, require_no_hang
from adversary.common.process.time_limit import time_limit
from adversary.formats.documents import Document
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan, Scales, SearchSettings
from adversary.trials.task import warm_up
from adversary.trials.timetable import BRIEF_PLAY, USUAL_FINALISTS, Timetable, hang_seconds
from algorithms.basics.clock import now
from algorithms.basics.errors import OutOfTime
from algorithms.model.scoring import FEWEST_DRAWS
from algorithms.user.referee import RuleBroken
from search_spaces.growth import Growth
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules

EVALUATIONS_WANTED = 100  # evaluations in a trial; a descent with fewer hardly moves
EVALUATIONS_FOR_AN_EDGE = 10  # an upper limit, used where a maximum degree leaves a family few different instances
LARGE_PLAYS_WANTED = 8  # plays in a trial, for a family whose scale is an upper limit that few instances reach
GROWTH = 1.5  # the factor from one timed size to the next, which takes about three times as long
FEWEST_SEARCH_DRAWS = 6
UNTIMED_EVALUATIONS = 1000  # evaluations in a trial under a predicate, which rejects many random instances


class Timing(NamedTuple):
    """The time into which a search's scales are fitted."""

    timetable: Timetable
    workers: int
    #: The seconds for a play at the final scale, if that is not the timetable's share.
    for_finalist: float | None = None
    #: A search that cannot finish in this share of its time is refused. With None, no search is refused.
    share: float | None = None


def has_free_scale(plan: Plan, objective: Objective, asked: SearchSettings) -> bool:
    """Return whether the search has scales that the user has not set, and that should be fitted to the speed.

    That is so if the search has a time limit. It is also so for a user's class in a family whose scale is only an upper
    limit.
    """
    if not isinstance(objective, AttackObjective) or not (growth := objective.space.growth):
        return False
    is_free = not (plan.holds_its_scale or asked.search_set or objective.space.stand_in())
    return is_free and bool(plan.time or (objective.may_hang and growth.usual_size))


def fitted_to_speed(plan: Plan, objective: Objective, timing: Timing) -> Plan:
    """Return the plan of one family, with its scales lowered from their usual values as far as the time requires."""
    assert isinstance(objective, AttackObjective)
    sizer = Sizer(plan, timing, USUAL_FINALISTS)
    scales = sizer.scales(objective, may_drop=False)
    assert scales
    # Our own algorithms are quick at the usual search scale.
    searching = _at_most(plan.search_scale, scales.search_scale) if objective.may_hang else plan.search_scale
    final = _at_most(plan.final_scale, scales.final_scale)
    return replace(plan, draws=sizer.draws, timed=sizer.worst, search_scale=searching, final_scale=final)


def _at_most(scale: Values, most: Values) -> Values:
    return {name: min(size, most[name]) for name, size in scale.items()}


def growth_of(objective: AttackObjective) -> Growth:
    """Return the family's growth, with no scale above what the rules allow."""
    growth, cap = objective.space.growth, objective.narrowing.capped
    assert growth
    return replace(growth, searching=lambda n: cap(growth.searching(n)), reporting=lambda n: cap(growth.reporting(n)))


class Sizer:
    """Times one algorithm: on a tiny instance first, and on larger ones only while they are quick."""

    def __init__(self, plan: Plan, timing: Timing, finalists: int) -> None:
        self.plan, self.timetable = plan, timing.timetable
        self.for_finalist = timing.for_finalist or self.timetable.for_a_finalist(finalists, timing.workers)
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
        """Return the family's scales. If `may_drop`, return None when even its smallest instance takes too long."""
        family, growth, for_trial = objective.space, growth_of(objective), self.timetable.for_a_trial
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
        """Return the seconds that one score takes at this scale, or infinity if the play was abandoned or forbidden.

        For a randomized algorithm, the time is extrapolated to `draws` draws.
        """
        start = next(iter(objective.starts), {})
        values = objective.space.resolve(start | objective.narrowing.held | self.plan.fixed | scale)
        vertices = objective.space.size(values)[0]
        if is_first := 0 < vertices <= TINY and not self._seconds_a_vertex:
            objective.space.build(values)  # this loads the family's kernels, which must not be mistaken for a hang
        started = now()
        limit = self.plan.trial_time if is_first else self.timetable.for_a_trial + self.timetable.starting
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
        """Return the size whose play takes about `allowed` seconds, and its time, extrapolated from smaller sizes."""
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

"""Choose each family's scales from an algorithm's measured speed, so that a search keeps to the time that it has.

The algorithm meets a tiny instance first, and larger ones only while they are quick.
"""

import math
from collections.abc import Callable
from time import perf_counter

from adversary.attacks.faults import TINY
from adversary.common.time_limit import time_limit
from adversary.formats.documents import Document
from adversary.search.objectives.attack import SEARCH_DRAWS, AttackObjective
from adversary.search.plan import Plan, Scales
from algorithms.basics.errors import OutOfTime
from algorithms.model.scoring import FEWEST_DRAWS
from algorithms.user.referee import RuleBroken
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules

SHARE_FOR_FINALISTS = 0.35
MOST_SECONDS_FOR_A_FINALIST = 150
USUAL_SECONDS = 120  # what a search of all families takes without --time
SHARE_FOR_TRIALS = 0.3  # what is left after this and the finalists goes to starting Ray, compiling and measuring
TRIALS_FOR_EACH_WORKER = 15  # enough for each family to get one, and the best to get several
EVALUATIONS_WANTED = 100  # in a trial; a descent with fewer hardly moves
LARGE_PLAYS_WANTED = 8  # in a trial, where the scale is only a ceiling that few instances reach
GROWTH = 1.5  # from one timed size to the next, which takes about three times as long
SHARE_FOR_A_PROBE = 1 / 600  # of the time; a play that takes this long is timed well enough to extrapolate from
FIRST_PLAY_SECONDS = 3  # that a first play may take on top, for imports
ALWAYS_AFFORDABLE = 0.5  # seconds; a family whose smallest instance takes less is played, however short the time
FEWEST_SEARCH_DRAWS = 6
FEWEST_SHARES = 8  # of the closing's time, since the winner is played again, shrunk and given to the baseline
UNTIMED_EVALUATIONS = 1000  # in a trial of the open search under a predicate, of which many are passed over


class Pacer:
    """Times one algorithm. A longer time buys larger finalists, and trials that are both longer and more."""

    def __init__(self, plan: Plan, for_finalist: float) -> None:
        seconds = plan.time or USUAL_SECONDS
        usual_trial = USUAL_SECONDS * SHARE_FOR_TRIALS / TRIALS_FOR_EACH_WORKER
        self.plan = plan
        self.for_finalist = for_finalist
        self.for_trial = min(usual_trial * math.sqrt(seconds / USUAL_SECONDS), plan.trial_time / 4)
        self.for_probe = min(seconds, 3 * USUAL_SECONDS) * SHARE_FOR_A_PROBE
        #: The draws that guide a search of a randomized algorithm.
        self.draws = SEARCH_DRAWS
        #: The `family`, `values` and `ratio` of the worst instance that was timed.
        self.worst: Document | None = None
        #: The families of which an instance broke a predicate. They are timed no further.
        self.outside: set[str] = set()
        self._seconds_a_vertex = 0.0
        self._too_many_vertices = math.inf

    @classmethod
    def for_all_families(cls, plan: Plan, objectives: list[AttackObjective], workers: int) -> "Pacer":
        """The closing's time is shared by the finalists that are large: known attacks, and each family's best."""
        finalists = len(objectives) + 1
        share = SHARE_FOR_FINALISTS / math.ceil(max(finalists, FEWEST_SHARES) / workers)
        return cls(plan, min((plan.time or USUAL_SECONDS) * share, MOST_SECONDS_FOR_A_FINALIST))

    def pace(self, objective: AttackObjective, *, may_drop: bool) -> Scales | None:
        """The family's scales, or None if even its smallest instance takes too long."""
        assert objective.space.growth
        growth = objective.space.growth.capped(objective.narrowing.capped)
        if growth.usual_size and objective.rules.predicates:  # a random instance to time would seldom be allowed
            room = growth.searching(growth.largest_searched)
            return Scales(search_scale=room, final_scale=room, evaluations=self.plan.evaluations or UNTIMED_EVALUATIONS)
        objective.warm_up()
        allowed = max(self.for_trial / 2, ALWAYS_AFFORDABLE), max(self.for_finalist, ALWAYS_AFFORDABLE)
        scales = growth.searching, growth.reporting
        for scale, seconds in zip(scales, allowed, strict=True):
            vertices, _ = objective.space.size(objective.space.resolve(scale(min(growth.smallest, growth.largest))))
            if may_drop and (vertices * self._seconds_a_vertex > seconds or vertices >= self._too_many_vertices):
                return None

        def searching(size: int) -> float:
            return self._time(objective, growth.searching(size), self.draws)

        def reporting(size: int) -> float:
            return self._time(objective, growth.reporting(size), FEWEST_DRAWS)

        wanted = LARGE_PLAYS_WANTED if growth.usual_size else EVALUATIONS_WANTED
        small, cost = self._affordable(searching, self.for_trial / wanted, growth.smallest, growth.largest_searched)
        if may_drop and small <= growth.smallest and cost > allowed[0]:
            return None
        if growth.usual_size:  # most of its plays are small, and need no more than a glance
            large, cost = small, self._time(objective, growth.searching(min(small, growth.usual_size)), draws=3)
        else:
            large, final_cost = self._affordable(reporting, self.for_finalist, growth.smallest, growth.largest)
            if may_drop and large <= growth.smallest and final_cost > allowed[1]:
                return None
        evaluations = min(max(round(self.for_trial / cost), LARGE_PLAYS_WANTED if growth.usual_size else 1), 10**6)
        return Scales(
            search_scale=growth.searching(min(small, large)),
            final_scale=growth.reporting(large),
            evaluations=self.plan.evaluations or min(evaluations, objective.space.evaluations),
        )

    def _time(self, objective: AttackObjective, scale: Values, draws: int) -> float:
        """The seconds that a score takes, with so many draws if there is chance. Infinite if it was given up."""
        start = next(iter(objective.starts), {})
        values = objective.space.resolve(start | objective.narrowing.held | self.plan.fixed | scale)
        vertices, started = objective.space.size(values)[0], perf_counter()
        is_tiny = 0 < vertices <= TINY and not self._seconds_a_vertex
        limit = self.plan.trial_time if is_tiny else self.for_trial + FIRST_PLAY_SECONDS
        try:
            with time_limit(limit if objective.may_hang else None):
                measure = objective.measure(values, seed=0, quick=True)
        except OutsideRules:
            self.outside.add(objective.space.name)
            return math.inf
        except (OutOfTime, RuleBroken) as stop:
            if is_tiny or (isinstance(stop, RuleBroken) and stop.kind != "time"):
                raise
            self._too_many_vertices = min(self._too_many_vertices, vertices or math.inf)
            return math.inf
        seconds, one_play = perf_counter() - started, measure.kernel_seconds / measure.draws
        if measure.draws == 1 and (not self.worst or measure.ratio < self.worst["ratio"]):
            self.worst = {"family": objective.space.name, "values": values, "ratio": measure.ratio}
        if 0 < vertices <= TINY:
            self._seconds_a_vertex = min(measure.kernel_seconds / vertices, self._seconds_a_vertex or math.inf)
            if measure.draws > 1:
                affordable = self.for_trial / LARGE_PLAYS_WANTED / max(one_play, 1e-9)
                self.draws = int(min(max(affordable, FEWEST_SEARCH_DRAWS), SEARCH_DRAWS))
        return seconds + (one_play * (draws - measure.draws) if measure.draws > 1 else 0)

    def _affordable(
        self, seconds_at: Callable[[int], float], allowed: float, smallest: int, largest: int
    ) -> tuple[int, float]:
        """The size that takes about the time allowed, and that time. It is extrapolated from small ones."""
        size, power = min(smallest, largest), 3.0
        if (cost := seconds_at(size)) < FIRST_PLAY_SECONDS:
            cost = min(cost, seconds_at(size))  # the first play pays for imports
        while size < largest and cost < min(self.for_probe, allowed / 2):
            larger = min(math.ceil(size * GROWTH), largest)
            if (larger_cost := seconds_at(larger)) == math.inf:
                return size, cost
            # The edges grow by the cube of the size. An algorithm that looks at the whole graph grows faster.
            power = max(math.log(larger_cost / cost) / math.log(larger / size), 3.0)
            size, cost = larger, larger_cost
        chosen = min(max(int(size * (allowed / cost) ** (1 / power)), smallest), largest)
        return chosen, cost * (chosen / size) ** power

"""Choose each family's scales from an algorithm's measured speed, so that a search fills the time that it has."""

import math
from collections.abc import Callable
from time import perf_counter

from adversary.common.time_limit import time_limit
from adversary.search.objectives.attack import AttackObjective
from adversary.search.setup.plan import Pace, Plan
from adversary.search.strategies.all_families import LARGE_FINALISTS, MOST_SECONDS_FOR_A_FINALIST, SHARE_FOR_FINALISTS
from adversary.search.strategies.family_scales import every_family
from algorithms.model.algorithm import Algorithm
from search_spaces.parameters import Values

USUAL_SECONDS = 120  # what a search of all families takes without --time
SHARE_FOR_TRIALS = 0.3  # what is left after this and the finalists goes to starting Ray, compiling and measuring
TRIALS_FOR_EACH_WORKER = 15  # enough for each family to get one, and the best to get several
EVALUATIONS_WANTED = 100  # in a trial; a descent with fewer hardly moves
GROWTH = 1.5  # from one timed size to the next, which takes about three times as long
LONGEST_PROBE = 0.3  # seconds; a play that takes this long is timed well enough to extrapolate from


def measure_paces(plan: Plan, algorithm: Algorithm, workers: int) -> dict[str, Pace]:
    """A longer time buys larger finalists, and trials that are both longer and more."""
    seconds, rounds = plan.time or USUAL_SECONDS, math.ceil(LARGE_FINALISTS / workers)
    for_finalist = min(seconds * SHARE_FOR_FINALISTS / rounds, MOST_SECONDS_FOR_A_FINALIST)
    usual_trial = USUAL_SECONDS * SHARE_FOR_TRIALS / TRIALS_FOR_EACH_WORKER
    for_trial = min(usual_trial * math.sqrt(seconds / USUAL_SECONDS), plan.trial_time / 4)
    paces = {}
    for name, family in every_family(algorithm).items():
        objective = AttackObjective(algorithm, family)
        growth = objective.space.growth
        assert growth
        objective.warm_up()
        searching, reporting = (
            _timer(objective, scale, plan.trial_time) for scale in (growth.searching, growth.reporting)
        )
        small, cost = _affordable(searching, for_trial / EVALUATIONS_WANTED, growth.smallest, growth.largest_searched)
        large, _ = _affordable(reporting, for_finalist, growth.smallest, growth.largest)
        paces[name] = Pace(
            search_scale=growth.searching(min(small, large)),
            final_scale=growth.reporting(large),
            evaluations=plan.evaluations or min(max(round(for_trial / cost), 1), objective.space.evaluations),
        )
    return paces


def _timer(objective: AttackObjective, scale: Callable[[int], Values], limit: float) -> Callable[[int], float]:
    def seconds_at(size: int) -> float:
        values, started = objective.space.resolve(scale(size)), perf_counter()
        with time_limit(limit):
            objective.measure(values, seed=0)
        return perf_counter() - started

    return seconds_at


def _affordable(seconds_at: Callable[[int], float], allowed: float, smallest: int, largest: int) -> tuple[int, float]:
    """The size that takes about the time allowed, and that time. It is extrapolated from small ones."""
    size, power = min(smallest, largest), 3.0
    cost = min(seconds_at(size), seconds_at(size))  # the first play pays for imports
    while size < largest and cost < min(LONGEST_PROBE, allowed / 2):
        larger = min(math.ceil(size * GROWTH), largest)
        larger_cost = seconds_at(larger)
        # The edges grow by the cube of the size. An algorithm that looks at the whole graph grows faster.
        power = max(math.log(larger_cost / cost) / math.log(larger / size), 3.0)
        size, cost = larger, larger_cost
    chosen = min(max(int(size * (allowed / cost) ** (1 / power)), smallest), largest)
    return chosen, cost * (chosen / size) ** power

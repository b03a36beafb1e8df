"""Notes that suggest an option, for when an algorithm seems to be made for other rules than those that were chosen."""

import inspect
from contextlib import suppress
from functools import lru_cache

import numpy as np

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.common.rounding import played
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score
from algorithms.optimal.offline import integral_optimum
from algorithms.user.referee import UserAlgorithm
from search_spaces.rules.rules import MAXIMIZE, MIN_OVERLAP, WAIT, Rules, shortest
from search_spaces.rules.traits import two_sides

# the most vertices and edges for which a search computes the integral optimum only for a note
LARGEST_COMPARED = 100_000
MOST_STEPS = 10**8  # the limit for a weighted integral optimum that is only needed for a note: 2 or 3 seconds
SUSPICIOUS_TICK = 10  # a tick that is this many times the longest stay is probably in the wrong unit


def note_on_weights(algorithm: Algorithm, rules: Rules) -> tuple[str, ...]:
    if rules.max_weight or not algorithm.has_asked_for_weights:
        return ()
    advice = f"To attack with other weights, give for example {option('max_weight', 10)}."
    return (f"{algorithm.name} reads the weights, but all were 1. {advice}",)


def note_on_unlimited_stays(rules: Rules) -> tuple[str, ...]:
    """Return a note if a cost in time is maximized while nothing limits the stays, which makes that cost arbitrary."""
    if rules.wait or rules.scenario or not {f"{MAXIMIZE}=wait", f"{MAXIMIZE}=idle"} & set(rules.aim):
        return ()
    advice = f"Say how long your requests stay with {option('restrict', f'{WAIT}=T')}, or with a scenario."
    return (f"Nothing limits how long a vertex stays, so this cost may be as high as the times are long. {advice}",)


def note_on_the_clock(algorithm: Algorithm, instance: Instance) -> tuple[str, ...]:
    """Return notes if the class seems to rely on ticks that never come, which would look like poor matching."""
    if algorithm.tick and instance.edge_count:
        longest = float((instance.deadline - instance.arrival).max())
        if algorithm.tick > SUSPICIOUS_TICK * longest:
            facts = f"{algorithm.name} has a tick of {algorithm.tick:g}, but nobody stays longer than {longest:g}"
            return (f"{facts}. A tick is in the unit of the instance's times, which for trips is the second.",)
    kind = inspect.unwrap(algorithm.policy) if isinstance(algorithm, UserAlgorithm) and not algorithm.tick else None
    alike = [name for name in dir(kind) if name.lower().replace("_", "") == "ontick"]
    return tuple(f"{algorithm.name} has {name}, which is never called. Name it on_tick." for name in alike)


def note_on_a_trivial_attack(algorithm: Algorithm, instance: Instance, scored: Score, rules: Rules) -> tuple[str, ...]:
    """Return a note if nothing was matched only because no tick came while two neighbours were both present."""
    if scored.matched or scored.cost or not (tick := algorithm.tick) or not instance.edge_count:
        return ()
    ends = instance.edges()
    met, parted = instance.arrival[ends].max(axis=1), instance.deadline[ends].min(axis=1)
    if (np.ceil(met / tick) * tick <= parted).any():
        return ()
    middle = (met[0] + parted[0]) / 2
    delay = np.ceil(middle / tick) * tick - middle
    later = instance.retimed(instance.arrival + delay, instance.deadline + delay)
    if not rules.allow(later) or not algorithm.play(later).matched:  # then the ticks are not the reason
        return ()
    stay = (instance.deadline - instance.arrival)[ends].min()
    cause = f"two neighbours are there together for only {(parted - met).max():.6g}"
    advice = f"To exclude such instances, give {option('restrict', f'{MIN_OVERLAP}={shortest(tick)}')}."
    if stay < tick:
        cause = f"a stay of {stay:.6g} is shorter than one tick"
        setting = "`wait` in the scenario" if rules.scenario else option("restrict", f"{WAIT}=T")
        advice += f" To say how long your requests really stay, use {setting}."
    return (f"This attack is trivial: {cause}, and {algorithm.name} ticks only every {tick:g}. {advice}",)


def integral_ratio(algorithm: Algorithm, candidate: Candidate, scored: Score) -> float | None:
    """Return the ratio against the integral optimum, or None unless the algorithm made only integral matches.

    The result is also None if that optimum would take more than MOST_STEPS, or if the rules already score against it.
    """
    if not _may_be_integral(candidate, scored) or (whole := _integral_value(candidate)) is None:
        return None
    is_the_same = whole > candidate.optimum.value * (1 - FLOAT_SLACK)
    return scored.matched / whole if is_the_same or _matches_integrally(algorithm, candidate.instance) else None


def note_on_integral_matching(algorithm: Algorithm, candidate: Candidate, scored: Score) -> tuple[str, ...]:
    """Return a note that suggests the integral optimum for a search's best attack.

    The note appears if the algorithm made only integral matches and no integral matching reaches the fractional
    optimum.
    """
    instance = candidate.instance
    if algorithm.aim or instance.vertex_count + instance.edge_count > LARGEST_COMPARED:
        return ()
    found = integral_ratio(algorithm, candidate, scored)
    if found is None or found * (1 - FLOAT_SLACK) < scored.matched / candidate.optimum.value:
        return ()
    facts = f"{algorithm.name} made only integral matches. The best integral matching is worth"
    ratio = f"{scored.matched / found:,.10g}, and it gets {played(found)} of that"
    return (f"{facts} {ratio}. To score against it, give {option('optimum', 'integral')}.",)


def _may_be_integral(candidate: Candidate, scored: Score) -> bool:
    has_integral_levels = scored.draws > 1 or np.array_equal(scored.levels, scored.levels.round())
    return bool(scored.matched and has_integral_levels and not candidate.rules.integral)


@lru_cache(maxsize=1)  # several algorithms play one instance
def _integral_value_of(instance: Instance) -> float | None:
    with suppress(InputError):
        return integral_optimum(instance, MOST_STEPS).value
    return None


def _integral_value(candidate: Candidate) -> float | None:
    if candidate.optimum.is_integral or two_sides(candidate.instance) is not None:
        return candidate.optimum.value
    return _integral_value_of(candidate.instance)


def _matches_integrally(algorithm: Algorithm, instance: Instance) -> bool:
    """Return whether every match has the amount 1. Levels cannot show that, since halves also fill a triangle."""
    return all(abs(amount - 1) < FLOAT_SLACK for amount in (algorithm.play(instance, flows=True).flows or {}).values())

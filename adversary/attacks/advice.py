"""Notes that name a flag, for when an algorithm seems to be made for other rules than those that were chosen."""

import inspect
from contextlib import suppress
from functools import lru_cache

import numpy as np

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.common.rounding import played
from algorithms.basics.errors import InputError
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score
from algorithms.optimal.offline import integral_optimum
from algorithms.user.referee import UserAlgorithm
from search_spaces.rules.rules import Rules
from search_spaces.rules.traits import two_sides

#: Up to these, the integral optimum is found unasked: in vertices and edges, and in their product for one component.
LARGEST_COMPARED, MOST_WORK = 100_000, 3 * 10**7
SUSPICIOUS_TICK = 10  # times the longest stay


def note_on_weights(algorithm: Algorithm, rules: Rules) -> tuple[str, ...]:
    if rules.max_weight or not algorithm.has_asked_for_weights:
        return ()
    return (f"{algorithm.name} asks for weights, but all were 1. To attack with others, give --max-weight 10, say.",)


def note_on_the_clock(algorithm: Algorithm, instance: Instance) -> tuple[str, ...]:
    """If the class seems to count on ticks that never come, which would pass for a poor matcher."""
    if algorithm.tick and instance.edge_count:
        longest = float((instance.deadline - instance.arrival).max())
        if algorithm.tick > SUSPICIOUS_TICK * longest:
            facts = f"{algorithm.name} has a tick of {algorithm.tick:g}, but nobody stays longer than {longest:g}"
            return (f"{facts}. A tick is in the unit of the instance's times, which for trips is the second.",)
    kind = inspect.unwrap(algorithm.policy) if isinstance(algorithm, UserAlgorithm) and not algorithm.tick else None
    alike = [name for name in dir(kind) if name.lower().replace("_", "") == "ontick"]
    return tuple(f"{algorithm.name} has {name}, which is never called. Name it on_tick." for name in alike)


def note_on_whole_matching(algorithm: Algorithm, candidate: Candidate, scored: Score) -> tuple[str, ...]:
    """If it matched only whole vertices, and no whole matching reaches the fractional optimum."""
    instance, best, levels = candidate.instance, candidate.optimum, scored.levels
    may_be_whole = scored.matched and (scored.draws > 1 or np.array_equal(levels, levels.round()))
    if candidate.rules.integral or best.is_whole or not may_be_whole or two_sides(instance) is not None:
        return ()
    whole = _integral_optimum_if_quick(instance)
    if whole is None:
        is_fair = scored.draws > 1
        found = "The best whole matching may be worth less than this optimum."
    else:
        is_fair = whole > best.value * (1 - FLOAT_SLACK) or not _matches_whole(algorithm, instance)
        found = f"The best whole matching is worth {whole:,.10g}, and it gets {played(scored.matched / whole)} of that."
    fact = "left no vertex partly matched" if whole is None else "matched only whole vertices"
    return () if is_fair else (f"{algorithm.name} {fact}. {found} To score so, give --optimum integral.",)


@lru_cache(maxsize=1)  # several algorithms play one instance
def _integral_optimum_if_quick(instance: Instance) -> float | None:
    with suppress(InputError):
        if instance.vertex_count + instance.edge_count <= LARGEST_COMPARED:
            return integral_optimum(instance, MOST_WORK).value
    return None


def _matches_whole(algorithm: Algorithm, instance: Instance) -> bool:
    """Levels cannot tell, since halves fill a triangle too."""
    return all(abs(amount - 1) < FLOAT_SLACK for amount in (algorithm.play(instance, flows=True).flows or {}).values())

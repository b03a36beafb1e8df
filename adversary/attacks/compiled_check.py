"""Check that a compiled class makes the same matches as the same class run as plain Python."""

import copy
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from adversary.attacks.samples import small_instances
from adversary.attacks.shrinking.removing import numbered_by_arrival, shrink
from adversary.attacks.timeline import timeline_text
from adversary.common.process.time_limit import time_limit
from adversary.common.rounding import graph_size
from algorithms.basics.arrays import Floats
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed, OutOfTime
from algorithms.model.algorithm import Algorithm, Seed
from algorithms.model.instance import Instance
from algorithms.user.constants import counts_among
from algorithms.user.referee import RuleBroken, UserAlgorithm
from search_spaces.rules.rules import ANY_WEIGHT, USUAL_RULES, Rules

SPREAD = 24  # the number of small instances that both forms play before the compiled class is trusted
SECONDS_FOR_SPREAD = 2  # a class that takes longer than this in Python is compared on fewer instances
LARGEST_IN_PYTHON = 300_000  # vertices and edges, which take about a second
SHRINKING_SECONDS = 20
TOLERANCE = 1e-7  # the allowed difference in a level, since the two forms may round differently
CAUSES = """The usual causes:
- integers, which have 64 bits when compiled, and wrap around.
- equal values in argsort, or the order of a set, which Numba settles in another way.
- a variable that is an integer in one place and a float in another.
Change that, or remove @compiled. It gets no score."""


def require_same_on_a_spread(algorithm: Algorithm) -> None:
    if not (forms := _BothForms.of(algorithm)):
        return
    instances, differing = _to_compare_on(algorithm), None
    with suppress(OutOfTime), time_limit(SECONDS_FOR_SPREAD):
        differing = next((each for each in instances if forms.difference(each, 0)), None)
    if differing:
        raise forms.refusal(differing, 0)


def _to_compare_on(algorithm: Algorithm) -> Iterator[Instance]:
    """Yield instances without weights, and then with weights if the algorithm has asked for any meanwhile."""
    hints = counts_among(algorithm.constants())
    yield from small_instances(SPREAD, Rules(tick=algorithm.tick), hints)
    if algorithm.has_asked_for_weights:
        yield from small_instances(SPREAD, Rules(tick=algorithm.tick, max_weight=ANY_WEIGHT), hints)


def require_same(algorithm: Algorithm, instance: Instance, seed: Seed) -> bool:
    """Raise CheckFailed if the compiled and plain Python forms of the algorithm play this instance differently.

    Return whether the two forms could be compared at all.
    """
    forms = _BothForms.of(algorithm)
    if not forms or instance.vertex_count + instance.edge_count > LARGEST_IN_PYTHON:
        return False
    if forms.difference(instance, seed):
        raise forms.refusal(instance, seed)
    return forms.are_comparable


class _BothForms:
    def __init__(self, compiled: UserAlgorithm) -> None:
        self.compiled = compiled
        self.plain = copy.copy(compiled)
        self.plain.may_compile = False
        #: False if the class draws from `random`, which gives different numbers when compiled.
        self.are_comparable = True

    @classmethod
    def of(cls, algorithm: Algorithm) -> "_BothForms | None":
        return cls(algorithm) if isinstance(algorithm, UserAlgorithm) and algorithm.is_compiled else None

    def difference(self, instance: Instance, seed: Seed) -> str:
        """Describe how the compiled play differs from the plain Python play, or return "" if no difference is found.

        If both forms break a rule, that is no difference. The code that plays the algorithm reports the broken rule.
        """
        quick, plain = (self._levels(algorithm, instance, seed) for algorithm in (self.compiled, self.plain))
        self.are_comparable &= not self.compiled.drew_from_globals
        if not self.are_comparable or (isinstance(quick, str) and isinstance(plain, str)):
            return ""
        if isinstance(quick, str) or isinstance(plain, str):
            return f"Compiled: {quick}" if isinstance(quick, str) else f"In Python: {plain}"
        if (gaps := np.abs(quick - plain)).max(initial=0) <= TOLERANCE:
            return ""
        u = int(gaps.argmax())
        return f"Vertex {instance.name(u)} ends at {quick[u]:.9g} when compiled, and at {plain[u]:.9g} in Python."

    @staticmethod
    def _levels(algorithm: Algorithm, instance: Instance, seed: Seed) -> Floats | str:
        try:
            return algorithm.play(instance, seed=seed).levels
        except RuleBroken as fault:
            if fault.kind == "time":
                raise OutOfTime from None
            return str(fault)

    def refusal(self, instance: Instance, seed: Seed) -> CheckFailed:
        smallest = shrink(instance, lambda part: bool(self.difference(part, seed)), Deadline.after(SHRINKING_SECONDS))
        rules = USUAL_RULES.against(self.compiled)
        smallest = numbered_by_arrival(smallest, rules.times_matter)
        size = graph_size(smallest.vertex_count, smallest.edge_count)
        heading = (
            f"{self.compiled.name} plays differently when compiled. The smallest instance that shows it has {size}."
        )
        timeline = timeline_text(smallest, rules=rules)
        return CheckFailed("\n".join(filter(None, [heading, timeline, self.difference(smallest, seed), CAUSES])))

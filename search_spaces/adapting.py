"""A built-in family as it is searched under restrictions, or against an algorithm that sees deadlines."""

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.families.graphs import Graphs
from search_spaces.families.open import Open
from search_spaces.family import Family
from search_spaces.parameters import Parameter, Real, Values
from search_spaces.rules.rules import Restrictions
from search_spaces.sketches.repair import Repair

LOG_WAIT = Real("log_wait", -8, 16, 0.0)


def adapted(family: Family, restrictions: Restrictions, moves_times: bool) -> Family:
    if isinstance(family, Open):
        return Open(Repair(restrictions, moves_times)) if restrictions or moves_times else family
    if not moves_times:
        return family
    return Graphs(moves_times=True) if isinstance(family, Graphs) else Retimed(family)


class Retimed(Family):
    """A family with one more parameter: its times are stretched until the longest wait is about 2 ** log_wait.

    The factor is a power of two, so that no rounding changes the order of events.
    """

    def __init__(self, family: Family) -> None:
        self.family = family
        self.parameters = (*family.parameters, LOG_WAIT)
        for fact in ("name", "scale", "growth", "meets", "trials", "evaluations", "turns_for_each_choice"):
            setattr(self, fact, getattr(family, fact))
        self.has_start = family.has_start

    def build(self, values: Values) -> Instance:
        instance = self.family.build(values)
        longest = (instance.deadline - instance.arrival).max(initial=0) or 1
        factor = 2.0 ** round(values.get(LOG_WAIT.name, LOG_WAIT.default) - np.log2(longest))
        return instance.retimed(factor * instance.arrival, factor * instance.deadline)

    def parameters_for(self, choices: Values) -> tuple[Parameter, ...]:
        return self.family.parameters_for(choices)

    def size(self, values: Values) -> tuple[int, int]:
        return self.family.size(values)

    def widest(self, degree: int) -> Values | None:
        return self.family.widest(degree)

    def optimum(self, values: Values) -> Optimum | None:
        return self.family.optimum(values)

    def steady_part(self, values: Values) -> Ints | None:
        return self.family.steady_part(values)

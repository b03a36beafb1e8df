"""Repeating patterns as a family."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.blueprints.grouping import blueprint_of
from search_spaces.blueprints.steps import Blueprint
from search_spaces.family import Family, Purpose, meeting
from search_spaces.growth import Growth
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Given, Scale, Values
from search_spaces.patterns.pattern import Pattern, steady_periods
from search_spaces.rules.rules import BIPARTITE, EQUAL_WAITS, ONE_SIDED, USUAL_RULES, Rules

PERIOD = "period"
PERIODS_SEARCHED = 24  # with fewer periods, the search would favour patterns whose levels settle slowly
USUAL_PAIRS = 8  # the number of pairs in the random pattern that is used when none is given


class _Period(Given):
    def parse(self, value: Any) -> Any:
        if value is not None:
            Pattern.parse(value)
        return value


class Patterns(Family):
    """One period, repeated m times. A search finds the period, for any algorithm and under any rules.

    Outside a search, a random period is used unless `period` is given.
    """

    name = "pattern"
    scale = (Scale("m", 1000, search=PERIODS_SEARCHED, final=15_625, tiny=PERIODS_SEARCHED),)
    parameters = (_Period(PERIOD, None),)
    meets = meeting(BIPARTITE, ONE_SIDED, EQUAL_WAITS)
    growth = Growth(
        searching=lambda _: {"m": PERIODS_SEARCHED},
        reporting=lambda size: {"m": size**3},
        largest_searched=4,
        largest=25,
    )
    has_own_times = True
    trials = 16
    evaluations = 3000
    #: The number of edges in a period for which the final scale is meant.
    usual_edges = 32

    def __init__(self, rules: Rules = USUAL_RULES) -> None:
        self.rules = rules

    def _under(self, rules: Rules) -> Family:
        return Patterns(rules)

    def resolve(self, settings: Mapping[str, Any], stage: Purpose = "default") -> Values:
        """Return the resolved values with the period written out, because the default period depends on the rules."""
        values = super().resolve(settings, stage)
        return values | {PERIOD: values[PERIOD] or self.pattern(values).document()}

    def pattern(self, values: Values) -> Pattern:
        """Return the pattern in these values, or a random pattern if they have none.

        A search passes a `Pattern` object, and all other callers pass its JSON document.
        """
        if (given := values[PERIOD]) is None:
            from search_spaces.patterns.moves import Moves  # not at the top, since `list` needs no Numba

            return Moves(self.rules, Rng(0, 2 * USUAL_PAIRS)).at_random(USUAL_PAIRS)
        return given if isinstance(given, Pattern) else Pattern.parse(given)

    def size(self, values: Values) -> tuple[int, int]:
        pattern = self.pattern(values)
        return values["m"] * pattern.size, values["m"] * len(pattern.edges)

    def reduced(self, values: Values, proxy_score: Callable[[Values], float], slack: float) -> Values:
        """Return the values with a smaller period. The candidates are scored on a short instance."""
        from search_spaces.patterns.reducing import reduced

        def score(period: Pattern) -> float:
            return proxy_score({"m": PERIODS_SEARCHED, PERIOD: period})

        target = score(pattern := self.pattern(values)) + slack
        return values | {PERIOD: reduced(pattern, lambda smaller: score(smaller) <= target < math.inf).document()}

    def widest(self, degree: int) -> Values | None:
        return {}

    def build(self, values: Values) -> Instance:
        return self.pattern(values).instance(values["m"])

    def optimum(self, values: Values) -> Optimum | None:
        """Return the optimum that matches each pair, or None with weights, which may favour another matching."""
        if (pattern := self.pattern(values)).weights is not None:
            return None
        size = values["m"] * pattern.size
        return Optimum(np.arange(size).reshape(-1, 2), np.ones(size // 2), np.full(size, 0.5))

    def steady_part(self, values: Values) -> Ints | None:
        pattern, m = self.pattern(values), values["m"]
        if m < PERIODS_SEARCHED or pattern.weights is not None:
            return None
        steady = steady_periods(m)
        return np.arange(steady.start * pattern.size, steady.stop * pattern.size)


class ShuffledPatterns(Patterns):
    """Repeating patterns whose look-alike vertices are shuffled, which gives a bound on every algorithm."""

    scale = (Scale("m", 1000, search=6, final=2000),)
    usual_edges = 8

    def blueprint(self, values: Values) -> Blueprint:
        return blueprint_of(self.build(values), in_order=self.rules.equal_waits)

"""Any blueprint as a search space: its steps stay, and every size and share may move."""

import math
from fractions import Fraction

from search_spaces.blueprints.steps import MAX_BATCHES, Blueprint, all_steps, numbers_of, with_batches, with_numbers
from search_spaces.family import ResizableFamily
from search_spaces.parameters import Values

NUMBERS = "numbers"


class GivenBlueprint(ResizableFamily):
    """The blueprints that have the steps of a given blueprint, but other sizes and shares.

    The value `numbers` lists those sizes and shares as exact fractions, in the order of the blueprint's file. Without
    `numbers`, the blueprint keeps the sizes that it was given with.
    """

    has_start = True
    trials = 12
    evaluations = 400

    def __init__(self, name: str, given: Blueprint) -> None:
        self.name, self.given = name, given

    def blueprint(self, values: Values) -> Blueprint:
        if NUMBERS not in values:
            # Use a multiple of the given batches, so that the bound is never above the given blueprint's bound.
            own = [step["batches"] for step in all_steps(self.given.steps) if "triangle" in step]
            factor = min(math.ceil(values["batches"] / max(own, default=1)), MAX_BATCHES // (sum(own) or 1))
            return with_batches(self.given, lambda step: step["batches"] * max(factor, 1))
        numbers = map(Fraction, values[NUMBERS])
        resized = with_numbers(self.given, lambda _: next(numbers))
        # Batches are shared out so that the triangles together lose least.
        visitors = [step["visitors"] for step in all_steps(resized.steps) if "triangle" in step]
        return with_batches(
            resized, lambda step: math.ceil(values["batches"] * math.sqrt(step["visitors"] / sum(visitors)))
        )

    def values_for(self, resized: Blueprint, values: Values) -> Values:
        return values | {NUMBERS: list(map(str, numbers_of(resized)))}

"""Any blueprint as a search space: its steps stay, and every size and share may move."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from search_spaces.blueprints.steps import MAX_BATCHES, Blueprint, Step, all_steps, numbers_of, with_batches
from search_spaces.family import ResizableFamily
from search_spaces.parameters import Values

NUMBERS = "numbers"


class GivenBlueprint(ResizableFamily):
    """Its values are the blueprint's `numbers`, exact and in the order of its file. Without them it is as given."""

    has_start = True
    trials = 12
    evaluations = 400

    def __init__(self, name: str, given: Blueprint) -> None:
        self.name, self.given = name, given

    def blueprint(self, values: Values) -> Blueprint:
        if NUMBERS not in values:
            # A multiple of its own batches, so that the bound is never above the given one.
            own = [step["batches"] for step in all_steps(self.given.steps) if "triangle" in step]
            factor = min(math.ceil(values["batches"] / max(own, default=1)), MAX_BATCHES // (sum(own) or 1))
            return with_batches(self.given, lambda step: step["batches"] * max(factor, 1))
        numbers = map(Fraction, values[NUMBERS])
        stock = {name: next(numbers) for name in self.given.stock}
        resized = replace(self.given, stock=stock, steps=[_renumbered(step, numbers) for step in self.given.steps])
        # Batches are shared out so that the triangles together lose least.
        visitors = [step["visitors"] for step in all_steps(resized.steps) if "triangle" in step]
        return with_batches(
            resized, lambda step: math.ceil(values["batches"] * math.sqrt(step["visitors"] / sum(visitors)))
        )

    def values_for(self, resized: Blueprint, values: Values) -> Values:
        return values | {NUMBERS: list(map(str, numbers_of(resized)))}


def _renumbered(step: Step, numbers: Iterator[Fraction]) -> Step:
    step = step | {key: next(numbers) for key in ("size", "visitors") if key in step}
    if "into" in step:
        step["into"] = {name: next(numbers) for name in step["into"]}
    if "fork" in step:
        step["fork"] = [
            {"share": next(numbers), "steps": [_renumbered(inner, numbers) for inner in branch["steps"]]}
            for branch in step["fork"]
        ]
    return step

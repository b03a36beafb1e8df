"""The numbers that a search moves, as a point in the unit cube."""

import numpy as np

from algorithms.basics.arrays import Floats
from search_spaces.family import Space
from search_spaces.parameters import Choice, Given, Real, Values

FRESH_STEP = 0.25  # CMA-ES's first step in the unit cube, wide enough to leave a poor start
STEP_FROM_A_START = 0.03  # a family that has a start is good near it
REFINING_STEPS = 0.01, 0.15  # the range of that step near a good point, drawn on a logarithmic scale


def near(point: list[float], generator: np.random.Generator) -> tuple[list[float], float]:
    """A start near the point, and a first step. It is reflected at the cube's faces, so that no two are the same."""
    step = float(np.exp(generator.uniform(*np.log(REFINING_STEPS))))
    return (1 - np.abs(1 - np.abs(generator.normal(point, step)) % 2)).tolist(), step


def open_choices(space: Space, fixed: Values) -> list[Choice]:
    return [p for p in space.parameters if isinstance(p, Choice) and p.name not in fixed]


class UnitCube:
    """The real parameters that are not `settled`. With `dependent`, also those that the choices bring."""

    def __init__(self, space: Space, settled: Values, dependent: bool = True) -> None:
        every = (*space.parameters, *(space.parameters_for(settled) if dependent else ()))
        self.settled = {p.name: p.default for p in every if isinstance(p, Given)} | settled
        self._parts = [(p, len(p.bounds())) for p in every if isinstance(p, Real) and p.name not in settled]
        self.bounds = [bound for parameter, _ in self._parts for bound in parameter.bounds()]
        self.low, self.high = np.array([bound[1:] for bound in self.bounds], float).reshape(-1, 2).T

    def numbers(self, point: Floats) -> list[float]:
        return list(np.minimum(self.low + point * (self.high - self.low), self.high).tolist())

    def point(self, numbers: Floats | list[float]) -> Floats:
        return (np.asarray(numbers) - self.low) / np.maximum(self.high - self.low, 1e-300)

    def values(self, point: Floats) -> Values:
        numbers, values, start = self.numbers(point), dict(self.settled), 0
        for parameter, count in self._parts:
            values[parameter.name] = parameter.decode(numbers[start : start + count])
            start += count
        return values

    def point_of(self, values: Values) -> Floats:
        """The inverse of `values`."""
        return self.point([number for p, _ in self._parts for number in p.encode(values[p.name])])

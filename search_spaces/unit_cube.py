"""The numbers that a search moves, as a point in the unit cube."""

import numpy as np

from algorithms.basics.arrays import Floats
from search_spaces.family import Space
from search_spaces.parameters import Choice, Given, Real, Values


def open_choices(space: Space, fixed: Values) -> list[Choice]:
    return [p for p in space.parameters if isinstance(p, Choice) and p.name not in fixed]


class UnitCube:
    """A family's real parameters that are not `settled`, each mapped to the range from 0 to 1.

    With `dependent`, it also has those that the settled choices bring.
    """

    def __init__(self, space: Space, settled: Values, dependent: bool = True) -> None:
        every = (*space.parameters, *(space.parameters_for(settled) if dependent else ()))
        self.settled = {p.name: p.default for p in every if isinstance(p, Given)} | settled
        self._parts = [(p, len(p.bounds())) for p in every if isinstance(p, Real) and p.name not in settled]
        self.bounds = [bound for parameter, _ in self._parts for bound in parameter.bounds()]
        self.names = [name for name, _, _ in self.bounds]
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

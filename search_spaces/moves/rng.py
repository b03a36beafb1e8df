"""The random choices that moves make."""

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from algorithms.basics.arrays import Ints

USUAL_SIZE = 160  # vertices; larger instances cost more than they show, unless the algorithm's code hints at them
SHARE_OF_HINTS = 0.3  # of the counts; the rest must still find what no constant gives away

Option = TypeVar("Option")


class Rng:
    """A random number generator that draws counts, edges and times for instances of up to `most_vertices`.

    `hints` are the whole numbers in the algorithm's code. Its behaviour is likely to change at those. `numbers` are
    all that it has, whole or not.
    """

    def __init__(self, seed: int, most_vertices: int, hints: Sequence[int] = (), numbers: Sequence[float] = ()) -> None:
        self.generator = np.random.default_rng(seed)
        self.random = self.generator.random
        self.most_vertices = most_vertices
        self.usual_size = USUAL_SIZE
        self.constants = list(hints)
        self.numbers = list(numbers)
        self.hints = [hint for hint in hints if hint < most_vertices]

    def below(self, count: int) -> int:
        return int(self.random() * count)

    def one_of(self, options: Sequence[Option]) -> Option:
        return options[self.below(len(options))]

    def spread(self, low: float, high: float) -> float:
        """A number that is even in its logarithm, so that each order of magnitude gets the same attention."""
        return low * math.pow(high / low, self.random())

    def up_to(self, most: int) -> int:
        return int(self.spread(1, max(most, 1) + 1))

    def more(self, size: int, *, each: int = 1, have: int = 0) -> int:
        """How many things of `each` vertices to add to `size` vertices. With those we `have`, it may meet a hint."""
        if self.hints and self.random() < SHARE_OF_HINTS:
            wanted = self.one_of(self.hints) + self.one_of((-1, 0, 0, 1, 1, 2)) - have
            if 0 < wanted * each <= self.most_vertices - size:
                return wanted
        return self.up_to((min(self.most_vertices, self.usual_size) - size) // each)

    def some(self, count: int) -> Ints:
        """A few or many of the numbers below `count`."""
        return self.generator.permutation(count)[: self.up_to(count)]

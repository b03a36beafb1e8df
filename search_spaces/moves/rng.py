"""The random choices that moves make."""

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from algorithms.basics.arrays import Ints

USUAL_SIZE = 160  # vertices; larger instances cost more than they show, unless the algorithm's code hints at them
SHARE_OF_HINTS = 0.3  # the share of counts that come from hints; the rest must find what no constant reveals

Option = TypeVar("Option")


class Rng:
    """A random number generator that draws counts, edges and times for instances of up to `most_vertices`.

    `hints` are the integers in the algorithm's code, at which its behaviour is likely to change. `numbers` are all the
    numbers in that code, including those that are not integers.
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
        """Return a log-uniform number from `low` to `high`, so that all orders of magnitude are equally likely."""
        return low * math.pow(high / low, self.random())

    def up_to(self, most: int) -> int:
        return int(self.spread(1, max(most, 1) + 1))

    def more(self, size: int, *, each: int = 1, have: int = 0) -> int:
        """Return a random number of parts to add to an instance of `size` vertices, where a part has `each` vertices.

        Sometimes the number is chosen so that, with the `have` parts that exist already, the total is at or near a
        hint.
        """
        if self.hints and self.random() < SHARE_OF_HINTS:
            wanted = self.one_of(self.hints) + self.one_of((-1, 0, 0, 1, 1, 2)) - have
            if 0 < wanted * each <= self.most_vertices - size:
                return wanted
        return self.up_to((min(self.most_vertices, self.usual_size) - size) // each)

    def some(self, count: int) -> Ints:
        """Return a random subset of the integers below `count`, which may be small or large."""
        return self.generator.permutation(count)[: self.up_to(count)]

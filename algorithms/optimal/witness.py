"""The fractional optimum of an instance, with its proof."""

from dataclasses import dataclass

import numpy as np

from algorithms.basics.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Optimum:
    """A fractional matching (`amounts` on the edges `pairs`) and a vertex `cover` of the same size.

    Every number is 0, 1/2 or 1.
    """

    pairs: Ints
    amounts: Floats
    cover: Floats

    @property
    def value(self) -> float:
        return float(self.amounts.sum())

    @classmethod
    def from_partners(cls, size: int, covering: Ints, partners: Ints) -> "Optimum":
        """For a graph in which the vertices `covering` touch every edge and have distinct `partners`."""
        cover = np.zeros(size)
        cover[covering] = 1
        return cls(np.column_stack([covering.ravel(), partners.ravel()]), np.ones(covering.size), cover)

"""The optimum of an instance, with its proof."""

from dataclasses import dataclass

import numpy as np

from algorithms.basics.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Optimum:
    """A fractional matching (`amounts` on the edges `pairs`) and a vertex `cover` that is worth the same.

    Each amount is 1/2 or 1. So is each cover that is not 0, unless the pairs have `weights`. The integral optimum has
    only amounts of 1, and no cover.
    """

    pairs: Ints
    amounts: Floats
    cover: Floats | None
    weights: Floats | None = None

    @property
    def value(self) -> float:
        return float(self.worth.sum())

    @property
    def worth(self) -> Floats:
        """What each of the pairs adds to the value."""
        return self.amounts if self.weights is None else self.amounts * self.weights

    def shares(self, size: int) -> Floats:
        """The value shared out among so many vertices: by the cover, or else by halves of each pair."""
        if self.cover is not None:
            return self.cover
        return np.bincount(self.pairs.ravel(), self.worth.repeat(2) / 2, size).astype(float)

    @property
    def is_whole(self) -> bool:
        return bool((self.amounts == 1).all())

    @classmethod
    def from_partners(cls, size: int, covering: Ints, partners: Ints) -> "Optimum":
        """For a graph in which the vertices `covering` touch every edge and have distinct `partners`."""
        cover = np.zeros(size)
        cover[covering] = 1
        return cls(np.column_stack([covering.ravel(), partners.ravel()]), np.ones(covering.size), cover)

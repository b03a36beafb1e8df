"""The optimum of an instance, with its proof."""

from dataclasses import dataclass

import numpy as np

from algorithms.basics.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Optimum:
    """An optimal matching of an instance, with a vertex cover of the same value that proves it optimal.

    Attributes:
        pairs: The edges that the matching uses, as rows (u, v).
        amounts: The amount on each pair, which is 1/2 or 1. In the integral optimum it is always 1.
        cover: The value of each vertex in the cover. Without weights it is 0, 1/2 or 1. The integral optimum has no
            cover, so this is then None.
        weights: The weight of each pair, or None if the instance has no weights.
    """

    pairs: Ints
    amounts: Floats
    cover: Floats | None
    weights: Floats | None = None

    @property
    def value(self) -> float:
        """The value of the matching: the sum of weight × amount over the pairs."""
        return float(self.worth.sum())

    @property
    def worth(self) -> Floats:
        """What each of the pairs adds to the value."""
        return self.amounts if self.weights is None else self.amounts * self.weights

    def shares(self, size: int) -> Floats:
        """Divide the value among the vertices, by the cover if there is one, and otherwise by halving each pair.

        Args:
            size: The number of vertices of the instance.

        Returns:
            The share of each vertex.
        """
        if self.cover is not None:
            return self.cover
        return np.bincount(self.pairs.ravel(), self.worth.repeat(2) / 2, size).astype(float)

    @property
    def is_integral(self) -> bool:
        """Whether the matching is integral."""
        return bool((self.amounts == 1).all())

    @classmethod
    def from_partners(cls, size: int, covering: Ints, partners: Ints) -> "Optimum":
        """Build the optimum of a graph without weights from a vertex cover in which each vertex has its own partner.

        Args:
            size: The number of vertices of the instance.
            covering: Vertices that together touch every edge.
            partners: A distinct partner for each vertex of `covering`.

        Returns:
            The optimum that matches each covering vertex with its partner.
        """
        cover = np.zeros(size)
        cover[covering] = 1
        return cls(np.column_stack([covering.ravel(), partners.ravel()]), np.ones(covering.size), cover)

"""Scale any instance down: keep evenly spaced pairs of its optimum, and only the earliest of those."""

from bisect import bisect
from collections.abc import Iterator

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum

MOST_PAIRS = 150  # more would exceed the edges that shrinking can afford


def thinned(instance: Instance, optimum: Optimum, most_edges: int) -> Iterator[Instance]:
    """Small likenesses, from short and wide to long and narrow. In a staged instance they are fewer, smaller stages."""
    pairs = optimum.pairs[instance.deadline[optimum.pairs].min(axis=1).argsort(kind="stable")]
    for spacing in sorted({round(1.2**power) for power in range(60)}):
        spaced = pairs[spacing // 2 :: spacing][:MOST_PAIRS]
        if len(spaced) < 2:
            return
        edges = _edges_among(instance, np.unique(spaced))
        count = bisect(range(1, len(spaced) + 1), most_edges, key=lambda n: len(_within(edges, spaced[:n])))
        kept = np.unique(spaced[:count])
        names = [instance.name(u) for u in kept.tolist()]
        yield Instance.from_edges(
            instance.arrival[kept], instance.deadline[kept], kept.searchsorted(_within(edges, kept)), names
        )


def _edges_among(instance: Instance, vertices: Ints) -> Ints:
    edges = [(u, v) for u in vertices.tolist() for v in np.intersect1d(instance.neighbours(u), vertices) if u < v]
    return np.array(edges, np.int64).reshape(-1, 2)


def _within(edges: Ints, vertices: Ints) -> Ints:
    return edges[np.isin(edges, vertices).all(axis=1)]

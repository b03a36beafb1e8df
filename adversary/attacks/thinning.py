"""Scale any instance down: keep evenly spaced pairs of its optimum, and only the earliest of those."""

from bisect import bisect
from collections.abc import Iterator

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
        sizes = range(1, len(spaced) + 1)
        count = bisect(sizes, most_edges, key=lambda size: instance.subgraph(spaced[:size]).edge_count)
        yield instance.subgraph(spaced[:count])

"""A maximum matching of a graph's bipartite double cover, by Hopcroft and Karp's method.

SciPy's own matching takes exponential time on layered graphs, and its maximum flow was the slowest step of a large run.
"""

import numpy as np
from numpy.typing import NDArray

from algorithms.basics.arrays import Bools, Ints
from algorithms.basics.jit import cached

Vertices = NDArray[np.int32]
FREE = UNREACHED = -1


@cached
def maximum_matching(firsts: Ints, heads: Vertices) -> tuple[Vertices, Bools]:
    """Return each right copy's mate, and which left copies an alternating path reaches from an unmatched left copy.

    The left copy of u is joined to the right copies `heads[firsts[u] : firsts[u + 1]]`.
    """
    size = len(firsts) - 1
    mates, free = np.full(size, FREE, np.int32), np.arange(size).astype(np.int32)
    while True:
        depths = _depths(firsts, heads, mates, free)
        still_free = _augment(firsts, heads, mates, free, depths)
        if len(still_free) == len(free):
            return mates, depths != UNREACHED
        free = still_free


@cached
def _depths(firsts: Ints, heads: Vertices, mates: Vertices, free: Vertices) -> NDArray[np.int32]:
    """Return the number of matched edges on the shortest alternating path to each left copy."""
    depths, queue, queued = np.full(len(mates), UNREACHED, np.int32), np.empty(len(mates), np.int32), 0
    for u in free:
        depths[u], queue[queued] = 0, u
        queued += 1
    done = 0
    while done < queued:
        u = queue[done]
        done += 1
        for arc in range(firsts[u], firsts[u + 1]):
            mate = mates[heads[arc]]
            if mate != FREE and depths[mate] == UNREACHED:
                depths[mate], queue[queued] = depths[u] + 1, mate
                queued += 1
    return depths


@cached
def _augment(firsts: Ints, heads: Vertices, mates: Vertices, free: Vertices, depths: NDArray[np.int32]) -> Vertices:
    """Augment along paths whose depth rises by one at each step, and return the left copies that stay unmatched.

    Each arc is tried only once.
    """
    untried, path = firsts.copy(), np.empty(len(mates), np.int32)
    still_free, count = np.empty(len(free), np.int32), 0
    for start in free:
        depth, path[0] = 0, start
        while depth >= 0:
            u = path[depth]
            if untried[u] == firsts[u + 1]:
                depth -= 1
                continue
            mate = mates[heads[untried[u]]]
            untried[u] += 1
            if mate == FREE:
                for step in range(depth + 1):
                    mates[heads[untried[path[step]] - 1]] = path[step]
                break
            if depths[mate] == depth + 1:
                depth += 1
                path[depth] = mate
        if depth < 0:
            still_free[count] = start
            count += 1
    return still_free[:count]

"""Go through a list of edges, and keep those that leave the graph bipartite or its degrees low."""

import numpy as np

from algorithms.basics.arrays import Bools, Ints
from algorithms.basics.jit import cached


@cached
def _root(parent: Ints, opposes_parent: Bools, u: int) -> tuple[int, bool]:
    """The vertex that stands for u's component, and whether u is on the other side from it."""
    opposes = False
    while parent[u] != u:
        # Pointing at the grandparent keeps the paths short.
        opposes_parent[u] ^= opposes_parent[parent[u]]
        parent[u] = parent[parent[u]]
        opposes ^= opposes_parent[u]
        u = parent[u]
    return u, opposes


@cached
def filter_edges(size: int, these: Ints, those: Ints, bipartite: bool, most_neighbours: int) -> tuple[Bools, Bools]:
    """Which edges are kept and, if the graph is to be `bipartite`, each vertex's side."""
    parent, opposes_parent = np.arange(size), np.zeros(size, np.bool_)
    degree, kept = np.zeros(size, np.int64), np.zeros(len(these), np.bool_)
    for edge in range(len(these)):
        u, v = these[edge], those[edge]
        if max(degree[u], degree[v]) >= most_neighbours:
            continue
        if bipartite:
            root, side = _root(parent, opposes_parent, u)
            other_root, other_side = _root(parent, opposes_parent, v)
            if root != other_root:
                parent[root], opposes_parent[root] = other_root, side == other_side
            elif side == other_side:
                continue
        kept[edge] = True
        degree[u] += 1
        degree[v] += 1
    sides = np.zeros(size, np.bool_)
    for u in range(size):
        sides[u] = _root(parent, opposes_parent, u)[1]
    return kept, sides

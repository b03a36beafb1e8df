"""Go through a graph's edges to find its sides or its least overlap, or to keep those that meet a restriction."""

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.neighbourhoods import Neighbourhoods


@cached
def _root(parent: Ints, opposes_parent: Bools, u: int) -> tuple[int, bool]:
    """Return the vertex that represents u's component, and whether u is on the opposite side from that vertex."""
    opposes = False
    while parent[u] != u:
        # Pointing at the grandparent keeps the paths short.
        opposes_parent[u] ^= opposes_parent[parent[u]]
        parent[u] = parent[parent[u]]
        opposes ^= opposes_parent[u]
        u = parent[u]
    return u, opposes


@cached
def _oppose(parent: Ints, opposes_parent: Bools, u: int, v: int) -> bool:
    """Put u and v on opposite sides and return True, or return False if they are already on the same side."""
    root, side = _root(parent, opposes_parent, u)
    other_root, other_side = _root(parent, opposes_parent, v)
    if root != other_root:
        parent[root], opposes_parent[root] = other_root, side == other_side
    return root != other_root or side != other_side


@cached
def colour(graph: Neighbourhoods) -> tuple[bool, Bools]:
    """Return whether the graph is bipartite, and if so each vertex's side."""
    first_runs, last_runs, shift, starts, stops = graph
    size = len(shift)
    # The vertices of a run share a neighbour, and so a side. The first of runs that overlap stands for them all.
    reach, leader = np.zeros(size, np.int64), np.arange(size)
    for u in range(size):
        for r in range(first_runs[u], last_runs[u]):
            reach[starts[r] + shift[u]] = max(reach[starts[r] + shift[u]], stops[r] + shift[u])
    for w in range(1, size):
        if w < reach[w - 1]:
            reach[w], leader[w] = max(reach[w], reach[w - 1]), leader[w - 1]
    parent, opposes_parent, sides = np.arange(size), np.zeros(size, np.bool_), np.zeros(size, np.bool_)
    for u in range(size):
        opposed = -1
        for r in range(first_runs[u], last_runs[u]):
            other = leader[starts[r] + shift[u]]
            if other != opposed and not _oppose(parent, opposes_parent, leader[u], other):
                return False, sides
            opposed = other
    for u in range(size):
        sides[u] = _root(parent, opposes_parent, leader[u])[1]
    return True, sides


@cached
def filter_edges(size: int, these: Ints, those: Ints, bipartite: bool, most_neighbours: int) -> Bools:
    """Return which edges to keep, taking them in order, so that no degree exceeds `most_neighbours`.

    If `bipartite` is set, an edge that would close an odd cycle is left out too.
    """
    parent, opposes_parent = np.arange(size), np.zeros(size, np.bool_)
    degree, kept = np.zeros(size, np.int64), np.zeros(len(these), np.bool_)
    for edge in range(len(these)):
        u, v = these[edge], those[edge]
        if max(degree[u], degree[v]) >= most_neighbours:
            continue
        if bipartite and not _oppose(parent, opposes_parent, u, v):
            continue
        kept[edge] = True
        degree[u] += 1
        degree[v] += 1
    return kept


@cached
def least_overlap(graph: Neighbourhoods, arrival: Floats, deadline: Floats) -> float:
    first_runs, last_runs, shift, starts, stops = graph
    least = np.inf
    for u in range(len(shift)):
        for r in range(first_runs[u], last_runs[u]):
            for w in range(starts[r] + shift[u], stops[r] + shift[u]):
                least = min(least, deadline[u] - max(arrival[u], arrival[w]))
    return least

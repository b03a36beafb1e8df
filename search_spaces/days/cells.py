"""Partition a graph into cells, each of which holds the vertices that are nearest to one chosen site."""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.neighbourhoods import Neighbourhoods


@cached
def nearest_sites(graph: Neighbourhoods, sites: Ints) -> Ints:
    """Return for each vertex the index of the site that is the fewest edges away, or len(sites) if it reaches none."""
    first_runs, last_runs, shift, starts, stops = graph
    cell, queue, queued = np.full(len(shift), len(sites)), np.empty(len(shift), np.int64), len(sites)
    for place in range(len(sites)):
        cell[sites[place]], queue[place] = place, sites[place]
    for done in range(len(shift)):
        if done == queued:
            break
        u = queue[done]
        for r in range(first_runs[u], last_runs[u]):
            for v in range(starts[r] + shift[u], stops[r] + shift[u]):
                if cell[v] == len(sites):
                    cell[v], queue[queued] = cell[u], v
                    queued += 1
    return cell


@cached
def first_in_each(cell: Ints, keys: Floats, count: int) -> Ints:
    """Return for each of `count` cells its vertex with the least finite key, or -1 if it has no such vertex."""
    first, least = np.full(count + 1, -1), np.full(count + 1, np.inf)
    for u in range(len(cell)):
        if keys[u] < least[cell[u]]:
            first[cell[u]], least[cell[u]] = u, keys[u]
    return first[:count]

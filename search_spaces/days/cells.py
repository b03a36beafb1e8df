"""Share a graph out among some of its vertices."""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.neighbourhoods import Neighbourhoods


@cached
def nearest_sites(graph: Neighbourhoods, sites: Ints) -> Ints:
    """For each vertex, the place in `sites` of the one that the fewest edges lead to, or len(sites) if none does."""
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
    """For each of so many cells, its vertex with the least finite key, or -1."""
    first, least = np.full(count + 1, -1), np.full(count + 1, np.inf)
    for u in range(len(cell)):
        if keys[u] < least[cell[u]]:
            first[cell[u]], least[cell[u]] = u, keys[u]
    return first[:count]

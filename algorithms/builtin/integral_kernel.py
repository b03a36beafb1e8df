"""The compiled kernel of the integral algorithms, greedy and ranking."""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.neighbourhoods import Neighbourhoods
from algorithms.model.weights import Arcs


@cached
def partners(events: Ints, graph: Neighbourhoods, arcs: Arcs | None, ranks: Floats) -> Ints:
    """Play the events, and return each vertex's partner, or -1 if it has none.

    The i-th vertex to arrive has the rank `ranks[i]`. At its deadline an unmatched vertex takes the unmatched neighbour
    with the heaviest edge, and on a tie the neighbour with the lowest rank. If `arcs` is None, Numba compiles a version
    without the code for weights.
    """
    first_runs, last_runs, shift, starts, stops = graph
    size = len(ranks)
    partner = np.full(size, -1, np.int64)
    rank = np.full(size, np.inf)  # finite only while a vertex is present and free
    arrived = 0
    for event in events:
        if event < size:
            rank[event] = ranks[arrived]
            arrived += 1
            continue
        u = event - size
        if partner[u] >= 0:
            continue
        rank[u] = least = np.inf
        heaviest, arc = 0.0, 0 if arcs is None else arcs.firsts[u]
        for r in range(first_runs[u], last_runs[u]):
            for w in range(starts[r] + shift[u], stops[r] + shift[u]):
                if arcs is not None:
                    weight, arc = arcs.weights[arc], arc + 1
                    if weight < heaviest or rank[w] == np.inf:
                        continue
                    if weight > heaviest:
                        heaviest, least = weight, np.inf
                if rank[w] < least:
                    least, partner[u] = rank[w], w
        if partner[u] >= 0:
            partner[partner[u]], rank[partner[u]] = u, np.inf
    return partner

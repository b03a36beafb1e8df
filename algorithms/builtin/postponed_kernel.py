"""The compiled kernel of the algorithm `postponed`."""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.neighbourhoods import Neighbourhoods
from algorithms.model.weights import Arcs


@cached
def play(events: Ints, graph: Neighbourhoods, arcs: Arcs | None) -> tuple[Floats, Floats]:
    """Play the events, and return the final levels and the matches as rows (u, v, amount, event).

    If `arcs` is None, Numba compiles a version without the code for weights.
    """
    first_runs, last_runs, shift, starts, stops = graph
    size, count = len(shift), 0
    level, matches = np.zeros(size), np.empty((size, 4))
    bidder, came = np.full(size, -1, np.int64), np.zeros(size, np.int64)
    price = np.full(size, np.inf)  # finite only while a vertex is present
    for turn in range(len(events)):
        u = events[turn] % size
        if events[turn] >= size:
            price[u], v = np.inf, bidder[u]
            if v >= 0 and price[v] < np.inf:
                level[u], level[v] = level[u] + 0.5, level[v] + 0.5
                matches[count, 0], matches[count, 1], matches[count, 2], matches[count, 3] = u, v, 0.5, events[turn]
                count += 1
            continue
        seller, best, bid, arc = -1, 0.0, 0.0, 0 if arcs is None else arcs.firsts[u]
        for r in range(first_runs[u], last_runs[u]):
            for w in range(starts[r] + shift[u], stops[r] + shift[u]):
                weight, arc = 1.0 if arcs is None else arcs.weights[arc], arc + 1
                margin = weight - price[w]
                if margin > best or (margin == best and seller >= 0 and came[w] < came[seller]):
                    seller, best, bid = w, margin, weight
        if seller >= 0:
            price[seller], bidder[seller] = bid, u
        price[u], came[u] = 0.0, turn
    return level, matches[:count]

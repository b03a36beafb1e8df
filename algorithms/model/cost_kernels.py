"""The loops behind the costs of a play. Matches are rows (u, v, amount, event), in the order of play."""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.neighbourhoods import Neighbourhoods

FULL = 1 - 1e-9


@cached
def filling(matches: Floats, times: Floats, deadline: Floats) -> tuple[Floats, Floats]:
    """Return each vertex's final level, and the time at which it stopped waiting."""
    levels, until = np.zeros(len(deadline)), deadline.copy()
    for row in matches:
        for end in range(2):
            u = int(row[end])
            if levels[u] < FULL <= levels[u] + row[2]:
                until[u] = times[int(row[3])]
            levels[u] += row[2]
    return levels, until


@cached
def idle_times(graph: Neighbourhoods, arrival: Floats, until: Floats) -> Floats:
    """Return for each vertex the longest time for which it and one of its neighbours were both waiting."""
    idle = np.zeros(len(arrival))
    for u in range(len(idle)):
        for run in range(graph.first_runs[u], graph.last_runs[u]):
            for w in range(graph.starts[run] + graph.shift[u], graph.stops[run] + graph.shift[u]):
                idle[u] = max(idle[u], min(until[u], until[w]) - max(arrival[u], arrival[w]))
    return idle


@cached
def overtakings(graph: Neighbourhoods, turns: Ints, matches: Floats) -> Floats:
    """Return how often each vertex was overtaken. `turns` has the place of each event in the order of play."""
    size = len(graph.shift)
    counts, levels, counted_for = np.zeros(size), np.zeros(size), np.full(size, -1)
    for number, row in enumerate(matches):
        for end in range(2):
            u, v = int(row[end]), int(row[1 - end])
            for run in range(graph.first_runs[u], graph.last_runs[u]):
                for w in range(graph.starts[run] + graph.shift[u], graph.stops[run] + graph.shift[u]):
                    is_waiting = levels[w] < FULL and turns[size + w] >= turns[int(row[3])]
                    if is_waiting and turns[w] < turns[v] and counted_for[w] != number:
                        counts[w], counted_for[w] = counts[w] + 1, number
        levels[int(row[0])] += row[2]
        levels[int(row[1])] += row[2]
    return counts

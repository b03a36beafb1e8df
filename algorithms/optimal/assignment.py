"""The heaviest fractional matching, computed as an assignment problem.

Each vertex is assigned a neighbour, or itself at no gain, and each vertex is taken once. Giving the amount 1/2 to every
assigned pair then makes a heaviest fractional matching. The solver is LAPMOD, from the package `lap`.
docs/reference/performance.md compares it with other solvers.
"""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.components import in_parts
from algorithms.model.instance import Instance

VERTICES_AT_ONCE = 20_000  # the solver's time grows faster than its input, so components go to it in batches
# The steps per vertex that `cover_for` gets to prove a solution by windows optimal. Instances made from trips take
# about 3.
STEPS_TO_SETTLE = 30
ROUNDING = 1e-13  # relative to the heaviest weight; a price that is too low by less than this is not raised

#: A sparse matrix of assignment costs in CSR form: the costs, their columns, and the index at which each row starts.
Table = tuple[Floats, Ints, Ints]


def heaviest_assignment(instance: Instance) -> Ints:
    """Return the vertex that is assigned to each vertex in a heaviest assignment."""
    assigned = np.arange(instance.vertex_count)
    for vertices, part in in_parts(instance, VERTICES_AT_ONCE):
        if part.edge_count:
            assigned[vertices] = vertices[_solved(part)]
    return assigned


def gains(instance: Instance, assigned: Ints) -> Floats:
    """Return the weight of each vertex's assignment, which is 0 for a vertex that is assigned to itself."""
    gain, takers = np.zeros(len(assigned)), np.flatnonzero(assigned != np.arange(len(assigned)))
    gain[takers] = instance.weights_of(takers, assigned[takers])
    return gain


def _solved(instance: Instance) -> Ints:
    """Return a heaviest assignment for one batch of components.

    A large batch is solved in windows of time, which widen until a vertex cover proves that the result is optimal.
    """
    assert instance.arcs
    table, size, width = _cost_table(instance), instance.vertex_count, VERTICES_AT_ONCE
    while 2 * width < size:
        assigned = _by_windows(table, instance.arrival.argsort(kind="stable"), width)
        if cover_for(*instance.arcs, assigned, gains(instance, assigned), instance.heaviest, STEPS_TO_SETTLE)[1]:
            return assigned
        width *= 4
    return _cheapest(*table)


def _by_windows(table: Table, order: Ints, width: int) -> Ints:
    """Improve an assignment in one window of `width` vertices after another, and return it.

    The vertices of a window redistribute their assigned vertices optimally among themselves. Each window overlaps the
    previous window by half.
    """
    from scipy.sparse import csr_array

    costs, assigned = csr_array(table), np.arange(len(order))
    for start in range(0, len(order) - width // 2, width // 2):
        takers = order[start : start + width]
        own = costs[takers][:, taken := np.sort(assigned[takers])]
        assigned[takers] = taken[_cheapest(own.data, own.indices, own.indptr)]
    return assigned


def _cheapest(costs: Floats, columns: Ints, firsts: Ints) -> Ints:
    from lap import FP_2, FP_DYNAMIC, lapmod

    size = len(firsts) - 1
    # The solver's automatic choice overflows at that size, and may never return.
    method = FP_DYNAMIC if size * size < 2**31 else FP_2
    return lapmod(size, costs, firsts, columns, return_cost=False, fp_version=method)[0]


def _cost_table(instance: Instance) -> Table:
    assert instance.arcs
    (firsts, heads, weights), vertices = instance.arcs, np.arange(instance.vertex_count)
    tails = vertices.repeat(np.diff(firsts))
    places = np.arange(len(heads)) + tails + (heads > tails)  # which leaves a gap for each vertex's arc to itself
    columns, costs = vertices.repeat(np.diff(firsts) + 1), np.ones(len(heads) + len(vertices))
    columns[places], costs[places] = heads, 1 - weights / instance.heaviest
    return costs, columns, firsts + np.arange(len(firsts))


@cached
def cover_for(
    firsts: Ints, heads: Ints, weights: Floats, assigned: Ints, gain: Floats, heaviest: float, steps: int
) -> tuple[Floats, bool]:
    """Return the vertex cover that proves an assignment heaviest, and whether it converged in `steps` per vertex.

    The solver does not return its own duals, so they are computed here. `gain` is the weight of each vertex's
    assignment. The price of taking a vertex rises until no vertex would rather take another. For a heaviest assignment
    that needs no more steps than there are vertices. A vertex's value in the cover is half the sum of its own price and
    of the gain that it keeps after paying.
    """
    size = len(assigned)
    price, taker, cover = np.zeros(size), np.empty(size, np.int64), np.empty(size)
    queue, is_queued = np.arange(size), np.ones(size, np.bool_)
    for u in range(size):
        taker[assigned[u]] = u
    done, queued = 0, size
    while done < min(queued, steps * size):
        u = queue[done % size]
        done += 1
        is_queued[u], kept = False, gain[u] - price[assigned[u]]
        for arc in range(firsts[u] - 1, firsts[u + 1]):
            v, weight = (np.int64(heads[arc]), weights[arc]) if arc >= firsts[u] else (u, 0.0)
            if weight - kept > price[v] + ROUNDING * heaviest:
                price[v] = weight - kept
                if not is_queued[taker[v]]:
                    queue[queued % size], is_queued[taker[v]] = taker[v], True
                    queued += 1
    for u in range(size):
        cover[u] = max(price[u] + gain[u] - price[assigned[u]], 0.0) / 2
    return cover, done == queued

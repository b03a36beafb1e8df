"""Compiled operations on neighbourhoods stored as runs of consecutive vertices.

The neighbours of u are starts[r] ≤ w < stops[r], for r from offsets[u] up to offsets[u + 1].
Runs are held in 32 bits, which halves the memory of a graph whose runs are single edges.
"""

import numpy as np
from numpy.typing import NDArray

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.model.neighbourhoods import Neighbourhoods


@cached
def _stably_sorted(order: Ints, keys: Ints, size: int) -> Ints:
    """Return `order` stably sorted by `keys`.

    A counting sort is used so that building an instance takes linear time.
    """
    slots = np.zeros(size + 2, np.int64)
    for r in order:
        slots[keys[r] + 1] += 1
    for key in range(size):
        slots[key + 1] += slots[key]
    result = np.empty_like(order)
    for r in order:
        result[slots[keys[r]]] = r
        slots[keys[r]] += 1
    return result


@cached
def gather(size: int, owners: Ints, starts: Ints, stops: Ints) -> tuple[Ints, Ints, Ints]:
    """Sort the runs by owner, drop the empty runs and merge those that touch. Return (offsets, starts, stops)."""
    order = _stably_sorted(_stably_sorted(np.arange(len(owners), dtype=np.int32), starts, size), owners, size)
    offsets = np.zeros(size + 1, np.int64)
    new_starts, new_stops = np.empty_like(starts), np.empty_like(stops)
    count, last_owner = 0, -1
    for r in order:
        if starts[r] >= stops[r]:
            continue
        if owners[r] == last_owner and starts[r] <= new_stops[count - 1]:
            new_stops[count - 1] = max(new_stops[count - 1], stops[r])
        else:
            last_owner = owners[r]
            new_starts[count], new_stops[count] = starts[r], stops[r]
            offsets[last_owner + 1] += 1
            count += 1
    for u in range(size):
        offsets[u + 1] += offsets[u]
    return offsets, new_starts[:count], new_stops[:count]


@cached
def _transpose(offsets: Ints, starts: Ints, stops: Ints, out: Ints) -> int:
    """Count the runs (owner, start, stop) of the reversed edges, and write them if `out` has room.

    Only the vertices in which two consecutive neighbourhoods differ are visited.
    """
    size = len(offsets) - 1
    opened = np.full(size, -1, np.int64)
    count = 0
    for u in range(size + 1):
        a, a_end = 2 * offsets[max(u - 1, 0)], 2 * offsets[u]
        b, b_end = a_end, 2 * offsets[min(u + 1, size)]
        position = 0
        while a < a_end or b < b_end:
            next_a = size + 1 if a == a_end else (stops[a // 2] if a % 2 else starts[a // 2])
            next_b = size + 1 if b == b_end else (stops[b // 2] if b % 2 else starts[b // 2])
            boundary = min(next_a, next_b)
            if b % 2 > a % 2:
                for w in range(position, boundary):
                    opened[w] = u
            elif a % 2 > b % 2:
                for w in range(position, boundary):
                    if out.shape[1]:
                        out[0, count], out[1, count], out[2, count] = w, opened[w], u
                    count += 1
            a += next_a == boundary
            b += next_b == boundary
            position = boundary
    return count


@cached
def symmetric(size: int, owners: Ints, starts: Ints, stops: Ints) -> tuple[Ints, Ints, Ints]:
    """Return (offsets, starts, stops) of an undirected graph, from runs that list each edge at least once."""
    offsets, starts, stops = gather(size, owners, starts, stops)
    reversed_count = _transpose(offsets, starts, stops, np.empty((3, 0), np.int32))
    both = np.empty((3, reversed_count + len(starts)), np.int32)
    _transpose(offsets, starts, stops, both)
    for u in range(size):
        for r in range(offsets[u], offsets[u + 1]):
            slot = reversed_count + r
            both[0, slot], both[1, slot], both[2, slot] = u, starts[r], stops[r]
    return gather(size, both[0], both[1], both[2])


@cached
def first_bad_edge(graph: Neighbourhoods, arrival: Floats, deadline: Floats) -> tuple[int, int]:
    """Return the first invalid edge (u, w), or (-1, -1) if there is none.

    An edge is invalid if it is a loop, or if w arrives after u has left.
    """
    first_runs, last_runs, shift, starts, stops = graph
    latest = arrival.copy()
    for w in range(1, len(latest)):
        latest[w] = max(latest[w], latest[w - 1])
    for u in range(len(arrival)):
        leaves = deadline[u]
        for r in range(first_runs[u], last_runs[u]):
            start, stop = starts[r] + shift[u], stops[r] + shift[u]
            if start <= u < stop:
                return u, u
            if latest[stop - 1] <= leaves:  # nobody up to the end of this run comes too late
                continue
            too_late = 0
            for w in range(np.uint64(start), np.uint64(stop)):
                too_late += arrival[w] > leaves
            if too_late:
                for v in range(start, stop):
                    if arrival[v] > leaves:
                        return u, v
    return -1, -1


@cached
def spell_out(offsets: Ints, starts: Ints, stops: Ints, weights: Floats) -> tuple[Ints, NDArray[np.int32], Floats]:
    """Return the three arrays of `Arcs`, given the weights of the edges (u, v) with u < v in sorted order."""
    size, arc, edge = len(offsets) - 1, 0, 0
    firsts, heads = np.zeros(size + 1, np.int64), np.empty(2 * len(weights), np.int32)
    by_arc, unread = np.empty(2 * len(weights)), np.zeros(size, np.int64)  # each vertex's next edge to a higher one
    for u in range(size):
        unread[u] = edge
        for r in range(offsets[u], offsets[u + 1]):
            for v in range(starts[r], stops[r]):
                heads[arc], by_arc[arc] = v, weights[edge if v > u else unread[v]]
                arc += 1
                edge += v > u
                unread[v] += v < u
        firsts[u + 1] = arc
    return firsts, heads, by_arc

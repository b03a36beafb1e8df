"""What one would write first. Each is given its neighbour lists ready-made, outside the timing."""

from time import perf_counter

import numpy as np
from numba import njit

from algorithms import Instance
from algorithms.basics.arrays import Floats, Ints
from algorithms.prices.pricing import Pricing


def _available(instance: Instance) -> list[Ints]:
    """For each event, the neighbours that are present."""
    size, present, lists = instance.vertex_count, np.zeros(instance.vertex_count, bool), []
    for event in instance.events:
        near = instance.neighbours(event % size)
        lists.append(near[present[near]])
        present[event % size] = event < size
    return lists


def numpy_water_filling(instance: Instance) -> tuple[float, float]:
    """A NumPy step for each deadline. Returns the amount matched, and the seconds."""
    size = instance.vertex_count
    events = zip(instance.events.tolist(), _available(instance), strict=True)
    deadlines = [(event - size, near) for event, near in events if event >= size and len(near)]
    level, started = np.zeros(size), perf_counter()
    for u, near in deadlines:
        before = level[near]
        heights = (np.sort(before).cumsum() + 1 - level[u]) / np.arange(1, len(near) + 1)
        after = np.maximum(before, min(heights.min(), 1))
        level[near] = after
        level[u] += (after - before).sum()
    return level.sum() / 2, perf_counter() - started


def bisecting_history(instance: Instance, pricing: Pricing) -> tuple[float, float]:
    """Compiled, with 50 steps of bisection for each event's price."""
    lists = _available(instance)
    arrays = np.cumsum([0, *map(len, lists)]), np.concatenate(lists), pricing.points, pricing.values
    _bisect(instance.events[:0], *arrays)
    started = perf_counter()
    return _bisect(instance.events, *arrays).sum() / 2, perf_counter() - started


@njit(inline="always")
def _locate(knots: Floats, x: float) -> tuple[int, float]:
    cell = min(np.searchsorted(knots, x, side="right"), len(knots) - 1) - 1
    return cell, (x - knots[cell]) / (knots[cell + 1] - knots[cell])


@njit(inline="always")
def _h(table: Floats, i: int, s: float, j: int, t: float) -> float:
    return (1 - s) * ((1 - t) * table[i, j] + t * table[i, j + 1]) + s * (
        (1 - t) * table[i + 1, j] + t * table[i + 1, j + 1]
    )


@njit(fastmath=True)
def _bisect(events: Ints, offsets: Ints, near: Ints, knots: Floats, table: Floats) -> Floats:
    size = (len(offsets) - 1) // 2
    level, row, weight = np.zeros(size), np.zeros(size, np.int64), np.zeros(size)
    for number, event in enumerate(events):
        u, neighbours = event % size, near[offsets[number] : offsets[number + 1]]
        if not len(neighbours):
            continue
        low, high = 0.0, 1.0
        for _ in range(50):
            theta = (low + high) / 2
            j, t = _locate(knots, theta)
            i, s = _locate(knots, 1 - theta)
            excess = -_h(table, i, s, i, s) if event < size else level[u] - 1
            for w in neighbours:
                excess += max(_h(table, row[w], weight[w], j, t) - level[w], 0.0)
            low, high = (theta, high) if excess < 0 else (low, theta)
        j, t = _locate(knots, high)
        for w in neighbours:
            amount = max(_h(table, row[w], weight[w], j, t) - level[w], 0.0)
            level[w] += amount
            level[u] += amount
        if event < size:
            row[u], weight[u] = _locate(knots, 1 - high)
    return level

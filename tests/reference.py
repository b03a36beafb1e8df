"""The built-in algorithms and the whole pricing LPs, written to be read. They share nothing with the kernels."""

from bisect import bisect
from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from algorithms.basics.arrays import Floats
from algorithms.model.algorithm import Seed
from algorithms.model.instance import Instance
from algorithms.prices.pricing import Pricing


def replay(name: str, instance: Instance, pricing: Pricing | None = None, seed: Seed = 0) -> Floats:
    """The final level of each vertex under the algorithm `name`."""
    size = instance.vertex_count
    if name == "greedy":
        return _match_whole(instance, ranks=np.arange(size, dtype=float))
    if name == "ranking":
        return _match_whole(instance, ranks=np.random.default_rng(seed).random(size))
    if name == "water-filling" or pricing is None:
        return _match_by_price(instance, np.array([0.0, 1.0]), np.array([[0.0, 1.0]]), eager=False)
    return _match_by_price(instance, pricing.points, pricing.values, eager=True)


def _timeline(instance: Instance) -> list[tuple[float, bool, int]]:
    """(time, is a deadline, vertex), in the order of play."""
    arrivals = [(time, False, u) for u, time in enumerate(instance.arrival.tolist())]
    deadlines = [(time, True, u) for u, time in enumerate(instance.deadline.tolist())]
    return sorted(arrivals + deadlines)


def _match_whole(instance: Instance, ranks: Floats) -> Floats:
    level, rank = np.zeros(instance.vertex_count), np.zeros(instance.vertex_count)
    present = np.zeros(instance.vertex_count, bool)
    next_ranks = iter(ranks)
    for _, leaving, u in _timeline(instance):
        present[u] = not leaving
        if not leaving:
            rank[u] = next(next_ranks)
        elif level[u] == 0:
            near = instance.neighbours(u)
            free = near[present[near] & (level[near] == 0)]
            if len(free):
                level[u] = level[free[rank[free].argmin()]] = 1
    return level


def _match_by_price(instance: Instance, knots: Floats, table: Floats, eager: bool) -> Floats:
    points, steps = knots.tolist(), np.diff(table, axis=1).T
    columns = np.ascontiguousarray(table.T)

    def h(tau: Floats | float, theta: float) -> Floats:
        """The level at which a vertex with history τ costs θ."""
        j = min(bisect(points, theta), len(points) - 1) - 1
        column = columns[j] + (theta - points[j]) / (points[j + 1] - points[j]) * steps[j]
        return column[0] if len(table) == 1 else np.interp(tau, knots, column)

    def excess(theta: float, tau: Floats, filled: Floats, room: float | None) -> float:
        """Supply less demand. A leaving vertex wants its `room`; an arriving one has none given."""
        demand = h(1 - theta, 1 - theta) if room is None else room
        return float(np.maximum(h(tau, theta) - filled, 0).sum() - demand)

    level, history, price = np.zeros((3, instance.vertex_count))
    present = np.zeros(instance.vertex_count, bool)
    for _, leaving, u in _timeline(instance):
        present[u] = not leaving
        if not (leaving or eager) or level[u] >= 1:
            continue
        near = instance.neighbours(u)
        near = near[present[near]]
        if not len(near):
            continue
        state = history[near], level[near], 1 - level[u] if leaving else None
        theta = _root(excess, state, float(price[near].min()))
        amounts = np.maximum(h(history[near], theta) - level[near], 0)
        level[near] += amounts
        level[u] += amounts.sum()
        price[near] = np.maximum(price[near], theta)
        if not leaving:
            history[u] = price[u] = 1 - theta
    return level


def _root(rising: Callable[..., float], state: tuple[object, ...], cheapest: float) -> float:
    """Where the function reaches 0, or else 1. The root is mostly just above the cheapest price."""
    low, step = cheapest, 1 / 256
    if rising(low, *state) >= 0:
        return low
    while rising(high := min(low + step, 1.0), *state) < 0:
        if high == 1:
            return high
        low, step = high, 4 * step
    return float(brentq(rising, low, high, state, xtol=1e-15, maxiter=1000))


def all_points(program) -> np.ndarray:
    """Every point of the fine grid at which a pricing LP has a row. Row generation visits only a few."""
    if program.kind.has_history:
        tau, theta = np.nonzero(np.tri(program.cells + 1, k=program.halo).T)
        u, v = np.nonzero(tau >= program.cells - theta[:, None] - program.halo)
        first = np.column_stack([0 * tau - 1, 0 * tau, tau, theta])
        return np.vstack([first, np.column_stack([tau[u], theta[u], tau[v], theta[v]])])
    a, b = np.indices((program.cells + 1, program.cells + 1)).reshape(2, -1)
    singles = np.column_stack([0 * b - 1, b, 0 * b, 0 * b])[: program.cells + 1]
    return np.vstack([singles, np.column_stack([0 * a, a, 0 * a, b])])

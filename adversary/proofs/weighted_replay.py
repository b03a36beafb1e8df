"""Replay weighted-water-filling and auction with plain NumPy that shares no code with their fast engines.

A buyer's *surplus* is an edge's weight minus the price that it pays. The surplus at which the engine let each vertex
buy is taken as a hint, and is confirmed: at a slightly higher surplus the neighbours must supply no more than the
vertex demands, and at a slightly lower surplus no less.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import CheckFailed
from algorithms.model.instance import Instance

TOLERANCE = 1e-9
LAST_BITS = 1e-15


def _bought(supply: Callable[[float], Floats], hint: float, demand: float, weights: Floats) -> Floats:
    blur = LAST_BITS * weights.max(initial=0)
    least, most = supply(hint + blur), supply(max(hint - blur, 0))
    if hint < 0 or least.sum() > demand + TOLERANCE or (hint > blur and most.sum() < demand - TOLERANCE):
        raise CheckFailed("supply does not meet demand at a surplus that the engine gives. This is a bug.")
    spread = (most - least).sum()
    return least + (most - least) * (np.clip((demand - least.sum()) / spread, 0, 1) if spread > 0 else 0)


def _present_neighbours(instance: Instance, u: int, present: Floats) -> tuple[Ints, Floats]:
    near = instance.neighbours(u)
    return near[present[near] > 0], instance.weights_of(u, near[present[near] > 0])


def replay_filling(instance: Instance, events: Ints, knots: Floats, table: Floats, hints: Floats) -> Floats:
    """Replay weighted-water-filling with this table of prices, and return the weight that each vertex has matched."""
    level, worth, present = np.zeros((3, size := instance.vertex_count))

    def supply(near: Ints, weights: Floats, surplus: float) -> Floats:
        return np.maximum(np.interp(weights - surplus, knots, table) - level[near], 0)

    for event in events.tolist():
        present[u := event % size] = event < size
        if event >= size:
            near, weights = _present_neighbours(instance, u, present)
            amounts = _bought(partial(supply, near, weights), hints[u], 1 - level[u], weights)
            level[near] += amounts
            worth[near] += amounts * weights
            worth[u] += amounts @ weights
    return worth


def replay_auction(instance: Instance, events: Ints, budget: float, hints: Floats) -> Floats:
    """Replay `auction`, and return the weight that each vertex has matched.

    Each arriving vertex bids on its neighbours, and each vertex keeps the bids with the highest weights.
    """
    worth, present = np.zeros((2, size := instance.vertex_count))
    # The bids that each vertex holds, as rows (weight, amount, bidder). They are sorted by decreasing weight, and then
    # by time.
    held: dict[int, Floats] = {}

    def bid_on(u: int, weight: float, surplus: float) -> float:
        """Return the amount that a buyer bids on u over an edge of this weight, if it demands this surplus.

        That is the least x for which ∫ (1 − g(y(t) + x)) dt, from 0 to the weight, is at most the surplus. Here y(t) is
        the amount of u's bids with a weight above t, and g is the price function. The equation is solved for each range
        of t that ends at the weight, and the largest solution is taken.
        """
        bottoms = np.append(held[u][:, 0], 0).clip(max=weight)
        prices = np.exp((np.append(0, held[u][:, 1].cumsum()) + budget - 1) / budget)
        costs = (-np.diff(bottoms, prepend=weight) * prices).cumsum()
        return budget * np.log(((weight - bottoms - surplus)[costs > 0] / costs[costs > 0]).max(initial=1))

    def supply(near: Ints, weights: Floats, surplus: float) -> Floats:
        return np.array([bid_on(u, weight, surplus) for u, weight in zip(near.tolist(), weights, strict=True)])

    for event in events.tolist():
        present[v := event % size] = event < size
        if event >= size:
            for weight, amount, bidder in held.pop(v):
                worth[[v, int(bidder)]] += weight * amount * present[int(bidder)]
            continue
        held[v], (near, weights) = np.empty((0, 3)), _present_neighbours(instance, v, present)
        amounts = _bought(partial(supply, near, weights), hints[v], budget, weights)
        for u, weight, amount in zip(near[amounts > 0], weights[amounts > 0], amounts[amounts > 0], strict=True):
            bids = np.insert(held[u], (held[u][:, 0] >= weight).sum(), (weight, amount, v), axis=0)
            bids[:, 1] = np.diff(bids[:, 1].cumsum().clip(max=1 - budget), prepend=0)
            held[u] = bids[bids[:, 1] > 0]
    return worth

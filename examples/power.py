"""Eager with a price to tune. Try: adversary tune -a examples/power.py:Power --param p=0.2:3 --time 5m"""

import numpy as np

from algorithms import Market, compiled


@compiled
class Power:
    """A vertex at the level x costs x ** p. It buys on arrival while the two prices add up to at most 1."""

    def __init__(self, p: float = 2.0) -> None:
        self.p = float(p)

    def on_arrival(self, market: Market, u: int) -> None:
        near = market.neighbours(u)
        levels = market.levels(near)
        low, high = 0.0, 1.0
        for _ in range(30):  # find the level to which u raises its neighbours
            water = (low + high) / 2
            bought = 0.0
            for level in levels:
                bought += max(water - level, 0.0)
            if bought**self.p + water**self.p <= 1:
                low = water
            else:
                high = water
        market.match_many(u, near, np.maximum(low - levels, 0))

    def on_deadline(self, market: Market, u: int) -> None:
        near = market.neighbours(u)
        levels = market.levels(near)
        water, total = 1.0, 1 - market.level(u)
        for count, level in enumerate(np.sort(levels), 1):
            if level >= water:
                break
            total += level
            water = min(total / count, 1.0)
        market.match_many(u, near, np.maximum(water - levels, 0))

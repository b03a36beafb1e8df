"""The paper's eager algorithm, compiled. Attack it with: adversary search -a examples/eager.py:Eager"""

import numpy as np

from algorithms import Market, compiled


@compiled
class Eager:
    """A vertex costs the square root of its level. It buys on arrival while the two prices add up to at most 1."""

    def on_arrival(self, market: Market, u: int) -> None:
        near = market.neighbours(u)
        levels = market.levels(near)
        water, total = 1.0, 0.0
        for count, level in enumerate(np.sort(levels), 1):
            if level >= water:
                break
            total += level
            # The lowest `count` supply count·θ² − total at the price θ, and u wants (1 − θ)².
            price = (1 + total) / (1 + np.sqrt(1 + (count - 1) * (1 + total)))
            water = price * price
        market.match_many(u, near, np.maximum(water - levels, 0))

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

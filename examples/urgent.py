"""Two algorithms that know deadlines. Attack one with: adversary search -a examples/urgent.py:MostUrgent"""

import numpy as np

from algorithms import Market, compiled


@compiled
class MostUrgent:
    """At its deadline, a vertex fills up from the neighbours that will leave soonest."""

    sees_deadlines = True

    def on_deadline(self, market: Market, u: int) -> None:
        for _, v in sorted([(market.deadline(v), v) for v in market.neighbours(u)]):
            market.match(u, v, max(1 - max(market.level(u), market.level(v)), 0.0))


@compiled
class UrgentWaterFilling:
    """Water-filling in which a neighbour with time to spare counts as fuller than it is, by up to `weight`."""

    sees_deadlines = True

    def __init__(self, weight: float = 0.1) -> None:
        self.weight = float(weight)

    def on_deadline(self, market: Market, u: int) -> None:
        near = market.neighbours(u)
        if len(near) == 0:
            return
        time_left = np.array([market.deadline(v) - market.now for v in near])
        handicap = self.weight * time_left / max(time_left.max(), 1e-300)
        levels = market.levels(near)
        # What the neighbours supply is linear in the water between the heights at which one of them starts or is full.
        heights = np.concatenate((levels + handicap, 1 + handicap))
        order = np.argsort(heights)
        rising = np.cumsum(np.where(order < len(near), 1.0, -1.0))
        heights = heights[order]
        supply = np.concatenate((np.zeros(1), np.cumsum(rising[:-1] * np.diff(heights))))
        water = np.interp(1 - market.level(u), supply, heights)
        market.match_many(u, near, np.maximum(np.minimum(water - handicap, 1.0) - levels, 0.0))

"""Water-filling as your own class. Attack it with: adversary search -a examples/water_filling.py:WaterFilling"""

from algorithms import Market, compiled


@compiled
class WaterFilling:
    """At its deadline, a vertex fills up from its lowest neighbours."""

    def on_deadline(self, market: Market, u: int) -> None:
        near = market.neighbours(u)
        water, total = 1.0, 1 - market.level(u)
        for count, level in enumerate(sorted([market.level(v) for v in near]), 1):
            if level >= water:
                break
            total += level
            water = min(total / count, 1.0)
        for v in near:
            if market.level(v) < water:
                market.match(u, v, water - market.level(v))

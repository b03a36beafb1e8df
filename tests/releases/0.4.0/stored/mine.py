"""Your own algorithm. Attack it with: adversary search -a examples/halves.py:Halves"""

from algorithms import Market


class Halves:
    """At its deadline, a vertex takes half of what each neighbour could still give it."""

    def on_arrival(self, market: Market, u: int) -> None:
        pass

    def on_deadline(self, market: Market, u: int) -> None:
        for v in market.neighbours(u):  # those available now, earliest arrival first
            market.match(u, v, min(1 - market.level(u), 1 - market.level(v)) / 2)


class Greedy:
    def on_deadline(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, free[0], 1)


def small(instance):
    return instance.vertex_count < 2000

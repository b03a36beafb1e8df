"""Your own algorithm. Attack it with: adversary search -a examples/halves.py:Halves"""

from algorithms import Market


class Halves:
    """At its deadline, a vertex takes half of what each neighbour could still give it."""

    def on_arrival(self, market: Market, u: int) -> None:
        pass

    def on_deadline(self, market: Market, u: int) -> None:
        for v in market.neighbours(u):  # those available now, earliest arrival first
            market.match(u, v, min(1 - market.level(u), 1 - market.level(v)) / 2)

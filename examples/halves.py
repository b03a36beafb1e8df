"""Your own algorithm. Attack it with: adversary search -a examples/halves.py:Halves"""

from algorithms import Market


class Halves:
    """At its deadline, a vertex matches with each neighbour half of the amount that the two could still match."""

    def on_arrival(self, market: Market, u: int) -> None:
        pass

    def on_deadline(self, market: Market, u: int) -> None:
        for v in market.neighbours(u):  # the neighbours that are present, in order of arrival
            market.match(u, v, min(1 - market.level(u), 1 - market.level(v)) / 2)

"""The twin of greedy.js and greedy.go, as a class. It makes the same matches."""


class Greedy:
    """A vertex takes its heaviest free neighbour when it is about to leave."""

    def on_deadline(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, max(free, key=lambda v: market.weight(u, v)), 1)


class Ticking(Greedy):
    """All who wait do the same every ten seconds."""

    tick = 10

    def on_tick(self, market):
        for u in market.present():
            self.on_deadline(market, u)

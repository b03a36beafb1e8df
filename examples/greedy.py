"""The matcher of greedy.js and greedy.go, written as a Python class. All three make the same matches."""


class Greedy:
    """At its deadline, a vertex is matched with the unmatched neighbour whose edge has the highest weight."""

    def on_deadline(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, max(free, key=lambda v: market.weight(u, v)), 1)


class Ticking(Greedy):
    """Like `Greedy`, but every waiting vertex also picks a partner every ten seconds."""

    tick = 10

    def on_tick(self, market):
        for u in market.present():
            self.on_deadline(market, u)

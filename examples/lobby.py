"""A game lobby. Two players can meet if they want the same speed in the same region, and have similar ratings."""

from search_spaces import Choice, Integer, Scenario


class Lobby(Scenario):
    attributes = (
        Integer("rating", 600, 2800, 1500),
        Choice("region", ("europe", "america", "asia")),
        Choice("speed", ("blitz", "rapid")),
    )
    wait = (30, 300)

    def weight(self, a, b):
        return a.region == b.region and a.speed == b.speed and abs(a.rating - b.rating) <= 200


class Closest:
    """Every ten seconds, give each waiting player the opponent with the closest rating."""

    tick = 10

    def on_tick(self, market):
        for u in market.present():
            self.pair(market, u)

    def on_deadline(self, market, u):
        self.pair(market, u)

    def pair(self, market, u):
        rating = market.request(u).rating
        opponents = [v for v in self.candidates(market, u) if market.level(v) == 0]
        if opponents and market.level(u) == 0:
            market.match(u, min(opponents, key=lambda v: abs(market.request(v).rating - rating)), 1)

    def candidates(self, market, u):
        return market.neighbours(u)


class Buckets(Closest):
    """A flawed shortcut: it looks for opponents only within the player's own band of 500 rating points."""

    def candidates(self, market, u):
        band = market.request(u).rating // 500
        return [v for v in market.neighbours(u) if market.request(v).rating // 500 == band]


class Widening:
    """With each tick, a player accepts a gap in rating that is 25 points wider. Both players must accept the gap."""

    tick = 10

    def __init__(self, step=25):
        self.step, self.tolerance = step, {}

    def on_tick(self, market):
        for u in market.present():
            self.tolerance[u] = self.tolerance.get(u, 0) + self.step
        for u in market.present():
            for v in market.neighbours(u):
                gap = abs(market.request(u).rating - market.request(v).rating)
                if market.level(u) == market.level(v) == 0 and gap <= min(self.tolerance[u], self.tolerance[v]):
                    market.match(u, v, 1)

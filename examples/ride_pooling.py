"""Ride pooling on a map of 10 km by 10 km. Two parties can share a car if they start and end near each other."""

from math import dist

from search_spaces import Integer, Real, Scenario

SEATS = 4
DETOUR = 3  # the longest detour in km, at the start and the destination together


class Rides(Scenario):
    attributes = (
        Real("x", 0, 10, 2),
        Real("y", 0, 10, 2),
        Real("to_x", 0, 10, 8),
        Real("to_y", 0, 10, 8),
        Integer("passengers", 1, 3, 1),
    )
    wait = (60, 600)

    def weight(self, a, b):
        """Return the value of a shared ride: 1 with no detour, 1/2 with the longest, and 0 if it is impossible."""
        detour = dist((a.x, a.y), (b.x, b.y)) + dist((a.to_x, a.to_y), (b.to_x, b.to_y))
        return 1 - detour / DETOUR / 2 if detour <= DETOUR and a.passengers + b.passengers <= SEATS else 0


class LastMoment:
    """When a party can wait no longer, pool it with the one that causes the shortest detour."""

    def on_deadline(self, market, u):
        others = [v for v in market.neighbours(u) if market.level(v) == 0]
        if others and market.level(u) == 0:
            market.match(u, max(others, key=lambda v: market.weight(u, v)), 1)

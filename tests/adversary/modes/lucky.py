"""Deterministic algorithms that are written to be lucky on instances with fixed labels."""


def pour(market, u, near):
    for v in near:
        market.match(u, v, min(1 - market.level(u), 1 - market.level(v)))


def fill(market, u, near, weight=lambda v: 0):
    """Water-filling, with each neighbour counted as `weight` fuller than it is."""
    heights = {v: market.level(v) + weight(v) for v in near}
    water, total = 9.0, 1 - market.level(u)
    for count, height in enumerate(sorted(heights.values()), 1):
        if height >= water:
            break
        total += height
        water = total / count
    for v, height in heights.items():
        market.match(u, v, max(min(water - height, 1 - market.level(v), 1 - market.level(u)), 0))
    pour(market, u, near)


class Newest:
    def on_deadline(self, market, u):
        pour(market, u, market.neighbours(u)[::-1])


class ByArrival:
    """Leans toward the earlier arrivals, which in our families mostly leave first."""

    def on_deadline(self, market, u):
        near = market.neighbours(u)
        place = {v: number / len(near) for number, v in enumerate(near)}
        fill(market, u, near, lambda v: 0.05 * place[v])


class ByDegree:
    """Leans toward those who had the fewest neighbours on arrival."""

    def __init__(self):
        self.degree = []

    def on_arrival(self, market, u):
        self.degree.append(len(market.neighbours(u)))

    def on_deadline(self, market, u):
        near = market.neighbours(u)
        most = max((self.degree[v] for v in near), default=0) + 1
        fill(market, u, near, lambda v: 0.3 * self.degree[v] / most)


class Informed:
    """Knows that in our families a vertex's partner is the neighbour with the fewest neighbours left."""

    def on_deadline(self, market, u):
        near = market.neighbours(u)
        if len(near) > 6:
            near = near[:3] + near[-3:]
        degrees = {v: len(market.neighbours(v)) for v in near}
        if len(set(degrees.values())) > 1:
            pour(market, u, [min(near, key=degrees.get)])
        fill(market, u, market.neighbours(u))

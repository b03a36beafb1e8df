"""An algorithm that plans ahead. Attack it with: adversary search -a examples/planner.py:Planner"""

from collections import deque

from algorithms import Market


class Planner:
    """Keep a tentative pairing of all waiting vertices, and match a pair only when one of the two must leave.

    Ride pooling is often run in this way. The plan is extended along alternating paths, so it is a maximum matching if
    the graph is bipartite. The search for such paths does not handle odd cycles.
    """

    def __init__(self) -> None:
        self.plan: dict[int, int] = {}

    def on_arrival(self, market: Market, u: int) -> None:
        self.find_partner(market, u)

    def on_deadline(self, market: Market, u: int) -> None:
        if u in self.plan:
            partner = self.plan.pop(u)
            del self.plan[partner]
            market.match(u, partner, 1)
        elif market.level(u) == 0 and (near := waiting(market, u)):
            # A certain match now is worth as much as a planned one, and the neighbour's planned partner can still be
            # paired later.
            market.match(u, near[0], 1)
            if (freed := self.plan.pop(near[0], None)) is not None:
                del self.plan[freed]
                self.find_partner(market, freed)

    def find_partner(self, market: Market, start: int) -> None:
        """Search breadth first for an alternating path to a vertex without a partner, and swap the pairs along it."""
        reached_from, seen, queue = {}, {start}, deque([start])
        while queue:
            u = queue.popleft()
            for v in waiting(market, u):
                if v in seen:
                    continue
                reached_from[v] = u
                if v not in self.plan:
                    self.shift(v, reached_from)
                    return
                seen |= {v, self.plan[v]}
                queue.append(self.plan[v])

    def shift(self, end: int | None, reached_from: dict[int, int]) -> None:
        while end is not None:
            u = reached_from[end]
            earlier_partner = self.plan.get(u)
            self.plan[u], self.plan[end] = end, u
            end = earlier_partner


def waiting(market: Market, u: int) -> list[int]:
    return [v for v in market.neighbours(u) if market.level(v) == 0]

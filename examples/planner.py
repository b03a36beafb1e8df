"""An algorithm that plans ahead. Attack it with: adversary search -a examples/planner.py:Planner"""

from collections import deque

from algorithms import Market


class Planner:
    """Keep a tentative pairing of all who are waiting, and commit a pair only when one of the two must leave.

    That is how ride pooling is often run. The plan grows along alternating paths, so it is a largest one
    on a two-sided market. It does not look through odd cycles.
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
            # A sure pair now is worth as much as a planned one, and frees the other's partner for later.
            market.match(u, near[0], 1)
            if (freed := self.plan.pop(near[0], None)) is not None:
                del self.plan[freed]
                self.find_partner(market, freed)

    def find_partner(self, market: Market, start: int) -> None:
        """Search breadth first for someone without a partner, and shift the plan along the way there."""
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

"""Batching that commits late. Attack it with: adversary search -a examples/last_moment.py:LastMoment --max-weight 10"""

import rustworkx

from algorithms import Market


class LastMoment:
    """At each tick, plan a matching of maximum weight. Match a planned pair only when one of the two must leave.

    The plan covers the waiting, unmatched requests. At its deadline, a request that is not in the plan is matched with
    the neighbour of highest weight that is not in the plan either.
    """

    def __init__(self, tick: float = 60.0) -> None:
        self.tick = tick
        self.plan: dict[int, int] = {}

    def on_tick(self, market: Market) -> None:
        graph = rustworkx.PyGraph()
        node = {u: graph.add_node(u) for u in market.present() if market.level(u) == 0}
        for u in node:
            for v in market.neighbours(u):
                if u < v and v in node:
                    # rustworkx needs integer weights.
                    graph.add_edge(node[u], node[v], round(1e9 * market.weight(u, v)))
        pairs = rustworkx.max_weight_matching(graph, weight_fn=int)
        self.plan = {graph[a]: graph[b] for pair in pairs for a, b in (pair, pair[::-1])}

    def on_deadline(self, market: Market, u: int) -> None:
        unplanned = [v for v in market.neighbours(u) if market.level(v) == 0 and v not in self.plan]
        partner = self.plan.get(u, max(unplanned, key=lambda v: market.weight(u, v), default=None))
        if partner is not None and market.level(u) == 0:
            market.match(u, partner, 1)

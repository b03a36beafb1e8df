"""Batching that commits late. Attack it with: adversary search -a examples/last_moment.py:LastMoment --max-weight 10"""

import rustworkx

from algorithms import Market


class LastMoment:
    """At each tick, plan the heaviest matching of those who are waiting and free. Commit a pair when one must leave.

    A request that the plan leaves out takes its heaviest neighbour that the plan leaves out too.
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
                    graph.add_edge(node[u], node[v], round(1e9 * market.weight(u, v)))  # it takes whole numbers
        pairs = rustworkx.max_weight_matching(graph, weight_fn=int)
        self.plan = {graph[a]: graph[b] for pair in pairs for a, b in (pair, pair[::-1])}

    def on_deadline(self, market: Market, u: int) -> None:
        unplanned = [v for v in market.neighbours(u) if market.level(v) == 0 and v not in self.plan]
        partner = self.plan.get(u, max(unplanned, key=lambda v: market.weight(u, v), default=None))
        if partner is not None and market.level(u) == 0:
            market.match(u, partner, 1)

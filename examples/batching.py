"""A matcher on a timer. Attack it with: adversary search -a examples/batching.py:Batching --max-weight 10"""

import rustworkx

from algorithms import Market


class Batching:
    """At each tick, commit the heaviest matching of those who are waiting and free. Do nothing in between."""

    def __init__(self, tick: float = 60.0) -> None:
        self.tick = tick

    def on_tick(self, market: Market) -> None:
        graph = rustworkx.PyGraph()
        node = {u: graph.add_node(u) for u in market.present() if market.level(u) == 0}
        for u in node:
            for v in market.neighbours(u):
                if u < v and v in node:
                    graph.add_edge(node[u], node[v], round(1e9 * market.weight(u, v)))  # it takes whole numbers
        for pair in rustworkx.max_weight_matching(graph, weight_fn=int):
            market.match(graph[min(pair)], graph[max(pair)], 1)

"""The restrictions as their definitions read, with NetworkX. This shares nothing with the product."""

import networkx as nx

NAMES = "bipartite", "one-sided", "equal-waits", "max-degree=1", "max-degree=3", "min-overlap=1", "min-overlap=2.5"


def meets(instance, name):
    graph = instance.to_networkx()
    windows = list(graph.nodes(data=True))
    events = sorted((times[key], key, place, u) for place, (u, times) in enumerate(windows) for key in times)
    arriving, leaving = ([u for _, kind, _, u in events if kind == key] for key in ("arrival", "deadline"))
    if name == "bipartite":
        return nx.is_bipartite(graph)
    if name == "equal-waits":
        return arriving == leaving
    if name.startswith("max-degree="):
        return all(degree <= int(name.partition("=")[2]) for _, degree in graph.degree)
    if name.startswith("min-overlap="):
        ends = ([graph.nodes[u] for u in edge] for edge in graph.edges)
        overlaps = (min(u["deadline"] for u in both) - max(u["arrival"] for u in both) for both in ends)
        return all(overlap >= float(name.partition("=")[2]) * (1 - 1e-7) for overlap in overlaps)
    assert name == "one-sided"
    order = [u for *_, u in events]
    return any(_waits_for_visitors(graph, order, arriving[:count]) for count in range(len(arriving) + 1))


def _waits_for_visitors(graph, order, waiting):
    visits = order[len(waiting) : len(order) - len(waiting)]
    if order[: len(waiting)] != waiting or visits[::2] != visits[1::2] or set(visits) & set(waiting):
        return False
    return not graph.subgraph(waiting).number_of_edges()

"""Cut an instance into parts that no edge joins."""

from collections.abc import Iterator

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.model.instance import Instance


def component_labels(instance: Instance) -> Ints:
    """Return the label of each vertex's connected component."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    size, edges = instance.vertex_count, instance.edges()
    return connected_components(coo_array((np.ones(len(edges), bool), edges.T), (size, size)), directed=False)[1]


def in_parts(instance: Instance, size: int) -> Iterator[tuple[Ints, Instance]]:
    """Split the instance into parts that no edge joins, and yield the vertices and the subgraph of each part.

    No connected component is split. A part has about `size` vertices if the components allow that. Vertices that have
    no edge may be left out.
    """
    if instance.vertex_count <= size:
        yield np.arange(instance.vertex_count), instance
        return
    labels = component_labels(instance)
    counts = np.bincount(labels)
    counts[counts == 1] = 0
    joined = np.flatnonzero(counts[labels])
    part = (counts.cumsum() // size)[labels[joined]]
    order = part.argsort(kind="stable")
    for vertices in np.split(joined[order], np.flatnonzero(np.diff(part[order])) + 1):
        yield vertices, instance.subgraph(vertices)

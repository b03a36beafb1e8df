"""The fractional optimum: half the maximum matching of the bipartite double cover."""

import numpy as np

from algorithms.arrays import Ints
from algorithms.instance import Instance, expand_runs
from algorithms.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.witness import Optimum


def optimum(instance: Instance) -> Optimum:
    """A maximum fractional matching, and the vertex cover that proves it.

    >>> optimum(Instance.from_edges([0, 0, 0], [1, 1, 1], [(0, 1), (1, 2), (0, 2)])).value
    1.5
    """
    # SciPy's maximum_bipartite_matching takes exponential time on layered graphs; its flow does not.
    from scipy.sparse.csgraph import breadth_first_order, maximum_flow

    require_at_most(instance.edge_count, MAX_LISTED_EDGES, "edges with no known optimum")
    size = instance.vertex_count
    source, sink = 2 * size, 2 * size + 1
    degrees = np.bincount(instance.owners, instance.stops - instance.starts, size).astype(np.int64)
    heads = size + expand_runs(instance.starts, instance.stops)

    def network(right_heads: Ints, source_heads: Ints) -> object:
        """Each left copy points at its neighbours' right copies, and each right copy at one node."""
        from scipy.sparse import csr_array

        counts = np.concatenate([[0], degrees, np.ones(size, np.int64), [len(source_heads), 0]])
        indices = np.concatenate([heads, right_heads, source_heads], dtype=np.int32)
        arcs = np.ones(len(indices), np.int32), indices, counts.cumsum().astype(np.int32)
        return csr_array(arcs, shape=(sink + 1, sink + 1))

    flow = maximum_flow(network(np.full(size, sink), np.arange(size)), source, sink).flow
    used = np.flatnonzero(flow.data[: flow.indptr[size]] > 0)
    left, right = flow.indptr.searchsorted(used, side="right") - 1, flow.indices[used] - size

    # König's theorem: the cover is read off the nodes that alternating paths reach from the free ones.
    mates = np.full(size, sink)
    mates[right] = left
    reached = np.zeros(sink + 1, bool)
    reached[breadth_first_order(network(mates, np.delete(np.arange(size), left)), source)[0]] = True
    cover = (1.0 - reached[:size] + reached[size:source]) / 2
    codes, halves = np.unique(np.minimum(left, right) * size + np.maximum(left, right), return_counts=True)
    return Optimum(np.column_stack(np.divmod(codes, max(size, 1))), halves / 2, cover)

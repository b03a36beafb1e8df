"""The fractional optimum: half the maximum matching of the bipartite double cover."""

import numpy as np

from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.model.instance import Instance, expand_runs
from algorithms.optimal.witness import Optimum


def optimum(instance: Instance) -> Optimum:
    """A maximum fractional matching, and the vertex cover that proves it.

    >>> optimum(Instance.from_edges([0, 0, 0], [1, 1, 1], [(0, 1), (1, 2), (0, 2)])).value
    1.5
    """
    from algorithms.optimal.hopcroft_karp import FREE, maximum_matching

    require_at_most(instance.edge_count, MAX_LISTED_EDGES, "edges with no known optimum")
    size = instance.vertex_count
    firsts = np.concatenate([[0], (instance.stops - instance.starts).cumsum()])[instance.offsets]
    mates, reached = maximum_matching(firsts, expand_runs(instance.starts, instance.stops).astype(np.int32))
    right = np.flatnonzero(mates != FREE)
    left = mates[right].astype(np.int64)

    # König's theorem: the cover holds the left copies that are not reached, and the right copies that are.
    cover = (1.0 - reached) / 2
    cover[right] += reached[left] / 2
    codes, halves = np.unique(np.minimum(left, right) * size + np.maximum(left, right), return_counts=True)
    return Optimum(np.column_stack(np.divmod(codes, max(size, 1))), halves / 2, cover)

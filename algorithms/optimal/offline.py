"""The fractional optimum: half the maximum matching of the bipartite double cover."""

import numpy as np

from algorithms.basics.arrays import Bools, Ints
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.model.instance import Instance, expand_runs
from algorithms.optimal.witness import Optimum


def _match_double_cover(instance: Instance) -> tuple[Ints, Bools]:
    """Each right copy's mate, or a negative number, and which left copies an alternating path reaches."""
    from algorithms.optimal.hopcroft_karp import maximum_matching

    require_at_most(instance.edge_count, MAX_LISTED_EDGES, "edges with no known optimum")
    firsts = np.concatenate([[0], (instance.stops - instance.starts).cumsum()])[instance.offsets]
    return maximum_matching(firsts, expand_runs(instance.starts, instance.stops).astype(np.int32))


def optimum_value(instance: Instance) -> float:
    """The optimum without its proof, which on a small instance costs more than finding it."""
    return int(np.count_nonzero(_match_double_cover(instance)[0] >= 0)) / 2


def optimum(instance: Instance) -> Optimum:
    """A maximum fractional matching, and the vertex cover that proves it.

    >>> optimum(Instance.from_edges([0, 0, 0], [1, 1, 1], [(0, 1), (1, 2), (0, 2)])).value
    1.5
    """
    size, (mates, reached) = instance.vertex_count, _match_double_cover(instance)
    right = np.flatnonzero(mates >= 0)
    left = mates[right].astype(np.int64)

    # König's theorem: the cover holds the left copies that are not reached, and the right copies that are.
    cover = (1.0 - reached) / 2
    cover[right] += reached[left] / 2
    codes, halves = np.unique(np.minimum(left, right) * size + np.maximum(left, right), return_counts=True)
    return Optimum(np.column_stack(np.divmod(codes, max(size, 1))), halves / 2, cover)

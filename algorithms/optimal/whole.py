"""The heaviest matching of whole vertices, by the blossom algorithm of rustworkx."""

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.model.components import in_parts
from algorithms.model.instance import Instance

VERTICES_AT_ONCE = 200  # its time grows with vertices times edges, so components go to it in small batches
MOST_WORK = 2 * 10**9  # vertices times edges in one component, which takes a minute or two
STEPS = 2**52  # into which the heaviest weight is cut, since it takes only whole numbers
#: Ties make it twenty times as slow. They are broken by numbers below this, which in all come to less than one step.
TIE_BREAKERS = 2**20


def heaviest_pairs(instance: Instance, most_work: float = MOST_WORK) -> Ints:
    """Rows (u, v) with u < v. Raises an InputError at once if a component needs more than `most_work`."""
    parts = list(in_parts(instance, VERTICES_AT_ONCE))
    for _, part in parts:
        if part.vertex_count * part.edge_count > most_work:
            size = f"about {part.vertex_count:,} vertices and {part.edge_count:,} edges"
            limit = f"more than the integral optimum takes: their product may be {most_work:,.0f}"
            advice = f"Use a shorter span of time, or {option('optimum', 'fractional')}"
            raise InputError(f"a component has {size}, {limit}. {advice}.")
    pairs = np.sort(np.concatenate([vertices[_solved(part)] for vertices, part in parts]), axis=1)
    return pairs[pairs[:, 0].argsort()]


def _solved(instance: Instance) -> Ints:
    import rustworkx

    edges, graph = instance.edges(), rustworkx.PyGraph()
    steps = np.rint(instance.weights_of(*edges.T) / instance.heaviest * STEPS).astype(np.int64)
    breakers = np.random.default_rng(0).integers(TIE_BREAKERS, size=len(steps))
    weights = steps.astype(object) * TIE_BREAKERS * instance.vertex_count + breakers.astype(object)
    graph.extend_from_weighted_edge_list(list(zip(*edges.T.tolist(), weights, strict=True)))
    return np.array(list(rustworkx.max_weight_matching(graph, weight_fn=int)), np.int64).reshape(-1, 2)

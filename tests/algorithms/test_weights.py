"""Weights in an instance."""

import networkx as nx
import numpy as np
import pytest

from algorithms import InputError, Instance
from tests.support import PATH, weighted_instance


def by_pair(instance):
    return {frozenset((u, v)): weight for u, v, weight in instance.to_networkx().edges(data="weight")}


def test_every_form_of_the_weights_agrees_with_the_list_that_was_given():
    for seed in range(40):
        model, generator = weighted_instance(seed), np.random.default_rng(seed)
        order = generator.permutation(model.edge_count)
        pairs, weights = generator.permuted(model.edges()[order], axis=1), model.weights[order]
        given = dict(zip(map(frozenset, pairs.tolist()), weights, strict=True))
        instance = Instance.from_edges(model.arrival, model.deadline, pairs, weights=weights)
        assert by_pair(instance) == given == by_pair(Instance.from_networkx(instance.to_networkx(), "weight"))
        assert instance.weights_of(*pairs.T).tolist() == weights.tolist()
        firsts, heads, by_arc = instance.arcs
        tails = np.arange(instance.vertex_count).repeat(np.diff(firsts))
        assert by_arc.tolist() == [given[frozenset(arc)] for arc in zip(tails, heads, strict=True)]
        kept = set(range(0, instance.vertex_count, 2)) | {instance.vertex_count - 1}
        assert by_pair(instance.subgraph(list(kept))) == {pair: own for pair, own in given.items() if pair <= kept}


def test_a_repeated_edge_keeps_its_heaviest_weight_and_one_of_0_is_none():
    instance = Instance.from_edges([0] * 3, [1] * 3, [(0, 1), (1, 0), (0, 1), (1, 2)], weights=[2, 7, 3, 0])
    assert by_pair(instance) == {frozenset((0, 1)): 7}


def test_networkx_gives_weights_only_when_asked():
    graph = PATH.to_networkx()
    assert not nx.get_edge_attributes(graph, "weight")
    graph.edges["a", "b"]["weight"] = 4
    assert Instance.from_networkx(graph).weights is None
    with pytest.raises(InputError, match='the edge "b"–"c": its weight is missing'):
        Instance.from_networkx(graph, "weight")


@pytest.mark.parametrize("weight", [-1, np.nan, np.inf, 1e200, "heavy", [1, 2]])
def test_a_bad_weight_names_its_edge(weight):
    with pytest.raises(InputError, match=r'the edge "1"–"2": .* is no weight'):
        Instance.from_edges([0] * 3, [1] * 3, [(0, 1), (1, 2)], weights=[1, weight])


def test_every_edge_needs_one_weight():
    with pytest.raises(InputError, match="2 edges need as many weights, not 1"):
        Instance.from_edges([0] * 3, [1] * 3, [(0, 1), (1, 2)], weights=[1])

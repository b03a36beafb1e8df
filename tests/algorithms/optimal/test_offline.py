from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from adversary.proofs.attack import check_optimum
from algorithms import CheckFailed, Instance, optimum
from algorithms.optimal.offline import optimum_value
from search_spaces.registry import FAMILIES
from tests.support import PATH, random_instance, weighted_instance


@pytest.mark.parametrize("make", [random_instance, weighted_instance])
def test_the_optimum_is_that_of_the_lp_and_its_witness_holds(make):
    for instance in map(make, range(120)):
        best, edges = optimum(instance), instance.edges()
        assert check_optimum(instance, best) == pytest.approx(best.value, rel=1e-14) == optimum_value(instance)
        if len(edges):
            incidence = (edges[None] == np.arange(instance.vertex_count)[:, None, None]).any(axis=2)
            weights = instance.weights_of(*edges.T)
            assert best.value == pytest.approx(-linprog(-weights, incidence, np.ones(len(incidence))).fun)


def heaviest_by_networkx(graph):
    return sum(graph.edges[pair].get("weight", 1) for pair in nx.max_weight_matching(graph))


@pytest.mark.parametrize("make", [random_instance, weighted_instance])
def test_both_optima_agree_with_networkx(make):
    for instance in map(make, range(60)):
        graph, whole = instance.to_networkx(), optimum(instance, integral=True)
        assert check_optimum(instance, whole, integral=True) == pytest.approx(heaviest_by_networkx(graph))
        double_cover = nx.Graph((x, ~y, data) for u, v, data in graph.edges(data=True) for x, y in ((u, v), (v, u)))
        assert optimum(instance).value == pytest.approx(heaviest_by_networkx(double_cover) / 2)


def test_solving_in_parts_changes_no_optimum(monkeypatch):
    generator = np.random.default_rng(0)
    edges = generator.integers(0, 150, (90, 2))
    edges = edges[edges[:, 0] != edges[:, 1]]
    instance = Instance.from_edges([0] * 150, [1] * 150, edges, weights=generator.random(len(edges)))
    at_once = optimum_value(instance)
    monkeypatch.setattr("algorithms.optimal.assignment.VERTICES_AT_ONCE", 7)
    assert optimum_value(instance) == pytest.approx(at_once, rel=1e-14)


@pytest.mark.parametrize("reach", [2, 10, 300])
@pytest.mark.parametrize("distinct_weights", [1, 3, 10**6])
def test_a_long_component_gets_the_same_optimum_in_windows_however_far_its_edges_reach(
    monkeypatch, reach, distinct_weights
):
    generator = np.random.default_rng(reach)
    arrival = generator.permutation(300)
    edges = np.argwhere(
        np.triu(abs(arrival - arrival[:, None]) <= reach, 1) & (generator.random((300, 300)) < 3 / reach)
    )
    weights = 1 + generator.integers(0, distinct_weights, len(edges))
    instance = Instance.from_edges(arrival, arrival + reach, edges, weights=weights)
    at_once = optimum_value(instance)
    for width in (4, 30, 100):
        monkeypatch.setattr("algorithms.optimal.assignment.VERTICES_AT_ONCE", width)
        assert check_optimum(instance, optimum(instance)) == at_once


@pytest.mark.parametrize("seed", range(6))
def test_the_integral_optimum_without_weights_is_that_of_networkx(seed):
    generator = np.random.default_rng(seed)
    for size in generator.integers(2, 60, 25).tolist():
        edges, radius = int(generator.integers(2.5 * size)), 0.3 * generator.random()
        graph = (
            nx.gnm_random_graph(size, edges, seed) if seed % 2 else nx.random_geometric_graph(size, radius, seed=seed)
        )
        best = optimum(Instance.from_edges([0] * size, [1] * size, list(graph.edges)), integral=True)
        assert nx.is_matching(graph, set(map(tuple, best.pairs.tolist())))
        assert best.value == len(nx.max_weight_matching(graph))


def test_a_component_of_65536_vertices_is_solved():
    """The solver's own choice of a method overflows at this size. Random edges keep it from being solved in windows."""
    size, generator = 2**16, np.random.default_rng(0)
    order = generator.permutation(size)
    edges = np.column_stack([np.tile(order[:-1], 2), np.append(order[1:], generator.integers(size, size=size - 1))])
    edges = edges[edges[:, 0] != edges[:, 1]]
    instance = Instance.from_edges(np.zeros(size), np.ones(size), edges, weights=generator.integers(1, 6, len(edges)))
    best = optimum(instance)
    assert check_optimum(instance, best) == best.value


@pytest.mark.parametrize("degree", [1, 2, 3, 8])
def test_on_a_large_sparse_graph_the_cover_proves_the_matching(degree):
    edges = np.random.default_rng(degree).integers(0, 20_000, (10_000 * degree, 2))
    instance = Instance.from_edges(np.zeros(20_000), np.ones(20_000), edges[edges[:, 0] != edges[:, 1]])
    best = optimum(instance)
    assert check_optimum(instance, best) == best.value
    weighted = instance.reweighted(1000 ** np.random.default_rng(0).random(instance.edge_count))
    assert check_optimum(weighted, best := optimum(weighted)) == pytest.approx(best.value, rel=1e-14)


def test_deep_layers_do_not_take_exponential_time():
    chain = FAMILIES["chain"].build({"k": 6, "m": 400})
    assert optimum(chain).value == optimum(chain.reweighted(np.ones(chain.edge_count))).value == 2400


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ({"pairs": np.array([[0, 2]]), "amounts": np.ones(1)}, "no edge"),
        (
            {"pairs": np.array([[0, 1], [1, 2]]), "amounts": np.ones(2), "cover": np.array([1.0, 1, 0])},
            "overfills",
        ),
        ({"cover": np.array([1.0, 0, 0])}, "misses"),
        ({"cover": np.array([0.5, 0.5, 0])}, "misses"),
        ({"cover": np.array([0.5, 0.5, 0.5])}, "differ"),
        ({"cover": np.ones(2)}, "does not fit"),
    ],
)
def test_a_damaged_witness_is_rejected(damage, cause):
    with pytest.raises(CheckFailed, match=cause):
        check_optimum(PATH, replace(optimum(PATH), **damage))

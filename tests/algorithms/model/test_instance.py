import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import InputError, Instance
from search_spaces.registry import FAMILIES
from tests.support import PATH, random_instance


@given(st.lists(st.tuples(st.integers(0, 11), st.integers(0, 12), st.integers(0, 12)), max_size=15))
def test_runs_give_the_same_graph_as_a_matrix(runs):
    runs = [(u, start, stop) for u, start, stop in runs if not start <= u < stop]
    joined = np.zeros((12, 12), bool)
    for u, start, stop in runs:
        joined[u, start:stop] = joined[start:stop, u] = True
    instance = Instance.from_runs(np.zeros(12), np.ones(12), runs)
    assert [instance.neighbours(u).tolist() for u in range(12)] == [np.flatnonzero(row).tolist() for row in joined]
    assert instance.edges().tolist() == np.argwhere(np.triu(joined)).tolist()


def test_arrivals_come_before_deadlines_and_ties_go_by_listing():
    instance = Instance.from_edges([1, 0, 1], [1, 1, 1], [])
    assert instance.events.tolist() == [1, 0, 2, 3, 4, 5]


def test_networkx_round_trip():
    graph = PATH.to_networkx()
    assert graph.nodes["b"] == {"arrival": 1, "deadline": 4}
    again = Instance.from_networkx(graph)
    assert (again.names, again.edges().tolist(), again.deadline.tolist()) == (
        ["a", "b", "c"],
        [[0, 1], [1, 2]],
        [3, 4, 5],
    )


@pytest.mark.parametrize("name", ["h-curve", "ladder", "chain"])
def test_blocks_and_triangles_take_memory_by_vertices(name):
    instance = FAMILIES[name].build(FAMILIES[name].resolve({"k": 1000, "m": 4}))
    assert instance.edge_count > 300 * instance.vertex_count
    assert len(instance.starts) <= 3 * instance.vertex_count


@pytest.mark.parametrize(
    ("windows", "edges", "cause"),
    [
        ([("a", 0, 1), ("b", 2, 3)], [("a", "b")], "do not overlap"),
        ([("a", 2, 1)], [], "deadline before its arrival"),
        ([("a", 0, 1), ("a", 0, 1)], [], "repeated"),
        ([("a", float("nan"), 1)], [], "NaN"),
        ([("a", 0, 1)], [("a", "a")], "itself"),
        ([("a", 0, 1)], [("a", "z")], 'unknown vertex "z"'),
    ],
)
def test_bad_instances_are_refused(windows, edges, cause):
    with pytest.raises(InputError, match=cause):
        Instance.from_windows(windows, edges)


@pytest.mark.parametrize("edge", [(0, 2), (2, 0), (-1, 0)])
def test_vertex_numbers_out_of_range_never_reach_a_kernel(edge):
    with pytest.raises(InputError, match="outside"):
        Instance.from_edges([0, 0], [1, 1], [edge])


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ([(0, 1, 2), (1, 2, 1)], "as weights="),
        ([(0, 1.5)], "not 1.5"),
        ([(0, float("nan"))], "not nan"),
        ([("a", "b")], "from_windows"),
        ([(0, 1), (1, 2, {})], "a pair"),
        ([0, 1, 2], "a pair"),
    ],
)
def test_what_is_no_pair_of_vertex_numbers_is_refused(edges, cause):
    with pytest.raises(InputError, match=cause):
        Instance.from_edges([0] * 3, [1] * 3, edges)
    assert Instance.from_edges([0] * 3, [1] * 3, [(0.0, 2.0)]).edges().tolist() == [[0, 2]]


@pytest.mark.parametrize("seed", range(20))
def test_a_subgraph_is_that_of_networkx(seed):
    ladder = FAMILIES["ladder"]
    whole = random_instance(seed) if seed % 2 else ladder.build(ladder.resolve({"k": 5, "m": 9}))
    vertices = np.random.default_rng(seed).integers(whole.vertex_count, size=seed * whole.vertex_count // 20)
    assert nx.utils.graphs_equal(whole.subgraph(vertices).to_networkx(), whole.to_networkx().subgraph(vertices).copy())
    with pytest.raises(InputError, match="outside"):
        whole.subgraph([-1])

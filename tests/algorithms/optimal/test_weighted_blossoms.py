import numpy as np
import pytest
import rustworkx

from adversary.proofs.attack import check_optimum
from algorithms import InputError, Instance, optimum
from algorithms.optimal.offline import integral_optimum

#: Whole weights, so that the reference is exact, from the places of an edge's two ends and a number from 0 to 1.
WEIGHTS = {
    "random": lambda a, b, chance: 1 + 10**6 * chance,
    "equal": lambda a, b, chance: 1 + 0 * chance,
    "three values": lambda a, b, chance: 2 + 3 * chance,
    "nearly equal": lambda a, b, chance: 100 + 10 * chance,
    "many magnitudes": lambda a, b, chance: 2 ** (44 * chance),
    "gaps": lambda a, b, chance: 50 - 40 * abs(a.real - b.real),
    "distances": lambda a, b, chance: 2000 - 1000 * abs(a - b),  # clusters make deeply nested blossoms
    "sums": lambda a, b, chance: 1 + 100 * (a.real + b.real) + 4 * chance,  # and these make them expand
}


def random_graph(generator, size, weigh):
    """Its edges reach only so far in the order of the vertices, as in a log."""
    places, reach = generator.random(size) + 1j * generator.random(size), generator.integers(2, size + 2)
    is_edge = generator.random((size, size)) < generator.uniform(1, 10) / reach
    u, v = np.nonzero(np.triu(np.tril(is_edge, reach), 1))
    weights = np.floor(weigh(places[u], places[v], generator.random(len(u))))
    return Instance.from_edges(np.zeros(size), np.ones(size), np.column_stack([u, v]), weights=weights)


def heaviest_by_rustworkx(instance):
    graph = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(list(zip(*instance.edges().T.tolist(), instance.weights, strict=True)))
    return sum(graph.get_edge_data(*pair) for pair in rustworkx.max_weight_matching(graph, weight_fn=int))


@pytest.mark.parametrize("kind", WEIGHTS)
def test_the_optimum_is_that_of_rustworkx(kind):
    generator = np.random.default_rng(0)
    for size in [*generator.integers(1, 40, 150), *generator.integers(40, 200, 25)]:
        instance = random_graph(generator, size, WEIGHTS[kind])
        best = optimum(instance, integral=True)
        assert check_optimum(instance, best, integral=True) == heaviest_by_rustworkx(instance)


@pytest.mark.parametrize("unit", [5e-324, 1e-300, 0.1, 1e90])
def test_the_unit_of_the_weights_does_not_matter(unit):
    instance = random_graph(np.random.default_rng(1), 60, WEIGHTS["distances"])
    pairs = optimum(instance.reweighted(instance.weights * unit), integral=True).pairs
    assert instance.weights_of(*pairs.T).sum() == heaviest_by_rustworkx(instance)


def test_an_edge_is_matched_however_light_it_is():
    instance = Instance.from_edges([0] * 4, [1] * 4, [(0, 1), (2, 3)], weights=[1e100, 1e-100])
    assert optimum(instance, integral=True).pairs.tolist() == [[0, 1], [2, 3]]


def banded(size):
    edges = np.concatenate([np.column_stack([u := np.arange(size - step), u + step]) for step in range(1, 7)])
    gaps = abs(np.diff(np.random.default_rng(0).normal(0, 1, size)[edges]).ravel())
    return Instance.from_edges(np.arange(size), np.arange(size) + 6, edges, weights=np.maximum(2 - gaps, 0))


def test_a_long_log_takes_a_few_steps_for_each_edge():
    instance = banded(50_000)
    best = integral_optimum(instance, most_steps=30 * instance.edge_count)
    assert 0.98 < check_optimum(instance, best, integral=True) / optimum(instance).value < 1


def test_it_gives_up_after_so_many_steps():
    with pytest.raises(InputError, match="more than 100 steps"):
        integral_optimum(banded(1000), most_steps=100)

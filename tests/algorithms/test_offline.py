from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog

from adversary.proofs.attack import check_optimum
from algorithms import CheckFailed, Instance, optimum
from search_spaces.registry import FAMILIES
from tests.support import PATH, random_instance


def test_the_optimum_is_that_of_the_lp_and_its_witness_holds():
    for seed in range(120):
        instance = random_instance(seed)
        best, edges = optimum(instance), instance.edges()
        assert check_optimum(instance, best) == best.value
        if len(edges):
            incidence = (edges[None] == np.arange(instance.vertex_count)[:, None, None]).any(axis=2)
            assert best.value == pytest.approx(-linprog(-np.ones(len(edges)), incidence, np.ones(len(incidence))).fun)


@pytest.mark.parametrize("degree", [1, 2, 3, 8])
def test_on_a_large_sparse_graph_the_cover_proves_the_matching(degree):
    edges = np.random.default_rng(degree).integers(0, 20_000, (10_000 * degree, 2))
    instance = Instance.from_edges(np.zeros(20_000), np.ones(20_000), edges[edges[:, 0] != edges[:, 1]])
    best = optimum(instance)
    assert check_optimum(instance, best) == best.value


def test_deep_layers_do_not_take_exponential_time():
    assert optimum(FAMILIES["chain"].build({"k": 6, "m": 400})).value == 2400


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

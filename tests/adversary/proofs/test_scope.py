"""Under which rules the checker finds that a bound holds."""

import math

import pytest

from adversary.bounds.certify import certify
from adversary.formats.scope import rules_of
from algorithms import Instance
from search_spaces import Blueprint, Steps
from search_spaces.blueprints.drawing import draw
from search_spaces.blueprints.grouping import blueprint_of
from search_spaces.rules.rules import Rules
from tests import restricted
from tests.support import random_instance, weighted_instance

TWO_NEIGHBOURS = Steps().arrive("P", 2, ["S"]).depart("S")
#: One of two new neighbours is next to get two, and the other was the partner.
TWO_THIRDS = Blueprint(Steps(TWO_NEIGHBOURS).drop("P", 1).keep("P", "S"), {"S": 1})


def met(blueprint):
    return rules_of(certify(blueprint).scope).restrictions


def test_shuffling_who_gets_the_next_neighbours_keeps_equal_waits_and_degree_3():
    certificate = certify(TWO_THIRDS)
    assert float(certificate.bound) == pytest.approx(2 / 3, abs=1e-11)
    assert met(TWO_THIRDS) == ("bipartite", "equal-waits", "max-degree=3")
    assert certificate.scope.tells_time and certificate.scope.integral
    assert Rules(bipartite=True, max_degree=3).allow(draw(TWO_THIRDS, unit=1, copies=2, stages=9, seed=0))


PAIR = Steps().arrive("A", 2).arrive("B", 1, ["A"])
BLUEPRINTS = {
    "who leaves first is shuffled": (
        Blueprint(Steps(PAIR).drop("A", 1).arrive("C", 1, ["A"]).depart("A").depart("B").depart("C")),
        ("bipartite", "max-degree=2"),
    ),
    "a later one leaves first, but nobody comes meanwhile": (
        Blueprint(Steps(PAIR).depart("B").depart("A")),
        ("bipartite", "one-sided", "equal-waits", "max-degree=2"),
    ),
    "a triangle": (
        Blueprint(Steps().arrive("A", 1).triangle("A", 1, 4)),
        ("bipartite", "one-sided"),
    ),
    "an odd cycle through a part": (
        Blueprint(
            Steps(PAIR)
            .split("A", {"A": 1, "Z": 1})
            .arrive("C", 1, ["A", "B"])
            .depart("A")
            .depart("Z")
            .depart("B")
            .depart("C")
        ),
        ("equal-waits", "max-degree=3"),
    ),
    "a stock that mixes the two sides": (
        Blueprint(
            Steps()
            .arrive("P", 1, ["S"])
            .arrive("Q", 1, ["P"])
            .arrive("R", 1, ["S"])
            .depart("S")
            .depart("P")
            .keep("Q", "S")
            .keep("R", "S"),
            {"S": 2},
        ),
        ("equal-waits", "max-degree=4"),
    ),
    "a stock that is kept again, and so gathers neighbours": (
        Blueprint(Steps().arrive("P", 1, ["S"]).depart("P").keep("S", "S"), {"S": 1}),
        ("bipartite", "one-sided"),
    ),
    "a fork, which shows in the times": (
        Blueprint(Steps(PAIR).depart("B").fork(("1/2", Steps().depart("A")), ("1/2", Steps().depart("A")))),
        ("bipartite", "max-degree=2"),
    ),
}


@pytest.mark.parametrize("name", BLUEPRINTS)
def test_the_rules_of_a_blueprint_are_found(name):
    assert met(BLUEPRINTS[name][0]) == BLUEPRINTS[name][1]


def test_shuffles_keep_the_sides_and_the_degrees():
    seen = set()
    for instance in filter(lambda each: each.edge_count, (random_instance(seed, 8) for seed in range(120))):
        scope = certify(blueprint_of(instance)).scope
        seen.add(is_bipartite := restricted.meets(instance, "bipartite"))
        assert ("bipartite" in scope.kinds) == is_bipartite == scope.integral
        assert scope.max_degree == max(degree for _, degree in instance.to_networkx().degree)
    assert seen == {True, False}


def test_an_instance_with_equal_waits_can_be_shuffled_so_that_it_keeps_them():
    for seed in range(60):
        instance = weighted_instance(seed, equal_waits=True).reweighted(None)
        assert "equal-waits" in met(blueprint_of(instance, in_order=True))
    path = Instance.from_edges([0, 0, 1, 3], [2, 4, 5, 6], [(0, 2), (1, 2), (1, 3)])
    assert "equal-waits" not in met(blueprint_of(path)) and "equal-waits" in met(blueprint_of(path, in_order=True))


def test_a_blind_bound_claims_no_rules():
    scope = certify(blueprint_of(random_instance(3), blind=True)).scope
    assert (scope.kinds, scope.max_degree, scope.tells_time) == ((), math.inf, False)

"""Weights in an instance, and on the market."""

import networkx as nx
import numpy as np
import pytest

from adversary import load_algorithm
from algorithms import InputError, Instance, UserAlgorithm, compiled, optimum
from algorithms.model.scoring import ratio
from algorithms.optimal.offline import optimum_value
from algorithms.user.referee import RuleBroken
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


class HeaviestFirst:
    """Asks in both ways. `ahead` makes it ask about a vertex that has not arrived."""

    def __init__(self, ahead=0):
        self.ahead = ahead

    def on_deadline(self, market, u):
        near, best, heaviest = market.neighbours(u), -1, market.weight(u, u + self.ahead)
        for place, weight in enumerate(market.weights(u, near)):
            if market.level(near[place]) == 0 and weight > heaviest:
                best, heaviest = near[place], market.weight(near[place], u)
        if best >= 0 and market.level(u) == 0:
            market.match(u, best, 1)


@pytest.mark.parametrize("form", [lambda policy: policy, compiled], ids=["plain", "compiled"])
def test_a_class_that_takes_the_heaviest_plays_as_greedy_does(form):
    policy, greedy = form(HeaviestFirst), load_algorithm("greedy")
    algorithm = UserAlgorithm(policy)
    for instance in [PATH, *map(weighted_instance, range(60))]:
        assert algorithm.play(instance).worth.tolist() == greedy.play(instance).worth.tolist()
    assert algorithm.has_asked_for_weights
    with pytest.raises(RuleBroken, match="named 3, which is no vertex that has arrived"):
        UserAlgorithm(lambda: policy(ahead=3)).play(PATH)


def test_two_that_are_not_neighbours_weigh_0():
    told = []

    class Asking:
        def on_arrival(self, market, u):
            told.append(market.weights(u, range(u + 1)).tolist())

    for instance in (PATH, PATH.reweighted(np.array([4.0, 5.0]))):
        UserAlgorithm(Asking).play(instance)
    assert told == [[0], [1, 0], [0, 1, 0], [0], [4, 0], [0, 5, 0]]


def test_greedy_gets_one_over_one_plus_r():
    windows = [("a", 0, 4), ("b", 1, 5), ("d", 2, 6), ("c", 3, 7)]
    path = Instance.from_windows(windows, ["da", "ab", "bc"], weights=[1, 1, 10])
    assert load_algorithm("greedy").play(path).matched == 1 and optimum(path).value == 11


def test_postponed_never_falls_below_a_quarter_under_equal_waits():
    postponed = load_algorithm("postponed")
    instances = (weighted_instance(seed, most=8, equal_waits=True) for seed in range(1500))
    ratios = [ratio(postponed.play(each).matched, optimum_value(each)) for each in instances]
    assert 0.25 - 1e-12 <= min(ratios) < 0.26


def test_postponed_meets_a_quarter_on_four_vertices_and_gets_0_if_the_bidder_leaves_first():
    postponed = load_algorithm("postponed")
    assert postponed.play(Instance.from_edges(range(4), range(4, 8), [(0, 2), (1, 2), (0, 3)])).matched == 0.5
    assert postponed.play(Instance.from_edges([0, 1], [3, 2], [(0, 1)])).matched == 0

"""What every algorithm must do, a user's included."""

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.play.replaying import replay
from algorithms import Instance, optimum
from algorithms.builtin.registry import ALGORITHMS
from algorithms.model.scoring import ratio, score
from tests.support import EXAMPLES, random_instance, weighted_instance


@pytest.fixture(params=[*ALGORITHMS, f"{EXAMPLES}/halves.py:Halves"], ids=[*ALGORITHMS, "Halves"])
def algorithm(request):
    return load_algorithm(request.param)


def test_the_matching_is_feasible_and_its_flows_add_up_to_the_levels(algorithm):
    for seed in range(150):
        instance = random_instance(seed)
        outcome = algorithm.play(instance, flows=True)
        levels = np.zeros(instance.vertex_count)
        for (u, v), amount in outcome.flows.items():
            assert amount > 0 and v in instance.neighbours(u)
            levels[[u, v]] += amount
        assert levels == pytest.approx(outcome.levels, abs=1e-9)
        assert levels.max() <= 1 + 1e-9
        assert outcome.matched <= optimum(instance).value + 1e-9


def test_the_future_never_changes_a_past_decision(algorithm):
    compared = 0
    for seed in range(150):
        instance, generator = random_instance(seed), np.random.default_rng(seed)
        now = np.median(instance.deadline)
        # Those who come later are replaced by others, and those still waiting get other deadlines.
        future, waiting = instance.arrival > now, instance.deadline > now
        arrival = np.where(future, now + 1, instance.arrival)
        deadline = np.where(waiting, now + generator.integers(1, 9, len(waiting)), instance.deadline)
        edges = [(u, v) for u, v in instance.edges() if not future[[u, v]].any()]
        edges += [
            (u, v)
            for u in np.flatnonzero(future)
            for v in np.flatnonzero(waiting)
            if u != v and generator.random() < 0.5
        ]
        first, second = (
            algorithm.play(i, seed=seed, flows=True).flows
            for i in (instance, Instance.from_edges(arrival, deadline, edges))
        )
        for edge in first | second:
            if not waiting[list(edge)].all():
                assert first.get(edge, 0) == pytest.approx(second.get(edge, 0), abs=1e-9)
                compared += 1
    assert compared > 100


@pytest.mark.parametrize("make", [random_instance, weighted_instance])
@pytest.mark.parametrize("name", ALGORITHMS)
def test_the_checker_has_a_rule_that_plays_as_the_algorithm_does(name, make):
    algorithm = load_algorithm(name)
    for seed in range(40):
        instance = make(seed)
        assert replay(algorithm, instance, seed)[0] == pytest.approx(algorithm.play(instance, seed=seed).worth)


def test_a_play_is_worth_the_sum_of_weight_times_amount(algorithm):
    for instance in map(weighted_instance, range(30)):
        outcome, graph = algorithm.play(instance, flows=True), instance.to_networkx()
        value = sum(graph.edges[edge]["weight"] * amount for edge, amount in outcome.flows.items())
        trace = algorithm.trace(instance, 0, most_matches=3)
        assert [outcome.matched, trace.amounts.sum(), trace.worth.sum() / 2] == pytest.approx([value] * 3)


def scored(algorithm, instance):
    played, best = score(algorithm, instance, draws=4), optimum(instance).value
    return ratio(played.matched, best), played.margin / (best or 1)


@pytest.mark.parametrize("factor", [2.0**-30, 3, 10**9])
def test_scaling_all_weights_changes_no_ratio(algorithm, factor):
    """The table of weighted-water-filling is made for a range of weights, which is scaled too."""
    ranges = [(unit, 10 * unit) for unit in (1, factor)]
    plain, scaled = (load_algorithm(algorithm.name, weights=own) if algorithm.built_in else algorithm for own in ranges)
    for instance in map(weighted_instance, range(30)):
        assert scored(scaled, instance.reweighted(factor * instance.weights)) == pytest.approx(scored(plain, instance))


@pytest.mark.parametrize("weight", [1, 0.3])
def test_equal_weights_give_the_unweighted_result(algorithm, weight):
    for instance in map(random_instance, range(30)):
        weighted = instance.reweighted(np.full(instance.edge_count, float(weight)))
        own = load_algorithm(algorithm.name, weights=(weight, weight)) if algorithm.built_in else algorithm
        assert own.play(weighted, flows=True).flows == pytest.approx(algorithm.play(instance, flows=True).flows)
        assert scored(own, weighted) == pytest.approx(scored(algorithm, instance))


def test_the_same_seed_gives_the_same_play_with_or_without_duals(algorithm):
    instance = random_instance(3, most=40)
    assert algorithm.play(instance, seed=5).levels == pytest.approx(
        algorithm.play(instance, seed=5, duals=False).levels, abs=1e-12
    )


@pytest.mark.parametrize("size", [0, 3])
def test_without_edges_nothing_is_matched(algorithm, size):
    assert algorithm.play(Instance.from_edges([0] * size, [1] * size, [])).matched == 0

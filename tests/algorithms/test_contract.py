"""What every algorithm must do, a user's included."""

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.attacks.replaying import replay
from algorithms import Instance, optimum
from algorithms.builtin.registry import ALGORITHMS
from tests.support import EXAMPLES, random_instance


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


@pytest.mark.parametrize("name", ALGORITHMS)
def test_the_checker_has_a_rule_that_plays_as_the_algorithm_does(name):
    algorithm = load_algorithm(name)
    for seed in range(40):
        instance = random_instance(seed)
        assert replay(algorithm, instance, seed)[0] == pytest.approx(algorithm.play(instance, seed=seed).levels)


def test_the_same_seed_gives_the_same_play_with_or_without_duals(algorithm):
    instance = random_instance(3, most=40)
    assert algorithm.play(instance, seed=5).levels == pytest.approx(
        algorithm.play(instance, seed=5, duals=False).levels, abs=1e-12
    )


@pytest.mark.parametrize("size", [0, 3])
def test_without_edges_nothing_is_matched(algorithm, size):
    assert algorithm.play(Instance.from_edges([0] * size, [1] * size, [])).matched == 0

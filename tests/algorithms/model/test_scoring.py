import random

import numpy as np
import pytest

from adversary import load_algorithm
from algorithms import Instance, UserAlgorithm
from algorithms.basics.clock import Deadline
from algorithms.model.scoring import score

# Ranking matches 1 if vertex 0 takes vertex 1, and 2 if it takes vertex 2: 1.5 on average.
COIN = Instance.from_edges([0, 0, 0, 2], [1, 3, 3, 2], [(0, 1), (0, 2), (1, 3)])


@pytest.mark.parametrize(("draws", "widest"), [(2, 1.5), (14, 0.7), (200, 0.1)])
def test_the_confidence_interval_covers_the_true_mean_as_often_as_it_says(draws, widest):
    ranking = load_algorithm("ranking")
    scores = [score(ranking, COIN, seed, draws) for seed in range(400)]
    assert sum(abs(s.matched - 1.5) <= s.margin for s in scores) / 400 >= 0.95
    assert sorted(s.margin for s in scores)[100] <= widest


@pytest.mark.parametrize(
    "choose", [lambda market, free: market.random.choice(free), lambda _, free: random.choice(free)]
)
def test_a_users_use_of_chance_is_noticed_and_can_be_replayed(choose):
    class Coin:
        def on_deadline(self, market, u):
            free = [v for v in market.neighbours(u) if market.level(v) == 0]
            if free and market.level(u) == 0:
                market.match(u, choose(market, free), 1)

    first, second = (score(UserAlgorithm(Coin), COIN, seed=1, draws=400) for _ in range(2))
    assert (first.draws, first.matched) == (400, second.matched)
    assert first.matched == pytest.approx(1.5, abs=2 * first.margin)


def test_a_play_leaves_the_callers_generators_alone():
    before = random.getstate()
    UserAlgorithm(object).play(COIN)
    assert random.getstate() == before


def tossing(toss, seed=None):
    class Tosses:
        def __init__(self):
            if seed is not None:
                random.seed(seed)
            self.coin = toss()

        def on_deadline(self, market, u):
            pass

    return UserAlgorithm(Tosses)


@pytest.mark.parametrize("toss", [random.random, np.random.random])
def test_a_generator_that_is_used_is_chance_even_if_no_two_plays_differ(toss):
    assert tossing(toss).play(COIN).used_randomness
    assert not tossing(int).play(COIN).used_randomness


def test_a_class_that_seeds_the_generator_itself_is_deterministic():
    assert not tossing(random.random, seed=42).play(COIN).used_randomness
    game = tossing(random.random, seed=42).start(1)
    game.arrive(np.array([0]), np.array([], int))
    assert not game.used_randomness


def test_when_the_time_is_up_two_draws_will_do():
    assert score(load_algorithm("ranking"), COIN, until=Deadline.after(-1)).draws == 2

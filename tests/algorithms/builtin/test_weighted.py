"""weighted-water-filling and auction, against hand-worked values, plain references and their own duals."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from adversary import ReadOptions, Tracking, load_algorithm, run_algorithms
from adversary.play.replaying import replay
from adversary.proofs import weighted_replay
from adversary.proofs.replay import timeline
from algorithms import CheckFailed, Instance
from algorithms.prices.pricing import Pricing
from tests.support import shared_file, weighted_instance

UNTRACKED = Tracking(track=False)

SMALL_TABLE = Pricing("weighted-water-filling", ((0, 3, 10),), 10, (Fraction(0), Fraction(1), Fraction(10)))
FOUR = Instance.from_edges(range(4), range(4, 8), [(0, 1), (0, 2), (1, 2), (2, 3)], weights=[1, 3, 2, 10])


def with_weights_to(heaviest, seed, equal_waits=False):
    """Half of the instances have only three different weights, so that there are ties."""
    instance, generator = weighted_instance(seed, equal_waits=equal_waits), np.random.default_rng(seed)
    shares = generator.random(instance.edge_count)
    return instance.reweighted(heaviest ** (np.round(2 * shares) / 2 if seed % 2 else shares))


def test_weighted_water_filling_has_the_hand_worked_values():
    outcome = load_algorithm("weighted-water-filling", SMALL_TABLE).play(FOUR)
    assert outcome.matched == pytest.approx(64 / 9, abs=1e-12)
    assert outcome.duals == pytest.approx([1.055556, 0.15, 5.126984, 0.778571], abs=1e-6)


def test_auction_has_the_hand_worked_values():
    auction = load_algorithm("auction")
    assert auction.play(Instance.from_edges([0, 1], [2, 3], [(0, 1)])).matched == pytest.approx(0.466)
    assert auction.play(FOUR).matched == pytest.approx(6.126)
    assert auction.play(FOUR).duals == pytest.approx([0.510068, 0.403650, 3.098012, 2.114270], abs=1e-6)


def test_auction_has_the_reference_value_on_public_trips():
    reading = ReadOptions(wait="5m", radius="2km", weight="distance-saved")
    result = run_algorithms(
        shared_file("data/nyc-yellow-2015-01.csv"), ["auction"], reading=reading, tracking=UNTRACKED
    )
    assert result.results[0].matched == pytest.approx(227.274503, abs=1e-6)


@pytest.mark.parametrize("heaviest", [1, 2, 10, 1000, 10**9])
@pytest.mark.parametrize("name", ["weighted-water-filling", "auction"])
def test_the_duals_add_up_to_the_matched_weight_and_cover_every_edge(name, heaviest):
    algorithm, least = load_algorithm(name, weights=(1, heaviest)), 1.0
    for seed in range(200):
        instance = with_weights_to(heaviest, seed, equal_waits=name == "auction")
        outcome = algorithm.play(instance)
        assert outcome.duals.sum() == pytest.approx(outcome.matched, rel=1e-7)
        assert outcome.duals.min() >= -1e-12 * heaviest
        least = min(least, (outcome.duals[instance.edges()].sum(axis=1) / instance.weights).min(initial=1))
    guarantee = float(algorithm.pricing.guarantee)
    assert guarantee - 1e-7 <= least < guarantee + 0.05


@pytest.mark.parametrize("heaviest", [1, 10, 10**9])
@pytest.mark.parametrize("name", ["weighted-water-filling", "auction"])
def test_the_plain_replay_agrees_whatever_the_range_of_the_weights(name, heaviest):
    algorithm = load_algorithm(name, weights=(1, heaviest))
    for seed in range(60):
        instance = with_weights_to(heaviest, seed)
        worth = algorithm.play(instance).worth
        assert replay(algorithm, instance, 0)[0] == pytest.approx(worth, abs=1e-10 * heaviest)


def test_many_heavy_neighbours_fill_a_buyer_exactly():
    star = Instance.from_edges([0] * 41, [1] + [2] * 40, [(0, v) for v in range(1, 41)], weights=[1e9] * 40)
    outcome = load_algorithm("weighted-water-filling", weights=(1, 1e9)).play(star)
    assert outcome.levels == pytest.approx([1] + [1 / 40] * 40, abs=1e-13)


@pytest.mark.parametrize("wrong", [0.9, 1.1])
def test_the_replay_refuses_a_wrong_surplus(wrong):
    filling, auction = load_algorithm("weighted-water-filling", SMALL_TABLE), load_algorithm("auction")
    table, events = (SMALL_TABLE.points, SMALL_TABLE.values[0]), timeline(FOUR)
    with pytest.raises(CheckFailed, match="supply does not meet demand"):
        weighted_replay.replay_filling(FOUR, events, *table, wrong * filling.event_prices(FOUR)[1])
    with pytest.raises(CheckFailed, match="supply does not meet demand"):
        weighted_replay.replay_auction(FOUR, events, 0.466, wrong * auction.event_prices(FOUR)[1])


def test_a_flat_table_plays_as_the_checker_says():
    flat = replace(SMALL_TABLE, table=((0, 0, 4, 4, 9),), knots=tuple(map(Fraction, (0, 1, 2, 6, 7))))
    algorithm = load_algorithm("weighted-water-filling", flat)
    for instance in (with_weights_to(10, seed) for seed in range(60)):
        outcome = algorithm.play(instance)
        assert replay(algorithm, instance, 0)[0] == pytest.approx(outcome.worth, abs=1e-9)
        assert outcome.duals.sum() == pytest.approx(outcome.matched)


@pytest.mark.parametrize("unit", [1e-4, 1, 3000])
def test_the_unit_of_a_users_weights_changes_no_ratio(unit):
    instance = with_weights_to(20, 4)
    ratios = [
        run_algorithms(instance.reweighted(instance.weights * factor), ["weighted-water-filling"], tracking=UNTRACKED)
        for factor in (unit, 7)
    ]
    assert ratios[0].results[0].ratio == pytest.approx(ratios[1].results[0].ratio)


@pytest.mark.parametrize("name", ["weighted-water-filling", "auction"])
def test_the_plain_replay_agrees_on_a_long_day(name):
    """Rounding goes wrong only rarely, as when a full seller gets a bid of 10⁻¹⁷, so it takes many events to show."""
    generator, size = np.random.default_rng(0), 2000
    edges = [(u, u + step) for u in range(size) for step in range(1, 9) if u + step < size and generator.random() < 0.5]
    weights = generator.random(len(edges)) ** 2 * 20 + 1e-5
    instance = Instance.from_edges(np.arange(size), np.arange(size) + 8.5, edges, weights=weights)
    algorithm = load_algorithm(name, weights=(weights.min(), weights.max()))
    assert replay(algorithm, instance, 0)[0] == pytest.approx(algorithm.play(instance).worth, abs=1e-8)

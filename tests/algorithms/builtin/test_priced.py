from fractions import Fraction
from math import sqrt

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.play import replaying
from algorithms import InputError
from algorithms.prices.pricing import Pricing
from search_spaces.registry import FAMILIES
from tests.reference import replay
from tests.support import EXAMPLES, PATH, SMALL, random_instance

UNEVEN = Pricing("history", SMALL.table, 10, (Fraction(0), Fraction(1, 5), Fraction(1)))
PLAYERS = [
    ("water-filling", None),
    ("water-filling", "power:2"),
    ("eager", None),
    ("eager", "linear"),
    ("eager", "power:3"),
    ("history", None),
    ("history", SMALL),
    ("history", UNEVEN),
    ("history", "power:0.5"),
    ("history", f"{EXAMPLES}/prices.py:remembering"),
]


@pytest.mark.parametrize(("name", "pricing"), [*PLAYERS, ("greedy", None), ("ranking", None)])
def test_the_engine_agrees_with_the_reference(name, pricing):
    algorithm = load_algorithm(name, pricing)
    for seed in range(200):
        instance = random_instance(seed, most=60 if seed % 10 == 0 else 14)
        expected = replay(name, instance, algorithm.pricing, seed)
        assert algorithm.play(instance, seed=seed).levels == pytest.approx(expected, abs=1e-9), seed


@pytest.mark.parametrize(("name", "pricing"), PLAYERS)
def test_the_duals_add_up_to_the_matching(name, pricing):
    algorithm = load_algorithm(name, pricing)
    for seed in range(200):
        outcome = algorithm.play(random_instance(seed))
        assert outcome.duals.sum() == pytest.approx(outcome.matched, abs=1e-9)
        assert outcome.duals.min() >= -1e-12


@pytest.mark.parametrize("name", ["water-filling", "eager", "history"])
def test_every_edge_is_covered_by_the_guarantee(name):
    algorithm = load_algorithm(name)
    guarantee = 2 - sqrt(2) if name == "water-filling" else float(algorithm.pricing.guarantee)
    instances = [random_instance(seed, most=30) for seed in range(500)]
    instances += [family.build(family.resolve({})) for family in FAMILIES.values()]
    instances.append(FAMILIES["ladder"].build(FAMILIES["ladder"].resolve({"k": 100, "late": 0.2, "b": [1, 0.1]})))
    least = min(algorithm.play(i).duals[i.edges()].sum(axis=1).min(initial=1) for i in instances)
    assert guarantee - 1e-9 <= least < guarantee + 0.005  # and the test is sharp


@pytest.mark.parametrize(
    ("name", "pricing", "levels", "on_h_curve"),
    [
        ("water-filling", None, [1, 1, 0], 120.845779287),
        ("eager", "linear", [0.75, 1, 0.25], 127.464263477),
        ("history", SMALL, [0.73360569, 1, 0.26639431], 131.324142385),
    ],
)
def test_known_values(name, pricing, levels, on_h_curve):
    algorithm, family = load_algorithm(name, pricing), FAMILIES["h-curve"]
    assert algorithm.play(PATH).levels == pytest.approx(levels, abs=1e-8)
    assert algorithm.play(family.build(family.resolve({"k": 20, "m": 10}))).matched == pytest.approx(
        on_h_curve, abs=1e-8
    )


def test_random_tables_agree_with_the_reference_too():
    played = 0
    for seed in range(300):
        rows = np.sort(np.random.default_rng(seed).integers(1, 1000, (4, 2)))
        knots = tuple(Fraction(k, 10) for k in (0, 2, 7, 10))
        try:
            algorithm = load_algorithm(
                "history", Pricing("history", tuple((0, *r, 1000) for r in rows.tolist()), 1000, knots)
            )
        except InputError:
            continue
        instance, played = random_instance(seed, most=30), played + 1
        assert algorithm.play(instance).levels == pytest.approx(
            replay("history", instance, algorithm.pricing), abs=1e-9
        )
    assert played > 30


@pytest.mark.parametrize(("name", "pricing"), [*PLAYERS, ("greedy", None), ("ranking", None)])
def test_the_checkers_replay_agrees_with_the_reference(name, pricing):
    algorithm = load_algorithm(name, pricing)
    for seed in range(60):
        instance = random_instance(seed, most=40)
        expected = replay(name, instance, algorithm.pricing, seed)
        assert replaying.replay(algorithm, instance, seed)[0] == pytest.approx(expected, abs=1e-9), seed

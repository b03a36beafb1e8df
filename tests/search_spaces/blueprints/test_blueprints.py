from itertools import groupby, permutations, product
from math import factorial, prod

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.bounds.certify import certify
from algorithms import InputError, Instance, optimum
from algorithms.builtin.registry import ALGORITHMS
from search_spaces import Blueprint, Steps
from search_spaces.blueprints.drawing import draw
from search_spaces.blueprints.grouping import blueprint_of
from search_spaces.blueprints.unfolding import unfold
from tests.support import EXAMPLES, random_instance


def forked():
    joint = Steps().depart("C2").drop("P1", "0.4").drop("P12", "0.2").keep("P1", "S").keep("P12", "S")
    apart = Steps().arrive("P2", "0.4", ["C2"]).depart("C2").drop("P12", "0.4").drop("P2", "0.2")
    steps = Steps().triangle("S", "0.4", 8).split("S", {"C1": "0.4", "C2": "0.2"})
    steps.arrive("P1", "0.6", ["C1"]).arrive("P12", "0.8", ["C1", "C2"]).depart("C1")
    return Blueprint(
        steps.fork(("1/2", joint), ("1/2", apart.keep("P1", "S").keep("P12", "S").keep("P2", "S"))), {"S": 1}
    )


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (Steps().depart("X"), 'step 1 .*"X" is unknown'),
        (Steps().depart("S").drop("S", 1), 'step 2 .*"S" has already departed'),
        (Steps().split("S", {"A": "0.5", "B": "0.4"}), "step 1 .*add up to 0.9"),
        (Steps().drop("S", 2), "step 1 .*takes 2"),
        (Steps().arrive("A", 0), "step 1 .*positive"),
        (Steps().triangle("S", 2, 5), "step 1 .*2 visitors"),
        (Steps().fork(("1/2", Steps()), ("1/3", Steps())), "step 1 .*shares"),
        (Steps().fork((1, Steps().keep("S", "S"))).depart("S"), "step 1 .*last"),
        (Steps().drop("S", "0.5").keep("S", "S"), '"S" does not balance'),
        (Steps().arrive("A", 1, ["S"]).keep("S", "S"), 'step 2 .*neighbour "A"'),
        (Steps().arrive("A", 1).keep("S", "S"), 'after step 2: the group "A" never leaves'),
        (
            Steps().fork(("1/2", Steps().keep("S", "S")), ("1/2", Steps().keep("S", "T"))),
            r'step 1\.2\.1 .*no stock "T"',
        ),
    ],
)
def test_validation_names_the_step_at_fault(steps, message):
    with pytest.raises(InputError, match=message):
        unfold(Blueprint(steps, {"S": 1}))


@pytest.mark.parametrize("name", ALGORITHMS)
def test_mean_ratios_on_drawn_instances_stay_below_the_bound_and_its_boundary_term(name):
    unit, copies, stages = 20, 2, 30
    certificate, algorithm = certify(forked()), load_algorithm(name)
    instances = [draw(forked(), unit, copies, stages, seed) for seed in range(12)]
    assert optimum(instances[0]).value >= unit * copies * stages
    mean = np.mean([algorithm.play(instance, seed=seed).matched for seed, instance in enumerate(instances)])
    allowed = unit * copies * float(stages * certificate.matched + certificate.stock_prices["S"])
    assert (0.2 if name in ("postponed", "auction") else 0.85) * allowed < mean <= allowed


def test_a_draw_depends_on_its_seed_alone():
    first, again, other = (draw(forked(), 20, 2, 2, seed).events for seed in (1, 1, 2))
    assert np.array_equal(first, again) and not np.array_equal(first, other)


def look_alikes(instance):
    """Found without the product's grouping: arrivals with no deadline between, and the same neighbours so far."""
    size, arrived, groups = instance.vertex_count, set(), []
    for arriving, block in groupby(instance.events.tolist(), lambda event: event < size):
        if arriving:
            arrived |= set(block := list(block))
            views = [frozenset(instance.neighbours(u).tolist()) & arrived for u in block]
            groups += [[u for u, own in zip(block, views, strict=True) if own == view] for view in set(views)]
    return groups


def test_the_exact_mean_over_all_shuffles_never_exceeds_the_bound():
    players = [
        load_algorithm(name) for name in ("water-filling", "eager", "history", "greedy", f"{EXAMPLES}/halves.py:Halves")
    ]
    lucky = binding = 0
    for seed in range(400):
        instance = random_instance(seed, most=7)
        groups, (arrival, deadline) = look_alikes(instance), instance.events.argsort().reshape(2, -1)
        if not 1 < prod(factorial(len(group)) for group in groups) <= 24:
            continue
        certificate, shuffles = certify(blueprint_of(instance)), []
        binding += certificate.bound < 1
        for orders in product(*map(permutations, groups)):
            shuffled = arrival.copy()
            shuffled[np.concatenate(groups)] = arrival[np.concatenate(orders)]
            shuffles.append(Instance.from_edges(shuffled, deadline, instance.edges()))
        assert certificate.optimum == optimum(instance).value
        for player in players:
            amounts = [player.play(shuffle).matched for shuffle in shuffles]
            assert np.mean(amounts) <= certificate.matched + 1e-9
            lucky += max(amounts) > certificate.matched + 1e-9
    assert binding and lucky

"""The open search moves inside its restrictions."""

from dataclasses import replace

import numpy as np
import pytest

from adversary.attacks.recipes import known_sweeps
from algorithms import Instance
from search_spaces.adapting import adapted
from search_spaces.moves.rng import Rng
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import Rules
from search_spaces.sketches.repair import Repair
from search_spaces.sketches.starts import STARTS
from tests.restricted import meets

COMBINATIONS = [
    [*shape, *degree]
    for shape in (["bipartite"], ["one-sided"], ["equal-waits"], ["bipartite", "equal-waits"], [])
    for degree in ([], ["max-degree=2"])
]


def walk(repair, steps=150):
    """Each sketch is a move away from the last."""
    rng, sketch = Rng(0, 30, hints=[300]), None
    for _ in range(steps):
        goes_on = sketch and sketch.edge_count and sketch.size <= rng.most_vertices
        sketch = repair.apply(rng.one_of(repair.moves)(sketch, rng) if goes_on else rng.one_of(STARTS)(rng), rng)
        yield sketch


@pytest.mark.parametrize("moves_times", [False, True])
@pytest.mark.parametrize("names", COMBINATIONS, ids=" ".join)
def test_every_move_ends_inside_the_restrictions_and_mostly_with_edges(names, moves_times):
    instances = [sketch.instance() for sketch in walk(Repair(Rules.parse(names, moves_times)))]
    for instance in instances:
        Instance.from_edges(instance.arrival, instance.deadline, instance.edges())
        assert all(meets(instance, name) for name in names)
        if moves_times and "equal-waits" in names:
            assert np.ptp(instance.deadline - instance.arrival) <= 1e-12 * np.abs(instance.deadline).max()
    assert np.mean([instance.edge_count > 0 for instance in instances]) > 0.8


@pytest.mark.parametrize("names", COMBINATIONS[:-2], ids=" ".join)
def test_what_is_inside_already_is_left_as_it_is(names):
    repair = Repair(Rules.parse(names))
    for sketch in walk(repair, 60):
        again = repair.apply(sketch, Rng(1, 30))
        assert np.array_equal(again.joined, sketch.joined) and np.array_equal(again.deadline, sketch.deadline)


def test_the_times_move_over_many_orders_of_magnitude():
    spans = [np.ptp(sketch.clock) for sketch in walk(Repair(Rules(sees_deadlines=True)))]
    assert min(spans) < 0.1 and max(spans) > 1e4


@pytest.mark.parametrize("told", [{}, {"sees_deadlines": True}, {"tick": 0.7}], ids=str)
@pytest.mark.parametrize("shape", [[], ["one-sided"], ["equal-waits"]], ids=str)
def test_every_move_keeps_the_overlap_and_the_range_of_weights(shape, told):
    names = [*shape, "min-overlap=2.5"]
    rules = replace(Rules.parse(names), max_weight=50, **told)
    instances = [sketch.instance() for sketch in walk(Repair(rules), 100)]
    assert all(rules.allow(instance) and all(meets(instance, name) for name in names) for instance in instances)
    weights = np.concatenate([instance.weights for instance in instances])
    assert (weights.min(), weights.max()) == (1, 50) and 0 < np.diff(np.unique(weights)).min() < 1e-4


@pytest.mark.parametrize("name", FAMILIES)
@pytest.mark.parametrize("tick", [None, 60.0])
def test_every_family_is_stretched_to_meet_an_overlap(name, tick):
    rules = Rules(min_overlap=90, tick=tick, max_weight=10)
    family = adapted(FAMILIES[name], rules)
    start = known_sweeps(None)[0] if name == "sweep" else {}
    instance = family.build(values := family.resolve(start | ({"n": 30} if name == "open" else {}), "tiny"))
    assert instance.edge_count and rules.allow(instance)
    assert (instance.weights is not None) == (name in ("open", "graphs", "pattern"))
    generator = np.random.default_rng(0)
    for _ in range(100 if name == "graphs" else 0):
        assert rules.allow(instance := family.mutate(instance, values, generator))

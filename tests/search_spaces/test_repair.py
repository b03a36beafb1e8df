"""The open search moves inside its restrictions."""

import numpy as np
import pytest

from algorithms import Instance
from search_spaces.rules.rules import Rules
from search_spaces.sketches.repair import Repair
from search_spaces.sketches.rng import Rng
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

"""Repeating patterns: their instances, and their moves."""

import json
from dataclasses import replace

import numpy as np
import pytest

from adversary import load_algorithm
from algorithms import InputError, Instance, optimum
from search_spaces.moves.rng import Rng
from search_spaces.patterns.moves import Moves
from search_spaces.patterns.pattern import Pattern
from search_spaces.rules.rules import Rules
from tests.restricted import meets

EDGE = {"stays": [[0, 1], [0.5, 1]], "edges": [[0, 1, 0]]}


def walk(rules, steps=150, seed=0):
    """With a few doublings on the way."""
    moves = Moves(rules, Rng(seed, 24))
    pattern = moves.at_random(2)
    for step in range(steps):
        pattern = moves.doubled(pattern) if step % 50 == 20 and pattern.size <= 12 else moves.changed(pattern)
        if step % 10 == 0:
            yield pattern


def written_out(document, periods):
    """By the definition in the docs, vertex by vertex."""
    length = document.get("length", 1)
    stays = list(enumerate(document["stays"]))
    windows = [((t, i), length * (t + a), length * (t + a + w)) for t in range(periods) for i, (a, w) in stays]
    edges = [((t, i), (t + s, j)) for t in range(periods) for i, j, s in document["edges"] if 0 <= t + s < periods]
    return Instance.from_windows(windows, edges)


@pytest.mark.parametrize("seed", range(3))
def test_an_instance_is_its_period_written_out_and_its_pairs_are_an_optimum(seed):
    for pattern in walk(Rules(), seed=seed):
        document = json.loads(json.dumps(pattern.document()))
        for periods in (1, 3, 14):
            instance, plain = Pattern.parse(document).instance(periods), written_out(document, periods)
            assert np.array_equal(instance.edges(), plain.edges()) and np.array_equal(instance.events, plain.events)
        assert optimum(plain).value == 14 * pattern.size / 2


@pytest.mark.parametrize(
    "names",
    [
        "bipartite",
        "one-sided",
        "equal-waits",
        "max-degree=1",
        "one-sided max-degree=2",
        "bipartite equal-waits max-degree=3",
    ],
)
def test_every_move_keeps_to_the_restrictions(names):
    patterns = list(walk(Rules.parse(names.split())))
    assert all(meets(pattern.instance(10), name) for pattern in patterns for name in names.split())
    assert len({pattern.size for pattern in patterns}) > 2


def test_weights_and_times_move_within_their_rules():
    rules = replace(Rules.parse(["equal-waits", "min-overlap=45"]), max_weight=10, tick=60)
    patterns = list(walk(rules, 400))
    assert not any(rules.breach(pattern.instance(10)) for pattern in patterns)
    assert len({pattern.length for pattern in patterns}) > 2 < len({w for each in patterns for w in each.weights})


def test_twins_leave_water_filling_where_it_was():
    """Two triangles in a row, in which no two events are near each other."""
    stays = [[-1, 1.2], [-1, 1.3], [-1, 1.6], [-1, 1.7]]
    pattern = Pattern.parse({"stays": stays, "edges": [[0, 1, 0], [2, 3, 0], [0, 3, 0]]})
    doubled = Moves(Rules(), Rng(0, 8)).doubled(pattern)
    once, twice = (load_algorithm("water-filling").play(each.instance(5)).matched for each in (pattern, doubled))
    assert (doubled.size, len(doubled.edges), once, twice) == (8, 12, 7.5, pytest.approx(15))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"stays": [[0, 1]]}, "an even number of stays"),
        ({"stays": [[0, -1], [0, 1]]}, "no wait or length is negative"),
        ({"stays": [[float("nan"), 1], [0, 1]]}, "an arrival lies within"),
        ({"stays": "text"}, "no pattern"),
        ({"edges": []}, "no pattern"),
        ({"edges": [[0, 1, 0], [0, 2, 0]]}, "an edge is two of its vertices"),
        ({"edges": [[0, 1, 0.5]]}, "an edge is two of its vertices"),
        ({"edges": [[0, 1, 0, -2]]}, "perhaps a weight"),
        ({"edges": [[0, 1, 0], [0, 1]]}, "no pattern"),
        ({"edges": [[0, 0, 1]]}, "vertices 0 and 1 must be joined"),
        ({"edges": [[0, 1, 0], [0, 1, 3]]}, "do not overlap"),
        ({"edge": []}, '"edge" is none of'),
    ],
)
def test_a_bad_period_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        Pattern.parse(EDGE | change).instance(20)

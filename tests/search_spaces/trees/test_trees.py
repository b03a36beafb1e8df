"""The stories of a tree, and the moves that keep them inside the rules."""

import pytest

from search_spaces.moves.rng import Rng
from search_spaces.rules.rules import Rules
from search_spaces.stories import as_instances, story_of
from search_spaces.trees.family import TREE, Trees
from tests import restricted
from tests.sets import FOUR_WAYS, random_tree


@pytest.mark.parametrize("names", [[], ["equal-waits"], ["one-sided"], ["bipartite", "max-degree=3"]], ids=str)
@pytest.mark.parametrize("max_weight", [None, 30.0])
def test_every_move_stays_inside_the_rules(names, max_weight):
    rules = Rules(max_weight=max_weight).with_only(names)
    for seed in range(12):
        for instance in as_instances(random_tree(rules, Rng(seed, 0)), rules):
            assert instance.edge_count and all(restricted.meets(instance, name) for name in names)
            assert instance.weights is None or 1 <= instance.weights.min() <= instance.weights.max() <= max_weight


@pytest.mark.parametrize("equal_waits", [False, True])
def test_a_story_is_the_same_after_it_was_an_instance_or_a_document(equal_waits):
    rules = Rules(equal_waits=equal_waits, max_weight=100)
    for seed in range(12):
        tree = list(random_tree(rules, Rng(seed, 0)))
        assert list(map(story_of, as_instances(tree, rules))) == tree == Trees.stories({TREE: Trees.document(tree)})


def test_under_equal_waits_the_times_are_whole_and_the_waits_really_equal():
    instances = as_instances(list(map(story_of, FOUR_WAYS)), Rules())
    assert len({wait for each in instances for wait in each.deadline - each.arrival}) == 1
    assert not any((each.arrival % 1).any() for each in instances)

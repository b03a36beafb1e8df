from collections import Counter

import pytest

from algorithms import InputError, Instance
from search_spaces.rules.rules import ANY_WEIGHT, Rules
from tests.restricted import NAMES, meets
from tests.support import random_instance

VISITS = [([0, 0, 1, 2], [3, 4, 1, 2], edges) for edges in ([(0, 2), (1, 2), (0, 3)], [(0, 1), (0, 2)])]
LATE_SERVER = [0, 1, 2, 3], [5, 1, 4, 3], [(0, 1), (2, 3)]
INSTANCES = [
    *(random_instance(seed, most) for seed in range(300) for most in (4, 14)),
    *(Instance.from_edges(*parts) for parts in (*VISITS, LATE_SERVER, ([], [], []))),
]


@pytest.mark.parametrize("name", NAMES)
def test_each_restriction_is_judged_as_networkx_judges_it(name):
    verdicts = Counter((Rules.parse([name]).allow(each), meets(each, name)) for each in INSTANCES)
    assert verdicts.keys() == {(True, True), (False, False)}


def test_an_instance_meets_what_is_said_of_it_and_no_lower_degree():
    for instance in INSTANCES:
        met = Rules.met_by(instance)
        assert set(met.kinds) == {name for name in NAMES[:3] if meets(instance, name)} and met.allow(instance)
        assert met.max_degree == 1 or not meets(instance, f"max-degree={met.max_degree - 1}")


@pytest.mark.parametrize("name", ["max-degree", "max-degree=0", "max-degree=2.5", "max-degree=D", "planar", ""])
def test_a_bad_name_is_refused(name):
    with pytest.raises(InputError, match=r"max-degree=[3D]"):
        Rules.parse([name])


def test_sets_that_allow_the_same_instances_are_one_contest():
    assert Rules.parse(["one-sided", "bipartite"]).contest == Rules.parse(["one-sided"]).contest


@pytest.mark.parametrize("name", ["min-overlap", "min-overlap=0", "min-overlap=-1", "min-overlap=T", "min-overlap=inf"])
def test_an_overlap_is_a_time_above_0(name):
    with pytest.raises(InputError, match="min-overlap"):
        Rules.parse([name])


@pytest.mark.parametrize(
    ("weight", "most", "allowed"),
    [(1, None, True), (2, None, False), (10, 10, True), (10.5, 10, False), (0.5, 10, False), (0.5, ANY_WEIGHT, True)],
)
def test_weights_lie_between_1_and_the_most(weight, most, allowed):
    assert Rules(max_weight=most).allow(Instance.from_edges([0, 0], [1, 1], [(0, 1)], weights=[weight])) == allowed

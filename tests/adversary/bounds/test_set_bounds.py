"""Bounds from a set of instances: the LP, its certificate, and the commands on it."""

from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import linprog

from adversary import load_algorithm
from adversary.bounds.certify_set import certify_set
from adversary.bounds.set_program import merged, solve
from adversary.modes.tree.polishing import polished, pruned
from adversary.records.shipped_bounds import require_possible_bound
from algorithms import Instance, optimum
from algorithms.builtin.registry import ALGORITHMS
from search_spaces.moves.rng import Rng
from search_spaces.rules.rules import Rules
from search_spaces.stories import as_instances, story_of
from tests.sets import FOUR_WAYS, as_files, random_tree, two_ways, waiting_equally
from tests.support import EXAMPLES, read, write

RULES = [
    Rules(),
    Rules(equal_waits=True),
    Rules(one_sided=True),
    Rules(max_weight=50),
    Rules(equal_waits=True, max_weight=1000),
    Rules(one_sided=True, max_weight=10),
]


def random_sets(rules, count=10):
    return (as_instances(random_tree(rules, Rng(seed, 0)), rules) for seed in range(count))


def by_a_plain_lp(instances):
    """The primal, with a variable for each edge of each instance, and equal amounts while two have begun alike."""
    variables, equal, known = {}, [], {}
    for number, instance in enumerate(instances):
        story, ranks = story_of(instance), instance.turns[0].argsort().argsort()
        for u, v in instance.edges().tolist():
            variables[number, u, v] = column = len(variables)
            settled = story[: min(instance.turns[1][[u, v]]) + 1], frozenset(ranks[[u, v]])
            equal.append((column, known.setdefault(settled, column)))
    unit, rows, limits = np.eye(len(variables) + 1), [], []
    for number, instance in enumerate(instances):
        own = {key[1:]: unit[column] for key, column in variables.items() if key[0] == number}
        rows += [sum(row * (u in edge) for edge, row in own.items()) for u in range(instance.vertex_count)]
        worth = sum(row * instance.weights_of(*edge) for edge, row in own.items())
        rows.append(unit[-1] - worth / optimum(instance).value)
        limits += [1] * instance.vertex_count + [0]
    return -linprog(-unit[-1], rows, limits, [unit[a] - unit[b] for a, b in equal], [0] * len(equal)).fun


@pytest.mark.parametrize("rules", RULES, ids=lambda rules: " ".join(rules.contest))
def test_the_bound_is_that_of_a_plain_lp_and_no_built_in_algorithm_beats_it(rules):
    players, bounds = [load_algorithm(name) for name, own in ALGORITHMS.items() if not own.randomized], []
    for instances in random_sets(rules):
        certificate = certify_set(instances)
        require_possible_bound(certificate)
        bounds.append(bound := float(certificate.bound))
        assert bound == pytest.approx(by_a_plain_lp(instances), abs=1e-7)
        for player in players:
            assert min(player.play(each).matched / optimum(each).value for each in instances) <= bound + 1e-9
        assert set(rules.kinds) <= set(certificate.scope.kinds) and (certificate.scope.tells_time or not rules.kinds)
    assert min(bounds) < 0.9


def test_four_instances_give_the_known_fraction_under_the_rules_that_they_meet(cli):
    found = cli(f"bound {as_files(FOUR_WAYS)} --out set.json")
    assert found["exact"] == read("set.json")["bound"] == "552250/1218359"
    assert [round(share, 3) for _, share in found["members"]] == [0.231, 0.202, 0.212, 0.354]
    holds = cli("verify set.json --restrict equal-waits --max-weight 5000 --optimum integral")["holds"]
    assert holds["restrict"] == ["bipartite", "equal-waits", "max-degree=3"]
    assert holds["max_weight"] == 1000 and holds["integral"] and holds["sees_deadlines"]
    for narrower in ("--restrict max-degree=2", "--restrict one-sided", "--max-weight 999"):
        assert "does not hold under the rules that are asked" in cli.fails(f"verify set.json {narrower}")
        assert ".json breaks" in cli.refuses(f"bound {as_files(FOUR_WAYS)} {narrower}")
    assert cli("bound set.json 1.json")["exact"] == found["exact"]


@pytest.mark.parametrize("heaviest", [2, 2.5, 10, 1000, 10**6])
def test_two_instances_give_the_published_bound(heaviest):
    assert certify_set(two_ways(heaviest)).bound == Fraction(heaviest) / (2 * Fraction(heaviest) - 1)


@pytest.mark.parametrize("degree", [2, 3, 6])
def test_a_star_of_rising_weights_gives_the_published_bound_and_is_not_called_new(cli, degree):
    stays = [(0, 0, 99)] + [(visitor, 2 * visitor, 2 * visitor + 1) for visitor in range(1, degree + 1)]
    edges, weights = [(0, visitor) for visitor in range(1, degree + 1)], [2**place for place in range(degree)]
    stars = [Instance.from_windows(stays[: k + 1], edges[:k], weights=weights[:k]) for k in range(1, degree + 1)]
    found = cli(f"bound {as_files(stars)} --restrict max-degree={degree}")
    assert found["bound"] == pytest.approx(found["holds"]["published"]) and "beyond" not in cli.err


@pytest.mark.parametrize(("degree", "known"), [(2, 3 / 4), (3, 13 / 18), (4, 17 / 24), (10, 0.661746)])
def test_under_a_degree_cap_the_triangle_is_no_better_than_the_published_bound(cli, degree, known):
    found = cli(f"bound triangle --set n={degree} --restrict max-degree={degree}")
    assert [found["bound"], found["holds"]["published"]] == pytest.approx(
        [known, 1 - (1 - 1 / degree) ** degree], abs=1e-6
    )
    assert "beyond" not in cli.err


def test_the_order_in_which_a_file_lists_its_vertices_does_not_matter():
    short, long = two_ways(10)
    backwards = Instance.from_edges(long.arrival[::-1], long.deadline[::-1], 2 - long.edges(), weights=long.weights)
    assert certify_set([short, backwards]).bound == Fraction(10, 19)


def test_times_that_differ_early_give_the_same_bound_but_not_for_one_that_sees_them():
    short, long = two_ways(10)
    certificate = certify_set([short, long.retimed(long.arrival + 1, long.deadline + 1)])
    assert certificate.bound == Fraction(10, 19) and not certificate.scope.tells_time


def test_an_odd_cycle_counts_for_less_against_whole_matchings():
    edges = [(1, 2, 1), (2, 3, 5), (2, 4, 5), (3, 4, 5)]
    instances = [two_ways(2)[0], waiting_equally([0, 5, 12, 13], edges)]
    fractional, whole = certify_set(instances), certify_set(instances, integral=True)
    assert fractional.bound < whole.bound and whole.scope.integral and not fractional.scope.integral


def test_polishing_finds_the_best_weights_and_pruning_keeps_the_bound():
    rough = [each.reweighted(np.minimum(each.weights**0.6, 30)) for each in FOUR_WAYS]
    idle = waiting_equally([0, 2, 4, 11], [(1, 3, 1)])
    solved = solve(merged([story_of(each) for each in (*rough, idle)]))
    smaller = pruned(solved)
    assert len(smaller.shares) == 4 and smaller.bound == pytest.approx(solved.bound) and solved.bound > 0.48
    assert polished(smaller, 1000, lambda _, gain: gain > 1e-8).bound < 552250 / 1218359


def test_run_plays_each_member_and_explain_draws_the_tree(cli):
    cli(f"bound {as_files(FOUR_WAYS)} --out set.json")
    greedy, postponed, own = cli(f"run set.json -a greedy -a postponed -a {EXAMPLES}/planner.py:Planner")["results"]
    assert greedy["members"] == pytest.approx([1, 23 / 47, 23 / 1001, 23 / 69])
    assert postponed["ratio"] == min(postponed["members"]) == pytest.approx(24 / 69) and own["ratio"] < 0.4533
    assert cli("run set.json -a greedy --set member=2 --out a.json")["results"][0]["ratio"] == pytest.approx(23 / 47)
    assert "equal-waits" in cli("verify a.json")["restrict"]
    drawn = cli("explain set.json --out tree.html")
    assert drawn["ratios"] == pytest.approx([552250 / 1218359] * 4) and drawn["tree"].count("├─▶") == 3
    assert "1 leaves: match 0.4533 to 3" in drawn["tree"] and drawn["tree"] in Path("tree.html").read_text("utf-8")
    assert cli("explain set.json -a postponed")["source"] == "set.json, instance 4"


def test_files_that_name_a_vertex_differently_are_drawn_with_numbers(cli):
    short, long = two_ways(3)
    renamed = Instance.from_edges(long.arrival, long.deadline, long.edges(), names="pqr", weights=long.weights)
    assert cli(f"bound {as_files([short, renamed])} --out set.json")["exact"] == "3/5"
    assert "3 arrives, joined to 2 (weight 3)" in cli("explain set.json")["tree"]
    assert "That says nothing" in cli.text("bound 2.json 2.json")


def test_weights_below_1_are_any_weights(cli):
    light = [own.reweighted(own.weights_of(*own.edges().T) / 4) for own in two_ways(10)]
    assert cli(f"bound {as_files(light)} --out set.json")["holds"]["max_weight"] == "any"
    assert cli("verify set.json")["value"] == pytest.approx(10 / 19)


def test_verify_says_that_a_proof_plays_no_algorithm(cli):
    assert "-a is not used" in cli("verify bound-degree-2 -a greedy")["notes"][0]
    assert not cli("verify bound-degree-2")["notes"]


def test_a_restricted_bound_is_not_silently_set_beside_the_unrestricted_one(cli):
    assert "0.6132, with no restriction" in cli.text("verify bound-degree-2")
    assert cli.text("verify bound-degree-2 --restrict max-degree=2").endswith("Best published: 0.75.\n")


def test_what_is_no_set_is_refused_with_the_cause(cli):
    files = as_files([*two_ways(3), Instance.from_edges([0], [1], [])])
    assert "3.json has no edge" in cli.refuses(f"bound {files}")
    assert "bounded alone" in cli.refuses("bound 1.json shell-game")
    assert "Name several" in cli.refuses("bound 2.json")
    assert "takes no --blind" in cli.refuses("bound 1.json 2.json --blind")
    cli("bound 1.json 2.json --out set.json")
    assert "--set member=1" in cli.refuses("generate set.json --out i.json")
    assert "member" in cli.refuses("run set.json --set member=3")


def test_a_set_past_the_stated_size_is_refused_before_it_is_read(cli):
    cli(f"bound {as_files(two_ways(3))} --out set.json")
    document = read("set.json")
    assert "500" in cli.refuses("verify", write("many.json", document | {"members": [{}] * 501}))
    dense = {"format": "adversary-instance", "version": 1, "arrival": [0] * 2000, "deadline": [1] * 2000}
    large = document["members"][0] | {"instance": dense | {"blocks": [[0, 1000, 1000, 2000]]}}
    assert "50,000" in cli.refuses("verify", write("large.json", document | {"members": [large, {}]}))

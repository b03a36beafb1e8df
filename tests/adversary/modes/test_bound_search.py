"""Searches for a bound under rules, and where the shipped bounds are quoted."""

from fractions import Fraction
from pathlib import Path

import pytest

from adversary.bounds.certify import estimate
from adversary.modes.pattern.program import limit_of
from adversary.records.shipped_bounds import bounds_under, shipped_bounds
from adversary.report.ranking import rank
from adversary.tracking.store import TELLS_TIME, StoredRun
from search_spaces.moves.rng import Rng
from search_spaces.patterns.family import PERIOD, ShuffledPatterns
from search_spaces.patterns.moves import Moves
from search_spaces.rules.rules import Predicate, Rules
from tests.support import EXAMPLES, USERS_GREEDY, read, write

BRIEFLY = "--workers 1 --trials 2 --evaluations 150"


@pytest.mark.parametrize("names", [["equal-waits"], ["max-degree=4"], ["one-sided", "max-degree=3"]], ids=str)
def test_a_patterns_limit_is_what_each_further_period_adds_to_its_blueprint(names):
    family, limits = ShuffledPatterns(rules := Rules.parse(names)), []
    for seed in range(6):
        moves = Moves(rules, Rng(seed, 12))
        drawn = (moves.changed(moves.at_random(1 + seed % 3)) for _ in range(60))
        pattern = min(drawn, key=lambda each: limit_of(each, in_order=rules.equal_waits))  # most give 1
        longer, shorter = (m * estimate(family.blueprint({PERIOD: pattern, "m": m})) for m in (48, 24))
        limits.append(limit_of(pattern, in_order=rules.equal_waits))
        assert limits[-1] == pytest.approx((longer - shorter) / 24, abs=2e-3)
    assert min(limits) < 0.95


@pytest.mark.parametrize(
    ("rules", "family", "at_most"),
    [
        ("--restrict equal-waits --set m=50 --evaluations 1000", "pattern", 0.78),
        ("--restrict max-degree=3 --optimum integral --set m=50 --evaluations 1000", "pattern", 0.78),
        ("--restrict max-degree=2", "tree", 0.75),
        ("--restrict one-sided --set batches=500", "triangle", 0.633),
        ("--restrict equal-waits --max-weight 100", "tree", 0.51),
        ("--restrict one-sided --restrict min-overlap=5 --max-weight 10", "tree", 0.45),
    ],
)
def test_a_search_gives_a_bound_that_holds_under_its_rules(cli, rules, family, at_most):
    found = cli(f"search -a any {BRIEFLY} {rules} --name b")
    assert found["family"] == family and found["best"]["ratio"] <= at_most
    assert cli(f"verify {rules.partition(' --set')[0]}", found["file"])["value"] == found["best"]["ratio"]
    assert cli("search --name b --resume --trials 3")["best"]["ratio"] <= found["best"]["ratio"]


def test_a_bound_from_a_pattern_shows_its_period(cli):
    text = cli.text(f"search -a any {BRIEFLY} --restrict equal-waits --set m=10 --plot p.png --out b.json")
    stays = [line for line in text.splitlines() if "joined to" in line]
    assert len(stays) == len(read("b.json")["settings"]["period"]["stays"]) and "level" not in text
    assert Path("p.png").read_bytes().startswith(b"\x89PNG")


def test_a_search_for_a_bound_refuses_rules_that_it_cannot_confirm(cli):
    write("own.py", "def small(instance):\n    return True\n")
    assert "only the built-in restrictions" in cli.refuses("search -a any --restrict own.py:small")
    assert "breaks equal-waits" in cli.refuses("search shell-game -a any --restrict equal-waits")
    assert "-a any" in cli.refuses("search tree -a greedy") and "-a any" in cli.refuses("run tree")


def best(rules):
    return next((each.name for each in bounds_under(rules)), None)


def test_only_a_bound_whose_instances_the_rules_allow_is_quoted():
    assert best(Rules()) == best(Rules(bipartite=True, integral=True, min_overlap=5, max_weight=1.01)) == "bound"
    assert best(Rules(sees_deadlines=True)) == best(Rules(tick=5)) == best(Rules(one_sided=True)) == "bound-one-sided"
    assert best(Rules(equal_waits=True, max_weight=1000)) == "bound-equal-waits-weights-1000"
    assert best(Rules(equal_waits=True, max_weight=999)) == "bound-equal-waits-weights-100"
    assert best(Rules(max_degree=1)) is best(Rules(predicates=(Predicate("own.py:f", "", bool),))) is None


def test_the_shipped_bounds_are_as_low_as_they_were_meant_to_be():
    aims = {"equal-waits": "0.667", "max-degree=3": "0.667", "max-degree=2": "0.75", "one-sided": "0.633"}
    assert all(bounds_under(Rules.parse([name]))[0].bound <= Fraction(aim) for name, aim in aims.items())
    assert bounds_under(Rules(equal_waits=True, max_weight=1e9))[0].bound < 0.44


def test_no_shipped_bound_is_below_a_guarantee_under_its_rules():
    guarantees = [
        own for rules in ((), ("equal-waits",)) for own in rank([], claim="guarantee", restrict=rules).standings
    ]
    assert len(guarantees) == 5
    for shipped in shipped_bounds():
        has_equal_waits = "equal-waits" in shipped.scope.kinds
        sure = max(own.record for own in guarantees if has_equal_waits or not own.restrict)
        assert shipped.bound >= max(sure / shipped.scope.max_weight, has_equal_waits / 4)


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [("g.py:Greedy", ""), (f"{EXAMPLES}/batching.py:Batching", "--restrict min-overlap=2m")],
    ids=["plain", "with a clock"],
)
def test_a_search_on_a_users_class_opens_with_the_shipped_sets_and_quotes_the_best(cli, store, algorithm, more):
    write("g.py", USERS_GREEDY)
    rules = f"--restrict equal-waits --max-weight 1000 {more}"
    found = cli(f"search open {rules} --workers 1 --trials 1 --evaluations 1 --set n=40 -a", algorithm)
    assert found["bound_record"] == "bound-equal-waits-weights-1000"
    assert found["best"]["ratio"] <= found["bound"] and found["evaluations"] > 6 + 1
    (contest,) = cli(f"leaderboard --claim attack {rules}")["standings"]
    assert contest["bound"] == found["bound"]


def test_a_bound_that_is_above_the_published_one_beats_no_record():
    runs = [
        StoredRun("1", "run", "bound", value, "any", "", "", "tree", 0, {}, ("max-weight=5",)) for value in (0.38, 0.39)
    ]
    assert [row.beats_record for row in rank(runs).rows] == [True, False]


def test_a_contest_quotes_a_bound_for_known_deadlines_unless_a_run_says_that_the_class_sees_none():
    def quoted(restrict=(), **metrics):
        run = StoredRun("1", "run", "attack", 0.5, "mine.py:Mine", "", "digest", "open", 0, metrics, restrict)
        return rank([run], algorithm=run.algorithm).standings[0].bound

    assert quoted(**{TELLS_TIME: 0}) < 0.611 < quoted(**{TELLS_TIME: 1}) == quoted() < 0.633
    assert quoted(("own.py:f (12345678)",), **{TELLS_TIME: 0}) is None

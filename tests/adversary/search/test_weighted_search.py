"""Searches, shrinking and notes under weights, the integral optimum and a clock."""

import math
import runpy
from pathlib import Path

import pytest

from adversary.formats.instance import write_instance
from adversary.modes.open.descent import descend
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.evaluator import Evaluator
from adversary.trials.trial import Proposal
from algorithms import Instance, UserAlgorithm
from algorithms.user.randomness import keeping_global_generators
from search_spaces.rules.rules import Rules
from tests.support import EXAMPLES, FIXTURES, read, write

BATCHING = f"{EXAMPLES}/batching.py:Batching"


def saved(windows, edges, weights=None):
    write_instance(Path("i.json"), Instance.from_windows(windows, edges, weights=weights))
    return "i.json"


def weights_in(document):
    return sorted(weight for _, _, weight in document["edges"])


FIRST_IN_FIRST_OUT = [(name, place, place + 5) for place, name in enumerate("abcde")]


def test_shrinking_makes_weights_round_and_few(cli):
    edges, weights = ["ac", "ab", "bd", "de"], [1.0371, 1.0372, 9.8312, 1.5]
    shrunk = cli(
        f"shrink {saved(FIRST_IN_FIRST_OUT, edges, weights)} -a greedy --max-weight 10 --at-most 0.25 --out s.json"
    )
    assert (
        shrunk["vertices"] == 3 and weights_in(read("s.json"))[0] == 1 and weights_in(read("s.json"))[1] in range(4, 11)
    )


def test_shrinking_keeps_a_near_tie_that_matters_but_shortens_it(cli):
    windows = [("a", 0, 5), ("c", 1, 6), ("b", 2, 7), ("d", 3, 8)]
    line = f"shrink {saved(windows, ['ac', 'ab', 'bd'], [3.71234567, 3.71234568, 37.1234])} -a greedy --out s.json"
    assert cli(line)["ratio"] <= 3.71234568 / (3.71234567 + 37.1234)
    assert len(str(weights_in(read("s.json")))) < len("[1, 1.01, 100.5]")


def test_shrinking_for_a_clock_brings_the_times_near_0_and_rounds_them(cli):
    start = 1_700_000_040
    source = saved([("a", start + 12.3456, start + 47.891), ("b", start + 20.5, start + 300)], ["ab"])
    assert cli(f"shrink {source} -a {BATCHING} --out s.json")["ratio"] == 0
    assert [(own["arrival"], own["deadline"]) for own in read("s.json")["vertices"]] == [(10, 50), (20, 300)]


HEAVIEST_FIRST = """
class Greedy:
    def on_deadline(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, max(free, key=lambda v: market.weight(u, v)), 1)
"""
FLAWED = FIXTURES / "flawed/weighted.py"
BRIEFLY = "--workers 1 --trials 2 --set n=12"


@pytest.mark.parametrize(
    ("algorithm", "rules", "ratio"),
    [
        ("g.py:Greedy", "--max-weight 10", 1 / 11),
        (f"{FLAWED}:Postponed", "--max-weight 10 --restrict equal-waits", 1 / 4),
        (BATCHING, "", 0),
        (BATCHING, "--restrict min-overlap=1m --optimum integral", 1 / 2),
    ],
    ids=["greedy", "postponed", "batching", "batching with overlaps"],
)
def test_a_plain_class_is_held_to_its_known_ratio_on_four_vertices(cli, algorithm, rules, ratio):
    write("g.py", HEAVIEST_FIRST)
    found = cli(f"search open {rules} {BRIEFLY} --evaluations 500 -a", algorithm)
    assert found["best"]["ratio"] == pytest.approx(ratio, abs=1e-6) and found["guarantee"] is None
    assert found["shrunk"]["vertices"] <= 4
    assert cli("verify -a", algorithm, found["shrunk"]["file"])["value"] == pytest.approx(ratio, abs=1e-6)
    assert any("--max-weight" in note for note in found["notes"]) == ("--max-weight" not in rules)


@pytest.mark.parametrize("flaw", ["Rounded", "Capped", "Tolerant", "Sticky", "Sentinel", "Shortlist"])
def test_a_narrow_flaw_in_postponed_is_found(flaw):
    rules = Rules(equal_waits=True, max_weight=100)
    objective = AttackObjective(UserAlgorithm(runpy.run_path(str(FLAWED))[flaw]), "open", rules)
    proposal = Proposal(index=0, family="open", params={}, seed=0, start=[])
    evaluate = Evaluator(objective, proposal, 20_000, math.inf, math.inf)
    evaluate.is_done = lambda *_: evaluate._best.measure.ratio < 0.2 or evaluate.count > 20_000
    with keeping_global_generators():
        descend(evaluate, {"n": 30, "seed": 0}, proposal)
    assert evaluate.result().ratio < 0.2


def test_in_a_weighted_game_only_a_weighted_guarantee_is_quoted_and_a_resume_keeps_the_rules(cli):
    greedy = cli("search graphs -a greedy --max-weight 10 --workers 1 --trials 1 --name g")
    assert greedy["best"]["ratio"] < 0.2 and greedy["guarantee"] is None
    assert greedy["baseline"]["ratio"] >= greedy["best_known"]["guarantee"] > 0.287
    assert cli("search --name g --resume --trials 2")["max_weight"] == 10
    assert "--max-weight was 10, now 5" in cli.refuses("search --name g --resume --max-weight 5")
    text = cli.text(f"search open -a postponed --max-weight 10 --restrict equal-waits {BRIEFLY}")
    assert (
        "with weights from 1 to 10, restricted to equal-waits, so its ratio there lies in [0.250000, 0.250000]" in text
    )
    assert "published" not in text.lower()


def test_run_gives_up_on_a_slow_integral_optimum_unless_it_is_asked_for(cli, monkeypatch):
    source = saved([(name, 0, 1) for name in "abc"], ["ab", "bc", "ac"], [4, 5, 6])
    assert cli(f"run {source} -a greedy")["results"][0]["integral_ratio"]
    monkeypatch.setattr("adversary.attacks.advice.MOST_STEPS", 0)
    assert cli(f"run {source} -a greedy")["results"][0]["integral_ratio"] is None
    assert cli(f"run {source} -a greedy --optimum integral")["optimum"] == 6


def test_an_integral_matcher_is_also_scored_against_the_integral_optimum(cli):
    source = saved([(name, 0, 1) for name in "abc"], ["ab", "bc", "ac"])
    played = cli(f"run {source} -a greedy -a water-filling")
    assert (played["optimum"], played["notes"]) == (1.5, [])
    assert (played["results"][0]["ratio"], played["results"][0]["integral_ratio"]) == (pytest.approx(2 / 3), 1)
    assert played["results"][1]["integral_ratio"] is None and "The integral optimum is 1." in cli.err
    assert next(line for line in cli.err.splitlines() if "greedy" in line).split()[2:4] == ["0.666667", "1.000000"]
    assert "integral ratio" not in cli.text(f"run {source} -a greedy --optimum integral")
    assert "integral" not in cli.text(
        f"run {saved([(name, 0, 1) for name in 'abcd'], ['ab', 'bc', 'ac', 'cd'])} -a greedy"
    )
    found = cli("search open -a greedy --workers 1 --trials 1 --set n=3 --evaluations 200")
    assert found["best"]["ratio"] == pytest.approx(2 / 3) and "--optimum integral" in " ".join(found["notes"])


def test_a_campaign_takes_the_rules(cli):
    rules = 'max_weight = 10\noptimum = "integral"\nrestrict = ["min-overlap=0.5"]\n'
    write("c.toml", f'algorithms = ["greedy"]\nfamilies = ["graphs"]\ntrials = 1\nevaluations = 50\n{rules}')
    (found,) = cli("campaign c.toml --workers 1")["searches"]
    assert found["rules"] == "with weights from 1 to 10, against the integral optimum, restricted to min-overlap=0.5"
    assert cli("verify", found["file"])["restrict"] == ["min-overlap=0.5"]

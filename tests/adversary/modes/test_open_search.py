"""The open search, and what every search says of its winner."""

import shutil
from pathlib import Path

import optuna
import pytest

from adversary import load_algorithm
from algorithms import Instance, UserAlgorithm
from algorithms.user.constants import constants_in, counts_among
from tests.support import FIXTURES, USERS_GREEDY, read, write

OPEN = "search open --workers 1 --set n=200"
LIMIT = 12


@pytest.fixture(autouse=True)
def _flawed_classes(_in_empty_folder):
    shutil.copytree(FIXTURES / "flawed", Path(), dirs_exist_ok=True)


def trials(name):
    study = optuna.load_study(study_name=name, storage=f"sqlite:///mlruns/studies/{name}/study.db")
    return [trial.user_attrs["trial"] for trial in study.trials]


@pytest.mark.parametrize("name", ["Sentinel", "Bridge", "Leaf", "Loner", "Shortlist", "Triangle", "Ring", "Shy"])
def test_each_flaw_of_the_gauntlet_is_found(cli, name):
    found = cli(f"{OPEN} -a gauntlet.py:{name} --trials 1 --evaluations 1200 --time 8 --out a.json")
    assert found["best"]["ratio"] == cli(f"verify a.json -a gauntlet.py:{name}")["value"] <= 0.45
    assert found["baseline"]["ratio"] == cli("run a.json -a water-filling")["results"][0]["ratio"] > 0.585
    assert found["shrunk"]["ratio"] <= 0.45


def test_a_flaw_at_one_degree_ends_on_its_star_and_is_shown(cli):
    text = cli.text("search -a gauntlet.py:Seven --workers 1 --time 6 --out a.json")
    assert (read("a.json")["ratio"], len(read("a.json")["instance"]["vertices"])) == (0, 8)
    assert "water-filling gets 1.000000 on the same instance" in text and text.count("joined to") == 8


def test_a_pattern_that_hurts_is_grown(cli):
    found = cli("search open -a gauntlet.py:Shortlist --workers 1 --set n=900 --trials 1 --evaluations 600")
    assert found["best"]["ratio"] < 0.1  # about 16/N, so it has over 320 vertices


@pytest.mark.integration
def test_a_randomized_flaw_gets_a_fresh_mean(cli):
    found = cli(f"{OPEN} -a second_set.py:Flaky --trials 1 --evaluations 300 --time 8 --out a.json")
    assert found["best"]["margin"] and found["best"]["ratio"] < 0.45
    assert cli("shrink a.json -a second_set.py:Flaky --at-most 0.3")["vertices"] == 10


@pytest.mark.parametrize(("algorithm", "worst"), [("greedy", 0.5), ("ranking", 0.68), ("eager", 0.75)])
def test_it_serves_the_built_in_algorithms(cli, algorithm, worst):
    assert cli(f"{OPEN} -a {algorithm} --trials 1 --evaluations 800")["best"]["ratio"] <= worst


def test_trials_go_on_from_one_anothers_finds_also_after_a_resume(cli):
    line = f"{OPEN} -a eager --evaluations 150"
    cli(f"{line} --trials 6 --name whole")
    cli(f"{line} --trials 3 --name parts")
    cli("search --name parts --resume --trials 6")
    whole, parts = ([trial["finding"]["archive"] for trial in trials(name)] for name in ("whole", "parts"))
    assert whole == parts
    first = {tuple(entry["cell"]): entry["guide"] for entry in whole[0]}
    assert whole[5] and all(entry["guide"] < first.get(tuple(entry["cell"]), 2) for entry in whole[5])


def test_the_numbers_in_a_class_are_hints():
    class Numbers:
        size = 2**7

        def __init__(self, cap=40):
            self.slots = [0] * 9
            self.cap = cap

        def on_deadline(self, market, u):
            return [v for v in market.neighbours(u) if v != LIMIT and market.level(v) < 0.4]

    assert counts_among(constants_in(Numbers(cap=55))) == [5, 9, 12, 40, 55, 128]
    assert counts_among(UserAlgorithm(Numbers).constants()) and not load_algorithm("eager").constants()


def test_shrink_takes_a_star_out_of_a_graph_in_which_no_vertex_can_be_spared(cli):
    """Each of 90 visitors has the same seven neighbours as the one before, but for one."""
    edges = [(u, 90 + u + step) for u in range(90) for step in range(7)]
    ladder = Instance.from_edges([0] * 186, list(range(1, 187)), edges)
    document = {
        "vertices": [{"id": u, "arrival": 0, "deadline": u + 1} for u in range(186)],
        "edges": ladder.edges().tolist(),
    }
    write("i.json", {"format": "adversary-instance", "version": 1} | document)
    small = cli("shrink i.json -a gauntlet.py:Seven")
    assert (small["vertices"], small["ratio"]) == (8, 0)


def test_a_winner_of_a_family_with_a_shape_is_shown_small_but_kept(cli):
    write("mine.py", USERS_GREEDY)
    found = cli("search graphs -a mine.py:Greedy --workers 1 --trials 2")
    assert (found["best"]["scale"]["n"], found["shrunk"]["vertices"]) == (12, 4)
    assert cli("verify -a mine.py:Greedy", found["shrunk"]["file"])["value"] == 0.5

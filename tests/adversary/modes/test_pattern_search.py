"""`search pattern`, and what is done with its attack."""

from itertools import chain, repeat
from pathlib import Path

import pytest

from adversary import SearchSettings
from adversary.search.planning import new_plan
from algorithms.basics import clock
from tests.support import EXAMPLES, read, write

ONCE = "--workers 1 --trials 1 --set m=500"


def test_it_finds_what_no_family_has_and_shows_one_period(cli):
    found = cli(f"search pattern -a water-filling --restrict max-degree=3 {ONCE} --evaluations 1000 --plot period.png")
    period = found["best"]["parameters"]["period"]
    assert found["best"]["ratio"] < 0.68 and len(found["pattern"]["settled"]) == len(period["stays"])
    assert sum(found["pattern"]["settled"]) / len(found["pattern"]["settled"]) == pytest.approx(
        found["best"]["ratio"], abs=0.01
    )
    assert found["pattern"]["period"] in cli.err and found["pattern"]["period"].count("joined to") == len(
        period["stays"]
    )
    assert "instance" not in read(found["file"]) and Path(found["file"]).stat().st_size < 3000
    assert cli(f"verify {found['file']}")["restrict"] == ["max-degree=3"] and Path("period.png").exists()


def test_shrink_makes_the_period_smaller(cli):
    """A path of four holds greedy to 1/2. The third pair, and the edge to it, only help greedy."""
    stays = [[0.01, 0.4], [0.03, 0.8], [0.02, 0.5], [0.04, 0.9], [0.05, 0.92], [0.06, 0.92]]
    period = {"stays": stays, "edges": [[0, 1, 0], [2, 3, 0], [4, 5, 0], [0, 2, 0], [0, 4, 0]]}
    attack = {"format": "adversary-attack", "version": 1, "algorithm": "greedy", "ratio": 2 / 3, "family": "pattern"}
    write("attack.json", attack | {"settings": {"m": 100, "period": period}})
    cli("verify attack.json")
    small = cli("shrink attack.json --out small.json --plot small.png")
    assert (small["period"], small["ratio"], small["vertices"]) == ([4, 3], 0.5, 400)
    assert cli("verify small.json")["value"] == 0.5 and cli("run small.json")["timeline"] == small["timeline"]


def test_it_moves_weights_and_times_against_a_class_with_a_clock(cli):
    rules = "--max-weight 10 --restrict min-overlap=2m --restrict equal-waits"
    batching = f"-a {EXAMPLES}/batching.py:Batching"
    found = cli(f"search pattern {batching} {rules} --workers 1 --trials 1 --evaluations 100 --set m=30")
    assert found["best"]["ratio"] < 0.5 and found["best"]["parameters"]["period"]["length"] % 60 == 0
    assert cli(f"verify {found['file']} {batching}")["value"] == pytest.approx(found["best"]["ratio"])


def test_a_resume_goes_on_from_the_stored_patterns(cli):
    line = "search pattern -a eager --restrict equal-waits --workers 1 --evaluations 60 --set m=50"
    cli(f"{line} --trials 3 --name parts")
    resumed, whole = cli("search --name parts --resume --trials 6"), cli(f"{line} --trials 6")
    assert resumed["best"] == whole["best"]


def test_a_slow_start_does_not_change_a_trial_without_a_time(monkeypatch):
    settings = SearchSettings(family="pattern", algorithm="eager", restrict=["equal-waits"], evaluations=300)
    plan, subject = new_plan(settings)
    mode = subject.mode(plan, subject.objectives)
    proposal, traces = mode.propose(0), []
    for pause in (0, 12):
        monkeypatch.setattr(clock, "source", chain([0], repeat(pause)).__next__)
        traces.append(mode.tasks["pattern"].run_trial(proposal)[0].trace)
    assert traces[0] == traces[1]

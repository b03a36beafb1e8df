from pathlib import Path

import optuna
import pytest

from adversary import SearchSettings, Tracking
from adversary.modes.all_families.mode import AllFamilies
from adversary.search.planning import new_plan
from adversary.trials.sizing import Timing
from adversary.trials.timetable import Start, Timetable
from search_spaces.registry import FAMILIES
from tests.support import EXAMPLES, finish, read, stored_count, wait_until, write

LUCKY = Path(__file__).with_name("lucky.py")


def fitted_under_a_degree_cap(algorithm):
    plan, subject = new_plan(SearchSettings(algorithm=algorithm, restrict=["max-degree=4"]))
    return AllFamilies.fit(
        plan, subject.objectives, Timing(Timetable(plan, Start.since()), workers=2)
    ), subject.objectives


def study(name):
    return optuna.load_study(study_name=name, storage=f"sqlite:///mlruns/studies/{name}/study.db")


@pytest.fixture
def dropping_no_family(monkeypatch):
    """Or a busy machine would make the adaptive adversary look too slow for a brief search."""
    monkeypatch.setattr("adversary.trials.sizing.BRIEF_PLAY", 5)


@pytest.mark.integration
def test_it_is_the_default_and_breaks_a_naive_class_down_to_a_path(cli, dropping_no_family):
    cli(f"search -a {LUCKY}:Newest --workers 1 --time 8 --trials 1 --evaluations 1500 --trial-time 4 --name n")
    found = cli("search --name n --resume --trials 12 --out a.json")
    assert {best["family"] for best in found["families"]} == {"adaptive", *FAMILIES} - {"capped-triangle"}
    assert found["best"]["ratio"] == found["families"][0]["ratio"] == 0.5 and "proves nothing" in cli.err
    assert len(read("a.json")["instance"]["vertices"]) <= 12  # of equal attacks, the smallest
    assert cli(f"shrink a.json -a {LUCKY}:Newest")["vertices"] == 4


@pytest.mark.integration
def test_the_adaptive_adversary_holds_a_lucky_class_and_the_winner_shrinks(cli, dropping_no_family):
    found = cli(f"search all -a {LUCKY}:ByDegree --workers 1 --time 20 --trials 1 --out a.json")
    assert {best["family"]: best["ratio"] for best in found["families"]}["adaptive"] < 0.62
    assert cli(f"verify a.json -a {LUCKY}:ByDegree")["value"] == found["best"]["ratio"]
    small = cli(f"shrink a.json -a {LUCKY}:ByDegree --at-most 0.75")
    assert small["ratio"] <= 0.75 and f"from {found['best']['ratio']:.4f}"[:9] in small["notes"][0]


def test_a_large_attack_is_scaled_down_before_it_is_shrunk(cli):
    cli("run h-curve -a water-filling --out a.json")
    assert "Raise --at-most" in cli.refuses("shrink a.json --at-most 0.595")
    small = cli("shrink a.json")
    assert small["edges"] <= 700 and small["ratio"] < 0.63 and "from 0.589417 to" in small["notes"][0]


def test_a_search_above_the_bound_says_that_a_worse_instance_exists(cli):
    text = cli.text("search layers -a water-filling --workers 1 --trials 1 --evaluations 1")
    assert "A worse instance exists" in text and "adversary search all -a water-filling" in text


def test_settings_are_for_one_family(cli):
    assert "name one family" in cli.refuses("search all -a eager --set k=3")
    line = f"search -a {EXAMPLES}/halves.py:Halves --set n=5 --trials 1 --evaluations 2 --workers 1"
    assert cli(line)["family"] == "graphs"


def test_a_broken_rule_is_reported_while_the_speed_is_measured(cli):
    write("bad.py", "class Bad:\n def on_deadline(self, m, u):\n  [m.match(u, v, 0.6) for v in m.neighbours(u)]")
    assert "3 vertices and 2 edges" in cli.fails("search -a bad.py:Bad")


@pytest.mark.slow
@pytest.mark.integration
def test_it_survives_a_kill_with_its_scales_and_is_one_run(cli, store, forked):
    line = "search", "all", "-a", "water-filling", "--name=k", "--workers=1", "--resume", "--json"
    process = forked.start(*line, "--time=12", "--trials=40", "--evaluations=5")
    wait_until(lambda: stored_count("k"))  # on a busy machine, the time may be up after the one that always starts
    process.kill()
    process.communicate(timeout=60)
    kept, paces = study("k").trials, study("k").user_attrs["settings"]["paces"]
    found = finish(forked.start(*line, "--trials=40"))
    assert study("k").trials[: len(kept)] == kept and study("k").user_attrs["settings"]["paces"] == paces
    assert (found["trials"], found["best"]["scale"]) == (40, paces[found["family"]]["final_scale"])
    assert [run.run_id for run in Tracking().tracker.results()] == [found["run_id"]]
    # The budget moves to the families that hurt water-filling.
    chosen = [trial.params["family"] for trial in study("k").trials[12:]]
    hurting, harmless = ("h-curve", "ladder", "sweep"), ("graphs", "chain", "wide-ladder", "triangle")
    assert sum(map(chosen.count, hurting)) > sum(map(chosen.count, harmless))


@pytest.mark.parametrize(("algorithm", "open_trials"), [("eager", [0, 10]), ("greedy", [0, 3, 6, 9])])
def test_few_trials_look_for_a_flaw_in_an_algorithm_that_is_proved_sound(algorithm, open_trials):
    mode = AllFamilies(*fitted_under_a_degree_cap(algorithm))
    assert [index for index in range(12) if mode.propose(index).family == "open"] == open_trials


def test_a_family_that_a_degree_cap_makes_tiny_gets_brief_trials():
    scales = fitted_under_a_degree_cap("eager")[0].family_scales
    assert scales["wide-ladder"].evaluations <= 30 < scales["pattern"].evaluations

from pathlib import Path

import optuna
import pytest

from adversary import SearchSettings, Tracking
from adversary.loading import project
from adversary.trials.plan import SAMPLERS
from algorithms.builtin.integral import Ranking
from tests.simulation import SimulatedPool, search_simulated
from tests.support import EXAMPLES, USERS_GREEDY, read, write

QUICK = "search ladder -a eager --workers 1 --set k=12 --set m=8"


def stored_trials(name):
    return optuna.load_study(study_name=name, storage=f"sqlite:///mlruns/studies/{name}/study.db").trials


def test_water_filling_on_triangle_stages(cli):
    best = cli("search triangle-stages -a water-filling --workers 1 --trials 3")["best"]
    assert 0.42 <= best["parameters"]["alpha"] <= 0.44 and best["ratio"] <= 0.6135


@pytest.mark.parametrize(("algorithm", "target"), [("history", 0.6040), ("eager --pricing optimized-plain", 0.6000)])
def test_ladder_from_an_uninformed_start(cli, algorithm, target):
    found = cli(f"search ladder -a {algorithm} --workers 1 --trials 2 --search-set k=32")
    assert found["guarantee"] <= found["best"]["ratio"] <= target


def test_a_search_is_tracked_and_its_attack_replays_rescales_and_verifies(cli, store):
    found = cli(f"{QUICK} --trials 3 --evaluations 30 --seed 7 --out a.json")
    assert (found["trials"], found["evaluations"]) == (3, 90)
    run = Tracking().tracker.client.get_run(found["run_id"])
    assert (run.info.status, run.data.metrics["ratio"], run.data.params["seed"]) == (
        "FINISHED",
        found["best"]["ratio"],
        "7",
    )
    assert "version.optuna" in run.data.tags
    assert {path.name for path in store.glob(f"artifacts/*/{found['run_id']}/*/*")} == {
        "attack.json",
        "progress.png",
        "trials.csv",
    }
    assert cli("run a.json")["results"][0]["ratio"] == cli("verify a.json")["value"] == found["best"]["ratio"]
    assert cli("run a.json --set m=20")["vertices"] == 480
    assert "replay gives" in cli.fails("verify", write("bad.json", read("a.json") | {"ratio": 0.6}))


@pytest.mark.parametrize(("sampler", "evaluations"), [*((sampler, 1) for sampler in SAMPLERS), ("cmaes", 5)])
def test_a_resumed_search_is_the_search_that_was_never_stopped(cli, sampler, evaluations):
    line = "search triangle-stages -a eager --workers 1 --set n=20 --set stages=6"
    line += f" --sampler {sampler} --evaluations {evaluations}"
    whole = cli(f"{line} --trials 15 --name whole")
    cli(f"{line} --trials 10 --name parts")
    parts = cli("search --name parts --resume --trials 15")
    points = [[tuple(trial.params.items()) for trial in stored_trials(name)] for name in ("whole", "parts")]
    assert points[0] == points[1] and len(set(points[0])) == 15
    assert parts["evaluations"] == whole["evaluations"] == 15 * evaluations
    assert parts["best"]["ratio"] <= whole["best"]["ratio"]
    assert not any(trial.system_attrs for trial in stored_trials("parts"))  # where Optuna would keep pickles


def test_a_resume_refuses_changed_settings_with_the_difference(cli):
    line = f"{QUICK} --trials 1 --evaluations 2 --name one"
    cli(line)
    assert "--resume" in cli.refuses(line)
    message = cli.refuses(f"{line} --resume --seed 4 --set k=13 --set late=0.1 --pricing linear")
    for difference in (
        "seed was 0, now 4",
        "k was 12, now 13",
        "late was searched",
        "pricing was optimized, now linear",
    ):
        assert difference in message
    assert "It has: one" in cli.refuses("search --name other --resume")
    assert cli(f"{line} --resume")["trials"] == 1


def test_the_finalists_are_scored_again_at_the_final_scale(cli):
    scales = "--search-set k=10 --set k=30 --set m=40"
    found = cli(f"search h-curve --workers 1 --trials 2 --evaluations 20 {scales} --name f")
    assert [read(found["file"])["settings"][name] for name in "km"] == [30, 40]
    played = []
    for trial in stored_trials("f"):
        curve = ",".join(f"{x}:{y}" for x, y in trial.user_attrs["trial"]["finding"]["values"]["curve"])
        played += cli(f"run h-curve -a water-filling --set k=30 --set m=40 --set curve={curve}")["results"]
    assert found["best"]["ratio"] == min(result["ratio"] for result in played)


def test_a_users_file_is_read_once(cli, monkeypatch):
    paths = []
    monkeypatch.setattr(project, "read_text", lambda path: paths.append(path) or path.read_text())
    line = f"search graphs -a {write('mine.py', USERS_GREEDY)}:Greedy --workers 1 --evaluations 2 --name once"
    cli(line, "--trials=1")
    cli(line, "--trials=2", "--resume")
    assert len(paths) == 2


@pytest.mark.parametrize("algorithm", ["greedy", "mine.py:Greedy"])
def test_greedy_is_broken_and_shrunk_to_a_path(cli, algorithm):
    write("mine.py", USERS_GREEDY)
    found = cli(f"search graphs -a {algorithm} --workers 1 --trials 2 --out a.json")
    assert (found["family"], found["best"]["ratio"]) == ("graphs", 0.5)
    small = cli(f"shrink a.json -a {algorithm} --out small.json --plot small.png")
    assert (small["vertices"], small["edges"], small["ratio"]) == (4, 3, 0.5)
    assert (
        cli("run small.json -a greedy")["results"][0]["ratio"] == cli(f"verify a.json -a {algorithm}")["value"] == 0.5
    )


def test_a_randomized_winner_is_scored_again_on_fresh_seeds(cli, monkeypatch):
    plays, play = [], Ranking.play

    def recording(self, instance, *, seed=0, **options):
        plays.append(seed)
        return play(self, instance, seed=seed, **options)

    monkeypatch.setattr(Ranking, "play", recording)
    settings = SearchSettings(
        family="graphs", algorithm="ranking", set={"n": 6}, trials=2, evaluations=60, out="a.json"
    )
    found, _ = search_simulated(settings, SimulatedPool(workers=1))
    chance = read("a.json")["chance"]
    assert chance["draws"] >= 1000 and found.best.margin == chance["margin"]
    # The finalists competed on as many draws, and all of that was over before the reported seed was first used.
    first_use = plays.index((chance["seed"], 0))
    chosen_on = plays[first_use - 1][0]
    assert sum(seed == (chosen_on, chance["draws"] - 1) for seed in plays[:first_use]) >= 2
    assert plays[first_use : first_use + chance["draws"]] == [(chance["seed"], draw) for draw in range(chance["draws"])]
    assert cli("verify a.json")["value"] == found.best.ratio
    one_draw = {key: value for key, value in read("a.json").items() if key != "chance"}
    assert "one draw" in cli.fails("verify", write("bad.json", one_draw))


def test_a_result_below_the_guarantee_stops_the_search_and_never_reaches_the_leaderboard(cli, store):
    false = {
        "format": "adversary-pricing",
        "version": 1,
        "algorithm": "eager",
        "denominator": 1,
        "table": [0, 1],
    }
    write("false.json", false | {"guarantee": "0.9", "refinement": 10})
    assert "below its guarantee" in cli.fails(f"{QUICK} --pricing false.json --name bug")
    assert "below its guarantee" in cli.fails("run ladder -a eager --pricing false.json")
    assert cli("leaderboard")["rows"] == []
    assert cli("run mlruns/studies/bug/fault.json -a eager --pricing linear")["results"][0]["ratio"] < 0.9


def test_the_example_algorithm_and_family(cli):
    assert (
        cli(f"search graphs -a {EXAMPLES}/halves.py:Halves --workers 1 --trials 1 --evaluations 300")["best"]["ratio"]
        <= 0.5
    )
    found = cli(f"search {EXAMPLES}/staircase.py:Staircase -a water-filling --workers 1 --out a.json")
    assert found["best"]["ratio"] < 0.65  # near 1 − 1/e, on the plain triangle
    assert cli("verify a.json")["value"] == found["best"]["ratio"]


@pytest.mark.integration
def test_a_campaign_nests_its_searches_and_resumes(cli, store, coarse_proofs):
    Path("plans").mkdir()
    write("plans/prices.py", (EXAMPLES / "prices.py").read_text())
    plan = (EXAMPLES / "campaign.toml").read_text().replace("300", "3").replace('"eager", "history"', '"eager"')
    first = cli("campaign --workers 1", write("plans/c.toml", plan))["searches"]
    again = cli("campaign --workers 1", write("plans/c.toml", plan.replace("trials = 2", "trials = 3")))["searches"]
    assert [s["trials"] for s in first + again] == [2] * 4 + [3] * 4
    assert [s["run_id"] for s in first] == [s["run_id"] for s in again]
    client = Tracking().tracker.client
    (parent,) = {client.get_run(s["run_id"]).data.tags["mlflow.parentRunId"] for s in again}
    assert client.get_run(parent).info.run_name == "pricings"
    assert 'unknown key "seed"' in cli.refuses("campaign", write("bad.toml", plan.replace("seeds", "seed")))

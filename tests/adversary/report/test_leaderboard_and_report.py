"""The leaderboard, and the runs behind it."""

import csv
import io
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from adversary import Tracking, read_leaderboard
from adversary.records.shipped import fingerprint, record_files, shipped_attacks
from adversary.records.shipped_bounds import bounds_under
from adversary.search import tracked_run as search_run
from adversary.tracking.store import EXPERIMENTS, Entry
from search_spaces.rules.rules import USUAL_RULES
from tests.support import USERS_GREEDY, read, write

NAMES = ["<script>alert(1)</script>", "=1+1", "a_b & c%"]


@pytest.fixture
def searches(cli, store):
    line = "search h-curve --workers 1 --trials 2 --evaluations 9 --set m=8"
    return [cli(f"{line} --set k={k} --name", name) for k, name in zip((10, 40, 4), NAMES, strict=True)]


def test_an_empty_store_shows_the_records_and_is_not_created(cli):
    text = cli.text("leaderboard")
    assert all(part in text for part in ("Guarantees", "Attacks", "Bounds", "0.599", "0.6132", "[0.6005"))
    assert not Path("mlruns").exists()


def test_claims_are_ranked_apart_and_a_record_is_marked(cli, store):
    cli("run h-curve --set k=20 --set m=10 -a water-filling -a eager")
    cli("run h-curve --set k=20 --set m=10 -a eager --pricing linear")
    cli("bound h-curve --set k=20 --set m=10 --blind")
    cli("bound layers")
    cli("price show linear -a eager")
    Tracking().tracker.log(Entry("bound", "better", float(bounds_under(USUAL_RULES)[0].bound) - 1e-5, algorithm="any"))
    board = cli("leaderboard")
    assert [(row["claim"], row["algorithm"], row["beats_record"]) for row in board["rows"]] == [
        ("guarantee", "eager", False),
        ("attack", "water-filling", False),
        ("attack", "eager", False),
        ("attack", "eager", False),
        ("bound", "any", True),
        ("bound", "any", False),
        ("blind bound", "any", False),
    ]
    assert "[0.580" in cli.err
    assert [row["pricing"] for row in cli("leaderboard --claim attack -a eager --pricing linear")["rows"]] == ["linear"]
    assert [row["source"] for row in cli("leaderboard --family layers")["rows"]] == ["layers"]


def test_the_best_of_thousands_of_runs_is_found(cli, store):
    """The oldest run is the best, so it lies on the last page. Copying a run in SQL takes no time."""
    best = Tracking().tracker.log(Entry("attack", "best", 0.55, algorithm="greedy"))
    with closing(sqlite3.connect(store / "mlflow.db")) as database, database:
        for table, change in (
            ("runs", "start_time = start_time + 1"),
            ("latest_metrics", "value = 0.9"),
            ("tags", "key = key"),
        ):
            database.execute(f"CREATE TEMP TABLE copy AS SELECT * FROM {table}")
            database.execute(f"UPDATE copy SET {change}")
            for number in range(2100):
                database.execute("UPDATE copy SET run_uuid = ?", [f"{number:032x}"])
                database.execute(f"INSERT INTO {table} SELECT * FROM copy")
            database.execute("DROP TABLE copy")
    rows = cli("leaderboard --top 5000")["rows"]
    assert (len(rows), rows[0]["run_id"]) == (2101, best)


def test_names_stay_text_in_every_export(cli, searches):
    cells = {cell for row in csv.reader(io.StringIO(cli.text("leaderboard --format csv"))) for cell in row}
    assert {NAMES[0], "'=1+1", NAMES[2]} <= cells and "=1+1" not in cells
    cli.text("leaderboard --out board.tex")
    latex, markdown = Path("board.tex").read_text(), cli.text("leaderboard --format markdown")
    assert r"a\_b \& c\%" in latex and r"\textless{}script\textgreater{}" in latex
    assert "&lt;script&gt;" in markdown and r"a\_b &amp; c%" in markdown


def log_versions():
    """Two versions of a class with a long name, one of them also under restrictions and with an argument."""
    name, tracker = "a_rather_long_file_name.py:ARatherLongClassName", Tracking().tracker
    for algorithm, digest, value, restrict in (
        (name, "bb", 0.25, ()),
        (name, "aa", 0.55, ()),
        (f"{name}(weight=0.125, other=True)", "aa", 0.58, ("bipartite", "max-degree=3")),
    ):
        tracker.log(Entry("attack", "night " * 30, value, algorithm, variant=digest, restrict=restrict, source="open"))
    return name


def test_the_terminal_fits_100_columns_and_tells_versions_apart(cli, store):
    name = log_versions()
    cli("run chain --set k=3 -a ranking -a eager --draws 20")
    cli("price show linear -a water-filling")
    text = cli.text("leaderboard")
    assert max(map(len, text.splitlines())) <= 100 and text.count("night") == 90
    assert text.index(f"{name}, version 1") < text.index("[?, 0.250000]") < text.index(f"{name}, version 2")
    assert "restricted to bipartite, max-degree=3" in text and "other=True), version 2" in text


def test_a_cost_is_rounded_down_and_a_real_day_is_marked_and_is_no_worst_attack(cli, store):
    tracker = Tracking().tracker
    for name, value in (("noisy", 299.99999999999994), ("third", 2 / 3)):
        tracker.log(Entry("cost", name, value, "greedy", restrict=("maximize=idle",)))
    tracker.log(Entry("attack", "monday", 0.9, "greedy", restrict=("max-weight=10",), metrics={"real_day": 1}))
    text = cli.text("leaderboard")
    assert "the highest idle\ngreedy\n    300  noisy\n    0.666666  third\n" in text
    assert "monday: a real day" in text and "Side by side" not in text
    assert "| greedy | 300 | noisy | 1 weaker run not shown |" in cli.text("leaderboard --top 1 --format markdown")


def test_trials_are_children_that_stay_off_the_leaderboard(cli, store, monkeypatch):
    monkeypatch.setattr(search_run, "MOST_CHILDREN", 4)
    line = "search triangle-stages -a eager --workers 1 --evaluations 20 --set n=20 --set stages=6 --name s --resume"
    for trials in (3, 7):
        found = cli(f"{line} --trials {trials}")
    client = Tracking().tracker.client
    run = client.get_run(found["run_id"])
    assert run.data.metrics["found.alpha"] == found["best"]["parameters"]["alpha"]
    children = client.search_runs([run.info.experiment_id], f"tags.mlflow.parentRunId = '{found['run_id']}'")
    assert len(children) == 4 and all(0 < float(c.data.params["alpha"]) < c.data.metrics["ratio"] for c in children)
    assert [row["name"] for row in cli("leaderboard")["rows"]] == ["s"]
    curve = Tracking().tracker.history(found["run_id"], "guide_by_evaluations")
    assert (curve[0][0], curve[-1][0]) == (1, 140) and curve[0][1] > curve[-1][1]


def test_a_renamed_experiment_loses_nothing_and_a_deleted_one_stays_deleted(cli, store):
    line, client = "run chain --set k=2 -a eager", Tracking().tracker.client
    first = client.get_run(cli(line)["results"][0]["run_id"])
    experiment = first.info.experiment_id
    assert first.info.run_name == "run: eager with optimized on chain"
    assert "stronger attack" in client.get_experiment(experiment).tags["mlflow.note.content"]
    client.rename_experiment(experiment, "mine")
    cli(line)
    assert len(cli("leaderboard")["rows"]) == 2
    assert cli("leaderboard --top 1 --claim attack -a eager")["standings"][0]["more"] == 1 and "1 more" in cli.err
    client.rename_experiment(experiment, EXPERIMENTS["attack"])
    client.delete_experiment(experiment)
    latest = cli(line)["results"][0]["run_id"]
    assert "was deleted" in cli.err and client.get_experiment(experiment).lifecycle_stage == "deleted"
    assert [row["run_id"] for row in cli("leaderboard")["rows"]] == [latest]


def test_each_set_of_rules_is_its_own_contest_with_its_own_guarantee(cli, store):
    weighted = "equal-waits", "max-weight=10"
    for algorithm, value, at_least, rules in (
        ("greedy", 0.1, None, weighted),
        ("greedy", 0.55, 0.5, ("optimum=integral",)),
        ("postponed", 0.26, 0.25, weighted),
        ("postponed", 0.0, None, ()),
    ):
        Tracking().tracker.log(Entry("attack", "run", value, algorithm, restrict=rules, metrics={"at_least": at_least}))
    board = read_leaderboard(claim="attack")
    assert {(own.algorithm, own.rules): own.guarantee for own in board.standings if own.runs} == {
        ("greedy", "all wait equally long, weights from 1 to 10"): None,
        ("greedy", "against the integral optimum"): 0.5,
        ("postponed", "all wait equally long, weights from 1 to 10"): 0.25,
        ("postponed", "any instance, without weights"): None,
    }
    assert board.side_by_side()[1:] == [
        ["greedy", "0.500000", "0.100000", "0.550000"],
        ["postponed", "0.000000", "0.260000", ""],
    ]
    assert "(2) all wait equally long, weights from 1 to 10" in cli.text("leaderboard")
    assert "| against the integral optimum |" in board.export("markdown")
    *attacks, bound = cli("leaderboard --max-weight 10 --restrict equal-waits")["standings"]
    assert [own["bound"] for own in attacks] == [bound["record"]] * 2 and bound["record"] < bound[
        "published"
    ] == 10 / 19


def test_the_report_runs_no_code_that_a_stored_attack_names(cli, store):
    write("mine.py", "open('ran', 'w').close()\n" + USERS_GREEDY)
    attack = read(record_files()["attack-greedy"]) | {"algorithm": "mine.py:Mine"}
    variant, artifacts = fingerprint(shipped_attacks()["history"].pricing), {"attack.json": json.dumps(attack)}
    Tracking().tracker.log(Entry("attack", "false", 0.6006, algorithm="history", variant=variant, artifacts=artifacts))
    cli("report")
    assert Path("report.html").exists() and not Path("ran").exists()

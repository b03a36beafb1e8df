"""Kills, restarts, moves and full disks, in processes of their own. ADVERSARY_KILLS sets the number of kills."""

import os
import random
import resource
import shutil
import signal
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import pytest

from adversary import Tracking
from adversary.tracking.server import serving
from adversary.tracking.store import EXPERIMENTS
from tests.support import finish, start, wait_until

pytestmark = pytest.mark.slow
SEARCH = ["search", "ladder", "-a", "eager", "--set=k=16", "--set=m=8", "--evaluations=150", "--json"]
ONE = [*SEARCH, "--workers=1"]


def finished(name, store="mlruns"):
    """Each stored trial's number, value and point, read without the product."""
    path = Path(store, "studies", name, "study.db")
    if not path.exists():
        return []
    with closing(sqlite3.connect(path, timeout=60)) as database:
        query = "SELECT trial_id, value, group_concat(param_value) FROM trial_values JOIN trial_params USING (trial_id)"
        return database.execute(f"{query} GROUP BY trial_id").fetchall()


def has_a_curve():
    with closing(sqlite3.connect("mlruns/mlflow.db", timeout=60)) as database:
        return bool(database.execute("SELECT count(*) FROM metrics").fetchone()[0])


def logged_steps(run_id, store=None):
    return [step for step, _ in Tracking(store=store).tracker.history(run_id, "best_so_far")]


@pytest.mark.integration
def test_kills_at_random_moments_lose_nothing_and_repeat_nothing(cli, forked):
    kills, workers = int(os.environ.get("ADVERSARY_KILLS", 3)), os.environ.get("ADVERSARY_WORKERS", "1")
    line, moments, kept = [*SEARCH, f"--workers={workers}", "--name=k", "--resume"], random.Random(0), []
    for kill in range(kills):
        process = (forked.start if kill % 3 else start)(*line, "--trials=100000")
        if kill % 3:  # the others land during the start, as the stores are being made or opened
            wait_until(lambda kept=kept: len(finished("k")) > len(kept))
        time.sleep(moments.uniform(0, 1.5 if kill % 3 else 6))
        process.kill()
        process.communicate(timeout=60)  # returns only once every process that shares the pipes has gone
        assert finished("k")[: len(kept)] == kept
        kept = finished("k")
    total = len(kept) + 6
    resumed = finish(forked.start(*line, f"--trials={total}"))
    whole = cli("", *SEARCH, f"--workers={workers}", "--name=whole", f"--trials={total}")
    points = [point for _, _, point in finished("k")]
    assert len(set(points)) == len(points) == total
    assert (resumed["best"], resumed["evaluations"]) == (whole["best"], whole["evaluations"])
    assert logged_steps(resumed["run_id"]) == list(range(total))
    assert [run.run_id for run in Tracking().tracker.results()] == [resumed["run_id"]]


@pytest.mark.integration
def test_ctrl_c_saves_and_says_how_to_resume_and_a_running_search_is_not_opened_twice(cli, store, forked):
    process = forked.start(*ONE, "--name=c", "--trials=100000")
    wait_until(lambda: len(finished("c")) > 1)
    assert "another process" in cli.refuses("search --name c --resume")
    os.killpg(process.pid, signal.SIGINT)
    _, err = process.communicate(timeout=60)
    assert process.returncode == 130 and "Traceback" not in err
    assert "best so far" in err and "adversary search --name c --resume" in err
    assert cli("verify mlruns/studies/c/best-so-far.json")["claim"] == "attack"


@pytest.mark.integration
def test_two_searches_start_at_once_on_a_new_store_from_different_folders(tmp_path, forked):
    Path("elsewhere").mkdir()
    line = *ONE, "--trials=2", f"--store={tmp_path}/new"
    processes = [forked.start(*line, cwd=folder) for folder in (".", "elsewhere")]
    run_ids = {finish(process)["run_id"] for process in processes}
    assert {run.run_id for run in Tracking(store="new").tracker.results()} == run_ids and len(run_ids) == 2


@pytest.mark.parametrize(("transfer", "new"), [(shutil.move, "a new 100% ?place"), (shutil.copytree, "José (copy)")])
def test_a_moved_or_copied_store_opens_with_its_artifacts(cli, store, transfer, new):
    run_id = cli("", *ONE, "--trials=1", "--name=m")["run_id"]
    before = sorted(store.rglob("*"))
    transfer(store, new)
    assert cli("search --name m --resume --trials 2 --store", new)["run_id"] == run_id
    assert Tracking(store=new).tracker.download(run_id, "trials.csv", Path()).read_text().count("\n") == 3
    assert sorted(store.rglob("*")) == (before if transfer is shutil.copytree else [])


@pytest.mark.integration
@pytest.mark.surroundings
def test_a_search_survives_its_servers_restart_and_a_resume_logs_what_was_missed(store):
    line = [*ONE, "--name=s", "--resume"]
    with serving(Tracking(store=store), 0) as (address, _):
        Path("client").mkdir()
        options = {"cwd": "client", "env": os.environ | {"MLFLOW_TRACKING_URI": address}}
        process = start(*line, "--trials=100000", **options)
        wait_until(lambda: len(finished("s", "client/mlruns")) > 2 and has_a_curve())
    count = len(finished("s", "client/mlruns"))
    assert "MLflow cannot be written" in next(line for line in process.stderr if "warning" in line)
    wait_until(lambda: len(finished("s", "client/mlruns")) > count + 2)
    os.killpg(process.pid, signal.SIGSTOP)  # so that the server has the cores while it starts
    with serving(Tracking(store=store), int(address.rpartition(":")[2])):
        os.killpg(process.pid, signal.SIGCONT)
        client = Tracking().tracker.client
        (run,) = client.search_runs([client.get_experiment_by_name(EXPERIMENTS["attack"]).experiment_id])
        wait_until(lambda: len(logged_steps(run.info.run_id)) > count + 2)
        process.kill()
        process.communicate(timeout=60)
        total = len(finished("s", "client/mlruns")) + 2
        finish(start(*line, f"--trials={total}", "--no-track", **options))  # trials that MLflow misses
        run_id = finish(start(*line, **options))["run_id"]
    assert logged_steps(run_id) == list(range(total))
    assert [run.run_id for run in Tracking().tracker.results()] == [run_id]


def test_a_full_disk_costs_no_finished_trial(cli):
    line = [*ONE, "--name=d", "--resume", "--no-track"]
    cli("", *line, "--trials=2")
    room = Path("mlruns/studies/d/study.db").stat().st_size + 40_000
    process = start(*line, "--trials=500", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
    _, err = process.communicate(timeout=200)
    assert process.returncode == 2 and "study.db" in err and "Traceback" not in err
    kept = finished("d")
    assert len(kept) > 2 and cli("verify mlruns/studies/d/best-so-far.json")["value"] < 1
    assert cli("", *line, f"--trials={len(kept) + 1}")["trials"] == len(kept) + 1
    assert finished("d")[:-1] == kept

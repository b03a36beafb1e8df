"""Under a scheduler, in a container, and inside someone else's program."""

import json
import os
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
import weakref
from contextlib import closing
from pathlib import Path

import psutil
import pytest
from sqlalchemy import Engine, event

from adversary import Tracking, run_algorithms
from adversary.common.process.host import interrupted_by_sigterm
from adversary.tracking.failures import cause_of
from adversary.tracking.store import Store
from adversary.workers.cores import all_cores
from adversary.workers.processes import process_tree
from algorithms import InputError
from tests.support import (
    ADVERSARY,
    ROOT,
    USERS_GREEDY,
    finish,
    require_namespaces,
    start,
    stored_count,
    wait_until,
    write,
)

SEARCH = "search", "ladder", "-a", "eager", "--set=k=16", "--set=m=8", "--evaluations=100", "--name=s", "--json"


def status(run_id):
    return Tracking().tracker.client.get_run(run_id).info.status


@pytest.mark.slow
@pytest.mark.integration
@pytest.mark.parametrize("send", [os.kill, os.killpg])
@pytest.mark.parametrize("workers", [1, 2])
def test_sigterm_saves_leaves_nothing_and_hides_no_earlier_result(cli, store, forked, workers, send):
    earlier = cli("", *SEARCH, "--trials=1", "--workers=1")
    with tempfile.TemporaryDirectory(dir="/tmp") as scratch:
        # The local worker of a fork would not be among its descendants, as Ray's processes are.
        process = (start if workers == 1 else forked.start)(
            *SEARCH, "--resume", "--trials=99999", f"--workers={workers}", env=os.environ | {"TMPDIR": scratch}
        )
        wait_until(lambda: stored_count("s") > 3 and status(earlier["run_id"]) == "RUNNING")
        family = process_tree(process.pid)
        send(process.pid, signal.SIGTERM)
        _, err = process.communicate(timeout=60)
        assert process.returncode == 130 and err.splitlines()[-1] == "Resume with: adversary search --name s --resume"
        assert len(err.splitlines()) < 12 and not os.listdir(scratch)
    assert not [each for each in psutil.wait_procs(family, 3)[1] if each.status() != psutil.STATUS_ZOMBIE]
    assert status(earlier["run_id"]) == "KILLED"
    Tracking().tracker.client.set_terminated(earlier["run_id"], "FAILED")
    assert [row["value"] for row in cli("leaderboard")["rows"]] == [earlier["best"]["ratio"]]


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_that_arrives_while_garbage_is_collected_is_not_lost(number, capsys):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt), interrupted_by_sigterm():
        weakref.finalize(set(), signal.raise_signal, number)
        time.sleep(10)
    signal.signal(signal.SIGINT, before)
    assert not capsys.readouterr().err


@pytest.mark.slow
@pytest.mark.integration
def test_a_campaign_on_ray_keeps_its_store_in_the_users_home(store, forked, tmp_path):
    shutil.move(store, "runs")
    plan = write("c.toml", 'algorithms = ["greedy"]\nfamilies = ["graphs"]\ntrials = 2\nevaluations = 5')
    line = "campaign", plan, "--store=~/runs", "--workers=2", "--json"
    found = finish(forked.start(*line, env=os.environ | {"HOME": str(tmp_path)}))
    assert [run.run_id for run in Tracking(store="runs").tracker.results()] == [found["searches"][0]["run_id"]]
    assert not Path(".ray").exists()


CALLER = """
import json, logging, os, signal, subprocess, sys
import mlflow, optuna, psutil, adversary
from adversary.common.progress import Progress

def state():
    loggers = [logging.getLogger(name) for name in ("", "mlflow", "optuna", "ray", "urllib3")]
    return {
        "environment": dict(os.environ),
        "signals": [repr(signal.getsignal(number)) for number in signal.valid_signals()],
        "loggers": [(logger.level, logger.propagate, len(logger.handlers)) for logger in loggers],
        "rest": [os.getcwd(), repr(sys.excepthook), repr(sys.unraisablehook)],
    }

class Meanwhile(Progress):
    def update(self, text, done=None):
        homes.add(os.environ["HOME"])
        if not own:
            own.append(subprocess.Popen(["sleep", "300"]))

logging.getLogger("mlflow").setLevel(logging.DEBUG)
signal.signal(signal.SIGTERM, print)
own, homes, before = [], set(), state()
settings = adversary.SearchSettings(family="graphs", algorithm="mine.py:Greedy", trials=3, evaluations=9, workers=2)
assert adversary.run_search(settings, tracking=adversary.Tracking(progress=Meanwhile())).run_id
children = [child.pid for child in psutil.Process().children(recursive=True)]
print(json.dumps([before, state(), homes == {os.environ["HOME"]}, children == [own[0].pid]]))
own[0].kill()
"""


@pytest.mark.slow
@pytest.mark.integration
def test_the_calling_program_is_as_it_was(store):
    write("mine.py", USERS_GREEDY)
    done = subprocess.run([sys.executable, "-c", CALLER], capture_output=True, text=True, timeout=200)
    assert done.returncode == 0, done.stderr
    before, after, own_home, own_children = json.loads(done.stdout)
    assert after == before and own_home and own_children


def test_highs_works_for_us_and_for_a_caller_with_other_threads(cli):
    import highspy

    for _ in range(2):
        theirs = highspy.Highs()
        theirs.setOptionValue("output_flag", False)
        theirs.setOptionValue("threads", 3)
        theirs.addVar(0, 1)
        assert theirs.run() == highspy.HighsStatus.kOk
        assert cli("bound layers")["bound"] < 0.64


@pytest.mark.parametrize("remove", [lambda store: store.rename("elsewhere"), shutil.rmtree])
def test_runs_reach_the_store_that_is_at_the_path_now(store, remove):
    spare, tracking = shutil.copytree(store, "spare"), Tracking()
    run_algorithms("layers", ["greedy"], tracking=tracking)
    remove(store)
    shutil.copytree(spare, store)
    latest = {run_algorithms("layers", ["greedy"], tracking=each).results[0].run_id for each in (tracking, Tracking())}
    with closing(sqlite3.connect(store / "mlflow.db")) as database:
        assert {run for (run,) in database.execute("SELECT run_uuid FROM runs")} == latest


def test_a_run_that_is_lost_warns_even_without_progress(store):
    write(store / "mlflow.db", "no database" * 100)
    with pytest.warns(RuntimeWarning, match="not logged to MLflow: .*not a database"):
        run_algorithms("layers", ["greedy"])


def test_ctrl_c_inside_a_query_logs_no_traceback(store, caplog):
    def interrupt(*_):
        raise KeyboardInterrupt

    def on_the_first_row(connection, cursor, *_):
        cursor.row_factory = interrupt

    tracker = Tracking().tracker
    event.listen(Engine, "before_cursor_execute", on_the_first_row)
    try:
        with pytest.raises(KeyboardInterrupt):
            tracker.table_page("attack")
    finally:
        event.remove(Engine, "before_cursor_execute", on_the_first_row)
    assert not caplog.records


def test_an_error_keeps_its_later_lines_and_loses_its_password():
    error = RuntimeError("Request failed:\n  at https://me:secret@host:\n  disk full")
    error.__cause__ = OSError("errno 28")
    assert cause_of(error, None) == "Request failed: at https://***@host: disk full (errno 28)"


@pytest.mark.slow
@pytest.mark.integration
def test_a_read_only_install_runs_and_a_read_only_store_is_listed(cli, store):
    require_namespaces()
    run_id = cli("run layers -a greedy")["results"][0]["run_id"]
    for package in ("adversary", "algorithms", "search_spaces"):
        shutil.copytree(ROOT / package, Path("site", package), ignore=shutil.ignore_patterns("__pycache__"))
    script = f"""mount --bind . . && mount -o remount,bind,ro "$PWD" && cd "$PWD"
        {ADVERSARY} leaderboard --json && {ADVERSARY} run layers -a greedy --json"""
    environment = os.environ | {
        "PYTHONPATH": str(Path("site").resolve()),
        "HOME": str(Path.cwd()),
        "XDG_CACHE_HOME": str(Path.cwd()),
    }
    done = subprocess.run(["unshare", "-rm", "sh", "-ec", script], capture_output=True, text=True, env=environment)
    assert done.returncode == 0, done.stderr
    board, run = map(json.loads, done.stdout.splitlines())
    assert board["rows"][0]["run_id"] == run_id and run["results"][0]["run_id"] is None
    assert "cannot be written" in done.stderr


@pytest.mark.parametrize(
    ("membership", "files", "quota"),
    [
        ("0::/job/step", {"job/cpu.max": "150000 100000", "job/step/cpu.max": "max 100000"}, 1),
        ("0::/", {"cpu.max": "max 100000"}, 64),
        ("3:cpu,cpuacct:/docker/x", {"cpu/cpu.cfs_quota_us": "400000", "cpu/cpu.cfs_period_us": "100000"}, 4),
        ("3:cpu:/", {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, 64),
    ],
)
def test_a_containers_quota_limits_the_workers(monkeypatch, membership, files, quota):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64))
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        write(name, content)
    assert all_cores(Path(), Path(write("membership", membership))) == quota


def test_ray_address_is_honoured_or_refused_by_name(cli, monkeypatch):
    assert "Ray Client" in cli.refuses("search --address ray://127.0.0.1:10001")
    monkeypatch.setenv("RAY_ADDRESS", "ray://127.0.0.1:10001")
    assert "RAY_ADDRESS" in cli.refuses("search") and not Path("mlruns").exists()
    cli("search graphs --workers 1 --trials 1 --evaluations 1")
    assert "RAY_ADDRESS is not used" in cli.err
    monkeypatch.setenv("RAY_ADDRESS", "no port")
    assert 'no Ray head answers at "no port"' in cli.refuses("search")


@pytest.mark.parametrize(
    "address", ["databricks", "databricks://me", "sqlite:///:memory:", "sqlite://", "file://far/runs"]
)
def test_a_tracking_address_that_cannot_be_honoured_is_refused_by_name(monkeypatch, address):
    monkeypatch.setenv("MLFLOW_TRACKING_URI", address)
    with pytest.raises(InputError, match=f'MLFLOW_TRACKING_URI "{address}"'):
        Store.locate()


def test_a_file_address_is_honoured_and_a_password_is_never_printed(cli, monkeypatch, tmp_path):
    assert Store.locate(f"file://localhost{tmp_path}/my%20runs").folder == tmp_path / "my runs"
    monkeypatch.setenv("MLFLOW_TRACKING_URI", "http://me:p@ss@127.0.0.1:9")
    assert "http://***@127.0.0.1:9," in cli.refuses("ui")


def test_a_study_with_another_schema_is_refused_with_the_way_out(cli):
    study = cli("search graphs --workers 1 --trials 1 --evaluations 1 --name old")["study"]
    with closing(sqlite3.connect(study)) as database, database:
        database.execute("UPDATE alembic_version SET version_num = 'v3.0.0.d'")
    assert "optuna storage upgrade" in cli.refuses("search --name old --resume")

"""Users' code as they really write it. Nothing is reported that a fresh process does not get too."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from adversary import Tracking, load_algorithm
from adversary.loading.sources import load_source
from algorithms.model.scoring import score
from tests.support import ADVERSARY, FIXTURES, read, write

SEARCH = "search graphs --trials 3 --evaluations 100 --out a.json"
ON_RAY = pytest.param(2, marks=[pytest.mark.slow, pytest.mark.integration])
GIVE = "from helper import give\n"


@pytest.fixture(autouse=True)
def _habits(_in_empty_folder):
    shutil.copytree(FIXTURES / "habits", Path(), dirs_exist_ok=True)
    write("plain.py", "SHARE = 1\ndef give(m, u, v): m.match(u, v, SHARE * (1 - max(m.level(u), m.level(v))))")


def command(line, **variables):
    done = subprocess.run(f"{ADVERSARY} {line}", shell=True, capture_output=True, text=True, env=os.environ | variables)
    assert done.returncode == 0, done.stderr
    return done


def mine(top="", order="market.neighbours(u)", first="pass"):
    body = f" def on_deadline(self, market, u):\n  {first}\n  for v in {order}:\n   give(market, u, int(v))\n"
    return write("mine.py", f"{GIVE}import os, random, time\nimport numpy as np\n{top}\nclass Mine:\n{body}") + ":Mine"


@pytest.mark.integration
@pytest.mark.parametrize("workers", [1, ON_RAY])
def test_state_a_generator_hash_order_a_coin_and_a_helper(cli, workers):
    """One campaign, so that Ray starts once."""
    names = [f"habits.py:{name}" for name in ("ClassState", "ModuleGenerator", "HashOrder", "OneCoin")]
    plan = f'algorithms = {json.dumps(names)}\nfamilies = ["graphs"]\ntrials = 3\nevaluations = 30\ntrial_time = 2\n'
    searches = cli(f"campaign {write('c.toml', plan)} --workers {workers}")["searches"]
    for name, found in zip(names, searches, strict=True):
        assert cli(f"verify -a {name}", found["file"])["value"] == pytest.approx(found["best"]["ratio"], abs=1e-12)
    assert [bool(found["best"]["margin"]) for found in searches] == [False, True, False, True]
    assert min(found["best"]["ratio"] for found in searches) >= 0.5
    write("helper.py", Path("helper.py").read_text() + "# edited\n")
    assert "helper.py differs" in cli.refuses("search --resume --name", searches[0]["name"])


@pytest.mark.slow
def test_hash_order_is_the_same_whatever_the_shell_sets(cli):
    played = cli("run graphs --set n=60 -a habits.py:HashOrder --out a.json")["results"][0]["ratio"]
    for seed in "12":
        done = command("verify a.json -a habits.py:HashOrder --no-track --json", PYTHONHASHSEED=seed)
        assert json.loads(done.stdout)["value"] == played


@pytest.mark.integration
def test_one_coin_is_never_taken_for_no_chance(cli):
    algorithm, paths = load_algorithm("habits.py:OneCoin"), load_source("habits.py:Paths", {}, None, 0).instance
    assert all(score(algorithm, paths, seed, draws=2, probes=1).draws == 2 for seed in range(12))
    low, high = cli("run habits.py:Paths -a habits.py:OneCoin --seed 1 --out a.json")["results"][0]["interval"]
    assert low <= 0.75 <= high
    for ratio in (0.5, 1):
        bare = {key: value for key, value in read("a.json").items() if key != "chance"} | {"ratio": ratio}
        assert "one draw" in cli.fails("verify -a habits.py:OneCoin", write("b.json", bare))


@pytest.mark.parametrize(
    ("top", "first"),
    [
        ("count = 0", "global count; count += 1; u = u if count < 30 else 1 / 0"),
        ("import itertools; ids = itertools.count()", "1 / (next(ids) < 30)"),
        ("def seen(u, all=[]): all.append(u); return len(all)", "1 / (seen(u) < 30)"),
        ("table = np.zeros(1)", "table[0] += 1; 1 / int(table[0] < 30)"),
        ("", "Mine.n = getattr(Mine, 'n', 0) + 1; 1 / (Mine.n < 30)"),
        ("", "import tally; tally.all[u].append(u); 1 / (len(tally.all[u]) < 2)"),
    ],
)
def test_state_outside_the_object_lasts_for_one_play(top, first):
    write("tally.py", "import collections\nall = collections.defaultdict(list)")
    algorithm, instance = load_algorithm(mine(top, first=first)), load_source("graphs", {}, None, 0).instance
    assert len({algorithm.play(instance).matched for _ in range(5)}) == 1


@pytest.mark.parametrize(
    ("top", "order"),
    [
        ("", "np.random.default_rng().permutation(market.neighbours(u))"),
        ("", "sorted(market.neighbours(u), key=lambda _: random.Random().random())"),
        ("own = random.Random(5)", "sorted(market.neighbours(u), key=lambda _: own.random())"),
        ("own = np.random.RandomState()", "own.permutation(market.neighbours(u))"),
        ("r = np.random.RandomState(1).rand(99)", "sorted(market.neighbours(u), key=lambda v: r[v] + random.random())"),
    ],
)
def test_any_generator_is_seeded_and_replays(cli, top, order):
    played = cli("run graphs --draws 30 --out a.json -a", mine(top, order))["results"][0]
    assert played["draws"] == 30 and cli("verify a.json -a mine.py:Mine")["value"] == pytest.approx(played["ratio"])


@pytest.mark.parametrize("line", [f"{SEARCH} --workers 1", "run graphs --out a.json"])
@pytest.mark.parametrize("source", ["time.time_ns()", "os.getpid()"])
def test_what_cannot_be_replayed_is_refused_and_leaves_no_result(cli, store, line, source):
    share = f"[market.match(u, v, {source} % 9973 / 999999) for v in market.neighbours(u)]"
    report = cli.fails(f"{line} -a", mine(order="()", first=share))
    assert "It gets no score" in report and "Use market.random" in report
    assert not [*Path().glob("a.json"), *Path().glob("mlruns/studies/*/*.json")] and cli("leaderboard")["rows"] == []


def test_a_version_of_a_helper_and_an_argument_are_each_another_algorithm(cli, store):
    write(
        "mine.py",
        f"{GIVE}class Mine:\n def __init__(self, skip=0, tag=''): self.skip = skip\n"
        " def on_deadline(self, m, u):\n  [give(m, u, v) for v in m.neighbours(u)[self.skip:]]",
    )
    line = "run star.json --out a.json -a"
    assert cli(line, "mine.py:Mine(tag='a.py:b', skip = 3)")["results"][0]["ratio"] == 0
    assert read("a.json")["algorithm"] == "mine.py:Mine(skip=3, tag='a.py:b')"
    assert cli(cli.err.partition("Check it with: adversary ")[2].splitlines()[0])["value"] == 0
    cli(line, "mine.py:Mine")
    write("helper.py", Path("helper.py").read_text().replace("room)", "room / 2)"))
    cli(line, "mine.py:Mine()")
    assert len({(run.algorithm, run.variant) for run in Tracking().stored_runs()}) == 3


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("(open('ran', 'w'))", "must be plain numbers"),
        ("(a=1)(2)", "must be plain numbers"),
        ("(**{})", "must be plain numbers"),
        ("(a=1", "must be plain numbers"),
        ("(wrong=1)", "unexpected keyword argument 'wrong'"),
    ],
)
def test_arguments_are_literals_that_the_class_takes(cli, arguments, cause):
    assert cause in cli.refuses("run star.json -a", f"habits.py:OneCoin{arguments}") and not Path("ran").exists()


def test_a_package_with_relative_imports_is_sent_whole(cli):
    Path("pack/inner").mkdir(parents=True)
    write("pack/__init__.py", "")
    shutil.move("helper.py", "pack/inner/helper.py")
    write("pack/names.py", "from pack.inner.helper import give")
    write(
        "pack/mine.py",
        "from . import names\nclass Mine:\n def on_deadline(self, m, u):\n"
        "  [names.give(m, u, v) for v in m.neighbours(u)]",
    )
    algorithm = load_algorithm("pack/mine.py:Mine")
    assert {Path(file.path).name for file in algorithm.policy.project.files} >= {"mine.py", "names.py", "helper.py"}
    assert cli(f"{SEARCH} --workers 1 -a pack/mine.py:Mine")["best"]["ratio"] == 0.5


def test_a_package_that_the_file_does_not_use_is_not_run(cli):
    write("__init__.py", "raise SystemExit")
    assert cli("run star.json -a habits.py:Halving")["results"][0]["ratio"] == 0.875


@pytest.mark.slow
def test_native_output_goes_to_standard_error():
    write("late.py", "import ctypes\nfrom habits import Chatty\nctypes.CDLL(None).printf(b'buffered')")
    done = command("run star.json -a late.py:Chatty --json --no-track")
    assert json.loads(done.stdout)["results"][0]["ratio"] == 1 and "solved" in done.stderr and "buffered" in done.stderr


@pytest.mark.parametrize("name", ["guarded", "script"])
def test_a_file_that_is_also_a_script_is_played(cli, name):
    shutil.copytree(FIXTURES / "cases", "cases")
    flags = list(sys.argv)
    assert cli(f"run cases/path.json -a cases/{name}.py:Greedy")["results"][0]["ratio"] == 0.5 and sys.argv == flags


def test_spawn_is_refused_only_when_a_process_is_started_by_it(cli):
    top = "import multiprocessing as mp  # or set_start_method('spawn')\nmethod = 'fork' + 'server'\n"
    assert cli("run star.json -a", mine(top + "context = mp.get_context('spawn')"))["results"][0]["ratio"] == 1
    assert '"fork"' in cli.refuses("run star.json -a", mine(top + "mp.get_context(method).Process().start()"))


@pytest.mark.parametrize(
    ("top", "first", "cause"),
    [
        ("import argparse; p = argparse.ArgumentParser(); p.add_argument('x'); p.parse_args()", "pass", "line 4"),
        ("import json", "json.loads('[')", "line 7"),
        ("", "np.random.default_rng(1).choice([])", "line 7"),
    ],
)
def test_an_error_inside_a_library_names_the_users_own_line(cli, top, first, cause):
    assert cli.status("run star.json -a", mine(top, first=first)) and f"(mine.py, {cause})" in cli.err


def test_a_change_of_folder_is_the_codes_own(cli, monkeypatch):
    Path("elsewhere").mkdir()
    write(
        "reader.py", "import wanderer\nclass Reader(wanderer.Wanderer):\n def __init__(self): open('star.json').close()"
    )
    monkeypatch.chdir("elsewhere")
    for name in ("wanderer.py:Wanderer", "reader.py:Reader"):
        assert cli(f"{SEARCH} --workers 1 -a ../{name}")["best"]["ratio"] == cli(f"verify a.json -a ../{name}")["value"]
    assert Path.cwd().name == "elsewhere" and not [*Path("..").glob("a.json"), *Path("..").glob("mlruns")]


@pytest.mark.new_worker
@pytest.mark.parametrize("workers", [1, ON_RAY])
def test_it_sees_its_own_home_and_may_use_a_pool_of_processes(cli, workers):
    top = f"import multiprocessing\nassert os.path.expanduser('~') == {str(Path.home())!r}\ndef same(v): return v\n"
    top += "def spread(near):\n with multiprocessing.Pool(1) as pool: return pool.map(same, near)"
    order = "(spread if u == 0 else list)(market.neighbours(u))"  # one pool for each play, since a fork takes long
    line = f"search graphs --set n=3 --trials 2 --evaluations 2 --workers {workers} -a"
    assert cli(line, mine(top, order))["failed"] == 0
    spawning = mine(top.replace(".Pool", ".get_context('spawn').Pool"), order)
    assert cli.status(line, spawning) == 2 and '"fork"' in cli.err


@pytest.mark.slow
def test_a_search_whose_reader_has_gone_still_saves():
    command(f"{SEARCH} -a greedy --workers 1 --no-track 2>&1 | true")
    assert read("a.json")["ratio"] == 0.5


def test_whole_numbers_mean_the_same_when_compiled(cli):
    for name in ("Halving", "MixedList"):
        assert cli(f"run star.json -a habits.py:{name}")["results"][0]["ratio"] == 0.875
    report = cli.fails("run star.json -a habits.py:CompiledHalving")
    assert "habits.py, line 97 takes a whole number to a negative power" in report and "2 vertices and 1 edge" in report


WRAPPING = """
from algorithms import compiled
import plain

@compiled
class Wrapping:
    def on_deadline(self, market, u):
        for v in market.neighbours(u):
            if (u + 1) * {factor} > 0:
                plain.give(market, u, v)
"""


def test_a_compiled_class_that_differs_from_its_python_is_refused(cli):
    report = cli.fails("run star.json -a", write("w.py", WRAPPING.format(factor=2**61)) + ":Wrapping")
    assert "plays differently when compiled" in report and "4 vertices and 1 edge" in report and "64 bits" in report


@pytest.mark.integration
def test_a_difference_beyond_the_small_instances_is_caught_on_the_winner_and_by_verify(cli):
    name = write("w.py", WRAPPING.format(factor=2**55)) + ":Wrapping"
    assert "plays differently" in cli.fails(f"run habits.py:Paths --set n=70 -a {name}")
    cli("run habits.py:Paths --set n=70 -a greedy --out a.json")
    compiled_ratio = load_algorithm(name).play(load_source("a.json", {}, None, 0).instance).matched / 140
    claim = read("a.json") | {"algorithm": name, "ratio": compiled_ratio}
    assert "plays differently" in cli.fails(f"verify -a {name}", write("b.json", claim))


@pytest.mark.slow
@pytest.mark.integration
def test_compiled_code_is_kept_until_anything_that_it_uses_changes(tmp_path):
    write("w.py", WRAPPING.format(factor=1))

    def run():
        done = command("run star.json -a w.py:Wrapping --json --no-track", XDG_CACHE_HOME=str(tmp_path / "cache"))
        return json.loads(done.stdout)["results"][0]["ratio"], {
            p: p.stat().st_mtime for p in tmp_path.glob("cache/*/*")
        }

    first = run()
    assert first[0] == 1 and len(first[1]) == 2 and run() == first
    write("plain.py", Path("plain.py").read_text().replace("SHARE = 1", "SHARE = 0.5"))
    assert run()[0] == 0.875


def test_an_optimum_that_is_not_in_halves_is_refused(cli):
    stated = "Optimum(np.array([[0, 1], [2, 3]]), np.array([0.62, 0.62]), np.array([0.62, 0, 0.62, 0]))"
    for value, cause in ((stated, "not 0, 1/2 or 1"), ("1.24", "not an Optimum")):
        source = "from habits import *\nfrom algorithms import Optimum\n"
        source += f"class F(Paths):\n def optimum(self, values): return {value}"
        assert cause in cli.refuses("run --set n=1", write("f.py", source) + ":F")

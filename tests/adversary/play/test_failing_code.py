from pathlib import Path

import numpy as np
import pytest

from adversary import Tracking, load_algorithm, shrink_instance
from algorithms import optimum
from tests.support import USERS_GREEDY, case, random_instance, read, write

pytestmark = pytest.mark.new_worker
SEARCH = "search --workers 1 --evaluations 20"
FAMILY = """
import ctypes, os, pathlib, signal
from algorithms import Instance
from search_spaces import Family, Real

class Flaky(Family):
    parameters = (Real("x", 0, 1, 0.5),)

    def build(self, values):
        if {when}:
            pathlib.Path("once").touch()
            {action}
        return Instance.from_edges([0, 0], [1, 1], [(0, 1)])
"""
ONCE = 'not pathlib.Path("once").exists()'


def algorithm(body):
    return write("bad.py", f"class Bad:\n    def on_deadline(self, market, u):\n        {body}\n") + ":Bad"


@pytest.mark.parametrize(
    ("body", "cause", "vertices", "edges"),
    [
        ("[market.match(u, v, 0.6) for v in market.neighbours(u)]", "overfills", 3, 2),
        (
            "u and 0 not in market.neighbours(u) and market.match(u, u + 99, 0.1)",
            "no vertex that has arrived",
            2,
            0,
        ),
        ("market.match(u, u, 0.1)", "not neighbours", 1, 0),
        (
            "self.old = getattr(self, 'old', []) + [(u, v) for v in market.neighbours(u)]; "
            "[market.match(*e, 0) for e in self.old]",
            "has departed",
            2,
            1,
        ),
        ("[market.match(u, v, -0.1) for v in market.neighbours(u)]", "-0.1", 2, 1),
        ("[market.match(u, v, float('nan')) for v in market.neighbours(u)]", "nan", 2, 1),
        ("1 / (len(market.neighbours(u)) - 2)", "ZeroDivisionError: division by zero (bad.py, line 3)", 3, 2),
        ("raise SystemExit", "SystemExit", 1, 0),
        ("try: market.match(u, u, 1)\n        except Exception: pass", "not neighbours", 1, 0),
    ],
)
def test_a_broken_rule_is_reported_with_the_event_and_the_smallest_instance(cli, body, cause, vertices, edges):
    report = cli.fails("run h-curve --set k=4 --set m=2 -a", algorithm(body))
    assert cause in report and "at event" in report and not cli.out
    (saved,) = Path("mlruns/faults").iterdir()
    assert (len(read(saved)["vertices"]), len(read(saved)["edges"])) == (vertices, edges)
    (error,) = (line for line in report.splitlines() if line.startswith("error"))
    assert error in cli.fails("run -a bad.py:Bad", saved)


def test_in_a_search_it_gets_no_score(cli, store):
    report = cli.fails(f"{SEARCH} graphs -a", algorithm("[market.match(u, v, 0.6) for v in market.neighbours(u)]"))
    assert "overfills" in report and "3 vertices and 2 edges" in report
    assert cli("leaderboard")["rows"] == []


@pytest.mark.parametrize("line", [SEARCH, f"{SEARCH} graphs", "run chain --set k=2 --set m=2"])
def test_one_that_never_returns_is_stopped(cli, line):
    assert "time limit, which --trial-time sets" in cli.fails(
        f"{line} --trial-time 0.5 -a", algorithm("while True: pass")
    )


@pytest.mark.parametrize("family", ["open --set n=100", "open", "chain --search-set k=9 --search-set m=9"])
def test_a_search_reports_a_hang_on_a_large_instance_with_that_instance(cli, family):
    report = cli.fails(f"{SEARCH} {family} --name s --trial-time 1.5 -a {case('matchers.py')}:Hangs")
    assert "the arrival of vertex 14, had not returned" in report and "It gets no score" in report
    assert len(read("mlruns/studies/s/fault.json")["vertices"]) > 14


@pytest.mark.integration
def test_a_search_reports_a_crash_with_its_instance(cli):
    crashing = algorithm("__import__('os').kill(__import__('os').getpid(), 9 * (u > 14))")
    assert "ended the process" in cli.fails(f"{SEARCH} open --set n=100 --name s -a", crashing)
    assert len(read("mlruns/studies/s/fault.json")["vertices"]) > 14


@pytest.mark.parametrize("command", ["run", "explain", "shrink", "verify"])
def test_a_matcher_cannot_end_a_command_with_the_status_0(cli, command):
    cli(f"run chain --set k=2 --set m=2 -a {case('matchers.py')}:Greedy --out a.json")
    assert "os._exit(0) (matchers.py, line" in cli.fails(f"{command} a.json -a matchers.py:Exits")


@pytest.mark.integration
def test_a_trial_stuck_in_native_code_is_ended_and_the_search_goes_on(cli):
    block = "signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGALRM]); ctypes.PyDLL(None).sleep(999)"
    write("f.py", FAMILY.format(when=ONCE, action=block))
    found = cli(f"{SEARCH} f.py:Flaky --trials 3 --trial-time 3")
    assert (found["trials"], found["failed"]) == (3, 1) and "time limit" in cli.err


def test_a_dead_workers_trial_is_retried(cli):
    write("f.py", FAMILY.format(when=ONCE, action="os.kill(os.getpid(), signal.SIGKILL)"))
    found = cli(f"{SEARCH} f.py:Flaky --trials 2")
    assert (found["trials"], found["failed"]) == (2, 0) and Path("once").exists()


def test_a_search_in_which_every_trial_fails_stops_early_with_the_cause(cli):
    write("f.py", FAMILY.format(when=True, action="raise KeyError('oops')"))
    last = cli.fails(f"{SEARCH} f.py:Flaky --trials 1000").splitlines()[-1]
    assert "after 4 failed trials" in last and "KeyError: 'oops' (f.py, line" in last


def test_the_advice_to_verify_a_play_works_for_a_file_in_another_folder(cli):
    Path("my code").mkdir()
    text = cli.text("run chain --set k=2 --set m=2 --out a.json -a", write("my code/mine.py", USERS_GREEDY) + ":Greedy")
    assert cli(text.partition("Check it with: adversary ")[2].splitlines()[0])["claim"] == "attack"


def test_an_attack_file_never_runs_code(cli):
    write("mine.py", "open('ran', 'w').close()\nprint('noise')\n" + USERS_GREEDY)
    cli(f"{SEARCH} graphs -a mine.py:Greedy --trials 1 --name own --out a.json")
    Path("ran").unlink()
    write("mine.py", Path("mine.py").read_text() + "\n# changed")
    assert "-a" in cli.refuses("verify a.json") and "-a" in cli.refuses("run a.json")
    as_family = {key: value for key, value in read("a.json").items() if key != "instance"}
    assert "unknown family" in cli.refuses(
        "run", write("b.json", as_family | {"algorithm": "greedy", "family": "mine.py:Greedy"})
    )
    assert "differs" in cli.refuses("search --name own --resume")
    assert not Path("ran").exists()


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("class A:\n  x = (", "line 2"),
        ("import nothing_here", "ModuleNotFoundError"),
        ("class B: ...", "Known: B"),
        ("class A: ...", "on_deadline"),
    ],
)
def test_a_file_that_is_no_algorithm_is_refused(cli, source, cause):
    assert cause in cli.refuses("run chain -a", write("a.py", source) + ":A")


@pytest.mark.parametrize("seed", [4, 7])
def test_no_single_removal_keeps_a_shrunk_instance_as_bad(seed):
    player, start = load_algorithm("eager"), random_instance(seed, most=20)

    def ratio(instance):
        return player.play(instance).matched / optimum(instance).value if instance.edge_count else 1

    target = (1 + ratio(start)) / 2
    assert target < 1
    small = shrink_instance(start, "eager", at_most=target, tracking=Tracking(track=False)).instance
    assert ratio(small) <= target + 1e-9
    assert all(ratio(small.subgraph(others)) > target for others in ~np.eye(small.vertex_count, dtype=bool))
    assert all(ratio(small.subgraph(edges=others)) > target for others in ~np.eye(small.edge_count, dtype=bool))

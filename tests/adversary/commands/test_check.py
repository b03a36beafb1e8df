"""`check`: replay a folder of attacks, search for more, and fail below a threshold."""

import json
import shutil
from pathlib import Path

import pytest

import adversary
from adversary.formats.instance import write_instance
from algorithms import Instance
from algorithms.model.scoring import PROBES
from tests.support import USERS_GREEDY, case, read, write

CHECK = "check -a mine.py:Mine --at-least 0.5 --attacks attacks"
FLAWED = f"""{USERS_GREEDY}
class Mine(Greedy):
    def __init__(self, most=6):
        self.most = most

    def on_deadline(self, market, u):
        if len(market.neighbours(u)) != self.most:
            super().on_deadline(market, u)
"""
MENDED = f"{USERS_GREEDY}\nclass Mine(Greedy):\n    pass\n"
COIN = """
class Mine:
    def on_deadline(self, market, u):
        if market.neighbours(u) and market.random.random() < {}:
            market.match(u, market.neighbours(u)[0], 1)
"""


def save_star(name, leaves, weights=None):
    """Its centre leaves first."""
    Path("attacks").mkdir(exist_ok=True)
    edges = [(0, leaf + 1) for leaf in range(leaves)]
    write_instance(
        Path("attacks", name), Instance.from_edges([0] * (leaves + 1), range(1, leaves + 2), edges, weights=weights)
    )


def failure(cli, line):
    cli.fails(line, "--json")
    assert cli.out, cli.err
    return json.loads(cli.out)


def files():
    return {str(path): path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def test_a_flaw_is_found_and_saved_then_mended_and_caught_when_it_returns(cli):
    write("mine.py", FLAWED)
    found = failure(cli, f"{CHECK} --time 1h")
    assert found["searched"] < 5000  # it stops at the first trial that fails
    assert (found["passed"], found["ratio"], found["vertices"], found["is_new"]) == (False, 0, 7, True)
    saved = files()
    assert saved.keys() == {"mine.py", found["file"]} and Path(found["file"]).parent.name == "attacks"
    assert cli(f"verify {found['file']} -a mine.py:Mine")["value"] == 0
    assert not failure(cli, f"{CHECK} --plays 200 --seed 1")["is_new"] and files() == saved

    write("mine.py", MENDED)
    passed = cli(f"{CHECK} --plays 100")
    assert passed["passed"] and passed["ratio"] >= 0.5 and passed["replayed"] == 1 and passed["searched"]
    assert files().keys() == saved.keys()

    write("mine.py", f"# Another digest.\n{FLAWED}")
    again = failure(cli, f"{CHECK} --time 0")
    assert (again["file"], again["searched"], again["timeline"]) == (found["file"], 0, found["timeline"])


def test_in_pytest_it_is_an_assertion_that_shows_the_timeline():
    class Idle:
        def on_deadline(self, market, u):
            pass

    save_star("large.json", 3)
    save_star("small.json", 1)
    with pytest.raises(
        AssertionError, match=r"(?s)gets 0.000000, below 0.5.*\[---\] +level 0.000 +joined to 1"
    ) as info:
        adversary.check(Idle, at_least=0.5, attacks="attacks", time=0)
    assert [path.name for path in info.value.result.failing] == ["small.json", "large.json"]
    assert adversary.check("greedy", at_least=1, attacks="attacks", time=0).passed


def test_the_worst_is_played_first(cli):
    write("mine.py", MENDED + "    def on_arrival(self, market, u):\n        print(u, end='', file=open('log', 'a'))\n")
    for leaves, ratio in ((1, 0.4), (2, 0.1), (3, 0.3)):
        save_star("star.json", leaves)
        cli(f"run attacks/star.json -a greedy --out attacks/{leaves}.json")
        write(f"attacks/{leaves}.json", read(f"attacks/{leaves}.json") | {"ratio": ratio})
    Path("attacks/star.json").unlink()
    cli(f"{CHECK} --time 0")
    assert "012" * PROBES + "0123" * PROBES + "01" * PROBES in Path("log").read_text()


def test_an_attack_is_skipped_only_for_a_rule_that_was_named_and_is_counted(cli):
    write("mine.py", FLAWED)
    save_star("wide.json", 6)
    save_star("heavy.json", 2, weights=[1, 10])
    save_star("edge.json", 1)
    write("attacks/README.md", "Not an attack.")
    passed = cli(f"{CHECK} --time 0 --restrict max-degree=5 --max-weight 5")
    assert (passed["replayed"], passed["skipped"], passed["largest"]) == (1, 2, 2)
    assert "Skipped wide.json, which breaks max-degree=5" in cli.err and "It skipped 2 saved attacks" in cli.err
    assert failure(cli, f"{CHECK} --time 0 --restrict max-degree=5")["ratio"] == pytest.approx(0.1)


@pytest.mark.parametrize("budget", ["--time 0", "--plays 0"])
def test_a_check_that_plays_nothing_is_an_error(cli, budget):
    line = f"check -a {case('matchers.py')}:Nothing --at-least 0.5 --attacks attacks {budget}"
    assert "nothing was played: there is no folder attacks" in cli.refuses(line)
    Path("attacks").mkdir()
    assert "attacks holds no attack" in cli.refuses(line)
    save_star("wide.json", 6)
    assert "forbid every attack" in cli.refuses(f"{line} --restrict max-degree=5")


def test_a_saved_attack_keeps_its_weights_when_the_flag_is_forgotten(cli):
    line = f"check -a {case('matchers.py')}:Greedy --at-least 0.4 --attacks attacks"
    found, again = failure(cli, f"{line} --max-weight 10 --plays 200"), failure(cli, f"{line} --time 0")
    assert (again["file"], again["ratio"], again["rules"]) == (found["file"], found["ratio"], found["rules"])


def test_a_saved_attack_keeps_its_optimum_unless_another_is_named(cli):
    write_instance(Path("triangle.json"), Instance.from_edges([0, 0, 0], [1, 2, 3], [(0, 1), (1, 2), (0, 2)]))
    cli("run triangle.json -a greedy --optimum integral --out attacks/triangle.json")
    line = "check -a greedy --at-least 0.9 --attacks attacks --time 0"
    assert cli(line)["ratio"] == 1
    assert failure(cli, f"{line} --optimum fractional")["ratio"] == pytest.approx(2 / 3)


def test_the_replay_refuses_randomness_that_is_kept(cli):
    save_star("edge.json", 1)
    assert "kept.py, line 5" in cli.fails(f"check -a {case('kept.py')}:Kept --at-least 0.5 --attacks attacks --time 0")


def test_a_matcher_that_exits_fails_the_replay(cli):
    save_star("edge.json", 1)
    found = failure(cli, f"check -a {case('matchers.py')}:Exits --at-least 0.5 --attacks attacks --time 0")
    assert "os._exit(0)" in found["fault"] and Path(found["file"]).name == "edge.json"


@pytest.mark.parametrize(
    ("action", "cause"),
    [
        ("while True: pass", "the arrival of vertex 14, had not returned"),
        ("ctypes.CDLL(None)._exit(0)", "ended the process (exit status 0)"),
        ("os.kill(os.getpid(), 9)", "ended the process (exit status -9)"),
        pytest.param(
            "signal.signal(signal.SIGALRM, signal.SIG_IGN); time.sleep(999)",
            "had not returned",
            marks=pytest.mark.integration,
        ),
    ],
)
def test_a_hang_or_a_crash_on_a_large_instance_fails_the_search_and_the_replay(cli, action, cause):
    method = f"    def on_arrival(self, market, u):\n        if u == 14:\n            {action}\n"
    write("mine.py", f"import ctypes, os, signal, time\n{MENDED}{method}")
    save_star("edge.json", 1)
    found = failure(cli, f"{CHECK} --trial-time 1")
    assert cause in found["fault"] and found["is_new"] and len(read(found["file"])["vertices"]) > 14
    again = failure(cli, f"{CHECK} --trial-time 1 --time 0")
    assert cause in again["fault"] and (again["failing"], again["replayed"]) == ([found["file"]], 2)


def test_the_plays_do_not_depend_on_the_matchers_speed(cli):
    """A pause of this length would make a search that is fitted to the clock give the play up."""
    pause = "    def on_arrival(self, market, u):\n        if u == 20 and not os.path.exists('paused'):\n"
    pause += "            open('paused', 'w').close(), time.sleep(3.5)\n"
    write("mine.py", f"import os, time\n{MENDED}{pause}")
    results = [cli(f"{CHECK} --plays 150 --max-vertices 40") for _ in range(2)]  # only the first run pauses
    assert results[0] == results[1] and Path("paused").exists()
    assert 140 <= results[0]["searched"] <= 160 and 20 < results[0]["largest"] <= 40


def test_a_high_threshold_is_checked_on_every_family(cli):
    found = failure(cli, "check -a water-filling --at-least 0.62 --attacks attacks")
    assert 2 - 2**0.5 < found["ratio"] < 0.62 and cli(f"verify {found['file']}")["value"] == found["ratio"]


def test_chance_fails_only_if_the_whole_interval_is_below_the_threshold(cli):
    save_star("edge.json", 1)
    write("mine.py", COIN.format(0.5))
    means = [cli(f"{CHECK} --time 0 --seed {seed}")["ratio"] for seed in range(2)]
    assert min(means) < 0.5
    write("mine.py", COIN.format(0.45))
    found = failure(cli, f"{CHECK} --time 0")
    assert found["ratio"] == pytest.approx(0.45, abs=found["margin"]) and 0 < found["margin"] < 0.02


def test_a_broken_rule_fails_and_its_instance_is_kept(cli):
    write(
        "mine.py",
        "class Mine:\n    def on_deadline(self, market, u):\n        market.match(u, market.neighbours(u)[0], 0)",
    )
    found = failure(cli, f"{CHECK} --plays 200")
    assert "IndexError" in found["fault"] and found["ratio"] is None and files().keys() == {"mine.py", found["file"]}
    assert failure(cli, f"{CHECK} --time 0")["fault"] == found["fault"]


def test_a_store_gets_the_search_only_if_it_is_named(cli, store):
    shutil.move(store, "kept")
    assert cli("check -a greedy --at-least 0.5 --attacks attacks --time 1 --store kept")["passed"]
    assert len(list(Path("kept").glob("studies/*/attack.json"))) == 1 and not Path("attacks").exists()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--at-least 50", "a ratio above 0 and at most 1, not 50"),
        ("--at-least nan", "a ratio above 0"),
        ("--plays -1", "must not be negative"),
        ("--max-vertices 1", "from 2 to 2,000"),
        ("--attacks mine.py", "mine.py is a file"),
        ("--attacks mine.py/attacks", "cannot be made"),
        ("--attacks damaged", "cut.json, line 1"),
    ],
)
def test_bad_input_never_passes(cli, flags, cause):
    write("mine.py", MENDED)
    Path("damaged").mkdir()
    write("damaged/cut.json", '{"format": "adversary-att')
    assert cause in cli.refuses(f"{CHECK} {flags}")


def test_tune_takes_the_folder_into_its_pool(cli):
    """No search of one evaluation meets a vertex with so many neighbours."""
    write("mine.py", FLAWED.replace("most=6", "most=1001"))
    save_star("wide.json", 1001)
    save_star("heavy.json", 2, weights=[1, 10])
    tuned = cli("tune -a mine.py:Mine --param most=1001,1002 --attacks attacks --workers 1 --time 2 --evaluations 1")
    assert tuned["candidates"][0]["ratio"] == tuned["defaults"]["ratio"] == 0
    assert "Skipped heavy.json" in cli.err

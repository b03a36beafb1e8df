"""`check`: replay a folder of attacks, search for more, and fail below a bar."""

import json
import shutil
from pathlib import Path

import pytest

import adversary
from adversary.formats.instance import write_instance
from algorithms import Instance
from tests.support import USERS_GREEDY, read, write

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
    assert not failure(cli, f"{CHECK} --time 1 --seed 1")["is_new"] and files() == saved

    write("mine.py", MENDED)
    passed = cli(f"{CHECK} --time 1")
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
    write("mine.py", MENDED + "    def on_arrival(self, market, u):\n        print('arrival', u)\n")
    for leaves, ratio in ((1, 0.4), (2, 0.1), (3, 0.3)):
        save_star("star.json", leaves)
        cli(f"run attacks/star.json -a greedy --out attacks/{leaves}.json")
        write(f"attacks/{leaves}.json", read(f"attacks/{leaves}.json") | {"ratio": ratio})
    Path("attacks/star.json").unlink()
    cli(f"{CHECK} --time 0")
    plays = "".join(line[-1] for line in cli.err.splitlines() if line.startswith("arrival"))
    assert plays.endswith("012" * 2 + "0123" * 2 + "01" * 2)


def test_an_attack_that_breaks_todays_rules_is_skipped_with_a_note(cli):
    write("mine.py", FLAWED)
    save_star("wide.json", 6)
    save_star("heavy.json", 2, weights=[1, 10])
    write("attacks/README.md", "Not an attack.")
    passed = cli(f"{CHECK} --time 0 --restrict max-degree=5")
    assert passed["replayed"] == 0 and passed["ratio"] is None and "Nothing was played" in cli.err
    assert "Skipped wide.json, which breaks max-degree=5" in cli.err and "Skipped heavy.json" in cli.err
    assert failure(cli, f"{CHECK} --time 0 --restrict max-degree=5 --max-weight 10")["ratio"] == pytest.approx(0.1)


def test_chance_fails_only_if_the_whole_interval_is_below_the_bar(cli):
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
        "class Mine:\n    def on_deadline(self, market, u):\n        market.match(u, market.neighbours(u)[0], 1)",
    )
    found = failure(cli, f"{CHECK} --time 2")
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

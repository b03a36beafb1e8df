"""Chance that is drawn once and then kept. On the path, ranking is worth 0.75, and any one draw gives 0.5 or 1."""

import shutil
from pathlib import Path

import pytest

from adversary import load_algorithm
from tests.support import FIXTURES, read, write

RANKING = """
import functools, os, random, secrets, threading, time
import numpy as np
from algorithms import compiled
{top}
class Mine:
    {inside}
    def on_deadline(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, min(free, key=lambda v: {rank}), 1)
"""
#: Each way to keep chance: what stands above the class and in it, a vertex's rank, and what the refusal must show.
KEPT = {
    "class attribute": ("", "ranks = [random.random() for _ in range(99)]", "self.ranks[v]", "ranks = ["),
    "default argument": ("def rank(v, all=np.random.rand(99)): return all[v]", "", "rank(v)", "def rank"),
    "helper module": ("import helper", "", "helper.ORDER[v]", "helper.py, line 2: ORDER"),
    "a table too large to put back": (
        "BIG = np.zeros(10**6)\ndef rank(v):\n BIG[v] = BIG[v] or random.random()\n return BIG[v]",
        "",
        "rank(v)",
        "in rank: BIG[v] =",
    ),
    "one coin": ("SIGN = random.choice([1, -1])", "", "SIGN * v", "SIGN ="),
    "the market's, under a cache": (
        "",
        "ranks = staticmethod(functools.cache(lambda: {}))",
        "self.ranks().setdefault(v, market.random.random())",
        "setdefault",
    ),
    "in a library's keeping": ("", "", "os.environ.setdefault(f'RANK{v}', str(random.random()))", "os.environ"),
    "a generator's own table": ("rng = np.random.default_rng()\nRANKS = rng.random(99)", "", "RANKS[v]", "RANKS ="),
    "beside a constant seed": ("random.seed(1)\nR = np.random.default_rng().random(99)", "", "R[v]", "R = np"),
    "before a constant seed": ("SIGN = random.choice([1, -1])\nrandom.seed(1)", "", "SIGN * v", "SIGN ="),
    "from the system": ("SIGN = secrets.choice([1, -1])", "", "SIGN * v", "secrets.choice"),
    "seeded by the clock": ("R = np.random.RandomState(int(time.time())).rand(99)", "", "R[v]", "time.time()"),
    "a shuffled stream": (
        "stream = (random.random() for _ in iter(int, 1))\nrank = functools.lru_cache(lambda v: next(stream))",
        "",
        "rank(v)",
        "stream =",
    ),
}
FIXED = {
    "a generator with a constant seed": ("R = np.random.default_rng(3).random(10**6)", "R[v]"),
    "the global one with a constant seed": ("np.random.seed(3)\nR = np.random.rand(10**6)", "R[v]"),
    "a file": ("R = np.loadtxt('ranks.txt')", "R[v]"),
}
HARMLESS = {
    "seeded under a cache": ("@functools.cache\ndef R():\n np.random.seed(3)\n return np.random.rand(9)", "R()[v]"),
    "drawn but never used": ("NAME = f'{random.random()} at {time.time()}'", "v + 0 * len(NAME)"),
}


@pytest.fixture(autouse=True)
def _cases(_in_empty_folder):
    shutil.copytree(FIXTURES / "cases", Path(), dirs_exist_ok=True)
    write("helper.py", "import random\nORDER = random.sample(range(99), 99)")
    write("ranks.txt", "4 3 2 1")


def mine(top="", rank="v", inside=""):
    return write("mine.py", RANKING.format(top=top, inside=inside, rank=rank)) + ":Mine"


@pytest.mark.parametrize(
    ("name", "line"), [("RanksAtImport", "line 8: TABLE ="), ("CachedRanks", "line 13, in cached_rank")]
)
@pytest.mark.parametrize("command", ["run path.json", "search graphs --workers 1 --trials 1 --evaluations 60"])
def test_no_result_rests_on_one_draw(cli, command, name, line):
    report = cli.fails(f"{command} --out a.json -a chance.py:{name}")
    assert f"chance.py, {line}" in report and "It gets no score" in report
    assert not [*Path().glob("a.json"), *Path().glob("mlruns/studies/*/*.json")]


def test_an_attack_that_an_earlier_release_saved_is_not_confirmed(cli):
    """That release saved the ratio of one draw, which is one of these two."""
    cli("run path.json -a greedy --out a.json")
    claims = [read("a.json") | {"algorithm": "chance.py:RanksAtImport", "ratio": ratio} for ratio in (0.5, 1)]
    reports = [cli.fails("verify -a chance.py:RanksAtImport", write("b.json", claim)) for claim in claims]
    assert any("TABLE" in report for report in reports)


@pytest.mark.parametrize("way", KEPT)
def test_each_way_of_keeping_chance_is_refused_with_its_line(cli, monkeypatch, way):
    for vertex in range(4):  # so that what a class leaves in the environment is taken out afterwards
        monkeypatch.setenv(f"RANK{vertex}", "")
        monkeypatch.delenv(f"RANK{vertex}")
    top, inside, rank, shown = KEPT[way]
    assert shown in cli.fails("run path.json --draws 20 -a", mine(top, rank, inside))


def test_a_factory_cannot_keep_it_either(cli):
    mine("ranks = functools.cache(lambda: np.random.rand(99))\ndef make(): ranks(); return Mine()", "ranks()[v]")
    assert "ranks = functools.cache" in cli.fails("run path.json -a mine.py:make")


@pytest.mark.parametrize("way", FIXED | HARMLESS)
def test_a_table_that_is_always_the_same_is_deterministic(cli, way):
    algorithm = mine(*(FIXED | HARMLESS)[way])
    (played,) = cli("run path.json -a", algorithm)["results"]
    assert played["draws"] == 1 and played["ratio"] in (0.5, 1)
    assert way in HARMLESS or not load_algorithm(algorithm).may_keep_randomness  # so nothing is spent on comparing


def test_a_global_that_is_filled_late_is_drawn_anew_for_each_play(cli):
    algorithm = mine("RANKS = {}", "RANKS.setdefault(v, random.random())")
    low, high = cli("run path.json --draws 400 -a", algorithm)["results"][0]["interval"]
    assert 0.7 < low <= 0.75 <= high < 0.8

"""A search reports the worst whole instance that it played, and keeps to its time."""

import json
from pathlib import Path

import networkx as nx
import pytest

from tests.support import read, write

# It writes down each play as the market showed it. Its flaw is at small degrees, which large scales pass over.
WITNESS = """
import json

class Witness:
    def __init__(self):
        self.edges, self.present, self.came = [], 0, 0

    def on_arrival(self, market, u):
        self.edges += [(u, v) for v in market.neighbours(u)]
        self.present += 1
        self.came += 1

    def on_deadline(self, market, u):
        near = market.neighbours(u)
        for v in near if len(near) not in {degrees} else ():
            market.match(u, v, min((1 - market.level(u)) / 1.2, 1 - market.level(v)))
        self.present -= 1
        self.matched = sum(market.levels(range(self.came))) / 2 if not self.present else 0

    def __del__(self):
        if self.edges and not self.present:
            with open({log!r}, "a") as log:
                print(json.dumps([self.matched, self.edges]), file=log)
"""


def witness(degrees):
    return write("w.py", WITNESS.format(degrees=degrees, log=str(Path("plays").absolute()))) + ":Witness"


def lowest_played():
    """By NetworkX: the fractional optimum is half the largest matching of the double cover."""
    ratios = []
    for matched, edges in map(json.loads, set(Path("plays").read_text().splitlines())):
        cover = nx.Graph([((a, 0), (b, 1)) for u, v in edges for a, b in ((u, v), (v, u))])
        left = [node for node in cover if node[1] == 0]
        ratios.append(matched / (len(nx.bipartite.hopcroft_karp_matching(cover, left)) / 4))
    return min(ratios)


@pytest.mark.parametrize(
    ("seed", "line"),
    list(
        enumerate(
            [
                "graphs --trials 2 --evaluations 40",
                "open --trials 2 --evaluations 30",
                "chain --search-set k=3 --search-set m=3 --trial-time 5",
                "triangle-stages --search-set n=4 --trials 2 --evaluations 12 --time 3",
                "ladder --trials 2 --evaluations 10 --time 2",
                "all --trials 4 --evaluations 5 --time 1",
            ]
        )
    ),
)
def test_no_search_reports_more_than_the_worst_that_it_played(cli, seed, line):
    algorithm = witness({2 + seed % 3, 4})
    found = cli(f"search {line} -a {algorithm} --workers 1 --seed {seed} --out a.json")
    assert found["best"]["ratio"] == pytest.approx(lowest_played(), abs=1e-9)
    assert cli(f"verify a.json -a {algorithm}")["value"] == found["best"]["ratio"]


def test_a_scale_that_was_set_is_kept_and_the_worse_one_is_named(cli):
    line = f"search chain -a {witness({4})} --workers 1 --search-set k=3 --search-set m=3 --set k=9 --set m=4"
    found = cli(line)
    assert found["best"]["scale"] == {"k": 9, "m": 4}
    assert found["worse"]["ratio"] == read(found["worse"]["file"])["ratio"] == pytest.approx(lowest_played())
    assert found["worse"]["ratio"] < found["best"]["ratio"] and "A worse instance was played" in cli.err


SLOW = """
import time

class Slow:
    def on_deadline(self, market, u):
        time.sleep({seconds})
        for v in {order}(market.neighbours(u)):
            market.match(u, int(v), min(1 - market.level(u), 1 - market.level(v)))
"""


@pytest.mark.parametrize("order", ["list", "market.random.permutation"])
@pytest.mark.integration
def test_a_slow_algorithm_gets_a_small_instance_and_the_families_that_do_not_fit_are_named(cli, order):
    write("s.py", SLOW.format(seconds=0.003, order=order))
    found = cli("search -a s.py:Slow --workers 1 --trials 4 --time 8 --trial-time 1.5 --out a.json")
    assert "adaptive" in found["dropped"] and "too slow for this time: adaptive" in cli.err
    assert found["best"]["ratio"] < 0.9 and bool(found["best"]["margin"]) == (order != "list")


def test_an_algorithm_that_is_slow_only_on_large_instances_is_not_said_never_to_return(cli):
    write("s.py", SLOW.format(seconds="0.02 * (u > 60)", order="list"))
    found = cli("search open -a s.py:Slow --workers 1 --set n=100 --trials 3 --trial-time 0.9 --seed 1")
    assert found["best"]["ratio"] < 1 and "no score" not in cli.err

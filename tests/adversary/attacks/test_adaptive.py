"""The adaptive adversary, and the short form in which its instances are saved."""

from functools import partial
from pathlib import Path

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.attacks.adaptive import play_adaptively
from adversary.bounds.certify import certify
from adversary.formats.documents import Node
from adversary.formats.instance import parse_instance, shortest_document
from algorithms import Algorithm, UserAlgorithm
from search_spaces import Blueprint, Steps
from search_spaces.families.shell_game import ShellGame
from search_spaces.registry import FAMILIES
from tests.support import EXAMPLES, write


def test_an_instance_in_blocks_is_the_same_instance(cli):
    for name, scale in {"ladder": {"k": 60, "m": 9}, "triangle-stages": {}, "chain": {}}.items():
        instance = FAMILIES[name].build(FAMILIES[name].resolve(scale))
        document = shortest_document(instance)
        again = parse_instance(Node(document, name))
        assert len(document["blocks"]) < instance.vertex_count
        assert np.array_equal(again.edges(), instance.edges()) and np.array_equal(again.events, instance.events)
    assert "blocks[0]: a block is" in cli.refuses("run", write("a.json", document | {"blocks": [[0, 1, 2, 10**30]]}))


class Erratic:
    """Deterministic, but with no pattern: it matches on arrival and at deadlines, by a hash of what it sees."""

    salt = 0

    def on_arrival(self, market, u):
        self.pour(market, u, hash((self.salt, u)) % 3 / 4)

    def on_deadline(self, market, u):
        self.pour(market, u, 1)

    def pour(self, market, u, share):
        near = market.neighbours(u)
        for v in sorted(near, key=lambda v: (round(market.level(v), self.salt % 3), hash((self.salt, v)))):
            market.match(u, v, share * min(1 - market.level(u), 1 - market.level(v), 0.2 + self.salt % 2))


def random_blueprint(generator):
    """Whole sizes, two classes, and a fork whose branches differ in cost and in what they keep."""
    one, two, visitors, pool = (int(size) for size in generator.integers(1, 4, 4))
    stock = one + two + visitors
    steps = Steps().triangle("S", visitors, visitors).split("S", {"C": one, "D": two})
    steps.arrive("P", stock + one + two, ["C", "D"]).depart("C")
    short = Steps().depart("D").drop("P", one + two + pool)
    long = Steps().arrive("Q", two + pool, ["D"]).depart("D").drop("Q", two).drop("P", one + two).keep("Q", "S")
    if stock <= pool:
        return Blueprint(steps.depart("D").drop("P", one + two).keep("P", "S"), {"S": stock})
    return Blueprint(steps.fork(("1/2", short.keep("P", "S")), ("1/2", long.keep("P", "S"))), {"S": stock})


@pytest.mark.parametrize("seed", range(12))
def test_a_play_stays_within_the_bound_and_its_instance_replays(seed, monkeypatch):
    generator = np.random.default_rng(seed)
    blueprint = random_blueprint(generator)
    certificate = certify(blueprint)
    algorithms = [load_algorithm(name) for name in ("water-filling", "eager", "history", "greedy", "postponed")]
    algorithms += [load_algorithm(f"{EXAMPLES}/{name}") for name in ("planner.py:Planner", "eager.py:Eager")]
    algorithms.append(UserAlgorithm(type("Erratic", (Erratic,), {"salt": seed})))
    unit, copies, stages = (int(size) for size in generator.integers(1, 5, 3))
    allowed = unit * copies * (stages * certificate.matched + blueprint.stock["S"] * certificate.stock_prices["S"])
    for algorithm in algorithms:
        games = []
        monkeypatch.setattr(algorithm, "start", partial(start_and_keep, algorithm.start, games))
        adapted = play_adaptively(algorithm, blueprint, unit=unit, copies=copies, stages=stages)
        replayed = algorithm.play(adapted.instance)
        in_order_of_arrival = replayed.levels[adapted.instance.arrival.argsort()]
        assert in_order_of_arrival == pytest.approx(games[0].levels[: len(in_order_of_arrival)], abs=1e-9)
        assert replayed.matched <= adapted.at_most + 1e-9
        if copies % 2 == 0:  # else the shares are rounded, and the bound allows more
            assert adapted.at_most == pytest.approx(float(allowed))


def start_and_keep(start, games, *arguments):
    games.append(start(*arguments))
    return games[-1]


def test_an_algorithm_that_is_lucky_on_the_fixed_labels_is_held_and_the_attack_is_small(cli):
    (lucky,) = cli("run triangle-stages -a greedy")["results"]
    assert lucky["ratio"] > 0.7 and lucky["at_most"] is None
    played = cli("run forked-stages -a history -a greedy --adaptive --set unit=30 --set stages=40 --out a.json")
    assert all(result["matched"] <= result["at_most"] for result in played["results"])
    assert played["results"][1]["ratio"] < 0.55
    assert Path("a.json").stat().st_size < played["edges"] * 4
    assert cli("verify a.json")["value"] == played["results"][0]["ratio"]


@pytest.mark.parametrize("flag", ["", "--adaptive"])
def test_the_default_scale_is_near_the_bound(cli, flag):
    bound = cli("bound triangle-stages --set batches=43 --out b.json")["bound"]
    assert cli(f"run b.json -a water-filling {flag}")["results"][0]["ratio"] == pytest.approx(bound, abs=0.004)


def test_a_randomized_algorithm_gets_a_draw_and_an_instance_is_refused(cli):
    (played,) = cli("run forked-stages -a ranking --adaptive --set unit=10 --set stages=3")["results"]
    assert played["at_most"] is None and played["draws"] > 1 and "random draw" in cli.err
    assert "is neither" in cli.refuses("run ladder --adaptive")


def test_an_algorithm_that_plays_only_whole_instances_gets_a_draw():
    class Whole(Algorithm):
        name = "whole"
        play = load_algorithm("greedy").play

    blueprint = ShellGame().blueprint(ShellGame().resolve({}))
    adapted = play_adaptively(Whole(), blueprint, unit=15, copies=1, stages=2)
    assert adapted.at_most is None and adapted.instance.edge_count

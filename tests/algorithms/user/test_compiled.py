"""A class plays alike with and without @compiled."""

import runpy

import numpy as np
import pytest

from adversary import load_algorithm
from algorithms import InputError, Instance, UserAlgorithm, compiled
from algorithms.user.referee import RuleBroken
from search_spaces.registry import FAMILIES
from tests.support import EXAMPLES, PATH, random_instance, write

LADDER = FAMILIES["ladder"].build(FAMILIES["ladder"].resolve({"k": 20, "m": 4, "a": [0, 1], "b": [1, 0], "late": 0.2}))
INSTANCES = [LADDER, *(random_instance(seed, most=40) for seed in range(40))]


def halved(amount):
    return amount / 2


class Remembering:
    """Uses each kind of state, a method, a helper and chance."""

    SHARE = 0.75
    degree: list[int]

    def __init__(self):
        self._rank, self.degree, self.bought, self.table, self.events = [], [], {}, np.array([0.5, 1.0]), 0

    def on_arrival(self, market, u):
        self._rank.append(market.random.random())
        self.degree.append(len(market.neighbours(u)))
        self.events += 1

    def on_deadline(self, market, u):
        near = market.neighbours(u)
        if near:
            v = near[np.argmin(np.array([self._rank[w] + self.bought.get(w, 0.0) for w in near]))]
            self.bought[v] = self.room(market, u, v) * self.table[(self.degree[v] + self.events) % 2]
            market.match(u, v, self.bought[v])

    def room(self, market, u, v):
        return self.SHARE * halved(1 - max(market.level(u), market.level(v)))


def example(file, name):
    return runpy.run_path(str(EXAMPLES / file))[name].__base__


@pytest.mark.parametrize(
    ("policy", "built_in", "tolerance"),
    [
        (example("water_filling.py", "WaterFilling"), ["water-filling"], 1e-9),
        (example("eager.py", "Eager"), ["eager", "power:0.5", 4000], 1e-5),  # the table only approximates the root
        (Remembering, None, None),
    ],
)
def test_compiled_and_plain_plays_agree(policy, built_in, tolerance):
    plain, quick = UserAlgorithm(policy), UserAlgorithm(compiled(policy))
    assert quick.is_compiled and not plain.is_compiled
    engine = built_in and load_algorithm(*built_in)
    for seed, instance in enumerate(INSTANCES):
        one, other = (algorithm.play(instance, seed=seed, flows=True) for algorithm in (plain, quick))
        assert one.levels == pytest.approx(other.levels, abs=1e-9)
        assert sum(one.flows.values()) == pytest.approx(one.matched)
        assert all(amount == pytest.approx(other.flows.get(edge, 0), abs=1e-9) for edge, amount in one.flows.items())
        assert one.used_randomness == other.used_randomness == (policy is Remembering)
        if engine:
            assert other.levels == pytest.approx(engine.play(instance).levels, abs=tolerance)


class Breaking:
    rule = 0

    def on_deadline(self, market, u):
        near = market.neighbours(u)
        if self.rule == 0:
            market.match(u, u + 10**9, 0.1)
        elif self.rule == 1:
            market.level(-1)
        elif self.rule == 2:
            market.neighbours(u + 3)
        elif self.rule == 3:
            market.levels([u, 77])
        elif self.rule == 4:
            market.match(u, u, 0.1)
        elif self.rule == 5:
            market.match(u, near[0], np.nan)
        elif self.rule == 6:
            market.match(u, near[0], -1)
        elif self.rule == 7:
            market.match(u, near[0], 0.6)
        elif self.rule == 8:
            market.match(1, 0, 0.1)
        elif self.rule == 9:
            market.match_many(u, near, np.ones(5))
        elif self.rule == 10:
            market.match_many(u, near, np.full(len(near), 0.6))
        elif self.rule == 11:
            market.level(near[1000])
        elif self.rule == 12:
            market.levels(near)[10**8] = 1.0
        elif self.rule == 13:
            market.match(u, near[0], 1 / (u - u))
        else:
            try:
                market.match(u, u, 0.1)
            except Exception:
                return


def test_each_broken_rule_gives_the_same_report_both_ways():
    causes = ["named 1000000000", "named -1", "named 3", "named 77", "not neighbours", "by nan", "by -1"]
    causes += ["overfills 1 to 1.2", "0 has departed", "by 5 amounts", "overfills", "IndexError", "IndexError"]
    causes += ["ZeroDivisionError", "not neighbours"]
    both = UserAlgorithm(Breaking), UserAlgorithm(compiled(Breaking))
    for Breaking.rule, cause in enumerate(causes):
        reports = set()
        for algorithm in both:
            with pytest.raises(RuleBroken, match=cause) as broken:
                algorithm.play(PATH)
            reports.add((str(broken.value), broken.value.kind))
        assert len(reports) == 1


@compiled
class Watching:
    """What it matches depends on all that the market's calls show of every vertex so far."""

    def on_arrival(self, market, u):
        seen = 0.0
        for v in range(u + 1):
            seen += market.level(v) + sum([(w + 1) * 0.37 for w in market.neighbours(v)])
        for v in market.neighbours(u):
            market.match(u, v, (seen % 1) * (1 - max(market.level(u), market.level(v))))


def test_the_future_changes_nothing_that_a_compiled_class_sees():
    algorithm = UserAlgorithm(Watching)
    for instance in INSTANCES[1:]:
        now = np.median(instance.arrival)
        edges = instance.edges()
        past = edges[(instance.arrival[edges] <= now).all(axis=1)]
        other = Instance.from_edges(instance.arrival, np.where(instance.deadline >= now, 99, instance.deadline), past)
        flows, other_flows = (algorithm.play(each, flows=True).flows for each in (instance, other))
        assert other_flows == {edge: flows[edge] for edge in map(tuple, past.tolist()) if edge in flows}


@pytest.mark.parametrize(
    ("start", "body", "cause"),
    [
        ("0", "open('x')", "line 7: .*'open'"),
        ("0", "import networkx", "line 7: .*IMPORT_NAME"),
        ("0", "self.x += 0.5", "line 7: .*start it as 0.0"),
        ("0", "self.y = 1", "line 7: .*'y'"),
        ("0", "market.level(0.5)", "line 7: a vertex is a whole number"),
        ("0", "market.match(u, u)", "line 7: .* function match "),
        ("0", "market.runs", "line 7: the market has no attribute 'runs'"),
        ("0", "self.helper(market)", "line 9: .*'future'"),
        ("object()", "pass", "line 5: self.x holds"),
    ],
)
def test_what_cannot_be_compiled_gets_one_line_with_its_place(start, body, cause):
    source = f"""from algorithms import compiled
@compiled
class Mine:
    def __init__(self):
        self.x = {start}
    def on_deadline(self, market, u):
        {body}
    def helper(self, market):
        return market.future(0)
"""
    with pytest.raises(InputError, match=rf"^Mine cannot be compiled: mine.py, {cause}.*remove @compiled\.$") as error:
        load_algorithm(write("mine.py", source) + ":Mine")
    assert len(str(error.value)) < 250


@pytest.mark.parametrize("line", ["search graphs --workers 1", "run chain --set k=2 --set m=2"])
def test_a_compiled_loop_without_end_is_stopped(cli, line):
    source = (
        "from algorithms import compiled\n@compiled\nclass A:\n def on_deadline(self, market, u):\n  while True: pass"
    )
    assert "had not returned at the time limit" in cli.fails(
        f"{line} --trial-time 0.5 -a", write("a.py", source) + ":A"
    )


def test_a_power_that_is_an_attribute_compiles_and_gives_the_priced_algorithm():
    own = UserAlgorithm(compiled(example("power.py", "Power")))
    assert own.play(LADDER).matched == pytest.approx(
        load_algorithm("eager", "power:2", 4000).play(LADDER).matched, abs=0.01
    )


def test_a_file_that_has_moved_is_not_compiled_again(monkeypatch):
    matched = load_algorithm(f"{EXAMPLES}/water_filling.py:WaterFilling").play(PATH).matched
    write("water_filling.py", (EXAMPLES / "water_filling.py").read_text() + "# A clone.\n")
    monkeypatch.setattr("algorithms.user.jit.compiler.UsersCompiler.compile_extra", None)
    assert load_algorithm("water_filling.py:WaterFilling").play(PATH).matched == matched

"""Weights, the integral optimum and overlaps in instance and attack files."""

import pytest

from tests.support import EXAMPLES, read, write

BATCHING = f"-a {EXAMPLES}/batching.py:Batching"


def instance_file(edges, windows=((0, 4), (1, 5), (2, 6), (3, 7))):
    vertices = [{"id": name, "arrival": a, "deadline": d} for name, (a, d) in zip("abdc", windows, strict=False)]
    return write("i.json", {"format": "adversary-instance", "version": 2, "vertices": vertices, "edges": edges})


PATH = [["d", "a", 1], ["a", "b", 1], ["b", "c", 10]]
TRIANGLE = [["a", "b"], ["b", "d"], ["a", "d"]]


def test_a_weighted_file_is_played_by_the_algorithms_that_heed_weights(cli):
    played = cli(f"run {instance_file(PATH)}")
    assert (played["optimum"], played["max_weight"]) == (11, 10)
    matched = {own["algorithm"]: own["matched"] for own in played["results"]}
    assert list(matched) == ["greedy", "postponed", "weighted-water-filling", "auction"]
    assert (matched["greedy"], matched["postponed"]) == (1, 5.5)
    text = cli.text("run i.json")
    assert "--max-weight 10" in text and "joined to a (1), c (10)" in text


@pytest.mark.parametrize("algorithm", ["greedy", "postponed", "history", "ranking --draws 30"])
def test_a_weighted_attack_has_version_2_and_verifies(cli, algorithm):
    (played,) = cli(f"run {instance_file(PATH)} -a {algorithm} --out a.json")["results"]
    attack = read("a.json")
    assert (attack["version"], attack["instance"]["version"], attack["max_weight"]) == (2, 2, "any")
    assert cli("verify a.json --max-weight 10")["value"] == pytest.approx(played["ratio"], abs=1e-12)


def test_an_instance_without_weights_keeps_version_1_since_saved_attacks_are_named_after_it(cli):
    cli(f"run {instance_file(TRIANGLE)} -a greedy --out a.json")
    assert (read("a.json")["version"], read("a.json")["instance"]["version"]) == (2, 1)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"max_weight": 9.99}, "an edge weighs 10.0, but its rules allow only from 1 to 9.99"),
        ({"max_weight": None}, "allow only from 1 to 1"),
        ({"ratio": 1 / 11.001}, "the replay gives the ratio"),
        ({"restrict": ["min-overlap=2.5"]}, "breaks the restriction min-overlap=2.5"),
    ],
)
def test_a_false_weighted_attack_is_rejected(cli, change, cause):
    cli(f"run {instance_file(PATH)} -a greedy --out a.json")
    sound = read("a.json") | {"max_weight": 10, "restrict": ["min-overlap=2"]}
    assert "with weights from 1 to 10" in cli.text(f"verify {write('a.json', sound)}")
    assert cause in cli.fails(f"verify {write('a.json', sound | change)}")


def test_a_weight_below_1_breaks_a_stated_range(cli):
    cli(f"run {instance_file([['a', 'b', 0.5]])} -a greedy --out a.json")
    assert "weighs 0.5" in cli.fails("verify a.json --max-weight 10")


def test_an_attack_keeps_its_kind_of_optimum_and_cannot_claim_the_other(cli):
    played = cli(f"run {instance_file(TRIANGLE)} -a greedy -a water-filling --optimum integral --out a.json")
    assert played["optimum"] == 1 and [own["ratio"] for own in played["results"]] == [1, 1.5]
    assert cli("run a.json")["integral"] and cli("run a.json --optimum fractional")["optimum"] == 1.5
    assert "against the integral optimum" in cli.text("verify a.json")
    assert "gives the ratio 1.0" in cli.fails(f"verify {write('a.json', read('a.json') | {'ratio': 2 / 3})}")


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ([["a", "b", 2], ["b", "c"]], "edges[1]: either every edge has a weight"),
        ([["a", "b"], ["b", "c", 2]], "edges[1]: either every edge has a weight"),
        ([["a", "b", -2]], "edges[0][2]: -2 is no weight"),
        ([["a", "b", float("nan")]], "edges[0][2]: expected a finite number"),
        ([["a", "b", None]], "edges[0][2]: expected a number"),
    ],
)
def test_a_bad_weight_names_its_place(cli, edges, cause):
    assert cause in cli.refuses(f"run {instance_file(edges)}")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("bound i.json", "has weights"),
        ("search -a any --max-weight 0.5", "must be from 1 to"),
        ("search -a greedy --max-weight 0.5", "must be from 1 to"),
        ("search -a greedy --max-weight nan", "must be from 1 to"),
        ("shrink i.json -a greedy --max-weight 5", "an edge weighs 10"),
        (f"run bound --adaptive {BATCHING}", "has a tick"),
    ],
)
def test_what_cannot_be_done_with_the_new_rules_is_refused(cli, line, cause):
    instance_file(PATH)
    assert cause in cli.refuses(line)


def test_a_fault_on_a_weighted_instance_is_shrunk(cli):
    write("mine.py", "class Mine:\n    def on_deadline(self, market, u):\n        assert not market.neighbours(u)")
    write("edges.csv", "source,target,w\na,b,2\nb,c,3\nc,d,5\n")
    assert "2 vertices and 1 edge" in cli.fails("run edges.csv --weight-column w -a mine.py:Mine")


def test_run_advises_a_class_with_a_clock(cli):
    write("edges.csv", "source,target\na,b\n")
    write("stays.csv", "id,arrival,deadline\na,1704096000,1704096120\nb,1704096030,1704096125\n")
    write("mine.py", "class Typo:\n    tick = 60\n    def onTick(self, m): ...\n    def on_deadline(self, m, u): ...")
    line = "run edges.csv --vertices stays.csv -a"
    played = cli(line, f"{EXAMPLES}/batching.py:Batching")
    assert played["meets"] == ["bipartite", "max-degree=1", "min-overlap=90"] and "1704096125" in played["timeline"]
    assert "tick" not in " ".join(played["notes"])
    assert "nobody stays longer than 120" in cli(line, f"{EXAMPLES}/batching.py:Batching(tick=60000)")["notes"][-1]
    assert "onTick, which is never called" in cli(line, "mine.py:Typo")["notes"][-1]

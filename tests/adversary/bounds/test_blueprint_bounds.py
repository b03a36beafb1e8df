import json
from fractions import Fraction

import pytest

from adversary.records.shipped_bounds import bounds_under
from search_spaces.rules.rules import USUAL_RULES
from tests.support import FIXTURES, read, write


@pytest.mark.parametrize(
    ("name", "batches", "bound"),
    [
        ("triangle-stages", 43, 0.614682143),
        ("shell-game", 98, 0.611923427),
        ("forked-stages", 100, 0.612612446),
        ("forked-stages", 10, 0.618262469),
        ("forked-stages", 1000, 0.612036557),
    ],
)
def test_bounds_of_known_blueprints(cli, name, batches, bound):
    blueprint = read(FIXTURES / f"{name}.json")
    blueprint["steps"][0]["batches"] = batches
    assert cli("bound --out b.json", write("blueprint.json", blueprint))["bound"] == pytest.approx(bound, abs=1e-8)
    assert cli("verify b.json")["value"] == pytest.approx(bound, abs=1e-8)


@pytest.mark.parametrize(
    ("source", "matched", "optimum"),
    [
        ("triangle-stages --set n=100 --set alpha=.43 --set stages=3", 189.559149347, 300),
        ("h-curve --set k=20 --set m=10", 200, 200),
        ("h-curve --set k=20 --set m=10 --blind", 120.845779287, 200),
        ("layers --set sizes=1,7,49", 36.308186376, 57),
        ("layers --set sizes=2,6,15,120", 90.411824705, 143),
    ],
)
def test_bounds_of_known_instances(cli, source, matched, optimum):
    found = cli(f"bound {source} --out b.json")
    assert (found["matched"], found["optimum"]) == pytest.approx((matched, optimum), abs=1e-8)
    assert "one fixed labelling" in " ".join(cli.err.split())
    assert cli("verify b.json")["claim"] == ("blind bound" if "blind" in source else "bound")


def test_run_generate_and_plot_take_a_blueprint(cli):
    scale = "--set unit=40 --set copies=2 --set stages=2 --seed 3"
    drawn = cli(f"run forked-stages {scale} -a eager")
    cli(f"generate forked-stages {scale} --out drawn.json")
    assert cli("run drawn.json -a eager")["results"][0]["matched"] == pytest.approx(drawn["results"][0]["matched"])
    assert cli("bound forked-stages --plot tree.svg")["bound"] > bounds_under(USUAL_RULES)[0].bound


@pytest.fixture
def proof(cli):
    """The two branches have different pools, so a matching can cross between them."""
    keep = {"keep": "P", "as": "S"}
    plain = [{"depart": "S"}, {"drop": "P", "size": "0.6"}, keep]
    helped = [
        {"arrive": "Q", "size": "0.6", "neighbours": ["S"]},
        {"depart": "S"},
        {"depart": "Q"},
        {"drop": "P", "size": "0.6"},
        keep,
    ]
    steps = [
        {"triangle": "S", "visitors": "0.4", "batches": 4},
        {"arrive": "P", "size": "1.6", "neighbours": ["S"]},
        {"fork": [{"share": "3/4", "steps": plain}, {"share": "1/4", "steps": helped}]},
    ]
    cli(
        "bound --out good.json",
        write("b.json", {"format": "adversary-blueprint", "version": 1, "stock": {"S": "1"}, "steps": steps}),
    )
    cli("verify good.json")
    return read("good.json")


def shifted(number, by):
    return str(Fraction(number) + Fraction(by))


def test_lowering_any_price_is_rejected(cli, proof):
    positive = [
        (place, i) for place, prices in proof["prices"].items() for i, price in enumerate(prices) if Fraction(price)
    ]
    assert len(positive) >= 6
    for place, i in positive:
        damaged = json.loads(json.dumps(proof))
        damaged["prices"][place][i] = shifted(damaged["prices"][place][i], "-1e-9")
        cli.fails("verify", write("bad.json", damaged))


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda p: p.update(bound=shifted(p["bound"], "-1e-9")), "more than the bound claimed"),
        (lambda p: p.update(matched=shifted(p["matched"], "-1e-9")), "prices cost"),
        (lambda p: p.update(optimum=shifted(p["optimum"], "1e-9")), "less than is claimed"),
        (lambda p: p["stock_prices"].update(S=shifted(p["stock_prices"]["S"], "0.01")), "worth less"),
        (lambda p: p["prices"].update({"3.1.2": ["-0.1"]}), r"outside [0, 1]"),
        (lambda p: p["matching"]["3.1"].update({"1": ["0.05"], "2": ["0.8"]}), "kept vertex"),
        (lambda p: p["matching"]["3.1"].update({"3.2.1": ["0.1"]}), "does not fit the edges of this path"),
        (lambda p: p["matching"]["3.1"].update({"2": ["-0.1"]}), "does not fit"),
        (lambda p: p["matching"].update({"3.3": {}}), "path that does not exist"),
        (lambda p: p["blueprint"]["steps"][1].update(size="1.7"), "does not balance"),
        (lambda p: p["blueprint"]["steps"][2]["fork"][0].update(share="1/2"), "shares"),
        (lambda p: p["blueprint"]["steps"][2]["fork"][0]["steps"].pop(), "never leaves"),
        (lambda p: p["blueprint"]["steps"][2]["fork"][0]["steps"].reverse(), "kept group has a neighbour"),
        (lambda p: p["blueprint"].update(blind=True), "misplaced neighbours"),
    ],
)
def test_a_damaged_proof_is_rejected(cli, proof, damage, cause):
    damage(proof)
    assert cause in cli.fails("verify", write("bad.json", proof))


def test_search_rediscovers_the_papers_alpha(cli):
    best = cli("search triangle-stages -a any --workers 1 --trials 2 --set batches=1500 --out b.json")["best"]
    assert 0.42 <= best["parameters"]["alpha"] <= 0.44
    assert cli("verify b.json")["value"] == best["ratio"] < 0.6132


def test_search_beats_even_growth_on_layers(cli):
    assert 0.6297 < cli("search layers -a any --workers 1 --trials 2 --set batches=2000")["best"]["ratio"] < 0.6300


@pytest.mark.integration
def test_search_beats_the_paper_on_forked_stages(cli):
    best = cli("search forked-stages -a any --workers 1 --trials 4 --set stocks=1 --set batches=1000 --out b.json")[
        "best"
    ]
    assert cli("verify b.json")["value"] == best["ratio"] < 0.6120

"""Files that the first release believed, or choked on."""

import resource
from dataclasses import replace
from fractions import Fraction

import pytest

from adversary import Tracking
from adversary.formats.pricing import pricing_document
from adversary.records.shipped import record_files
from adversary.tracking.store import Entry
from algorithms.builtin.priced import PricedAlgorithm
from algorithms.prices.pricing import Pricing, even_knots
from tests.support import FIXTURES, read, start, write

CLAIMS = FIXTURES / "claims"


def test_a_lucky_seed_is_found_out(cli):
    assert "lucky" in cli.fails("verify", CLAIMS / "ranking_lucky.json")


def test_a_lucky_run_has_a_wide_interval_and_beats_no_record(cli, store):
    (lucky,) = cli("run -a ranking --draws 2 --seed 3", CLAIMS / "path.json")["results"]
    assert lucky["ratio"] == 0.5 and lucky["interval"][1] >= 0.75
    Tracking().tracker.log(Entry("attack", "as the first release logged it", 0.5, algorithm="ranking"))
    board = cli("leaderboard -a ranking")
    assert len(board["rows"]) == 2 and not any(row["beats_record"] for row in board["rows"])
    assert "[0.500000, 0.570" in cli.err


def test_the_shipped_attack_on_ranking_keeps_a_small_margin():
    assert 0 < read(record_files()["attack-ranking"])["chance"]["margin"] < 0.001


def test_a_table_is_not_taken_for_the_one_that_it_says_it_is(cli, store):
    assert cli("verify", CLAIMS / "named_optimized.json")["pricing"].startswith("another table than optimized")
    assert "history with another table" in cli.err
    assert cli("run", CLAIMS / "named_optimized.json")["results"][0]["pricing"].startswith("another table")
    own, shipped = sorted(cli("leaderboard --claim attack -a history")["standings"], key=lambda s: s["pricing"])
    assert (len(own["runs"]), own["record"], shipped["runs"]) == (2, None, [])
    assert not cli("leaderboard --pricing optimized")["rows"]
    named = write("mine.json", read(CLAIMS / "named_optimized.json")["pricing"])
    assert cli(f"run chain --set k=2 --pricing {named}")["results"][0]["pricing"] == "mine.json"


def test_what_is_logged_is_what_was_replayed(cli, store):
    assert "cannot be negative" in cli.refuses("verify", CLAIMS / "greedy_negmargin.json")
    nearly = {key: value for key, value in read(CLAIMS / "greedy_negmargin.json").items() if key != "chance"}
    assert cli("verify", write("a.json", nearly))["value"] == cli("leaderboard")["rows"][0]["value"] == 0.5


def test_an_exact_bound_is_rounded_up(cli, store):
    assert "above 0.750001" in cli.text("verify", CLAIMS / "round_down.json")
    barely = read(CLAIMS / "round_down.json") | {"bound": str(Fraction("0.76") + Fraction(1, 10**30))}
    assert "above 0.760001" in cli.text("verify", write("b.json", barely))
    assert "0.760001" in cli.text("leaderboard")


def test_a_stocks_price_is_at_most_one(cli):
    assert "outside [0, 1]" in cli.fails("verify", CLAIMS / "stock_price_1e50.json")


def bound_of(steps):
    return read(CLAIMS / "round_down.json") | {
        "blueprint": {"format": "adversary-blueprint", "version": 1, "steps": steps}
    }


def many_paths():
    fork = {"fork": [{"share": "1/2000", "steps": []}] * 2000}
    return bound_of([{"arrive": "a", "size": 1}, {"triangle": "a", "visitors": 1, "batches": 100_000}, fork])


def lifted_table():
    table = Pricing("eager", (tuple(range(10_001)),), 10_000, even_knots(10_000))
    return read(CLAIMS / "named_optimized.json") | {"pricing": pricing_document(table)}


def long_fractions():
    return bound_of([{"arrive": f"g{k}", "size": f"1/{10**90 + k}"} for k in range(500)])


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        ("many_contacts.json", "contacts between groups are more than the limit"),
        ("big_attack.json", "edges to replay"),
        ("refine4300.json", "refinement: expected a number below 1e100"),
        ("batches4300.json", "batches: expected a number below 1e100"),
        (many_paths, "on all the paths"),
        (lifted_table, "takes from eager"),
        (long_fractions, "common denominator"),
    ],
)
def test_too_much_work_is_refused_at_once_under_a_cap(file, cause):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (15, 15))

    process = start("verify", CLAIMS / file if isinstance(file, str) else write("a.json", file()), preexec_fn=cap)
    (line,) = process.communicate(timeout=100)[1].splitlines()
    assert process.returncode == 2 and cause in line


@pytest.mark.parametrize("wrong", ["hint", "levels", "table"])
def test_a_wrong_hint_or_a_wrong_engine_is_caught(cli, monkeypatch, wrong):
    cli("run ladder -a history --out a.json")
    honest = PricedAlgorithm.event_prices

    def event_prices(algorithm, instance):
        if wrong == "table":
            algorithm = type(algorithm)(replace(algorithm.pricing, knots=even_knots(algorithm.pricing.cells)))
        levels, prices = honest(algorithm, instance)
        if wrong == "hint":
            prices[instance.vertex_count + 70] += 1e-7
        return levels * (0.999 if wrong == "levels" else 1), prices

    monkeypatch.setattr(PricedAlgorithm, "event_prices", event_prices)
    assert "This is a bug" in cli.fails("verify a.json")

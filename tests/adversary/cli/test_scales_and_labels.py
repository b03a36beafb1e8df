"""Figures and labels that must not depend on a unit, on the length of a name or on how a record was rounded."""

import json
import re
from fractions import Fraction
from pathlib import Path

import pytest

from adversary import Tracking
from tests.support import case, read, write


def test_tiny_amounts_are_printed_with_significant_digits(cli):
    source = f"{case('tiny-weights.csv')} --weight-column w"
    assert re.search(r"greedy +7e-10 +1.000000", cli.text(f"run {source}"))
    assert "matches 6e-10 of an optimum of 7e-10" in cli.text(f"explain {source} -a postponed")


@pytest.mark.parametrize("power", [-12, -9, -30, 9])
def test_a_blueprints_bound_does_not_depend_on_its_unit(cli, power):
    def scaled(node, is_size=False):
        if isinstance(node, dict):
            return {
                key: scaled(own, is_size or key in ("stock", "size", "into", "visitors")) for key, own in node.items()
            }
        if isinstance(node, list):
            return list(map(scaled, node))
        return str(Fraction(node) * Fraction(10) ** power) if is_size else node

    usual = cli("bound triangle-stages --out usual.json")
    write("scaled.json", json.dumps(scaled(read("usual.json")["blueprint"])))
    found = cli("bound scaled.json --out bound.json")
    assert found["bound"] == usual["bound"] == cli("verify bound.json")["value"] < 0.64
    assert found["optimum"] == pytest.approx(usual["optimum"] * 10.0**power, rel=1e-12, abs=0)
    assert "optimum of 0.000000" not in cli.text("bound scaled.json")


def test_a_shipped_pricing_does_not_beat_its_own_record(cli, store, coarse_proofs):
    cli("price compare optimized linear -a water-filling --set k=8 --trials 1 --evaluations 1 --workers 1")
    rows = cli("leaderboard --claim guarantee")["rows"]
    assert any(row["value"] >= 0.585786 for row in rows) and not any(row["beats_record"] for row in rows)


@pytest.mark.parametrize("command", ["report", "leaderboard"])
def test_a_store_that_was_named_must_exist(cli, command):
    assert "there is no such store" in cli.refuses(f"{command} --store mlrnus")
    assert not list(Path().iterdir())


def test_a_curve_that_the_user_fixed_is_labelled_as_given(cli, store):
    cli("search --set curve=tight --set k=8 --set m=4 --workers 1")
    page = Path(cli("report")["file"]).read_text()
    assert "The curve as given holds" in page and "The curve found" not in page


def test_a_long_run_name_is_cut_to_what_every_database_takes(cli, store):
    write("mine.py", "class Mine:\n    def __init__(self, text): ...\n    def on_deadline(self, market, u): ...")
    (played,) = cli("run chain --set k=2 --set m=2 -a", f"mine.py:Mine('{'x' * 400}')")["results"]
    run = Tracking().tracker.client.get_run(played["run_id"])
    assert len(run.info.run_name) == 250 and run.data.tags["algorithm"] == played["algorithm"]

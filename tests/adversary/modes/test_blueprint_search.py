"""Searches for a bound: of the shell game, of any blueprint, and of a user's family."""

from fractions import Fraction

import pytest

from adversary.bounds.certify import certify, estimate
from adversary.bounds.resizing import resize
from adversary.formats.blueprint import blueprint_document
from adversary.formats.documents import render
from search_spaces import Blueprint, Steps
from search_spaces.blueprints.steps import all_steps, with_batches
from search_spaces.families.h_curve import blind_blueprint
from search_spaces.registry import BLUEPRINT_FAMILIES
from tests.support import EXAMPLES, read, write

QUICK = "-a any --workers 1 --set batches=1000"


def saved(blueprint):
    return write("mine.json", render(blueprint_document(blueprint)))


def member(name, **settings):
    return BLUEPRINT_FAMILIES[name].blueprint(BLUEPRINT_FAMILIES[name].resolve(settings))


def test_the_default_is_the_shell_game(cli):
    found = cli(f"search {QUICK} --set pools=3 --set hit=1 --trials 2")
    assert found["family"] == "shell-game" and found["best"]["ratio"] < 0.61100
    assert cli(f"search {QUICK} --set classes=1 --trials 1 --evaluations 2")["family"] == "forked-stages"


@pytest.mark.parametrize("alpha", [0.1, 0.9])  # at 0.9 the bound is flat, at 1 − 1/e
def test_the_papers_blueprint_finds_its_alpha(cli, alpha):
    found = cli(f"search {saved(member('triangle-stages', alpha=alpha))} {QUICK} --trials 1 --evaluations 150")
    blueprint = read(found["file"])["blueprint"]
    assert 0.42 <= Fraction(blueprint["steps"][0]["visitors"]) / Fraction(blueprint["stock"]["S"]) <= 0.44
    assert cli("verify", found["file"])["value"] == found["best"]["ratio"] < 0.6132


def test_a_search_of_a_file_resumes_without_it_and_is_tracked(cli, store):
    line = f"search {saved(member('shell-game', d=0.5, c=0.15))} {QUICK} --evaluations 40 --name s"
    first = cli(f"{line} --trials 1")
    write("mine.json", read("mine.json") | {"stock": {}, "steps": [{"arrive": "A", "size": 1}, {"depart": "A"}]})
    assert "no edges" in cli.refuses(f"{line} --resume")
    saved(member("shell-game"))
    assert "the blueprint differs" in cli.refuses(f"{line} --resume")
    again = cli("search --name s --resume --trials 2")
    assert again["run_id"] == first["run_id"] and again["best"]["ratio"] <= first["best"]["ratio"] < 0.6115


def test_a_search_never_ends_worse_than_it_began(cli):
    given = member("shell-game", d=0.621, c=0.207, batches=300)
    found = cli(f"search {saved(given)} -a any --workers 1 --set batches=7 --trials 2 --evaluations 3")
    assert found["best"]["ratio"] <= float(certify(given).bound)


def test_a_blueprint_that_is_not_valid_is_refused_with_its_step(cli):
    assert "step 2" in cli.refuses("search", saved(Blueprint(Steps().arrive("A", 1).drop("A", 2))))
    assert "-a any" in cli.refuses("search mine.json -a eager")


def test_a_blind_blueprint_gives_a_blind_bound(cli):
    found = cli(f"search {saved(blind_blueprint(4))} --workers 1 --trials 1 --evaluations 20")
    assert found["claim"] == cli("verify", found["file"])["claim"] == "blind bound"


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("name", BLUEPRINT_FAMILIES)
def test_a_resized_blueprint_keeps_its_steps_and_balances_exactly(name, seed):
    given = member(name)
    resized, _ = resize(given, shake=seed / 2, seed=seed, steps=3, out_of_time=lambda: False)
    assert [step.keys() for step in all_steps(resized.steps)] == [step.keys() for step in all_steps(given.steps)]
    assert float(certify(resized).bound) == pytest.approx(min(estimate(resized, False), 1), abs=1e-5)


def test_forked_stages_holds_what_resizing_makes_of_it():
    family = BLUEPRINT_FAMILIES["forked-stages"]
    values = family.resolve({"classes": 3, "stocks": 2, "batches": 10})
    resized, _ = resize(family.blueprint(values), shake=1, seed=1, steps=150, out_of_time=lambda: False)
    again = family.blueprint(family.resolve(family.values_for(resized, values) | {"batches": 400}))
    assert estimate(again) == pytest.approx(estimate(with_batches(resized, lambda _: 400), False), abs=2e-4)
    assert estimate(again) < 0.6135


def test_a_users_family_is_searched_bounded_and_played(cli):
    family = f"{EXAMPLES}/two_classes.py:TwoClasses"
    found = cli(f"search {family} --workers 1 --set batches=1000 --trials 2")
    assert cli("verify", found["file"])["value"] == found["best"]["ratio"] < 0.6133
    assert cli(f"bound {family} --set visitors=0.43")["bound"] > found["best"]["ratio"]
    assert cli(f"run {family} -a eager --adaptive --set unit=50 --set stages=3")["results"][0]["at_most"]
    assert "-a any" in cli.refuses(f"search {family} -a eager")
    write("f.py", (EXAMPLES / "two_classes.py").read_text().replace('stock={"S": 1}', 'stock={"S": 2}'))
    assert "f.py:TwoClasses: step 2" in cli.refuses("search f.py:TwoClasses")

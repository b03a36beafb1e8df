"""Each command that we print can be pasted, and is about the result that it follows."""

import re
import shlex
from pathlib import Path

import pytest

from adversary import Tracking, load_algorithm
from adversary.cli.text import storing
from adversary.common.text import shown_path
from adversary.search.named_work import SEARCH
from tests.support import USERS_GREEDY, read, write

QUICK = "--workers 1 --trials 1 --evaluations 2"
OWN = (
    USERS_GREEDY
    + """
    def __init__(self, rule="a", where=""):
        pass

def price(x):
    return x * x

def small(instance):
    return instance.vertex_count < 50
"""
)


def suggested(text):
    """By the command's first word."""
    lines = re.findall(
        r"adversary ((?:search|run|verify|explain|shrink|report|leaderboard)\b.*?)(?:, or |$)", text, re.M
    )
    return {line.split()[0]: line for line in lines}


@pytest.mark.parametrize("pricing", ["linear", "power:2 --grid 7", "mine.py:price --grid 5", "'my tables/t.json'"])
def test_the_advice_after_a_search_keeps_its_pricing(cli, pricing):
    write("mine.py", OWN), Path("my tables").mkdir()
    table = {
        "format": "adversary-pricing",
        "version": 1,
        "algorithm": "water-filling",
        "denominator": 9,
        "table": [0, 2, 9],
    }
    write("my tables/t.json", table)
    lines = suggested(
        cli.text(f"search chain --set k=2 --set m=2 -a water-filling --pricing {pricing} {QUICK} --name s")
    )
    played = load_algorithm("water-filling", "mlruns/studies/s/attack.json").pricing
    assert not played.plays_as(load_algorithm("water-filling").pricing)
    again = cli(f"{lines['search']} {QUICK} --time 1")
    assert load_algorithm("water-filling", again["file"]).pricing.plays_as(played)


def test_each_suggestion_gives_the_result_again(cli, monkeypatch):
    monkeypatch.setattr("adversary.search.summary.best_guarantee", lambda *_: None)  # which takes seconds
    line = f"search all -a eager --pricing power:2 --grid 6 --time 1 {QUICK} --name s --store=-odd"
    lines, attack = suggested(cli.text(line)), read("-odd/studies/s/attack.json")
    assert cli(lines["verify"])["value"] == pytest.approx(attack["ratio"])
    assert cli(lines["explain"])["ratio"] >= attack["ratio"] - 1e-9  # it is of the small attack, if there is one


def test_a_suggestion_names_the_store_but_not_its_password():
    assert shlex.split(storing("-odd")) == ["--store", "./-odd"]
    assert "secret" not in storing("http://me:secret@localhost:1") and storing(None) == ""


def test_suggestions_about_a_users_class_name_all_that_it_needs(cli):
    write("mine.py", OWN)
    algorithm = shlex.quote("mine.py:Greedy(rule='b', where='x//y/')")
    line = f"search graphs -a {algorithm} --restrict mine.py:small --workers 1 --trials 2 --store 'my runs'"
    lines = suggested(text := cli.text(line))
    assert """-a "mine.py:Greedy(rule='b', where='x//y/')" """ in text
    checked = cli(lines["verify"])
    assert (checked["value"], checked["restrict"], cli(lines["explain"])["ratio"]) == (0.5, ["mine.py:small"], 0.5)
    assert lines["report"].endswith("--store 'my runs'") and lines["leaderboard"].endswith("--store 'my runs'")


@pytest.mark.parametrize("word", ["a b", "it's", "Mine(a='$HOME')", "Mine(a='!', b=\"'\")", "a\\b'"])
def test_a_word_survives_the_shell(word):
    assert shlex.split(shown_path(word)) == [word] and not re.search(r'^".*[$!`]', shown_path(word))


@pytest.mark.parametrize(
    ("scale", "meaning"), [("--set k=1 --set m=1", "hard for neither"), ("--set k=30 --set m=30", "hard for both")]
)
def test_an_easy_instance_is_not_called_hard(cli, scale, meaning):
    assert meaning in cli.text(f"search chain -a history {scale} {QUICK}")


def test_the_line_to_resume_with_shows_no_password():
    tracking = Tracking(store="https://ada:secret@127.0.0.1:1")
    assert "https://***@127.0.0.1:1" in str(SEARCH.interrupted("s", "nothing.", tracking))

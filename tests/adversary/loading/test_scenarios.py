"""A scenario's faults are reported as its own."""

import pytest

from adversary.loading import scenarios
from tests.support import write

SCENARIO = """
import random, sys, time
from search_spaces import Choice, Integer, Real, Scenario

class Mine(Scenario):
    attributes = {attributes}
    wait = {wait}

    def weight(self, a, b):
        if max(a.size, b.size) > 8:
            {unusual}
        return 1
"""
USUAL = {"attributes": "(Real('size', 0, 10),)", "wait": "60", "unusual": "pass"}
LOG = "arrival,size\n0,1\n1,2\n2,9\n"


def scenario(**changes):
    return f"--scenario {write('mine.py', SCENARIO.format(**USUAL | changes))}:Mine"


@pytest.mark.parametrize(
    ("unusual", "cause"),
    [
        ("1 / 0", "raised ZeroDivisionError: division by zero (mine.py, line 11)"),
        ("sys.exit()", "raised SystemExit"),
        ("return -1", "returned -1, which is no weight"),
        ("return float('nan')", "returned nan, which is no weight"),
        ("return None", "returned None, which is not a number"),
        ("return '1'", "returned '1', which is not a number"),
        ("return random.random()", "must not be random"),
    ],
)
@pytest.mark.parametrize("line", ["run log.csv", "search --workers 1"])
def test_a_fault_names_the_two_requests(cli, line, unusual, cause):
    write("log.csv", LOG)
    report = cli.fails(f"{line} -a greedy {scenario(unusual=unusual)}")
    assert "the scenario mine.py:Mine is at fault" in report and cause in report
    assert "a = Request(size=" in report and "b = Request(size=" in report


def test_a_hang_names_the_two_requests(cli, monkeypatch):
    monkeypatch.setattr(scenarios, "HANG_SECONDS", 0.2)
    report = cli.fails(f"run {write('log.csv', LOG)} {scenario(unusual='time.sleep(99)')}")
    assert "had not returned after 0.2 s" in report and "b = Request(size=9.0, arrival=2.0)" in report


@pytest.mark.integration
def test_a_hang_ends_a_search(cli):
    assert "had not returned" in cli.fails(f"search -a greedy --workers 1 {scenario(unusual='time.sleep(99)')}")


def test_a_scenario_that_is_only_slow_goes_on(cli, monkeypatch):
    monkeypatch.setattr(scenarios, "HANG_SECONDS", 0.5)
    log = write("log.csv", "arrival,size\n" + "0,9\n" * 10)
    assert cli(f"run {log} -a greedy {scenario(unusual='time.sleep(0.01)')}")["edges"] == 45


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"wait": "(300, 30)"}, "`wait` must be a positive number"),
        ({"wait": "None"}, "`wait` must be a positive number"),
        ({"attributes": "(Real('size', 5, 1),)"}, "size needs finite numbers with low ≤ default ≤ high"),
        ({"attributes": "(Integer('size', 0, 2.5),)"}, "size needs integers"),
        ({"attributes": "(Real('arrival', 0, 1),)"}, 'the attribute "arrival" needs a Python name'),
        ({"attributes": "(Real('my size', 0, 1),)"}, 'the attribute "my size" needs a Python name'),
        ({"attributes": "(Choice('size', 'abc'),)"}, "the options of size must be a list"),
        ({"attributes": "(Choice('size', (1, 2), 3),)"}, "is not one of its options"),
        ({"attributes": "('size',)"}, "an attribute must be a Real, an Integer or a Choice"),
    ],
)
def test_a_bad_declaration_is_an_input_error(cli, changes, cause):
    assert cause in cli.refuses(f"search -a greedy {scenario(**changes)}")


def test_a_scenario_that_accepts_no_pair_ends_the_search(cli):
    named = scenario(attributes="(Real('size', 9, 10),)", unusual="return 0")
    assert "accepted no pair" in cli.fails(f"search -a greedy --workers 1 {named}")

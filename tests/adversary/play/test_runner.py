"""The runner's contract: every command that plays a user's code treats its misbehaviour alike."""

import json
from pathlib import Path

import pytest

from tests.support import write

MATCHER = """
import os, random

RANKS = [random.random() for _ in range(5000)] if {keeps_randomness} else range(5000)

class Mine:
    def __init__(self, share=1.0):
        self.share = share

    def on_deadline(self, market, u):
        {action}
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, min(free, key=lambda v: RANKS[v % 5000]), 1)
"""
SOURCE = "chain --set k=3 --set m=2"
BRIEF = "--trials 1 --evaluations 30 --workers 1"
CAMPAIGN = 'algorithms = ["mine.py:Mine"]\nfamilies = ["graphs"]\ntrials = 1\nevaluations = 30\ntrial_time = {limit}\n'
COMMANDS = {
    "run": "run {source} -a mine.py:Mine --trial-time {limit}",
    "explain": "explain {source} -a mine.py:Mine --trial-time {limit}",
    "shrink": "shrink {source} -a mine.py:Mine --trial-time {limit}",
    "verify": "verify attack.json -a mine.py:Mine --trial-time {limit}",
    "check": "check -a mine.py:Mine --at-least 0.1 --attacks saved --plays 30 --max-vertices 20 --trial-time {limit}",
    "search": "search graphs -a mine.py:Mine {brief} --trial-time {limit}",
    "tune": "tune -a mine.py:Mine --param share=0.5,1 {brief} --time 8 --trial-time {limit}",
    "campaign": "campaign campaign.toml --workers 1",
}
FAULTS = {
    "hangs": ("while True: pass", "had not returned at the time limit, which --trial-time sets"),
    "exits": ("os._exit(0)", "raised SystemExit: os._exit(0) (mine.py, line 11)"),
    "raises": ("1 / 0", "raised ZeroDivisionError: division by zero (mine.py, line 11)"),
    "crashes": ("os.kill(os.getpid(), 9)", "mine.py:Mine ended the process"),
}


@pytest.fixture(params=COMMANDS)
def play(request, cli):
    """Write a matcher, run one command on it, and return the status."""

    def run(action="pass", keeps_randomness=False, limit=30):
        if request.param == "verify":
            write("mine.py", MATCHER.format(action="pass", keeps_randomness=False))
            cli(f"run {SOURCE} -a mine.py:Mine --out attack.json")
        write("mine.py", MATCHER.format(action=action, keeps_randomness=keeps_randomness))
        write("campaign.toml", CAMPAIGN.format(limit=limit))
        return cli.status(COMMANDS[request.param].format(source=SOURCE, brief=BRIEF, limit=limit), "--json")

    return run


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_fails_the_command_with_its_cause_and_saves_its_instance(cli, play, fault):
    action, cause = FAULTS[fault]
    assert play(action, limit=0.5 if fault == "hangs" else 30) == 1
    assert cause in cli.err and "Traceback" not in cli.err
    (saved,) = [*Path().glob("mlruns/**/fault.json"), *Path().glob("mlruns/faults/*"), *Path().glob("saved/*")]
    assert saved.name in cli.err and json.loads(saved.read_text())["format"] == "adversary-instance"


def test_randomness_that_is_kept_gets_no_score_and_its_line_is_named(cli, play):
    assert play(keeps_randomness=True) == 1
    assert "It gets no score" in cli.err and "mine.py, line 4" in cli.err


def test_what_a_matcher_prints_stays_out_of_the_result(cli, play):
    assert play("u == 0 and (print('noise'), os.write(1, b'noise'))") == 0, cli.err
    assert json.loads(cli.out) and "noise" not in cli.out

import csv
import shutil
import signal
from pathlib import Path
from types import SimpleNamespace

import pytest

from adversary import SearchSettings, Tracking, tune_algorithm
from adversary.loading.user_code import read_name
from adversary.search.planning import new_plan
from adversary.trials.timetable import TuningTimetable
from adversary.trials.trial import Member
from adversary.tuning.arguments import read_arguments
from adversary.tuning.tournament import Candidate, Tournament
from algorithms.basics.clock import Deadline
from tests.support import FIXTURES, finish, read, wait_until, write

#: Water-filling, of which a leaving vertex takes only a share. So the whole is best, and more breaks a rule.
TIMID = """
class Timid:
    def __init__(self, share=0.5, rule="spread", most=3):
        self.share, self.rule = share, rule

    def on_deadline(self, market, u):
        near = market.neighbours(u)[: 1 if self.rule == "first" else None]
        water, total = 1.0, 1 - market.level(u)
        for count, level in enumerate(sorted(market.level(v) for v in near), 1):
            if level < water:
                total += level
                water = min(total / count, 1.0)
        for v in near:
            market.match(u, v, self.share * max(water - market.level(v), 0))

class Needy(Timid):
    def __init__(self, share, rule="spread"):
        super().__init__(share, rule)
"""
QUICK = "--restrict max-degree=2 --time 14 --evaluations 60"


@pytest.mark.parametrize(
    ("name", "text", "values"),
    [
        ("share", "0:1", [0.0, 1.0]),
        ("most", "1:9", [1, 9]),
        ("most", "0.5:9", [0.5, 9.0]),
        ("rule", "first, 'a:b',None,2", ["first", "a:b", None, 2]),
        ("share", (-1, 2), [-1.0, 2.0]),
        ("share", [0.25, 1], [0.25, 1]),
    ],
)
def test_ranges_and_choices(name, text, values):
    (argument,), _ = read_arguments({name: text}, read_name(f"{write('timid.py', TIMID)}:Timid"))
    assert repr(argument.values) == repr(values)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("-a timid.py:Timid", "name an argument"),
        ("-a eager --param p=0:1", "your own class"),
        ("-a timid.py:Timid --param shore=0:1", "Known: share, rule, most"),
        ("-a timid.py:Timid --param share=1:0", "the lower first"),
        ("-a timid.py:Timid --param share=0:1e999", "two numbers"),
        ("-a timid.py:Timid --param share=0.5", "two or more plain choices"),
        ("-a timid.py:Timid --param rule=a,", "two or more plain choices"),
        ("-a timid.py:Needy --param rule=a,b", "needs share"),
        ("-a timid.py:Timid --param share=0:1 --wait 5m", "--wait"),
        ("--name none --resume", "no tuning named"),
    ],
)
def test_bad_input_leaves_nothing_behind(cli, flags, cause):
    write("timid.py", TIMID)
    assert cause in cli.refuses(f"tune {flags}") and not Path("mlruns").exists()


def test_who_survives_who_wins_and_who_is_on_the_front():
    candidates = [
        Candidate({"p": 0}, [0.6, 0.55], [0.90], searched=True),
        Candidate({"p": 1}, [0.7], [0.80]),
        Candidate({"p": 2}, [0.5, 0.9], [0.95]),
        Candidate({"p": 3}, [0.5, 0.4], [0.92]),
        Candidate({"p": 4}, [0.9, 0.9], [0.99], searched=True, failure="it broke a rule"),
    ]
    plan, _ = new_plan(SearchSettings())
    tournament = Tournament(key="", plan=plan, arguments=[], defaults=None, on=[], reading={}, candidates=candidates)
    tournament.pool = [Member("chain", {}, [])] * 2
    assert (tournament.survivors(), tournament.winner()) == ([candidates[1]], candidates[0])
    assert tournament.front() == [candidates[1], candidates[0], candidates[2]]
    tournament.save(Path("t.json"))
    again = Tournament.read(Path("t.json"))
    assert list(map(vars, again.candidates)) == list(map(vars, candidates))
    assert vars(again) | {"candidates": candidates} == vars(tournament)


@pytest.mark.integration
def test_it_finds_the_best_arguments_as_one_run_and_resumes(cli, store):
    write("timid.py", TIMID), write("path.txt", "a b\nb c\nc d")
    params = "--param share=0.5,1,1.5 --param rule=spread,first"
    line = f"tune -a timid.py:Timid {params} {QUICK} --workers 1 --on path.txt --name t --out a.json"
    tuned = cli(line.replace("--time 14", "--time 40") + " --plot t.png")
    assert (tuned["params"], tuned["ratio"], tuned["restrict"]) == (
        {"share": 1, "rule": "spread"},
        0.75,
        ["max-degree=2"],
    )
    assert tuned["defaults"]["params"] == {"share": 0.5, "rule": "spread"} and tuned["defaults"]["ratio"] <= 0.5
    assert len(tuned["candidates"]) == 6 and cli.err.count("overfills") == 2 and "attacks, not guarantees" in cli.err
    assert tuned["front"][0]["params"] == tuned["params"] and tuned["on"] == ["path.txt"]
    assert cli("verify a.json --no-track -a", tuned["loaded_as"])["value"] == 0.75

    (run,) = Tracking().tracker.results()
    assert (run.run_id, run.value, run.algorithm) == (tuned["run_id"], 0.75, "timid.py:Timid(rule='spread', share=1.0)")
    assert len(list(csv.reader(next(store.rglob("candidates.csv")).open()))) == 7
    assert all(path.read_bytes().startswith(b"\x89PNG") for path in (next(store.rglob("tuning.png")), Path("t.png")))

    assert "exists" in cli.refuses(line)
    assert "--param was share=0.5,1.0,1.5" in cli.refuses("tune --name t --resume --param share=0:1")
    write("timid.py", TIMID + "# changed")
    assert "code of" in cli.refuses("tune --name t --resume")


@pytest.mark.slow
@pytest.mark.integration
def test_on_ray_a_class_with_no_default_survives_an_interruption(store, forked):
    write("timid.py", TIMID)
    line = f"tune -a timid.py:Needy --param share=0.1:1 {QUICK} --trials 500 --workers 2 --name t --resume --json"
    process, file = forked.start(*line.replace("--time 14", "").split()), Path("mlruns/studies/t/tuning.json")
    wait_until(lambda: file.exists() and sum(bool(each["ratios"]) for each in read(file)["entrants"]) > 8)
    process.send_signal(signal.SIGINT)
    assert "Resume with: adversary tune --name t --resume" in process.communicate(timeout=60)[1]
    kept = [each["params"] for each in read(file)["entrants"]]
    tuned = finish(forked.start("tune", "--name=t", "--resume", "--json", "--workers=1", "--time=12"))
    assert [each["params"] for each in tuned["candidates"]][: len(kept)] == kept
    assert tuned["params"]["share"] > 0.7 and tuned["defaults"] is None


@pytest.mark.integration
def test_a_class_from_python_with_only_two_choices(cli):
    exec(TIMID, space := {"__name__": __name__})
    settings = SearchSettings(algorithm=space["Timid"], restrict="max-degree=2", time=25, evaluations=60, workers=1)
    tuned = tune_algorithm(settings, {"share": [0.25, 1.0]}, tracking=Tracking(track=False))
    assert (tuned.params, tuned.ratio, tuned.run_id) == ({"share": 1.0}, 0.75, None)


BRIEF = "--restrict max-degree=2 --time 1 --evaluations 2 --trials 2 --workers 1"


def test_the_defaults_are_played_as_they_are_and_a_brief_search_is_not_called_full(cli):
    shutil.copytree(FIXTURES / "cases", Path(), dirs_exist_ok=True)
    tuned = cli(f"tune -a knobs.py:Knobs --param hasty=true,false --param slack=0:1 {BRIEF}")
    assert tuned["candidates"][0]["params"] == tuned["defaults"]["params"] == {"hasty": True, "slack": 0.0001}
    assert {type(each["params"]["hasty"]) for each in tuned["candidates"]} == {bool}
    assert tuned["ratio"] <= tuned["pool_ratio"] and "there was no full search" in cli.err
    assert ("no better than the defaults" in cli.err) == (tuned["ratio"] <= tuned["defaults"]["ratio"] + 1e-6)


@pytest.mark.parametrize("seen_on", ["pool", "everyday"])
def test_an_attack_that_only_the_tuning_knows_is_the_one_reported(cli, seen_on):
    """No search would come upon this flaw: the class gives up at the 1,234th vertex."""
    late = TIMID.replace(
        "        near =", "        if u == sum(map(ord, 'z' * 10)) + 13:\n            return\n        near ="
    )
    write("late.py", late)
    vertices = [{"id": u, "arrival": u, "deadline": u + (u > 1232)} for u in range(1235)]
    hidden = {"format": "adversary-instance", "version": 1, "vertices": vertices, "edges": [[1233, 1234]]}
    line = f"tune -a late.py:Timid --param share=0.9,1 {BRIEF} --name t --out a.json"
    if seen_on == "pool":
        assert cli(line)["ratio"] > 0.5
        state = read(file := "mlruns/studies/t/tuning.json")
        state["pool"].append({"family": "open", "values": {"n": 1235}, "instance": hidden})
        write(file, state)
    tuned = cli(line, *(["--resume"] if seen_on == "pool" else ["--on", write("hidden.json", hidden)]))
    assert tuned["ratio"] == read("a.json")["ratio"] == cli("verify a.json -a", tuned["loaded_as"])["value"] == 0


def test_of_two_with_the_same_worst_attack_the_better_on_everyday_instances_is_searched_and_wins():
    first, better = Candidate({"tick": 10}, [0.5], [0.7], searched=True), Candidate({"tick": 90}, [0.5], [0.8])
    known = {"key": "", "plan": None, "arguments": [], "defaults": None, "on": [], "reading": {}}
    tournament = Tournament(**known, candidates=[first, better], pool=[None])
    assert tournament.survivors() == [better]
    better.searched = True
    assert tournament.winner() is better and not tournament.survivors()


@pytest.mark.parametrize(("ratio", "winner"), [(0.1, "searched"), (0.0, "flattered")])
def test_one_that_was_never_searched_wins_only_against_a_ratio_of_0(ratio, winner):
    candidates = [Candidate({"p": "searched"}, [ratio], searched=True), Candidate({"p": "flattered"}, [0.3])]
    plan = SimpleNamespace(maximize=None)
    tournament = Tournament(key="", plan=plan, arguments=[], defaults=None, on=[], reading={}, candidates=candidates)
    assert tournament.last_winner().params == {"p": winner}


def test_a_tuning_stops_the_candidates_that_still_play_when_its_rounds_are_over(cli, monkeypatch):
    """The second candidate would play for hours. The rounds are over as soon as it has begun."""

    class Timetable(TuningTimetable):
        rounds = property(lambda _: Deadline.after(-1 if Path("begun").exists() else 0.1), lambda *_: None)

    monkeypatch.setattr("adversary.commands.tune.TuningTimetable", Timetable)
    source = "import time\nclass Mine:\n    def __init__(self, pause=0):\n        self.pause = pause\n"
    source += "    def on_deadline(self, market, u):\n        if self.pause:\n"
    write("mine.py", source + "            open('begun', 'w').close(), time.sleep(self.pause)\n")
    tuned = cli("tune -a mine.py:Mine --param pause=0,9999 --time 2 --trial-time 9999 --workers 1")
    assert tuned["params"] == {"pause": 0} and [each["ratio"] for each in tuned["candidates"]] == [0, None]


def test_a_winner_that_had_no_search_in_the_rounds_is_logged_and_drawn(cli, store, monkeypatch):
    monkeypatch.setattr(Tournament, "survivors", lambda _: [])  # as when the time is up before any search ends
    write("timid.py", TIMID)
    tuned = cli("tune -a timid.py:Timid --param share=0.5,1.0 --time 2 --workers 1 --plot t.png")
    assert tuned["candidates"] and not any(each["searched"] for each in tuned["candidates"])
    (run,) = Tracking().tracker.results()
    assert run.value == tuned["ratio"] and Path("t.png").read_bytes().startswith(b"\x89PNG")

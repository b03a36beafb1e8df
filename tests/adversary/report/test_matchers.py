"""What the report says about a user's own matchers, before it becomes HTML."""

from adversary import Tracking
from adversary.report.matchers import own_matchers
from adversary.report.ranking import rank
from adversary.tracking.store import Entry

MINE = "mine (copy).py:Mine"
DAY = {"real_day": 1, "vertices": 40, "edges": 90, "optimum": 20, "served": 0.8, "wait": 16}


def matchers_of(*entries):
    tracking = Tracking()
    for entry in entries:
        tracking.tracker.log(entry)
    runs = tracking.stored_runs()
    return list(own_matchers(rank(runs, real_days=False), runs, tracking))


def play(value, algorithm=MINE, variant="a", restrict=(), source="open", **metrics):
    claim = "cost" if any(name.startswith("maximize") for name in restrict) else "attack"
    return Entry(claim, "run", value, algorithm, "", variant, restrict, source, metrics=metrics)


def test_each_version_has_its_worst_case_and_a_real_day_is_none(store):
    idle, rules = ("maximize=idle",), ("equal-waits", "max-weight=7")
    other, mine = matchers_of(
        play(0.3, restrict=rules),
        play(0.2, restrict=rules),
        play(1 / 3, f"{MINE}(tick=(5))", "b", rules),
        play(0.1, restrict=rules, source="monday.csv", **DAY),
        play(0.4, "greedy", "", rules),
        play(0.05, "eager", "", rules, "monday.csv", **DAY),
        play(0.7, restrict=rules, source="monday.csv", ratio_of_real_day=0.9),
        play(5, restrict=idle),
        play(20 / 3, restrict=idle),
        play(0.5, "other (copy).py:Mine"),
    )
    assert (other.versions, mine.name, mine.versions) == (1, MINE, 2)
    assert [(case.near, [bar[:2] for bar in case.bars]) for case in mine.worst_cases] == [
        ("", [("version 1", "0.200000"), ("(tick=(5)), version 2", "0.333334"), ("greedy", "0.400000")]),
        ("monday.csv", [("version 1", "0.700000")]),
        ("", [("version 1", "6.666666")]),
    ]
    assert mine.worst_cases[1].bars[0].note == "On the real day: 0.900000"
    assert [case.ticks[-1] for case in mine.worst_cases] == [1, 1, 8]


def test_a_day_has_the_latest_play_of_each_version_and_the_built_in_algorithms_that_played_it(store):
    whole = {"restrict": ("optimum=integral",), "source": "monday.csv"}
    (mine,) = matchers_of(
        play(0.1, **whole, **DAY),
        play(0.8, **whole, **DAY),
        play(0.9, variant="b", **whole, **DAY | {"wait": 254.99}),
        play(2, variant="b", restrict=("against=greedy",), source="monday.csv", **DAY | {"optimum": 0}),
        play(7, variant="b", restrict=("maximize=mine.py:gap",), source="monday.csv", **DAY),
        play(0.95, "greedy", "", **whole, **DAY),
        play(0.5, "eager", "", **whole, **DAY | {"edges": 300}),
    )
    (day,) = mine.days
    assert [(row.label, row.figures["ratio"], row.figures["mean wait"]) for row in day.rows] == [
        (f"{MINE}, version 1", "0.800000", "16.0"),
        (f"{MINE}, version 2", "0.900000", "254.9"),
        ("greedy", "0.950000", "16.0"),
    ]
    assert [day.rows[1].figures[name] for name in ("ratio relative to greedy", "mine.py:gap")] == ["2.000000", "7"]
    assert not mine.worst_cases

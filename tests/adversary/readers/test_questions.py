"""A reader takes what the file settles, and asks about the rest with flags that settle it."""

import csv
from datetime import datetime, timedelta
from itertools import combinations, product
from pathlib import Path

import numpy as np
import pytest

from adversary import ReadOptions
from adversary.loading.sources import load_source
from adversary.loading.stored_options import restored_options, stored_options
from adversary.readers.options import Question
from algorithms.basics.options import option
from tests.adversary.readers.test_trips import metres
from tests.support import FIXTURES, write

CASES, T = FIXTURES / "cases", "--wait 5m --radius 1km"


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (f"date-beside-time.csv {T}", {"edges": 0}),
        (f"date-named-time.csv {T} --time-column Order_Time", {"edges": 0}),
        (f"date-named-time.csv {T} --date-column none", {"edges": 2}),
        (f"year-month-day.csv {T}", {"edges": 1}),
        (f"year-month-day.csv {T} --date-column year --date-column month --date-column day", {"edges": 1}),
        (f"day-of-month.csv {T}", {"edges": 0}),
        (f"no-unit.csv {T} --time-unit s", {"edges": 1}),
        ("weighted.csv", {"optimum": 100}),
        ("weighted.csv --no-weights", {"optimum": 1}),
        ("weight-one-left-out.gexf --weight-column weight", {"optimum": 3}),
        ("weight-one-left-out.net --weight-column weight", {"optimum": 3}),
        ("weight-one-left-out.net", {"optimum": 3}),
        ("thousands-points.csv --weight-column weight", {"optimum": 2350}),
        ("three-decimals.csv --weight-column weight", {"optimum": 2.5}),
        (f"near-zero-dropoff.csv {T} --weight distance-saved", {"optimum": 5.210990, "vertices": 2}),
        (f"one-bad-row.csv {T}", {"vertices": 2, "edges": 1}),
        (f"offset-and-utc.csv {T}", {"edges": 1}),
        ("region-na.csv --wait 60s --time-column queued_at --zone-column region", {"vertices": 4, "edges": 2}),
    ],
)
def test_what_the_file_settles_is_read(cli, line, expected):
    played = cli(f"run {CASES}/{line} -a greedy")
    assert {key: played[key] for key in expected} == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (f"no-unit.csv {T}", "have no unit. Give one of: --time-unit s |"),
        ("players.csv", "does not look like a graph"),
        ("workers-and-tasks.txt", "does not look like a graph"),
        (f"swapped-west.csv {T}", "look swapped. Give: --lat-column pickup_longitude --lon-column pickup_latitude"),
    ],
)
def test_the_rest_is_asked_about(cli, line, cause):
    assert cause in cli.refuses(f"run {CASES}/{line}")


#: For each way of writing a moment: the columns with their formats, and the options that say what its author meant.
LAYOUTS = [
    ({"pickup_time": "%Y-%m-%d %H:%M:%S"}, {}),
    ({"pickup_time": "%d/%m/%Y %H:%M:%S"}, {"dates": "day-first"}),
    ({"pickup_time": "%m/%d/%y %I:%M:%S %p"}, {"dates": "month-first"}),
    ({"pickup_time": "%y-%m-%d %H:%M:%S"}, {"dates": "year-first"}),
    ({"pickup_time": "%d %b %Y, %H:%M:%S"}, {}),
    ({"pickup_time": "%Y%m%d%H%M%S"}, {}),
    ({"pickup_time": "%H:%M:%S %d/%m/%Y"}, {"dates": "day-first"}),
    ({"pickup_time": "%a %b %d %H:%M:%S +0000 %Y"}, {}),
    ({"Date": "%Y-%m-%d", "Pickup_Time": "%H:%M:%S"}, {}),
    ({"pickup_date": "%Y%m%d", "time": "%I:%M:%S %p"}, {}),
    ({"Order_Date": "%d-%m-%Y", "Order_Time": "%H:%M:%S"}, {"dates": "day-first"}),
    ({"date": "%Y-%m-%d 00:00:00", "time": "1899-12-30 %H:%M:%S"}, {}),
    ({"Datum": "%d.%m.%Y", "time": "%H:%M:%S"}, {"dates": "day-first"}),
    ({"booked on": "%B %d, %Y", "time": "%H:%M:%S"}, {"date_column": "booked on"}),
    ({"signup_date": "2019-01-%d", "shift": "%Y-%m-%d", "time": "%H:%M:%S"}, {"date_column": "shift"}),
    ({"year": "%Y", "month": "%m", "day": "%d", "time": "%H:%M:%S"}, {}),
    ({"Month": "%b", "Day": "%d", "Time": "%H:%M:%S"}, {}),
    ({"day": "%j", "time": "%H:%M:%S"}, {"date_column": "day"}),
    ({"date": "%Y-%m-%d", "second_of_day": lambda t: 3600 * t.hour + 60 * t.minute + t.second}, {}),
    ({"time": lambda t: int((t - datetime(1970, 1, 1)).total_seconds())}, {}),
    ({"time": lambda t: 1000 * int((t - datetime(1970, 1, 1)).total_seconds())}, {}),
    ({"time": lambda t: int((t - datetime(2024, 1, 1)).total_seconds())}, {"time_unit": "s"}),
    ({"time": lambda t: (t - datetime(1899, 12, 30)) / timedelta(days=1)}, {"time_unit": "d"}),
]


@pytest.mark.parametrize("seed", range(4))
def test_each_layout_gives_the_same_graph_or_asks_with_flags_that_give_it(seed):
    """The trips gather around midnight on several days, which follow one another only for the even seeds."""
    generator, first = np.random.default_rng(seed), datetime(2024, 2 + seed, 3)
    midnights = [first + timedelta(days=day) for day in ((0, 1, 2), (0, 1, 5, 8))[seed % 2]]
    moments = [own + timedelta(seconds=int(generator.integers(-400, 400))) for own in midnights for _ in range(10)]
    moments = sorted(moments) if seed < 2 else list(generator.permutation(moments))
    places = (generator.uniform(-0.006, 0.006, (len(moments), 2)) + np.array([48.2, 16.37])).round(4).tolist()
    expected = [
        [i, j]
        for i, j in combinations(range(len(moments)), 2)
        if abs(moments[i] - moments[j]) <= timedelta(minutes=5) and metres(places[i], places[j]) <= 1000
    ]
    assert any(moments[i].day != moments[j].day for i, j in expected)
    questions = 0
    for (columns, meant), separator, is_named in product(LAYOUTS, ",;", (False, True)):
        rows = [[own(t) if callable(own) else t.strftime(own) for own in columns.values()] for t in moments]
        with open("t.csv", "w", newline="") as file:
            csv.writer(file, delimiter=separator).writerows(
                [[*columns, "lat", "lon"], *map(list.__add__, rows, places)]
            )
        options = {"wait": "5m", "radius": "1km"} | ({"time_column": list(columns)[-1]} if is_named else {})
        try:
            loaded = load_source("t.csv", None, ReadOptions(**options), 0)
        except Question as question:
            assert meant in question.answers and option(*next(iter(meant.items()))) in str(question), (
                columns,
                question,
            )
            loaded, questions = load_source("t.csv", None, ReadOptions(**options, **meant), 0), questions + 1
        assert loaded.instance.edges().tolist() == expected, (columns, loaded.notes)
    assert 0 < questions < 2 * len(LAYOUTS)


@pytest.mark.parametrize(
    "rows",
    ["week 1 2", "week,day 1,1 2,1", "on 14/03 15/03", "on 14-Mar 15-Mar", "month,on 2024-03-01,3/14 2024-03-01,3/15"],
)
def test_a_column_that_may_tell_the_days_apart_is_asked_about(cli, rows):
    heading, *days = rows.split()
    write("t.csv", f"{heading},time,zone\n" + "".join(f"{day},09:00,7\n" for day in days))
    assert "another column may hold it" in cli.refuses("run t.csv --wait 5m")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [("hour,pickup_minute 9,1 17,2", "give --time-column"), ("time,AM/PM 9:00,AM 9:01,PM", "Join that column")],
)
def test_a_part_of_a_time_is_not_taken_for_the_whole(cli, rows, cause):
    heading, *times = rows.split()
    write("t.csv", f"{heading},lat,lon\n" + "".join(f"{time},48.2,16.37\n" for time in times))
    assert cause in cli.refuses(f"run t.csv {T}")


def test_stored_options_of_an_earlier_release_keep_its_decimal_marks_and_its_headers():
    weighted = load_source(CASES / "thousands-points.csv", None, restored_options({"weight_column": "weight"}), 0)
    assert weighted.instance.weights.tolist() == [1.25, 980.5, 1.1]
    named = load_source(write("g.csv", "hero1,hero2\nThor,Loki\n"), None, restored_options({}), 0)
    assert named.instance.names == ["hero1", "hero2", "Thor", "Loki"]


def test_an_answer_is_ready_to_paste_into_a_shell_or_into_python(cli):
    write("t.csv", "booked on,time,zone\n2024-03-14,09:00,7\n2024-03-15,09:01,7\n")
    assert "Give one of: --date-column 'booked on' | --date-column none" in cli.refuses("run t.csv --wait 5m")
    with pytest.raises(Question, match=r"Give: lat_column='pickup_longitude', lon_column='pickup_latitude'$"):
        load_source(CASES / "swapped-west.csv", None, ReadOptions(wait="5m", radius="1km"), 0)


def test_dates_in_either_order_are_not_asked_about_if_the_graph_is_the_same(cli):
    write("t.csv", "time,zone\n" + "".join(f"0{day}/03/2024 09:0{minute},7\n" for day in (1, 5) for minute in (0, 1)))
    assert cli("run t.csv --wait 5m")["edges"] == 2 and "the others give the same graph" in cli.err


@pytest.mark.parametrize(
    ("name", "stored", "released"),
    [
        ("date-beside-time.csv", {}, (4, 2)),
        ("date-named-time.csv", {}, (4, 0)),
        ("date-named-time.csv", {"time_column": "Order_Time"}, (4, 2)),
        ("year-month-day.csv", {}, (3, 3)),
        ("no-unit.csv", {}, (3, 0)),
        ("near-zero-dropoff.csv", {"weight": "distance-saved"}, (4, 2)),
        ("region-na.csv", {"radius": None, "time_column": "queued_at", "zone_column": "region"}, (2, 1)),
        ("weighted.csv", {"wait": None, "radius": None}, (3, 2)),
        ("players.csv", {"wait": None, "radius": None}, (6, 3)),
    ],
)
def test_options_that_an_earlier_release_stored_read_a_file_as_it_did(name, stored, released):
    stored = {key: value for key, value in ({"wait": "5m", "radius": "1km"} | stored).items() if value}
    options = restored_options(stored, asked=ReadOptions(**stored))
    instance = load_source(Path(CASES, name), None, options, 0).instance
    assert (instance.vertex_count, instance.edge_count) == released and stored_options(options) == stored
    assert (instance.weights is None) == ("weight" not in stored)

"""`search FILE --drop --shift`: the worst day near a real one."""

import csv
import itertools
import re
import subprocess
import sys
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.formats.instance import write_instance
from algorithms import Instance
from algorithms.optimal.offline import optimum_value
from tests.support import EXAMPLES, USERS_GREEDY, read, shared_file, weighted_instance, write

READING = "--wait 5m --radius 1km"
BRIEFLY = "--workers 1 --trials 2 --evaluations 100"


@pytest.fixture(scope="module")
def _city():
    return subprocess.check_output([sys.executable, EXAMPLES / "city.py", "200"], text=True)


@pytest.fixture
def trips(_city):
    return write("trips.csv", _city)


def rows(path):
    with open(path, newline="") as file:
        return list(csv.reader(file))


def require_near(real, changed, dropped, shift):
    """A request is known by all its cells but the first, which is its time."""
    heading, *before = rows(real)
    times = {tuple(row[1:]): datetime.fromisoformat(row[0]) for row in before}
    assert len(times) == len(before) and rows(changed)[0] == heading
    after = {tuple(row[1:]): datetime.fromisoformat(row[0]) for row in rows(changed)[1:]}
    assert len(after) == len(rows(changed)) - 1 >= len(before) - dropped
    assert max(abs((moment - times[key]).total_seconds()) for key, moment in after.items()) <= shift


def test_the_written_table_gives_the_reported_ratio_and_keeps_to_both_limits(cli, trips, store):
    found = cli(f"search {trips} {READING} -a greedy --drop 10% --shift 60s {BRIEFLY} --out bad.json --plot days.png")
    days = found["days"]
    assert days["table"] == str(Path("bad-trips.csv").absolute())
    require_near(trips, days["table"], dropped=20, shift=60)
    assert days["worst"] == found["best"]["ratio"] < min(days["random_ratios"]) - 0.05
    assert days["dropped"] == 201 - len(rows(days["table"])) and days["shifted"] > 0
    for source, ratio in ((trips, days["real"]), (days["table"], days["worst"])):
        assert cli(f"run {source} {READING} -a greedy --no-track")["results"][0]["ratio"] == pytest.approx(ratio)
    assert cli("verify bad.json")["value"] == pytest.approx(days["worst"])
    assert {"days.png", "bad-trips.csv"} <= {path.name for path in store.rglob("*")} and Path("days.png").exists()

    worst, table = days["harm"][0], rows(trips)
    assert [worst["time"], *worst["place"].split(", ")] == table[worst["ids"][0] - 1][:3]
    lines = {vertex["id"]: vertex["arrival"] for vertex in read("bad.json")["instance"]["vertices"]}
    cli("shrink bad.json --out small.json --no-track")
    assert {(each["id"], each["arrival"]) for each in read("small.json")["vertices"]} < lines.items()


def test_it_finds_the_very_worst_of_a_small_day(cli):
    real = weighted_instance(12, most=30, equal_waits=True)
    write_instance(Path("day.json"), real)
    kept = (
        np.array(each)
        for gone in (0, 1, 2)
        for each in itertools.combinations(range(real.vertex_count), real.vertex_count - gone)
    )
    greedy = load_algorithm("greedy")
    ratios = [greedy.play(part).matched / optimum_value(part) for part in map(real.subgraph, kept)]
    found = cli("search day.json -a greedy --drop 2 --workers 1 --trials 3 --evaluations 300")
    assert found["best"]["ratio"] == pytest.approx(min(ratios)) and min(ratios) < ratios[0] - 0.02
    assert found["days"]["table"] is None and found["days"]["real"] == pytest.approx(ratios[0])


def test_in_a_graph_an_edge_lasts_while_the_stays_overlap(cli):
    write("edges.csv", "source,target\na,b\nb,c\nc,d\n")
    write("stays.csv", "id,arrival,deadline\na,0,10\nb,9,30\nc,12,25\nd,24,40\n")
    found = cli(f"search edges.csv --vertices stays.csv -a greedy --shift 4s {BRIEFLY}")
    instance = read(found["file"])["instance"]
    stays = {each["id"]: (each["arrival"], each["deadline"]) for each in instance["vertices"]}
    for name, (arrival, wait) in {"a": (0, 10), "b": (9, 21), "c": (12, 13), "d": (24, 16)}.items():
        assert abs(stays[name][0] - arrival) <= 4 and stays[name][1] - stays[name][0] == wait
    overlapping = {(u, v) for u, v in ("ab", "bc", "cd") if stays[u][0] <= stays[v][1] and stays[v][0] <= stays[u][1]}
    assert set(map(tuple, instance["edges"])) == overlapping


def test_windows_are_searched_apart_and_the_whole_day_is_scored(cli, trips):
    """This class tires: what it does late in the day depends on all that came before."""
    write("mine.py", USERS_GREEDY + TIRING)
    flags = f"{READING} --weight distance-saved -a mine.py:Tiring --optimum integral"
    found = cli(f"search {trips} {flags} --drop 10% --set windows=3 --workers 1 --trials 3 --evaluations 30")
    require_near(trips, found["days"]["table"], dropped=20, shift=0)
    assert cli(f"run {found['days']['table']} {flags}")["results"][0]["ratio"] == pytest.approx(found["best"]["ratio"])
    assert found["best"]["ratio"] < found["days"]["real"]


TIRING = """
class Tiring(Greedy):
    served = 0

    def on_deadline(self, market, u):
        self.served += 1
        if self.served < 150:
            super().on_deadline(market, u)
"""


def test_a_resume_goes_on_and_refuses_another_day(cli, trips):
    first = cli(f"search {trips} {READING} -a greedy --drop 10% --name day {BRIEFLY}")
    second = cli("search --name day --resume --trials 4")
    assert second["trials"] == 4 and second["best"]["ratio"] <= first["best"]["ratio"]
    assert second["days"]["real"] == first["days"]["real"]
    assert "--drop, --shift, the file or how it is read differs" in cli.refuses("search --name day --resume --drop 5%")
    write(trips, Path(trips).read_text().rstrip().rpartition("\n")[0])
    assert "differs" in cli.refuses("search --name day --resume")


def test_every_day_keeps_to_the_restrictions(cli):
    path = Instance.from_edges(
        np.arange(30) * 10,
        np.arange(30) * 10 + 30,
        [(u, u + 1 + u % 3 // 2) for u in range(28)] + [(u, u + 2) for u in range(0, 28, 3)],
    )
    write_instance(Path("day.json"), path)
    found = cli(f"search day.json -a greedy --drop 3 --shift 4 --restrict min-overlap=8 {BRIEFLY}")
    assert cli(f"verify {found['file']}")["restrict"] == ["min-overlap=8"] and found["best"]["ratio"] < 1
    assert "day.json breaks max-degree=1" in cli.refuses("search day.json -a greedy --drop 3 --restrict max-degree=1")


def test_a_randomized_algorithm_gets_an_interval(cli, trips):
    found = cli(f"search {trips} {READING} -a ranking --drop 10% --workers 1 --trials 1 --evaluations 40")
    assert 0 < found["best"]["margin"] < found["days"]["real"] - found["best"]["ratio"]


def test_tune_attacks_with_days(cli, trips):
    write("mine.py", USERS_GREEDY + PICKY)
    flags = f"{READING} --drop 10% --workers 1 --evaluations 10"
    tuned = cli(f"tune {trips} -a mine.py:Picky --param most=2,100 {flags} --name picky --out bad.json")
    assert tuned["params"] == {"most": 100} and tuned["ratio"] < tuned["days"]["real"] and tuned["on"] == [trips]
    require_near(trips, "bad-trips.csv", dropped=20, shift=0)
    assert cli(f"run bad-trips.csv {READING} -a mine.py:Picky")["results"][0]["ratio"] == pytest.approx(tuned["ratio"])
    assert cli(f"tune --on {trips} {READING} --name picky --resume")["ratio"] == tuned["ratio"]


PICKY = """
class Picky(Greedy):
    def __init__(self, most=100):
        self.most = most

    def on_deadline(self, market, u):
        if len(market.neighbours(u)) <= self.most:
            super().on_deadline(market, u)
"""


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (f"search trips.csv {READING} --drop 100%", "--drop takes a share below 100%"),
        (f"search trips.csv {READING} --drop 1.5", "--drop takes a share below 100%"),
        (f"search trips.csv {READING} --drop 200", "would leave none of the 200 requests"),
        (f"search trips.csv {READING} --drop 0", "too small to affect any of the 200 requests"),
        (f"search trips.csv {READING} --shift soon", "--shift takes an amount with its unit"),
        (f"search trips.csv {READING} --drop 1 --max-weight 5", "--max-weight has no effect on a day"),
        (f"search trips.csv {READING} --drop 1 -a any", "attacks on one algorithm"),
        ("search trips.csv -a greedy", "give --drop or --shift"),
        (f"search trips.csv {READING} -a greedy", "without --drop or --shift"),
        ("search ladder --drop 10%", '"ladder" is no file'),
        ("search --drop 10%", "Name the file"),
        ("tune -a mine.py:Picky --param most=1,2 --drop 10%", "need the one file to change"),
        ("tune trips.csv -a mine.py:Picky --param most=1,2", "only with --drop or --shift"),
        (f"tune trips.csv {READING} -a mine.py:Picky --param most=1,2 --drop 1 --attacks .", "does not go with"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(cli, trips, line, cause):
    write("mine.py", USERS_GREEDY + PICKY)
    assert cause in cli.refuses(line)
    assert not Path("mlruns").exists()


def test_new_york_falls_far_below_its_random_days(cli):
    file = shared_file("data/nyc-yellow-2015-01.csv")
    days = cli(f"search {file} --wait 5m --radius 2km --drop 10% -a greedy --workers 1 --trials 1")["days"]
    assert days["real"] == pytest.approx(0.9012, abs=1e-4) and days["worst"] < 0.78 < 0.86 < min(days["random_ratios"])


@pytest.mark.parametrize("command", ["search", "tune --param pause=0.0005,0.001"])
def test_a_time_that_is_too_short_for_the_day_is_refused_after_a_part_of_it(cli, command):
    rows = [f"2024-03-14 {row // 120 + 5:02}:{row // 2 % 60:02}:00,48.2,16.37" for row in range(2000)]
    write("long.csv", "\n".join(["pickup_time,lat,lon", *rows]))
    slow = "import time\nclass Slow:\n    def __init__(self, pause=0.005):\n        self.pause = pause\n"
    slow += "    def on_deadline(self, market, u):\n        assert u < 1000\n        time.sleep(0.005)\n"
    line = f"{command} long.csv --wait 2m --radius 1km --drop 5% --time 20 -a {write('slow.py', slow)}:Slow"
    assert re.search(r"--time 20 is too short, .* Give --time \d+ or more", cli.refuses(line))

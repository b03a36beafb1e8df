"""Tables of requests, and the columns of a trip table as a matcher's attributes."""

from pathlib import Path

import pytest

from tests.scenarios import LOBBY, TABLE, copy_examples
from tests.support import read, write

RUN = f"-a lobby.py:Buckets --scenario {LOBBY}"
DATED = """Export of the queue

Speed;Player;Region;Rating;Deadline;Arrival
RAPID;ann;Asia;1990;2024-03-14 00:00:40;2024-03-13 23:59:00
rapid;bob;asia;2010,0;2024-03-14 00:00:45;2024-03-13 23:59:05
blitz;cy;europe;1200;2024-03-14 00:00:00;2024-03-13 23:59:07
blitz;di;europe;1250;2024-03-13 23:59:50;2024-03-13 23:59:12
"""
EPOCH = """arrival,deadline,rating,region,speed
1710374340000,1710374440000,1990,asia,rapid
1710374345000,1710374445000,2010,asia,rapid
1710374347000,1710374400000,1200,europe,blitz
1710374352000,1710374390000,1250,europe,blitz
"""
TRIPS = """pickup_time,Pickup Lat,pickup_lon,seats,company,phone
2024-03-14 08:00:00,40.75,-73.99,3,Acme,555-0101
2024-03-14 08:01:00,40.751,-73.99,2,Acme,555-0102
2024-03-14 08:02:00,40.752,-73.99,1,,555-0103
"""
SEATS = """
class Seats:
    def on_deadline(self, market, u):
        me = market.request(u)
        assert me.lat == me.pickup_lat > 40 and me.company in ("Acme", None) and market.now == me.arrival + 300
        for v in market.neighbours(u):
            if me.seats + market.request(v).seats <= 3 and market.level(u) + market.level(v) == 0:
                market.match(u, v, 1)
"""


@pytest.fixture(autouse=True)
def _examples(_in_empty_folder):
    copy_examples()


@pytest.mark.parametrize("text", [TABLE, DATED, EPOCH, "\ufeff" + TABLE.replace("\n", "\r\n").replace(",", "\t")])
def test_a_table_as_people_save_it_gives_the_same_play(cli, text):
    played = cli(f"run {write('log.csv', text)} {RUN}")
    assert (played["edges"], played["optimum"], played["results"][0]["ratio"]) == (2, 2, 0.5)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("2010", "2801", 'line 3: "2801" in column "rating" is not an integer from 600 to 2800'),
        ("2010", "2010.5", 'line 3: "2010.5" in column "rating" is not an integer'),
        ("1250", "", 'line 5: the cell in column "rating" is blank'),
        ("1200,europe", "1200,mars", 'line 4: "mars" in column "region" is not one of europe, america, asia'),
        ("7,60", "7,8", 'line 4: "8" in column "deadline" is not from 30 to 300 s after the arrival'),
        ("rating", "elo", 'line 1: lobby.py:Lobby needs one column "rating", and there are none'),
        ("deadline", "left", 'line 1: lobby.py:Lobby needs one column "deadline"'),
        ("arrival", "joined", "name that with --time-column"),
        ("blitz\n12", "blitz,more\n12", "line 4: it has more cells than the header"),
    ],
)
def test_a_bad_table_names_its_line(cli, old, new, cause):
    assert cause in cli.refuses(f"run {write('log.csv', TABLE.replace(old, new))} {RUN}")


def test_options_that_look_like_formulas_or_missing_values_survive_the_written_table(cli):
    source = Path("lobby.py").read_text().replace('"europe", "america", "asia"', '"=1+1", "NA", "a,b"')
    write("lobby.py", source.replace("return a.region == b.region", "return a.region != b.region"))
    ratio = cli(f"search {RUN} --workers 1 --out bad.json")["best"]["ratio"]
    assert "'=1+1" in Path("bad.csv").read_text() and ",NA," in Path("bad.csv").read_text()
    assert cli(f"run bad.csv {RUN}")["results"][0]["ratio"] == ratio == 0


def test_a_matcher_reads_a_trips_columns_and_no_other_is_saved(cli, store):
    named = f"{write('trips.csv', TRIPS)} --wait 5m --radius 1km -a {write('mine.py', SEATS)}:Seats"
    played = cli(f"run {named} --details --out play.json")
    assert played["results"][0]["details"]["flows"] == [["3", "4", 1]]
    assert set(read("play.json")["instance"]["attributes"]) == {"lat", "pickup_lat", "seats", "company"}
    assert cli("verify play.json -a mine.py:Seats")["value"] == played["results"][0]["ratio"]
    assert cli(f"search {named} --drop 1 --workers 1 --trials 1 --evaluations 20")["best"]["ratio"] == 0
    assert not [path for path in store.rglob("*") if path.is_file() and b"555-01" in path.read_bytes()]

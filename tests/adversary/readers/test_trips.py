import gzip
from datetime import UTC, datetime, timedelta
from math import asin, cos, radians, sin, sqrt
from pathlib import Path

import numpy as np
import pytest

from adversary import ReadOptions
from adversary.common.units import parse_distance, parse_duration
from adversary.formats.pricing import pricing_document
from adversary.loading.sources import load_source
from algorithms import InputError
from tests.support import SMALL, shared_file, write

START = datetime(2024, 2, 3, 23, 40, tzinfo=UTC)


def trips(centre=(40.7, -74.0), count=60):
    generator = np.random.default_rng(1)
    seconds = generator.permutation(2400)[:count].tolist()
    places = (np.array(centre * 2) + generator.uniform(-0.015, 0.015, (count, 4))).round(5)
    places[:, 1::2] = (places[:, 1::2] + 180) % 360 - 180
    return [(START + timedelta(seconds=s), *row) for s, row in zip(seconds, places.tolist(), strict=True)]


def table(rows=None, header="pickup_time,lat,lon", stamp=lambda t: f"{t:%Y-%m-%d %H:%M:%S}"):
    return "\n".join([header, *(f"{stamp(t)},{lat},{lon}" for t, lat, lon, *_ in rows or trips())]) + "\n"


def metres(a, b):
    half = (
        sin(radians(a[0] - b[0]) / 2) ** 2
        + cos(radians(a[0])) * cos(radians(b[0])) * sin(radians(a[1] - b[1]) / 2) ** 2
    )
    return 2 * 6_371_008.8 * asin(sqrt(half))


def all_pairs(rows, also=lambda i, j: True):
    return [
        [i, j]
        for i, a in enumerate(rows)
        for j, b in enumerate(rows)
        if i < j and abs(a[0] - b[0]) <= timedelta(minutes=5) and metres(a[1:], b[1:]) <= 1000 and also(i, j)
    ]


def load(content, name="trips.csv", **options):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return load_source(name, None, ReadOptions(**{"wait": "5m", "radius": "1km"} | options), 0)


@pytest.mark.parametrize(
    ("name", "radius", "sizes", "amounts"),
    [
        ("uber-sep14.csv", "1km", (1999, 721, 397.5), [390.120370, 388.927546296]),
        ("nyc-yellow-2015-01.csv", "2km", (981, 2535, 440.5), [423.363598076, 427.503002117, 427.234875315]),
    ],
)
def test_the_public_trip_files(cli, name, radius, sizes, amounts):
    players = [
        "water-filling",
        "eager --pricing linear",
        "history --pricing " + write("small.json", pricing_document(SMALL)),
    ]
    for player, amount in zip(players, amounts, strict=False):
        run = cli(f"run --wait 5m --radius {radius} -a {player}", shared_file(f"data/{name}"))
        assert (run["vertices"], run["edges"], run["optimum"]) == sizes
        assert run["results"][0]["matched"] == pytest.approx(amount, abs=5e-7 if amount == 390.120370 else 1e-8)
    assert ("Skipped 18 of 999" if "yellow" in name else "read month-first") in cli.err


@pytest.mark.parametrize("centre", [(40.7, -74.0), (-17, 180), (89.98, 0), (0.001, 0.001)])
def test_edges_are_those_of_comparing_all_pairs(centre):
    expected = all_pairs(trips(centre))
    assert load(table(trips(centre))).instance.edges().tolist() == expected and len(expected) > 20


def stamped(form):
    return table(stamp=lambda t: t.strftime(form))


VARIANTS = {
    "byte-order mark": table().encode("utf-8-sig"),
    "utf-16": table().replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": table().encode("utf-16-be"),
    "code page and title": ("Fahrten für März, 2024\n\n" + table()).encode("cp1252"),
    "gzip": gzip.compress(table().encode()),
    "old mac": table().replace("\n", "\r"),
    "tabs": table().replace(",", "\t"),
    "decimal commas": "sep=;\n" + table().replace(",", ";").replace(".", ","),
    "padding": table().replace(",", " , "),
    "empty rows": table().replace("\n", "\n,,\n\n"),
    "letter case": table(header="Pickup Time,PickupLatitude,PICKUP_LNG"),
    "date and time apart": table(header="date,time,lat,lon", stamp=lambda t: f"{t:%d.%m.%Y,%H:%M:%S}"),
    "iso zones": table(
        stamp=lambda t: (
            f"{t + timedelta(hours=5.5):%Y-%m-%dT%H:%M:%S}+05:30" if t.second % 2 else f"{t:%Y-%m-%dT%H:%M:%S}.000Z"
        )
    ),
    "epoch": table(stamp=lambda t: int(t.timestamp())),
    "epoch milliseconds": table(stamp=lambda t: int(t.timestamp()) * 1000),
    "spreadsheet days": table(header="pickup_time_days,lat,lon", stamp=lambda t: t.timestamp() / 86400 + 25569),
    "day first": stamped("%d/%m/%Y %H:%M:%S"),
    "month first": stamped("%m/%d/%y %I:%M:%S %p"),
    "month name": stamped('"%a, %b %d, %Y %H:%M:%S"'),
    "javascript": stamped("%a %b %d %Y %H:%M:%S GMT+0000 (Coordinated Universal Time)"),
    "zone by name": stamped("%Y-%m-%d %H:%M:%S CET"),
    "gmt and offsets": table(
        stamp=lambda t: f"{t + timedelta(hours=1):%Y-%m-%d %H:%M:%S} GMT+1" if t.second % 2 else f"{t:%F %T} UTC"
    ),
    "year first": stamped("%y-%m-%d %H:%M:%S"),
    "compact": stamped("%Y%m%d%H%M%S"),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_ordinary_variants_give_the_same_instance(variant):
    clean, other = load(table()).instance, load(VARIANTS[variant], "other.csv").instance
    assert other.edges().tolist() == clean.edges().tolist()
    assert other.arrival - other.arrival[0] == pytest.approx(clean.arrival - clean.arrival[0])


def test_ambiguous_dates_take_the_order_in_which_the_days_follow_one_another_and_can_be_overridden():
    assert "read day-first, in which its days follow one another" in load(VARIANTS["day first"]).notes[-1]
    assert np.ptp(load(VARIANTS["day first"], dates="month-first").instance.arrival) > 20 * 86400


def test_dropoffs_deadlines_and_sides():
    rows = trips(count=150)
    lines = [
        f"{t:%Y-%m-%d %H:%M:%S},{a},{b},{c},{d},"
        f"{t + timedelta(minutes=5):%Y-%m-%d %H:%M:%S},{('Driver', 'rider')[i % 2]}"
        for i, (t, a, b, c, d) in enumerate(rows)
    ]
    text = "\n".join(["when,y,x,end_lat,end_lon,until,role", *lines])
    named = {
        "time_column": "when",
        "lat_column": "Y",
        "lon_column": "x",
        "deadline_column": "until",
        "side_column": "role",
    }
    expected = all_pairs(rows, lambda i, j: (i + j) % 2 and metres(rows[i][3:], rows[j][3:]) <= 1609.344)
    assert load(text, wait=None, dropoff_radius="1mi", **named).instance.edges().tolist() == expected != []


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("31/02/2014 10:00,40,-74", 'line 62: "31/02/2014" in column "pickup_time" is not a date'),
        ("2024-02-03 10:00Z,40,-74", "time zone"),
        ("2024-02-03,40,-74", "time of day"),
    ],
)
def test_a_bad_row_is_named(row, message):
    with pytest.raises(InputError, match=message):
        load(table() + row)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("inf,-74", "an impossible latitude"),
        ("407,-74", "an impossible latitude"),
        ("40,unknown", "an impossible longitude"),
        ("40,7,-74,1", "more cells than the header"),
        ("40", "blank coordinates"),
        (",", "blank coordinates"),
        ("0,0", "a failed reading"),
        ("0.01,-0.2", "a failed reading"),
        ("0,-74", "a failed reading"),
    ],
)
def test_a_row_that_cannot_be_right_is_skipped_and_named(row, cause):
    loaded = load(f"{table()}2024-02-03 10:00,{row}\n")
    assert loaded.instance.edges().tolist() == all_pairs(trips())
    assert f"Skipped 1 of 61 rows, with {cause}" in loaded.notes[0] and "(line 62)" in loaded.notes[0]


def test_many_impossible_rows_refuse_the_table():
    with pytest.raises(InputError, match=r"9 of 69 rows have an impossible latitude .* lines 62, 63, 64 and 6 more"):
        load(table() + "2024-02-03 10:00,4070,-74\n" * 9)


def test_units():
    assert {parse_duration(text, "") for text in ("5m", "300s", "5 Minutes", "0:05:00", "4m60s")} == {300}
    assert {parse_distance(text, "") for text in ("1.5km", "1,5 km", "1500m")} == {1500}
    for text in ("5", "-5m", "5 parsecs", "", "nan", "1,500m"):
        with pytest.raises(InputError, match="--radius"):
            parse_distance(text, "--radius")


@pytest.mark.parametrize("other", ["EAST SIDE", "East\xa0Side", "East  Side", "East Side.", "Ｅast Side"])
def test_a_zone_that_is_typed_in_another_way_is_the_same_zone(other):
    text = f"time,zone\n2024-03-14 09:00,East Side\n2024-03-14 09:01,{other}\n2024-03-14 09:02,West Side\n"
    assert load(text, radius=None).instance.edges().tolist() == [[0, 1]]

"""A changed day as a table: it keeps the user's spelling, and reads back as the day that was played."""

import csv
import io
from datetime import UTC, datetime, time, timedelta
from pathlib import Path

import numpy as np
import pyarrow as pa
import pytest
from pyarrow import parquet

from adversary import ReadOptions, SearchSettings
from adversary.loading.sources import load_source
from adversary.modes.day.loading import Nearness, load_day
from algorithms.basics.errors import InputError

ROWS, SHIFT = 40, 90
EVE = datetime(2024, 3, 14, 23, 50)
#: How each writes a moment, and how the test reads that again, in seconds.
SPELLINGS = {
    "iso": (str, lambda cell: (datetime.fromisoformat(cell) - EVE).total_seconds()),
    "zone": (lambda t: f"{t:%Y-%m-%dT%H:%M:%S}.250+02:00", lambda cell: datetime.fromisoformat(cell).timestamp()),
    "american": (
        lambda t: f"{t:%m/%d/%Y %I:%M:%S %p}",
        lambda cell: datetime.strptime(cell, "%m/%d/%Y %I:%M:%S %p").timestamp(),
    ),
    "minutes": (lambda t: f"{t:%d.%m.%Y %H:%M}", lambda cell: datetime.strptime(cell, "%d.%m.%Y %H:%M").timestamp()),
    "compact": (lambda t: f"{t:%Y%m%d%H%M%S}", lambda cell: datetime.strptime(cell, "%Y%m%d%H%M%S").timestamp()),
    "epoch": (lambda t: str(int(t.timestamp())), int),
    "epoch in ms": (lambda t: str(int(t.timestamp()) * 1000 + 7), lambda cell: int(cell) / 1000),
    "decimals": (lambda t: f"{t.timestamp() + 0.25:.2f}", float),
}
READING = ReadOptions(wait="3m", radius="1km")


def moments():
    """Across a midnight."""
    return [EVE + timedelta(seconds=31 * row) for row in range(ROWS)]


def trips(spell, note=lambda row: f"n{row}", **dialect):
    text = io.StringIO()
    rows = [[row, spell(t), 40.7 + row % 5 / 300, -73.9, note(row)] for row, t in enumerate(moments())]
    csv.writer(text, **dialect).writerows([["id", "pickup_time", "lat", "lon", "note"], *rows])
    return text.getvalue()


def changed(file, reading=READING, shift=SHIFT):
    """A random day near the file's, which is written beside it and must read back the same."""
    asked = SearchSettings(drop="10%", shift=shift, reading=reading)
    loaded = load_day(file, Nearness.of(Path(file), asked, None), 0)
    changes, path = loaded.day.at_random(np.random.default_rng(1)), Path(f"changed-{file}")
    notes = loaded.write_table(changes, path)
    played, read = loaded.day.instance(changes), load_source(path, None, reading, 0).instance
    assert played.edge_count > ROWS / 2 and np.array_equal(read.edges(), played.edges())
    assert np.array_equal(read.events, played.events)
    assert np.allclose(read.weights_of(*read.edges().T), played.weights_of(*read.edges().T))
    return path, notes


def rows_of(path, encoding="utf-8", **dialect):
    with open(path, newline="", encoding=encoding) as file:
        return {row["id"]: row for row in csv.DictReader(file, **dialect)}


@pytest.mark.parametrize("name", SPELLINGS)
def test_times_keep_their_spelling_and_both_limits_hold(name):
    spell, seconds = SPELLINGS[name]
    Path("trips.csv").write_text(trips(spell), newline="")
    before, after = rows_of("trips.csv"), rows_of(changed("trips.csv")[0])
    assert list(after) == [key for key in before if key in after] and len(after) == 0.9 * ROWS
    moves = [seconds(row["pickup_time"]) - seconds(before[key]["pickup_time"]) for key, row in after.items()]
    assert -SHIFT <= min(moves) < 0 < max(moves) <= SHIFT
    for key, row in after.items():
        assert len(row["pickup_time"]) == len(before[key]["pickup_time"])
        assert row | {"pickup_time": ""} == before[key] | {"pickup_time": ""}


@pytest.mark.parametrize(
    ("encoding", "dialect"),
    [
        ("utf-8-sig", {"delimiter": ";", "quoting": csv.QUOTE_ALL}),
        ("utf-16", {"delimiter": "\t"}),
        ("cp1252", {"lineterminator": "\n"}),
    ],
)
def test_the_file_is_saved_as_it_was(encoding, dialect):
    end = dialect.get("lineterminator", "\r\n")
    text = trips(str, lambda row: f'café, "{row}";' + f"{end}more" * (row % 7 == 3), **dialect)
    Path("trips.csv").write_bytes(text.encode(encoding))
    path, _ = changed("trips.csv")
    kept, written = rows_of(path, encoding, **dialect), io.StringIO()
    assert all(row["note"] == rows_of("trips.csv", encoding, **dialect)[key]["note"] for key, row in kept.items())
    csv.writer(written, **dialect).writerows([list(kept["0"]), *(row.values() for row in kept.values())])
    assert path.read_bytes() == written.getvalue().encode(encoding)


def test_text_that_a_spreadsheet_would_run_stays_text():
    formulas = ["=1+1", "@SUM(A1)", '=HYPERLINK("x","y")', "+cmd|x", '="a"', '+"1"+2', "-12.5", "a=b"]
    Path("trips.csv").write_text(trips(str, lambda row: formulas[row % 8]), newline="")
    path, notes = changed("trips.csv")
    assert {row["note"] for row in rows_of(path).values()} == {*(f"'{each}" for each in formulas[:6]), *formulas[6:]}
    assert {row["lon"] for row in rows_of(path).values()} == {"-73.9"} and "apostrophe" in notes[0]


def test_a_deadline_moves_with_its_pickup_and_weights_follow():
    lines = [
        f"{n},{t},{t + timedelta(seconds=150 + n)},40.7,-73.9,{40.8 + n / 900},-73.9" for n, t in enumerate(moments())
    ]
    Path("trips.csv").write_text("\n".join(["id,time,until,lat,lon,dropoff_lat,dropoff_lon", *lines]))
    reading = ReadOptions(deadline_column="until", radius="1km", weight="distance-saved")
    for key, row in rows_of(changed("trips.csv", reading)[0]).items():
        assert (datetime.fromisoformat(row["until"]) - datetime.fromisoformat(row["time"])).seconds == 150 + int(key)


@pytest.mark.parametrize(
    "times",
    [
        pa.array([t.replace(tzinfo=UTC) for t in moments()], pa.timestamp("us", "UTC")),
        pa.array([int(t.timestamp()) for t in moments()]),
        pa.array([t.timestamp() for t in moments()]),
        pa.array(map(str, moments())),
        pa.array([time(8, row // 2, 30 * (row % 2)) for row in range(ROWS)]),
    ],
    ids=lambda times: str(times.type),
)
def test_parquet_keeps_its_types(times):
    table = pa.table({"id": range(ROWS), "pickup_time": times, "lat": [40.7] * ROWS, "lon": [-73.9] * ROWS})
    parquet.write_table(table, "trips.parquet")
    written = parquet.read_table(changed("trips.parquet")[0])
    assert written.schema == parquet.read_table("trips.parquet").schema and written.num_rows == 0.9 * ROWS


def test_parquet_with_views_and_unsigned_times_is_written():
    text = pa.array([f"note {row} is longer than a view holds inline" for row in range(ROWS)], pa.string_view())
    places = {"lat": [40.7] * ROWS, "lon": [-73.9] * ROWS, "note": text}
    for times in (pa.array(range(0, 3 * ROWS, 3), pa.uint8()), pa.array(map(str, moments()), pa.string_view())):
        parquet.write_table(table := pa.table({"pickup_time_s": times} | places), "trips.parquet")
        written = parquet.read_table(changed("trips.parquet")[0])
        assert written.schema == table.schema and set(written["note"].to_pylist()) < set(text.to_pylist())


@pytest.mark.parametrize("name", SPELLINGS)
def test_the_other_times_of_a_row_move_with_its_pickup_and_lengths_stay(name):
    spell, seconds = SPELLINGS[name]
    rows = [["id", "pickup_time", "lat", "lon", "dropoff_time", "paid", "trip_duration", "trip_seconds", "phone"]]
    rows[0].append("billed_on")
    for row, t in enumerate(moments()):
        end = "" if row == 5 else spell(t + timedelta(seconds=20))
        rows.append([row, t, 40.7, -73.9, end, f"{t + timedelta(seconds=50):%H:%M:%S}", "00:00:20", 20, 15550100 + row])
        rows[-1].append("2024-03-20 00:00:00")
    with open("trips.csv", "w", newline="") as file:
        csv.writer(file).writerows(rows)
    before, after, moved = rows_of("trips.csv"), rows_of(changed("trips.csv")[0]), 0
    for key, row in after.items():
        shift, paid = (
            (datetime.strptime(row[own][-8:], "%X") - datetime.strptime(before[key][own][-8:], "%X")).total_seconds()
            for own in ("pickup_time", "paid")
        )
        end = seconds(row["dropoff_time"]) - seconds(before[key]["dropoff_time"]) if key != "5" else shift
        assert paid == shift and shift - 1e-3 <= end < shift + (60 if name == "minutes" else 1e-3)
        assert all(row[own] == before[key][own] for own in ("trip_duration", "trip_seconds", "phone", "billed_on"))
        moved += bool(shift)
    assert moved > ROWS / 2


def test_the_other_times_move_in_parquet_and_when_counted_from_zero():
    start, places = np.arange(ROWS) * 31, {"lat": [40.7] * ROWS, "lon": [-73.9] * ROWS}
    counted = {"request_time_s": start, "dropoff_time": start + 200, "travel_time": [200] * ROWS}
    stamps = {"request_time": moments(), "dropoff_time": [t + timedelta(seconds=200) for t in moments()]}
    for times, length in (
        (counted, 200),
        (stamps | {"spent": [timedelta(seconds=200)] * ROWS}, timedelta(seconds=200)),
    ):
        parquet.write_table(pa.table(times | places), "trips.parquet")
        begins, ends, lengths = (own.to_pylist() for own in parquet.read_table(changed("trips.parquet")[0]).columns[:3])
        assert {end - begin for begin, end in zip(begins, ends, strict=True)} == set(lengths) == {length}


def test_a_shift_that_the_table_cannot_spell_is_refused():
    Path("trips.csv").write_text(trips(SPELLINGS["minutes"][0]))
    with pytest.raises(InputError, match="steps of 60 s, so `shift` must be at least that"):
        changed("trips.csv", shift=30)

"""Times, ids and formats are read by what they are. Figures are vertices, edges and the optimum."""

import re
from pathlib import Path

import pandas as pd
import pytest

from tests.support import FIXTURES, read, write

FILES = FIXTURES / "files"
NEAR = "--wait 5m --radius 1km"
PLACES = "--lat-column 1 --lon-column 2 --time-column 4"


def sizes(run):
    return run["vertices"], run["edges"], run["optimum"]


@pytest.mark.parametrize(
    ("line", "expected", "note"),
    [
        (f"trips_minutes.csv {NEAR}", (5, 2, 2), "minutes, by their heading"),
        (f"trips_minutes.csv {NEAR} --time-unit s", (5, 10, 2.5), "seconds, as asked"),
        (f"trips_ms.csv {NEAR}", (5, 2, 2), "milliseconds, by their heading"),
        (f"trips_durations.parquet {NEAR}", (5, 2, 2), "nanoseconds, by their type"),
        (f"trips_durations.parquet {NEAR} --time-unit us", (5, 0, 0), "microseconds, as asked"),
        (f"trips_compact.csv {NEAR}", (5, 2, 2), "as trips"),
        (f"trips_bare_minutes.csv {NEAR} --time-unit min", (5, 2, 2), "minutes, as asked"),
        (f"trips_spaces.txt {NEAR} {PLACES}", (5, 2, 2), 'time "4"'),
        (f"trips_o_d.csv {NEAR}", (5, 2, 2), 'lat "o_lat"'),
        (f"trips_o_d.csv {NEAR} --dropoff-radius 1m", (5, 2, 2), 'dropoff lon "d_lon"'),
        ("trips_na_zone.csv --wait 5m", (3, 1, 1), "Skipped 2 of 5 rows, with no zone"),
        ("na_ends.csv", (5, 3, 2), '"NA" is read as the name of a vertex'),
        ("float_ids.csv", (4, 3, 2), 'of one vertex, such as "2.0" and "2"'),
        ("long_ids.parquet", (4, 3, 2), "edge list"),
        ("exponent.gml", (3, 2, 1), "GML"),
        ("uuid_ids.parquet", (4, 3, 2), "edge list"),
        ("bare_namespace.gexf", (4, 3, 2), "GEXF"),
        ("two_mode.net", (4, 3, 2), "Pajek"),
        ("decimal_matrix.net --no-weights", (4, 3, 2), "Pajek"),
        ("other_keys.json", (4, 3, 2), "node-link"),
        ("newline_id.csv", (3, 2, 1), "edge list"),
        ("weighted_square.txt", (4, 3, 2), "without weights"),
        ("weighted_from_zero.txt", (5, 4, 2), "without weights"),
    ],
)
def test_it_is_read_rightly_and_says_how(cli, line, expected, note):
    run = cli(f"run {FILES}/{line} -a greedy")
    assert sizes(run) == expected and note in " ".join(run["notes"])


@pytest.mark.parametrize(
    ("line", "asked"),
    [
        (
            "trips_no_flags.csv",
            "--wait --source-column --target-column --source-column --target-column",
        ),
        (f"trips_no_flags.csv {NEAR} --time-column 2", "--lat-column --lon-column"),
        (f"trips_spaces.txt {NEAR}", "--time-column --lat-column --lon-column"),
        (f"trips_spaces.txt {NEAR} --lat-column 1", "--time-column --lon-column"),
        (
            "trips_spaces.txt --lat-column 1",
            "--wait --deadline-column --radius --zone-column --time-column --lon-column",
        ),
        (f"trips_spaces.txt {NEAR} {PLACES.replace('4', '9')}", ""),
        ("trips_o_d.csv --radius 1km", "--wait --deadline-column"),
        ("trips_o_d.csv --wait 5m", "--radius --zone-column"),
        ("float_ids.csv --source-column 1", "--target-column"),
        ("long_ids.parquet --source-column a --target-column b", ""),
    ],
)
def test_a_refusal_asks_at_once_for_all_that_is_missing_and_for_nothing_that_was_given(cli, line, asked):
    message = cli.refuses(f"run {FILES}/{line}")
    assert re.findall(r"--[a-z-]+", message.replace("leave out --radius", "")) == asked.split()


@pytest.mark.parametrize("missing", ["", "NA", "<NA>", "NaT", "NULL", "\\N", "None", "nan"])
def test_a_row_with_a_missing_time_is_skipped_and_a_vertex_with_one_is_refused(cli, missing):
    trips = write("t.csv", f"time,zone\n{missing},7\n2024-01-01 10:00,7\n2024-01-01 10:01,7.0\n")
    run = cli(f"run {trips} --wait 5m")
    assert sizes(run) == (2, 1, 1) and "Skipped 1 of 3 rows, with no time" in run["notes"][0]
    times = write("v.csv", f"id,arrival,deadline\na,0,9\nb,{missing},9\n")
    assert "v.csv, line 3" in cli.refuses("run", write("g.txt", "a b"), "--vertices", times)


@pytest.mark.parametrize("rows", ["p q 6 1\nq r 2 1\nr s 3 1", "4 0 -1\n1 2 1\n2 3 1\n3 4 1\n4 1 1"])
def test_a_weighted_list_is_not_taken_for_a_format_that_starts_alike(cli, rows):
    assert cli("run", write("g.txt", rows))["edges"] == len(rows.splitlines())


def test_an_id_with_a_line_break_keeps_to_its_line_of_the_timeline(cli):
    assert "joined to a b, d\n" in cli.text(f"run {FILES}/newline_id.csv -a greedy")


def test_codes_stay_apart_from_numbers(cli):
    assert sizes(cli("run", write("g.csv", "007,7\n7.0,1e1\n10,07\n"))) == (4, 3, 2)


@pytest.mark.parametrize(
    ("heading", "flag", "deadlines", "note"),
    [
        ("arrival,deadline", "", [2, 3], "no unit, and are used as they are"),
        ("arrival,deadline", "--time-unit min", [120, 180], "minutes, as asked"),
        ("arrival_min,Deadline (h)", "", [7200, 10800], "minutes and hours, by their heading"),
        ("arrival_min,deadline", "", [120, 180], "minutes, by their heading"),
    ],
)
def test_a_vertex_table_has_units_too_and_its_ids_are_numbers(cli, heading, flag, deadlines, note):
    write("v.csv", f"id,{heading}\n1.0,0,2\n2e0,1,3\n")
    notes = cli(f"generate {write('g.txt', '1 2')} --vertices v.csv {flag} --out i.json")["notes"]
    assert [(vertex["id"], vertex["deadline"]) for vertex in read("i.json")["vertices"]] == [
        *zip("12", deadlines, strict=True)
    ]
    assert note in notes[-1]


def test_a_deadline_may_have_another_unit_and_dates_take_none(cli):
    trips = write("t.csv", "pickup_time_seconds,zone,leaves_min\n0,7,2\n120,7,3\n181,7,9\n")
    assert sizes(cli(f"run {trips} --deadline-column leaves_min")) == (3, 1, 1)
    assert "whose times are dates" in cli.refuses(f"run {FILES}/trips_o_d.csv {NEAR} --time-unit min")
    assert "has no times" in cli.refuses(f"run {FILES}/float_ids.csv --time-unit min")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("g.graphml", "<graphml>\n<graph>\n<node id='a'>\n</graph>", "line 4: not valid GraphML: its XML is not well"),
        ("g.gexf", "<gexf><graph><edges><edge source='a'/></edges></graph></gexf>", 'edge number 1 has no "target"'),
        ("g.gml", "graph [\nnode [ id 1 ]\nnode [ id ? ]\n]", "line 3: not valid GML"),
        ("g.gml", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "edge number 1 lacks an id, or names"),
        ("g.net", "*Vertices 2\n*Edges\n1 3", "line 3: an edge needs two listed vertices"),
        ("g.net", "*Vertices 2\n*Matrix\n0 1\n1 x", "line 4: its matrix needs 2 rows of 2 numbers"),
        ("g.json", '{"nodes": [1, 2], "edges": [{"a": 1, "b": 2}]}', 'edge number 1 needs a "source"'),
        ("g.g6", "~~", "not valid graph6"),
        ("g.parquet", "PAR1 nonsense PAR1", "damaged"),
        ("g.csv", 'a,"b\nc,d\ne,f"\ng,h', "line 1: a quote is not closed"),
    ],
)
def test_a_damaged_file_is_refused_in_our_own_words(cli, name, content, cause):
    message = cli.refuses("run", write(name, content))
    assert cause in message and not re.search("Error|Exception|Arrow|NetworkX", message)


def test_a_column_of_lists_is_named(cli):
    pd.DataFrame({"source": [[1], [2]], "target": [2, 3]}).to_parquet(Path("g.parquet"))
    assert 'the column "source" holds lists' in cli.refuses("run g.parquet")

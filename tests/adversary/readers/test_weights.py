"""Weights from a graph file's column or attribute, and from what two trips save."""

import json
from itertools import combinations, permutations
from math import asin, cos, radians, sin, sqrt
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from adversary import ReadOptions
from adversary.loading.sources import load_source
from tests.support import EXAMPLES, shared_file, write

ROWS = [("1", "2", 2.5), ("2", "3", 7.0), ("3", "4", 0.0), ("4", "1", 0.125)]
EXPECTED = {frozenset((u, v)): weight for u, v, weight in ROWS if weight}


def weights_in(name, **options):
    loaded = load_source(name, None, ReadOptions(**options), 0)
    edges = loaded.instance.to_networkx().edges(data="weight")
    return {frozenset((u, v)): weight for u, v, weight in edges}, " ".join(loaded.notes)


def lines(form):
    return "".join(form.format(*row) + "\n" for row in ROWS)


def graph(attribute):
    made = nx.Graph()
    made.add_weighted_edges_from(ROWS, attribute)
    return made


def parquet(name):
    nx.to_pandas_edgelist(graph("km")).to_parquet(name)


FILES = {
    "header.csv": ("km", lambda name: write(name, "source,target,year,km\n" + lines("{},{},2020,{}"))),
    "first.csv": ("Weight", lambda name: write(name, "weight;from;to\n" + lines("{2};{0};{1}").replace(".", ","))),
    "bare.txt": ("3", lambda name: write(name, lines("{} {} {}"))),
    "m.mtx": (
        "3",
        lambda name: write(name, "%%MatrixMarket matrix coordinate real general\n4 4 4\n" + lines("{} {} {}")),
    ),
    "dictionaries.txt": ("km", lambda name: nx.write_edgelist(graph("km"), name)),
    "g.graphml": ("km", lambda name: nx.write_graphml(graph("km"), name)),
    "g.gexf": ("km", lambda name: nx.write_gexf(graph("km"), name)),
    "own.gexf": ("weight", lambda name: nx.write_gexf(graph("weight"), name)),
    "g.gml": ("km", lambda name: nx.write_gml(graph("km"), name)),
    "g.net": ("weight", lambda name: nx.write_pajek(graph("weight"), name)),
    "g.json": ("km", lambda name: write(name, json.dumps(nx.node_link_data(graph("km"), edges="edges")))),
    "g.parquet": ("km", parquet),
}


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_its_weights_and_counts_those_of_0(name):
    column, save = FILES[name]
    save(name)
    weights, notes = weights_in(name, weight_column=column)
    assert weights == EXPECTED and "edges of weight 0 (1)" in notes
    is_declared = column.lower() == "weight" or name == "m.mtx"
    assert weights_in(name)[0] == EXPECTED if is_declared else set(weights_in(name)[0].values()) == {None}
    assert set(weights_in(name, no_weights=True)[0].values()) == {None}


@pytest.mark.parametrize("cell", ["", "NA", "nan", "-1", "inf", "1e999", "heavy"])
def test_a_bad_weight_names_its_line(cli, cell):
    write("e.csv", f"source,target,km\na,b,1\nb,c,{cell}\nc,d,2\n")
    assert "e.csv, line 3: " in (message := cli.refuses("run e.csv --weight-column km")) and "weight" in message


def test_a_missing_attribute_names_its_edge_and_a_missing_column_the_others(cli):
    nx.write_graphml(nx.Graph([("a", "b", {"km": 1}), ("b", "c")]), "g.graphml")
    assert 'the edge "b"–"c": its weight is missing' in cli.refuses("run g.graphml --weight-column km")
    assert 'no edge has the attribute "cost"' in cli.refuses("run g.graphml --weight-column cost")
    write("e.csv", "source,target,km\na,b,1\n")
    assert "It has: source, target, km" in cli.refuses("run e.csv --weight-column cost")
    assert "from --weight-column" in cli.refuses("run e.csv --weight distance-saved")


def test_a_repeated_edge_keeps_its_heaviest_weight_and_a_swap_is_worth_both_its_arcs():
    write("e.csv", "source,target,km\na,b,3\na,b,1\nb,a,2\nb,c,5\n")
    assert weights_in("e.csv", weight_column="km")[0] == {frozenset("ab"): 3, frozenset("bc"): 5}
    assert weights_in("e.csv", weight_column="km", mutual=True)[0] == {frozenset("ab"): 5}


def km(*stops):
    def leg(one, other):
        (a, b), (c, d) = map(radians, one), map(radians, other)
        return 2 * 6371.0088 * asin(sqrt(sin((a - c) / 2) ** 2 + cos(a) * cos(c) * sin((b - d) / 2) ** 2))

    return sum(map(leg, stops, stops[1:]))


@pytest.mark.parametrize("pooling", [{"radius": "50km"}, {"zone_column": "zone"}])
def test_two_trips_weigh_what_the_best_of_the_four_routes_saves(pooling):
    trips = (np.array([48, 11]) + np.random.default_rng(0).random((12, 2, 2)) / 10).tolist()
    rows = "".join(f"2024-01-01 08:00,x,{a},{b},{c},{d}\n" for (a, b), (c, d) in trips)
    write("t.csv", "time,zone,lat,lon,dropoff_lat,dropoff_lon\n" + rows)
    saved = {}
    for (u, one), (v, other) in combinations(enumerate(trips, 2), 2):
        routes = (km(*up, *off) for up in permutations((one[0], other[0])) for off in permutations((one[1], other[1])))
        saved[frozenset((u, v))] = km(*one) + km(*other) - min(routes)
    weights, notes = weights_in("t.csv", wait="5m", weight="distance-saved", **pooling)
    assert weights == pytest.approx({pair: own for pair, own in saved.items() if own > 1e-6})
    assert weights and f"Dropped {len(saved) - len(weights)} pairs with no saving" in notes


def test_distance_saved_needs_the_drop_offs(cli):
    Path("t.csv").write_text("time,lat,lon\n2024-01-01 08:00,48,11\n")
    assert "--dropoff-lat-column" in cli.refuses("run t.csv --wait 5m --radius 1km --weight distance-saved")
    assert "from --weight distance-saved" in cli.refuses("run t.csv --wait 5m --radius 1km --weight-column lat")


@pytest.mark.parametrize(
    ("name", "flags", "size", "optima", "matched"),
    [
        (
            "nyc-yellow-2015-01.csv",
            f"--radius 2km --weight distance-saved -a greedy -a postponed -a {EXAMPLES}/batching.py:Batching",
            (979, 714),
            (412.071690, 408.343982),
            (341.512231, 241.866532, 407.129792),
        ),
        ("nyc-yellow-2015-01.csv", "--radius 2km -a greedy -a postponed", (981, 2535), (440.5, 428), (397, 318)),
        ("uber-sep14.csv", "--radius 1km -a greedy -a postponed", (1999, 721), (397.5, 381), (377, 254.5)),
    ],
)
def test_public_trips_give_the_values_that_were_worked_out_apart(cli, name, flags, size, optima, matched):
    line = f"run {shared_file(f'data/{name}')} --wait 5m {flags}"
    played, whole = cli(line), cli(line.partition(" -a ")[0] + " -a greedy --optimum integral")
    assert (played["vertices"], played["edges"]) == size
    assert (played["optimum"], whole["optimum"]) == pytest.approx(optima, abs=1e-6)
    assert [own["matched"] for own in played["results"]] == pytest.approx(matched, abs=1e-6)


def test_a_weight_that_a_decimal_comma_has_split_is_refused(cli):
    write("edges.csv", "source,target,saving\nb,c,2,\na,b,1,5\n")
    assert "line 3: it has more cells than the header" in cli.refuses("run edges.csv --weight-column saving")


def test_graphml_keeps_parallel_edges_and_applies_a_default_for_all():
    key = '<key id="w" for="all" attr.name="weight" attr.type="double"><default>4</default></key>'
    edges = [("a", "b", '<data key="w">7</data>'), ("a", "b", '<data key="w">2</data>'), ("b", "c", "")]
    text = "".join(f'<edge id="e" source="{u}" target="{v}" directed="{u == "b"}">{w}</edge>' for u, v, w in edges)
    write("g.graphml", f'<graphml>{key}<graph edgedefault="undirected">{text.lower()}</graph></graphml>')
    assert weights_in("g.graphml")[0] == {frozenset("ab"): 7, frozenset("bc"): 4}


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("1,250.5 2,000", [1250.5, 2000]),
        ("1.250,5 2.000", [1250.5, 2000]),
        ("1'250 3", [1250, 3]),
        ("1.250 2.5", [1.25, 2.5]),
        ("1,250 3", None),
        ("1.250 3", None),
    ],
)
def test_the_marks_are_decided_once_for_a_column(cli, cells, expected):
    first, second = cells.split()
    write("e.csv", f"source;target;weight\na;b;{first}\nc;d;{second}\n")
    if expected:
        assert list(weights_in("e.csv")[0].values()) == expected
    else:
        assert "--decimal-mark point | --decimal-mark comma" in cli.refuses("run e.csv")
        assert {cli(f"run e.csv --decimal-mark {mark}")["optimum"] for mark in ("point", "comma")} == {4.25, 1253}


def test_weights_that_are_all_1_are_none_and_a_doubtful_heading_is_asked_about(cli):
    assert cli("run", write("e.csv", "source,target,weight\na,b,1.0\nb,c,1\n"))["max_weight"] is None
    assert "--weight-column value | --no-weights" in cli.refuses("run", write("e.csv", "source,target,value\na,b,3\n"))


@pytest.mark.parametrize(
    ("comment", "optimum"),
    [
        ("# source, target, weight", 7),
        ("# FromNodeId ToNodeId Weight", 7),
        ("% sym weighted", 7),
        ("# has no weight", 1),
    ],
)
def test_a_comment_may_declare_the_third_column_as_weights(cli, comment, optimum):
    assert cli("run", write("e.csv", f"{comment}\na,b,7\n"))["optimum"] == optimum

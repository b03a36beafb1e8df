import gzip
import io
from pathlib import Path

import networkx as nx
import pytest

from adversary import ReadOptions
from adversary.loading.sources import load_source
from adversary.readers.options import Question
from algorithms import InputError
from tests.support import shared_file, write

EDGES = [("1", "2"), ("2", "3"), ("1", "3"), ("3", "4")]
LINES = "".join(f"{u} {v}\n" for u, v in EDGES)


def by_networkx(writer, graph=None):
    out = io.BytesIO()
    writer(graph or nx.Graph(EDGES), out)
    return out.getvalue()


def load(name, content, seed=0, **options):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return load_source(name, None, ReadOptions(**options), seed)


@pytest.mark.parametrize(
    ("name", "sizes"), [("socfb-Caltech36.txt", (769, 16656, 383.5)), ("got-gephi.graphml", (107, 352, 49))]
)
def test_the_public_graph_files(cli, name, sizes):
    run = cli("run --no-weights", shared_file(f"data/{name}"))
    assert (run["vertices"], run["edges"], run["optimum"]) == sizes


VARIANTS = {
    "plain.txt": LINES,
    "comments.txt": "# a graph\n% of four\n\n" + LINES.replace(" ", "\t").replace("\n", "\r\n"),
    "header.csv": "Source,Target,Weight\n" + LINES.replace(" ", ",").replace("\n", ",0.5\n"),
    "weight-first.csv": "weight;from;to\n" + "".join(f"0,5;{u};{v}\n" for u, v in EDGES),
    "total.csv": "source,target,weight\n" + LINES.replace(" ", ",").replace("\n", ",1\n") + "Total,,4\n",
    "own-header.csv": "My graph\nuser1,user2\n" + LINES.replace(" ", ","),
    "quoted.csv": "".join(f'"{u}", "{v}"\n' for u, v in EDGES).encode("utf-16"),
    "packed.txt.gz": gzip.compress(LINES.encode()),
    "networkx.edgelist": by_networkx(nx.write_edgelist),
    "sized.mtx": "%%MatrixMarket matrix coordinate real symmetric\n4 4 4\n" + LINES.replace("\n", " 2\n"),
    "unsized.txt": "%MatrixMarket matrix coordinate pattern symmetric\n" + LINES,
    "unsized-weights.mtx": "%%MatrixMarket matrix coordinate integer general\n" + LINES.replace("\n", " 7\n"),
    "graph.graphml": by_networkx(nx.write_graphml_xml),
    "graph.gml": by_networkx(nx.write_gml),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_every_form_gives_the_same_instance(name):
    instance = load(name, VARIANTS[name]).instance
    assert (instance.names, instance.arrival.tolist(), instance.deadline.tolist()) == (
        list("1234"),
        [0, 1, 2, 3],
        [2, 2, 3, 3],
    )
    assert instance.edges().tolist() == [[0, 1], [0, 2], [1, 2], [2, 3]]


def test_numbered_headings_are_a_header_unless_the_ids_look_like_them():
    assert load("g.csv", "hero1,hero2\nThor,Loki\n").instance.names == ["Thor", "Loki"]
    assert load("g.csv", "v1,v2\nv3,v4\n").instance.edge_count == 2


def test_vertices_called_u_and_v_are_no_header():
    assert load("g.txt", "u v\nv w\n").instance.edge_count == 2


@pytest.mark.parametrize("writer", [nx.write_gml, nx.write_graphml_xml])
def test_what_is_dropped_is_noted(writer):
    graph = nx.MultiDiGraph([*EDGES, ("2", "1", {"weight": 3}), ("4", "4")])
    assert (
        load("g.txt", by_networkx(writer, graph), no_weights=True).notes[0].partition(". ")[2]
        == "Dropped loops (1), repeated edges (1), directions."
    )


def test_what_could_be_misread_is_said():
    with pytest.raises(Question, match="its first line may be a header"):
        load("g.csv", "who,whom\nAnn,Bo\nBo,Cy\n")
    assert load("g.csv", "driver_id,riderId\nAnn,Bo\n").instance.names == ["Ann", "Bo"]
    with pytest.raises(Question, match='"Bob" and "bob" may be two vertices, or one'):
        load("g.csv", "Ann,Bob\nAnn,bob\n")
    assert [load("g.csv", "Ann,Bob\nAnn,bob\n", ids=ids).instance.vertex_count for ids in ("exact", "loose")] == [3, 2]
    assert load("g.csv", "who,whom,time\nZoe\u0308,Bo,1\nZo\xeb,Cy,2\n").instance.vertex_count == 3
    with pytest.raises(InputError, match="mixes UTF-8 with another encoding"):
        load("g.csv", "Zoë,Bo\nZoë,Cy\n".encode() + "Zoë,Di\n".encode("cp1252"))


@pytest.mark.parametrize(
    "lines",
    [
        "row,col,value,layer 1,2,7,1 2,3,9,1",
        "id,friend,since,calls 1,2,2019,4 1,3,2020,7",
        "index,neighbour,distance,rank 0,5,0.5,1 0,6,0.7,2",
        "i,j,v 1,2,7 2,3,9",
        "j,i 1,2 2,3",
        "from,to,start,end 1,2,10,20 2,3,15,25",
        "from,to,source 1,2,survey 2,3,phone",
        "driver,rider,weight 0,7,3 1,8,4 2,7,5",
        "source,target,weight 0,1,1 1,0,1",
        "1000000001,1000000005,3 1000000002,1000000006,4",
        "0,7,2.0 1,8,3.0 2,7,1.0",
        "0,7,-1 1,8,1 2,7,1",
        "0,7,1500000000 1,8,1500000020",
        "0,1,3 1,2,5 2,3,9 3,0,7",
        "1,2,0.5,0.7,1500000000 2,3,0.1,0.2,1500000020",
        "1,2,5,1,9 2,3,6,1,9 3,4,7,1,8 4,5,8,2,7 5,6,9,2,7",
        "1,2 2,3,5 3,4 4,5,2 5,6",
    ],
)
def test_an_edge_list_that_resembles_something_else_keeps_its_first_two_columns_or_asks(lines):
    rows, text = [line.split(",") for line in lines.split()], lines.replace(" ", "\n")
    try:
        loaded = load("g.csv", text, no_weights=True)
    except Question:
        loaded = load("g.csv", text, no_weights=True, source_column="1", target_column="2")
    expected = nx.Graph(row[:2] for row in rows if row[0].isdigit())
    assert nx.utils.edges_equal(loaded.instance.to_networkx().edges, expected.edges)


@pytest.mark.parametrize(
    "lines",
    [
        "1,2 2,3,5 3,4 4,5,2 5,6",
        "id,donor,patient 1,11,12 2,21,22 3,31,32",
        "7,a,1500000000,16.37,48.21 7,b,1500000020,16.38,48.22",
        "id,start,end 1,0,5 2,3,9",
        "player,rating ann,1200 bo,1340",
        "id,rating 1,1200 2,1340 3,990",
        "from,to 09:00,09:30 09:10,09:50",
        "0.5,1.5 2.5,0.25",
        "20,40,41 20,41,42 40,42,40 60,40,42 80,41,40 100,42,41 120,40,41 140,41,42",
        "player_name,team ann,red bob,red",
    ],
)
def test_rows_that_may_mean_something_else_are_asked_about(lines):
    with pytest.raises(Question, match=r"does not look like a graph.*source_column="):
        load("g.csv", lines.replace(" ", "\n"))


def test_shuffling_goes_by_seed():
    first, again, other = (load("g.txt", LINES, seed, shuffle=True).instance.names for seed in (1, 1, 2))
    assert first == again != other


def test_times_from_a_vertex_table():
    times = "ID;Arrival;Deadline\n4;0;9\n3;1,5;9\n2;2;9\n1;3;9\n5;0;1\n"
    loaded = load("g.txt", LINES, vertices=write("v.csv", times))
    instance = loaded.instance
    assert 'adds 1 vertex with no edge, such as "5"' in loaded.notes[1]
    assert (instance.names, instance.arrival.tolist()) == (list("43215"), [0, 1.5, 2, 3, 0])
    with pytest.raises(InputError, match='"1" has no times'):
        load("g.txt", LINES, vertices=write("v.csv", times.replace("1;3;9\n", "")))


@pytest.mark.parametrize("name", ["i.json", "i.graphml", "i.json.gz"])
def test_a_generated_file_plays_as_its_source(cli, name):
    source = "ladder --set k=6 --set m=3 --set late=0.3"
    cli(f"generate {source} --out {name}")
    direct, saved = ([r["matched"] for r in cli(f"run {line}")["results"]] for line in (source, name))
    assert saved == pytest.approx(direct, abs=1e-12)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("g.txt", "1 2\n3\n4 5\n", "line 2"),
        ("g.txt", "Jon Snow Arya Stark\n", "Quote ids"),
        ("g.txt", "", "no edges"),
        ("g.csv", "driver_id,rider_id\n", "no edges"),
        ("g.mtx", "%%MatrixMarket matrix coordinate pattern general\n4 4 9\n" + LINES, "announces 9"),
        ("g.mtx", "%%MatrixMarket matrix coordinate pattern general\n999999999 999999999 1\n1 2\n", "limit"),
        ("g.graphml", '<!DOCTYPE a [<!ENTITY b "c">]><graphml/>', "entities"),
        ("g.gml", "graph [ " + "a [ " * 5000, "not valid GML"),
        ("g.xlsx", b"PK\x03\x04", "Excel"),
        ("g.json", "[" * 100_000, "nested too deeply"),
    ],
    ids=range(10),
)
def test_a_bad_file_is_refused_with_the_cause(name, content, cause):
    with pytest.raises(InputError, match=cause):
        load(name, content)

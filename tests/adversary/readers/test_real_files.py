"""A small file for each way in which the first release misread or refused what people have."""

import io
import json
import lzma
import zipfile
from functools import partial
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse

from adversary import ReadOptions
from adversary.common import files
from adversary.loading.sources import load_source
from algorithms import InputError
from tests.support import FIXTURES, write

FILES = FIXTURES / "files"
NEAR, WAIT = "--wait 5m --radius 1km", "--wait 5m"


@pytest.mark.parametrize(
    ("line", "sizes", "note"),
    [
        ("bip_konect.txt", (6, 4, 3), "two-sided edge list"),
        ("bip_header.csv --two-sided", (6, 4, 3), '"driver_id" and "rider_id"'),
        ("square_biadjacency.mtx --two-sided", (6, 4, 3), "two sides"),
        ("pandas_index.csv --source-column donor --target-column patient", (4, 4, 2), '"donor" and "patient"'),
        ("contacts_header.csv", (4, 3, 2), '"i" and "j"'),
        ("contacts_header.csv --source-column j --target-column i", (4, 3, 2), '"j" and "i"'),
        ("contacts_header.csv --source-column 2 --target-column 3", (4, 3, 2), '"i" and "j"'),
        ("contacts_tij.txt --source-column 2 --target-column 3", (4, 3, 2), "repeated edges (2)"),
        (f"trips_zones.csv {WAIT}", (5, 2, 2), 'zone "PULocationID"'),
        (f"trips_zones.csv {WAIT} --zone-column 5", (5, 1, 1), 'zone "DOLocationID"'),
        (f"trips_zones.csv {WAIT} --dropoff-zone-column DOLocationID", (5, 0, 0), "dropoff zone"),
        (f"requests_nodes.csv {WAIT} --time-unit s", (5, 2, 2), "read as seconds"),
        (f"trips_point.csv {NEAR}", (5, 2, 2), "pickup_centroid_location"),
        (f"trips_polyline.csv {NEAR} --dropoff-radius 10m", (5, 2, 2), 'dropoff lat "POLYLINE"'),
        (f"trips_polyline.csv {NEAR}", (5, 2, 2), "POLYLINE"),
        (f"trips_no_header.csv {NEAR} --time-column 2 --lat-column 5 --lon-column 4", (5, 2, 2), 'lat "5"'),
        (f"trips.parquet {NEAR}", (5, 2, 2), "Parquet"),
        (f"trips.csv.zip {NEAR}", (5, 2, 2), "as trips"),
        (f"trips.csv.bz2 {NEAR}", (5, 2, 2), "as trips"),
        (f"trips_nan.csv {NEAR}", (2, 1, 1), "Skipped 1 of 3"),
        ("kidney_arcs.wmd", (4, 3, 2), "give --mutual"),
        ("kidney_arcs.wmd --mutual", (4, 1, 1), "one-way arcs (2)"),
        ("sides.adjlist", (8, 8, 4), "adjacency list"),
        ("complete.adjlist", (4, 6, 2), "adjacency list"),
        ("path.gexf", (4, 3, 2), "GEXF"),
        ("nodelink.json", (4, 3, 2), "node-link"),
        ("path.net", (4, 3, 2), "Pajek"),
        ("path.g6", (4, 3, 2), "graph6"),
        ("tuple_ids.edgelist", (6, 7, 3), "edge list"),
        ("hash_ids.csv", (5, 3, 2), "edge list"),
        ("hash_ids.edgelist", (6, 3, 3), "edge list"),
        ("multiline_note.csv", (3, 2, 1), "edge list"),
        ("vector_attr.graphml", (3, 2, 1), "GraphML"),
        ("undeclared_key.graphml", (3, 2, 1), "GraphML"),
        ("untyped_key.graphml", (3, 2, 1), "GraphML"),
        (f"pair_edges.csv --vertices {FILES}/total_times.csv", (3, 2, 1), '"Total", which is in no edge'),
    ],
)
def test_it_is_read_rightly_and_says_how(cli, line, sizes, note):
    run = cli(f"run {FILES}/{line} -a greedy")
    assert (run["vertices"], run["edges"], run["optimum"]) == sizes
    assert run["notes"][0].startswith("Read ") and note in " ".join(run["notes"]) and "Warning" not in cli.err


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("contacts_tij.txt", "its first column may be an index or a time"),
        ("bip_header.csv", "Give one of: --two-sided | --source-column driver_id --target-column rider_id"),
        ("count_line.txt", "its first line may count the vertices and the edges"),
        (f"requests_nodes.csv {WAIT}", "have no unit. Give one of: --time-unit s |"),
        ("trips_zones.csv", "look like trips"),
        ("requests_nodes.csv", "look like trips"),
        ("trips_no_header.csv", "Trips need --wait"),
        (f"trips_zones.csv {NEAR}", "leave out --radius"),
        ("kidney_counts.input", "does not look like a graph"),
        ("kidney_names.wmd", "does not look like a graph"),
        ("dimacs.col", "DIMACS"),
        ("metis_weighted.graph", "its lines differ in length"),
        ("adjacency_matrix.csv", "adjacency matrix"),
        ("path.gexf --mutual", "no direction"),
        (f"pair_edges.csv --vertices {FILES}/thousands_times.csv", 'line 2: "1,100" in column "arrival" has a mark'),
        (f"pair_edges.csv --vertices {FILES}/blank_first_times.csv", 'line 2: the cell in column "arrival" is blank'),
    ],
)
def test_it_is_refused_by_name(cli, line, cause):
    assert cause in cli.refuses(f"run {FILES}/{line}")


def test_a_taxi_file_in_parquet_with_real_types(cli):
    trips = pd.read_csv(FILES / "trips_zones.csv", parse_dates=[1, 2]).astype({"PULocationID": float})
    trips.loc[4, "PULocationID"] = None
    trips.to_parquet("yellow.parquet")
    run = cli(f"run yellow.parquet {WAIT}")
    assert (run["vertices"], run["edges"]) == (4, 2) and "with no zone" in run["notes"][0]


def test_every_container_has_the_same_limit(cli, monkeypatch):
    text = b"a b\n" * 1000
    Path("g.txt.xz").write_bytes(lzma.compress(text))
    with zipfile.ZipFile("g.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("g.txt", text)
    assert cli("run g.txt.xz")["edges"] == cli("run g.zip")["edges"] == 1
    monkeypatch.setattr(files, "MAX_FILE_BYTES", 1000)
    assert all("larger than the limit" in cli.refuses("run", name) for name in ("g.txt.xz", "g.zip"))
    with zipfile.ZipFile("g.zip", "a") as archive:
        archive.writestr("other.txt", "")
    assert "a zip of 2 files" in cli.refuses("run g.zip")


def as_json(convert):
    return lambda graph, name: write(name, json.dumps(convert(graph)))


def by_pandas(frame, method, **options):
    return lambda graph, name: getattr(frame(graph), method)(name, **options)


def renamed(graph):
    return nx.to_pandas_edgelist(graph, "donor", "patient")


def by_scipy(convert, **options):
    def save(graph, name):
        scipy.io.mmwrite(content := io.BytesIO(), convert(nx.to_scipy_sparse_array(graph)), **options)
        Path(name).write_bytes(content.getvalue())

    return save


EDGES, MATRIX = nx.to_pandas_edgelist, nx.to_pandas_adjacency
#: Each way of writing, and whether it must be read wherever the ids are plain numbers.
WRITERS = {
    "g.edgelist": (nx.write_edgelist, True),
    "bare.edgelist": (partial(nx.write_edgelist, data=False), True),
    "commas.edgelist": (partial(nx.write_edgelist, delimiter=","), True),
    "tabs.txt.bz2": (partial(nx.write_edgelist, delimiter="\t", data=["weight"]), True),
    "weighted.txt.gz": (nx.write_weighted_edgelist, True),
    "g.adjlist": (nx.write_adjlist, True),
    "adjlist.txt": (nx.write_adjlist, True),
    "multiline.adjlist": (nx.write_multiline_adjlist, False),
    "multiline.txt": (nx.write_multiline_adjlist, False),
    "g.gml": (partial(nx.write_gml, stringizer=str), True),
    "g.graphml": (nx.write_graphml_xml, True),
    "g.gexf": (nx.write_gexf, True),
    "g.net": (nx.write_pajek, True),
    "g.g6": (nx.write_graph6, True),
    "g.s6": (nx.write_sparse6, False),
    "g.tex": (nx.write_latex, False),
    "tree.txt": (lambda graph, name: nx.write_network_text(graph, name, ascii_only=True), False),
    "links.json": (as_json(partial(nx.node_link_data, edges="links")), True),
    "edges.json": (as_json(partial(nx.node_link_data, edges="edges")), True),
    "adjacency.json": (as_json(nx.adjacency_data), False),
    "cytoscape.json": (as_json(nx.cytoscape_data), False),
    "g.mtx": (by_scipy(scipy.sparse.coo_array), True),
    "general.mtx": (by_scipy(scipy.sparse.coo_array, symmetry="general", field="pattern"), True),
    "dense.mtx": (by_scipy(lambda matrix: matrix.toarray()), False),
    "g.npz": (lambda graph, name: scipy.sparse.save_npz(name, nx.to_scipy_sparse_array(graph)), False),
    "g.mat": (lambda graph, name: scipy.io.savemat(name, {"A": nx.to_scipy_sparse_array(graph)}), False),
    "g.rb": (lambda graph, name: scipy.io.hb_write(name, nx.to_scipy_sparse_array(graph, dtype=float)), False),
    "numpy.txt": (lambda graph, name: np.savetxt(name, nx.to_numpy_array(graph)), False),
    "index.csv": (by_pandas(EDGES, "to_csv"), True),
    "plain.csv.xz": (by_pandas(EDGES, "to_csv", index=False), True),
    "renamed.csv.zip": (by_pandas(renamed, "to_csv"), False),
    "semicolons.csv": (by_pandas(renamed, "to_csv", sep=";", decimal=",", index_label="index"), False),
    "quoted.tsv": (by_pandas(EDGES, "to_csv", sep="\t", quoting=1), True),
    "spaces.txt": (by_pandas(EDGES, "to_csv", sep=" "), False),
    "headless.csv": (by_pandas(EDGES, "to_csv", header=False), False),
    "neither.csv": (by_pandas(EDGES, "to_csv", header=False, index=False), True),
    "g.parquet": (by_pandas(EDGES, "to_parquet"), True),
    "printed.txt": (by_pandas(EDGES, "to_string"), False),
    "frame.json": (by_pandas(EDGES, "to_json"), False),
    "records.json": (by_pandas(EDGES, "to_json", orient="records", lines=True), False),
    "g.html": (by_pandas(EDGES, "to_html"), False),
    "g.feather": (by_pandas(EDGES, "to_feather"), False),
    "g.pickle": (by_pandas(EDGES, "to_pickle"), False),
    "matrix.csv": (by_pandas(MATRIX, "to_csv"), False),
    "headed-matrix.csv": (by_pandas(MATRIX, "to_csv", index=False), False),
    "indexed-matrix.csv": (by_pandas(MATRIX, "to_csv", header=False), False),
    "bare-matrix.csv": (by_pandas(MATRIX, "to_csv", header=False, index=False), False),
    "matrix.parquet": (by_pandas(lambda graph: MATRIX(graph).rename(columns=str), "to_parquet"), False),
}
IDS = [int, "v{}".format, "rider {}".format, "#{}".format, lambda number: (number, 0)]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", WRITERS)
def test_a_random_graph_is_read_as_itself_or_refused(name):
    save, must_be_read = WRITERS[name]
    for seed in range(30):
        generator, id_of = np.random.default_rng(seed), IDS[seed % len(IDS)]
        graph = nx.gnm_random_graph(size := int(generator.integers(4, 12)), int(generator.integers(3, 2 * size)), seed)
        graph.remove_nodes_from(list(nx.isolates(graph)))
        if seed % 2:
            nx.set_edge_attributes(graph, {edge: round(generator.uniform(0.1, 9), 2) for edge in graph.edges}, "weight")
        graph = nx.relabel_nodes(graph, id_of)
        try:
            save(graph, name)
        except Exception:
            assert id_of is not int  # the writer takes no such ids
            continue
        try:
            loaded = load_source(name, None, ReadOptions(), 0)
        except InputError as refusal:
            assert not (must_be_read and id_of is int), refusal
        else:
            assert nx.is_isomorphic(loaded.instance.to_networkx(), graph), (seed, Path(name).read_bytes()[:300])

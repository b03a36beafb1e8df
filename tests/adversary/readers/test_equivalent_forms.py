"""One random table of trips and one random graph give the same instance, in whatever form they are written."""

import bz2
import gzip
import json
import lzma
import zipfile
from datetime import UTC, datetime, time, timedelta
from decimal import Decimal
from itertools import combinations, cycle, product
from pathlib import Path
from uuid import UUID

import networkx as nx
import numpy as np
import pyarrow as pa
import pytest
from pyarrow import parquet

from adversary import ReadOptions
from adversary.loading.sources import load_source
from adversary.readers.options import Question
from tests.adversary.readers.test_trips import metres

MIDNIGHT = datetime(2024, 3, 14)
EPOCH = int(MIDNIGHT.replace(tzinfo=UTC).timestamp())
PER_SECOND = {"ns": 10**9, "us": 10**6, "ms": 1000, "s": 1, "min": 1 / 60, "h": 1 / 3600, "d": 1 / 86400}
SEPARATORS = ",", ";", "\t", "|", " ", "   "
CONTAINERS = "", ".gz", ".bz2", ".xz", ".zip"
NUMBER_FORMS = str, "{:.1f}".format, "{:.17e}".format


def packed(name, content, container):
    content, path = content if isinstance(content, bytes) else content.encode(), Path(name + container)
    if container == ".zip":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr(name, content)
    else:
        path.write_bytes({".gz": gzip, ".bz2": bz2, ".xz": lzma}[container].compress(content) if container else content)
    return path


def as_text(columns, separator, header=True):
    """Text columns as lines. Under semicolons the decimal mark is a comma."""
    rows = [list(columns)] * header + [list(map(str, row)) for row in zip(*columns.values(), strict=True)]
    cells = [[f'"{cell}"' if " " in cell else cell for cell in row] for row in rows]
    text = "".join(separator.join(row) + "\n" for row in cells)
    return text.replace(".", ",") if separator == ";" else text


def as_parquet(columns):
    parquet.write_table(pa.table(columns), sink := pa.BufferOutputStream())
    return sink.getvalue().to_pybytes()


def time_forms(seconds):
    """Each as (heading, cells, --time-unit). Cells that are an Arrow array have a type."""
    moments = [MIDNIGHT + timedelta(seconds=second) for second in seconds]
    for unit, factor in PER_SECOND.items():
        numbers = [second * factor for second in seconds]
        for cells in (list(map(repr, numbers)), [f"{number:.17e}" for number in numbers], pa.array(numbers)):
            yield f"pickup_time_{unit}", cells, None
            yield "pickup_time_days", cells, unit
        if factor >= 1:
            yield "pickup_time", [(EPOCH + second) * factor for second in seconds], None
            yield "pickup_time_h", pa.array(numbers, pa.duration(unit)), None
            for zone in (None, "Asia/Kolkata"):
                yield "pickup_time", pa.array(moments, pa.timestamp(unit, zone)), None
    yield "pickup_time", pa.array([EPOCH + second for second in seconds], pa.timestamp("ns")), "s"
    yield "pickup_time", pa.array([time(*moment.timetuple()[3:6]) for moment in moments]), None
    yield "pickup_time", pa.array([Decimal(second) for second in seconds], pa.decimal128(9, 2)), "s"
    yield "pickup_time", pa.array([float(f"{moment:%Y%m%d%H%M}") for moment in moments]), None
    yield "pickup_time", [f"0 days {moment:%H:%M:%S}" for moment in moments], None
    for form in ("%Y%m%d%H%M", "%Y%m%d%H%M%S", "%Y-%m-%dT%H:%M", "%d/%m/%Y %H:%M:%S", "%H:%M"):
        yield "pickup_time", [moment.strftime(form) for moment in moments], None


@pytest.mark.parametrize("seed", range(2))
def test_trips(seed):
    generator = np.random.default_rng(seed)
    seconds = (60 * generator.integers(480, 540, 40)).tolist()  # many are just five minutes apart
    lat, lon = ((centre + generator.uniform(-0.01, 0.01, 40)).round(4).tolist() for centre in (48.2, 16.37))
    expected = [
        [i, j]
        for i, j in combinations(range(40), 2)
        if abs(seconds[i] - seconds[j]) <= 300 and metres((lat[i], lon[i]), (lat[j], lon[j])) <= 1000
    ]
    assert any(abs(seconds[i] - seconds[j]) == 300 for i, j in expected)
    layouts = cycle(product(CONTAINERS, (True, False), SEPARATORS))
    for _ in range(31 * seed):
        next(layouts)
    for (heading, cells, unit), (container, header, separator) in zip(time_forms(seconds), layouts, strict=False):
        columns, flags = {heading: cells, "o_lat": lat, "o_lon": lon}, {"time_unit": unit}
        if isinstance(cells, pa.Array):
            file = packed("t.parquet", as_parquet(columns), container)
        else:
            header = header or (heading != "pickup_time" and not unit)
            flags |= {} if header else {"time_column": "1", "lat_column": "2", "lon_column": "3"}
            file = packed("t.txt", as_text(columns, separator, header), container)
        instance = load_source(file, None, ReadOptions(wait="5m", radius="1km", **flags), 0).instance
        assert instance.edges().tolist() == expected, (heading, cells[0], unit, separator)
        assert (instance.arrival - instance.arrival[0]).tolist() == [second - seconds[0] for second in seconds]


def edge_files(edges, vertices):
    """Each as (name, content, the cells by which a vertex table may name the vertices)."""
    ends = list(zip(*edges, strict=True))
    for separator, first, second in product(SEPARATORS, NUMBER_FORMS, NUMBER_FORMS):
        columns = {"source": map(first, ends[0]), "target": map(second, ends[1])}
        yield "g.txt", as_text(columns, separator, header=first is second or separator == ";"), vertices
    kinds = pa.int64(), pa.float64(), pa.decimal128(22, 2), pa.string(), pa.dictionary(pa.int32(), pa.string())
    for first, second in product(kinds, kinds):
        columns = [pa.array(own).cast(pa.string()).cast(kind) for own, kind in zip(ends, (first, second), strict=True)]
        yield "g.parquet", as_parquet(dict(zip(("from", "to"), columns, strict=True))), vertices
    as_uuids = [pa.array([UUID(int=end).bytes for end in own], pa.binary(16)) for own in ends]
    columns = {name: pa.ExtensionArray.from_storage(pa.uuid(), own) for name, own in zip("uv", as_uuids, strict=True)}
    yield "g.parquet", as_parquet(columns), [UUID(int=vertex) for vertex in vertices]
    graph = nx.Graph(edges)
    for name, lines in (
        ("g.gml", nx.generate_gml(graph)),
        ("g.graphml", nx.generate_graphml(graph)),
        ("g.gexf", nx.generate_gexf(graph)),
        ("g.gexf", (line.replace("www.gexf.net/1.2draft", "gexf.net/1.3") for line in nx.generate_gexf(graph))),
        ("g.net", nx.generate_pajek(graph)),
        ("g.adjlist", nx.generate_adjlist(graph)),
    ):
        yield name, "\n".join(lines), vertices
    for keys in (("source", "target"), ("from", "to")):
        links = [dict(zip(keys, (u, float(v)), strict=True)) for u, v in edges]
        yield "g.json", json.dumps({"nodes": [{"id": vertex} for vertex in vertices], "links": links}), vertices
    matrix = [" ".join(map(str, row)) for row in nx.to_numpy_array(graph, vertices) / 2]
    labels = [f'{number} "{vertex}"' for number, vertex in enumerate(vertices, 1)]
    yield "g.net", "\n".join([f"*Vertices {len(vertices)}", *labels, "*Matrix", *matrix]), vertices


@pytest.mark.parametrize("seed", range(2))
def test_a_graph_with_its_times(seed):
    generator = np.random.default_rng(seed)
    graph = nx.relabel_nodes(nx.gnm_random_graph(12, 30, seed), lambda vertex: 10 ** (5 + 6 * seed) * (vertex + 2))
    vertices = [vertex for vertex in graph if graph.degree[vertex]]
    arrival, deadline = (generator.integers(low, low + 30, len(vertices)).tolist() for low in (0, 30))
    expected = sorted(sorted(map(vertices.index, edge)) for edge in graph.edges)
    tables = cycle(product(NUMBER_FORMS, ("min", "ms", "h", "s"), SEPARATORS[:5]))
    files = zip(edge_files(list(graph.edges), vertices), cycle(CONTAINERS), tables, strict=False)
    for (name, content, ids), container, (form, unit, separator) in files:
        times = {
            f"{heading}_{unit}": [60 * minute * PER_SECOND[unit] for minute in minutes]
            for heading, minutes in (("arrival", arrival), ("deadline", deadline))
        }
        table = packed("v.txt", as_text({"id": map(form, ids) if ids is vertices else ids} | times, separator), "")
        instance = load_source(packed(name, content, container), None, ReadOptions(vertices=table), 0).instance
        assert instance.edges().tolist() == expected, (name, content[:200])
        assert (instance.arrival / 60).tolist() == arrival and (instance.deadline / 60).tolist() == deadline


def random_list(seed):
    """Rows of two ids and perhaps more numbers, as release 0.1.0 read them: the first two cells are the ends."""
    generator = np.random.default_rng(seed)

    def pick(*options):
        return options[generator.integers(len(options))]

    size, count, start = pick(3, 4, 5, 8, 30), pick(1, 2, 3, 3, 4, 4, 5, 9, 40), pick(0, 0, 1)
    name = pick(str, str, str, "n{}".format, "abcdefghijklmnopqrstwxyzABCDEFGHIJKLMNOP".__getitem__, "{:03}".format)
    firsts = pick(
        generator.integers(size, size=count), np.arange(count) % size, np.sort(generator.integers(size, size=count))
    )
    seconds = pick((firsts + generator.integers(1, size, size=count)) % size, firsts + 1)
    extras = [
        lambda: generator.integers(start, size + 1),
        lambda: generator.integers(1, 4),
        lambda: 1,
        lambda: round(generator.uniform(0, 9), 2),
        lambda: generator.integers(-1, 2),
        lambda: 1_600_000_000 + generator.integers(1000),
    ]
    columns, is_ragged = [pick(*extras) for _ in range(pick(0, 1, 1, 1, 2))], generator.random() < 0.15
    rows = [
        [name(start + u), name(start + v), *(str(column()) for column in columns)]
        for u, v in zip(firsts, seconds, strict=True)
    ]
    return [row[: generator.integers(2, 5)] if is_ragged else row for row in rows], pick(" ", ",", "\t", ";")


def test_a_list_with_no_header_is_read_from_its_first_two_columns_or_asks_for_them():
    for seed in range(500):
        rows, separator = random_list(seed)
        Path("g.txt").write_text("".join(separator.join(row) + "\n" for row in rows))
        try:
            instance = load_source("g.txt", None, ReadOptions(), 0).instance
        except Question as question:
            assert {"source_column": "1", "target_column": "2"} in question.answers, rows
            instance = load_source("g.txt", None, ReadOptions(source_column="1", target_column="2"), 0).instance
        assert instance.weights is None
        assert list(instance.names) == list(dict.fromkeys(cell for row in rows for cell in row[:2])), rows
        assert nx.utils.edges_equal(instance.to_networkx().edges, nx.Graph(row[:2] for row in rows).edges), rows

"""Whatever a file holds, a reader gives a result or a clear error."""

import json
import random
from contextlib import suppress
from pathlib import Path

import pytest

from adversary import ReadOptions, Tracking, run_algorithms, verify_file
from adversary.formats.pricing import pricing_document
from adversary.loading.sources import load_source
from adversary.search.campaign_file import read_campaign
from algorithms import CheckFailed, InputError
from tests.adversary.readers import test_graph_files, test_trips
from tests.support import SMALL, read, write

SCRAPS = [
    b'"',
    b",",
    b";",
    b"\n",
    b"\r",
    b"\0",
    b"\xff",
    b" ",
    b"-",
    b"9" * 30,
    b"nan",
    b"1e999",
    b"[",
    b"{",
    "²".encode(),
    b":",
    b"/",
]
ODD_VALUES = [
    None,
    True,
    -1,
    0,
    1,
    0.5,
    10**30,
    10**400,
    1e308,
    float("nan"),
    "",
    "S",
    "1/0",
    "1e99",
    "-1/3",
    [],
    {},
    [[]],
    [0],
    {"a": 1},
]
UNTRACKED = Tracking(track=False)


def scrambled(data, generator):
    data = bytearray(data if isinstance(data, bytes) else data.encode())
    for _ in range(generator.randint(1, 4)):
        place = generator.randrange(len(data) + 1)
        data[place : place + generator.choice([0, 1, 1, 8, 10**6 * (generator.random() < 0.2)])] = generator.choice(
            SCRAPS
        )
    return bytes(data)


def outcomes(attempts):
    """How many attempts gave a result. Any error but ours fails the test."""
    results = 0
    for attempt in attempts:
        with suppress(InputError, CheckFailed):
            attempt()
            results += 1
    return results


def test_scrambled_tables_and_graphs():
    generator = random.Random(0)
    samples = [("t.csv", data[:700], ReadOptions(wait="5m", radius="1km")) for data in test_trips.VARIANTS.values()]
    samples += [(name, data, ReadOptions()) for name, data in test_graph_files.VARIANTS.items()]

    def attempts():
        for name, data, options in samples * 60:
            Path(name).write_bytes(scrambled(data, generator))
            yield lambda name=name, options=options: load_source(name, None, options, 0)

    assert 0 < outcomes(attempts()) < 60 * len(samples)


def test_scrambled_campaigns():
    generator = random.Random(0)
    plan = (
        'algorithms=["greedy","any"]\nfamilies=["layers"]\nseeds=[1]\ntime="5m"\ntrials=3\n[set.layers]\nsizes=[1,7]\n'
    )

    def attempts():
        for _ in range(400):
            Path("c.toml").write_bytes(scrambled(plan, generator))
            yield lambda: read_campaign(Path("c.toml"))

    assert 0 < outcomes(attempts()) < 400


def places(value):
    for key in value.keys() if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


@pytest.fixture
def documents(cli):
    cli("generate chain --set k=2 --set m=2 --out instance.json")
    cli("bound forked-stages --set batches=2 --out bound.json")
    pricing = pricing_document(SMALL) | {"guarantee": "0.5", "refinement": 10, "knots": ["0", "1/2", "1"]}
    settings = {"k": 2, "m": 2, "curve": [[0, 1], [1, 0.5]]}
    attack = {
        "format": "adversary-attack",
        "version": 1,
        "algorithm": "history",
        "pricing": pricing,
        "ratio": 1,
    }
    attack |= {"family": "h-curve", "settings": settings, "chance": {"seed": 0, "draws": 1, "margin": 0}}
    attack["ratio"] = cli("run", write("attack.json", attack))["results"][0]["ratio"]
    bound = read("bound.json")
    return {
        "instance": read("instance.json"),
        "bound": bound,
        "blueprint": bound["blueprint"],
        "pricing": pricing,
        "attack": attack,
    }


def use(kind):
    if kind in ("instance", "blueprint"):
        return (
            run_algorithms(
                "f.json", ["eager"], settings={"unit": 5} if kind == "blueprint" else None, tracking=UNTRACKED
            )
            .results[0]
            .ratio
        )
    return verify_file("f.json", tracking=UNTRACKED).value


@pytest.mark.parametrize("kind", ["instance", "blueprint", "bound", "pricing", "attack"])
def test_odd_values_anywhere_in_a_json_file(documents, kind):
    generator = random.Random(0)

    def attempts():
        for _ in range(500):
            document = json.loads(json.dumps(documents[kind]))
            parent, key = generator.choice(list(places(document)))
            parent[key] = generator.choice(ODD_VALUES)
            write("f.json", document)
            yield lambda: use(kind)

    assert 0 < outcomes(attempts()) < 500


def test_json_saved_in_other_ways_gives_the_same_result_and_a_newer_version_is_refused(documents):
    for kind, document in documents.items():
        write("f.json", document)
        clean = use(kind)
        for encoding in ("utf-8-sig", "utf-16"):
            Path("f.json").write_text(
                json.dumps(dict(reversed(document.items())), indent="\t"), encoding, newline="\r\n"
            )
            assert use(kind) == clean
        write("f.json", document | {"version": 4})
        with pytest.raises(InputError, match="version 4 is newer"):
            use(kind)

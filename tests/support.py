"""Helpers that tests of more than one package share."""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from algorithms import Instance
from algorithms.prices.pricing import Pricing, even_knots

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
FIXTURES = ROOT / "tests/fixtures"
RELEASES = sorted(path.parent for path in ROOT.glob("tests/releases/*/expected.json"))
ADVERSARY = str(Path(sys.executable).with_name("adversary"))
NODE_VARIABLES = {"PYTHONPATH": str(FIXTURES / "node_path"), "NUMBA_CACHE_LOCATOR_CLASSES": "checkout_kernels.Locator"}
SMALL = Pricing("history", ((0, 3, 10), (0, 5, 10), (0, 6, 10)), 10, even_knots(2))
PATH = Instance.from_windows([("a", 0, 3), ("b", 1, 4), ("c", 2, 5)], [("a", "b"), ("b", "c")])
USERS_GREEDY = """
class Greedy:
    def on_deadline(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, free[0], 1)
"""


def random_instance(seed, most=14):
    """A general graph with many tied times."""
    generator = np.random.default_rng(seed)
    size = generator.integers(1, most + 1)
    arrival, deadline = np.sort(generator.integers(0, generator.integers(2, 12), (2, size)), axis=0)
    overlap = (arrival[:, None] <= deadline) & (arrival <= deadline[:, None])
    return Instance.from_edges(
        arrival,
        deadline,
        np.argwhere(np.triu(overlap, 1) & (generator.random((size, size)) < generator.random())),
    )


def weighted_instance(seed, most=14, equal_waits=False):
    """Its weights lie in [1, 100]: in turn spread widely, few and often tied, and nearly tied."""
    instance, generator = random_instance(seed, most), np.random.default_rng([seed, 1])
    if equal_waits:
        arrival = np.sort(instance.arrival)
        near = np.triu(arrival - arrival[:, None] <= 3, 1) & (generator.random((len(arrival),) * 2) < 0.5)
        instance = Instance.from_edges(arrival, arrival + 3, np.argwhere(near))
    chance = generator.random(instance.edge_count)
    return instance.reweighted((100**chance, np.ceil(3 * chance), 1 + chance / 1000)[seed % 3])


def shared_file(name):
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"{name} is not beside the project")
    return path


def require_tool(name):
    """Skip without a system tool, but never in CI."""
    if not (path := shutil.which(name)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path


def write(name, content):
    Path(name).write_text(content if isinstance(content, str) else json.dumps(content), "utf-8")
    return name


def read(name):
    return json.loads(Path(name).read_text("utf-8"))


def start(*arguments, **options):
    """The installed command, in a process group of its own."""
    pipe = subprocess.PIPE
    command = [ADVERSARY, *map(str, arguments)]
    return subprocess.Popen(command, stdout=pipe, stderr=pipe, text=True, start_new_session=True, **options)


def finish(process):
    out, err = process.communicate(timeout=400)
    assert process.returncode == 0, err
    return json.loads(out)


def wait_until(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)


def require_namespaces():
    require_tool("ip")
    if subprocess.call([require_tool("unshare"), "-rnm", "true"]) and not os.environ.get("CI"):
        pytest.skip("namespaces are not allowed here")


def stored_count(name, store="mlruns"):
    """How many trials a study has, read without the product."""
    if not (path := Path(store, "studies", name, "study.db")).exists():
        return 0
    with closing(sqlite3.connect(path, timeout=60)) as database:
        return database.execute("SELECT count(*) FROM trials").fetchone()[0]


def case(name):
    """Copy one of the small inputs that a release got wrong into the current folder, and return its name."""
    shutil.copyfile(FIXTURES / "cases" / name, name)
    return name

"""The wheel, installed outside the checkout. This is where every shipped record is verified."""

import json
import os
import re
import shutil
import subprocess
import sys
from itertools import product

import pytest

from adversary.records.shipped import FOLDER, record_files
from tests.support import ROOT

pytestmark = pytest.mark.slow


def keep_compiled_kernels(ours, installed):
    """Numba takes them only for a file of the same size and date, so the wheel's must be the same file."""
    if kernels := list(ours.parent.glob(f"__pycache__/{ours.stem}.*.nb[ic]")):
        assert installed.read_bytes() == ours.read_bytes()
        shutil.copystat(ours, installed)
        (installed.parent / "__pycache__").mkdir(exist_ok=True)
        for kernel in kernels:
            shutil.copy(kernel, installed.parent / "__pycache__")


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """Runs the wheel's command. Its dependencies are those of this environment."""
    folder = tmp_path_factory.mktemp("wheel")
    uv = [sys.executable, "-m", "uv", "--quiet"]
    subprocess.run([*uv, "build", "--wheel", "--out-dir", folder, ROOT], check=True)
    target = ["--python", sys.executable, "--target", folder / "site"]
    subprocess.run([*uv, "pip", "install", "--no-deps", *target, *folder.glob("*.whl")], check=True)

    for source in (folder / "site").glob("*/**/*.py"):
        keep_compiled_kernels(ROOT / source.relative_to(folder / "site"), source)

    def run(*arguments):
        line = [folder / "site/bin/adversary", *arguments, "--json", "--no-track"]
        done = subprocess.run(line, capture_output=True, text=True, env=run.environment)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    run.environment = os.environ | {"PYTHONPATH": str(folder / "site")}
    assert all(path.startswith(str(folder)) for path in run("list")["records"].values())
    return run


QUICK_TO_VERIFY = "bound", "pricing-eager", "pricing-eager-plain", "attack-ranking"
#: Those that are in folders, and hold under restrictions or weights.
UNDER_RULES = [name for name, path in record_files().items() if path.parent != FOLDER]
#: What docs/how-to/restrictions.md says that the others meet too.
ALSO_MEET = {
    "attack-water-filling": ["--restrict=bipartite", "--restrict=equal-waits"],
    "attack-eager": ["--restrict=bipartite"],
    "attack-history": ["--restrict=bipartite"],
}

VERIFY_EACH = """
import sys, adversary
for name in sys.argv[1:]:
    print(adversary.verify_file(name, tracking=adversary.Tracking(track=False)).restrict)
"""


def test_there_is_a_record_of_every_kind(installed):
    expected = {
        "bound",
        "pricing-eager",
        "pricing-eager-plain",
        "pricing-history",
        "pricing-eager-equal-waits",
        "pricing-history-equal-waits",
        *(f"attack-{name}" for name in ("water-filling", "eager", "history", "greedy", "ranking")),
        "attack-eager-ladder",
        "attack-history-ladder",
    }
    assert installed("list")["records"].keys() == expected | set(UNDER_RULES)
    for algorithm, rule in product(
        ("water-filling", "eager", "history"), ("one-sided", *map("degree-{}".format, range(2, 7)))
    ):
        assert f"attack-{algorithm}-{rule}" in UNDER_RULES


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=[pytest.mark.integration] * (name not in QUICK_TO_VERIFY))
        for name in record_files()
        if name not in UNDER_RULES
    ],
)
def test_verify_accepts_the_shipped_record(installed, name):
    assert installed("verify", name, *ALSO_MEET.get(name, ()))["claim"] == name.partition("-")[0].replace(
        "pricing", "guarantee"
    )


@pytest.mark.integration
def test_verify_accepts_the_records_under_rules(installed):
    """In one process, since there are many and each is quick."""
    printed = subprocess.check_output(
        [sys.executable, "-P", "-c", VERIFY_EACH, *UNDER_RULES], env=installed.environment, text=True
    )
    for name, restrictions in zip(UNDER_RULES, printed.splitlines(), strict=True):
        for rule in re.findall(r"equal-waits|one-sided|degree-\d", name):
            assert rule.replace("degree-", "max-degree=") in restrictions


@pytest.mark.integration
def test_the_wheel_searches_and_reports(installed):
    assert installed("search", "--workers=1", "--trials=1")["best"]["ratio"] < 0.59
    assert installed("report")["upper"] <= 0.6109

"""The wheel, installed outside the checkout. This is where every shipped record is verified."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from adversary.records.shipped import record_files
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
        command, environment = (
            folder / "site/bin/adversary",
            os.environ | {"PYTHONPATH": str(folder / "site")},
        )
        done = subprocess.run(
            [command, *arguments, "--json", "--no-track"], capture_output=True, text=True, env=environment
        )
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    assert all(path.startswith(str(folder)) for path in run("list")["records"].values())
    return run


QUICK_TO_VERIFY = "bound", "pricing-eager", "pricing-eager-plain", "attack-ranking"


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
    assert installed("list")["records"].keys() == expected


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.drill] * (name not in QUICK_TO_VERIFY)) for name in record_files()]
)
def test_verify_accepts_the_shipped_record(installed, name):
    assert installed("verify", name)["claim"] == name.partition("-")[0].replace("pricing", "guarantee")


@pytest.mark.drill
def test_the_wheel_searches_and_reports(installed):
    assert installed("search", "--workers=1", "--trials=1")["best"]["ratio"] < 0.59
    assert installed("report")["upper"] <= 0.6109

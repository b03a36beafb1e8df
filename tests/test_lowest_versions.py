"""The lowest versions that pyproject.toml admits are versions that work."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from tests.support import ROOT

TEST_TOOLS = "pytest", "pytest-timeout", "hypothesis", "pandas"
READERS = "ambiguous_files", "equivalent_forms", "graph_files", "real_files", "trips"
STORE = (
    "tests/adversary/search/test_durability.py::test_a_moved_or_copied_store_opens_with_its_artifacts",
    "tests/adversary/report/test_leaderboard_and_report.py::test_trials_are_children_that_stay_off_the_leaderboard",
    "tests/releases/test_stored.py::test_its_store_shows_every_run_with_its_files",
)


@pytest.mark.slow
@pytest.mark.integration
@pytest.mark.surroundings
def test_the_readers_and_the_store_work_with_the_lowest_declared_versions():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    locked = (ROOT / "requirements.lock").read_text().splitlines()
    tools = [line for line in locked if line.partition("==")[0] in TEST_TOOLS]
    uv, python = [sys.executable, "-m", "uv", "--quiet"], Path("lowest/bin/python").absolute()
    subprocess.run([*uv, "venv", "--python", sys.executable, "lowest"], check=True)
    subprocess.run(
        [*uv, "pip", "install", "--python", python, "--resolution=lowest-direct", *declared, *tools], check=True
    )
    subprocess.run([*uv, "pip", "install", "--python", python, "--no-deps", "--editable", ROOT], check=True)

    frozen = subprocess.check_output([sys.executable, "-m", "uv", "pip", "freeze", "--python", python], text=True)
    installed = dict(line.lower().split("==") for line in frozen.splitlines() if "==" in line)
    for name, floor in (re.match(r"([\w-]+)>=([\d.]+)", each).groups() for each in declared):
        assert f"{installed[name]}.".startswith(f"{floor}."), f"{name} {floor} is declared, but cannot be installed"

    tests = [*(f"tests/adversary/readers/test_{name}.py" for name in READERS), *STORE]
    own_cache = os.environ | {"NUMBA_CACHE_DIR": str(Path("numba").absolute())}
    command = [python, "-m", "pytest", "-q", "-pno:cacheprovider", f"--basetemp={Path('tmp').absolute()}", *tests]
    ended = subprocess.run(command, cwd=ROOT, env=own_cache, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stdout[-5000:] + ended.stderr[-2000:]

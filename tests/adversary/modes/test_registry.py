"""A mode is a plug-in: one file and one line give it all that the driver offers, and nothing else needs to know it."""

import re
from pathlib import Path

import pytest

from adversary import Tracking
from adversary.modes.registry import MODES
from tests.adversary.modes.toy import ToyMode
from tests.support import ROOT, stored_count

PACKAGES = "adversary", "algorithms", "search_spaces"
#: The folder of each mode that has a search space of its own, and that space.
SPACES = {"day": "days", "open": "sketches", "pattern": "patterns", "scenario": "requests", "tree": "trees"}


@pytest.fixture
def toy_mode():
    MODES.insert(0, ToyMode)
    yield
    MODES.remove(ToyMode)


@pytest.mark.parametrize("workers", [1, pytest.param(2, marks=[pytest.mark.integration, pytest.mark.slow])])
def test_a_new_mode_is_searched_resumed_logged_and_reported(cli, store, toy_mode, workers):
    first = cli(f"search paths -a greedy --trials 2 --workers {workers} --name toy")
    assert (first["best"]["ratio"], first["toy"]) == (1, {"length": 3})
    assert ("Starting Ray" in cli.err) == (workers > 1)

    text = cli.text("search --name toy --resume --trials 5 --workers 1")
    assert "greedy gets 0.500000 on paths" in text and "The longest path had 6 vertices." in text
    assert stored_count("toy") == 5 and cli("verify", first["file"], "--no-track")["value"] == 0.5

    (run,) = Tracking().tracker.results()
    assert (run.run_id, run.source, run.value, run.metrics["longest_path"]) == (first["run_id"], "paths", 0.5, 6)
    assert ">paths</td>" in Path(cli("report")["file"]).read_text()


@pytest.mark.parametrize(("mode", "space"), SPACES.items())
def test_at_most_two_files_outside_a_modes_folders_import_its_search_space(mode, space):
    own = ROOT / "adversary/modes" / mode, ROOT / "search_spaces" / space
    files = [path for package in PACKAGES for path in (ROOT / package).rglob("*.py")]
    importers = [path for path in files if re.search(rf"(from|import) search_spaces\.{space}\b", path.read_text())]
    assert any(path.parent == own[0] for path in importers)
    assert len([path for path in importers if path.parent not in own]) <= 2

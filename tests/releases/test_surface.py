"""A program written against a release keeps working: nothing of its surface goes, and nothing new is required."""

import shutil
from collections import defaultdict
from pathlib import Path

import pytest

from tests.releases.surface import command_surface, json_keys, python_surface
from tests.support import RELEASES, read

#: Defaults that were changed on purpose. CHANGELOG.md has the upgrade step for each.
NEW_DEFAULTS = {("adversary.check", "*time=10.0"): "*time=None"}


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def release(request):
    return request.param


def accepts_every_call(now, before):
    def positional(parameters):
        return [parameter for parameter in parameters if not parameter.startswith("*")]

    in_place = positional(now)[: len(positional(before))] == positional(before)
    return in_place and set(before) <= set(now) and all("=" in added for added in set(now) - set(before))


@pytest.mark.parametrize(
    ("now", "accepted"),
    [
        (["a", "b=1", "d=3", "*c=2", "*e=4"], True),
        (["a", "*c=2"], False),
        (["a", "d=3", "b=1", "*c=2"], False),
        (["a", "b=5", "*c=2"], False),
        (["a", "b=1", "*c=2", "*e"], False),
    ],
)
def test_only_an_optional_parameter_may_be_added(now, accepted):
    assert accepts_every_call(now, ["a", "b=1", "*c=2"]) == accepted


def test_every_name_keeps_its_parameters_and_members(release):
    today = python_surface()
    for name, before in read(release / "surface.json")["python"].items():
        now = today[name]
        before["parameters"] = [NEW_DEFAULTS.get((name, own), own) for own in before.get("parameters", [])]
        assert accepts_every_call(now.get("parameters", []), before.get("parameters", [])), name
        assert set(before.get("bases", ())) <= set(now.get("bases", ())), name
        for member, parameters in before.get("members", {}).items():
            assert member in now["members"], f"{name}.{member}"
            assert accepts_every_call(now["members"][member] or [], parameters or []), f"{name}.{member}"


def test_every_command_keeps_its_flags(release):
    today = command_surface()
    for command, before in read(release / "surface.json")["commands"].items():
        assert before.items() <= today[command].items(), command
        assert not any("required" in takes for flag, takes in today[command].items() if flag not in before), command


@pytest.mark.slow
@pytest.mark.integration
def test_every_command_keeps_its_json_keys(cli, store, coarse_proofs):
    promised = defaultdict(set)
    for release in RELEASES:
        for path in (path for suffix in ("py", "toml", "csv") for path in release.glob(f"stored/*.{suffix}")):
            shutil.copy(path, Path())
        for line, keys in read(release / "surface.json")["keys"].items():
            promised[line].update(keys)
    del promised["reproduce"]  # test_reproduce_passes holds its keys, since it takes long
    del promised["tune"]  # the test of the interrupted tuning holds its keys
    for line, keys in promised.items():
        assert keys <= json_keys(cli(line + " --workers 1" * line.startswith("search"))), line

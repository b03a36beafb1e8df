"""The wheel, installed outside the checkout. This is where every shipped record is verified."""

import doctest
import json
import os
import re
import shutil
import subprocess
import sys
from itertools import product

import pytest

from adversary.records.shipped import FOLDER, record_files
from tests.pages import BLOCK, steps_of
from tests.releases.test_documented import readers_files  # noqa: F401 - a fixture
from tests.support import EXAMPLES, ROOT
from tests.test_manual_commands import INDENTED, with_budget, write_lobby_files

pytestmark = pytest.mark.slow

UV = [sys.executable, "-m", "uv", "--quiet"]
README = (ROOT / "README.md").read_text("utf-8")


def keep_compiled_kernels(ours, installed):
    """Copy a module's compiled kernels if it is unchanged. Numba uses them only for a file of the same date."""
    kernels = list(ours.parent.glob(f"__pycache__/{ours.stem}.*.nb[ic]"))
    if kernels and installed.read_bytes() == ours.read_bytes():
        shutil.copystat(ours, installed)
        (installed.parent / "__pycache__").mkdir(exist_ok=True)
        for kernel in kernels:
            shutil.copy(kernel, installed.parent / "__pycache__")


def install(source, folder):
    """Install a wheel or a URL into the folder's site/, and return a function that runs the installed command.

    The dependencies are those of this environment.
    """
    target = ["--python", sys.executable, "--target", folder / "site"]
    subprocess.run([*UV, "pip", "install", "--no-deps", *target, source], check=True)
    for module in (folder / "site").glob("*/**/*.py"):
        keep_compiled_kernels(ROOT / module.relative_to(folder / "site"), module)

    def run(*arguments):
        line = [folder / "site/bin/adversary", *arguments, "--json", "--no-track"]
        done = subprocess.run(line, capture_output=True, text=True, env=run.environment)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    path = os.pathsep.join([str(folder / "site/bin"), os.environ["PATH"]])
    run.environment = os.environ | {"PYTHONPATH": str(folder / "site"), "PATH": path}
    assert all(path.startswith(str(folder)) for path in run("list")["records"].values())
    return run


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """Runs the wheel's command."""
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([*UV, "build", "--wheel", "--out-dir", folder, ROOT], check=True)
    return install(*folder.glob("*.whl"), folder)


@pytest.fixture
def installed_from_git(tmp_path_factory):
    """Runs the command of the latest commit, installed from a git URL."""
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    return install(f"git+{ROOT.as_uri()}", tmp_path_factory.mktemp("git"))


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


def type_in(command, installed):
    """Run a line of the README in a shell that finds the installed command, and return what it prints."""
    done = subprocess.run(["bash", "-c", command], capture_output=True, text=True, env=installed.environment)
    assert done.returncode == 0, f"$ {command}\n{done.stderr}"
    return done.stdout


def follow_the_readme(installed, flags=""):
    steps = [(typed, shown) for kind, typed, shown in steps_of(README) if kind == "console"]
    assert steps
    for typed, shown in steps:
        printed = type_in(re.sub(r"^adversary [^|#>]*", rf"\g<0> {flags} ", typed), installed)
        loosely = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        assert doctest.OutputChecker().check_output(shown, printed, loosely), f"$ {typed}\n{printed}"


@pytest.mark.integration
def test_the_wheel_prints_what_the_readme_shows(installed):
    """The wheel has no examples/, so its user needs a copy. Creating a store is slow, so nothing is tracked."""
    shutil.copytree(EXAMPLES, "examples")
    follow_the_readme(installed, "--no-track")


@pytest.mark.integration
@pytest.mark.surroundings
@pytest.mark.usefixtures("readers_files")
@pytest.mark.parametrize("installation", ["installed", "installed_from_git"])
def test_every_example_of_the_readme_works_outside_the_checkout(request, installation):
    """The transcripts run as they are typed, and the commands that are shown without output on a small budget."""
    installed = request.getfixturevalue(installation)
    follow_the_readme(installed)
    write_lobby_files()
    for command in INDENTED.findall(BLOCK.sub("", README)):
        type_in(f"adversary {with_budget(command)}", installed)

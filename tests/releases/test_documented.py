"""What a release's user docs show still works. `extract.py` copies the examples into `documented/`.

Commands are held to their exit status, since the wording of their summaries may change. They get a small budget.
"""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from string import Template

import networkx as nx
import pandas as pd
import pytest

from adversary.cli.parser import make_parser
from tests.pages import inputs_of, is_part_of, steps_of
from tests.releases.extract import DOCUMENTED, digest
from tests.support import EXAMPLES, RELEASES, ROOT, USERS_GREEDY, read, write

pytestmark = pytest.mark.usefixtures("coarse_proofs")

COMMANDS = (DOCUMENTED / "commands.txt").read_text("utf-8").splitlines()
PROGRAMS = read(DOCUMENTED / "examples.json")
#: These pages of today's manual run as tests of their own, at their full size.
TESTED_PAGES = (
    "README.md",
    "docs/tutorials/engineers.md",
    "docs/tutorials/researchers.md",
    "docs/how-to/python.md",
    "docs/how-to/design-an-algorithm.md",
    "docs/how-to/ride-pooling.md",
)
#: The command that plays each file of examples/, with {} for its path. The pages themselves use the other files.
PLAYS = {
    "batching.py": "run chain --set k=3 --set m=2 -a {}:Batching(tick=0.5)",
    "last_moment.py": "run chain --set k=3 --set m=2 -a {}:LastMoment",
    "eager.py": "run chain --set k=3 --set m=2 -a {}:Eager",
    "halves.py": "run chain --set k=3 --set m=2 -a {}:Halves",
    "planner.py": "run chain --set k=3 --set m=2 -a {}:Planner",
    "power.py": "run chain --set k=3 --set m=2 -a {}:Power",
    "prices.py": "run chain --set k=3 --set m=2 -a history --pricing {}:remembering",
    "staircase.py": "run {}:Staircase -a greedy",
    "two_classes.py": "run {}:TwoClasses -a greedy --set unit=10 --set stages=2",
    "urgent.py": "run chain --set k=3 --set m=2 -a {}:UrgentWaterFilling",
    "water_filling.py": "run chain --set k=3 --set m=2 -a {}:WaterFilling",
}
#: What is added to a command that starts with these words. A later flag overrides an earlier one.
BUDGETS = {
    "search": "--trials 1 --evaluations 20 --workers 1",
    "tune": "--time 3",
    "check -a mine.py:Mine --at-least": "--plays 50",
    "run bound": "--set unit=20 --set stages=1",
    "price optimize": "--grid 4 --refinement 10",
    "price show": "--grid 4 --refinement 10",
}
#: These commands are only parsed. The first need a cluster, a server or an earlier command. The others take half a
#: minute even on a small budget, and the tutorial or another test runs a command of the same form.
ONLY_PARSED = re.compile(
    r"--address|--resume|adversary ui"
    r"|adversary (reproduce|campaign|tune|price compare|search (all )?-a \S+\.py:\w+\b(?! --restrict))"
)


def arguments_of(command):
    line = command.removeprefix("adversary ")
    return " ".join([line, *(budget for start, budget in BUDGETS.items() if line.startswith(start))])


def is_tested_today(page):
    inputs = inputs_of(page.read_text("utf-8"))
    return any(is_part_of(inputs, inputs_of((ROOT / name).read_text("utf-8"))) for name in TESTED_PAGES)


@pytest.fixture
def readers_files():
    """Write a small file under each name that the manual leaves to its reader."""
    shutil.copytree(EXAMPLES, "examples")
    stored = RELEASES[3] / "stored"
    for name, original in {
        "trips.csv": "trips.csv",
        "attack.json": "attack.json",
        "bound.json": "bound.json",
        "mine.json": "blueprint.json",
        "set.json": "bound-set.json",
        "table.json": "pricing.json",
        "g.json": "pricing-with-curve.json",
        "one.json": "small.json",
        "other.json": "instance.json",
    }.items():
        shutil.copy(stored / original, name)
    write("mine.py", USERS_GREEDY.replace("Greedy", "Mine"))
    write("edges.csv", "source,target\na,b\n")
    write("times.csv", "id,arrival,deadline\na,0,2\nb,1,3\n")
    nx.write_graphml(nx.path_graph(4), "friends.graphml")
    times = pd.to_datetime(["2024-01-01 08:00", "2024-01-01 08:01"])
    pd.DataFrame({"tpep_pickup_datetime": times, "PULocationID": 4, "DOLocationID": 7}).to_parquet("yellow.parquet")


def test_every_command_is_still_understood():
    parser = make_parser()
    assert len(COMMANDS) > 70
    for command in COMMANDS:
        assert parser.parse_args(shlex.split(command.replace("--seed S", "--seed 1"))[1:]).command


@pytest.mark.integration
@pytest.mark.parametrize("command", [command for command in COMMANDS if not ONLY_PARSED.search(command)])
def test_a_command_runs(cli, readers_files, command):
    cli.text(arguments_of(command.replace("--seed S", "--seed 1")))


@pytest.mark.integration
@pytest.mark.parametrize(
    "page",
    [page for page in sorted(DOCUMENTED.rglob("*.md")) if not is_tested_today(page)],
    ids=lambda page: page.relative_to(DOCUMENTED).as_posix(),
)
def test_a_page_can_be_followed(cli, page):
    """Each block of Python is saved as mine.py, and its classes play."""
    failed, _ = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert not failed
    shutil.copytree(EXAMPLES, "examples")
    variables = {}
    for kind, typed, shown in steps_of(page.read_text("utf-8")):
        if kind == "python":
            write("mine.py", typed)
            for name in re.findall(r"^class (\w+)", typed, re.MULTILINE):
                cli(f"run chain --set k=3 --set m=2 -a mine.py:{name}")
        elif kind == "pycon" or typed.startswith(("python3 start.py", "source ")):
            continue
        elif assignment := re.fullmatch(r'(\w+)="(.*)"', typed):
            variables[assignment[1]] = assignment[2]
        elif folder := re.fullmatch(r"mkdir (\w+) && cd \1", typed):
            os.mkdir(folder[1])
            os.chdir(folder[1])
        elif typed.startswith("python "):
            subprocess.run(shlex.quote(sys.executable) + typed.removeprefix("python"), shell=True, check=True)
        else:
            command, _, on_failure = typed.partition(" || ")
            status = int(shown.split()[-1]) if on_failure else 0
            assert cli.status(arguments_of(Template(command).substitute(variables))) == status, cli.err


def test_the_shipped_examples_are_kept():
    changed = [path for path, kept in PROGRAMS.items() if digest((ROOT / path).read_text("utf-8")) != kept]
    assert not changed, "A release shipped these files. Keep its versions with: python -m tests.releases.extract"


@pytest.mark.integration
@pytest.mark.parametrize("path", [path for path in PROGRAMS if Path(path).name in PLAYS])
def test_a_shipped_example_plays(cli, path):
    (played,) = cli(PLAYS[Path(path).name].format(ROOT / path))["results"]
    assert 0.5 <= played["ratio"] <= 1 + 1e-9

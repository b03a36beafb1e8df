"""Follow each tutorial and worked guide from top to bottom, in one shell.

A block of Python is saved as mine.py, unless its first line is a comment that names another file.
"""

import doctest
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.pages import steps_of
from tests.support import ROOT

LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def commands_of(page):
    """Yield each command, with the output that the page shows."""
    for number, (kind, typed, shown) in enumerate(steps_of(page)):
        if kind == "python":
            (staged := Path(f"block-{number}.py").absolute()).write_text(typed, "utf-8")
            named = re.match(r"# (\w+\.py)\n", typed)
            yield f"cp '{staged}' {named[1] if named else 'mine.py'}", ""
        else:
            yield typed, shown


def follow(steps, forked):
    """Run the steps. The first `adversary` is the installed command, and the others are forks, which start sooner."""
    if not (ROOT / ".venv/installed").exists():
        pytest.skip("start.py has not installed the project")
    for name in ("start.py", ".venv", "examples"):
        Path(name).symlink_to(ROOT / name)
    # A reader's machine may be slow, so the pages allow more time than their results need.
    steps = [
        (re.sub(r"--time (\d+)", lambda given: f"--time {int(given[1]) * 7 // 10}", typed), shown)
        for typed, shown in steps
    ]
    lines = [f"{{ {command}; }} > '{Path.cwd()}/{place}.out'" for place, (command, _) in enumerate(steps)]
    first = next(place for place, (command, _) in enumerate(steps) if command.startswith("adversary "))
    lines.insert(first + 1, f'adversary() {{ {forked.shell_command} "$@"; }}')
    shell = ["bash", "-ec", "\n".join(lines)]
    ended = subprocess.run(shell, stderr=subprocess.PIPE, text=True, pass_fds=forked.descriptors)
    assert ended.returncode == 0 and "warning" not in ended.stderr, ended.stderr
    for place, (command, shown) in enumerate(steps):
        printed = Path(f"{place}.out").read_text("utf-8")
        assert doctest.OutputChecker().check_output(shown, printed, LOOSELY), f"$ {command}\n{printed}"


@pytest.mark.slow
@pytest.mark.integration
@pytest.mark.parametrize("reader", ["researchers", "engineers"])
def test_every_command_prints_what_the_tutorial_shows(forked, reader):
    steps = list(commands_of((ROOT / f"docs/tutorials/{reader}.md").read_text("utf-8")))
    assert len(steps) > 8
    follow(steps, forked)


@pytest.mark.slow
@pytest.mark.integration
def test_every_command_prints_what_the_guide_to_designing_an_algorithm_shows(forked):
    steps = list(commands_of((ROOT / "docs/how-to/design-an-algorithm.md").read_text("utf-8")))
    assert len(steps) > 12
    follow(steps, forked)
    assert {"play.html", "tuning.png", "report.html"} <= {path.name for path in Path("tutorial").iterdir()}


@pytest.mark.slow
@pytest.mark.integration
def test_every_command_prints_what_the_guide_to_ride_pooling_shows(forked):
    steps = list(commands_of((ROOT / "docs/how-to/ride-pooling.md").read_text("utf-8")))
    assert len(steps) > 10
    follow(steps, forked)


@pytest.mark.parametrize("page", ["README.md", "docs/how-to/scenarios.md", "docs/how-to/costs.md"])
def test_a_page_shows_real_runs(cli, page):
    shutil.copytree(ROOT / "examples", "examples")
    steps = [step for step in commands_of((ROOT / page).read_text("utf-8")) if step[0].startswith("adversary")]
    assert steps
    for command, shown in steps:
        printed = cli.text(command.removeprefix("adversary "))
        assert doctest.OutputChecker().check_output(shown, printed, LOOSELY), printed

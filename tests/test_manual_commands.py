"""Every `adversary` command that the README or the manual shows is accepted, and runs if a small budget allows.

This file covers the commands that are shown without their output. `test_tutorial.py` follows the `console` blocks, and
`releases/test_documented.py` runs the commands that an earlier release showed too.
"""

import re
import shlex
from pathlib import Path

import pytest

from adversary.cli.parser import make_parser
from tests.pages import BLOCK
from tests.releases import test_documented as released
from tests.releases.test_documented import readers_files  # noqa: F401 - a fixture
from tests.support import EXAMPLES, ROOT, require_tool, write

pytestmark = pytest.mark.usefixtures("coarse_proofs")

PAGES = [path.read_text("utf-8") for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))]
#: A command on a line of its own, less the comment after it.
INDENTED = re.compile(r"^ {4,}(adversary .*?)(?: +#.*)?$", re.MULTILINE)
IN_A_CONSOLE = re.compile(r"^\$ (?:python3 start\.py(?! test)|adversary) (.*?)(?: +(?:#|\||>|&&).*)?$", re.MULTILINE)
IN_A_SENTENCE = re.compile(r"`(adversary [^`]+)`")
#: A variable that holds more flags.
SHELL_VARIABLE = re.compile(r" \$\w+(?= |$)")
#: What stands in for the placeholders of a command in a sentence.
PLACEHOLDERS = {"…": "greedy", "...": "", "N": "4", "R": "1", "S": "1", "T": "1", "D": "4", "COMMAND": "search"}

SHOWN = sorted({command for page in PAGES for command in INDENTED.findall(BLOCK.sub("", page))})
#: What is added to a command that starts with these words. A later flag overrides an earlier one.
BUDGETS = {
    "search": "--trials 1 --evaluations 20 --workers 1",
    "check": "--plays 20",
    'check -a "exec:node greedy.js --reach': "--plays 300",
    "run bound": "--set unit=20 --set stages=1",
    "price optimize eager": "--grid 4 --refinement 10",
    "price optimize history": "--grid 4 --refinement 10",
}
#: A search with every family takes half a minute on any budget, so only the open search stands in for it.
WITH_EVERY_FAMILY = re.compile(r"^search (?:all )?(?=-a (?:\S+\.py:|\"exec:))(?!.*--scenario)")
#: A command that reads what another one writes, with that other command.
EARLIER = {"verify prices.json": "price optimize --max-weight 25 --out prices.json"}
#: These commands are only parsed. The first need a cluster, a server or an interrupted search. The others take many
#: seconds even on a small budget, and a tutorial or another test runs a command of the same form.
ONLY_PARSED = re.compile(r"--address|--resume|--help|adversary (ui|reproduce|campaign|tune|price compare)")
RUN_FOR_A_RELEASE = {command for command in released.COMMANDS if not released.ONLY_PARSED.search(command)}
RUN_HERE = [command for command in SHOWN if command not in RUN_FOR_A_RELEASE and not ONLY_PARSED.search(command)]

MATCHER = """
class Mine:
    def on_arrival(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free:
            market.match(u, free[0], 1)
"""


def with_budget(command):
    line = WITH_EVERY_FAMILY.sub("search open --set n=6 ", command.removeprefix("adversary "))
    return " ".join([line, *(budget for start, budget in BUDGETS.items() if line.startswith(start))])


def write_lobby_files():
    """Write the scenario, the matchers and the logs that the manual leaves to its reader."""
    for name in ("lobby.py", "mine.py", "old.py", "new.py", "old/mine.py", "new/mine.py"):
        Path(name).parent.mkdir(exist_ok=True)
        write(name, (EXAMPLES / "lobby.py").read_text("utf-8") + MATCHER)
    rows = "".join(f"{10 * row},{10 * row + 60},{1400 + 10 * row},europe,blitz\n" for row in range(20))
    for name in ("monday.csv", "tuesday.csv"):
        write(name, "arrival,deadline,rating,region,speed\n" + rows)


def test_every_command_is_accepted(capsys):
    in_consoles = {f"adversary {command}" for page in PAGES for command in IN_A_CONSOLE.findall(page)}
    in_sentences = {" ".join(command.split()) for page in PAGES for command in IN_A_SENTENCE.findall(page)}
    assert len(SHOWN) > 50 and len(in_consoles) > 20 and len(in_sentences) > 10
    parser, refused = make_parser(), []
    for command in sorted({*SHOWN, *in_consoles, *in_sentences}):
        words = [
            PLACEHOLDERS.get(word, word)
            for word in shlex.split(SHELL_VARIABLE.sub("", command.replace("--on $TRIPS", "--on trips.csv")))[1:]
        ]
        try:
            parser.parse_args(words)
        except SystemExit as stop:
            message = capsys.readouterr().err
            # A sentence may name a command, or one of its flags, without the rest of the arguments.
            is_partial = re.search("arguments are required|expected one argument", message)
            if stop.code and not (is_partial and command not in {*SHOWN, *in_consoles}):
                refused.append(f"{command}\n    {message}")
    assert not refused, "".join(refused)


@pytest.mark.integration
@pytest.mark.usefixtures("readers_files")
@pytest.mark.parametrize("command", RUN_HERE, ids=lambda command: command[10:70])
def test_a_command_runs(cli, command):
    if "--scenario" in command:
        write_lobby_files()
    if "exec:" in command:
        write("my-matcher", f"#!/bin/sh\nexec {shlex.quote(require_tool('node'))} examples/greedy.js\n")
        Path("my-matcher").chmod(0o755)
        write("greedy.js", (EXAMPLES / "greedy.js").read_text("utf-8"))
    for start, earlier in EARLIER.items():
        if command.startswith(f"adversary {start}"):
            cli.text(with_budget(earlier))
    if "--reach=150" in command:  # the manual shows this check as one that fails
        assert cli.status(with_budget(command)) == 1 and list(Path("tests/attacks").glob("2-vertices-*.json"))
    else:
        cli.text(with_budget(command))

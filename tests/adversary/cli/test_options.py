import ast
import re

from tests.support import ROOT

#: These spell the flags of other programs, or turn keywords into flags.
EXCEPTIONS = {
    "adversary/loading/programs/program.py",
    "adversary/search/study.py",
    "adversary/tracking/server.py",
    "algorithms/basics/options.py",
}


def spells_a_flag(path):
    texts = (node.value for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.Constant))
    return any(isinstance(text, str) and re.search(r"(^|[ (`])--[a-z]", text) for text in texts)


def test_only_the_command_line_spells_flags():
    files = [path for name in ("adversary", "algorithms", "search_spaces") for path in (ROOT / name).rglob("*.py")]
    spelling = {str(path.relative_to(ROOT)) for path in files if spells_a_flag(path)}
    assert {name for name in spelling if not name.startswith("adversary/cli/")} == EXCEPTIONS

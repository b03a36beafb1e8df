"""The manual's site builds without dead links or outside requests, and its reference is complete and up to date."""

import ast
import inspect
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from bs4 import BeautifulSoup

import adversary
import algorithms
from adversary.cli.parser import make_parser
from docs import generate
from tests.support import ROOT, write

#: An address in a style sheet, or in a script's call that loads something, which names a host.
LOADS_FROM_A_HOST = re.compile(
    r"""(url\(|@import|importScripts\(|fetch\(|Worker\(|\.src\s*=|\.open\(["']GET["'],)\s*["'`]?(https?:)?//"""
)


def build(root, site):
    command = [sys.executable, "-m", "mkdocs", "build", "--config-file", root / "mkdocs.yml", "--site-dir", site]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.mark.slow
def test_the_site_builds_strictly_is_searchable_and_loads_nothing_from_other_hosts():
    site = Path("site").absolute()
    built = build(ROOT, site)
    assert built.returncode == 0, built.stderr

    indexed = json.loads((site / "search/search_index.json").read_text("utf-8"))["docs"]
    assert "reference/market.html#marketmatch" in {entry["location"] for entry in indexed}
    assert (site / "repository/examples/lobby.py.html").exists()

    for page in site.rglob("*.html"):
        text = page.read_text("utf-8")
        assert not LOADS_FROM_A_HOST.search(text), page
        for tag in re.findall(r"<(?!a )\w+ [^>]*\b(?:src|srcset|href|data|action)=[^>]*//[^>]*>", text):
            addresses = BeautifulSoup(tag, "html.parser").find().attrs.values()
            assert not any(urlsplit(str(address)).netloc for address in addresses), f"{page}: {tag}"
    for file in (*site.rglob("*.css"), *site.rglob("*.js"), *site.rglob("*.svg")):
        assert not LOADS_FROM_A_HOST.search(file.read_text("utf-8")), file


@pytest.mark.slow
def test_a_dead_link_or_anchor_fails_the_build():
    Path("docs").mkdir()
    shutil.copy(ROOT / "docs/hooks.py", "docs")
    write("mkdocs.yml", (ROOT / "mkdocs.yml").read_text("utf-8").partition("\nnav:")[0])
    write("CHANGELOG.md", "# Changes\n\n[Back](docs/index.md#a--b-c_d) [Dead](docs/index.md#dead-in-changes)")
    write("kept.py", "")
    alive = "[1](#a--b-c_d-1) [2](../kept.py) [3](../CHANGELOG.md#changes) `[code](../code.py)`"
    write("docs/index.md", f"# A & B, `c_d`\n\n# A & B, `c_d`\n\n{alive} [4](no.md) [5](../no.py) [6](#no)")
    built = build(Path.cwd(), Path("site").absolute())
    warnings = [line for line in built.stderr.splitlines() if line.startswith("WARNING")]
    assert built.returncode and len(warnings) == 4, built.stderr
    for dead in ("no.md", "no.py", "#no", "#dead-in-changes"):
        assert any(dead in line for line in warnings)


def test_the_generated_pages_are_up_to_date():
    stale = [path.name for path, text in generate.pages().items() if path.read_text("utf-8") != text]
    assert not stale, f"These pages of docs/reference are out of date. Run: {generate.COMMAND}"


def gaps_in_function(function, owner=None, is_property=False):
    """Yield what the docstring of a function leaves out. The docstring of its class may speak for `__init__`."""
    sections, node = generate.sections_of(function), generate.definition(function)
    if function.__name__ == "__init__":
        sections = generate.sections_of(owner) | {title: text for title, text in sections.items() if text}
    if not sections[""]:
        yield "has no docstring"
    described, parameters = generate.entries_of(sections.get("Args", "")), generate.parameters_of(function)
    yield from (f"does not describe the argument {name}" for name in parameters if not described.get(name))
    yield from (f"describes {name}, which is not an argument" for name in described if name not in parameters)
    has_result = ast.unparse(node.returns) not in ("None", "NoReturn") and not is_property
    if has_result and not ({"Returns", "Yields"} & sections.keys() or sections[""].startswith(("Return", "Yield"))):
        yield "does not describe its result"
    raised = {ast.unparse(each.exc.func) for each in ast.walk(node) if is_raise_of_a_class(each)}
    listed = generate.entries_of(sections.get("Raises", ""))
    for name in sorted(raised - {"NotImplementedError", *listed}):
        if not any(base.__name__ in listed for base in function.__globals__.get(name, Exception).__mro__):
            yield f"does not say when it raises {name}"
    takes_input = function in generate.public_names(adversary).values() and set(parameters) - {"tracking"}
    if takes_input and not listed:
        yield "has no Raises section"


def is_raise_of_a_class(node):
    return isinstance(node, ast.Raise) and isinstance(node.exc, ast.Call) and ast.unparse(node.exc)[0].isupper()


def gaps_in_fields(cls):
    if not generate.sections_of(cls)[""]:
        yield "has no docstring"
    described = generate.attributes_of(cls) | generate.entries_of(generate.sections_of(cls).get("Args", ""))
    yield from (f"does not describe the field {name}" for name in generate.fields_of(cls) if not described.get(name))


def gaps_in(name, value):
    if not inspect.isclass(value):
        yield from (f"{name} {gap}" for gap in gaps_in_function(value))
        return
    yield from (f"{name} {gap}" for gap in gaps_in_fields(value))
    if generate.constructor_of(value) and value is not algorithms.Market:  # a user never makes a market
        yield from (f"{name} {gap}" for gap in gaps_in_function(value.__init__, value))
    for method, member in generate.methods_of(value).items():
        gaps = gaps_in_function(generate.function_of(member), value, generate.is_property(member))
        yield from (f"{name}.{method} {gap}" for gap in gaps)


@pytest.mark.parametrize("package", generate.PACKAGES, ids=lambda package: package.__name__)
def test_every_public_name_documents_its_arguments_result_and_errors(package):
    gaps = [gap for name, value in generate.public_names(package).items() for gap in gaps_in(name, value)]
    assert not gaps, "\n".join(gaps)


def test_every_result_has_a_docstring():
    assert [cls.__name__ for cls in generate.result_classes() if not generate.sections_of(cls)[""]] == []


def poorly_documented(kept: int, forgotten: int) -> int:  # noqa: D417
    """Add two numbers.

    Args:
        kept: The first number.
        renamed: The second number.
    """
    if kept < 0:
        raise ValueError(kept)
    return kept + forgotten


def test_the_gaps_in_a_docstring_are_found():
    assert list(gaps_in_function(poorly_documented)) == [
        "does not describe the argument forgotten",
        "describes renamed, which is not an argument",
        "does not describe its result",
        "does not say when it raises ValueError",
    ]


def test_every_argument_of_a_command_has_a_help_text():
    commands = generate.commands_of(make_parser())
    assert [(command.prog, each.dest) for command in commands for each in command._actions if not each.help] == []

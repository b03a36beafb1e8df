"""Write the generated pages of docs/reference/ from the docstrings and from the command line's definitions.

    .venv/bin/python -m docs.generate

Docstrings are in Google style. The pages are committed, and a test fails if they are out of date.
"""

import argparse
import ast
import inspect
import re
import sys
import textwrap
from dataclasses import MISSING, fields, is_dataclass
from functools import cache, cached_property
from pathlib import Path

import adversary
import algorithms
import search_spaces
from adversary.cli.parser import make_parser

PACKAGES = adversary, algorithms, search_spaces
REFERENCE = Path(__file__).with_name("reference")
COMMAND = ".venv/bin/python -m docs.generate"
WIDTH = 120
#: The sections of a docstring that are lists of `name: meaning`, with their titles on a page.
LISTS = {"Args": "Arguments", "Attributes": "Attributes", "Raises": "Raises"}
SECTION = re.compile(r"^(Args|Attributes|Raises|Returns|Yields|Examples?):\n((?:(?: +.*)?(?:\n|\Z))*)", re.MULTILINE)


# What is public


def public_names(package):
    """Return each function and class that a package exports, by name."""
    return {name: getattr(package, name) for name in sorted(package.__all__, key=str.lower)}


def is_ours(value):
    return getattr(value, "__module__", "").partition(".")[0] in {package.__name__ for package in PACKAGES}


def own_bases(cls):
    """Return the class and those of its bases that this project defines, the most basic first."""
    return [base for base in reversed(cls.__mro__) if is_ours(base)]


def function_of(member):
    """Return the function behind a method or a property, or None if the member is neither."""
    function = getattr(member, "fget", None) or getattr(member, "func", None) or getattr(member, "__func__", member)
    return inspect.unwrap(function) if inspect.isfunction(function) else None


def is_property(member):
    return isinstance(member, property | cached_property)


def methods_of(cls):
    """Return the public methods and properties that a class defines or inherits from a class without an entry."""
    if cls is adversary.Tracking:  # a user only fills it in, and its methods are for the commands
        return {}
    exported = [value for package in PACKAGES for value in public_names(package).values()]
    inherited = {base for parent in cls.__mro__[1:] if parent in exported for base in parent.__mro__}
    members = {name: member for base in own_bases(cls) if base not in inherited for name, member in vars(base).items()}
    return {
        name: member
        for name, member in members.items()
        if not name.startswith("_") and function_of(member) and not _overrides(cls, name, inherited)
    }


def _overrides(cls, name, bases):
    """Return whether a method only implements one that is described under a base class."""
    return any(name in vars(base) for base in bases) and not function_of(inspect.getattr_static(cls, name)).__doc__


def fields_of(cls):
    """Return the declaration of each public field of a dataclass or a named tuple, by name."""
    names = [field.name for field in fields(cls)] if is_dataclass(cls) else getattr(cls, "_fields", ())
    declared = {
        node.target.id: node
        for base in own_bases(cls)
        for node in definition(base).body
        if isinstance(node, ast.AnnAssign)
    }
    return {name: declared[name] for name in names if not name.startswith("_")}


def result_classes():
    """Return the records that the commands' functions return, and the records in their fields, by name."""
    exported = [value for package in PACKAGES for value in public_names(package).values()]
    functions = filter(inspect.isfunction, public_names(adversary).values())
    unread, found = [(function, definition(function).returns) for function in functions], []
    while unread:
        owner, annotation = unread.pop()
        for name in re.findall(r"\w+", ast.unparse(annotation)):
            for home in own_bases(owner) if inspect.isclass(owner) else [owner]:
                cls = vars(sys.modules[home.__module__]).get(name)
                if inspect.isclass(cls) and is_ours(cls) and fields_of(cls) and cls not in exported + found:
                    found.append(cls)
                    unread += [(cls, node.annotation) for node in fields_of(cls).values()]
    return sorted(found, key=lambda cls: (cls.__name__, cls.__module__))


# Reading the source


@cache
def _source(module):
    return inspect.getsource(sys.modules[module])


@cache
def _parsed(module):
    return ast.parse(_source(module))


def definition(value):
    """Return the syntax tree of a function or a class. Its annotations are shorter than the evaluated ones."""
    value = inspect.unwrap(value)
    node = _parsed(value.__module__)
    for name in value.__qualname__.split("."):
        node = [child for child in node.body if getattr(child, "name", None) == name][-1]
    return node


def parameters_of(function):
    """Return the names of a function's parameters, without `self` and `cls`."""
    return [name for name in inspect.signature(function).parameters if name not in ("self", "cls")]


def sections_of(value):
    """Return the parts of a docstring by their titles. The text outside any section has the title ""."""
    text = ast.get_docstring(definition(value)) or ""
    sections = {title: textwrap.dedent(body).strip() for title, body in SECTION.findall(text)}
    return {"": SECTION.sub("", text).strip()} | sections


def entries_of(section):
    """Return the meaning of each name in a section such as Args. Lines that name the same thing are joined."""
    entries = {}
    for entry in filter(None, re.split(r"\n(?=\S)", section)):
        name, _, meaning = entry.partition(":")
        name = name.partition(" (")[0].lstrip("*")
        entries[name] = " ".join([*entries.get(name, "").split(), *meaning.split()])
    return entries


def attributes_of(cls):
    """Return the meaning of each attribute that a class or its bases describe, in a docstring or a `#:` comment."""
    meanings = {}
    for base in own_bases(cls):
        node = definition(base)
        source = "\n".join(_source(base.__module__).splitlines()[node.lineno : node.end_lineno])
        for comment, name in re.findall(r"((?:^    #: .*\n)+)    ([a-z]\w*)", source, re.MULTILINE):
            meanings[name] = " ".join(comment.replace("#:", "").split())
        meanings |= entries_of(sections_of(base).get("Attributes", ""))
    return meanings


# Writing Markdown


def _escaped(text):
    """Keep text outside code spans from being read as HTML or as emphasis."""
    return re.sub(r"(`[^`]*`)|[<*]", lambda found: found[1] or {"<": "&lt;", "*": r"\*"}[found[0]], text)


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def _item(head, meaning):
    text = f"- {head}: {_escaped(meaning)}" if meaning else f"- {head}"
    return textwrap.fill(text, WIDTH, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)


def _prose(text):
    """Yield the paragraphs of a docstring. Its doctests become code blocks."""
    for paragraph in filter(None, text.split("\n\n")):
        before, prompt, after = textwrap.dedent(paragraph).partition(">>> ")
        if before.strip():
            yield paragraph if paragraph.startswith("    ") and not prompt else before.strip()
        if prompt:
            yield f"```pycon\n{prompt}{after}\n```"


def _signature(name, parameters, returns=""):
    line = f"{name}({', '.join(parameters)}){returns}"
    if len(line) > 88:
        line = "".join([f"{name}(\n", *(f"    {parameter},\n" for parameter in parameters), f"){returns}"])
    return f"```python\n{line}\n```"


def _function_signature(name, function, with_result=True):
    node = definition(function)
    given = node.args
    annotations = {
        each.arg: each.annotation
        for each in (*given.posonlyargs, *given.args, given.vararg, *given.kwonlyargs, given.kwarg)
        if each
    }
    defaults = dict(zip(reversed([*given.posonlyargs, *given.args]), reversed(given.defaults), strict=False))
    defaults = {each.arg: value for each, value in (*defaults.items(), *zip(given.kwonlyargs, given.kw_defaults))}  # noqa: B905
    parameters = []
    for each in map(inspect.signature(function).parameters.get, parameters_of(function)):
        if each.kind is each.KEYWORD_ONLY and not any(earlier.startswith("*") for earlier in parameters):
            parameters.append("*")
        text = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "") + each.name
        text += f": {ast.unparse(annotations[each.name])}" if annotations[each.name] else ""
        if each.default is not each.empty:
            text += f" = {_literal(each.default) or ast.unparse(defaults[each.name])}"
        parameters.append(text)
    return _signature(name, parameters, f" -> {ast.unparse(node.returns)}" if with_result and node.returns else "")


def _literal(value):
    """Return a simple default as text, which says more than the name of its constant. Otherwise return ""."""
    return repr(value) if isinstance(value, bool | int | float | str | None) or value == () else ""


def _docstring(value, skipped=()):
    for title, text in sections_of(value).items():
        if title in skipped:
            continue
        if title in LISTS:
            yield f"**{LISTS[title]}**"
            yield "\n".join(_item(f"`{name}`", meaning) for name, meaning in entries_of(text).items())
        else:
            yield from [f"**{title}**"] * bool(title)
            yield from _prose(text)


def _function(name, function, level, results=()):
    yield f"{'#' * level} `{name}`"
    yield _function_signature(name, function)
    yield from _docstring(function)
    returned = re.findall(r"\w+", ast.unparse(definition(function).returns))
    for cls in results:
        if cls.__name__ in returned:
            yield f"See [`{cls.__name__}`](#{cls.__name__.lower()}) for the fields of the result."


def _methods(prefix, cls, level):
    for name, member in methods_of(cls).items():
        function = function_of(member)
        if is_property(member):
            yield f"{'#' * level} `{prefix}.{name}`"
            yield f"```python\n{prefix}.{name}: {ast.unparse(definition(function).returns)}\n```"
            yield from _docstring(function)
        else:
            yield from _function(f"{prefix}.{name}", function, level)


def _attributes(cls, with_defaults):
    declared, meanings = fields_of(cls), attributes_of(cls)
    defaults = {field.name: field.default for field in fields(cls)} if with_defaults and is_dataclass(cls) else {}
    items = []
    for name in declared | meanings:
        head = f"`{name}`"
        if name in declared:
            default = "" if defaults.get(name, MISSING) is MISSING else _literal(defaults[name])
            head += f" (`{ast.unparse(declared[name].annotation)}`{f', default `{default}`' if default else ''})"
        items.append(_item(head, meanings.get(name, "")))
    if items:
        yield from ("**Attributes**", "\n".join(items))


def constructor_of(cls):
    """Return the `__init__` that is written in the class, or None."""
    is_written = any(getattr(node, "name", "") == "__init__" for node in definition(cls).body)
    return cls.__init__ if is_written else None


def _class(name, cls):
    yield f"### `{name}`"
    constructor = constructor_of(cls)
    if constructor:
        yield _function_signature(name, constructor, with_result=False)
    elif is_dataclass(cls):
        given = [field for field in fields(cls) if field.init]
        yield _signature(name, [field.name + ("=..." if _has_default(field) else "") for field in given])
    parents = [base.__name__ for base in cls.__bases__ if base.__name__ in _exported_names()]
    yield from (f"This is a subclass of [`{parent}`](#{parent.lower()})." for parent in parents)
    yield from _docstring(cls, skipped=["Attributes"])
    if constructor:
        yield from _docstring(constructor)
    yield from _attributes(cls, with_defaults=True)
    yield from _methods(name, cls, 4)


def _has_default(field):
    return field.default is not MISSING or field.default_factory is not MISSING


def _exported_names():
    return {name for package in PACKAGES for name in package.__all__}


def _first_sentence(value):
    return re.split(r"(?<=\.)\s+(?=[A-Z`])|\n\n", sections_of(value)[""])[0].replace("\n", " ")


def api_page():
    yield "# API reference"
    yield (
        "This page lists every name that the three packages export, and the results that their functions return.\n"
        "[The Python guide](../how-to/python.md) has examples, and says which names stay the same in later releases."
    )
    results = result_classes()
    for package in PACKAGES:
        names = public_names(package)
        yield f"## Package `{package.__name__}`"
        yield inspect.getdoc(package)
        yield _table(["name", "summary"], [[f"[`{n}`](#{n.lower()})", _first_sentence(v)] for n, v in names.items()])
        for name, value in names.items():
            if value is algorithms.Market:
                yield from ("### `Market`", "The market has [a page of its own](market.md).")
            else:
                yield from _class(name, value) if inspect.isclass(value) else _function(name, value, 3, results)
    yield "## Results"
    yield "The functions of `adversary` return these records. You read their fields, and need not import them."
    for cls in results:
        is_ambiguous = [each.__name__ for each in results].count(cls.__name__) > 1
        yield f"### `{cls.__name__}`" + f" of `{cls.__module__}`" * is_ambiguous
        yield from _docstring(cls, skipped=["Attributes"])
        yield from _attributes(cls, with_defaults=False)


def market_page():
    market = algorithms.Market
    yield "# The market"
    yield from _docstring(market)
    yield "[The guide to your own code](../how-to/extending.md) shows how to write a matcher that uses the market."
    rows = []
    for name, member in methods_of(market).items():
        function = function_of(member)
        call = name if is_property(member) else f"{name}({', '.join(parameters_of(function))})"
        rows.append([f"[`market.{call}`](#market{name})", _first_sentence(function)])
    yield _table(["call", "summary"], rows)
    yield from _methods("market", market, 2)


def commands_of(parser):
    """Yield the parser of each command, in the order of --help."""
    groups = [action for action in parser._actions if isinstance(action, argparse._SubParsersAction)]
    for group in groups:
        for command in group.choices.values():
            yield from commands_of(command)
    if not groups:
        yield parser


def _argument(action):
    """Return an argument as it is typed, such as `-a NAME`, `--algorithm NAME`."""
    value = action.metavar or (
        "{" + ",".join(map(str, action.choices)) + "}" if action.choices else action.dest.upper()
    )
    value = {0: "", "?": f"[{value}]", "*": f"[{value} ...]", "+": f"{value} ..."}.get(action.nargs, value)
    return ", ".join(f"`{f'{flag} {value}'.strip()}`" for flag in action.option_strings or [""])


def _arguments(parser):
    for group in parser._action_groups:
        shown = [each for each in group._group_actions if each.help != argparse.SUPPRESS and each.dest != "help"]
        if shown:
            yield f"**{group.title[0].upper()}{group.title[1:]}**"
            yield from _help_text(group.description)
            meanings = [(each.help or "") % (vars(each) | {"prog": parser.prog}) for each in shown]
            rows = [[_argument(each), _with_code(text)] for each, text in zip(shown, meanings, strict=True)]
            yield _table(["argument", "meaning"], rows)


def _with_code(text):
    """Return a help text on one line, with its flags as code."""
    text = " ".join(text.split())
    return _escaped(re.sub(r"(`[^`]*`)|(?<![\w-])--[a-z][\w-]*", lambda found: found[1] or f"`{found[0]}`", text))


def _help_text(text):
    """Yield the paragraphs of a description or an epilog. Its indented lines become code blocks."""
    for part in re.split(r"((?:^ +\S.*\n?)+)|\n\n", text or "", flags=re.MULTILINE):
        if part and part.startswith(" "):
            yield textwrap.indent(textwrap.dedent(part), "    ").rstrip()
        elif part and part.strip():
            yield textwrap.fill(_with_code(part), WIDTH, break_long_words=False, break_on_hyphens=False)


def command_line_page():
    commands = list(commands_of(make_parser()))
    yield "# Command line"
    yield (
        "This page has the same text as `adversary COMMAND --help`. `adversary --version` prints the version.\n"
        "[The glossary](glossary.md) explains the terms."
    )
    links = [f"[`{command.prog}`](#{command.prog.replace(' ', '-')})" for command in commands]
    summaries = [next(_help_text(command.description)).replace("\n", " ") for command in commands]
    yield _table(["command", "summary"], zip(links, summaries, strict=True))
    for command in commands:
        yield f"## `{command.prog}`"
        yield from _help_text(command.description)
        needed = [
            _argument(each).split(", ")[0] for each in command._actions if each.required or not each.option_strings
        ]
        yield f"```text\n{' '.join([command.prog, *needed, '[options]']).replace('`', '')}\n```"
        yield from _arguments(command)
        yield from _help_text(command.epilog)


def pages():
    """Return the text of each generated page, by its path."""
    notice = f"<!-- This page is generated from the source. Do not edit it, but run: {COMMAND} -->"
    written = {}
    for name, page in {"api.md": api_page, "market.md": market_page, "command-line.md": command_line_page}.items():
        title, *blocks = page()
        written[REFERENCE / name] = "\n\n".join([title, notice, *blocks]) + "\n"
    return written


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")

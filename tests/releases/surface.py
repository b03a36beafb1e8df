"""Describe the public surface as plain data, so that a release's can be held against today's."""

import argparse
import dataclasses
import importlib
import inspect
import typing
from functools import cached_property

from adversary.cli.parser import make_parser

PACKAGES = "adversary", "algorithms", "search_spaces"
PLAIN = str, int, float, tuple, type(None)


def python_surface():
    """Each name in an `__all__`, and each record that a command returns, by its own name."""
    surface, returned = {}, []
    for package in map(importlib.import_module, PACKAGES):
        for name in package.__all__:
            value = getattr(package, name)
            surface[f"{package.__name__}.{name}"] = _describe(value)
            if package.__name__ == "adversary" and inspect.isfunction(value):
                returned.append(typing.get_type_hints(value)["return"])
    while returned:
        kind = returned.pop()
        returned += typing.get_args(kind)
        if dataclasses.is_dataclass(kind) and kind.__module__.startswith("adversary."):
            surface[kind.__name__] = {"members": _members(kind)}
            returned += typing.get_type_hints(kind).values()
    return surface


def _describe(value):
    if not inspect.isclass(value):
        return {"parameters": _parameters(value)}
    own_init = inspect.isfunction(value.__init__)
    return {
        "parameters": _parameters(value.__init__)[1:] if own_init else [],
        "bases": [base.__name__ for base in value.__mro__[1:] if base.__module__ == "builtins"],
        "members": _members(value),
    }


def _members(kind):
    """The parameters of each method, and None for each field or property."""
    members = dict.fromkeys(field.name for field in dataclasses.fields(kind)) if dataclasses.is_dataclass(kind) else {}
    for base in reversed(kind.__mro__):
        if base.__module__.partition(".")[0] in PACKAGES:
            for name, value in vars(base).items():
                is_method = inspect.isroutine(value) and not isinstance(value, cached_property)
                members[name] = _parameters(getattr(kind, name)) if is_method and name[0] != "_" else None
    return {name: member for name, member in members.items() if not name.startswith("_")}


def _parameters(function):
    """As they are written: `name`, `name=default`, `*name` for a keyword-only one, and `...name` for any number."""
    written = []
    for parameter in inspect.signature(function).parameters.values():
        prefix = {parameter.KEYWORD_ONLY: "*", parameter.VAR_POSITIONAL: "..."}.get(parameter.kind, "")
        if parameter.default is parameter.empty:
            written.append(prefix + parameter.name)
        else:
            default = repr(parameter.default) if isinstance(parameter.default, PLAIN) else "an object"
            written.append(f"{prefix}{parameter.name}={default}")
    return written


def command_surface(parser=None):
    """For each command, what each of its flags and positional arguments takes."""
    parser, surface, arguments = parser or make_parser(), {}, {}
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                surface |= command_surface(command)
            continue
        takes = {None: "a value", 0: "nothing", "?": "at most one value", "+": "values", "*": "any values"}[
            action.nargs
        ]
        takes += ", repeated" if isinstance(action, argparse._AppendAction) else ""
        takes += ", required" if action.required else ""
        takes += f", by default {action.default}" if action.nargs != 0 and action.default is not None else ""
        for name in action.option_strings or [action.dest]:
            arguments[name] = takes
            arguments |= {f"{name} {choice}": "a choice" for choice in action.choices or ()}
    return {parser.prog: arguments} | surface


def json_keys(value, place=""):
    """Every key in a command's output, such as `results[].ratio`."""
    if isinstance(value, list):
        return {key for item in value for key in json_keys(item, f"{place}[]")}
    keys = set()
    for name, item in value.items() if isinstance(value, dict) else ():
        key = f"{place}.{name}".lstrip(".")
        keys |= {key} | json_keys(item, key)
    return keys

"""Read, validate and write JSON documents, each of which has a `format` and a `version`."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import MISSING, dataclass, fields, is_dataclass
from fractions import Fraction
from pathlib import Path
from types import NoneType
from typing import Annotated, Any, get_args, get_origin, get_type_hints

from adversary.common.files import read_text, write_atomically
from algorithms.basics.errors import InputError

#: The version in which each format is written, where that is not 1. All earlier versions are still read.
NEWEST = {"instance": 3, "pricing": 2, "attack": 3, "bound": 2, "study": 3, "tuning": 3}
EXACT = re.compile(r"[+-]?(\d{1,300}/\d{1,300}|(\d{1,300}\.?\d{0,300}|\.\d{1,300})([eE][+-]?\d{1,2})?)", re.ASCII)
LINE = 110  # A nested value is written on one line if it has at most this many characters.

Document = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Node:
    """A value in a JSON document, together with its file and its position, so that an error message can name both."""

    value: Any
    file: str
    place: str = ""

    def fault(self, cause: str) -> InputError:
        return InputError(f"{self.file}{', ' + self.place if self.place else ''}: {cause}")

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Add this value's file and position to input errors raised inside the `with` block."""
        try:
            yield
        except InputError as error:
            raise self.fault(str(error)) from None

    def expect(self, kind: type | tuple[type, ...], description: str) -> Any:
        if not isinstance(self.value, kind) or (isinstance(self.value, bool) and kind is not bool):
            raise self._not(description)
        return self.value

    def _not(self, description: str) -> InputError:
        nested = "an object" if isinstance(self.value, dict) else "a list"
        shown = nested if isinstance(self.value, dict | list) else json.dumps(self.value, default=str)[:40]
        return self.fault(f"expected {description}, found {shown}.")

    def get(self, key: str) -> Node | None:
        value = self.expect(dict, "an object").get(key)
        return None if value is None else Node(value, self.file, f"{self.place}.{key}".lstrip("."))

    def read(self, key: str, kind: Any, default: Any = MISSING) -> Any:
        """Return the value of a key as `parse_as` reads it. The key is required unless there is a default."""
        return parse_as(kind, self[key]) if default is MISSING or self.get(key) else default

    def __getitem__(self, key: str) -> Node:
        if (child := self.get(key)) is None:
            raise self.fault(f'"{key}" is missing.')
        return child

    def only(self, *keys: str) -> None:
        """Raise an error if the object has a key other than `keys`, so that a misspelt key is not ignored."""
        for key in self.expect(dict, "an object"):
            if key not in keys:
                raise self.fault(f'unknown key "{key}". Known: {", ".join(keys)}.')

    def elements(self) -> Iterator[Node]:
        for index, value in enumerate(self.expect((list, tuple), "a list")):
            yield Node(value, self.file, f"{self.place}[{index}]")

    def text(self) -> str:
        return str(self.expect(str, "a string"))

    def exact(self) -> Fraction:
        written = str(self.expect((str, int, float, Fraction), "a number")).strip()
        if not EXACT.fullmatch(written) or re.search("/0+$", written):
            raise self._not('a finite number such as "0.43" or "43/100"')
        if (number := Fraction(written)) and not 1e-100 < abs(number) < 1e100:
            raise self._not("a number of a size between 1e-100 and 1e100")
        return number

    def number(self) -> float:
        if type(self.value) is float and math.isfinite(self.value):
            return self.value
        try:
            return float(self.value if type(self.value) is int else self.exact())
        except OverflowError:
            raise self._not("a number below 1e308") from None

    def integer(self, minimum: int | None = None) -> int:
        number = self.value if type(self.value) is int else self.exact()
        if number != int(number) or (minimum is not None and number < minimum):
            raise self._not("a whole number" + ("" if minimum is None else f" of at least {minimum}"))
        if abs(int(number)) >= 10**100:
            raise self._not("a number below 1e100")
        return int(number)

    def kind(self, *expected: str) -> str:
        """Return which of the `expected` formats this document has, without the prefix "adversary-"."""
        found = self["format"].text()
        if found not in (names := [f"adversary-{kind}" for kind in expected]):
            raise self.fault(f'the format is "{found}", but {" or ".join(names)} is needed here.')
        kind = found.removeprefix("adversary-")
        if (version := self["version"].integer(1)) > (newest := NEWEST.get(kind, 1)):
            raise self.fault(f"version {version} is newer than this release reads ({newest}). Upgrade it.")
        return kind


_PLAIN: dict[Any, Callable[[Node], Any]] = {
    str: Node.text,
    int: Node.integer,
    float: Node.number,
    Fraction: Node.exact,
    bool: lambda node: node.expect(bool, "true or false"),
    Any: lambda node: node.value,
}
Natural = Annotated[int, lambda node: node.integer(0)]
Positive = Annotated[int, lambda node: node.integer(1)]


def parse_as(kind: Any, node: Node, *, only: bool = False) -> Any:
    """Check a parsed JSON or TOML value against a type, and return it as that type.

    >>> @dataclass
    ... class Campaign:
    ...     seeds: list[Natural]
    ...     name: str = "mine"
    >>> parse_as(Campaign, Node({"seeds": [1, 2]}, "c.toml"))
    Campaign(seeds=[1, 2], name='mine')
    >>> parse_as(Campaign, Node({"seeds": [1, -2]}, "c.toml"))
    Traceback (most recent call last):
    algorithms.basics.errors.InputError: c.toml, seeds[1]: expected a whole number of at least 0, found -2.

    Args:
        kind: A dataclass, `str`, `int`, `float`, `Fraction`, `bool`, `Any`, `X | None`, `list[X]`, `tuple[X, ...]` or
            `dict[str, X]`. `Annotated[X, parse]` is read by calling `parse(node)`. A field of a dataclass may be
            missing if it has a default or may be None.
        node: The value, with its file and its place.
        only: Whether to refuse keys that are not fields of the dataclass. Otherwise they are ignored.

    Raises:
        InputError: The value does not fit. The message names the file, the place and the cause.
    """
    if kind in _PLAIN:
        return _PLAIN[kind](node)
    if isinstance(kind, type) and is_dataclass(kind):
        return _parse_fields(kind, node, only)
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Annotated:
        return arguments[1](node)
    if NoneType in arguments:
        return None if node.value is None else parse_as(arguments[0], node, only=only)
    if origin in (dict, Mapping):
        values = node.expect(dict, "an object")
        return values if arguments[1] is Any else {key: parse_as(arguments[1], node[key], only=only) for key in values}
    items = [parse_as(arguments[0], item, only=only) for item in node.elements()]
    return tuple(items) if origin is tuple else items


def _parse_fields(kind: type, node: Node, only: bool) -> Any:
    types, values = get_type_hints(kind, include_extras=True), {}
    if only:
        node.only(*types)
    for field in fields(kind):
        name, is_required = field.name, field.default is MISSING and field.default_factory is MISSING
        if node.get(name) or (is_required and NoneType not in get_args(types[name])):
            values[name] = parse_as(types[name], node[name], only=only)
        elif is_required:
            values[name] = None
    return kind(**values)


def read_document(path: Path) -> Node:
    return parse_document(read_text(path), path)


def parse_document(text: str, path: Path) -> Node:
    def without_repeats(pairs: list[tuple[str, Any]]) -> Document:
        if len(result := dict(pairs)) < len(pairs):
            seen: set[str] = set()
            repeated = next(key for key, _ in pairs if key in seen or seen.add(key))  # type: ignore[func-returns-value]
            raise InputError(f'{path}: the key "{repeated}" is repeated in one object.')
        return result

    try:
        return Node(json.loads(text, object_pairs_hook=without_repeats), str(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}, column {error.colno}: not JSON ({error.msg}).") from None
    except RecursionError:
        raise InputError(f"{path}: it is nested too deeply.") from None
    except InputError:
        raise
    except ValueError:
        raise InputError(f"{path}: a number in it has too many digits.") from None


def new_document(kind: str, **values: Any) -> Document:
    """Return a document in the newest version of its format. Values that are None are left out."""
    given = {key: value for key, value in values.items() if value is not None}
    return {"format": f"adversary-{kind}", "version": NEWEST.get(kind, 1), **given}


def write_document(path: Path, document: Document) -> None:
    write_atomically(path, render(document) + "\n")


def exact_text(number: Fraction) -> str:
    """Return the number as a decimal if it has a finite decimal expansion, and otherwise as a fraction.

    >>> exact_text(Fraction(43, 100)), exact_text(Fraction(1, 3)), exact_text(Fraction(2))
    ('0.43', '1/3', '2')
    """
    places = number.denominator.bit_length()
    scaled, remainder = divmod(number.numerator * 10**places, number.denominator)
    if remainder or number < 0:
        return str(number)
    whole, decimals = divmod(scaled, 10**places)
    return f"{whole}.{decimals:0{places}}".rstrip("0").rstrip(".")


_compact = json.JSONEncoder(default=exact_text, allow_nan=False, ensure_ascii=False).encode


def render(value: Any, indent: str = "") -> str:
    """Return the value as indented JSON, in which each short value and each list of scalars stays on one line."""
    inner = indent + " "
    if isinstance(value, dict | list | tuple) and value:
        plain = not isinstance(value, dict) and not isinstance(value[0], dict | list | tuple)
        if plain or (len(value) < 20 and indent and len(_compact(value)) + len(indent) <= LINE):
            return _compact(value)
        if isinstance(value, dict):
            lines = (f"{inner}{_compact(key)}: {render(item, inner)}" for key, item in value.items())
            return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
        return "[\n" + ",\n".join(inner + render(item, inner) for item in value) + f"\n{indent}]"
    return _compact(value)

"""Convert the text of a choice to a value of its argument's type."""

import ast
import inspect
import math
import re
import types
import typing
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from algorithms.basics.errors import InputError
from algorithms.basics.options import option

CONSTANTS = {"true": True, "false": False, "none": None, "null": None}
NOT_A_LITERAL = object()
PLAIN_TYPES = {kind.__name__.lower(): kind for kind in (bool, int, float, str, tuple, list)} | {"none": type(None)}


def split(text: str, separator: str) -> list[str]:
    """Split the text at each separator that is outside brackets and quotes.

    >>> split("(1, 2), 'a,b', c", ",")
    ['(1, 2)', "'a,b'", 'c']
    """
    parts, depth = [""], 0
    for token in re.findall(r"""(?<!\w)'[^']*'|(?<!\w)"[^"]*"|.""", text, re.DOTALL):
        depth += (token in "([{") - (token in ")]}")
        if token == separator and depth <= 0:
            parts.append("")
        else:
            parts[-1] += token
    return [part.strip() for part in parts]


def literal(text: str) -> Any:
    try:
        return ast.literal_eval(text)
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError):
        return NOT_A_LITERAL


def is_plain(value: Any) -> bool:
    """Return whether the value is simple enough to be written in an algorithm's name and in a JSON file."""
    if isinstance(value, tuple | list):
        return all(map(is_plain, value))
    return math.isfinite(value) if isinstance(value, float) else value is None or isinstance(value, int | str)


@dataclass(frozen=True)
class ArgumentType:
    """The types that an argument accepts: those `declared` by its annotation, or else the type of its default.

    If the argument has neither, `kinds` is empty and any value is accepted.
    """

    name: str
    kinds: frozenset[type] = frozenset()
    declared: bool = False

    @classmethod
    def of(cls, parameter: inspect.Parameter) -> "ArgumentType":
        annotated = frozenset(_kinds_in(parameter.annotation))
        own = {next((kind for kind in PLAIN_TYPES.values() if isinstance(parameter.default, kind)), object)}
        if annotated:  # a default of None is often left out of the annotation
            return cls(parameter.name, annotated | (own & {type(None)}), declared=True)
        return cls(parameter.name, frozenset(own if parameter.default is not parameter.empty else ()))

    @property
    def is_integer(self) -> bool:
        return self.declared and int in self.kinds and float not in self.kinds

    def read(self, texts: list[str]) -> list[Any]:
        values = list(map(self._read_one, texts))
        # A string default does not declare the type. So in a list that also has words, a literal such as None keeps its
        # Python meaning.
        if self.kinds == {str} and (self.declared or not any(isinstance(value, str) for value in values)):
            return [value if isinstance(value, str) else text for value, text in zip(values, texts, strict=True)]
        numbers = [value for value in values if type(value) in (int, float)]
        are_integers = all(math.isfinite(number) and number == int(number) for number in numbers)
        return [self.converted(value, are_integers) for value in values]

    def _read_one(self, text: str) -> Any:
        if (value := literal(text)) is not NOT_A_LITERAL:
            return value
        takes_text = str in self.kinds or not self.kinds
        if text.lower() in CONSTANTS and not (str in self.kinds and type(CONSTANTS[text.lower()]) not in self.kinds):
            return CONSTANTS[text.lower()]
        if text and not takes_text:
            kinds = " or ".join(sorted("None" if kind is type(None) else kind.__name__ for kind in self.kinds))
            advice = f"""If you mean that, put it in quotes: "{self.name}='{text}',…"."""
            raise InputError(
                f'{option("params")} {self.name}: "{text}" would be text, but {self.name} is {kinds}. {advice}'
            )
        return text

    def converted(self, value: Any, are_integers: bool) -> Any:
        """Convert a number or a sequence to the argument's type.

        `are_integers` says that all numeric choices are integers.
        """
        if isinstance(value, tuple | list) and type(value) not in self.kinds:
            return next((kind(value) for kind in (tuple, list) if kind in self.kinds), value)
        if type(value) not in (int, float) or type(value) in self.kinds:
            return value
        if self.is_integer and not are_integers:
            raise InputError(f"{option('params')} {self.name}: {self.name} is declared int, so it cannot be {value}.")
        if int in self.kinds:
            return int(value) if are_integers else value
        if float in self.kinds:
            return float(value)
        return bool(value) if bool in self.kinds and value in (0, 1) else value


def _kinds_in(annotation: Any) -> Iterator[type]:
    """Yield the plain types that an annotation allows.

    A string annotation is scanned for type names, because evaluating it may need names that are not imported.
    """
    origin, inner = typing.get_origin(annotation), typing.get_args(annotation)
    if isinstance(annotation, str):
        outermost = re.sub(r"(?i)\b(tuple|list)\[.*\]", r"\1", annotation).replace("Optional", "None")
        values = literal(found[1]) if (found := re.search(r"Literal(\[.*?\])", outermost)) else NOT_A_LITERAL
        yield from (type(value) for value in (values if isinstance(values, list) else ()))
        words = re.findall(r"\w+", re.sub(r"Literal\[.*?\]", "", outermost).lower())
        yield from (PLAIN_TYPES[word] for word in words if word in PLAIN_TYPES)
    elif origin is typing.Literal:
        yield from map(type, inner)
    elif origin in (typing.Union, types.UnionType, typing.Annotated):
        for each in inner[:1] if origin is typing.Annotated else inner:
            yield from _kinds_in(each)
    elif (origin or annotation) in PLAIN_TYPES.values():
        yield origin or annotation

"""From `--param` to the values that each argument may take."""

import ast
import inspect
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from adversary.loading.user_code import UserCode
from algorithms.basics.errors import InputError, unknown_name
from search_spaces.parameters import Values

#: By argument: text as --param takes it, a tuple (low, high), or a list of choices.
Params = Mapping[str, str | Sequence[Any]]
DIGITS = 3  # that tell apart the values of one range; more would only make names longer
LARGEST = 1e15


@dataclass(frozen=True)
class Argument:
    """Its `values` are the choices, or else the two ends of a range."""

    name: str
    values: list[Any]
    is_range: bool

    def __str__(self) -> str:
        return f"{self.name}={(':' if self.is_range else ',').join(map(str, self.values))}"

    @property
    def middle(self) -> Any:
        if not self.is_range:
            return self.values[0]
        low, high = self.values
        return (low + high) // 2 if isinstance(low, int) else self.value((low + high) / 2)

    def value(self, picked: Any) -> Any:
        """What the sampler's pick stands for. Of choices it picks the place."""
        if not self.is_range:
            return self.values[picked]
        low, high = self.values
        places = DIGITS - math.floor(math.log10(high - low))
        return picked if isinstance(low, int) else min(max(round(picked, places), low), high)

    def pick(self, value: Any) -> Any:
        """The inverse of `value`, or None for one that is not allowed."""
        if not self.is_range:
            return next((place for place, own in enumerate(self.values) if repr(own) == repr(value)), None)
        return value if type(value) in (int, float) and self.values[0] <= value <= self.values[1] else None


def read_arguments(params: Params, code: UserCode) -> tuple[list[Argument], Values]:
    """The arguments, and the default of each one that has a default."""
    if not params:
        raise InputError("name an argument to tune, as in --param p=0.2:3 or --param rule=first,last.")
    thing = code.load()
    if not (isinstance(thing, type | partial) or inspect.isroutine(thing)):
        raise InputError(f"{code.name} is an object. To tune it, give its class.")
    parameters = inspect.signature(thing).parameters
    named = [name for name, own in parameters.items() if own.kind in (own.POSITIONAL_OR_KEYWORD, own.KEYWORD_ONLY)]
    takes_any = any(own.kind == own.VAR_KEYWORD for own in parameters.values())
    for name in params:
        if name not in named and not (takes_any and name.isidentifier()):
            raise unknown_name(f"argument of {code.name}", name, named)
    defaults = {
        name: parameters[name].default for name in named if parameters[name].default is not inspect.Parameter.empty
    }
    if missing := [name for name in named if name not in defaults and name not in params]:
        raise InputError(f"{code.name} needs {missing[0]}. Give it a --param, or a value in brackets after the name.")
    arguments = [_argument(name, given, defaults.get(name)) for name, given in params.items()]
    return arguments, {name: defaults[name] for name in params if name in defaults}


def _argument(name: str, given: str | Sequence[Any], default: Any) -> Argument:
    """A range between whole numbers has only whole numbers, unless the argument's default is a float."""
    is_range = ":" in given and "," not in given if isinstance(given, str) else isinstance(given, tuple)
    values: list[Any] = (
        [_literal(text) for text in given.split(":" if is_range else ",")] if isinstance(given, str) else list(given)
    )
    if not is_range:
        distinct = list({repr(value): value for value in values}.values())
        if len(distinct) < 2 or not all(map(_is_plain, distinct)):
            forms = f"a range such as {name}=0.2:3, or two or more plain choices such as {name}=a,b"
            raise InputError(f'--param {name} takes {forms}, not "{given}".')
        return Argument(name, distinct, is_range=False)
    are_numbers = all(type(value) in (int, float) and abs(value) < LARGEST for value in values)
    if not (are_numbers and len(values) == 2 and values[0] < values[1]):
        raise InputError(f'--param {name} needs two numbers, the lower first, as in {name}=0.2:3, not "{given}".')
    is_whole = not any(isinstance(number, float) for number in (*values, default))
    return Argument(name, values if is_whole else list(map(float, values)), is_range=True)


def _literal(text: str) -> Any:
    """A bare word is text."""
    try:
        return ast.literal_eval(text.strip())
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError):
        return text.strip()


def _is_plain(value: Any) -> bool:
    return (
        math.isfinite(value)
        if isinstance(value, float)
        else value is None or (isinstance(value, int | str) and value != "")
    )

"""Read the values that each tuned argument may take."""

import inspect
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from adversary.loading.user_code import UserCode
from adversary.tuning.choices import ArgumentType, is_plain, literal, split
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.options import option
from search_spaces.parameters import Values

#: By argument: text such as "0.2:3" or "a,b", a tuple (low, high) or (low, high, "log"), or a list of choices.
Params = Mapping[str, str | Sequence[Any]]
LOG = "log"
DIGITS = 3  # significant digits kept within a range; more would only make names longer
LARGEST = 1e15


@dataclass(frozen=True)
class Argument:
    """An argument that is tuned. Its `values` are the choices, or else the two ends of a range."""

    name: str
    values: list[Any]
    is_range: bool
    #: Whether each order of magnitude in the range gets the same attention.
    is_log: bool = False

    def __str__(self) -> str:
        return f"{self.name}={(':' if self.is_range else ',').join(map(str, self.values + [LOG] * self.is_log))}"

    @property
    def bounds(self) -> list[Any]:
        """Return the range in which the sampler picks, which for a logarithmic range holds the logarithms."""
        return list(map(math.log, self.values)) if self.is_log else self.values

    @property
    def middle(self) -> Any:
        return self.value(sum(self.bounds) / 2 if self.is_range else 0)

    def value(self, picked: Any) -> Any:
        """Convert the sampler's pick to a value of the argument. For a list of choices, the pick is an index."""
        if not self.is_range:
            return self.values[picked]
        (low, high), number = self.values, math.exp(picked) if self.is_log else picked
        places = DIGITS - math.floor(math.log10(min(number, high - low) if self.is_log else high - low))
        return min(max(round(number) if isinstance(low, int) else round(number, places), low), high)

    def pick(self, value: Any) -> Any:
        """Convert a value of the argument to the sampler's pick, or return None if the value is not allowed."""
        if not self.is_range:
            return next((place for place, own in enumerate(self.values) if repr(own) == repr(value)), None)
        if type(value) not in (int, float) or not self.values[0] <= value <= self.values[1]:
            return None
        return math.log(value) if self.is_log else value


def read_arguments(params: Params, code: UserCode) -> tuple[list[Argument], Values]:
    """Return the arguments to tune, and a dictionary of the defaults of those that have one."""
    if not params:
        examples = " or ".join(option("params", each) for each in ({"p": "0.2:3"}, {"rule": "first,last"}))
        raise InputError(f"name an argument to tune, as in {examples}.")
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
        advice = f"Give it a {option('params')}, or a value in brackets after the name."
        raise InputError(f"{code.name} needs {missing[0]}. {advice}")
    kinds = {name: ArgumentType.of(parameters[name]) if name in named else ArgumentType(name) for name in params}
    arguments = [_argument(kinds[name], given) for name, given in params.items()]
    return arguments, {name: defaults[name] for name in params if name in defaults}


def _argument(kind: ArgumentType, given: str | Sequence[Any]) -> Argument:
    if not isinstance(given, str):
        return _range(kind, list(given), given) if isinstance(given, tuple) else _choices(kind, list(given), given)
    if len(texts := split(given, ",")) == 1 and len(ends := split(given, ":")) > 1:
        return _range(kind, [end if end == LOG else literal(end) for end in ends], given)
    return _choices(kind, kind.read(texts), given)


def _choices(kind: ArgumentType, values: list[Any], given: object) -> Argument:
    name = kind.name
    if kind.is_integer:
        values = [kind.converted(value, isinstance(value, float) and value.is_integer()) for value in values]
    distinct = list({repr(value): value for value in values}.values())
    if len(distinct) < 2 or "" in distinct or not is_plain(distinct):
        forms = f"a range such as {name}=0.2:3, or two or more plain choices such as {name}=a,b"
        raise InputError(f'{option("params")} {name} takes {forms}, not "{given}".')
    return Argument(name, distinct, is_range=False)


def _range(kind: ArgumentType, parts: list[Any], given: object) -> Argument:
    """Return the argument for a range. A range between integers has only integers, unless the argument is a float."""
    name, ends, is_log = kind.name, parts[:2], parts[2:] == [LOG]
    are_numbers = all(type(end) in (int, float) and abs(end) < LARGEST for end in ends)
    if not (are_numbers and len(parts) == 2 + is_log and ends[0] < ends[1]):
        forms = f"{name}=0.2:3 or {name}=1e-6:0.1:{LOG}"
        raise InputError(f'{option("params")} {name} needs two numbers, the lower first, as in {forms}, not "{given}".')
    if is_log and ends[0] <= 0:
        raise InputError(f"{option('params')} {name}: a logarithmic range must lie above 0.")
    if kind.is_integer:
        ends = [kind.converted(end, end == int(end)) for end in ends]
    is_integer = float not in kind.kinds and all(type(end) is int for end in ends)
    return Argument(name, ends if is_integer else list(map(float, ends)), is_range=True, is_log=is_log)

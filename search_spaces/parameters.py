"""The kinds of setting that a family or a scenario can declare. Their values are plain JSON data."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.basics.errors import InputError, unknown_name

Values = dict[str, Any]
Bounds = list[tuple[str, float, float]]


def parse_number(name: str, value: Any) -> float:
    try:
        top, slash, bottom = str(value).partition("/")
        number = float(top) / float(bottom if slash else 1)
    except (ValueError, ZeroDivisionError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f'{name} must be a finite number, not "{value}".')
    return number


def _items(value: Any) -> list[Any]:
    if isinstance(value, str):
        return value.strip("[] ").split(",")
    return list(value) if isinstance(value, list | tuple) else [value]


@dataclass(frozen=True)
class Scale:
    """A size of a family's instances, which the user chooses and a search does not move.

    A user's algorithm is slower than a built-in one, so a search against it runs at `tiny` and reports at `default`.
    Where `search`, `final` or `tiny` is None, `default` is used.

    Attributes:
        name: The name of the setting.
        default: The value outside a search.
        search: The value during a search.
        final: The value for a search's final result.
        tiny: The value during a search against a user's algorithm.
        minimum: The smallest value that is allowed.
        maximum: The largest value that is allowed.
    """

    name: str
    default: int
    search: int | None = None
    final: int | None = None
    tiny: int | None = None
    minimum: int = 1
    maximum: float = math.inf

    def parse(self, value: Any) -> int:
        """Validate a value for this setting.

        Args:
            value: A number, or its text.

        Returns:
            The value as an integer.

        Raises:
            InputError: The value is not an integer from `minimum` to `maximum`.
        """
        number = parse_number(self.name, value)
        if number != int(number) or number < self.minimum:
            raise InputError(f'{self.name} must be an integer of at least {self.minimum}, not "{value}".')
        if number > self.maximum:
            raise InputError(f"{self.name}={value} is more than the limit of {self.maximum:,}.")
        return value if type(value) is int else int(number)


@dataclass(frozen=True)
class Choice:
    """A parameter or an attribute that takes one of a few values.

    Attributes:
        name: The name of the parameter or the attribute.
        options: The possible values, as strings or integers.
        default: The value if none is given. By default it is the first option.
        searched: The options that a search tries. By default it tries all of them.
    """

    name: str
    options: tuple[str | int, ...]
    default: Any = None
    searched: tuple[str | int, ...] = ()

    def __post_init__(self) -> None:
        if self.default is None:
            object.__setattr__(self, "default", next(iter(self.options), None))

    def parse(self, value: Any) -> str | int:
        """Find the option that a value names, ignoring case and commas.

        Args:
            value: An option, or its text.

        Returns:
            The option.

        Raises:
            InputError: The value is not one of the options.
        """
        for option in self.options:
            if str(option).lower() == str(value).replace(",", "").lower():
                return option
        raise unknown_name(self.name, value, map(str, self.options))


@dataclass(frozen=True)
class Real:
    """A parameter or an attribute that is a real number in a range.

    Attributes:
        name: The name of the parameter or the attribute.
        low: The smallest value.
        high: The largest value.
        default: The value if none is given. By default it is the middle of the range.
    """

    name: str
    low: float
    high: float
    default: Any = None

    def __post_init__(self) -> None:
        if self.default is None:
            object.__setattr__(self, "default", self.decode([(self.low + self.high) / 2]))

    def bounds(self) -> Bounds:
        """List the numbers that a search moves for this parameter.

        Returns:
            A triple (label, low, high) for each number.
        """
        return [(self.name, self.low, self.high)]

    def decode(self, numbers: list[float]) -> Any:
        """Convert the numbers that a search moves to a value of this parameter.

        Args:
            numbers: One number for each entry of `bounds()`.

        Returns:
            The value.
        """
        return numbers[0]

    def encode(self, value: Any) -> list[float]:
        """Convert a value of this parameter to the numbers that a search moves. This is the inverse of `decode`.

        Args:
            value: The value.

        Returns:
            One number for each entry of `bounds()`.
        """
        return np.ravel(value).tolist()

    def parse(self, value: Any) -> Any:
        """Validate a value for this parameter.

        Args:
            value: A number, or text such as "0.5" or "1/2".

        Returns:
            The value as a number.

        Raises:
            InputError: The value is not a number from `low` to `high`.
        """
        number = parse_number(self.name, value)
        if not self.low <= number <= self.high:
            raise InputError(f"{self.name} must lie in [{self.low:g}, {self.high:g}], not {value}.")
        return number


@dataclass(frozen=True)
class Integer(Real):
    """A parameter or an attribute that is an integer in a range.

    Attributes:
        name: The name of the parameter or the attribute.
        low: The smallest value.
        high: The largest value, which is included.
        default: The value if none is given. By default it is the middle of the range, rounded.
    """

    def decode(self, numbers: list[float]) -> Any:
        return round(numbers[0])

    def parse(self, value: Any) -> Any:
        if not (number := super().parse(value)).is_integer():
            raise InputError(f"{self.name} must be an integer, not {value}.")
        return int(number)


@dataclass(frozen=True)
class Vector(Real):
    """A parameter that is a list of real numbers in one range. A single number given as its value fills the list.

    Attributes:
        name: The name of the parameter.
        low: The smallest value of each number.
        high: The largest value of each number.
        default: The value if none is given. By default every number is the middle of the range.
        length: How many numbers the list has.
    """

    length: int = 1

    def bounds(self) -> Bounds:
        return [(f"{self.name}.{i}", self.low, self.high) for i in range(self.length)]

    def decode(self, numbers: list[float]) -> Any:
        return numbers

    def parse(self, value: Any) -> Any:
        numbers = [Real.parse(self, item) for item in _items(value)]
        if len(numbers) not in (1, self.length):
            raise InputError(f"{self.name} takes {self.length} numbers, not {len(numbers)}.")
        return numbers * (self.length // len(numbers))


@dataclass(frozen=True)
class Curve(Real):
    """A piecewise linear curve on [0, 1], as points [x, y]. A search moves its heights at `knots`.

    It is set by one of its `names`, by heights "1,0.9,0" at even knots, or by points "0:1,0.8:0.9,1:0".
    """

    knots: Sequence[float] = (0, 1)
    names: tuple[str, ...] = ()

    def bounds(self) -> Bounds:
        return [(f"{self.name}.{i}", self.low, self.high) for i in range(len(self.knots))]

    def decode(self, numbers: list[float]) -> Any:
        return [[x, y] for x, y in zip(self.knots, numbers, strict=True)]

    def encode(self, value: Any) -> list[float]:
        return evaluate_curve(value, np.array(self.knots)).tolist()

    def parse(self, value: Any) -> Any:
        if value in self.names:
            return value
        if isinstance(value, str) and value[:1].isalpha() and self.names:
            raise unknown_name(self.name, value, [*self.names, "or heights such as 1,0.9,0"])
        items = [item.split(":") if isinstance(item, str) else _items(item) for item in _items(value)]
        if items and all(len(item) == 1 for item in items):
            items = [[x, *item] for x, item in zip(np.linspace(0, 1, len(items)), items, strict=True)]
        if not items or any(len(item) != 2 for item in items):
            raise InputError(f"{self.name} takes heights such as 1,0.9,0 or points such as 0:1,0.8:0.9,1:0.")
        points = [[parse_number(self.name, x), Real.parse(self, y)] for x, y in items]
        xs = [0.0, *(x for x, _ in points), 1.0]
        if xs != sorted(xs):
            raise InputError(f"the points of {self.name} must run from left to right within [0, 1].")
        return points


@dataclass(frozen=True)
class Given(ABC):
    """A setting that a search does not move. It keeps the value of the instance from which the search starts."""

    name: str
    default: Any

    @abstractmethod
    def parse(self, value: Any) -> Any: ...


def evaluate_curve(points: list[list[float]], at: Floats) -> Floats:
    xs, ys = zip(*points, strict=True)
    return np.interp(at, xs, ys)


Parameter = Choice | Real | Given

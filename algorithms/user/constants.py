"""The numbers in a user's code. Fuzzers try such numbers first, since a program's behaviour changes at them."""

from collections.abc import Iterator
from fractions import Fraction
from types import CodeType, FunctionType

from algorithms.user.inspection import closed_over, globals_in, is_users

SMALLEST = 3  # smaller counts are tried all the time anyway
FINEST_LEVEL = 100  # the largest denominator with which a constant between 0 and 1 is read as a level
MOST_ITEMS = 32  # of a list or a tuple; a longer one is data, of which only the length is a hint


def constants_in(player: object) -> list[float]:
    """Return the absolute values of the numbers in an object's attributes and methods, sorted.

    The user's own functions and global values that the methods refer to are searched too.
    """
    holders = [player, *type(player).__mro__[:-1]]
    attributes = [value for holder in holders for value in getattr(holder, "__dict__", {}).values()]
    seen = set[int]()
    return sorted(
        {float(abs(number)) for value in attributes for number in _numbers(value, seen) if 0 < abs(number) < 1e9}
    )


def counts_among(constants: list[float]) -> list[int]:
    """Return the counts of vertices that the constants suggest, as sorted integers.

    A constant of at least 1 is rounded. A smaller constant is read as a level, and gives its denominator: 0.4 gives 5,
    because 5 neighbours that share two units each reach that level.
    """
    counts = (Fraction(own).limit_denominator(FINEST_LEVEL).denominator if own < 1 else round(own) for own in constants)
    return sorted({count for count in counts if count >= SMALLEST})


def _numbers(value: object, seen: set[int]) -> Iterator[float]:
    if id(value) in seen:
        return
    seen.add(id(value))
    inside: list[object] = []
    if isinstance(value, int | float):
        yield value
    elif isinstance(value, tuple | list | set | frozenset):
        yield len(value)
        inside = list(value)[:MOST_ITEMS]
    elif isinstance(value, dict):
        inside = list(value.values())[:MOST_ITEMS]
    elif isinstance(value, CodeType):
        inside = list(value.co_consts)
    elif isinstance(value, staticmethod | classmethod):
        inside = [value.__func__]
    elif isinstance(value, FunctionType):
        used = [value.__globals__.get(name) for name in globals_in(value.__code__)]
        inside = [value.__code__, *(value.__defaults__ or ()), *used, *closed_over(value)] if is_users(value) else []
    for part in inside:
        yield from _numbers(part, seen)

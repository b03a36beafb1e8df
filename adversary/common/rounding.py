"""Figures in print. They are rounded in their safe direction: guarantees down, attacks and bounds up."""

import math
from collections.abc import Callable
from fractions import Fraction

PLACES = 6
TINY = Fraction(1, 1000)  # a smaller figure gets significant digits in place of decimal places


def down(value: float | Fraction, places: int = PLACES) -> str:
    """Round down to six places, or to six significant digits if it is tiny. A float stands for its printed decimal.

    >>> down(0.6005599), down(0.6), up(0.6114001), up(0.750000000000075), up(7e-10), down(1.2345678e-4)
    ('0.600559', '0.600000', '0.611401', '0.750001', '7e-10', '0.000123456')
    """
    return _rounded(Fraction(str(value)), places, math.floor)


def up(value: float | Fraction, places: int = PLACES) -> str:
    return _rounded(Fraction(str(value)), places, math.ceil)


def _rounded(value: Fraction, places: int, direction: Callable[[Fraction], int]) -> str:
    if 0 < abs(value) < TINY:
        scale = 10 ** (places - 1 - math.floor(math.log10(abs(value))))
        return f"{direction(value * scale) / scale:.{places}g}"
    return f"{direction(value * 10**places) / 10**places:.{places}f}"


def played(value: float) -> str:
    """Format the result of a play, rounded up after dropping floating-point noise: 0.5000000000000001 is 0.5."""
    return up(float(f"{value:.13g}"))


def float_above(exact: Fraction) -> float:
    """Return the nearest float whose printed value is not below `exact`, so that an upper bound stays valid."""
    near = float(exact)
    return near if Fraction(str(near)) >= exact else math.nextafter(near, math.inf)


def float_below(exact: Fraction | None) -> float:
    """Return the nearest float whose printed value is not above `exact`. None, a missing guarantee, gives 0."""
    return 0.0 - float_above(-(exact or Fraction(0)))


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def graph_size(vertices: int, edges: int) -> str:
    return f"{counted(vertices, 'vertex', 'vertices')} and {counted(edges, 'edge')}"

"""Figures in print. They are rounded in their safe direction: guarantees down, attacks and bounds up."""

import math
from fractions import Fraction

PLACES = 6


def down(value: float | Fraction, places: int = PLACES) -> str:
    """To six places, by default. A float stands for the decimal that it prints as.

    >>> down(0.6005599), down(0.6), up(0.6114001), up(0.750000000000075)
    ('0.600559', '0.600000', '0.611401', '0.750001')
    """
    return f"{math.floor(Fraction(str(value)) * 10**places) / 10**places:.{places}f}"


def up(value: float | Fraction, places: int = PLACES) -> str:
    return f"{math.ceil(Fraction(str(value)) * 10**places) / 10**places:.{places}f}"


def played(value: float) -> str:
    """What a play in floating point gave, rounded up. Its last digits are noise: 0.5000000000000001 is 0.5."""
    return up(float(f"{value:.13g}"))


def float_above(exact: Fraction) -> float:
    """The nearest float that does not print as less, so that an exact figure stays safe as a float."""
    near = float(exact)
    return near if Fraction(str(near)) >= exact else math.nextafter(near, math.inf)


def float_below(exact: Fraction | None) -> float:
    """The nearest float that does not print as more. A missing guarantee gives 0."""
    return 0.0 - float_above(-(exact or Fraction(0)))


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def graph_size(vertices: int, edges: int) -> str:
    return f"{counted(vertices, 'vertex', 'vertices')} and {counted(edges, 'edge')}"

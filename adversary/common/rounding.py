"""Figures in print. They are rounded in their safe direction: guarantees down, attacks and bounds up."""

import math
from fractions import Fraction

PLACES = 6
FLOAT_NOISE = Fraction(1, 10**13)  # so that a float of 0.5000000000000001 is not shown as 0.500001


def down(value: float | Fraction, places: int = PLACES) -> str:
    """To six places, by default.

    >>> down(0.6005599), up(0.6114001)
    ('0.600559', '0.611401')
    """
    noise = 0 if isinstance(value, Fraction) else FLOAT_NOISE
    return f"{math.floor((Fraction(value) + noise) * 10**places) / 10**places:.{places}f}"


def up(value: float | Fraction, places: int = PLACES) -> str:
    noise = 0 if isinstance(value, Fraction) else FLOAT_NOISE
    return f"{math.ceil((Fraction(value) - noise) * 10**places) / 10**places:.{places}f}"


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def graph_size(vertices: int, edges: int) -> str:
    return f"{counted(vertices, 'vertex', 'vertices')} and {counted(edges, 'edge')}"

"""Your own pricings. Compare them with: adversary price compare optimized examples/prices.py:remembering"""

from math import exp


def exponential(x: float) -> float:
    """The price of a vertex at level x, for any of the three priced algorithms."""
    return (exp(x) - 1) / (exp(1) - 1)


def remembering(t: float, x: float) -> float:
    """For history: a vertex that matched t on arrival is cheaper than another at the same level x."""
    return x**0.7 - 0.3 * t * (1 - x)

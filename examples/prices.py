"""Your own pricings. Compare them with: adversary price compare optimized examples/prices.py:remembering"""

from math import exp


def exponential(x: float) -> float:
    """Return the price of a vertex at the level x. This pricing suits water-filling, eager and history."""
    return (exp(x) - 1) / (exp(1) - 1)


def remembering(t: float, x: float) -> float:
    """Return the price, for the algorithm history, of a vertex at the level x that matched the amount t on arrival.

    At the same level, a vertex that matched more on arrival is cheaper.
    """
    return x**0.7 - 0.3 * t * (1 - x)

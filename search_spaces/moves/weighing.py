"""Choose and change the weights of an instance's edges, on a logarithmic scale from 1 to a given maximum.

An algorithm compares weights, with each other and with the numbers in its code, and its play changes where such a
comparison is a tie. Between two ties its ratio only rises or falls. So the worst weights are at or near ties.
"""

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from search_spaces.moves.rng import Rng

NUDGES = 1e-7, 0.3  # the least and the most by which a near tie is off, as a share of the weight
SHARE_OF_NUMBERS = 0.35  # of the new weights come from a number in the algorithm's code
MOST_CLASSES = 4


def any_weights(count: int, most: float, rng: Rng) -> Floats:
    """Return `count` random weights from 1 to `most`: widely spread, in a few classes, nearly equal, or ascending."""
    base = critical_weight(np.ones(1), most, rng)
    kind = rng.one_of(("spread", "classes", "classes", "near", "rising"))
    if kind == "classes":
        classes = [base]
        for _ in range(rng.up_to(MOST_CLASSES) - 1):
            classes.append(critical_weight(np.array(classes), most, rng))
        return rng.generator.choice(classes, count)
    width = most if kind == "spread" else 1 + rng.spread(NUDGES[0] ** 0.5, most)
    shares = rng.random(count) if kind != "rising" else np.linspace(0, 1, count)
    return (min(base, most / width) * width**shares).clip(1, most)


def critical_weight(known: Floats, most: float, rng: Rng) -> float:
    """Return a random weight from 1 to `most` that is likely to change an algorithm's play.

    It is an end of the range, any weight in the range, or a weight that ties or nearly ties with the `known` weights or
    with a number in the algorithm's code.
    """
    one, other, third = (float(known[rng.below(len(known))]) for _ in range(3))
    if rng.numbers and rng.random() < SHARE_OF_NUMBERS:
        number = rng.one_of(rng.numbers)
        aims = number, number, one + number, one - number, one * number, one / number, one * (1 + number)
    else:
        ends, whole = rng.one_of((1.0, most)), round(one) + rng.one_of((-0.5, 0, 0.5, 1))
        anywhere, nearby = rng.spread(1, most), one * rng.spread(1 / 2, 2)
        aims = ends, anywhere, one, nearby, one + other - rng.one_of((0, third)), abs(one - other), whole
    nudge = rng.one_of((-1, 0, 0, 1)) * rng.spread(*NUDGES)
    return min(max(rng.one_of(aims) * (1 + nudge), 1.0), most)


def changed_weights(weights: Floats, chosen: int, near: Ints, most: float, rng: Rng) -> Floats:
    """Return the weights with a new weight for the `chosen` edge, which often ties with the edges `near` it.

    Other edges may be scaled by the same factor, so that the ties among them are kept: the edges of equal weight, all
    that are at least as heavy, all that are at least as light, or all edges.
    """
    old, new = weights[chosen], critical_weight(weights[near], most, rng)
    company = rng.one_of(("none", "none", "equal", "equal", "heavier", "lighter", "all"))
    moved = {
        "none": chosen,
        "equal": abs(weights / old - 1) <= rng.spread(*NUDGES),
        "heavier": weights >= old,
        "lighter": weights <= old,
        "all": slice(None),
    }[company]
    changed = weights.copy()
    changed[moved] = weights[moved] / old * new
    return changed.clip(1, most)

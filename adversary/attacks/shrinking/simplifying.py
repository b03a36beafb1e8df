"""Round an instance's weights and times, and reduce their variety, so that a person can read the instance."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance

MOST_DIGITS = 9
MOST_EDGES = 200  # a larger instance is not read edge by edge

#: Plays a changed instance, and returns whether it is as good an attack as the last one, which it then replaces.
Keeps = Callable[[Instance], bool]


def with_simple_weights(instance: Instance, keeps: Keeps) -> Instance:
    """Replace each distinct weight, on all edges that have it, with the simplest number that `keeps` accepts."""
    if instance.weights is None or not 0 < instance.edge_count <= MOST_EDGES:
        return instance
    weights = instance.weights
    while simpler := next((each for each in map(instance.reweighted, _simpler(weights)) if keeps(each)), None):
        assert simpler.weights is not None
        instance, weights = simpler, simpler.weights
    return instance


def _simpler(weights: Floats) -> Iterator[Floats]:
    """Yield variants of the weights that need fewer digits in total, the shortest first.

    Some variants scale all weights at once, because weights that are nearly tied may have to move together.
    """
    distinct, digits = np.unique(weights).tolist(), _digits_in(weights)
    changes = [np.ones(len(weights)), weights / distinct[0]]
    for weight in distinct:
        others = sorted(distinct, key=lambda other: abs(math.log(other / weight)))[1:3]
        for new in dict.fromkeys([1.0, *others, *_roundings(weight)]):
            changes += [np.where(weights == weight, new, weights), weights / weight * new]
    changes = [np.array([float(f"{each:.12g}") for each in change]) for change in changes]
    return iter(sorted((change for change in changes if _digits_in(change) < digits), key=_digits_in))


def _digits_in(weights: Floats) -> int:
    """Return the number of characters needed to write the distinct weights, not counting the weight 1."""
    return sum(len(f"{weight:.15g}") for weight in set(weights.tolist()) - {1})


def _roundings(number: float) -> Iterator[float]:
    """Yield the number rounded down and up, first to one significant digit and then to more."""
    for digits in range(MOST_DIGITS):
        step = 10.0 ** (math.floor(math.log10(number)) - digits)
        yield from (float(f"{way(number / step) * step:.12g}") for way in (math.floor, math.ceil))


def with_simple_times(instance: Instance, tick: float, keeps: Keeps) -> Instance:
    """Shift the times back to the algorithm's first tick, and round them as coarsely as `keeps` accepts."""
    (these, those), coarsest = instance.edges().T, -math.floor(math.log10(tick))
    for start in dict.fromkeys([tick * math.floor(instance.arrival.min() / tick), 0]):
        for places in range(coarsest, coarsest + MOST_DIGITS):
            arrival = _rounded_apart(instance.arrival - start, places)
            deadline = (arrival + (instance.deadline - instance.arrival).round(places)).round(places)
            overlap = (arrival[these] <= deadline[those]) & (arrival[those] <= deadline[these])
            stay_apart = len(np.unique([arrival, deadline])) >= len(np.unique([instance.arrival, instance.deadline]))
            if stay_apart and overlap.all() and keeps(rounded := instance.retimed(arrival, deadline)):
                return rounded
    return instance


def _rounded_apart(times: Floats, places: int) -> Floats:
    """Round the times to `places` decimals. Distinct times that would become equal are moved later, a step each.

    >>> _rounded_apart(np.array([86.841, 15.9, 86.84]), -1).tolist()
    [100.0, 20.0, 90.0]
    """
    distinct, which = np.unique(times, return_inverse=True)
    steps = np.arange(len(distinct)) * 10.0**-places
    return (np.maximum.accumulate(distinct.round(places) - steps) + steps).round(places)[which]

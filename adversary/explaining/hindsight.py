"""Compute the most that can still be matched in the vertices' remaining capacity, with full knowledge of the future."""

from collections.abc import Callable
from functools import partial

import numpy as np

from adversary.common.solver import LinearProgram
from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance
from algorithms.optimal.offline import optimum_value


def hindsight_for(instance: Instance, integral: bool) -> Callable[[Floats], float]:
    """Return a function that maps each vertex's remaining capacity to the most that can still be matched."""
    return partial(_in_integral_pairs, instance) if integral else _InFractions(instance).best


def _in_integral_pairs(instance: Instance, room: Floats) -> float:
    """Return the most that can still be matched if each vertex gets at most one more partner.

    If the algorithm matches fractions, this can make an event's loss negative.
    """
    edges = instance.edges()
    worth = instance.weights_of(*edges.T) * room[edges].min(axis=1)
    return optimum_value(instance.reweighted(worth).subgraph(edges=worth > 0, named=False), integral=True)


class _InFractions:
    """Computes the best fractional matching with one LP, which is warm-started from its previous solution."""

    def __init__(self, instance: Instance) -> None:
        edges, self._unit, self._room = instance.edges(), instance.heaviest, np.ones(instance.vertex_count)
        offsets = np.append(0, np.bincount(edges.ravel(), minlength=instance.vertex_count).cumsum())
        self._lp = LinearProgram(-instance.weights_of(*edges.T) / self._unit, 0, np.inf)
        self._lp.add_rows((offsets, edges.ravel().argsort(kind="stable") // 2, np.ones(edges.size)), 0, 1)

    def best(self, room: Floats) -> float:
        for u in np.flatnonzero(room != self._room).tolist():
            self._lp.bound_row(u, 0, room[u])
        self._room = room
        return -self._lp.solve().value * self._unit

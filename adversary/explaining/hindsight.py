"""The most that can still be matched in the room that the vertices have left, with the whole future in view."""

from collections.abc import Callable
from functools import partial

import numpy as np

from adversary.common.solver import LinearProgram
from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance
from algorithms.optimal.offline import optimum_value


def hindsight_for(instance: Instance, integral: bool) -> Callable[[Floats], float]:
    """A function from each vertex's room to that amount."""
    return partial(_in_whole_pairs, instance) if integral else _InFractions(instance).best


def _in_whole_pairs(instance: Instance, room: Floats) -> float:
    """Each vertex gets one more partner. If the algorithm matches fractions, an event may then lose less than 0."""
    edges = instance.edges()
    worth = instance.weights_of(*edges.T) * room[edges].min(axis=1)
    return optimum_value(instance.reweighted(worth).subgraph(edges=worth > 0, named=False), integral=True)


class _InFractions:
    """One LP, which goes on from its last answer."""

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

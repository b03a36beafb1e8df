"""The earlier hard instances: growing layers that end in a triangle (Huang et al.; Eckl et al.)."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Any

import numpy as np

from algorithms.basics.errors import InputError
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.blueprints.steps import MAX_BATCHES, Blueprint, Steps
from search_spaces.family import BlueprintFamily, Family, meeting
from search_spaces.growth import alike
from search_spaces.parameters import Scale, Values, Vector
from search_spaces.rules.rules import BIPARTITE

MOST_LAYERS = 100


@dataclass(frozen=True)
class Sizes(Vector):
    """The integer sizes of the layers. A search moves the factors by which they grow towards the size `last`."""

    last: int = 1

    def decode(self, numbers: list[float]) -> Any:
        sizes = np.rint(self.last / np.cumprod([1, *numbers[::-1]]))[::-1]
        return [int(size) for size in sizes if size > 0]

    def parse(self, value: Any) -> Any:
        items = value if isinstance(value, list | tuple) else str(value).strip("[] ").split(",")
        if not 1 <= len(items) <= MOST_LAYERS:
            raise InputError(f"{self.name} takes from 1 to {MOST_LAYERS} numbers, such as 1,7,49.")
        return [Scale(self.name, 1).parse(item) for item in items]


class Layers(Family):
    """Growing layers, then a triangle. The best bound before the paper's came from these.

    s(i − 1) + s(i) vertices arrive joined to all of layer i − 1. That layer leaves, s(i − 1) of the
    newcomers leave, and the rest are layer i.
    """

    name = "layers"
    parameters = (Sizes("sizes", 1, 16, [1, 7, 49], length=4, last=600),)
    meets = meeting(BIPARTITE)
    growth = alike(lambda size: {"last": round(size**1.5)}, largest_searched=70, largest=100)
    trials = 8
    evaluations = 200

    def stand_in(self) -> Family:
        return ScaledLayers()

    def size(self, values: Values) -> tuple[int, int]:
        sizes = values["sizes"]
        return 2 * sum(sizes), sum(a * (a + b) for a, b in pairwise(sizes)) + sizes[-1] ** 2 // 2

    def build(self, values: Values) -> Instance:
        sizes = values["sizes"]
        # Listed as layer 0, its partners, layer 1, its partners, …; the last layer's partners visit it.
        arrival, deadline = np.zeros((2, 2 * sum(sizes)))
        runs: list[Any] = []
        first = 0
        for time, (size, following) in enumerate(pairwise(sizes), 1):
            end = first + 2 * size + following
            arrival[first + size : end] = deadline[first : first + 2 * size] = time
            runs.append((np.arange(first, first + size), first + size, end))
            first += 2 * size
        layer = np.arange(first, first + sizes[-1])
        visitors = layer + sizes[-1]
        arrival[visitors] = deadline[visitors] = len(sizes) + np.arange(sizes[-1])
        deadline[layer] = deadline[visitors] + 0.5
        return Instance.from_runs(arrival, deadline, [*runs, (visitors, layer, layer[-1] + 1)])

    def optimum(self, values: Values) -> Optimum:
        sizes = np.array(values["sizes"])
        layers = np.arange(sizes.sum()) + np.repeat(sizes.cumsum() - sizes, sizes)
        return Optimum.from_partners(2 * len(layers), layers, layers + np.repeat(sizes, sizes))


class ScaledLayers(Layers):
    """The layers family with the last layer's size as a scale, for an algorithm that is too slow for 600 vertices."""

    scale = (Scale("last", 600),)
    parameters = (Sizes("sizes", 1, 16, [1, 1, 1], length=4, last=600),)

    def build(self, values: Values) -> Instance:
        return super().build(self._scaled(values))

    def optimum(self, values: Values) -> Optimum:
        return super().optimum(self._scaled(values))

    @staticmethod
    def _scaled(values: Values) -> Values:
        sizes = [round(size * values["last"] / values["sizes"][-1]) for size in values["sizes"]]
        return {"sizes": [size for size in sizes if size]}


class LayersBlueprint(BlueprintFamily):
    """Growing layers with their labels shuffled, which end in a triangle whose visitors come in batches."""

    name = "layers"
    scale = (Scale("batches", 100, search=32, final=5000, maximum=MAX_BATCHES),)
    parameters = (Sizes("sizes", 1, 16, [1, 7, 49], length=5, last=10**6),)
    trials = 8
    evaluations = 300

    def blueprint(self, values: Values) -> Blueprint:
        sizes = [Fraction(size, values["sizes"][-1]) for size in values["sizes"]]
        steps = Steps().arrive("L0", sizes[0])
        for i, (size, following) in enumerate(pairwise(sizes)):
            steps.arrive(f"L{i + 1}", size + following, [f"L{i}"]).depart(f"L{i}").drop(f"L{i + 1}", size)
        return Blueprint(steps.triangle(f"L{len(sizes) - 1}", sizes[-1], values["batches"]))

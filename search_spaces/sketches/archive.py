"""The open search's archive: the worst instance of each kind that it has seen.

A flaw first shows as one badly served edge in a large instance whose ratio is still good. To keep only the lowest
ratio would throw that away. So instances compete only with others of their size whose worst edge was served alike.
"""

import base64
import math
import zlib
from bisect import bisect
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Self

import numpy as np

from search_spaces.parameters import Values
from search_spaces.sketches.sketch import Sketch

SIZES_TO_A_DOUBLING = 2
STEPS_TO_A_UNIT = 4  # in which the levels of the worst edge's two ends are counted
WELL_SERVED = 5  # steps; edges that got this much are not told apart
NOISE = 1e-9
EDGES_LIKE_A_VERTEX = 8  # in the cost of a play
SMALLEST_COST = 16  # in vertices: what any play costs
FLAW_WEIGHT = 10  # of an instance that leaves an edge with room at both ends, which no sound algorithm does
#: How near the worst an instance must be to lead, and how much more attention it then gets. Weights take many small
#: steps to reach their ties, so with them the leaders get more.
LEAD, LEAD_WITH_WEIGHTS = (0.03, 5), (0.005, 50)

Cell = tuple[int, int]


@dataclass(eq=False)
class Elite:
    """The worst instance of one kind. Its `proxy_score` is its ratio, or for a randomized algorithm a cautious mean."""

    sketch: Sketch
    proxy_score: float

    @cached_property
    def cell(self) -> Cell:
        served = self.sketch.served.min(initial=2)
        steps = min(int(STEPS_TO_A_UNIT * served + 0.01), WELL_SERVED)
        return int(SIZES_TO_A_DOUBLING * math.log2(self.sketch.size)), steps

    @cached_property
    def appeal(self) -> float:
        """How much attention it deserves: more if it is cheap to play, and if it shows a flaw."""
        cost = SMALLEST_COST + self.sketch.size + self.sketch.edge_count / EDGES_LIKE_A_VERTEX
        return (FLAW_WEIGHT if self.cell[1] < STEPS_TO_A_UNIT else 1) / cost

    def document(self) -> Values:
        sketch = self.sketch
        document = {
            "cell": list(self.cell),
            "guide": self.proxy_score,
            "times": _packed(np.append(sketch.arrival, sketch.deadline).astype("<f8")),
            "levels": _packed(sketch.levels.astype("<f2" if sketch.weights is None else "<f4")),
            "joined": _packed(np.packbits(sketch.joined)),
        }
        if sketch.clock is not None:
            document["clock"] = _packed(sketch.clock.astype("<f8"))
        if sketch.weights is not None:
            document["weights"] = _packed(sketch.weights[sketch.edges].astype("<f8"))
        return document

    @classmethod
    def parse(cls, document: Values) -> Self:
        arrival, deadline = _unpacked(document["times"], "<f8").reshape(2, -1)
        size = len(arrival)
        joined = np.unpackbits(_unpacked(document["joined"], "u1"), count=size * size).reshape(size, size)
        levels = _unpacked(document["levels"], "<f4" if "weights" in document else "<f2").astype(float)
        clock = _unpacked(document["clock"], "<f8") if "clock" in document else None
        sketch = Sketch(arrival, deadline, joined.astype(bool), levels, clock)
        if "weights" in document:
            sketch = sketch.reweighted(_unpacked(document["weights"], "<f8"))
        return cls(sketch, document["guide"])


def _packed(numbers: np.ndarray) -> str:
    return base64.b64encode(zlib.compress(numbers.tobytes())).decode()


def _unpacked(text: str, kind: str) -> np.ndarray:
    return np.frombuffer(zlib.decompress(base64.b64decode(text)), kind).copy()


class SharedArchive:
    """What all trials have found, as the study keeps it. The driver merges it without unpacking any instance."""

    def __init__(self) -> None:
        self.documents: dict[Cell, Values] = {}

    def merge(self, documents: Iterable[Values]) -> None:
        for document in documents:
            size, steps = document["cell"]
            if document["guide"] < self.documents.setdefault((size, steps), document)["guide"]:
                self.documents[size, steps] = document

    def smallest(self, at_most: float) -> Sketch | None:
        """The smallest instance whose proxy score is at most this."""
        low = [document for document in self.documents.values() if document["guide"] <= at_most]
        return Elite.parse(min(low, key=lambda each: (each["cell"][0], each["guide"]))).sketch if low else None


class Archive:
    """One trial's copy of the shared archive, to which it adds."""

    def __init__(self, shared: list[Values]) -> None:
        self.elites: dict[Cell, Elite] = {tuple(document["cell"]): Elite.parse(document) for document in shared}
        self._to_beat = {cell: elite.proxy_score for cell, elite in self.elites.items()}

    def would_keep(self, elite: Elite) -> bool:
        """An equal one replaces the old, so that the search can drift across a plateau."""
        return (rival := self.elites.get(elite.cell)) is None or elite.proxy_score <= rival.proxy_score + NOISE

    def parent(self, chance: float) -> Sketch:
        """The instance to change next, for a `chance` between 0 and 1. Cheap and harmful ones are picked most."""
        elites = list(self.elites.values())
        nearly, attention = LEAD if elites[0].sketch.weights is None else LEAD_WITH_WEIGHTS
        lead = min([elite.proxy_score for elite in elites]) + nearly
        totals = list(accumulate(each.appeal * (attention if each.proxy_score < lead else 1) for each in elites))
        return elites[bisect(totals, chance * totals[-1])].sketch

    def best(self) -> Elite:
        return min(self.elites.values(), key=lambda elite: (round(elite.proxy_score, 9), elite.sketch.size))

    def news(self) -> list[Values]:
        """The elites that are better than those that the trial was given."""
        fresh = (elite for cell, elite in self.elites.items() if elite.proxy_score < self._to_beat.get(cell, 2) - NOISE)
        return [elite.document() for elite in fresh]

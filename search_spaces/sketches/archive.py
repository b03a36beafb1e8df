"""The open search's archive, which keeps the worst instance of each kind that the search has seen.

A flaw first shows as one edge whose ends were hardly matched, in a large instance whose ratio is still good. Keeping
only the lowest ratio would throw that instance away. So an instance competes only with instances of about its size
whose worst edge was matched about as much.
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
STEPS_TO_A_UNIT = 4  # the total level of the worst edge's two ends is counted in steps of 1 / this
WELL_SERVED = 5  # in steps; edges whose ends got at least this much are not told apart
NOISE = 1e-9
EDGES_LIKE_A_VERTEX = 8  # this many edges add as much to the cost of a play as one vertex
SMALLEST_COST = 16  # the fixed cost of any play, counted in vertices
# The extra appeal of an instance in which the levels of an edge's ends add up to less than 1, which shows a flaw.
FLAW_WEIGHT = 10
#: How near the lowest score an instance must be to count as a leader, and how many times likelier it is then picked.
#: Weights take many small steps to reach their ties, so in a weighted game the leaders are picked more often.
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
        """Its relative odds of being changed next, which are higher if it is cheap to play and if it shows a flaw."""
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
        """Return the smallest instance whose proxy score is at most `at_most`, or None if there is none."""
        low = [document for document in self.documents.values() if document["guide"] <= at_most]
        return Elite.parse(min(low, key=lambda each: (each["cell"][0], each["guide"]))).sketch if low else None


class Archive:
    """One trial's copy of the shared archive, to which it adds."""

    def __init__(self, shared: list[Values]) -> None:
        self.elites: dict[Cell, Elite] = {tuple(document["cell"]): Elite.parse(document) for document in shared}
        self._to_beat = {cell: elite.proxy_score for cell, elite in self.elites.items()}

    def would_keep(self, elite: Elite) -> bool:
        """Return whether the elite is at least as bad as the instance in its cell.

        An equal score replaces the old instance, so that the search can drift across a plateau.
        """
        return (rival := self.elites.get(elite.cell)) is None or elite.proxy_score <= rival.proxy_score + NOISE

    def parent(self, chance: float) -> Sketch:
        """Return the instance to change next, given a uniform random number `chance` between 0 and 1.

        Instances that are cheap to play and have low scores are picked most often.
        """
        elites = list(self.elites.values())
        nearly, attention = LEAD if elites[0].sketch.weights is None else LEAD_WITH_WEIGHTS
        lead = min([elite.proxy_score for elite in elites]) + nearly
        totals = list(accumulate(each.appeal * (attention if each.proxy_score < lead else 1) for each in elites))
        return elites[bisect(totals, chance * totals[-1])].sketch

    def best(self) -> Elite:
        return min(self.elites.values(), key=lambda elite: (round(elite.proxy_score, 9), elite.sketch.size))

    def news(self) -> list[Values]:
        """Return the documents of the elites that improve on the shared archive that this trial started from."""
        fresh = (elite for cell, elite in self.elites.items() if elite.proxy_score < self._to_beat.get(cell, 2) - NOISE)
        return [elite.document() for elite in fresh]

"""One period of an instance that repeats."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.model.instance import Instance, Runs
from algorithms.model.periodic import in_repeated_stages
from search_spaces.parameters import Values

# The most vertices in a period from a file, and the most periods that an edge may span.
MOST_VERTICES, FARTHEST = 2000, 16
LAST_PERIODS = 5  # this many final periods are not scored, since their vertices lack later neighbours
MOST_SHOWN, WIDTH = 20, 40  # the most vertices of a period that is shown as text, and the columns for their stays
KEYS = "stays", "edges", "length", "sides"


def steady_periods(periods: int) -> range:
    """Return a late quarter of an instance's periods, in which the levels have settled, or all if there are very few.

    >>> steady_periods(24)
    range(13, 19)
    """
    stop = periods - LAST_PERIODS
    return range(stop - periods // 4, stop) if periods > 2 * LAST_PERIODS else range(periods)


@dataclass(frozen=True, eq=False)
class Pattern:
    """One period of a repeating instance.

    Vertex i of period t arrives at the time (t + `arrival`[i]) × `length`, and stays for `wait`[i] periods. A vertex
    with an infinite wait is present from the start to the end.

    A row (i, j, s) of `edges` joins vertex i of period t to vertex j of period t + s. Vertices 0 and 1 are a *pair*, so
    are 2 and 3, and so on. Each pair is an edge within its period, so any number of periods has a perfect matching.
    """

    arrival: Floats
    wait: Floats
    edges: Ints
    weights: Floats | None = None
    length: float = 1.0
    #: If the pattern is bipartite, these give each vertex's side in period 0, and whether the sides swap from each
    #: period to the next.
    sides: Bools | None = None
    alternates: bool = False

    @property
    def size(self) -> int:
        return len(self.arrival)

    @property
    def is_pair(self) -> Bools:
        """For each edge, whether it joins the two vertices of a pair within one period."""
        i, j, s = self.edges.T
        return (i ^ 1 == j) & (s == 0)

    def settled(self, levels: Floats) -> tuple[float, ...]:
        """Return each vertex's mean level in the late periods, given the final levels of the pattern's instance."""
        by_period = levels.reshape(-1, self.size)
        return tuple(by_period[steady_periods(len(by_period))].mean(axis=0).tolist())

    def drawn_stays(self) -> tuple[Floats, Floats]:
        """Return the start and the end of each vertex's stay, for a picture.

        An endless stay is cut off one period beyond the other stays.
        """
        is_endless = np.isinf(self.wait)
        end = self.arrival + np.where(is_endless, 0, self.wait)
        return np.where(is_endless, self.arrival.min() - 1, self.arrival), np.where(is_endless, end.max() + 1, end)

    def text(self, settled: Sequence[float]) -> str:
        """Return the stays to scale, with any settled levels and each vertex's neighbours, or "" if too large.

        >>> path = Pattern.parse({"stays": [[0, 1.5], [0.5, 1.5]], "edges": [[0, 1, 0], [0, 0, 1]]})
        >>> print(path.text([1, 0.5]))
        0  [-----------------------------]            level 1.000  joined to 0-1, 1, 0+1
        1            [-----------------------------]  level 0.500  joined to 0
        A period is 20 columns long. 3+1 is vertex 3 of the next period. The optimum pairs 0 with 1, and so on.
        """
        if self.size > MOST_SHOWN:
            return ""
        start, end = self.drawn_stays()
        scale, lines = WIDTH / (np.ptp([start, end]) or 1), []
        for u in start.argsort(kind="stable").tolist():
            first, last = (round((time - start.min()) * scale) for time in (start[u], end[u]))
            stay = (" " * first + "[" + "-" * (last - first - 1) + "]").ljust(WIDTH + 1)
            level = f"  level {settled[u]:.3f}" if settled else ""
            lines.append(f"{u:>{len(str(self.size - 1))}}  {stay}{level}  joined to {self._near(u)}")
        lasts = f", and lasts {self.length:.9g}" if self.length != 1 else ""
        rest = "The optimum pairs 0 with 1, and so on." if self.weights is None else "Weights are in brackets."
        return "\n".join(
            [*lines, f"A period is {scale:.0f} columns long{lasts}. 3+1 is vertex 3 of the next period. {rest}"]
        )

    def _near(self, u: int) -> str:
        weights = [""] * len(self.edges) if self.weights is None else [f" ({w:.7g})" for w in self.weights]
        arcs = [
            (later, other, weight)
            for (i, j, s), weight in zip(self.edges.tolist(), weights, strict=True)
            for own, other, later in ((i, j, s), (j, i, -s))
            if own == u
        ]
        return ", ".join(f"{other}{f'{later:+}' if later else ''}{weight}" for later, other, weight in sorted(arcs))

    def with_edges(self, kept: Bools | Ints) -> Pattern:
        return replace(self, edges=self.edges[kept], weights=None if self.weights is None else self.weights[kept])

    def with_more_edges(self, edges: Any, weights: Floats | None) -> Pattern:
        more = None if self.weights is None or weights is None else np.append(self.weights, weights)
        return replace(self, edges=np.vstack([self.edges, edges]), weights=more)

    def with_vertices(self, models: Ints) -> Pattern:
        """Return a pattern whose vertex i has the stay and the side of vertex `models`[i]. The edges are unchanged."""
        sides = None if self.sides is None else self.sides[models]
        return replace(self, arrival=self.arrival[models], wait=self.wait[models], sides=sides)

    def without_pair(self, pair: int) -> Pattern:
        rest = self.with_edges((self.edges[:, :2] // 2 != pair).all(axis=1))
        edges = rest.edges - 2 * (rest.edges > 2 * pair) * (1, 1, 0)
        return replace(rest.with_vertices(np.flatnonzero(np.arange(self.size) // 2 != pair)), edges=edges)

    def instance(self, periods: int) -> Instance:
        """Return the instance that repeats this pattern `periods` times.

        Vertex i of period t is vertex t × size + i.
        """
        start, stays = np.arange(periods)[:, None] + self.arrival, np.isinf(self.wait)
        end = start + np.where(stays, 0, self.wait)
        start[:, stays], end[:, stays] = start.min() - 1, end.max() + 1
        arrival, deadline = self.length * start.ravel(), self.length * end.ravel()
        i, j, s = self.edges.T

        def ends(count: int) -> tuple[Ints, Ints, Ints]:
            period, edge = np.nonzero(abs(2 * (np.arange(count)[:, None] + s) - count + 1) < count)
            return period * self.size + i[edge], (period + s[edge]) * self.size + j[edge], edge

        def runs(count: int) -> Runs:
            these, those, _ = ends(count)
            return [(these, those, those + 1)]

        if self.weights is None:
            reach = int(abs(s).max(initial=1))
            return in_repeated_stages(arrival, deadline, runs, stages=periods, width=self.size, ends=reach)
        these, those, edge = ends(periods)
        return Instance.from_edges(arrival, deadline, np.column_stack([these, those]), weights=self.weights[edge])

    def document(self) -> Values:
        waits = [None if wait == math.inf else wait for wait in self.wait.tolist()]
        order = np.lexsort(self.edges.T[::-1])
        edges = self.edges[order].tolist()
        if self.weights is not None:
            edges = [[*edge, weight] for edge, weight in zip(edges, self.weights[order].tolist(), strict=True)]
        document: Values = {"stays": list(map(list, zip(self.arrival.tolist(), waits, strict=True))), "edges": edges}
        document |= {} if self.length == 1 else {"length": self.length}
        return document | ({} if self.sides is None else {"sides": [*self.sides.tolist(), self.alternates]})

    @classmethod
    def parse(cls, document: Any) -> Pattern:
        """Return the pattern that a JSON document describes, or raise an InputError. This is the inverse of `document`.

        Whether the stays of each edge's ends overlap is only checked when an instance is made.
        """
        try:
            if unknown := set(document) - set(KEYS):
                raise ValueError(f'"{unknown.pop()}" is none of {", ".join(KEYS)}')
            stays = np.array([[start, math.inf if wait is None else wait] for start, wait in document["stays"]], float)
            rows, length = np.array(document["edges"], float, ndmin=2), float(document.get("length", 1))
            *sides, alternates = document.get("sides", [False])
            edges, weights = rows[:, :3], rows[:, 3] if rows.shape[1] == 4 else None
            if not (0 < len(stays) <= MOST_VERTICES and len(stays) % 2 == 0 and len(sides) in (0, len(stays))):
                raise ValueError(f"it needs an even number of stays, from 2 to {MOST_VERTICES:,}")
            if not ((abs(stays[:, 0]) <= FARTHEST).all() and (stays[:, 1] >= 0).all() and 0 < length < 1e100):
                raise ValueError(f"an arrival lies within ±{FARTHEST}, and no wait or length is negative")
            is_inside = (
                (edges == edges.round()) & (edges >= (0, 0, -FARTHEST)) & (edges <= (*[len(stays) - 1] * 2, FARTHEST))
            )
            if rows.shape[1:] not in ((3,), (4,)) or not is_inside.all() or not (rows[:, 3:] > 0).all():
                raise ValueError(f"an edge is two of its vertices, up to {FARTHEST} periods, and perhaps a weight")
        except (KeyError, TypeError, ValueError, OverflowError) as error:
            cause = error if type(error) is ValueError and "array" not in str(error) else "it needs stays and edges"
            raise InputError(f"the period is no pattern: {cause}.") from None
        (arrival, wait), own_sides = stays.T.copy(), np.array(sides, bool) if sides else None
        pattern = cls(arrival, wait, edges.astype(np.int64), weights, length, own_sides, bool(alternates))
        if 2 * len(set((pattern.edges[pattern.is_pair, 0] // 2).tolist())) < pattern.size:
            raise InputError("the period is no pattern: vertices 0 and 1 must be joined, 2 and 3, and so on.")
        return pattern

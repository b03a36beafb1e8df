"""An instance whose middle stages are all alike, and which therefore holds the edges of only one of them."""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from algorithms.basics.arrays import Floats, Ints
from algorithms.model.instance import Instance, Runs, expand_runs, from_both_ends
from algorithms.model.neighbourhoods import Neighbourhoods, Piece

RUNS_IN_A_PIECE = 250_000  # few enough for the processor's cache, and enough that NumPy's calls cost nothing


class PeriodicInstance(Instance):
    """An instance of repeating stages, whose memory grows with its vertices and not with its edges.

    The kernels read its `neighbourhoods`, and the checkers read its `pieces`. Reading its `starts` or `stops` builds
    the full list of runs, as an ordinary instance stores them.
    """

    def __init__(self, arrival: Floats, deadline: Floats, neighbourhoods: Neighbourhoods) -> None:
        vars(self).update(arrival=arrival, deadline=deadline, neighbourhoods=neighbourhoods)

    def __repr__(self) -> str:
        return f"PeriodicInstance({self.vertex_count:,} vertices, {self.edge_count:,} edges)"

    @cached_property
    def offsets(self) -> Ints:
        return np.concatenate([[0], np.cumsum(self.neighbourhoods.last_runs - self.neighbourhoods.first_runs)])

    @cached_property
    def starts(self) -> Ints:
        return np.concatenate([piece.starts for piece in self.pieces()])

    @cached_property
    def stops(self) -> Ints:
        return np.concatenate([piece.stops for piece in self.pieces()])

    @cached_property
    def edge_count(self) -> int:
        return int(self.neighbourhoods.degrees().sum()) // 2

    @property
    def run_count(self) -> int:
        return int(self.neighbourhoods.last_runs.sum() - self.neighbourhoods.first_runs.sum())

    def pieces(self) -> Iterator[Piece]:
        graph = self.neighbourhoods
        step = max(RUNS_IN_A_PIECE * self.vertex_count // max(self.run_count, 1), 1)
        for first in range(0, self.vertex_count, step):
            stop = min(first + step, self.vertex_count)
            firsts, lasts = graph.first_runs[first:stop], graph.last_runs[first:stop]
            runs = expand_runs(firsts, lasts)
            shift = graph.shift[first:stop].repeat(lasts - firsts)
            owners = np.arange(first, stop).repeat(lasts - firsts)
            yield Piece(first, stop, owners, graph.starts[runs] + shift, graph.stops[runs] + shift)

    def retimed(self, arrival: Floats, deadline: Floats) -> Instance:
        return PeriodicInstance(arrival, deadline, self.neighbourhoods)


def in_repeated_stages(
    arrival: ArrayLike,
    deadline: ArrayLike,
    runs_for: Callable[[int], Runs],
    *,
    stages: int,
    width: int,
    ends: int = 1,
    head: int | None = None,
    parts: int = 1,
) -> Instance:
    """Return the instance that has the runs `runs_for(stages)`, while building only a few of its stages.

    An edge may span at most `ends` stages. All but the `ends` stages at each end must have `width` vertices, and
    the same neighbours as one another but for a shift by that width. The first end has `head` vertices, if that is
    not `ends` × `width`. If the vertices are listed in several equal `parts`, each in stages, all this holds for each.
    """
    arrival, deadline = np.asarray(arrival, np.float64), np.asarray(deadline, np.float64)
    further = stages - (2 * ends + 1)
    if further <= 0:
        return Instance.from_runs(arrival, deadline, runs_for(stages))
    head = ends * width if head is None else head
    long_part = len(arrival) // parts
    short_part = long_part - further * width
    # A vertex is left out between two parts, so that no run reaches from one into the next.
    stride = short_part + 1
    short = runs_for(stages - further)
    offsets, starts, stops = from_both_ends(_spaced(short, short_part) if parts > 1 else short, parts * stride)
    moved = (starts // stride * (long_part - stride)).astype(np.int32)

    # Each vertex shares the runs of a vertex in the short instance, and is numbered `shift` higher than that vertex.
    place = np.arange(long_part, dtype=np.int32)
    shift = np.clip((place - head) // width, 0, further) * np.int32(width)
    model = (place - shift + stride * np.arange(parts, dtype=np.int32)[:, None]).ravel()
    graph = Neighbourhoods(offsets[model], offsets[1:][model], np.tile(shift, parts), starts + moved, stops + moved)
    instance = PeriodicInstance(arrival, deadline, graph)
    instance._validate()
    return instance


def _spaced(runs: Runs, part: int) -> Runs:
    """Renumber the runs so that one vertex number is left unused after every `part` vertices."""
    for run in runs:
        owners, starts, stops = map(np.asarray, run)
        yield owners + owners // part, starts + starts // part, stops + starts // part

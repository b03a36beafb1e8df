"""The two forms in which an instance provides its graph: all at once to the kernels, and in pieces to the checkers."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from algorithms.basics.arrays import Ints


class Neighbourhoods(NamedTuple):
    """The graph as every kernel reads it.

    u is joined to each w with starts[r] ≤ w − shift[u] < stops[r], for r from first_runs[u] up to last_runs[u]. The
    shift lets corresponding vertices of identical stages share their runs.
    """

    first_runs: Ints
    last_runs: Ints
    shift: NDArray[np.int32]
    starts: Ints
    stops: Ints

    def degrees(self) -> Ints:
        neighbours_before = np.concatenate([[0], np.cumsum(self.stops - self.starts)])
        return neighbours_before[self.last_runs] - neighbours_before[self.first_runs]


class Piece(NamedTuple):
    """All the runs of the vertices from `first` up to `stop`, sorted by owner and start."""

    first: int
    stop: int
    owners: Ints
    starts: Ints
    stops: Ints

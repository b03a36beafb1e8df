"""Find the pairs of trips that are near in both space and time, without comparing all pairs."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from algorithms.arrays import Floats, Ints
from algorithms.instance import expand_runs
from algorithms.limits import MAX_LISTED_EDGES, require_at_most

EARTH_RADIUS = 6_371_008.8
CELLS_PER_AXIS = 2**21
PAIRS_AT_ONCE = 2**20


def haversine(one: Floats, other: Floats) -> Floats:
    """Metres between rows of (latitude, longitude) in radians."""
    sines = np.sin((one - other) / 2) ** 2
    half_chords = np.sqrt(sines[:, 0] + np.cos(one[:, 0]) * np.cos(other[:, 0]) * sines[:, 1])
    return 2 * EARTH_RADIUS * np.arcsin(np.minimum(half_chords, 1))


def candidate_pairs(arrival: Floats, deadline: Floats, places: Floats, radius: float) -> Iterator[tuple[Ints, Ints]]:
    """Batches of the pairs whose windows overlap and that lie in touching cubes of side `radius`.

    Cubes in space, unlike squares on a map, need no care at the poles or the date line.
    """
    size = len(arrival)
    latitude, longitude = places.T
    points = np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)
    side = max(radius / EARTH_RADIUS * (1 + 1e-9), 4 / CELLS_PER_AXIS)
    strides = np.array([CELLS_PER_AXIS**2, CELLS_PER_AXIS, 1])
    cubes, cube = np.unique(
        strides @ (np.floor((np.array(points) + 1) / side).astype(np.int64) + 1), return_inverse=True
    )

    # Sorted by cube and then by arrival, a trip's candidates in each touching cube are one range.
    by_time = arrival.argsort(kind="stable")
    rank, end_rank = by_time.argsort(), arrival[by_time].searchsorted(deadline, side="right")
    order = np.lexsort((rank, cube))
    cube, rank, end_rank = cube[order], rank[order], end_rank[order]
    keys, candidates = cube * size + rank, 0
    for step in product((0, -1, 1), repeat=3):
        wanted = cubes + strides @ step
        found = np.minimum(cubes.searchsorted(wanted), len(cubes) - 1)
        rows = np.flatnonzero((cubes[found] == wanted)[cube])
        base = found[cube[rows]] * size
        starts, stops = keys.searchsorted(base + rank[rows] + 1), keys.searchsorted(base + end_rank[rows])
        totals = np.cumsum(stops - starts)
        candidates += int(totals[-1:].sum())
        require_at_most(candidates, 20 * MAX_LISTED_EDGES, "pairs of nearby trips")
        cuts = totals.searchsorted(np.arange(PAIRS_AT_ONCE, totals[-1:].sum(), PAIRS_AT_ONCE))
        for batch in np.split(np.arange(len(rows)), cuts):
            yield (
                np.repeat(order[rows[batch]], stops[batch] - starts[batch]),
                order[expand_runs(starts[batch], stops[batch])],
            )

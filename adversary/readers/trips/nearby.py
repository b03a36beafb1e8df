"""Find the pairs of trips that are near in both space and time, without comparing all pairs."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pyarrow as pa

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most

EARTH_RADIUS = 6_371_008.8
CELLS_PER_AXIS = 2**21  # three of these fit one 64-bit key
PAIRS_AT_ONCE = 2**20  # bounds the memory of one batch of comparisons


def haversine(one: Floats, other: Floats) -> Floats:
    """Metres between rows of (latitude, longitude) in radians."""
    sines = np.sin((one - other) / 2) ** 2
    half_chords = np.sqrt(sines[:, 0] + np.cos(one[:, 0]) * np.cos(other[:, 0]) * sines[:, 1])
    return 2 * EARTH_RADIUS * np.arcsin(np.minimum(half_chords, 1))


def nearby_pairs(arrival: Floats, deadline: Floats, places: Floats, radius: float) -> Iterator[tuple[Ints, Ints]]:
    """Batches of the pairs whose windows overlap and that are within `radius`. Only touching cubes are compared.

    Cubes in space, unlike squares on a map, need no care at the poles or the date line.
    """
    latitude, longitude = places.T
    ring = np.cos(latitude)
    points = np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])
    side = max(radius / EARTH_RADIUS * (1 + 1e-9), 4 / CELLS_PER_AXIS)
    strides = np.array([CELLS_PER_AXIS**2, CELLS_PER_AXIS, 1])
    cubes = np.einsum("ij,j", ((points + 1) / side).astype(np.int64) + 1, strides)
    steps = [strides @ step for step in product((0, -1, 1), repeat=3)]
    return _overlapping_pairs(
        arrival, deadline, cubes, steps, points, 2 * np.sin(min(radius / EARTH_RADIUS, np.pi) / 2)
    )


def pairs_in_one_zone(arrival: Floats, deadline: Floats, zones: Ints) -> Iterator[tuple[Ints, Ints]]:
    return _overlapping_pairs(arrival, deadline, zones, [0], np.empty((len(zones), 0)), 0.0)


def _overlapping_pairs(
    arrival: Floats, deadline: Floats, places: Ints, steps: list[int], points: Floats, reach: float
) -> Iterator[tuple[Ints, Ints]]:
    """Those whose places differ by one of the `steps`, and whose points are within `reach` of each other."""
    by_time = arrival.argsort(kind="stable")
    encoded = pa.array(places[by_time]).dictionary_encode()  # by hashing, which is quicker than a search for each
    distinct, ranks = np.unique(encoded.dictionary.to_numpy(), return_inverse=True)
    counts = np.bincount(cell := ranks[encoded.indices.to_numpy()])
    touching = np.full((len(distinct), len(steps)), -1, np.int32)
    for column, step in enumerate(steps):
        found = np.minimum(distinct.searchsorted(distinct + step), len(distinct) - 1)
        touching[:, column] = np.where(distinct[found] == distinct + step, found, -1)
    # Each cell's trips, in order of arrival, as a list that the sweep takes them off.
    members = cell.astype(np.min_scalar_type(len(distinct))).argsort(kind="stable")  # a small type sorts by radix
    lists = members, counts.cumsum() - counts, counts.cumsum()
    ends, points = arrival[by_time].searchsorted(deadline[by_time], side="right"), points.take(by_time, axis=0)
    pairs, trip, compared = np.empty((2, PAIRS_AT_ONCE + len(arrival)), np.int32), 0, 0
    while trip < len(arrival):
        trip, found_now, compared_now = _sweep(trip, cell, touching, *lists, ends, points, reach, pairs)
        require_at_most(compared := compared + compared_now, 20 * MAX_LISTED_EDGES, "pairs of nearby trips")
        yield by_time[pairs[0, :found_now]], by_time[pairs[1, :found_now]]


@cached
def _sweep(
    trip: int,
    cell: Ints,
    touching: Ints,
    members: Ints,
    firsts: Ints,
    stops: Ints,
    ends: Ints,
    points: Floats,
    reach: float,
    pairs: Ints,
) -> tuple[int, int, int]:
    """Pair each trip from this one on with the later ones that arrive before it leaves, until a batch is full."""
    found = compared = 0
    while trip < len(cell) and compared < PAIRS_AT_ONCE:
        firsts[cell[trip]] += 1
        for other_cell in touching[cell[trip]]:
            if other_cell < 0:
                continue
            for other in members[firsts[other_cell] : stops[other_cell]]:
                if other >= ends[trip]:
                    break
                compared += 1
                squared = 0.0
                for axis in range(points.shape[1]):
                    squared += (points[trip, axis] - points[other, axis]) ** 2
                if squared <= reach * reach:
                    pairs[0, found], pairs[1, found] = trip, other
                    found += 1
        trip += 1
    return trip, found, compared

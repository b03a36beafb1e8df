"""Find the pairs of trips that are near in both space and time, without comparing all pairs."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most

EARTH_RADIUS = 6_371_008.8
CELLS_PER_AXIS = 2**21  # three of these fit one 64-bit key
PAIRS_AT_ONCE = 2**20  # bounds the memory of one batch of comparisons


def haversine(one: Floats, other: Floats) -> Floats:
    """Return the great-circle distances in metres between rows of (latitude, longitude) in radians."""
    sines = np.sin((one - other) / 2) ** 2
    half_chords = np.sqrt(sines[:, 0] + np.cos(one[:, 0]) * np.cos(other[:, 0]) * sines[:, 1])
    return 2 * EARTH_RADIUS * np.arcsin(np.minimum(half_chords, 1))


def nearby_pairs(arrival: Floats, deadline: Floats, places: Floats, radius: float) -> Iterator[Ints]:
    """Yield batches of the pairs whose windows overlap and that are within `radius`.

    Only touching cubes are compared. Cubes in space, unlike squares on a map, need no care at a pole or the date line.
    """
    latitude, longitude = places.T
    ring = np.cos(latitude)
    points = np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])
    side = max(radius / EARTH_RADIUS * (1 + 1e-9), 4 / CELLS_PER_AXIS)
    strides = np.array([CELLS_PER_AXIS**2, CELLS_PER_AXIS, 1])
    cubes = np.einsum("ij,j", ((points + 1) / side).astype(np.int64) + 1, strides)
    steps = [strides @ step for step in product((0, -1, 1), repeat=3)]
    chord = 2 * np.sin(min(radius / EARTH_RADIUS, np.pi) / 2)
    return _overlapping_pairs(arrival, deadline, cubes, steps, points, chord)


def pairs_in_one_zone(arrival: Floats, deadline: Floats, zones: Ints) -> Iterator[Ints]:
    return _overlapping_pairs(arrival, deadline, zones, [0], np.empty((len(zones), 0)), 0.0)


def _overlapping_pairs(
    arrival: Floats, deadline: Floats, places: Ints, steps: list[int], points: Floats, reach: float
) -> Iterator[Ints]:
    """Yield batches of the pairs of trips whose stays overlap and that are close to each other.

    Two trips are close if their `places` differ by one of the `steps`, and their `points` are within `reach`.
    """
    by_time = arrival.argsort(kind="stable")
    distinct = np.unique(places)
    cell = distinct.searchsorted(places[by_time])
    touching = np.empty((len(distinct), len(steps)), np.int32)
    for column, step in enumerate(steps):
        found = np.minimum(distinct.searchsorted(distinct + step), len(distinct) - 1)
        touching[:, column] = np.where(distinct[found] == distinct + step, found, -1)
    ends, points = arrival[by_time].searchsorted(deadline[by_time], side="right"), points.take(by_time, axis=0)
    trip, compared = len(cell), 0
    first, later = np.full(len(distinct) + 1, trip), np.full(trip, trip)  # the cell -1 stays empty
    while trip:
        trip, pairs, compared_now = _sweep(trip, cell, touching, first, later, ends, points, reach)
        require_at_most(compared := compared + compared_now, 20 * MAX_LISTED_EDGES, "pairs of nearby trips")
        yield by_time[pairs]


@cached
def _sweep(
    trip: int, cell: Ints, touching: Ints, first: Ints, later: Ints, ends: Ints, points: Floats, reach: float
) -> tuple[int, Ints, int]:
    """Go back in time from this trip, and pair each with those that arrive before it leaves, until a batch is full.

    The trips that the sweep has passed form a linked list for each cell, from its `first` to ever `later` ones.
    """
    pairs, found, compared = np.empty((PAIRS_AT_ONCE + len(cell), 2), np.int64), 0, 0
    while trip and compared < PAIRS_AT_ONCE:
        trip -= 1
        for other_cell in touching[cell[trip]]:
            other = first[other_cell]
            while other < ends[trip]:
                squared = 0.0
                for axis in range(points.shape[1]):
                    squared += (points[trip, axis] - points[other, axis]) ** 2
                if squared <= reach * reach:
                    pairs[found] = trip, other
                    found += 1
                other, compared = later[other], compared + 1
        later[trip], first[cell[trip]] = first[cell[trip]], trip
    return trip, pairs[:found], compared

"""What two trips save by sharing a car."""

import numpy as np

from adversary.readers.trips.nearby import haversine
from algorithms.basics.arrays import Floats, Ints

LEAST_SAVING = 1e-6  # km; a pair that saves no more is no edge


def distance_saved(pickups: Floats, dropoffs: Floats, these: Ints, those: Ints) -> Floats:
    """Return the distance that each pair of trips saves by sharing a car.

    That is the sum of their two lengths, minus the shortest route that picks both up before it drops either off.

    In km on great circles. Each of the four routes joins the two pickups and the two drop-offs, so they differ only in
    the leg from the second pickup to the first drop-off.
    """
    starts, ends = ([places.take(trips, axis=0) for trips in (these, those)] for places in (pickups, dropoffs))
    legs = np.array([[haversine(start, end) for end in ends] for start in starts])
    shared = haversine(*starts) + legs.min(axis=(0, 1)) + haversine(*ends)
    return (legs[0, 0] + legs[1, 1] - shared) / 1000

"""Print a table of made-up ride requests: python examples/city.py [COUNT] > trips.csv

They come at a steady 40 a minute, between random places in a square of 20 km.
"""

import sys

import numpy as np

count, generator = int(sys.argv[1]) if sys.argv[1:] else 2000, np.random.default_rng(0)
seconds = np.sort(generator.integers(0, count * 3 // 2, count))
times = np.datetime64("2024-01-01T08:00") + seconds.astype("timedelta64[s]")
places = [40.65, -74.1] * 2 + generator.random((count, 4)) * ([0.18, 0.24] * 2)

print("pickup_time,pickup_lat,pickup_lon,dropoff_lat,dropoff_lon")
for time, (a, b, c, d) in zip(times.astype(str).tolist(), places.tolist(), strict=True):
    print(f"{time},{a:.5f},{b:.5f},{c:.5f},{d:.5f}")

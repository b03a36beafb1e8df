"""The published figures, against which ours are shown."""

from math import sqrt

TIGHT = 2 - sqrt(2)
PUBLISHED_GUARANTEES = {"water-filling": TIGHT, "eager": 0.592, "history": 0.599, "greedy": 0.5}
PUBLISHED_ATTACKS = {"water-filling": TIGHT, "greedy": 0.5, "ranking": 0.567}
PUBLISHED_BOUND = 0.6132
#: Guarantees that hold whatever the pricing. A maximal matching has half of the fractional optimum.
KNOWN_GUARANTEES = {"water-filling": TIGHT, "greedy": 0.5, "ranking": 0.5}

"""The published figures, against which ours are shown."""

from math import sqrt

TIGHT = 2 - sqrt(2)
#: By Huang, Tang, Wu and Zhang, Fractional Fully Online Matching.
PAPERS_GUARANTEES = {"water-filling": TIGHT, "eager": 0.592, "history": 0.599, "greedy": 0.5}
#: The best anywhere. Tang and Zhang (EC 2024, arXiv 2202.02948) state 0.6 for history.
PUBLISHED_GUARANTEES = PAPERS_GUARANTEES | {"history": 0.6}
BEST_PUBLISHED_GUARANTEE = max(PUBLISHED_GUARANTEES.values())
CREDIT = "For history the paper gives 0.599, and Tang and Zhang (EC 2024) state 0.6."
PUBLISHED_ATTACKS = {"water-filling": TIGHT, "greedy": 0.5, "ranking": 0.567}
PUBLISHED_BOUND = 0.6132

"""The published figures, against which ours are shown."""

from math import e, inf, log, sqrt
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # it imports NumPy, and the command line imports this file just to print its help
    from search_spaces.rules.rules import Rules

TIGHT = 2 - sqrt(2)
#: By Huang, Tang, Wu and Zhang, Fractional Fully Online Matching.
PAPERS_GUARANTEES = {"water-filling": TIGHT, "eager": 0.592, "history": 0.599, "greedy": 0.5}
#: The best anywhere. Tang and Zhang (EC 2024, arXiv 2202.02948) state 0.6 for history.
PUBLISHED_GUARANTEES = PAPERS_GUARANTEES | {"history": 0.6}
BEST_PUBLISHED_GUARANTEE = max(PUBLISHED_GUARANTEES.values())
CREDIT = "For history the paper gives 0.599, and Tang and Zhang (EC 2024) state 0.6."
PUBLISHED_ATTACKS = {"water-filling": TIGHT, "greedy": 0.5, "ranking": 0.567}
PUBLISHED_BOUND = 0.6132
LARGEST_TRIANGLE = 10_000  # which is within 0.0001 of its limit


def published_bound(rules: "Rules") -> float | None:
    """The best that we found published under these rules. docs/bounds.md names the sources.

    >>> from search_spaces.rules.rules import Rules
    >>> [published_bound(own) for own in (Rules(bipartite=True), Rules(equal_waits=True), Rules(max_weight=1.5))]
    [0.6132, None, 0.6132]
    """
    degree, most = rules.max_degree or inf, rules.max_weight or 1
    if degree < 2:
        return None
    known = [most / (2 * most - 1) if most < inf else 1 / 2] if most > 1 else []
    if not rules.equal_waits:
        known += [_rising_offers(most, degree)] if most > 1 else []
        if degree < inf:
            known.append(_triangle(int(min(degree, LARGEST_TRIANGLE))))
        else:
            known.append(1 - 1 / e if rules.one_sided else PUBLISHED_BOUND)
    return min(known, default=None)


def _triangle(visitors: int) -> float:
    """Karp, Vazirani and Vazirani's bound: each visitor spreads over those who are left, until these are full."""
    level, left = 0.0, visitors
    while level + 1 / left < 1:
        level, left = level + 1 / left, left - 1
    return (visitors - left + (1 - level) * left) / visitors


def _rising_offers(heaviest: float, visitors: float) -> float:
    """Ball and Queyranne's bound: one vertex waits, and each visitor is heavier than the last by the same factor."""
    if visitors == inf:
        return 1 / (1 + log(heaviest))
    return 1 / (visitors - (visitors - 1) * heaviest ** (-1 / (visitors - 1)))

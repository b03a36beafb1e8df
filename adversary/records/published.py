"""The published guarantees, attacks and bounds, with which this package's results are compared."""

from fractions import Fraction
from math import e, expm1, inf, log, log1p, sqrt
from typing import TYPE_CHECKING

# That module imports NumPy, which is slow, and the command line imports this file even to print its help.
if TYPE_CHECKING:
    from search_spaces.rules.rules import Rules

TIGHT = 2 - sqrt(2)
#: The guarantees in the paper by Huang, Tang, Wu and Zhang, Fractional Fully Online Matching.
PAPERS_GUARANTEES = {"water-filling": TIGHT, "eager": 0.592, "history": 0.599, "greedy": 0.5}
#: The best guarantees in any publication. Tang and Zhang (EC 2024, arXiv 2202.02948) state 0.6 for history.
PUBLISHED_GUARANTEES = PAPERS_GUARANTEES | {"history": 0.6}
BEST_PUBLISHED_GUARANTEE = max(PUBLISHED_GUARANTEES.values())
CREDIT = "For history the paper gives 0.599, and Tang and Zhang (EC 2024) state 0.6."
PUBLISHED_ATTACKS = {"water-filling": TIGHT, "greedy": 0.5, "ranking": 0.567}
PUBLISHED_BOUND = 0.6132


def published_bound(rules: "Rules") -> float | None:
    """Return the best published bound that we know of under these rules, or None if there is none.

    docs/explanation/bounds.md names the sources.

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
            known.append(_capped(degree))
        else:
            known.append(1 - 1 / e if rules.one_sided else PUBLISHED_BOUND)
    return min(known, default=None)


def published_guarantee(rules: "Rules") -> float | None:
    """Return the best published guarantee that we know of for exactly these rules, or None if there is none.

    Guarantees that hold for all instances are not considered.
    """
    if rules.max_weight:
        return 1 / 4 if rules.equal_waits else None
    if rules.one_sided:
        return _capped(rules.max_degree) if rules.max_degree else 1 - 1 / e
    return 2 / 3 if rules.max_degree == 2 else None  # Buchbinder, Segev and Tkach


def _capped(degree: float) -> float:
    """Return Cohen and Peng's ratio for one-sided instances with this degree cap.

    It is both a guarantee and a bound.
    """
    return (
        float(1 - (1 - Fraction(1, int(degree))) ** int(degree))
        if degree < 100
        else -expm1(degree * log1p(-1 / degree))
    )


def _rising_offers(heaviest: float, visitors: float) -> float:
    """Return Ball and Queyranne's bound for this highest weight and this number of visitors.

    In their instance one vertex waits, and the weight of each visitor exceeds the previous one by the same factor.
    """
    if visitors == inf:
        return 1 / (1 + log(heaviest))
    return 1 / (visitors - (visitors - 1) * heaviest ** (-1 / (visitors - 1)))

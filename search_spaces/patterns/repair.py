"""Make a changed pattern fit the rules again, by taking out the edges that break them."""

from dataclasses import replace

import numpy as np

from algorithms.basics.arrays import Bools
from search_spaces.patterns.pattern import Pattern
from search_spaces.rules.rules import Rules
from search_spaces.sketches.rng import Rng

MOMENT = 2.0**-20  # of a period. Times are multiples of it, so that no rounding makes one period differ from the next
LONGEST_WAIT = 3  # periods, so that the ends of a short instance do not reach into the part that is scored
FARTHEST = 4  # periods that an edge may span


def repaired(pattern: Pattern, rules: Rules, rng: Rng) -> Pattern | None:
    """None if a pair's stays no longer overlap. Of the edges of a vertex that has too many, the last are the safest."""
    pattern = _within_one_period(_rounded(pattern))
    i, j, s = pattern.edges.T
    is_turned = (i > j) | ((i == j) & (s < 0))
    pattern = replace(pattern, edges=np.where(is_turned[:, None], np.column_stack([j, i, -s]), pattern.edges))
    i, j, s = pattern.edges.T
    fits = (abs(s) <= FARTHEST) & ((i != j) | (s != 0))
    fits &= pattern.overlaps >= (rules.min_overlap or 0) / pattern.length + MOMENT * rules.shows_times
    if pattern.sides is not None:
        fits &= pattern.sides[i] ^ pattern.sides[j] ^ (pattern.alternates & (s % 2 == 1))
    if not fits[pattern.is_pair].all():
        return None
    codes = np.where(fits, (i * pattern.size + j) * (2 * FARTHEST + 1) + s + FARTHEST, -1)
    firsts = np.sort(np.unique(codes, return_index=True)[1])
    pattern = pattern.with_edges(firsts[fits[firsts]])
    return pattern.with_edges(_within_the_cap(pattern, rules.max_degree, rng)) if rules.max_degree else pattern


def _rounded(pattern: Pattern) -> Pattern:
    wait = np.where(np.isinf(pattern.wait), np.inf, pattern.wait.clip(0, LONGEST_WAIT))
    return replace(pattern, arrival=(pattern.arrival / MOMENT).round() * MOMENT, wait=(wait / MOMENT).round() * MOMENT)


def _within_one_period(pattern: Pattern) -> Pattern:
    """The same instance, with each pair counted in the period in which its second vertex arrives."""
    late = np.floor(pattern.arrival[1::2]).astype(np.int64).repeat(2)
    if not late.any():
        return pattern
    i, j, s = pattern.edges.T
    sides = None if pattern.sides is None else pattern.sides ^ (pattern.alternates & (late % 2 == 1))
    edges = np.column_stack([i, j, s + late[j] - late[i]])
    return replace(pattern, arrival=pattern.arrival - late, edges=edges, sides=sides)


def _within_the_cap(pattern: Pattern, cap: int, rng: Rng) -> Bools:
    ends, kept = pattern.edges[:, :2], np.ones(len(pattern.edges), bool)
    degrees = np.bincount(ends.ravel(), minlength=pattern.size)
    for u in np.flatnonzero(degrees > cap):
        while degrees[u] > cap:
            own = np.flatnonzero((ends == u).any(axis=1) & kept & ~pattern.is_pair)
            kept[edge := own[rng.below(max(len(own) - 1, 1))]] = False
            np.subtract.at(degrees, ends[edge], 1)
    return kept

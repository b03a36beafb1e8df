"""Make a changed pattern fit the rules again, by taking out the edges that break them.

It is compiled, since a search does this before each play, and a play of a small pattern takes under 0.1 ms.
"""

import math

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.jit import cached
from search_spaces.moves.rng import Rng
from search_spaces.patterns.pattern import Pattern
from search_spaces.rules.rules import Rules

MOMENT = 2.0**-20  # of a period. Times are multiples of it, so that no rounding makes one period differ from the next
LONGEST_WAIT = 3  # periods, so that the ends of a short instance do not reach into the part that is scored
FARTHEST = 4  # periods that an edge may span
NO_SIDES = np.empty(0, bool)


def repaired(pattern: Pattern, rules: Rules, rng: Rng) -> Pattern | None:
    """Return the pattern without the edges that break the rules, or None if the edge of a pair breaks them.

    A vertex with too many edges loses random edges. Its last edge, which a move may just have added, is spared if
    possible.
    """
    arrival, wait, edges = pattern.arrival.copy(), pattern.wait.copy(), pattern.edges.copy()
    sides = NO_SIDES if pattern.sides is None else pattern.sides.copy()
    _tidy(arrival, wait, edges, sides, pattern.alternates)
    least_overlap = (rules.min_overlap or 0) / pattern.length + MOMENT * rules.shows_times
    keeps_its_pairs, kept = _fitting(arrival, wait, edges, sides, pattern.alternates, least_overlap)
    if not keeps_its_pairs:
        return None
    while rules.max_degree and len(spare := _at_a_crowded_vertex(edges, kept, pattern.size, rules.max_degree)):
        kept[spare[rng.below(max(len(spare) - 1, 1))]] = False
    weights = None if pattern.weights is None else pattern.weights[kept]
    own_sides = None if pattern.sides is None else sides
    return Pattern(arrival, wait, edges[kept], weights, pattern.length, own_sides, pattern.alternates)


def overlaps(pattern: Pattern) -> Floats:
    return np.array([overlap(pattern.arrival, pattern.wait, i, j, s) for i, j, s in pattern.edges.tolist()])


@cached
def overlap(arrival: Floats, wait: Floats, i: int, j: int, s: int) -> float:
    """Return for how many periods vertex i overlaps with the vertex j of s periods later. It is negative for a gap."""
    one, other = -math.inf if wait[i] == math.inf else arrival[i], -math.inf if wait[j] == math.inf else arrival[j]
    return min(arrival[i] + wait[i], arrival[j] + wait[j] + s) - max(one, other + s)


@cached
def _is_pair(i: int, j: int, s: int) -> bool:
    return i ^ 1 == j and s == 0


@cached
def _tidy(arrival: Floats, wait: Floats, edges: Ints, sides: Bools, alternates: bool) -> None:
    """Normalize a pattern's arrays in place.

    The times are rounded, each pair is moved to the period in which its second vertex arrives, and each edge is written
    with its lower vertex first.
    """
    late = np.empty(len(arrival), np.int64)
    for u in range(len(arrival)):
        late[u] = math.floor(np.rint(arrival[u | 1] / MOMENT) * MOMENT)
        arrival[u] = np.rint(arrival[u] / MOMENT) * MOMENT - late[u]
        if wait[u] != math.inf:
            wait[u] = np.rint(min(max(wait[u], 0.0), LONGEST_WAIT) / MOMENT) * MOMENT
        if alternates and late[u] % 2:
            sides[u] = not sides[u]
    for edge in edges:
        i, j = edge[0], edge[1]
        s = edge[2] + late[j] - late[i]
        edge[0], edge[1], edge[2] = (j, i, -s) if i > j or (i == j and s < 0) else (i, j, s)


@cached
def _fitting(
    arrival: Floats, wait: Floats, edges: Ints, sides: Bools, alternates: bool, least_overlap: float
) -> tuple[bool, Bools]:
    """Return whether the edges of all pairs are valid, and which edges are.

    A repeat of an earlier edge is not valid.
    """
    kept = np.zeros(len(edges), np.bool_)
    # One bit for each number of periods that an edge spans.
    spans_seen = np.zeros((len(arrival), len(arrival)), np.uint16)
    for edge in range(len(edges)):
        i, j, s = edges[edge, 0], edges[edge, 1], edges[edge, 2]
        fits = abs(s) <= FARTHEST and (i != j or s != 0) and overlap(arrival, wait, i, j, s) >= least_overlap
        if fits and (not len(sides) or sides[i] ^ sides[j] ^ (alternates and s % 2 == 1)):
            kept[edge] = not spans_seen[i, j] & 1 << (s + FARTHEST)
            spans_seen[i, j] |= 1 << (s + FARTHEST)
        elif _is_pair(i, j, s):
            return False, kept
    return True, kept


@cached
def _at_a_crowded_vertex(edges: Ints, kept: Bools, size: int, cap: int) -> Ints:
    """Return the kept edges of the first vertex that has more than `cap` of them, except the edge of its pair.

    The result is empty if no vertex has too many edges.
    """
    degrees, spare, count = np.zeros(size, np.int64), np.empty(len(edges), np.int64), 0
    for edge in range(len(edges)):
        degrees[edges[edge, 0]] += kept[edge]
        degrees[edges[edge, 1]] += kept[edge]
    u = 0
    while u < size and degrees[u] <= cap:
        u += 1
    for edge in range(len(edges)):
        i, j, s = edges[edge, 0], edges[edge, 1], edges[edge, 2]
        if kept[edge] and u in (i, j) and not _is_pair(i, j, s):
            spare[count] = edge
            count += 1
    return spare[:count]

"""The bound that a pattern gives when its look-alike vertices are shuffled, in the limit of endless periods."""

from collections import Counter, defaultdict
from functools import cache

from adversary.bounds.programs import RowList
from search_spaces.patterns.pattern import Pattern

PERIODS = 33  # the length of the instance whose middle period is used, so that its two ends have no effect


def limit_of(pattern: Pattern, in_order: bool) -> float:
    """Return the pattern's bound for infinitely many periods.

    This solves the LP of `blueprint_of` with one price for each vertex of the period. `in_order` means the same as in
    `blueprint_of`.

    When a vertex leaves, its price and the mean price of each group among its neighbours add up to at least 1.
    """
    instance, size, rows = pattern.instance(PERIODS), pattern.size, RowList()
    arrives, leaves = instance.turns.tolist()
    arrivals_so_far = (instance.events < instance.vertex_count).cumsum().tolist()
    neighbours = cache(lambda u: instance.neighbours(u).tolist())
    for u in range(PERIODS // 2 * size, (PERIODS // 2 + 1) * size):
        groups = defaultdict[object, list[int]](list)
        for v in neighbours(u):
            if leaves[v] > leaves[u]:
                deadlines_before = arrives[v] - arrivals_so_far[arrives[v]]
                seen = tuple(w for w in neighbours(v) if arrives[w] < leaves[u])
                groups[deadlines_before, in_order * arrivals_so_far[leaves[v]], seen].append(v % size)
        for group in groups.values():
            rows.add({v: times / len(group) for v, times in Counter(group + [u % size] * len(group)).items()}, 1)
    return rows.solve([1.0] * size, 1)[0] / (size / 2)

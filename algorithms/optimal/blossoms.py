"""The largest integral matching of a graph without weights, by Edmonds' blossom algorithm.

It starts from a fractional optimum, which leaves at most one augmenting path to find for every two odd cycles in it.
"""

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.basics.jit import cached

UNSEEN, EVEN, ODD, SETTLED = range(4)


@cached
def largest_matching(firsts: Ints, heads: Ints, assigned: Ints) -> Ints:
    """Return each vertex's mate, or -1. The neighbours of u are `heads[firsts[u] : firsts[u + 1]]`.

    `assigned` is a matching of the double cover: it gives each vertex a neighbour, or a negative number.
    """
    size = len(assigned)
    mate = np.full(size, -1)
    for start in range(size):  # every other edge of each path and cycle
        u = start
        while u >= 0 and mate[u] < 0 and assigned[u] >= 0 and mate[assigned[u]] < 0:
            mate[u], mate[assigned[u]] = assigned[u], u
            u = assigned[assigned[u]]
    label, parent, base = np.zeros(size, np.int8), np.full(size, -1), np.arange(size)
    queue, tree, visited, visit = np.empty(size, np.int64), np.empty(size, np.int64), np.zeros(size, np.int64), 0
    for root in range(size):
        if mate[root] >= 0:
            continue
        label[root], queue[0], tree[0] = EVEN, root, root
        done, queued, grown, end = 0, 1, 1, -1
        while done < queued and end < 0:
            u, done = queue[done], done + 1
            for v in heads[firsts[u] : firsts[u + 1]]:
                if label[v] == UNSEEN:
                    parent[v] = u
                    if mate[v] < 0:
                        end = v
                        break
                    label[v], label[mate[v]], queue[queued] = ODD, EVEN, mate[v]
                    tree[grown], tree[grown + 1] = v, mate[v]
                    queued, grown = queued + 1, grown + 2
                elif label[v] == EVEN and _base_of(base, u) != _base_of(base, v):
                    visit += 1
                    top = _meeting_point(mate, parent, base, visited, visit, u, v)
                    queued = _contract(mate, parent, base, label, queue, queued, u, v, top)
                    queued = _contract(mate, parent, base, label, queue, queued, v, u, top)
        for u in tree[:grown]:  # no later augmenting path can pass through a tree in which none was found
            label[u], base[u] = SETTLED if end < 0 else UNSEEN, u
        while end >= 0:
            u, next_end = parent[end], mate[parent[end]]
            mate[end], mate[u], end = u, end, next_end
    return mate


@cached
def _base_of(base: Ints, u: int) -> int:
    while base[u] != u:
        base[u] = base[base[u]]
        u = base[u]
    return u


@cached
def _meeting_point(mate: Ints, parent: Ints, base: Ints, visited: Ints, visit: int, u: int, v: int) -> int:
    """Return the base of the first blossom that the paths from u and from v to the root have in common."""
    while True:
        if u >= 0:
            u = _base_of(base, u)
            if visited[u] == visit:
                return u
            visited[u] = visit
            u = parent[mate[u]] if mate[u] >= 0 else -1
        u, v = v, u


@cached
def _contract(
    mate: Ints, parent: Ints, base: Ints, label: Ints, queue: Ints, queued: int, u: int, v: int, top: int
) -> int:
    """Merge the path from u up to `top` into one blossom, which the edge to v closes. Return the queue's length."""
    path = []
    while _base_of(base, u) != top:
        parent[u], v = v, mate[u]
        if label[v] == ODD:
            label[v], queue[queued], queued = EVEN, v, queued + 1
        path.append(u)
        path.append(v)
        u = parent[v]
    for member in path:  # merge only after the walk, which would otherwise end early inside an inner blossom
        base[_base_of(base, member)] = top
    return queued

"""The heaviest integral matching, by Edmonds' primal-dual blossom algorithm.

One tree grows at a time, from an unmatched vertex with a positive dual. The duals change with the time of that search,
and a heap holds what will happen next, so a search costs only as much as it touches. Weights are scaled to even
integers, so that every dual and every time is an integer.

The first nodes are the vertices, and the later nodes are blossoms. A blossom is led by the leader of its largest child,
so only the vertices of the smaller children change their leader when it forms or splits. The leader's record describes
the outermost blossom, `top`. The matching inside a blossom is not kept up to date: it is worked out from the base when
the blossom splits.
"""

import math
from heapq import heappop, heappush
from typing import Any

import numpy as np
from numpy.typing import NDArray

from algorithms.basics.arrays import Ints
from algorithms.basics.errors import InputError
from algorithms.basics.jit import cached
from algorithms.model.instance import Instance

BITS = 58  # the heaviest weight is scaled to this many bits, so that sums of a few duals fit in 63
GROW, EXPAND = -1, -2
GOLDEN = (math.sqrt(5) - 1) / 2
#: A label is also the rate at which a vertex's dual changes. For a plain int, Numba would compile each callee again.
EVEN, FREE, ODD, NOBODY = np.array([-1, 0, 1, -1])

_FIELDS = (
    # Fields of a vertex. Its dual is its leader's dual plus `above`. `next` links the vertices of a blossom, starting
    # at the leader.
    "above leader mate next",
    # Fields of a vertex, valid during the search whose root is `offered_in`. Its edge to `offerer` is tight at the time
    # `offer` plus its dual.
    "offer offered_in offerer",
    # Fields of a leader. Its dual is `dual` plus `label` times the time. The edge from `inner` to `outer` leads to the
    # root.
    "dual label top base inner outer visit",
    # Fields of any node. `head` is its leader. The edge from `here` to `there` leads to `sibling`, the next node in its
    # parent's cycle.
    "head last size sibling here there",
    # Fields of a blossom: its largest child, and its leader's dual when it formed. The blossom's own dual is twice the
    # amount by which the leader's dual has fallen since then.
    "child formed_at",
)
NODE = np.dtype((np.record, [(name, np.int64) for names in _FIELDS for name in names.split()]), align=True)
Nodes = NDArray[np.record]


def heaviest_pairs(instance: Instance, most_steps: float = math.inf) -> Ints:
    """Return a heaviest integral matching, as rows (u, v) with u < v.

    Raise an InputError if that takes more than `most_steps` steps. A step is one visit to a vertex, an arc or an event.
    """
    assert instance.arcs
    (firsts, heads, weights), size = instance.arcs, instance.vertex_count
    scaled = np.ldexp(weights, BITS - math.frexp(instance.heaviest)[1])
    scaled = np.ceil(scaled, out=scaled).astype(np.int64)
    scaled *= 2
    # Shuffle the roots. In order of time they would search the same region again and again, which on geometric weights
    # takes twice as long.
    roots = (np.arange(size) * GOLDEN % 1).argsort()
    if (mates := _heaviest_matching(firsts, heads, scaled, roots, float(most_steps))) is None:
        raise InputError(f"the integral optimum takes more than {most_steps:,.0f} steps.")
    lower = np.flatnonzero(mates > np.arange(size))
    return np.column_stack([lower, mates[lower]])


@cached
def _heaviest_matching(firsts: Ints, heads: Ints, weights: Ints, roots: Ints, most_steps: float) -> Ints | None:
    size, steps = len(roots), np.int64(0)
    nodes: Nodes = np.zeros(size + size // 2, NODE)
    spare = list(range(size, len(nodes)))
    _start_greedily(nodes[:size], firsts, heads, weights)
    for root in roots:
        if nodes[root].top == nodes[root].leader == root and nodes[root].mate < 0 and nodes[root].dual > 0:
            steps = _search(nodes, firsts, heads, weights, spare, root, steps)
            if steps > most_steps:
                return None
    mates = np.empty(size, np.int64)
    for u in range(size):
        while nodes[nodes[u].leader].top != u:
            _split(nodes, nodes[nodes[u].leader].top)
        mates[u] = nodes[u].mate
    return mates


@cached
def _start_greedily(nodes: Nodes, firsts: Ints, heads: Ints, weights: Ints) -> None:
    """Set feasible duals and a first matching.

    Each dual starts at half the weight of the vertex's heaviest edge. Then each dual is lowered as far as possible, and
    the vertex is matched along an edge that has become tight, if the other end is unmatched.
    """
    for u in range(len(nodes)):
        own = nodes[u]
        own.leader = own.top = own.base = own.head = own.last = u
        own.mate, own.offered_in, own.size = NOBODY, NOBODY, 1
        for arc in range(firsts[u], firsts[u + 1]):
            own.dual = max(own.dual, weights[arc] // 2)
    for u in range(len(nodes)):
        if nodes[u].mate < 0:
            dual, mate = 0, -1
            for arc in range(firsts[u], firsts[u + 1]):
                needed, is_single = weights[arc] - nodes[heads[arc]].dual, nodes[heads[arc]].mate < 0
                if needed > dual or (needed == dual and mate < 0):
                    dual, mate = needed, heads[arc] if is_single else -1
            nodes[u].dual, nodes[u].mate = dual, mate
            if mate >= 0:
                nodes[mate].mate = u


@cached
def _search(nodes: Nodes, firsts: Ints, heads: Ints, weights: Ints, spare: list[int], root: int, steps: int) -> int:
    """Grow a tree until it reaches an unmatched vertex or a dual reaches 0, and flip the path back to the root.

    An event has a time, the count of `steps` so that ties go breadth first, and then either the ends of an edge that
    closes a blossom, or GROW or EXPAND and a vertex. It may be out of date when its time comes. Return the new count.
    """
    now = 0
    end, end_u, end_v = nodes[root].dual, root, NOBODY  # the earliest known way to finish
    events: list[tuple[Any, ...]] = [(end, steps, root, root)]  # never taken, so the heap is never empty
    changed, touched = [_label(nodes, root, NOBODY, EVEN, now)], [root]
    while True:
        for node in changed:
            u, leader = nodes[node].head, nodes[nodes[nodes[node].head].leader]
            touched.append(u)
            if leader.label == ODD:
                if nodes[node].size > 1:
                    heappush(events, (nodes[node].formed_at - leader.dual, steps, EXPAND, u))
                continue
            for _ in range(nodes[node].size):
                if end == now:
                    break
                own, dual, steps = nodes[u], nodes[u].above + leader.dual, steps + 1
                if leader.label == EVEN:
                    if dual < end:
                        end, end_u, end_v = dual, u, NOBODY
                    for arc in range(firsts[u], firsts[u + 1]):
                        v, offer, steps = np.int64(heads[arc]), dual - weights[arc], steps + 1
                        other, theirs = nodes[v], nodes[nodes[v].leader]
                        time = offer + other.above + theirs.dual
                        if theirs.label == EVEN:  # both ends fall, so the edge is tight in half the time
                            if other.leader != own.leader and time // 2 < end:
                                heappush(events, (time // 2, steps, u, v))
                        elif other.offered_in != root or offer < other.offer:
                            other.offer, other.offerer, other.offered_in = offer, u, root
                            if theirs.label == FREE and time < end:
                                if nodes[theirs.base].mate < 0:
                                    end, end_u, end_v = time, u, v
                                else:
                                    heappush(events, (time, steps, GROW, v))
                elif own.offered_in == root and own.offer + dual < end:  # it has just left an odd blossom
                    heappush(events, (own.offer + dual, steps, GROW, u))
                u = own.next
        changed.clear()
        if events[0][0] >= end:
            break
        now, _, u, v = heappop(events)
        other, theirs, steps = nodes[v], nodes[nodes[v].leader], steps + 1
        if u == GROW:
            if theirs.label == FREE and other.offer + other.above + theirs.dual == now:
                changed.append(_label(nodes, v, other.offerer, ODD, now))
                changed.append(_label(nodes, nodes[theirs.base].mate, theirs.base, EVEN, now))
        elif u == EXPAND:
            if theirs.label == ODD and nodes[theirs.top].size > 1 and nodes[theirs.top].formed_at == theirs.dual + now:
                spare.append(theirs.top)
                changed = _expand(nodes, theirs.top, now)
        elif nodes[u].leader != other.leader:
            _shrink(nodes, spare.pop(), u, v, now, steps, changed)
    _flip(nodes, end_u, end_v)
    for u in touched:
        _label(nodes, u, NOBODY, FREE, end)
    return steps


@cached
def _label(nodes: Nodes, inner: int, outer: int, label: int, now: int) -> int:
    """Label the outermost blossom of `inner`, whose edge towards the root goes to `outer`. Return that blossom."""
    leader = nodes[nodes[inner].leader]
    leader.dual += (leader.label - label) * now
    leader.label, leader.inner, leader.outer = label, inner, outer
    return leader.top


@cached
def _shrink(nodes: Nodes, blossom: int, u: int, v: int, now: int, visit: int, changed: list[int]) -> None:
    """Make a blossom of the cycle that the edge from u to v closes. Its odd nodes become even, and join `changed`."""
    x, y = nodes[u].leader, nodes[v].leader
    while x < 0 or nodes[x].visit != visit:  # up from both ends by turns, until x is where the paths meet
        if x >= 0:
            nodes[x].visit = visit
            x = nodes[nodes[x].outer].leader if nodes[x].outer >= 0 else -1
        x, y = y, x
    _link(nodes, u, v)
    while nodes[u].leader != x:
        leader = nodes[nodes[u].leader]
        _link(nodes, leader.outer, leader.inner)
        u = leader.outer
    while nodes[v].leader != x:
        leader = nodes[nodes[v].leader]
        _link(nodes, leader.inner, leader.outer)
        v = leader.outer
    cycle = _cycle_from(nodes, nodes[x].top)
    for child in cycle:
        own = nodes[nodes[child].head]
        if own.label == ODD:
            changed.append(_label(nodes, own.inner, own.outer, EVEN, now))
    _merge(nodes, blossom, cycle, now)


@cached
def _link(nodes: Nodes, u: int, v: int) -> None:
    node = nodes[nodes[nodes[u].leader].top]
    node.sibling, node.here, node.there = nodes[nodes[v].leader].top, u, v


@cached
def _expand(nodes: Nodes, blossom: int, now: int) -> list[int]:
    """Split an odd blossom and return its children. The even path from its entry to its base stays in the tree."""
    inner, outer = nodes[nodes[blossom].head].inner, nodes[nodes[blossom].head].outer
    _label(nodes, inner, outer, FREE, now)
    cycle = _split(nodes, blossom)
    entry, label = cycle.index(_label(nodes, inner, outer, ODD, now)), ODD
    for place in range(entry, len(cycle)) if entry % 2 else range(entry - 1, -1, -1):
        node, label = nodes[cycle[place]], -label
        inner, outer = (node.there, node.here) if entry % 2 else (node.here, node.there)
        _label(nodes, inner, outer, label, now)
    return cycle


@cached
def _flip(nodes: Nodes, u: int, v: int) -> None:
    """Match the even vertex u with v, which may be NOBODY, and flip the path from u to the root."""
    leader = nodes[nodes[u].leader]
    _match(nodes, u, v)
    if v >= 0:
        _match(nodes, v, u)
    while leader.outer >= 0:
        odd = nodes[nodes[leader.outer].leader]
        _match(nodes, odd.inner, odd.outer)
        _match(nodes, odd.outer, odd.inner)
        leader = nodes[nodes[odd.outer].leader]


@cached
def _cycle_from(nodes: Nodes, start: int) -> list[int]:
    cycle = [start]
    while nodes[cycle[-1]].sibling != start:
        cycle.append(nodes[cycle[-1]].sibling)
    return cycle


@cached
def _merge(nodes: Nodes, blossom: int, cycle: list[int], now: int) -> None:
    """Make a blossom of a cycle of even nodes, which starts with the one that is nearest to the root."""
    largest = cycle[0]
    for child in cycle:
        if nodes[child].size > nodes[largest].size:
            largest = child
    new, head, first = nodes[blossom], nodes[largest].head, nodes[nodes[cycle[0]].head]
    leader = nodes[head]
    leader.top, leader.base, leader.inner, leader.outer = blossom, first.base, first.inner, first.outer
    new.head, new.last, new.size = head, nodes[largest].last, nodes[largest].size
    new.child, new.formed_at = largest, leader.dual - now
    for child in cycle:
        if child != largest:
            u = nodes[child].head
            rise = nodes[u].dual - leader.dual
            nodes[new.last].next, new.last, new.size = u, nodes[child].last, new.size + nodes[child].size
            for _ in range(nodes[child].size):
                nodes[u].leader, nodes[u].above, u = head, nodes[u].above + rise, nodes[u].next


@cached
def _split(nodes: Nodes, blossom: int) -> list[int]:
    """Turn a free outermost blossom into its children, and match them. Return them in order, from the base's on."""
    leader, largest = nodes[nodes[blossom].head], nodes[blossom].child
    leader.top, base, child = largest, leader.base, nodes[largest].sibling
    while child != largest:
        u = head = nodes[child].head
        rise = nodes[head].above
        nodes[head].dual, nodes[head].label, nodes[head].top = leader.dual + rise, FREE, child
        for _ in range(nodes[child].size):
            nodes[u].leader, nodes[u].above, u = head, nodes[u].above - rise, nodes[u].next
        child = nodes[child].sibling
    nodes[nodes[base].leader].base = base
    cycle = _cycle_from(nodes, nodes[nodes[base].leader].top)
    for place in range(1, len(cycle), 2):
        u, v = nodes[cycle[place]].here, nodes[cycle[place]].there
        _match(nodes, u, v)
        _match(nodes, v, u)
    return cycle


@cached
def _match(nodes: Nodes, u: int, mate: int) -> None:
    """Make u the base of its outermost blossom, and give it this mate, which may be NOBODY."""
    nodes[u].mate, nodes[nodes[u].leader].base = mate, u

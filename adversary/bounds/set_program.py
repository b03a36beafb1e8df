"""The LP of a set of instances that begin alike, in floating point. docs/explanation/bounds.md derives it.

Its variables are a share for each story, and a price for each deadline in the tree of their common beginnings. It has a
row for each edge that a deadline settles. The duals of those rows are what the best algorithm matches there.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from adversary.common.solver import Basis, LinearProgram, Solution
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import CheckFailed
from search_spaces.stories import Story, edges_of

LOOSE = 1e-7
STORIES_REMEMBERED = 4096  # with their optima, since neighbouring trees have most of them in common


class Settlement(NamedTuple):
    """At the deadline `moment`, the edge with this number is settled. Its other end is `neighbour`."""

    moment: int
    neighbour: int
    edge: int


@dataclass
class Merged:
    """Stories with their common beginnings merged. A *moment* is such a beginning, and moment 0 is the empty one."""

    stories: Sequence[Story]
    #: For each story, the moment that each of its events reaches, and the number of each of its edges.
    paths: list[list[int]] = field(default_factory=list)
    edges: list[list[int]] = field(default_factory=list)
    weights: list[float] = field(default_factory=list)
    settlements: list[Settlement] = field(default_factory=list)
    #: By moment, the number of each deadline at which a vertex with edges leaves.
    prices: dict[int, int] = field(default_factory=dict)
    #: Pairs of a settlement and a price that covers it, and of a settlement and a story that has it.
    covers: list[tuple[int, int]] = field(default_factory=list)
    passes: list[tuple[int, int]] = field(default_factory=list)
    moments: int = 0


def merged(stories: Sequence[Story]) -> Merged:
    tree = Merged(stories)
    # By a moment and the next event: the moment after it, and the first edge or settlement that is new there.
    following: dict[tuple[int, object], tuple[int, int]] = {}
    for number, story in enumerate(stories):
        moment, path, own = 0, list[int](), list[int]()
        open_edges, settled = list[dict[int, int]](), list[list[int]]()  # by vertex
        for event in story:
            u, edges = event
            if is_new := (moment, event) not in following:
                following[moment, event] = len(following) + 1, len(tree.settlements if edges is None else tree.weights)
            moment, first = following[moment, event]
            path.append(moment)
            if edges is not None:
                open_edges.append({})
                settled.append([])
                for edge, (v, weight) in enumerate(edges, first):
                    open_edges[u][v] = open_edges[v][u] = edge
                    own.append(edge)
                    tree.weights += [weight] * is_new
                continue
            for settlement, (v, edge) in enumerate(open_edges[u].items(), first):
                del open_edges[v][u]
                settled[u].append(settlement)
                settled[v].append(settlement)
                tree.passes.append((settlement, number))
                tree.settlements += [Settlement(moment, v, edge)] * is_new
            if is_new and settled[u]:
                price = tree.prices[moment] = len(tree.prices)
                tree.covers += [(settlement, price) for settlement in settled[u]]
        tree.paths.append(path)
        tree.edges.append(own)
    tree.moments = len(following)
    return tree


@lru_cache(STORIES_REMEMBERED)
def heaviest_matching(story: Story) -> tuple[float, list[float]]:
    """Its fractional optimum, and what each edge adds to that. On so few vertices a dense table is quickest."""
    from scipy.optimize import linear_sum_assignment

    table, edges = np.zeros((len(story) // 2,) * 2), list(edges_of(story))
    for u, v, weight in edges:
        table[u, v] = table[v, u] = weight
    mates = linear_sum_assignment(table, maximize=True)[1].tolist()
    parts = [weight * ((mates[u] == v) + (mates[v] == u)) / 2 for u, v, weight in edges]
    return sum(parts), parts


@dataclass(frozen=True, eq=False)
class Solved:
    """No algorithm gets more than `bound` on all the stories. The best one matches the `amounts`, by settlement."""

    tree: Merged
    bound: float
    shares: Floats
    prices: Floats
    amounts: Floats
    basis: Basis


def solve(tree: Merged, optima: Sequence[float] | None = None, near: Solved | None = None) -> Solved:
    """Against these optima, or else the fractional ones. It starts from the basis of a tree `near` it, if that fits."""
    program, stories = _program(tree, optima), len(tree.stories)
    if near and near.tree.covers == tree.covers and near.tree.passes == tree.passes:
        program.start_from(near.basis)
    found = _answer(program)
    return Solved(tree, found.value, found.point[:stories], found.point[stories:], found.row_duals[:-1], program.basis)


def better_weights(solved: Solved, reach: float, most: float) -> tuple[Floats, float]:
    """Weights from 1 to `most` whose logarithms are within `reach` of these, and the bound that they promise.

    The promise is that of the LP with those logarithms as further variables, in which it is taken to be linear.
    """
    tree, weights = solved.tree, np.array(solved.tree.weights)
    rows, stories, worth = _worth(tree, None)
    in_optimum = np.zeros((len(tree.stories), len(weights)))
    for own, story, edges in zip(in_optimum, tree.stories, tree.edges, strict=True):
        optimum, parts = heaviest_matching(story)
        own[edges] = np.array(parts) / optimum
    needed = np.zeros((len(tree.settlements), len(tree.stories)))
    needed[rows, stories] = worth * solved.shares[stories]
    slopes = needed @ in_optimum
    slopes[np.arange(len(slopes)), [each.edge for each in tree.settlements]] -= needed.sum(axis=1)
    room = np.maximum(-np.log(weights), -reach), np.minimum(np.log(most / weights), reach)
    found = _answer(_program(tree, None, slopes, room))
    return (weights * np.exp(found.point[-len(weights) :])).clip(1, most), found.value


def _answer(program: LinearProgram) -> Solution:
    """Weights that lie far apart can be too much for the usual tolerances. A certificate is mended in any case."""
    try:
        return program.solve()
    except CheckFailed:
        program.configure(presolve="on", primal_feasibility_tolerance=LOOSE, dual_feasibility_tolerance=LOOSE)
        return program.solve()


def _worth(tree: Merged, optima: Sequence[float] | None) -> tuple[Ints, Ints, Floats]:
    """For each of the `passes`: the settlement, the story, and the edge's weight over that story's optimum."""
    rows, stories = np.array(tree.passes).T
    weights = np.array([tree.weights[each.edge] for each in tree.settlements])
    return rows, stories, weights[rows] / np.array(optima or [heaviest_matching(s)[0] for s in tree.stories])[stories]


def _program(
    tree: Merged,
    optima: Sequence[float] | None,
    slopes: Floats | None = None,
    room: tuple[Floats, Floats] | None = None,
) -> LinearProgram:
    """Its columns are the shares, the prices, and a variable for each column of the `slopes`, within its `room`."""
    count, last = len(tree.stories), len(tree.settlements)
    fixed, (covered, prices) = count + len(tree.prices), zip(*tree.covers, strict=True)
    rows, stories, worth = _worth(tree, optima)
    terms = [
        (rows, stories, -worth),
        (covered, np.add(prices, count), np.ones(len(prices))),
        (np.full(count, last), np.arange(count), np.ones(count)),
    ]
    lower, upper = np.zeros(fixed), np.full(fixed, math.inf)
    if slopes is not None and room:
        sloped, edges = slopes.nonzero()
        terms.append((sloped, fixed + edges, slopes[sloped, edges]))
        lower, upper = np.append(lower, room[0]), np.append(upper, room[1])
    rows, columns, coefficients = map(np.concatenate, zip(*terms, strict=True))
    order, cost, is_last = rows.argsort(kind="stable"), np.zeros(len(lower)), np.arange(last + 1) == last
    cost[count:fixed] = 1
    program = LinearProgram(cost, lower, upper, presolve="off")
    offsets = np.append(0, np.bincount(rows).cumsum())
    program.add_rows((offsets, columns[order], coefficients[order]), is_last, np.where(is_last, 1, math.inf))
    return program

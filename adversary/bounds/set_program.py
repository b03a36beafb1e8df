"""The linear program for the bound that a set of instances gives, in floating point.

docs/explanation/bounds.md derives it. Each instance is given as a *story*, which is its sequence of events. The LP's
variables are a share for each story, and a price for each deadline in the tree of the stories' common prefixes. It has
a row for each edge that a deadline *settles*, which means that the edge's amount can no longer change. The dual values
of those rows are the amounts that the best possible algorithm matches on those edges.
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
# The optima of this many stories are cached, because similar trees have most of their stories in common.
STORIES_REMEMBERED = 4096


class Settlement(NamedTuple):
    """An edge whose matched amount becomes final at the deadline `moment` of one of its vertices.

    `edge` is the number of the edge, and `neighbour` is its other vertex.
    """

    moment: int
    neighbour: int
    edge: int


@dataclass
class Merged:
    """A tree in which the common prefixes of several stories (sequences of events) are merged.

    A *moment* is a node of the tree, which is one such prefix. Moment 0 is the empty prefix.
    """

    stories: Sequence[Story]
    #: For each story, the moment that each of its events reaches, and the number of each of its edges.
    paths: list[list[int]] = field(default_factory=list)
    edges: list[list[int]] = field(default_factory=list)
    weights: list[float] = field(default_factory=list)
    settlements: list[Settlement] = field(default_factory=list)
    #: The index of the price variable for each moment at which a vertex with edges reaches its deadline.
    prices: dict[int, int] = field(default_factory=dict)
    #: `covers` pairs each settlement with the prices that pay for it, and `passes` with the stories that contain it.
    covers: list[tuple[int, int]] = field(default_factory=list)
    passes: list[tuple[int, int]] = field(default_factory=list)
    moments: int = 0


def merged(stories: Sequence[Story]) -> Merged:
    tree = Merged(stories)
    # This maps a moment and the next event to the following moment, and to the number of the first edge or settlement
    # that the event adds.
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
    """Return the story's fractional optimum, and the weight that each edge contributes to it.

    A story has so few vertices that a dense assignment solver is the fastest method.
    """
    from scipy.optimize import linear_sum_assignment

    table, edges = np.zeros((len(story) // 2,) * 2), list(edges_of(story))
    for u, v, weight in edges:
        table[u, v] = table[v, u] = weight
    mates = linear_sum_assignment(table, maximize=True)[1].tolist()
    parts = [weight * ((mates[u] == v) + (mates[v] == u)) / 2 for u, v, weight in edges]
    return sum(parts), parts


@dataclass(frozen=True, eq=False)
class Solved:
    """The solution of the LP: no algorithm has a ratio above `bound` on all the stories at once.

    `amounts` gives, for each settled edge, the amount that the best possible algorithm matches on it.
    """

    tree: Merged
    bound: float
    shares: Floats
    prices: Floats
    amounts: Floats
    basis: Basis


def solve(tree: Merged, optima: Sequence[float] | None = None, near: Solved | None = None) -> Solved:
    """Solve the LP for this tree, with ratios measured against `optima`, or by default the fractional optima.

    If `near` is the solution for a tree with the same structure, the solver is warm-started from its basis.
    """
    program, stories = _program(tree, optima), len(tree.stories)
    if near and near.tree.covers == tree.covers and near.tree.passes == tree.passes:
        program.start_from(near.basis)
    found = _answer(program)
    return Solved(tree, found.value, found.point[:stories], found.point[stories:], found.row_duals[:-1], program.basis)


def better_weights(solved: Solved, reach: float, most: float) -> tuple[Floats, float]:
    """Return new weights that should lower the bound, and the bound that is predicted for them.

    The new weights lie between 1 and `most`, and their logarithms are within `reach` of the current ones. The
    prediction comes from an LP that has those logarithms as extra variables, and approximates their effect linearly.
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
    """Solve the LP, and retry with looser tolerances if that fails.

    The usual tolerances can fail when weights differ by many orders of magnitude. A less accurate solution is safe,
    because it is corrected in exact arithmetic before it becomes a certificate.
    """
    try:
        return program.solve()
    except CheckFailed:
        program.configure(presolve="on", primal_feasibility_tolerance=LOOSE, dual_feasibility_tolerance=LOOSE)
        return program.solve()


def _worth(tree: Merged, optima: Sequence[float] | None) -> tuple[Ints, Ints, Floats]:
    """Return three arrays with an entry for each pair in `tree.passes`.

    They hold the settlement, the story that contains it, and the edge's weight divided by that story's optimum.
    """
    rows, stories = np.array(tree.passes).T
    weights = np.array([tree.weights[each.edge] for each in tree.settlements])
    return rows, stories, weights[rows] / np.array(optima or [heaviest_matching(s)[0] for s in tree.stories])[stories]


def _program(
    tree: Merged,
    optima: Sequence[float] | None,
    slopes: Floats | None = None,
    room: tuple[Floats, Floats] | None = None,
) -> LinearProgram:
    """Build the LP. Its variables are the stories' shares, followed by the prices.

    If `slopes` is given, there is an extra variable for each of its columns, with the lower and upper limits in `room`.
    """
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

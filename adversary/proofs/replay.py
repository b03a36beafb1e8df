"""Replay a built-in algorithm with simple loops that share no code with its fast implementation, the engine.

Finding the price at an event is hard, but checking a given price is easy. So the engine's prices are taken as hints,
and each is confirmed: at that price, the neighbours must supply exactly the amount that the vertex demands.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from adversary.proofs.weighted_replay import replay_auction, replay_filling
from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import CheckFailed
from algorithms.basics.jit import cached
from algorithms.model.instance import Instance
from algorithms.model.neighbourhoods import Neighbourhoods
from algorithms.model.weights import Arcs

TOLERANCE = 1e-9
LAST_BITS = 1e-15  # The rounding error of a price. The slope of each neighbour's table magnifies this error.
LINE = np.array([0.0, 1.0])


class Given(NamedTuple):
    """The inputs of a replay. `table` is the algorithm's pricing, and `hints` are the prices that its engine found."""

    instance: Instance
    seed: int | Sequence[int]
    knots: Floats = LINE
    table: Floats = LINE[None]
    hints: Floats = np.empty(0)


#: The function that replays each built-in algorithm. It returns the weight that each vertex has matched, which is its
#: level if there are no weights.
#: The algorithms' rules are implemented a second time here, so that an engine is never checked against itself.
RULES: dict[str, Callable[[Given], Floats]] = {
    "water-filling": lambda given: confirm_prices(given.instance, LINE, LINE[None], False, given.hints),
    "eager": lambda given: confirm_prices(given.instance, given.knots, given.table, True, given.hints),
    "history": lambda given: confirm_prices(given.instance, given.knots, given.table, True, given.hints),
    "greedy": lambda given: replay_integral(given.instance, np.arange(given.instance.vertex_count, dtype=float), True),
    "ranking": lambda given: replay_integral(
        given.instance, np.random.default_rng(given.seed).random(given.instance.vertex_count), False
    ),
    "postponed": lambda given: replay_bids(given.instance),
    "weighted-water-filling": lambda given: replay_filling(
        given.instance, timeline(given.instance), given.knots, given.table[0], given.hints
    ),
    "auction": lambda given: replay_auction(given.instance, timeline(given.instance), given.table[0, 0], given.hints),
}


def confirm_prices(instance: Instance, knots: Floats, table: Floats, eager: bool, hints: Floats) -> Floats:
    """Confirm the engine's price at each event, and return the total weight that each vertex has matched at the end.

    `hints` lists the price at each vertex's arrival, followed by the price at each vertex's deadline.
    """
    if len(table) == 1:
        table, histories = table.repeat(2, axis=0), np.array([0.0, 1.0])
    else:
        histories = knots
    slack = LAST_BITS * (np.diff(table) / np.diff(knots)).max()
    worth, wrong = _follow(
        timeline(instance), instance.neighbourhoods, instance.arcs, histories, knots, table, eager, hints, slack
    )
    if wrong >= 0:
        event = "deadline" if wrong >= instance.vertex_count else "arrival"
        name = instance.name(wrong % instance.vertex_count)
        raise CheckFailed(
            f'supply does not meet demand at the engine\'s price for the {event} of "{name}". This is a bug.'
        )
    return worth


def replay_integral(instance: Instance, ranks: Floats, heaviest_first: bool) -> Floats:
    """Replay `greedy` or `ranking`, and return the weight that each vertex has matched at the end.

    At its deadline, an unmatched vertex takes the unmatched neighbour with the lowest rank. If `heaviest_first` is set,
    the highest weight wins, and ranks only break ties. The i-th vertex to arrive has the rank ranks[i].
    """
    return _take_least(timeline(instance), instance.neighbourhoods, instance.arcs, ranks, heaviest_first)


def replay_bids(instance: Instance) -> Floats:
    """Replay `postponed`, and return the weight that each vertex has matched at the end.

    Each arriving vertex bids on the neighbour for which the edge's weight exceeds the neighbour's price by the most. At
    its deadline, a vertex matches an amount of 1/2 with its last bidder, if that bidder is still present.
    """
    price, bidder, worth = np.zeros(size := instance.vertex_count), np.full(size, -1), np.zeros(size)
    came, present = np.zeros(size), np.zeros(size, bool)
    for turn, event in enumerate(timeline(instance).tolist()):
        u = event % size
        present[u], came[u] = event < size, turn
        if present[u]:
            near = instance.neighbours(u)
            near = near[present[near]]
            near = near[came[near].argsort()]
            weights = instance.weights_of(u, near)
            if (margins := weights - price[near]).max(initial=0) > 0:
                best = margins.argmax()
                price[near[best]], bidder[near[best]] = weights[best], u
        elif bidder[u] >= 0 and present[bidder[u]]:
            worth[[u, bidder[u]]] += price[u] / 2
    return worth


def timeline(instance: Instance) -> Ints:
    """Return the events in order of time.

    The arrival of vertex u is encoded as u, and its deadline as vertex_count + u.
    Events at the same time are ordered by these numbers, so arrivals come first.
    """
    times = np.concatenate([instance.arrival, instance.deadline])
    return np.lexsort([np.arange(len(times)), times])


@cached
def _locate(knots: Floats, x: float) -> tuple[int, float]:
    cell = min(max(int(np.searchsorted(knots, x, side="right")) - 1, 0), len(knots) - 2)
    return cell, (x - knots[cell]) / (knots[cell + 1] - knots[cell])


@cached
def _fill_at_price(levels: Floats, knots: Floats, table: Floats, price: float) -> None:
    """Write into `levels` the level that each row of the table has at this price."""
    column, right = _locate(knots, price)
    for row in range(len(levels)):
        levels[row] = table[row, column] + right * (table[row, column + 1] - table[row, column])


@cached
def _between_rows(levels: Floats, row: int, down: float) -> float:
    above, below = levels[np.uint64(row)], levels[np.uint64(row + 1)]
    return above + down * (below - above)


@cached
def _weight(arcs: Arcs | None, u: int, place: int) -> float:
    """Return the weight of the edge from u to its neighbour number `place`, with neighbours in increasing order."""
    return 1.0 if arcs is None else arcs.weights[arcs.firsts[u] + place]


@cached
def _follow(
    events: Ints,
    graph: Neighbourhoods,
    arcs: Arcs | None,
    histories: Floats,
    knots: Floats,
    table: Floats,
    eager: bool,
    hints: Floats,
    slack: float,
) -> tuple[Floats, int]:
    """Return the weight that each vertex has matched, and the first event whose hinted price is wrong, or else -1."""
    first_runs, last_runs, shift, starts, stops = graph
    size = len(shift)
    level, present = np.zeros(size), np.zeros(size, np.bool_)
    worth = level if arcs is None else np.zeros(size)
    row, down = np.zeros(size, np.int64), np.zeros(size)  # where each vertex's history lies among the rows
    at_price = np.empty(len(table))
    for event in events:
        u, arrives, price = event % size, event < size, hints[event]
        present[u] = arrives
        if arrives and not eager:
            continue
        _fill_at_price(at_price, knots, table, price)
        supply, neighbours, place = 0.0, 0, 0
        for run in range(first_runs[u], last_runs[u]):
            # The indices are unsigned, so that Numba omits its test for a negative index.
            for w in range(np.uint64(starts[run] + shift[u]), np.uint64(stops[run] + shift[u])):
                if present[w]:
                    amount = max(_between_rows(at_price, row[w], down[w]) - level[w], 0.0)
                    level[w] += amount
                    supply += amount
                    neighbours += 1
                    if arcs is not None:
                        worth[w] += amount * _weight(arcs, u, place)
                        worth[u] += amount * _weight(arcs, u, place)
                place += 1
        demand = 1 - level[u]
        if arrives:
            row[u], down[u] = _locate(histories, 1 - price)
            _fill_at_price(at_price, knots, table, 1 - price)
            demand = _between_rows(at_price, row[u], down[u])
        level[u] += supply
        allowed = TOLERANCE + slack * neighbours
        if not 0 <= price <= 1 or supply > demand + allowed or (supply < demand - allowed and price < 1):
            return worth, event
    return worth, -1


@cached
def _take_least(events: Ints, graph: Neighbourhoods, arcs: Arcs | None, ranks: Floats, heaviest_first: bool) -> Floats:
    first_runs, last_runs, shift, starts, stops = graph
    size, arrived = len(ranks), 0
    worth, rank, free = np.zeros(size), np.zeros(size), np.zeros(size, np.bool_)
    for event in events:
        u = event % size
        if event < size:
            rank[u], free[u] = ranks[arrived], True
            arrived += 1
        elif free[u]:
            free[u], partner, least, place = False, -1, (np.inf, np.inf), 0
            for run in range(first_runs[u], last_runs[u]):
                for w in range(starts[run] + shift[u], stops[run] + shift[u]):
                    weight, place = _weight(arcs, u, place), place + 1
                    if free[w] and (-weight * heaviest_first, rank[w]) < least:
                        partner, least, worth[u] = w, (-weight * heaviest_first, rank[w]), weight
            if partner >= 0:
                worth[partner], free[partner] = worth[u], False
    return worth

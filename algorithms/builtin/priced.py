"""The paper's three algorithms, as thin classes over one shared kernel.

Reference: Huang, Tang, Wu and Zhang, Fractional Fully Online Matching, Algorithms 1 to 3.
"""

from functools import cached_property
from math import sqrt
from time import perf_counter

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.limits import MAX_LISTED_EDGES, require_at_most
from algorithms.builtin.priced_arguments import Records, Rule, State, new_state
from algorithms.model.algorithm import Algorithm, Game, Outcome, Seed, Trace, gains_of, sum_flows
from algorithms.model.instance import Instance, runs_of
from algorithms.model.neighbourhoods import Neighbourhoods
from algorithms.prices.earnings import Earnings, earnings
from algorithms.prices.pricing import LEVEL_CURVE, LEVEL_SURFACE, PRICE_CURVE, Pricing, TableKind

IDENTITY = np.array([0.0, 1.0]), np.array([[0.0, 1.0]])
NO_EARNINGS = Earnings(np.empty(0), np.empty(0), np.empty((0, 0, 0, 0)))


class PricedAlgorithm(Algorithm):
    """A vertex buys from its cheapest neighbours, whose prices rise with their levels. It ignores weights."""

    table_kind: TableKind
    pricing: Pricing
    #: Whether a vertex also buys when it arrives, and not only at its deadline.
    matches_on_arrival = True

    def __init__(self, pricing: Pricing) -> None:
        self.pricing = pricing.for_algorithm(self.table_kind.name)
        knots, levels = self._levels()
        self._rule = Rule(self.matches_on_arrival, knots, np.ascontiguousarray(levels.T), _diagonal(knots, levels))

    def _levels(self) -> tuple[Floats, Floats]:
        """Return the knots, and the level h at each knot."""
        return self.pricing.points, self.pricing.values[:1] if self.pricing.ignores_history else self.pricing.values

    def _payments(self) -> tuple[Floats, Floats]:
        """Return the knots of the payments, and the payment P at each knot."""
        if not (paid := self.pricing.payments):
            return IDENTITY
        table = [[entry / self.pricing.denominator for entry in row] for row in paid.table]
        return np.array(paid.knots, np.float64), np.array(table)

    @cached_property
    def _earnings(self) -> Earnings:
        return earnings(*self._levels(), *self._payments())

    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        records = Records(
            duals=np.zeros(instance.vertex_count if duals else 0),
            flows=_room_for_flows(instance) if flows or instance.weights is not None else np.empty((0, 4)),
        )
        levels, written, seconds = self._play(instance, records)
        return Outcome(
            levels=levels,
            seconds=seconds,
            duals=records.duals if duals else None,
            flows=sum_flows(records.flows[:written].tolist()) if flows else None,
            gains=gains_of(instance, records.flows[:written]),
        )

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        room = np.empty((most_matches, 4)) if instance.weights is None else _room_for_flows(instance)
        records = Records(flows=room, event_amounts=np.zeros(2 * instance.vertex_count))
        levels, written, _ = self._play(instance, records)
        if instance.weights is not None:
            return Trace.of(instance, levels, room[:written], most_matches)
        return Trace(levels, levels, records.event_amounts, records.event_amounts, room[:written])

    def event_prices(self, instance: Instance) -> tuple[Floats, Floats]:
        """Return the final levels, and the price at each arrival and then each deadline.

        A checker uses them as hints.
        """
        records = Records(event_prices=np.ones(2 * instance.vertex_count))
        return self._play(instance, records)[0], records.event_prices

    def _play(self, instance: Instance, records: Records) -> tuple[Floats, int, float]:
        """Return the final levels, the number of flows that were recorded, and the seconds that the play took."""
        from algorithms.builtin.priced_kernel import play

        events, paid = instance.events, self._earnings if len(records.duals) else NO_EARNINGS
        graph = instance.neighbourhoods
        started = perf_counter()
        state = new_state(instance.vertex_count)
        written = play(events, graph, self._rule, paid, state, records)
        return state.level.copy(), written, perf_counter() - started

    def start(self, size: int, seed: Seed = 0) -> Game:
        return _PricedGame(self._rule, new_state(size))


def _room_for_flows(instance: Instance) -> Floats:
    """Allocate an array with enough rows for all the flows of a play.

    An edge is used at most twice: when its later end arrives, and when its earlier deadline comes.
    """
    require_at_most(instance.edge_count, MAX_LISTED_EDGES, "edges with flows")
    return np.empty((2 * instance.edge_count, 4))


class _PricedGame(Game):
    def __init__(self, rule: Rule, state: State) -> None:
        self._rule = rule
        self._state = state
        self._first_runs, self._last_runs = np.zeros((2, len(state.level)), np.int64)
        self._shift = np.zeros(len(state.level), np.int32)
        self.levels = state.level

    def arrive(self, vertices: Ints, neighbours: Ints) -> None:
        self._run(vertices, vertices, neighbours)

    def depart(self, vertices: Ints, neighbours: Ints) -> None:
        self._run(vertices + len(self.levels), vertices, neighbours)

    def _run(self, events: Ints, vertices: Ints, neighbours: Ints) -> None:
        from algorithms.builtin.priced_kernel import play

        graph = Neighbourhoods(self._first_runs, self._last_runs, self._shift, *runs_of(neighbours.astype(np.int32)))
        self._last_runs[vertices] = len(graph.starts)
        play(events, graph, self._rule, NO_EARNINGS, self._state, Records())


class WaterFilling(PricedAlgorithm):
    """At its deadline a vertex fills up from its lowest neighbours.

    Its competitive ratio is exactly 2 − √2. Its pricing g does not change the play, and only divides each match between
    the duals of its two vertices.
    """

    name = "water-filling"
    table_kind = PRICE_CURVE
    matches_on_arrival = False
    known_guarantee = 2 - sqrt(2)
    default_family = "h-curve"

    def _levels(self) -> tuple[Floats, Floats]:
        return IDENTITY

    def _payments(self) -> tuple[Floats, Floats]:
        return self.pricing.points, self.pricing.values


class Eager(PricedAlgorithm):
    """Water-filling that also matches on arrival, while the two prices add up to at most 1.

    The paper proves 0.592 for it. With a good pricing and payments it gets at least 0.6.
    """

    name = "eager"
    table_kind = LEVEL_CURVE
    default_family = "ladder"


class History(PricedAlgorithm):
    """Eager water-filling whose prices also depend on how much a vertex matched on arrival.

    The paper proves 0.599 for it, and Tang and Zhang 0.6.
    """

    name = "history"
    table_kind = LEVEL_SURFACE
    default_family = "ladder"


def _diagonal(knots: Floats, levels: Floats) -> Floats:
    """Return h(τ, τ) on each cell, as the coefficients of a quadratic in the distance from the cell's left knot."""
    cells, widths = np.arange(len(knots) - 1), np.diff(knots)
    square = np.broadcast_to(levels, (len(knots), len(knots)))
    start, end = square[cells, cells], square[cells + 1, cells + 1]
    sides = square[cells, cells + 1] + square[cells + 1, cells]
    return np.column_stack([start, (sides - 2 * start) / widths, (start + end - sides) / widths**2])

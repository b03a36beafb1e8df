"""The two inequalities of the payments lemma in floating point: where they are weakest, and their gradients.

All positions are points of the fine grid. A point of an inequality is (τ_u, θ_u, τ_v, θ_v). Ψ1 applies there if
θ_v ≥ 1 − τ_u, and Ψ2 if τ_v ≥ 1 − θ_u. Where both do, Ψ1 is the lower, so a point needs no further name.
Under equal waits only τ_v ≥ 1 − θ_u counts, and Ψ1 only at θ_v = 1, where it is called Ψ3.
"""

from typing import Any

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import cached


@cached
def on_fine_grid(table: Floats, cell: Ints, part: Floats) -> Floats:
    by_price = table[:, cell] * (1 - part) + table[:, cell + 1] * part
    fine = np.empty((len(cell), len(cell)))
    for tau, (i, down) in enumerate(zip(cell, part)):  # noqa: B905 - Numba's zip takes no keyword
        for s in range(len(cell)):
            fine[tau, s] = by_price[i, s] + down * (by_price[i + 1, s] - by_price[i, s])
    return fine


@cached
def earned(h: Floats, pay: Floats) -> Floats:
    """A(τ, θ), where τ ≤ θ."""
    last = len(h) - 1
    result = np.full(h.shape, np.inf)
    for tau in range(last + 1):
        total = result[tau, tau] = h[tau, tau] * (1 - pay[0, last - tau])
        for s in range(tau + 1, last + 1):
            total += (h[tau, s] - h[tau, s - 1]) * (pay[tau, s] + pay[tau, s - 1]) / 2
            result[tau, s] = total
    return result


@cached
def _best_partners(room: Floats, least_v: Floats, pay: Floats, growing: bool) -> Ints:
    """For each τ_u up to θ_u, the θ_v at which v and the last term add least. From 1 − θ_u up, or from 1 − τ_u."""
    last, partners = len(pay) - 1, np.empty(len(room), np.int64)
    for tau_u in range(len(room)):
        first = last - (tau_u if growing else len(room) - 1)
        # With the same room as the τ_u before, only one more θ_v can be better.
        same = tau_u > 0 and room[tau_u] == room[tau_u - 1]
        best = partners[tau_u - 1] if same else last
        least = least_v[best] - room[tau_u] * pay[best]
        for theta_v in range(first, first + 1 if same else last):
            if least_v[theta_v] - room[tau_u] * pay[theta_v] < least:
                least, best = least_v[theta_v] - room[tau_u] * pay[theta_v], theta_v
        partners[tau_u] = best
    return partners


@cached
def _least_history_of_a_seller(last: int, tau_u: int, theta_u: int, theta_v: int, equal_waits: bool) -> int:
    return 0 if theta_v >= last - (0 if equal_waits else tau_u) else last - theta_u


@cached
def weakest(h: Floats, pay: Floats, cell: Ints, equal_waits: bool) -> tuple[Ints, Floats]:
    """The weakest point of all, and a weak one for each cell of (τ_u, θ_u), of (θ_u, θ_v) and of (τ_v, θ_v)."""
    last, cells, area = len(h) - 1, cell[-1] + 1, earned(h, pay)
    worth, points = np.full((4, cells, cells), np.inf), np.zeros((4, cells, cells, 4), np.int64)

    def offer(kind: int, one: int, other: int, tau_u: int, theta_u: int, tau_v: int, theta_v: int) -> float:
        seller = _least_history_of_a_seller(last, tau_u, theta_u, theta_v, equal_waits)
        value = area[tau_u, theta_u] + area[tau_v, theta_v] + (1 - h[tau_u, theta_u]) * (1 - pay[seller, theta_v])
        if value < worth[kind, cell[one], cell[other]]:
            worth[kind, cell[one], cell[other]] = value
            points[kind, cell[one], cell[other]] = tau_u, theta_u, tau_v, theta_v
        return value

    # The least A(τ_v, θ_v) over every τ_v for Ψ1, and over τ_v ≥ 1 − θ_u for Ψ2.
    any_tau = area.argmin(axis=0)
    any_least = np.array([area[any_tau[s], s] for s in range(last + 1)])
    late_tau, late_least = np.zeros(last + 1, np.int64), np.full(last + 1, np.inf)
    best_tau = np.zeros(last + 1, np.int64)  # of u in Ψ2, for each θ_u
    for theta_u in range(last + 1):
        lowest, room, least = last - theta_u, 1 - h[: theta_u + 1, theta_u], np.inf
        for s in range(lowest, last + 1):
            if area[lowest, s] < late_least[s]:
                late_least[s], late_tau[s] = area[lowest, s], lowest
        first, second = (
            _best_partners(room, any_least, pay[0], True),
            _best_partners(room, late_least, pay[lowest], False),
        )
        for tau_u in range(theta_u + 1):
            theta_v = last if equal_waits else first[tau_u]
            offer(0, tau_u, theta_u, tau_u, theta_u, (late_tau if equal_waits else any_tau)[theta_v], theta_v)
            found = offer(1, tau_u, theta_u, tau_u, theta_u, late_tau[second[tau_u]], second[tau_u])
            if found < least:
                least, best_tau[theta_u] = found, tau_u
        for theta_v in range(lowest, last + 1):
            offer(2, theta_u, theta_v, best_tau[theta_u], theta_u, late_tau[theta_v], theta_v)
            offer(3, lowest, theta_v, best_tau[theta_u], theta_u, lowest, theta_v)
    met = worth.ravel() < np.inf
    return points.reshape(-1, 4)[met], worth.ravel()[met]


@cached
def _spread(row: Floats, table: Any, tau: int, s: int, factor: float) -> None:
    """Add factor × the gradient of a table's value at (τ, s). A table is (variables, each point's cell and part)."""
    entries, cell, part = table
    if len(entries):
        i, j, down, right = cell[tau], cell[s], part[tau], part[s]
        row[entries[i, j]] += factor * (1 - down) * (1 - right)
        row[entries[i, j + 1]] += factor * (1 - down) * right
        row[entries[i + 1, j]] += factor * down * (1 - right)
        row[entries[i + 1, j + 1]] += factor * down * right


@cached
def gradients(
    points: Ints, h: Floats, pay: Floats, levels: Any, payments: Any, next_knot: Ints, variables: int, equal_waits: bool
) -> tuple[Floats, Floats]:
    """Ψ at each point, and its gradient. Between the knots of both tables the trapezoid rule is exact."""
    last = len(h) - 1
    values, rows = np.zeros(len(points)), np.zeros((len(points), variables))
    for place, (tau_u, theta_u, tau_v, theta_v) in enumerate(points):
        row = rows[place]
        for tau, theta in ((tau_u, theta_u), (tau_v, theta_v)):
            values[place] += h[tau, tau] * (1 - pay[0, last - tau])
            _spread(row, levels, tau, tau, 1 - pay[0, last - tau])
            _spread(row, payments, 0, last - tau, -h[tau, tau])
            start = tau
            while start < theta:
                end = min(next_knot[start], theta)
                sold, paid = h[tau, end] - h[tau, start], (pay[tau, end] + pay[tau, start]) / 2
                values[place] += sold * paid
                _spread(row, levels, tau, end, paid)
                _spread(row, levels, tau, start, -paid)
                _spread(row, payments, tau, end, sold / 2)
                _spread(row, payments, tau, start, sold / 2)
                start = end
        seller = _least_history_of_a_seller(last, tau_u, theta_u, theta_v, equal_waits)
        room, unpaid = 1 - h[tau_u, theta_u], 1 - pay[seller, theta_v]
        values[place] += room * unpaid
        _spread(row, levels, tau_u, theta_u, -unpaid)
        _spread(row, payments, seller, theta_v, -room)
    return values, rows

"""Find, in floating point, where the two inequalities of the payments lemma are lowest, and their gradients.

docs/explanation/guarantees.md defines the inequalities Ψ1, Ψ2 and Ψ3. All positions here are points of the fine grid,
and a point of an inequality is (τ_u, θ_u, τ_v, θ_v). Ψ1 applies at a point if θ_v ≥ 1 − τ_u, and Ψ2 applies if τ_v ≥ 1
− θ_u. Where both apply, Ψ1 is the lower, so the point alone determines which inequality is meant. Under equal waits,
only points with τ_v ≥ 1 − θ_u count, and Ψ1 applies only at θ_v = 1, where it is called Ψ3.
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
    """Return A[τ, θ], the least that a vertex with the history τ has earned when its price has reached θ.

    Entries with τ > θ are infinite.
    """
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
    """Return, for each history τ_u ≤ θ_u, the price θ_v that minimizes v's earnings plus the inequality's last term.

    The price θ_v ranges from 1 − τ_u up if `growing` is set, and otherwise from 1 − θ_u up.
    """
    last, partners = len(pay) - 1, np.empty(len(room), np.int64)
    for tau_u in range(len(room)):
        first = last - (tau_u if growing else len(room) - 1)
        # If u has the same unused capacity as for the previous τ_u, only one new θ_v can beat the previous best.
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
    """Return points at which the inequalities are low, and their values there. The lowest point of all is included.

    A low point is chosen for each cell of the table in each of the planes (τ_u, θ_u), (θ_u, θ_v) and (τ_v, θ_v).
    """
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
    best_tau = np.zeros(last + 1, np.int64)  # for each θ_u, the τ_u at which Ψ2 is lowest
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
    """Add to `row` the gradient of a table's interpolated value at (τ, s), multiplied by `factor`.

    `table` is a tuple of three arrays: the LP variable of each entry, the cell that contains each point of the fine
    grid, and the point's relative position in that cell.
    """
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
    """Return the value of the inequality Ψ at each point, and its gradient with respect to the LP's variables.

    Integrals use the trapezoid rule, which is exact between the knots of the two tables.
    """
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

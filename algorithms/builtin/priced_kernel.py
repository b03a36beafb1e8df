"""The compiled kernel of water-filling, eager and history.

At each event the neighbours supply S(θ) = Σ max(0, h(τ_w, θ) − x_w) up to the price θ. S is piecewise linear. One scan
of the neighbours gives the piece around a guess, and the exact root on that piece is either the answer or the next
guess. The last event's price is the first guess, so most events take one or two scans.

Three techniques let the compiler use vector instructions on a run of consecutive neighbours. Loop counters are
unsigned. Prices are compared by reinterpreting their bits as integers, which keeps their order. And each vertex caches
its own h at both ends of the cell that was last used, so a scan needs no table look-up. A table of one row ignores τ
and needs no such cache: it takes the branches marked `flat`.
"""

import numpy as np
from numba import njit

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import compiler
from algorithms.builtin.priced_arguments import ABSENT, Records, Rule, State
from algorithms.model.neighbourhoods import Neighbourhoods
from algorithms.prices.earnings import Earnings

ALMOST_ONE = 1 - 2.0**-53  # the highest price that lies inside a cell
PRECISION = 2.0**-51  # prices nearer than this differ only by rounding
ALL_BITS = 2**63 - 1
BITS_OF_ONE = int(np.float64(1).view(np.int64))

# Without reference counts, passing an array to a helper costs nothing. Such code may not allocate.
kernel = compiler(fastmath={"nsz", "reassoc", "contract"}, error_model="numpy", _nrt=False)
inlined = njit(inline="always")


@inlined
def _cell(knots: Floats, x: float) -> int:
    low, high = 0, len(knots) - 1
    while high - low > 1:
        middle = (low + high) >> 1
        if knots[middle] <= x:
            low = middle
        else:
            high = middle
    return low


@inlined
def _arrival_root(knots: Floats, diagonal: Floats, at_one: float, slope: float) -> float:
    """Return the θ at which the line with this slope and the value `at_one` at 1 meets h(τ, τ), where τ = 1 − θ."""
    if at_one <= 0:
        return 1.0
    low, high = 0, len(knots) - 1
    while high - low > 1:
        middle = (low + high) >> 1
        if diagonal[middle, 0] <= at_one - slope * knots[middle]:
            low = middle
        else:
            high = middle
    gap = at_one - slope * knots[low] - diagonal[low, 0]
    rise = diagonal[low, 1] + slope
    step = 2 * gap / (rise + np.sqrt(max(rise * rise + 4 * diagonal[low, 2] * gap, 0.0)))
    return 1 - min(knots[low] + step, knots[high])


@inlined
def _earned(earnings: Floats, cell: int, step: float, row: int, weight: float) -> float:
    """Return the integral of a vertex's payments over its level, up to a constant that depends on the vertex."""
    total = 0.0
    for power in range(2, -1, -1):
        terms = earnings[cell, row, power]
        total = total * weight + terms[0] + step * (terms[1] + step * terms[2])
    return total


@kernel
def _scan(price_bits: Ints, level: Floats, near: Ints, runs: int, theta: float) -> tuple[int, float, float, float]:
    """Find the neighbours that sell at the price θ, which are those whose own price is at most θ.

    Return their number, their total level, and the two prices between which the set of sellers stays the same.
    """
    limit = np.float64(theta).view(np.int64)
    sellers, filled, dearest, next_cheapest = 0, 0.0, 0, BITS_OF_ONE
    for r in range(runs):
        for w in range(near[r, 0], near[r, 1]):
            cost, x = price_bits[w], level[w]
            sells = cost <= limit
            mask = -int(sells)
            sellers -= mask
            filled += x if sells else 0.0
            dearest = max(dearest, cost & mask)
            next_cheapest = min(next_cheapest, cost | (mask & ALL_BITS))
    return sellers, filled, np.int64(dearest).view(np.float64), np.int64(next_cheapest).view(np.float64)


@kernel
def play(events: Ints, graph: Neighbourhoods, rule: Rule, paid: Earnings, state: State, records: Records) -> int:
    """Play these events, and return how many rows of flows were written."""
    first_runs, last_runs, shift, starts, stops = graph
    eager, knots, columns, diagonal = rule
    earning_histories, earning_knots, earnings = paid
    level, price, price_bits, row, weight, remembered, left, right = state[:8]
    earned, earning_row, earning_weight, gone, near, span = state[8:]
    duals, flows, event_prices, event_amounts = records
    size = len(price)
    flat = columns.shape[1] == 1
    first, last, written = span[0], span[1], 0
    arrival_guess = deadline_guess = 0.5

    for event in events:
        arriving = event < size
        u = event if arriving else event - size
        if arriving:
            last = max(last, u + 1)
            if not eager:
                price[u] = 0.0
                continue
        else:
            price[u], gone[u] = ABSENT, 1
            while gone[first]:
                first += 1
        runs, moved = 0, shift[u]
        for r in range(first_runs[u], last_runs[u]):
            near[runs, 0], near[runs, 1] = max(starts[r] + moved, first), min(stops[r] + moved, last)
            runs += near[runs, 0] < near[runs, 1]

        # Find the price at which supply meets demand.
        theta = (arrival_guess if arriving else deadline_guess) if runs else 1.0
        low, high, j = 0.0, 1.0, 0
        sellers, filled, dearest, next_cheapest = 0, 0.0, ABSENT, 0.0
        while runs:
            theta = min(theta, ALMOST_ONE)
            j = _cell(knots, theta)
            if not dearest <= theta < next_cheapest:
                sellers, filled, dearest, next_cheapest = _scan(price_bits, level, near, runs, theta)
            if sellers == 0:
                low = theta = min(next_cheapest, high)
                if low >= high:
                    break
                continue
            at_left, at_right = sellers * columns[j, 0], sellers * columns[j + 1, 0]
            while not flat:
                at_left, at_right, stale = 0.0, 0.0, 0
                for r in range(runs):
                    for w in range(near[r, 0], near[r, 1]):
                        sells, own_left, own_right = price[w] <= theta, left[w], right[w]
                        stale += sells & (remembered[w] != j + 1)
                        at_left += own_left if sells else 0.0
                        at_right += own_right if sells else 0.0
                if not stale:
                    break
                for r in range(runs):
                    for w in range(near[r, 0], near[r, 1]):
                        if remembered[w] != j + 1 and price[w] <= theta:
                            i, k, share = np.uint64(row[w]), np.uint64(row[w] + 1), weight[w]
                            left[w] = columns[j, i] + share * (columns[j, k] - columns[j, i])
                            right[w] = columns[j + 1, i] + share * (columns[j + 1, k] - columns[j + 1, i])
                            remembered[w] = j + 1
            slope = max((at_right - at_left) / (knots[j + 1] - knots[j]), PRECISION)
            if arriving:
                root = _arrival_root(knots, diagonal, at_left - filled + slope * (1 - knots[j]), slope)
            else:
                root = min(knots[j] + (1 - level[u] - at_left + filled) / slope, 1.0)
            theta = min(max(root, dearest, knots[j]), next_cheapest, knots[j + 1])
            if root < theta:
                high = theta
            elif root > theta:
                low = theta
            if root == theta or high - low <= PRECISION:
                break
            theta = root if low < min(root, ALMOST_ONE) < high else (low + high) / 2

        if len(event_prices):
            event_prices[event] = theta

        # Raise the sellers to that price.
        bought = 0.0
        if sellers:
            part = (theta - knots[j]) / (knots[j + 1] - knots[j])
            target = columns[j, 0] + part * (columns[j + 1, 0] - columns[j, 0])
            if len(duals):
                cell = _cell(earning_knots, theta)
                for r in range(runs):
                    for w in range(near[r, 0], near[r, 1]):
                        if price[w] < theta:
                            amount = (target if flat else left[w] + part * (right[w] - left[w])) - level[w]
                            step = theta - earning_knots[cell]
                            total = _earned(earnings, cell, step, earning_row[w], earning_weight[w])
                            duals[w] += total - earned[w]
                            duals[u] += amount - (total - earned[w])
                            earned[w] = total
            if written < len(flows):
                for r in range(runs):
                    for w in range(near[r, 0], near[r, 1]):
                        amount = (target if flat else left[w] + part * (right[w] - left[w])) - level[w]
                        if price[w] < theta and amount > 0 and written < len(flows):
                            flows[written, 0], flows[written, 1] = u, w
                            flows[written, 2], flows[written, 3] = amount, event
                            written += 1
            for r in range(runs):
                for w in range(near[r, 0], near[r, 1]):
                    cost, x = price[w], level[w]
                    own = target if flat else left[w] + part * (right[w] - left[w])
                    raised = own if (cost < theta) & (own > x) else x
                    bought += raised - x
                    level[w], price[w] = raised, theta if cost < theta else cost
            level[u] = min(level[u] + bought, 1.0)
            if len(event_amounts):
                event_amounts[event] = bought
            if arriving:
                arrival_guess = theta
            else:
                deadline_guess = theta

        if arriving:
            price[u] = history = 1 - theta
            j = _cell(knots, history)
            if not flat:
                row[u], weight[u] = j, (history - knots[j]) / (knots[j + 1] - knots[j])
            if len(duals):
                i, cell = _cell(earning_histories, history), _cell(earning_knots, history)
                share = (history - earning_histories[i]) / (earning_histories[i + 1] - earning_histories[i])
                earning_row[u], earning_weight[u] = i, share
                earned[u] = _earned(earnings, cell, history - earning_knots[cell], i, share)
    span[0], span[1] = first, last
    return written

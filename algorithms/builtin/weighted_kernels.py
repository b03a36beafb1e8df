"""The compiled kernels of weighted-water-filling and auction.

In both, a buyer looks for the least surplus s at which its neighbours supply no more than it wants. Their supply falls
with s and is piecewise smooth, so Newton's method finds s in a few steps. A bracket around s keeps the method from
diverging. Each kernel fills in `records`, and returns how many rows (u, v, amount, event) it has written there.
"""

from typing import NamedTuple

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.jit import compiler
from algorithms.model.neighbourhoods import Neighbourhoods

NEAR_ENOUGH = 5e-10  # a gap between supply and demand that the last correction closes
DUST = 1e-14  # a smaller amount is only rounding
NEWTON_STEPS = 7  # after so many, one step halves the bracket, so that no table can make the search slow
NONE = -1
#: The `firsts` and the `weights` of an instance's arcs. Both are empty if the instance has no weights, so that the same
#: compiled code handles both cases.
Weights = tuple[Ints, Floats]

kernel = compiler(error_model="numpy")
# Without reference counts, passing an array to a helper costs nothing. Such code may not allocate.
helper = compiler(error_model="numpy", _nrt=False, forceinline=True)


class Records(NamedTuple):
    """The arrays that a play fills in.

    The first four are indexed by vertex. `matches` and `duals` are not written if they are empty.
    """

    levels: Floats
    gains: Floats
    #: The surplus at which each vertex bought, which is the hint for a checker.
    surpluses: Floats
    duals: Floats
    matches: Floats


@helper
def _next_guess(s: float, low: float, high: float, excess: float, guess: float) -> tuple[float, float, float]:
    """Return `guess` or else a safe surplus to try, and the new bracket. Once s is the answer, return s."""
    if abs(excess) <= NEAR_ENOUGH or (s == 0 and excess < 0):
        return s, low, high
    low, high = (s, high) if excess > 0 else (low, s)
    if guess <= 0 and low < 0:  # a bracket that starts below 0 has not yet tried to buy everything
        return 0.0, low, high
    guess = guess if guess == s or low < guess < high else (max(low, 0.0) + high) / 2
    return (guess if low < guess < high else s), low, high


@helper
def _corrected(amount: float, own_slope: float, s: float, excess: float, slope: float) -> float:
    """Return the amount after a last step of Newton's method, which is applied to the amount and not to the surplus.

    Next to a weight of 10⁹, the surplus has too few significant digits for that step.
    """
    return max(amount - excess * own_slope / slope, 0.0) if slope > 0 and (s > 0 or excess > 0) else amount


@helper
def _match(records: Records, written: int, u: int, v: int, amount: float, weight: float) -> int:
    """Record a match at the deadline of u."""
    levels, gains, _, _, matches = records
    levels[u], levels[v] = min(levels[u] + amount, 1.0), min(levels[v] + amount, 1.0)
    gains[u], gains[v] = gains[u] + amount * weight, gains[v] + amount * weight
    if not len(matches):
        return 0
    matches[written, 0], matches[written, 1], matches[written, 2], matches[written, 3] = u, v, amount, len(levels) + u
    return written + 1


@helper
def _cell(points: Floats, x: float) -> int:
    """Return the index of the last of the sorted points that is below x, or 0 if there is none."""
    low, width = 0, len(points)
    while width > 1:
        half = width >> 1
        low, width = low + half * (points[low + half] < x), width - half
    return low


@helper
def _price_at(knots: Floats, table: Floats, slopes: Floats, level: float) -> float:
    """Return the least price at which the table reaches this level, which is infinite if it never does."""
    j = _cell(table, level)
    return knots[j] + (level - table[j]) / slopes[j] if level > 0 else 0.0


@kernel
def fill(events: Ints, graph: Neighbourhoods, arcs: Weights, knots: Floats, table: Floats, records: Records) -> int:
    """Play weighted-water-filling with the level `table` at the prices `knots`."""
    first_runs, last_runs, shift, starts, stops = graph
    level, _, surpluses, duals, _ = records
    size, written = len(shift), 0
    slopes = np.append(np.diff(table) / np.diff(knots), 0.0)
    earned_at = np.append(0.0, np.cumsum(np.diff(table) * (knots[1:] + knots[:-1]) / 2))
    price = np.full(size, np.inf)  # finite only while a vertex is present and has room to sell
    sellers, weights, amounts, rates = np.empty(size, np.int64), np.empty(size), np.empty(size), np.empty(size)
    for event in events:
        if event < size:
            price[event] = 0.0
            continue
        u = event - size
        price[u], count, high, arc = np.inf, 0, 0.0, arcs[0][u] if len(arcs[1]) else 0
        for r in range(first_runs[u], last_runs[u]):
            for w in range(starts[r] + shift[u], stops[r] + shift[u]):
                weight, arc = arcs[1][arc] if len(arcs[1]) else 1.0, arc + 1
                sellers[count], weights[count] = w, weight
                count, high = count + (weight > price[w]), max(high, weight - price[w])
        s, low, excess, slope, steps = high * 0.8, -1.0, 0.0, 0.0, 0
        if level[u] > 1 - DUST:
            s, count = high, 0
        while count:
            excess, slope, steepest, steps = level[u] - 1, 0.0, 0, steps + 1
            next_seller, margin = NONE, 0.0
            for k in range(count):
                amounts[k], rates[k], theta = 0.0, 0.0, weights[k] - s
                if theta > price[sellers[k]]:
                    j = _cell(knots, theta)
                    amounts[k], rates[k] = (
                        max(table[j] + slopes[j] * (theta - knots[j]) - level[sellers[k]], 0.0),
                        slopes[j],
                    )
                    excess, slope = excess + amounts[k], slope + rates[k]
                    steepest = k if rates[k] > rates[steepest] else steepest
                elif weights[k] - price[sellers[k]] > margin:
                    next_seller, margin = k, weights[k] - price[sellers[k]]
            guess = np.nan
            if abs(excess) > NEAR_ENOUGH and steps % (NEWTON_STEPS + 1):
                # The table is like a logarithm, so the step is taken in the level of the seller that responds most.
                # If more must be bought, the seller that would begin to sell next may well supply all of it.
                guess = -np.inf
                if slope > 0:
                    amount = max(amounts[steepest] - excess * rates[steepest] / slope, 0.0)
                    guess = weights[steepest] - _price_at(knots, table, slopes, level[sellers[steepest]] + amount)
                if excess < 0 and guess < margin and next_seller != NONE:
                    own = _price_at(knots, table, slopes, level[sellers[next_seller]] - excess)
                    guess = max(guess, weights[next_seller] - own)
                if guess == s and s + excess / slope != s:  # it is stuck where that seller begins to sell
                    guess = np.nan
            guess, low, high = _next_guess(s, low, high, excess, guess)
            if guess == s:
                break
            s = guess
        surpluses[u] = max(s + excess / slope, 0.0) if s > 0 and slope > 0 else s
        for k in range(count):
            v, theta, amount = sellers[k], weights[k] - s, _corrected(amounts[k], rates[k], s, excess, slope)
            if amount > DUST:
                if len(duals):  # v has only sold so far, so its dual is the integral of its price
                    j = _cell(knots, theta)
                    earned = earned_at[j] + slopes[j] * (theta - knots[j]) * (theta + knots[j]) / 2
                    duals[u], duals[v] = duals[u] + amount * weights[k] - (earned - duals[v]), earned
                price[v] = theta if theta < knots[-1] else np.inf
                written = _match(records, written, u, v, amount, weights[k])
    return written


class Tiers(NamedTuple):
    """The bids that each seller holds, added up by weight, as a linked list from the heaviest down."""

    first: Ints
    following: Ints
    weights: Floats
    amounts: Floats
    #: exp(amount / budget), by which a tier multiplies the price g below its weight.
    lifts: Floats


@helper
def _lift_at(tiers: Tiers, u: int, weight: float, s: float, g: float) -> tuple[float, float]:
    """Return exp(x / budget) for the bid x on u that leaves the surplus s, and how fast its logarithm falls with s.

    The surplus is the sum of length × max(0, 1 − g × lift) over the stretches of t between the tiers' weights. It is
    the greatest of the sums over the top stretches alone, and each of those is linear in the lift.
    """
    tier, top, cost, lift, rate = tiers.first[u], weight, 0.0, 1.0, 0.0
    while True:
        bottom = tiers.weights[tier] if tier != NONE else 0.0
        if bottom < top:
            cost, top = cost + (top - bottom) * g, bottom
            room = weight - bottom - s
            if room > lift * cost:
                lift, rate = room / cost, 1 / room
        if tier == NONE:
            return lift, rate
        g, tier = g * tiers.lifts[tier], tiers.following[tier]


@helper
def _hold(tiers: Tiers, unused: int, u: int, weight: float, amount: float, budget: float) -> tuple[int, float]:
    """Add a bid, and drop the lightest bids beyond u's capacity. Return the bid's tier, and what that held before.

    If there is no tier of this weight, the tier `unused` is taken.
    """
    first, following, weights, amounts, lifts = tiers
    before, tier, room = NONE, first[u], 1 - budget
    while tier != NONE and weights[tier] > weight:
        before, tier, room = tier, following[tier], room - amounts[tier]
    if tier == NONE or weights[tier] < weight:
        following[unused], weights[unused], amounts[unused], tier = tier, weight, 0.0, unused
        if before == NONE:
            first[u] = tier
        else:
            following[before] = tier
    own, held, amounts[tier] = tier, amounts[tier], amounts[tier] + amount
    lifts[tier] = np.exp(amounts[tier] / budget)
    while amounts[tier] < room and following[tier] != NONE:
        tier, room = following[tier], room - amounts[tier]
    if amounts[tier] >= room:
        dropped = following[tier]
        while dropped != NONE:
            amounts[dropped], dropped = 0.0, following[dropped]
        amounts[tier], lifts[tier], following[tier] = room, np.exp(room / budget), NONE
    return own, held


@helper
def _worth(tiers: Tiers, u: int, budget: float, g: float) -> tuple[float, float]:
    """Return the weight of the bids that u holds, and its dual as a seller."""
    tier, held, dual = tiers.first[u], 0.0, 0.0
    while tier != NONE:
        weight, lift = tiers.weights[tier], tiers.lifts[tier]
        held, dual = held + weight * tiers.amounts[tier], dual + weight * budget * g * (lift - 1)
        g, tier = g * lift, tiers.following[tier]
    return held, dual


@kernel
def bid(events: Ints, graph: Neighbourhoods, arcs: Weights, budget: float, most_bids: int, records: Records) -> int:
    """Play auction. With `most_bids` at 0 no bid is listed, which is only possible without weights and matches."""
    first_runs, last_runs, shift, starts, stops = graph
    _, _, surpluses, duals, _ = records
    size, written, unused, listed, g = len(shift), 0, 0, 0, np.exp(1 - 1 / budget)
    most = most_bids + size
    tiers = Tiers(np.full(size, NONE), np.empty(most, np.int64), np.empty(most), np.empty(most), np.empty(most))
    last_bid, links, bids = np.full(size, NONE), np.empty((most_bids, 3), np.int64), np.empty((most_bids, 2))
    absent = np.ones(size, np.bool_)
    sellers, weights, amounts, rates = np.empty(size, np.int64), np.empty(size), np.empty(size), np.empty(size)
    leaves = np.empty(size, np.int64)
    for turn, event in enumerate(events):
        leaves[event - size * (event >= size)] = turn
    for event in events:
        if event >= size:
            u = event - size
            absent[u], place = True, last_bid[u]
            while place != NONE:  # a tier that was cut keeps its earliest bids
                v, tier = links[place, 0], links[place, 2]
                weight, amount = tiers.weights[tier], min(bids[place, 0], tiers.amounts[tier] - bids[place, 1])
                if amount > DUST and leaves[v] > leaves[u]:
                    written = _match(records, written, u, v, amount, weight)
                place = links[place, 1]
            continue
        v, count, high, arc = event, 0, 0.0, arcs[0][event] if len(arcs[1]) else 0
        for r in range(first_runs[v], last_runs[v]):
            for w in range(starts[r] + shift[v], stops[r] + shift[v]):
                weight, arc = arcs[1][arc] if len(arcs[1]) else 1.0, arc + 1
                sellers[count], weights[count] = w, weight
                count, high = count + (not absent[w]), max(high, 0.0 if absent[w] else weight * (1 - g))
        s, low, excess, slope = high / 3, -1.0, 0.0, 0.0
        while count:
            excess, slope, bend, product = (
                -budget,
                0.0,
                0.0,
                1.0,
            )  # logarithms are slow, so the lifts are multiplied first
            for k in range(count):
                amounts[k], rates[k] = 1.0, 0.0
                if weights[k] * (1 - g) > s:
                    amounts[k], rate = _lift_at(tiers, sellers[k], weights[k], s, g)
                    product, rates[k], slope = product * amounts[k], budget * rate, slope + budget * rate
                    bend += budget * rate * rate
                    if product > 1e200:
                        excess, product = excess + budget * np.log(product), 1.0
            excess += budget * np.log(product)
            guess = (
                s + excess / max(slope + excess * bend / (2 * slope), slope / 2) if slope > 0 else -np.inf
            )  # Halley's
            guess, low, high = _next_guess(s, low, high, excess, guess)
            if guess == s:
                break
            s = guess
        surpluses[v], absent[v] = max(s + excess / slope, 0.0) if s > 0 and slope > 0 else s, False
        for k in range(count):
            u, amount = sellers[k], budget * np.log(amounts[k]) if amounts[k] > 1 else 0.0
            amount = _corrected(amount, rates[k], s, excess, slope)
            if amount <= DUST:
                continue
            held, dual = _worth(tiers, u, budget, g) if len(duals) else (0.0, 0.0)
            tier, earlier = _hold(tiers, unused, u, weights[k], amount, budget)
            unused += tier == unused
            if len(duals):
                now_held, now_dual = _worth(tiers, u, budget, g)
                duals[u], duals[v] = duals[u] + now_dual - dual, duals[v] + now_held - held - (now_dual - dual)
            if most_bids:
                links[listed, 0], links[listed, 1], links[listed, 2], last_bid[u] = v, last_bid[u], tier, listed
                bids[listed, 0], bids[listed, 1], listed = amount, earlier, listed + 1
            elif leaves[v] > leaves[u]:  # no bid is ever dropped, so it can be counted at once
                _match(records, 0, u, v, amount, 1.0)
    return written

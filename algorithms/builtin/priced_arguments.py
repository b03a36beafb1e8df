"""The arguments of the priced kernel. They have their own module so that making an algorithm does not import Numba."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from algorithms.basics.arrays import Floats, Ints

ABSENT = 2.0  # the price of a vertex that has not arrived or has left: nobody pays it


class Rule(NamedTuple):
    matches_on_arrival: bool
    knots: Floats
    columns: Floats  # h at the j-th θ and the i-th τ
    diagonal: Floats  # h(τ, τ), a quadratic for each cell


class Records(NamedTuple):
    """The arrays that a play fills in besides the levels.

    An empty array is not written. Flows are recorded only until their array is full.
    """

    duals: Floats = np.empty(0)
    flows: Floats = np.empty((0, 4))  # rows (u, w, amount, event)
    event_prices: Floats = np.empty(0)
    event_amounts: Floats = np.empty(0)


class State(NamedTuple):
    """The arrays that a play keeps from one event to the next, most of them indexed by vertex."""

    level: Floats
    price: Floats
    price_bits: Ints  # the same memory as `price`
    row: Ints  # a vertex's τ lies `weight` of the way from this row to the next
    weight: Floats
    remembered: Ints  # the knot at the right end of the cell whose h is in `left` and `right`
    left: Floats
    right: Floats
    earned: Floats
    earning_row: Ints  # as `row` and `weight`, among the histories of the earnings
    earning_weight: Floats
    gone: Ints
    near: NDArray[np.uint64]  # the runs of neighbours of the vertex that is arriving or leaving
    span: Ints  # nobody is present outside span[0] ≤ w < span[1]


def new_state(size: int) -> State:
    price = np.full(size, ABSENT)
    level, weight, left, right, earned, earning_weight = np.zeros((6, size))
    row, remembered, gone, earning_row = np.zeros((4, size + 1), np.int64)
    for_prices = price, price.view(np.int64), row, weight, remembered, left, right
    near = np.empty((size // 2 + 1, 2), np.uint64)
    return State(level, *for_prices, earned, earning_row, earning_weight, gone, near, np.zeros(2, np.int64))

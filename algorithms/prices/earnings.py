"""What a seller has earned by each price, as polynomials that the engine evaluates."""

from typing import NamedTuple

import numpy as np

from algorithms.basics.arrays import Floats


class Earnings(NamedTuple):
    """The polynomials that give what a seller has earned by each price.

    `coefficients` has four axes: the cell of the price, the cell of the history τ, the power of τ's relative position
    in its cell, and the power of the price.
    """

    histories: Floats
    prices: Floats
    coefficients: Floats


def resampled(table: Floats, knots: Floats, histories: Floats, prices: Floats) -> Floats:
    """Interpolate a table bilinearly at other histories and prices.

    A table of one row is the same for every history.
    """
    by_price = np.array([np.interp(prices, knots, row) for row in table])
    if len(table) == 1:
        return by_price.repeat(len(histories), axis=0)
    return np.array([np.interp(histories, knots, column) for column in by_price.T]).T


def earnings(knots: Floats, levels: Floats, payment_knots: Floats, payments: Floats) -> Earnings:
    """Return the integral of P(τ, s)·∂h/∂s(τ, s) from 0, where a seller with history τ is paid P at the price s."""
    prices = np.union1d(knots, payment_knots)
    histories = np.union1d(
        [0.0, 1.0], [*(knots if len(levels) > 1 else ()), *(payment_knots if len(payments) > 1 else ())]
    )
    widths, paid = np.diff(prices), resampled(payments, payment_knots, histories, prices)
    slope = np.diff(resampled(levels, knots, histories, prices)) / widths

    def rate(payment: Floats) -> Floats:
        """Return the payment times the slope as a quadratic in τ, since both factors are linear in τ."""
        more_paid, steeper = np.diff(payment, axis=0), np.diff(slope, axis=0)
        middle = payment[:-1] * steeper + more_paid * slope[:-1]
        return np.stack([payment[:-1] * slope[:-1], middle, more_paid * steeper])

    left, right = rate(paid[:, :-1]), rate(paid[:, 1:])
    areas = (left + right) / 2 * widths
    coefficients = np.stack([areas.cumsum(axis=-1) - areas, left, (right - left) / (2 * widths)])
    return Earnings(histories, prices, np.ascontiguousarray(coefficients.transpose(3, 2, 1, 0)))

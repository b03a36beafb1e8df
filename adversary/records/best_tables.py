"""The pricing that proves most for an algorithm under any rules."""

from functools import cache

from adversary.records.shipped import shipped_pricings
from algorithms.basics.scope import Scope
from algorithms.prices.pricing import PRICE_CURVE, WEIGHTED_CURVE, Pricing, linear_pricing


@cache
def table_under(algorithm: str, asked: Scope) -> Pricing:
    """Return the algorithm's table with the highest guarantee on the instances that `asked` describes.

    If no table ships for this degree cap or range of weights, a small LP is solved, and its table is checked.
    """
    blank = linear_pricing(algorithm).under(asked) if algorithm in (PRICE_CURVE.name, WEIGHTED_CURVE.name) else None
    tables = [table for table in shipped_pricings(algorithm).values() if table.scope.covers(asked)]
    if blank and blank.is_checked_at_corners and blank.scope not in [table.scope for table in tables]:
        from adversary.pricing.under_rules import best_table

        tables.append(best_table(algorithm, blank.scope).pricing)
    return max(tables, key=lambda table: table.guarantee or 0)


def can_be_proved(algorithm: str, asked: Scope) -> bool:
    """Return whether a table for this algorithm can have a guarantee that covers these instances."""
    return linear_pricing(algorithm).under(asked).scope.covers(asked)

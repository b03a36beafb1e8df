"""What is known of the best possible ratio under any rules: the best guarantee, its algorithm, and the best bound."""

from dataclasses import dataclass, replace
from functools import cache

from adversary.common.rounding import float_above, float_below
from adversary.formats.scope import rules_of, scope_of
from adversary.records.published import published_bound
from adversary.records.shipped import record_of, shipped_pricings
from adversary.records.shipped_bounds import admits_known_bounds, bounds_under
from algorithms.basics.options import command_with, option
from algorithms.basics.scope import Scope
from algorithms.prices.pricing import PRICE_CURVE, TABLE_KINDS, WEIGHTED_CURVE, Pricing, linear_pricing
from search_spaces.rules.rules import Rules, shortest

NOISE = 1e-12  # a published bound is quoted only if it is lower than a shipped one by more than rounding


@dataclass(frozen=True)
class BestKnown:
    """The best possible ratio under some rules lies between `guarantee` and `bound`, as far as each is known."""

    guarantee: float | None = None
    #: The algorithm that has the guarantee, and the command that proves it.
    algorithm: str = ""
    proved_by: str = ""
    bound: float | None = None
    #: The name of the bound's shipped record. It is empty if the bound is a published one.
    bound_record: str = ""


@cache
def table_under(algorithm: str, asked: Scope) -> Pricing:
    """Return the table that proves most for the algorithm on these instances.

    Under a degree cap or a range of weights for which no table ships, a small LP is solved and checked.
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


def best_known(rules: Rules) -> BestKnown:
    """Return the highest guarantee of any built-in algorithm under the rules, and the lowest bound."""
    asked, known = scope_of(rules), BestKnown()
    # Without weights the paper's algorithms have more than the weighted ones, so no LP is solved to learn that.
    names = [name for name, kind in TABLE_KINDS.items() if kind.heeds_weights == bool(rules.max_weight)]
    if not rules.aim and (tables := [table_under(name, asked) for name in names if can_be_proved(name, asked)]):
        best = max(tables, key=lambda table: table.guarantee or 0)
        known = BestKnown(float_below(best.guarantee), best.algorithm, _command_that_proves(best))
    bounds = [(float_above(shipped.bound), shipped.name) for shipped in bounds_under(rules)]
    if admits_known_bounds(rules):
        # The paper's bound relies on hidden deadlines, which the one-sided instances do not.
        published = published_bound(replace(rules, one_sided=True) if rules.tells_time else rules)
        bounds += [(published, "")] if published else []
    bound, record = min(bounds, key=lambda pair: pair[0] + NOISE * (not pair[1]), default=(None, ""))
    return replace(known, bound=bound, bound_record=record)


def _command_that_proves(table: Pricing) -> str:
    if record := record_of(table):
        return f"adversary verify {record}"
    rules = rules_of(table.scope)
    weights = [option("max_weight", shortest(rules.max_weight))] if rules.max_weight else []
    restrictions = (option("restrict", name) for name in rules.restrictions)
    return command_with(f"price optimize {table.algorithm}", *restrictions, *weights)

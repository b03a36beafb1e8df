"""Look up what is known about the best possible ratio under given rules: the best guarantee and the best bound."""

from dataclasses import dataclass, replace

from adversary.common.rounding import float_above, float_below
from adversary.formats.scope import rules_of, scope_of
from adversary.records.best_tables import can_be_proved, table_under
from adversary.records.published import published_bound
from adversary.records.shipped import record_of
from adversary.records.shipped_bounds import admits_known_bounds, bounds_under
from algorithms.basics.options import command_with, option
from algorithms.prices.pricing import TABLE_KINDS, Pricing
from search_spaces.rules.rules import Rules, shortest

NOISE = 1e-12  # a published bound is quoted only if it is lower than a shipped one by more than rounding


@dataclass(frozen=True)
class BestKnown:
    """The best possible ratio under some rules lies between `guarantee` and `bound`. Either is None if unknown."""

    guarantee: float | None = None
    #: The algorithm that has the guarantee, and the command that proves it.
    algorithm: str = ""
    proved_by: str = ""
    bound: float | None = None
    #: The name of the bound's shipped record. It is empty if the bound is a published one.
    bound_record: str = ""


def best_known(rules: Rules) -> BestKnown:
    """Return the highest guarantee of any built-in algorithm under the rules, and the lowest bound."""
    asked, known = scope_of(rules), BestKnown()
    # Without weights, the paper's algorithms have higher guarantees than the algorithms for weights, so the latter are
    # skipped, which saves solving an LP.
    names = [name for name, kind in TABLE_KINDS.items() if kind.uses_weights == bool(rules.max_weight)]
    if not rules.aim and (tables := [table_under(name, asked) for name in names if can_be_proved(name, asked)]):
        best = max(tables, key=lambda table: table.guarantee or 0)
        known = BestKnown(float_below(best.guarantee), best.algorithm, _command_that_proves(best))
    bound, record = best_bound(rules)
    return replace(known, bound=bound, bound_record=record)


def best_bound(rules: Rules) -> tuple[float | None, str]:
    """Return the lowest bound under the rules, and the name of its record, which is empty for a published bound."""
    bounds = [(float_above(shipped.bound), shipped.name) for shipped in bounds_under(rules)]
    if admits_known_bounds(rules):
        # The paper's bound needs deadlines to be hidden. If the algorithm can see times, use the one-sided bound, which
        # does not.
        published = published_bound(replace(rules, one_sided=True) if rules.tells_time else rules)
        bounds += [(published, "")] if published else []
    return min(bounds, key=lambda pair: pair[0] + NOISE * (not pair[1]), default=(None, ""))


def _command_that_proves(table: Pricing) -> str:
    if record := record_of(table):
        return f"adversary verify {record}"
    rules = rules_of(table.scope)
    weights = [option("max_weight", shortest(rules.max_weight))] if rules.max_weight else []
    restrictions = (option("restrict", name) for name in rules.restrictions)
    return command_with(f"price optimize {table.algorithm}", *restrictions, *weights)

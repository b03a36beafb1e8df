"""Choose the table that the `price` commands prove under the given rules, and describe the result."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from adversary.common.display import Shown
from adversary.common.rounding import float_below
from adversary.formats.scope import rules_of, scope_of
from adversary.loading.pricings import PricingSpec, load_pricing, span_of
from adversary.proofs.guarantee import Proof
from adversary.records.best_tables import table_under
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.basics.scope import Scope
from algorithms.prices.earnings import resampled
from algorithms.prices.pricing import (
    BUDGET,
    LEVEL_SURFACE,
    PRICE_CURVE,
    WEIGHTED_CURVE,
    Pricing,
    linear_pricing,
    table_kind,
)
from search_spaces.rules.rules import EQUAL_WAITS, Rules

SAMPLE_PRICES = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)


@dataclass(frozen=True)
class PricingResult(Shown):
    """A pricing and its guarantee, which the exact checker has proved.

    `binds` describes the point at which the proof's inequalities are tightest. `sample` holds the table's values at a
    few evenly spaced points.
    """

    algorithm: str
    pricing: str
    grid: int
    guarantee: float
    binds: str
    sample: list[list[float]]
    file: Path | None
    run_id: str | None
    #: The guarantee holds only for instances that meet these restrictions.
    restrict: tuple[str, ...] = field(default=(), kw_only=True)
    #: The guarantee holds for weights from 1 to this number, which is infinite if any weights are allowed. None means
    #: that every edge has the weight 1.
    max_weight: float | None = field(default=None, kw_only=True)
    #: The highest price in the table. The points of `sample` are evenly spaced from 0 to this price.
    highest_price: float = field(default=1.0, kw_only=True)
    notes: tuple[str, ...] = field(default=(), kw_only=True)


def best_algorithm_for(rules: Rules) -> str:
    """Return the algorithm that the `price` commands use under these rules if the user names none."""
    if rules.max_weight:
        return WEIGHTED_CURVE.name
    return PRICE_CURVE.name if rules.one_sided or rules.max_degree else LEVEL_SURFACE.name


def table_to_prove(spec: PricingSpec, algorithm: str, grid: int | None, rules: Rules) -> tuple[Pricing, Pricing]:
    """Load a pricing, and return it twice: as it was stated, and with the rules under which it is to be proved.

    If the best table depends on the rules, `optimized` selects the best table for these rules. If no rules are given, a
    step function or a table for weights is proved under the rules that it states itself.
    """
    if spec in (None, "optimized") and table_kind(algorithm) in (PRICE_CURVE, WEIGHTED_CURVE):
        table = table_under(algorithm, scope_to_prove(algorithm, rules))
    else:
        table = load_pricing(spec, algorithm, grid, span_of(rules))
    keeps_its_own = table.is_checked_at_corners and scope_of(rules) == Scope()
    return table, table.under(table.scope if keeps_its_own else scope_to_prove(algorithm, rules))


def scope_to_prove(algorithm: str, rules: Rules) -> Scope:
    """Return the part of the rules that a proof for this algorithm can use.

    Raise InputError if the algorithm has no guarantee under these rules.
    """
    asked, usable = scope_of(rules), linear_pricing(algorithm).under(scope_of(rules)).scope
    if asked != Scope() and not usable.covers(asked):
        if table_kind(algorithm) == BUDGET:
            raise InputError(f"{algorithm} has a guarantee only with {option('restrict', EQUAL_WAITS)}.")
        able = f"{WEIGHTED_CURVE.name} has one, and so has {BUDGET.name} under {EQUAL_WAITS}"
        raise InputError(f"{algorithm} ignores weights, so it has no guarantee with them. {able}.")
    return usable


def describe_pricing(pricing: Pricing, proof: Proof, out: str | Path | None, run_id: str | None) -> PricingResult:
    points, rules = np.array(SAMPLE_PRICES) * pricing.points[-1], rules_of(pricing.scope)
    sample = resampled(pricing.values, pricing.points, points if len(pricing.table) > 1 else points[:1], points)
    return PricingResult(
        algorithm=pricing.algorithm,
        pricing=pricing.name,
        grid=pricing.cells,
        guarantee=float_below(pricing.guarantee),
        binds=proof.where,
        sample=sample.tolist(),
        file=Path(out) if out else None,
        run_id=run_id,
        restrict=rules.restrictions,
        max_weight=rules.max_weight,
        highest_price=float(pricing.points[-1]),
    )

"""What `price show` and `price optimize` say of a table."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from adversary.common.display import Shown
from adversary.common.rounding import float_below
from adversary.loading.rules import Restrict, load_rules
from adversary.proofs.guarantee import Proof
from algorithms.basics.errors import InputError
from algorithms.prices.earnings import resampled
from algorithms.prices.pricing import Pricing
from search_spaces.rules.rules import EQUAL_WAITS

SAMPLE_PRICES = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)


@dataclass(frozen=True)
class PricingResult(Shown):
    """`guarantee` is proved by the exact checker, and `binds` says where. `sample` is the table, coarsely."""

    algorithm: str
    pricing: str
    grid: int
    guarantee: float
    binds: str
    sample: list[list[float]]
    file: Path | None
    run_id: str | None
    #: The guarantee is only for instances that meet these.
    restrict: tuple[str, ...] = field(default=(), kw_only=True)
    notes: tuple[str, ...] = field(default=(), kw_only=True)


def asks_for_equal_waits(restrict: Restrict) -> bool:
    """For a command that only proves. No other restriction has a proof of its own."""
    names = load_rules(restrict).restrictions
    if others := [name for name in names if name != EQUAL_WAITS]:
        advice = "The general one holds there too, and `price compare` shows it beside an attack."
        raise InputError(f"{others[0]} has no guarantee of its own, as {EQUAL_WAITS} has. {advice}")
    return bool(names)


def describe_pricing(pricing: Pricing, proof: Proof, out: str | Path | None, run_id: str | None) -> PricingResult:
    points = np.array(SAMPLE_PRICES)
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
        restrict=(EQUAL_WAITS,) * pricing.equal_waits,
    )

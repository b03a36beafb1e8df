"""What `price show` and `price optimize` say of a table."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from adversary.common.display import Shown
from adversary.common.rounding import float_below
from adversary.proofs.guarantee import Proof
from algorithms.prices.earnings import resampled
from algorithms.prices.pricing import Pricing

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
    )

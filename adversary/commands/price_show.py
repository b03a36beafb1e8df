"""The command `price show`: what a pricing guarantees."""

from pathlib import Path

from adversary.commands.shared.entries import guarantee_entry
from adversary.commands.shared.pricings import PricingResult, describe_pricing
from adversary.common.files import require_writable
from adversary.formats.documents import write_document
from adversary.formats.pricing import pricing_document
from adversary.loading.pricings import PricingSpec, algorithm_for, load_pricing
from adversary.pricing.guarantees import best_proof
from adversary.tracking.context import Tracking


def show_pricing(
    pricing: PricingSpec,
    algorithm: str | None = None,
    *,
    grid: int | None = None,
    refinement: int | None = None,
    out: str | Path | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
) -> PricingResult:
    """Prove what a pricing guarantees, and write it to `out` with that claim."""
    tracking = tracking or Tracking()
    require_writable(out, plot)
    table = load_pricing(pricing, algorithm or algorithm_for([pricing]), grid)
    tracking.progress.phase("Checking the table exactly")
    table, proof = best_proof(table, refinement, tracking.progress)
    if out:
        write_document(Path(out), pricing_document(table))
    if plot:
        from adversary.report import plots

        plots.save(plots.pricings([table]), Path(plot))
    return describe_pricing(table, proof, out, tracking.log(lambda: guarantee_entry("show", table, {})))

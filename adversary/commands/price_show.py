"""The command `price show`: what a pricing guarantees."""

from dataclasses import replace
from pathlib import Path

from adversary.common.outputs import protecting_inputs, require_writable
from adversary.comparing.description import PricingResult, asks_for_equal_waits, describe_pricing
from adversary.formats.documents import write_document
from adversary.formats.pricing import pricing_document
from adversary.loading.pricings import PricingSpec, algorithm_for, load_pricing
from adversary.loading.rules import Restrict
from adversary.pricing.guarantees import best_proof
from adversary.tracking.context import Tracking
from adversary.tracking.entries import guarantee_entry
from algorithms.basics.options import option
from search_spaces.rules.rules import EQUAL_WAITS


@protecting_inputs
def show_pricing(
    pricing: PricingSpec,
    algorithm: str | None = None,
    *,
    grid: int | None = None,
    refinement: int | None = None,
    out: str | Path | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
    restrict: Restrict = None,
) -> PricingResult:
    """Prove what a pricing guarantees, and write it to `out` with that claim. `restrict` may be "equal-waits"."""
    tracking = tracking or Tracking()
    require_writable(out, plot)
    stated = load_pricing(pricing, algorithm or algorithm_for([pricing]), grid)
    table = stated.for_waits(asks_for_equal_waits(restrict))
    advice = f"To prove what it gets there, give {option('restrict', EQUAL_WAITS)}."
    tracking.progress.phase("Checking the table exactly")
    table, proof = best_proof(table, refinement, tracking.progress)
    if out:
        write_document(Path(out), pricing_document(table))
    if plot:
        from adversary.drawing import plots

        plots.save(plots.pricings([table]), Path(plot))
    shown = describe_pricing(table, proof, out, tracking.log(lambda: guarantee_entry("show", table, {})))
    if stated.equal_waits and not table.equal_waits:
        return replace(shown, notes=(f"{stated.name} is made for equal waits. {advice}",))
    return shown

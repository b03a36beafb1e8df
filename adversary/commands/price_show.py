"""The command `price show`: what a pricing guarantees."""

from dataclasses import replace
from pathlib import Path

from adversary.common.outputs import protecting_inputs, require_writable
from adversary.comparing.description import PricingResult, best_algorithm_for, describe_pricing, table_to_prove
from adversary.formats.documents import write_document
from adversary.formats.pricing import pricing_document
from adversary.loading.pricings import PricingSpec, algorithm_for
from adversary.loading.rules import Restrict, load_rules
from adversary.pricing.guarantees import best_proof
from adversary.tracking.context import Tracking
from adversary.tracking.entries import guarantee_entry
from algorithms.basics.options import option
from search_spaces.rules.rules import EQUAL_WAITS


@protecting_inputs
def show_pricing(
    pricing: PricingSpec = None,
    algorithm: str | None = None,
    *,
    grid: int | None = None,
    refinement: int | None = None,
    out: str | Path | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
    restrict: Restrict = None,
    max_weight: float | None = None,
) -> PricingResult:
    """Prove what a pricing guarantees, and describe the pricing.

    Args:
        pricing: A name, a pricing file or a function. The default is "optimized".
        algorithm: The name of a built-in algorithm. The default is the pricing file's, or else the best for the rules.
        grid: The number of cells on which a pricing function is tabulated.
        refinement: The number of fine cells that the proof uses for each cell of the table.
        out: A file in which to save the pricing with its guarantee.
        plot: A picture file in which to draw the pricing.
        tracking: Where the result is logged, and how progress is reported.
        restrict: The restrictions that the proof may assume. The guarantee then holds only for instances that meet
            them.
        max_weight: The largest weight of an edge. Weights then range from 1 to this number. By default every edge
            weighs 1.

    Returns:
        The proved guarantee and a sample of the table.

    Raises:
        InputError: An argument or the pricing is invalid, or a file cannot be written.
    """
    tracking = tracking or Tracking()
    require_writable(out, plot)
    rules = load_rules(restrict, max_weight)
    stated, table = table_to_prove(
        pricing, algorithm or algorithm_for([pricing], best_algorithm_for(rules)), grid, rules
    )
    advice = f"To prove its guarantee for equal waits, give {option('restrict', EQUAL_WAITS)}."
    tracking.progress.phase("Checking the table exactly")
    table, proof = best_proof(table, refinement, tracking.progress)
    if out:
        write_document(Path(out), pricing_document(table))
    if plot:
        from adversary.drawing import plots

        plots.save(plots.pricings([table]), Path(plot))
    shown = describe_pricing(table, proof, out, tracking.log(lambda: guarantee_entry("show", table, {})))
    if stated.equal_waits and not table.equal_waits:
        return replace(shown, notes=(f"{table.name} is made for equal waits. {advice}",))
    return shown

"""Give a pricing the guarantee that the exact checker accepts."""

import math
from dataclasses import replace
from fractions import Fraction

from adversary.proofs.guarantee import MAX_FINE_CELLS, Proof, prove_guarantee
from algorithms.errors import InputError
from algorithms.pricing import Pricing

PLACES = 10**7
#: Fine cells for a proof that takes a second or two, and for one that takes no noticeable time.
THOROUGH = {"water-filling": 8000, "eager": 8000, "history": 1000}
QUICK = {"water-filling": 1000, "eager": 1000, "history": 128}


def refinement_for(pricing: Pricing, fine_cells: dict[str, int]) -> int:
    """About that many fine cells, on a grid that contains every knot."""
    finest = math.lcm(*(knot.denominator for knot in pricing.knots))
    step = finest // math.gcd(finest, pricing.cells)
    if step * pricing.cells > MAX_FINE_CELLS[pricing.algorithm]:
        raise InputError(f"{pricing.name}: no even grid that the checker accepts contains all its knots.")
    return step * max(fine_cells[pricing.algorithm] // (step * pricing.cells), 1)


def with_guarantee(pricing: Pricing, refinement: int) -> tuple[Pricing, Proof]:
    """The pricing with the guarantee proved at this refinement, rounded down."""
    proof = prove_guarantee(pricing, refinement)
    guarantee = max(Fraction(math.floor(proof.guarantee * PLACES), PLACES), Fraction(0))
    if guarantee > proof.guarantee:  # the table is too steep for this grid to prove anything
        return replace(pricing, guarantee=None, refinement=None), proof
    return replace(pricing, guarantee=guarantee, refinement=refinement), proof


def best_proof(pricing: Pricing, refinement: int | None = None) -> tuple[Pricing, Proof]:
    """Whatever the pricing claims is replaced by what is proved, on its own fine grid if that is finer."""
    return with_guarantee(pricing, refinement or max(pricing.refinement or 1, refinement_for(pricing, THOROUGH)))

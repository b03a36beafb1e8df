"""Give a pricing the guarantee that the exact checker accepts."""

import math
from dataclasses import replace
from fractions import Fraction

from adversary.common.progress import SILENT, Progress
from adversary.proofs.guarantee import MAX_FINE_CELLS, Proof, least_corner, most_fine_cells, prove_guarantee
from algorithms.basics.errors import InputError
from algorithms.prices.pricing import Pricing

PLACES = 10**7  # a stated guarantee has one decimal more than is printed
#: Fine cells for a proof that takes a second or two, by whether the table has a history.
THOROUGH = {False: 8000, True: 1000}
#: The same for a proof that takes no noticeable time.
QUICK = {False: 1000, True: 128}
#: With payments: the usual number and the most, for a table that ignores τ and for one that does not.
FOR_PAYMENTS = {True: (4096, MAX_FINE_CELLS["payments"]), False: (960, 3200)}
MOST_REMEMBERED = 32  # more than a campaign has pricings, and little memory

# A proof takes seconds, and a campaign asks for the same one after each search.
_recent_proofs: dict[tuple[Pricing, str, int | None], tuple[Pricing, Proof]] = {}


def refinement_for(pricing: Pricing, fine_cells: int) -> int:
    """About that many fine cells, on a grid that contains every knot."""
    knots = *pricing.knots, *(pricing.payments.knots if pricing.payments else ())
    coarsest = math.lcm(pricing.cells, *(knot.denominator for knot in knots))
    if coarsest > most_fine_cells(pricing):
        raise InputError(f"{pricing.name}: no even grid that the checker accepts contains all its knots.")
    return coarsest // pricing.cells * max(fine_cells // coarsest, 1)


def with_guarantee(pricing: Pricing, refinement: int) -> tuple[Pricing, Proof]:
    """The pricing with the guarantee proved at this refinement, rounded down."""
    proof = prove_guarantee(pricing, refinement)
    guarantee = max(Fraction(math.floor(proof.guarantee * PLACES), PLACES), Fraction(0))
    if guarantee > proof.guarantee:  # the table is too steep for this grid to prove anything
        return replace(pricing, guarantee=None, refinement=None), proof
    return replace(pricing, guarantee=guarantee, refinement=refinement), proof


def with_corner_guarantee(pricing: Pricing) -> tuple[Pricing, Proof]:
    """Return a table that needs no fine grid with the best guarantee that it proves: exactly, if that is short.

    Which corners are checked may depend on the claim, so the claim is lowered until the checker accepts it.
    """
    claimed = replace(pricing, guarantee=Fraction(1), refinement=None)
    while (proof := least_corner(claimed)).guarantee != claimed.guarantee:
        is_short = proof.least.denominator < PLACES
        claimed = replace(
            claimed, guarantee=proof.least if is_short else Fraction(math.floor(proof.least * PLACES), PLACES)
        )
    return claimed, proof


def best_proof(pricing: Pricing, refinement: int | None = None, progress: Progress = SILENT) -> tuple[Pricing, Proof]:
    """The best that is proved with the pricing's own payments, with the paper's, or with new ones.

    That replaces whatever it claims. Its own fine grid is used if that is finer.
    """
    key = pricing, pricing.name, refinement
    if not (found := _recent_proofs.get(key)):
        if len(_recent_proofs) >= MOST_REMEMBERED:
            _recent_proofs.clear()
        found = _recent_proofs[key] = _find_best_proof(pricing, refinement, progress)
    return found


def _find_best_proof(pricing: Pricing, refinement: int | None, progress: Progress) -> tuple[Pricing, Proof]:
    if pricing.is_checked_at_corners:
        tables = {pricing, replace(pricing, payments=None)}
        return max(map(with_corner_guarantee, tables), key=lambda pair: pair[1].guarantee)
    bare = replace(pricing, payments=None, guarantee=None, refinement=None)
    usual, most = FOR_PAYMENTS[pricing.ignores_history]
    without = refinement_for(bare, THOROUGH[pricing.kind.has_history])
    own = refinement_for(pricing, usual) if pricing.payments else without
    proofs = [with_guarantee(pricing, refinement or max(pricing.refinement or 1, own))]
    if pricing.payments:
        proofs.append(with_guarantee(bare, refinement or without))
    fine_cells = (refinement or refinement_for(bare, usual)) * pricing.cells
    if pricing.kind.steers_play and fine_cells <= most:
        from adversary.pricing.payments import with_best_payments

        if paid := with_best_payments(bare, fine_cells, float(max(proof.guarantee for _, proof in proofs)), progress):
            progress.phase(f"Checking {pricing.name} exactly")
            proofs.append(with_guarantee(paid, fine_cells // pricing.cells))
    return max(proofs, key=lambda pair: pair[1].guarantee)

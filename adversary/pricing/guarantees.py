"""Attach to a pricing the best guarantee that the exact checker accepts for it."""

import math
from dataclasses import replace
from fractions import Fraction

from adversary.common.progress import SILENT, Progress
from adversary.proofs.guarantee import MAX_FINE_CELLS, Proof, least_corner, most_fine_cells, prove_guarantee
from algorithms.basics.errors import InputError
from algorithms.prices.pricing import Pricing

PLACES = 10**7  # A stored guarantee has one more decimal place than is printed.
#: The number of fine cells for a proof that takes a second or two, keyed by whether the table has a history.
THOROUGH = {False: 8000, True: 1000}
#: The number of fine cells for a proof that takes no noticeable time, keyed in the same way.
QUICK = {False: 1000, True: 128}
#: The usual and the largest number of fine cells for a proof with payments, keyed by whether the table ignores the
#: history τ.
FOR_PAYMENTS = {True: (4096, MAX_FINE_CELLS["payments"]), False: (960, 3200)}
MOST_REMEMBERED = 32  # proofs kept in the cache: more than a campaign has pricings, but little memory

# Proofs are cached, because a proof takes seconds and a campaign needs the same proof after each search.
_recent_proofs: dict[tuple[Pricing, str, int | None], tuple[Pricing, Proof]] = {}


def refinement_for(pricing: Pricing, fine_cells: int) -> int:
    """Return the refinement factor that gives a fine grid of about `fine_cells` cells and contains every knot."""
    knots = *pricing.knots, *(pricing.payments.knots if pricing.payments else ())
    coarsest = math.lcm(pricing.cells, *(knot.denominator for knot in knots))
    if coarsest > most_fine_cells(pricing):
        raise InputError(f"{pricing.name}: no even grid that the checker accepts contains all its knots.")
    return coarsest // pricing.cells * max(fine_cells // coarsest, 1)


def with_guarantee(pricing: Pricing, refinement: int) -> tuple[Pricing, Proof]:
    """Return the pricing with the guarantee that is proved at this refinement, rounded down, and the proof."""
    proof = prove_guarantee(pricing, refinement)
    guarantee = max(Fraction(math.floor(proof.guarantee * PLACES), PLACES), Fraction(0))
    if guarantee > proof.guarantee:  # the table is too steep for this grid to prove anything
        return replace(pricing, guarantee=None, refinement=None), proof
    return replace(pricing, guarantee=guarantee, refinement=refinement), proof


def with_corner_guarantee(pricing: Pricing) -> tuple[Pricing, Proof]:
    """Return the pricing with its best guarantee, and the proof, for a table that is checked only at its corners.

    The guarantee is exact if it is a fraction with a small denominator, and is otherwise rounded down. Which corners
    are checked can depend on the claimed guarantee, so the claim is lowered until the checker accepts it.
    """
    claimed = replace(pricing, guarantee=Fraction(1), refinement=None)
    while (proof := least_corner(claimed)).guarantee != claimed.guarantee:
        is_short = proof.least.denominator < PLACES
        claimed = replace(
            claimed, guarantee=proof.least if is_short else Fraction(math.floor(proof.least * PLACES), PLACES)
        )
    return claimed, proof


def best_proof(pricing: Pricing, refinement: int | None = None, progress: Progress = SILENT) -> tuple[Pricing, Proof]:
    """Return the pricing with the best guarantee that can be proved for it, and the proof.

    Three kinds of payments are tried: the pricing's own, the paper's (a seller earns its price), and newly optimized
    ones. The result replaces any guarantee that the pricing claims. If the pricing specifies a finer grid than the
    default, that grid is used.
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

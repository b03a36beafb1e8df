"""What an algorithm is sure to get. A result below that floor is a bug, and is never recorded."""

from dataclasses import replace
from functools import cache

from adversary.common.progress import Progress
from adversary.common.rounding import down, float_below
from adversary.pricing.guarantees import QUICK, best_proof, refinement_for, with_guarantee
from adversary.proofs.guarantee import check_guarantee
from adversary.records.shipped import shipped_guarantee
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.prices.pricing import Pricing
from search_spaces.rules.rules import Rules

FLOAT_SLACK = 1e-9  # what rounding can move the ratio of a play


class BelowGuarantee(CheckFailed):
    """A ratio on `instance` that a proof rules out."""

    instance: Instance


def require_floor(algorithm: Algorithm, instance: Instance, ratio: float, floor: float, rules: Rules) -> None:
    if rules.aim:
        return
    most = 1.5 if rules.integral else 1  # halves on a triangle beat every whole matching by that much
    if not floor - FLOAT_SLACK <= ratio <= most + FLOAT_SLACK:
        side = f"above {most}" if ratio > most else f"below its guarantee of {down(floor)}"
        cause = "This is a bug" + (", unless the pricing's claim is false" if algorithm.pricing else "")
        fault = BelowGuarantee(f"{algorithm.name} got {ratio:.9f}, {side}. {cause}. It is not recorded.")
        fault.instance = instance
        raise fault


def _deciding_table(algorithm: Algorithm, rules: Rules) -> Pricing | None:
    """The algorithm's pricing, if a proof about that table is what says how much the algorithm gets.

    Outside its restriction it has no claim.
    """
    pricing = (
        None if rules.max_weight or rules.aim else algorithm.pricing and algorithm.pricing.for_waits(rules.equal_waits)
    )
    return pricing if pricing and pricing.algorithm == algorithm.name and algorithm.known_guarantee is None else None


def claimed_floor(algorithm: Algorithm, rules: Rules) -> float:
    """A ratio below this means a bug, or a pricing file whose claim is false."""
    if (pricing := _deciding_table(algorithm, rules)) and pricing.guarantee is not None:
        return float_below(pricing.guarantee)
    return proved_guarantee(algorithm, rules) or 0.0


def proved_guarantee(algorithm: Algorithm, rules: Rules) -> float | None:
    """What the algorithm surely gets: by a theorem, a shipped proof, or a quick run of the checker."""
    if pricing := _deciding_table(algorithm, rules):
        return shipped_guarantee(pricing) or _checked_guarantee(pricing)
    return rules.guarantee_for(algorithm, algorithm.known_guarantee)


def best_guarantee(algorithm: Algorithm, rules: Rules, progress: Progress) -> float | None:
    """What the algorithm surely gets, after a look for better payments, which takes seconds."""
    pricing, proved = _deciding_table(algorithm, rules), proved_guarantee(algorithm, rules)
    if pricing is None or shipped_guarantee(pricing) or proved is None:
        return proved
    if pricing.payments and pricing.guarantee is not None and proved == float_below(pricing.guarantee):
        return proved
    return max(proved, float_below(best_proof(pricing, progress=progress)[0].guarantee))


@cache
def _checked_guarantee(pricing: Pricing) -> float | None:
    try:
        check_guarantee(pricing)
    except (CheckFailed, InputError):
        bare = replace(pricing, payments=None)
        try:
            pricing, _ = with_guarantee(bare, refinement_for(bare, QUICK[pricing.kind.has_history]))
        except InputError:
            return None
    return None if pricing.guarantee is None else float_below(pricing.guarantee)

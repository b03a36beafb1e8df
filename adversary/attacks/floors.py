"""The floor of an algorithm: the ratio it is guaranteed to get. A lower result is a bug, and is never recorded."""

from dataclasses import replace
from functools import cache

from adversary.common.progress import Progress
from adversary.common.rounding import down, float_below
from adversary.formats.scope import scope_of
from adversary.pricing.guarantees import QUICK, best_proof, refinement_for, with_corner_guarantee, with_guarantee
from adversary.proofs.guarantee import check_guarantee
from adversary.records.best_tables import can_be_proved, table_under
from adversary.records.shipped import shipped_guarantee
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.scope import Scope
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.prices.pricing import Pricing
from search_spaces.rules.rules import Rules

FLOAT_SLACK = 1e-9  # how far floating-point rounding can move the ratio of a play


class BelowGuarantee(CheckFailed):
    """Raised when the ratio measured on `instance` is one that a proof says is impossible."""

    instance: Instance


def require_floor(algorithm: Algorithm, instance: Instance, ratio: float, floor: float, rules: Rules) -> None:
    if rules.aim:
        return
    most = 1.5 if rules.integral else 1  # halves on a triangle beat every integral matching by this factor
    if not floor - FLOAT_SLACK <= ratio <= most + FLOAT_SLACK:
        side = f"above {most}" if ratio > most else f"below its guarantee of {down(floor)}"
        cause = "This is a bug" + (", unless the pricing's claim is false" if algorithm.pricing else "")
        fault = BelowGuarantee(f"{algorithm.name} got {ratio:.9f}, {side}. {cause}. It is not recorded.")
        fault.instance = instance
        raise fault


def _deciding_table(algorithm: Algorithm, rules: Rules) -> Pricing | None:
    """Return the algorithm's pricing if the algorithm's guarantee depends on that table, and otherwise None.

    The result is also None if the rules allow instances that the pricing's proof does not cover.
    """
    if rules.aim or not (algorithm.pricing and algorithm.pricing.kind.steers_play):
        return None
    pricing = algorithm.pricing.under(asked := scope_of(rules))
    return pricing if pricing.scope.covers(asked) else None


def claimed_floor(algorithm: Algorithm, rules: Rules) -> float:
    """Return the guarantee claimed for the algorithm, or 0.

    A lower ratio means a bug, or a pricing file whose claim is false.
    """
    if (pricing := _deciding_table(algorithm, rules)) and pricing.guarantee is not None:
        return float_below(pricing.guarantee)
    return proved_guarantee(algorithm, rules) or 0.0


def proved_guarantee(algorithm: Algorithm, rules: Rules) -> float | None:
    """Return the ratio that a theorem, a shipped proof or a quick run of the checker guarantees, or None."""
    if pricing := _deciding_table(algorithm, rules):
        return shipped_guarantee(pricing) or _checked_guarantee(pricing)
    return None if rules.aim else guarantee_with_any_pricing(type(algorithm), scope_of(rules))


@cache
def guarantee_with_any_pricing(algorithm: type[Algorithm], asked: Scope) -> float | None:
    """Return the best guarantee that holds whatever pricing the algorithm is given, or None.

    The guarantee comes from a theorem or, if the pricing does not affect the play, from the best known table.
    """
    known = [algorithm.known_guarantee] if algorithm.known_scope.covers(asked) else []
    if (kind := algorithm.table_kind) and not kind.steers_play and can_be_proved(kind.name, asked):
        known.append(float_below(table_under(kind.name, asked).guarantee))
    return max(filter(None, known), default=None)


def best_guarantee(algorithm: Algorithm, rules: Rules, progress: Progress) -> float | None:
    """Return the algorithm's proved guarantee after searching for better payments, which takes seconds."""
    pricing, proved = _deciding_table(algorithm, rules), proved_guarantee(algorithm, rules)
    if pricing is None or proved is None or (shipped_guarantee(pricing) and pricing.kind.takes_payments):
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
            if pricing.is_checked_at_corners:
                pricing, _ = with_corner_guarantee(bare)
            else:
                pricing, _ = with_guarantee(bare, refinement_for(bare, QUICK[pricing.kind.has_history]))
        except InputError:
            return None
    return None if pricing.guarantee is None else float_below(pricing.guarantee)

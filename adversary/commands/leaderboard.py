"""The command `leaderboard`: the best results in a store, beside the published ones and the shipped records."""

from dataclasses import replace

from adversary.loading.aims import load_aim
from adversary.loading.rules import Restrict, load_rules
from adversary.loading.user_code import Named
from adversary.report.leaderboard import Leaderboard
from adversary.report.ranking import rank
from adversary.tracking.context import Tracking
from adversary.tracking.store import METRICS
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.options import option


def read_leaderboard(
    *,
    claim: str | None = None,
    algorithm: str | None = None,
    pricing: str | None = None,
    family: str | None = None,
    restrict: Restrict = None,
    max_weight: float | None = None,
    optimum: str | None = None,
    scenario: Named | None = None,
    maximize: Named | None = None,
    against: Named | None = None,
    top: int = 3,
    tracking: Tracking | None = None,
) -> Leaderboard:
    """Return the best runs of each contest in the store, beside the published results and the shipped records.

    Names must match exactly. If any argument from `restrict` to `against` is given, only the contests with exactly
    those rules and that objective are returned.

    Args:
        claim: Keep only this kind of claim: "guarantee", "attack", "cost", "bound" or "blind bound".
        algorithm: Keep only the algorithm of this name.
        pricing: Keep only the pricing of this name.
        family: Keep only the family or the file of this name.
        restrict: The restrictions of the contests to keep.
        max_weight: The largest weight of the contests to keep.
        optimum: The kind of optimum of the contests to keep, "fractional" or "integral".
        scenario: The scenario of the contests to keep.
        maximize: The cost that the contests to keep maximize.
        against: The algorithm with which the contests to keep compare.
        top: How many runs of each contest are returned.
        tracking: The store to read.

    Returns:
        The leaderboard, with one standing for each contest.

    Raises:
        InputError: An argument is invalid, or the store that was named does not exist.
    """
    tracking = tracking or Tracking()
    if claim not in (None, *METRICS):
        raise unknown_name("claim", claim, METRICS)
    if top < 1:
        raise InputError(f"{option('top')} must be at least 1, not {top}.")
    is_filtered = any(each is not None for each in (restrict, max_weight, optimum, scenario, maximize, against))
    rules = replace(load_rules(restrict, max_weight, optimum, scenario), aim=load_aim(maximize, against).contest)
    contest = rules.contest if is_filtered else None
    return rank(
        tracking.stored_runs(),
        claim=claim,
        algorithm=algorithm,
        pricing=pricing,
        source=family,
        restrict=contest,
        top=top,
    )

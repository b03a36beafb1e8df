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
    """The `top` runs of each contest. The other arguments filter by exact name, or by the exact set of rules."""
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

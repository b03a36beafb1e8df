"""What `run` reports of each play, and of the rules that its instance meets."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from adversary.attacks.advice import integral_ratio
from adversary.attacks.candidate import Candidate
from adversary.loading.rules import read_max_weight
from adversary.play.costs import Costs, Group, Tally
from adversary.play.play import Play
from algorithms.basics.limits import LARGEST_MAX_WEIGHT
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score
from search_spaces.rules.rules import Rules
from search_spaces.rules.traits import least_overlap


@dataclass(frozen=True)
class Played(Costs):
    """The result of one algorithm in `run`.

    For a randomized algorithm the figures are means over `draws`, and `interval` is the ratio's 95% confidence
    interval. In an adaptive play, `at_most` is the amount that the bound allows at that scale.
    """

    algorithm: str
    pricing: str | None
    matched: float
    ratio: float
    seconds: float
    draws: int
    interval: tuple[float, float] | None
    details: dict[str, Any] | None
    run_id: str | None
    at_most: float | None = None
    #: For a set of instances, the ratio on each. The other figures are for the instance with the lowest ratio.
    members: tuple[float, ...] = ()
    #: If it made only integral matches: its ratio against the integral optimum, where that is quick to find.
    integral_ratio: float | None = None
    #: The cost that was asked for, less any rival's. The interval is then this cost's.
    cost: float | None = None
    #: The costs for each value or range of the attribute by which they were split.
    groups: tuple[Group, ...] = ()

    @classmethod
    def of(cls, play: Play, at_most: float | None, members: tuple[float, ...], run_id: str | None) -> Self:
        """Summarize a play whose `extra` comes from `extra_results`."""
        attack, (against_integral, details, (costs, groups)) = play.attack, play.extra
        interval = (
            max(attack.ratio - attack.margin, 0),
            min(attack.ratio + attack.margin, math.inf if attack.against else 1),
        )
        if attack.cost is not None:
            interval = attack.cost - attack.margin, attack.cost + attack.margin
        return cls(
            **vars(costs),
            cost=attack.cost,
            groups=groups,
            algorithm=attack.algorithm,
            pricing=attack.pricing.name if attack.pricing else None,
            matched=play.score.matched,
            ratio=attack.ratio,
            seconds=play.score.seconds,
            draws=attack.draws,
            interval=interval if attack.draws > 1 else None,
            details=details,
            run_id=run_id,
            at_most=at_most,
            members=members,
            integral_ratio=against_integral,
        )


def extra_results(
    with_details: bool, tally: Tally, player: Algorithm, candidate: Candidate, scored: Score
) -> tuple[float | None, dict[str, Any] | None, tuple[Costs, tuple[Group, ...]]]:
    """Return the ratio against the integral optimum, the details if they are wanted, and the costs."""
    details = _details(player, candidate.instance, scored) if with_details else None
    against_integral = None if player.aim else integral_ratio(player, candidate, scored)
    return against_integral, details, tally.means()


def _details(player: Algorithm, instance: Instance, scored: Score) -> dict[str, Any]:
    names = [str(instance.name(u)) for u in range(instance.vertex_count)]
    details: dict[str, Any] = {"levels": dict(zip(names, scored.levels.tolist(), strict=True))}
    if scored.draws == 1:
        outcome = player.play(instance, flows=True)
        details["flows"] = [[names[u], names[v], amount] for (u, v), amount in (outcome.flows or {}).items()]
        if outcome.duals is not None:
            details["duals"] = dict(zip(names, outcome.duals.tolist(), strict=True))
    return details


def restrictions_met(instance: Instance, players: Sequence[Algorithm]) -> tuple[str, ...]:
    """Return the restrictions that the instance meets from the point of view of these algorithms.

    For an algorithm that sees the times, `equal-waits` needs waits that are exactly equal. For an algorithm with a
    tick, the shortest overlap is reported too.
    """
    rules = Rules.met_by(instance)
    for player in players:
        rules = rules.against(player).kept_by(instance) if player.sees_deadlines or player.tick else rules
        if player.tick and instance.edge_count:
            rules = replace(rules, min_overlap=math.floor(least_overlap(instance)) or None)
    return rules.restrictions


def spread_of_weights(instance: Instance) -> float | None:
    if instance.weights is None or not len(instance.weights):
        return None
    return read_max_weight(min(math.ceil(instance.heaviest / instance.weights.min()), LARGEST_MAX_WEIGHT))

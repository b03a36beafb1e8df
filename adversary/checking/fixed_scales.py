"""Plan the search of a check, which must play the same instances however fast or busy the machine is."""

from collections.abc import Callable
from dataclasses import replace

from adversary.trials.attack_objective import AttackObjective
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, OPEN, REQUESTS, Plan, Scales
from algorithms.model.instance import Instance

#: The sizes, as `Growth` counts them, at which each family of `all` is searched and at which its finalists are played.
SEARCHED_SIZE, FINAL_SIZE = 8, 24


def with_fixed_scales(
    plan: Plan, objectives: list[Objective], *, most_vertices: int, limit: Callable[[Instance], float | None]
) -> Plan:
    """Return the plan with scales that do not depend on a measured speed, and with no play given up.

    The open search plays instances of up to `most_vertices`. A play of a user's algorithm that takes longer than its
    `limit` is a fault.
    """
    scales = {}
    for objective in objectives:
        assert isinstance(objective, AttackObjective)
        objective.may_shrink = False  # shrinking ends by the clock, and the check shrinks a failure itself
        if objective.may_hang:
            for side in objective.algorithm.sides:
                side.play_limit = limit
        # An adaptive game is left out, since it is played outside of any time limit.
        if (growth := objective.space.growth) and not objective.is_adaptive:
            sizes = min(SEARCHED_SIZE, growth.largest_searched), min(FINAL_SIZE, growth.largest)
            searched, final = (most_vertices, most_vertices) if growth.usual_size else sizes
            scales[objective.space.name] = Scales(
                search_scale=objective.narrowing.capped(growth.searching(searched)),
                final_scale=objective.narrowing.capped(growth.reporting(final)),
                evaluations=plan.evaluations,
            )
    plan = replace(plan, is_patient=True)
    if plan.family == ALL:
        return replace(plan, family_scales=scales)
    if plan.family == REQUESTS:
        return replace(plan, search_scale={"n": most_vertices}, final_scale={"n": most_vertices})
    if own := scales.get(OPEN):
        return replace(plan, search_scale=own.search_scale, final_scale=own.final_scale)
    return plan

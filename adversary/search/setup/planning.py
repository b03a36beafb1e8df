"""From what is asked to the plan of a new search."""

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from adversary.attacks.faults import reporting_faults
from adversary.common.progress import Progress
from adversary.loading.algorithms import read_algorithm
from adversary.loading.families import build, with_curves
from adversary.loading.rules import cannot_meet, read_restrictions
from adversary.loading.user_code import read_name
from adversary.search.objectives.attack import AttackObjective
from adversary.search.objectives.objective import Objective
from adversary.search.plan import Plan, SearchSettings, require_sensible
from adversary.search.searchers.all_families import ALL, TRIALS_FOR_EACH_WORKER
from adversary.search.searchers.registry import default_sampler
from adversary.search.searchers.searcher import FINALISTS
from adversary.search.setup.pacing import USUAL_SECONDS, Pacer
from adversary.search.setup.subject import (
    default_algorithm,
    default_family,
    digests,
    given_blueprint,
    imported_digests,
    load_objectives,
    load_target,
    spelled,
    spelled_restrictions,
)
from adversary.workers.cores import all_cores
from algorithms.basics.errors import InputError, unknown_name
from search_spaces.parameters import Values
from search_spaces.unit_cube import UnitCube, open_choices

DEFAULT_TRIAL_TIME = 60.0  # far more than a default trial needs, so that only a stuck one meets it
SHARE_FOR_FINALISTS = 0.12
MEMBERS_TRIED = 100  # before a family is taken to lie wholly outside the restrictions


def new_plan(asked: SearchSettings) -> tuple[Plan, list[Objective]]:
    require_sensible(asked)
    named_family = read_name(asked.family) if asked.family else None
    named_algorithm, own_pricing = read_algorithm(asked.algorithm or default_algorithm(named_family))
    algorithm = load_target(named_algorithm, asked.pricing or own_pricing, asked.grid)
    family = named_family or default_family(algorithm, asked)
    blueprint = None if algorithm else given_blueprint(family)
    restrict = read_restrictions(asked.restrict)
    objectives = load_objectives(family, algorithm, blueprint, restrict)
    objective = None if family == ALL else objectives[0]
    fixed, search_scale, final_scale = scales(objective, with_curves(asked.set), with_curves(asked.search_set))
    if isinstance(objective, AttackObjective) and restrict and objective.space.meets is None:
        _require_a_member_inside(objective, fixed | search_scale)
    plan = Plan(
        restrict=spelled_restrictions(restrict),
        family=spelled(family),
        algorithm=spelled(named_algorithm),
        code=digests(family, named_algorithm),
        imports=imported_digests(family, named_algorithm, restrict),
        pricing=algorithm.pricing if algorithm else None,
        grid=asked.grid,
        blueprint=blueprint,
        fixed=fixed,
        search_scale=search_scale,
        final_scale=final_scale,
        sampler=asked.sampler or (default_sampler(objective.space, fixed) if objective else "tpe"),
        evaluations=asked.evaluations or (objective.usual_evaluations() if objective else 0),
        seed=asked.seed or 0,
        trials=asked.trials,
        time=asked.time,
        trial_time=asked.trial_time or DEFAULT_TRIAL_TIME,
        workers=asked.workers,
        out=str(Path(asked.out).absolute()) if asked.out else None,
        lengthens=not asked.evaluations,
        holds_its_scale=bool(final_scale.keys() & (asked.set or {}).keys()),
    )
    return plan, objectives


def _require_a_member_inside(objective: AttackObjective, settled: Values) -> None:
    """For a family that does not say which restrictions it meets: try its defaults, and then random members."""
    family, generator = objective.space, np.random.default_rng(0)
    values = family.resolve(settled)
    for _ in range(MEMBERS_TRIED):
        if not (breach := objective.rules.breach(build(family, values).instance)):
            return
        choices = {c.name: c.options[generator.integers(len(c.options))] for c in open_choices(family, settled)}
        cube = UnitCube(family, settled | choices)
        values = cube.values(generator.random(len(cube.bounds)))
    raise cannot_meet(family.name, objective.rules, f" (of {MEMBERS_TRIED} tries, the last broke {breach})")


def paced(plan: Plan, objectives: list[Any], asked: SearchSettings, evidence: Path, progress: Progress) -> Plan:
    """Fit the scales that nobody set to the algorithm's speed on this machine, where the time depends on that."""
    if not (algorithm := objectives[0].algorithm):
        return plan
    objective = objectives[0] if plan.family != ALL else None
    if objective:
        is_timed = objective.may_hang and (plan.time or (objective.space.growth and objective.space.growth.usual_size))
        if not (is_timed and objective.space.growth) or plan.holds_its_scale or asked.search_set:
            return plan
    progress.phase(f"Measuring the speed of {algorithm.name}")
    with reporting_faults(algorithm, evidence, objectives[0].rules):
        return _pace_one(plan, objective) if objective else pace_all(plan, objectives)


def _pace_one(plan: Plan, objective: AttackObjective) -> Plan:
    """No scale becomes larger than the family's usual one."""
    rounds = math.ceil(FINALISTS / (plan.workers or all_cores()))
    pacer = Pacer(plan, (plan.time or USUAL_SECONDS) * SHARE_FOR_FINALISTS / rounds)
    pace = pacer.pace(objective, may_drop=False)
    assert pace
    return replace(
        plan,
        search_scale={name: min(size, pace.search_scale[name]) for name, size in plan.search_scale.items()},
        final_scale={name: min(size, pace.final_scale[name]) for name, size in plan.final_scale.items()},
        draws=pacer.draws,
        timed=pacer.worst,
    )


def pace_all(plan: Plan, objectives: list[Any], final_seconds: float | None = None) -> Plan:
    """A play at the final scale takes `final_seconds`, or else its share of the search's time.

    The open search is timed first and is never dropped, since its instances can be tiny.
    """
    workers = plan.workers or all_cores()
    objectives = sorted(objectives, key=lambda objective: not objective.space.growth.usual_size)
    pacer = Pacer(plan, final_seconds) if final_seconds else Pacer.for_all_families(plan, objectives, workers)
    paces, dropped = {}, []
    for objective in objectives:
        if pace := pacer.pace(objective, may_drop=objective is not objectives[0]):
            paces[objective.space.name] = pace
        elif objective.space.name not in pacer.outside:
            dropped.append(objective.space.name)
    trials = None if plan.time else TRIALS_FOR_EACH_WORKER * workers
    return replace(
        plan, family_scales=paces, trials=plan.trials or trials, draws=pacer.draws, dropped=dropped, timed=pacer.worst
    )


def scales(objective: Objective | None, chosen: Values, for_search: Values) -> tuple[Values, Values, Values]:
    """The parameters that are held fixed, the scale to search at, and the final scale."""
    if not objective:
        if chosen or for_search:
            raise InputError("search all chooses its own scales, by --time. To set any, name one family.")
        return {}, {}, {}
    space, (searching, reporting) = objective.space, objective.stages()
    names = [size.name for size in space.scale]
    for name in for_search:
        if name not in names:
            raise unknown_name(f"{space.name} scale", name, names)
    usual, final = space.resolve(for_search, searching), space.resolve(chosen, reporting)
    narrowing = objective.narrowing
    narrowing.require({name: usual[name] for name in for_search})
    narrowing.require({name: final[name] for name in chosen})
    usual, final = narrowing.capped(usual), narrowing.capped(final) | narrowing.held
    search_scale = {}
    for size in space.scale:
        if size.name in for_search:
            search_scale[size.name] = usual[size.name]
        elif getattr(size, searching):
            search_scale[size.name] = min(usual[size.name], final[size.name])
        else:  # a scale that a search does not shrink is the instance itself, so the user's value holds
            search_scale[size.name] = final[size.name]
    fixed = {name: final[name] for name in chosen | narrowing.held if name not in names}
    return fixed, search_scale, {name: final[name] for name in names}

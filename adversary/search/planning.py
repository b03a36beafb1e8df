"""From what is asked to a plan: that of a new search, or that with which a stored one goes on."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from adversary.loading.algorithms import read_algorithm
from adversary.loading.families import build, with_curves
from adversary.loading.rules import cannot_meet, read_restrictions
from adversary.loading.stored_options import restored_options
from adversary.loading.user_code import read_name
from adversary.modes import choosing as subject
from adversary.modes.day.loading import Nearness
from adversary.modes.registry import default_sampler
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, Plan, SearchSettings, require_sensible
from adversary.trials.timetable import USUAL_TRIAL_TIME
from algorithms.basics.errors import InputError, unknown_name
from search_spaces.family import Purpose
from search_spaces.parameters import Values
from search_spaces.unit_cube import UnitCube, open_choices

MOST_USERS_EVALUATIONS = 1000  # in a trial by default, since a user's algorithm is slower than ours
MEMBERS_TRIED = 100  # before a family is taken to lie wholly outside the restrictions


def new_plan(asked: SearchSettings) -> tuple[Plan, list[Objective]]:
    """The plan, and an objective for each of its families. Everything is checked, and nothing is written."""
    require_sensible(asked)
    if not asked.family and (asked.drop is not None or asked.shift is not None):
        raise InputError("--drop and --shift change a day. Name the file, as in: adversary search trips.csv --drop 10%")
    named_family = read_name(asked.family) if asked.family else None
    named_algorithm, own_pricing = read_algorithm(asked.algorithm or subject.default_algorithm(named_family, asked))
    algorithm = subject.load_target(named_algorithm, asked.pricing or own_pricing, asked.grid)
    family = named_family or subject.default_family(algorithm, asked)
    blueprint = None if algorithm or asked.drop or asked.shift else subject.given_blueprint(family)
    restrict = read_restrictions(asked.restrict)
    objectives = subject.load_objectives(family, algorithm, blueprint, restrict, asked)
    objective = None if family == ALL else objectives[0]
    fixed, search_scale, final_scale = scales(objective, with_curves(asked.set), with_curves(asked.search_set))
    if isinstance(objective, AttackObjective) and restrict and objective.space.meets is None:
        _require_a_member_inside(objective, fixed | search_scale)
    evaluations = objective.space.evaluations if objective else 0
    if objective and objective.may_hang:
        evaluations = min(evaluations, MOST_USERS_EVALUATIONS)
    plan = Plan(
        **subject.identity(family, named_algorithm, restrict, asked),
        pricing=algorithm.pricing if algorithm else None,
        grid=asked.grid,
        blueprint=blueprint,
        fixed=fixed,
        search_scale=search_scale,
        final_scale=final_scale,
        sampler=asked.sampler or (default_sampler(objective.space, fixed) if objective else "tpe"),
        evaluations=asked.evaluations or evaluations,
        seed=asked.seed or 0,
        trials=asked.trials,
        time=asked.time,
        trial_time=asked.trial_time or USUAL_TRIAL_TIME,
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


def scales(objective: Objective | None, chosen: Values, for_search: Values) -> tuple[Values, Values, Values]:
    """The parameters that are held fixed, the scale to search at, and the final scale."""
    if not objective:
        if chosen or for_search:
            raise InputError("search all chooses its own scales, by --time. To set any, name one family.")
        return {}, {}, {}
    space, is_slow = objective.space, objective.algorithm and not objective.algorithm.is_compiled
    searching: Purpose = "tiny" if is_slow else "search"
    reporting: Purpose = "default" if is_slow else "final"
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


def resumed_plan(stored: Plan, asked: SearchSettings) -> tuple[Plan, list[Objective]]:
    """The stored plan with a new budget. Whatever else is asked must agree with it."""
    require_sensible(asked)
    family = read_name(asked.family or stored.family)
    named_algorithm, own_pricing = read_algorithm(asked.algorithm or stored.algorithm)
    asked = replace(
        asked,
        pricing=asked.pricing or own_pricing,
        max_weight=stored.max_weight if asked.max_weight is None else asked.max_weight,
        optimum=asked.optimum or stored.optimum,
        seed=stored.seed if asked.seed is None else asked.seed,
    )
    asked = as_near_as(stored.nearness, asked) if stored.nearness else asked
    restrict = read_restrictions(stored.restrict if asked.restrict is None else asked.restrict)
    plan = replace(
        stored,
        **(named := subject.identity(family, named_algorithm, restrict, asked)),
        sampler=asked.sampler or stored.sampler,
        evaluations=asked.evaluations or stored.evaluations,
        seed=asked.seed or 0,
        trial_time=asked.trial_time or stored.trial_time,
        workers=asked.workers or stored.workers,
        is_patient=None,
        out=str(Path(asked.out).absolute()) if asked.out else stored.out,
    )
    if asked.family and stored.blueprint and str(Path(plan.family).absolute()) != stored.out:
        plan = replace(plan, family=stored.family, blueprint=subject.given_blueprint(family))  # the file may have moved
    if asked.trials or asked.time:
        plan = replace(plan, trials=asked.trials, time=asked.time)
    if stored.imports is None:  # earlier releases did not record them
        stored = replace(stored, imports=plan.imports)
    if any(getattr(plan, key) != getattr(stored, key) for key in named):
        _refuse_changes(stored, plan)  # now, so that no code is run that the study did not start with

    # A later release may ship another table under the same name. The search goes on with its own.
    keeps_table = not asked.pricing or (stored.pricing and asked.pricing == stored.pricing.name == "optimized")
    algorithm = subject.load_target(
        named_algorithm, stored.pricing if keeps_table else asked.pricing, asked.grid or stored.grid
    )
    objectives = subject.load_objectives(
        stored.family if plan.blueprint else family, algorithm, plan.blueprint, restrict, asked
    )
    chosen = stored.fixed | stored.final_scale | with_curves(asked.set)
    for_search = stored.search_scale | with_curves(asked.search_set)
    fixed, search_scale, final_scale = scales(None if plan.family_scales else objectives[0], chosen, for_search)
    pricing = algorithm.pricing if algorithm else None
    plan = replace(plan, pricing=pricing, fixed=fixed, search_scale=search_scale, final_scale=final_scale)
    _refuse_changes(stored, plan)
    return plan, objectives


def as_near_as(near: Nearness, asked: SearchSettings) -> SearchSettings:
    """The same settings, with what they leave open about the days filled in."""
    return replace(
        asked,
        drop=(near.drop if near.drop < 1 else int(near.drop)) if asked.drop is None else asked.drop,
        shift=near.shift if asked.shift is None else asked.shift,
        reading=restored_options(near.reading, asked.reading),
    )


def _refuse_changes(stored: Plan, plan: Plan) -> None:
    if differences := "; ".join(_differences(stored, plan)):
        raise InputError(f"cannot resume with changed settings: {differences}.")


def _differences(was: Plan, now: Plan) -> Iterator[str]:
    for name in ("algorithm", "family", "evaluations", "sampler", "seed"):
        if getattr(was, name) != getattr(now, name):
            yield f"{name} was {getattr(was, name)}, now {getattr(now, name)}"
    if was.restrict != now.restrict:
        yield f"the restrictions were {', '.join(was.restrict) or 'none'}, now {', '.join(now.restrict) or 'none'}"
    if was.max_weight != now.max_weight:
        yield f"--max-weight was {was.max_weight or 1:g}, now {now.max_weight or 1:g}"
    if was.optimum != now.optimum:
        yield f"--optimum was {was.optimum or 'fractional'}, now {now.optimum or 'fractional'}"
    if was.nearness != now.nearness:
        yield "--drop, --shift, the file or how it is read differs"
    if was.blueprint != now.blueprint:
        yield "the blueprint differs"
    for name, before, after in zip((was.family, was.algorithm), was.code, now.code, strict=True):
        if before != after:
            yield f"the code of {name.partition('.py:')[0] + '.py' * ('.py:' in name)} differs"
    old, new = was.imports or {}, now.imports or {}
    yield from (f"the code of {path} differs" for path in old | new if old.get(path) != new.get(path))
    if was.pricing and now.pricing and not was.pricing.plays_as(now.pricing):
        another = "another " if was.pricing.name == now.pricing.name else ""
        yield f"pricing was {was.pricing.name}, now {another}{now.pricing.name}"
    for part in ("search_scale", "final_scale", "fixed"):
        for name, value in getattr(now, part).items():
            if value != getattr(was, part).get(name):
                yield f"{name} was {getattr(was, part).get(name, 'searched')}, now {value}"

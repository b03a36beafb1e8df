"""Turn the user's settings into a plan, either for a new search or for resuming a stored one."""

import pickle
from collections.abc import Iterator
from contextlib import chdir, nullcontext
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from adversary.common.outputs import require_writable
from adversary.loading.aims import with_aim
from adversary.loading.algorithms import ANY, load_algorithm, read_algorithm
from adversary.loading.families import build, with_curves
from adversary.loading.pricings import PricingSpec
from adversary.loading.programs.program import Program
from adversary.loading.rules import cannot_meet, load_rules, read_max_weight, read_restrictions
from adversary.loading.user_code import UserCode, read_name
from adversary.modes.choosing import default_algorithm, default_family, subject_of
from adversary.play.runner import loading_in_time
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.mode import Name, Request, Subject, spelled
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, OPEN, REQUESTS, Plan, SearchSettings, changed_settings, require_sensible
from adversary.trials.timetable import USUAL_TRIAL_TIME
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.options import option
from algorithms.builtin.registry import table_kind_of
from algorithms.model.algorithm import Algorithm
from search_spaces.family import Purpose
from search_spaces.parameters import Values
from search_spaces.rules.rules import ANY_WEIGHT, Rules, is_integral
from search_spaces.unit_cube import UnitCube, open_choices

MOST_USERS_EVALUATIONS = 1000  # the default limit for a trial, since a user's algorithm is slower than ours
MAY_BE_CODE = "scenario", "maximize", "against"  # settings that may name code, besides the algorithm and family
MEMBERS_TRIED = 100  # after this many, a family is assumed to have no member within the restrictions


def new_plan(asked: SearchSettings, part_of: Plan | None = None) -> tuple[Plan, Subject]:
    """Return the plan of a new search, and what it works on. Everything is checked, and nothing is written.

    If the search is `part_of` a longer command, such as a tuning, its mode takes its own settings from that plan.
    """
    require_sensible(asked)
    require_writable(asked.out)
    asked = _with_code_read(asked)
    named_family = read_name(asked.family) if asked.family else None
    named_algorithm, own_pricing = read_algorithm(asked.algorithm or default_algorithm(named_family, asked))
    algorithm = _load_target(named_algorithm, asked.pricing or own_pricing, asked.grid, asked)
    family, restrict = named_family or default_family(algorithm, asked), read_restrictions(asked.restrict)
    subject = _subject(family, algorithm, restrict, asked, part_of)
    objective = None if (subject.family or family) == ALL else subject.objectives[0]
    fixed, search_scale, final_scale = scales(objective, with_curves(asked.set), with_curves(asked.search_set))
    if isinstance(objective, AttackObjective) and restrict and objective.space.meets is None and not asked.scenario:
        _require_a_member_inside(objective, fixed | search_scale)
    evaluations = objective.space.evaluations if objective else 0
    if objective and objective.may_hang:
        evaluations = min(evaluations, MOST_USERS_EVALUATIONS)
    plan = Plan(
        **_identity(family, named_algorithm, restrict, asked),
        family=subject.family or spelled(family),
        own=subject.own,
        folder=next((each.folder for each in (named_algorithm, asked.against) if isinstance(each, Program)), None),
        pricing=algorithm.pricing if algorithm else None,
        grid=asked.grid,
        fixed=fixed,
        search_scale=search_scale,
        final_scale=final_scale,
        sampler=asked.sampler or subject.mode.default_sampler(subject.objectives[0].space, fixed),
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
    return plan, subject


def _with_code_read(asked: SearchSettings) -> SearchSettings:
    named: dict[str, Any] = {
        key: read_name(getattr(asked, key)) for key in ("scenario", "maximize") if getattr(asked, key)
    }
    return replace(asked, **named, against=asked.against and read_algorithm(asked.against)[0])


def _load_target(name: Name, pricing: PricingSpec, grid: int | None, asked: SearchSettings) -> Algorithm | None:
    """Return the algorithm to attack, or None in a search for a bound."""
    if pricing and not table_kind_of(spelled(name)):
        raise InputError(f"{spelled(name)} takes no pricing.")
    pickle.dumps([name, asked.maximize, asked.against])  # so that what cannot be sent to a worker is refused now
    with loading_in_time(asked.trial_time):
        if name == ANY:
            return None
        most = ANY_WEIGHT if asked.scenario or asked.changes_a_file else read_max_weight(asked.max_weight)
        return with_aim(load_algorithm(name, pricing, grid, (1, most or 1)), asked.maximize, asked.against, most)


def _subject(
    family: Name, algorithm: Algorithm | None, restrict: list[Name], asked: SearchSettings, earlier: Plan | None
) -> Subject:
    pickle.dumps([family, asked.scenario, *restrict])
    rules = load_rules(restrict, asked.max_weight, asked.optimum, asked.scenario)
    return subject_of(Request(asked=asked, family=family, algorithm=algorithm, rules=rules, earlier=earlier))


def _identity(family: Name, algorithm: Name, restrict: list[Name], asked: SearchSettings) -> dict[str, Any]:
    """Return the fields of a plan that say what is searched, down to the digests of a user's files."""
    named = [list(name.file_digests().items()) if isinstance(name, UserCode) else [] for name in (family, algorithm)]
    predicates = [name for name in restrict if isinstance(name, UserCode)]
    own = [name for name in (*predicates, asked.scenario, asked.maximize, asked.against) if isinstance(name, UserCode)]
    built_in = Rules.parse(name for name in restrict if isinstance(name, str))
    return {
        "algorithm": spelled(algorithm),
        "restrict": (*built_in.restrictions, *sorted(set(map(spelled, predicates)))),
        "max_weight": read_max_weight(asked.max_weight),
        "optimum": asked.optimum if is_integral(asked.optimum) or asked.scenario else None,
        **{key: getattr(asked, key) and spelled(getattr(asked, key)) for key in MAY_BE_CODE},
        "code": tuple(files[0][1] if files else "" for files in named),
        "imports": dict(chain(*(files[1:] for files in named), *(each.file_digests().items() for each in own))),
    }


def _require_a_member_inside(objective: AttackObjective, settled: Values) -> None:
    """Raise an InputError unless the family's default member or one of some random members meets the restrictions.

    This is for a family that does not declare which restrictions it meets.
    """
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
    """Return the parameters that are held fixed, the scale to search at, and the final scale."""
    if not objective:
        if chosen or for_search:
            raise InputError(f"search all chooses its own scales, by {option('time')}. To set any, name one family.")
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


def resumed_plan(stored: Plan, asked: SearchSettings) -> tuple[Plan, Subject]:
    """Return the stored plan with a new budget, and its subject. All other settings must agree with the stored plan."""
    require_sensible(asked)
    is_any_list = stored.family == REQUESTS and asked.family in (ALL, OPEN)
    family = read_name(stored.family if is_any_list else asked.family or stored.family)
    with chdir(stored.folder) if stored.folder and Path(stored.folder).is_dir() else nullcontext():
        named_algorithm, own_pricing = read_algorithm(asked.algorithm or stored.algorithm)
        asked = replace(asked, against=(against := asked.against or stored.against) and read_algorithm(against)[0])
    asked = replace(
        asked,
        pricing=asked.pricing or own_pricing,
        max_weight=stored.max_weight if asked.max_weight is None else asked.max_weight,
        optimum=asked.optimum or stored.optimum,
        **{key: getattr(asked, key) or getattr(stored, key) for key in MAY_BE_CODE},
        seed=stored.seed if asked.seed is None else asked.seed,
        out=asked.out or stored.out,
    )
    require_writable((asked := _with_code_read(asked)).out)
    restrict = read_restrictions(stored.restrict if asked.restrict is None else asked.restrict)
    plan = replace(
        stored,
        **(identity := _identity(family, named_algorithm, restrict, asked)),
        family=spelled(family) if isinstance(family, UserCode) else stored.family,
        sampler=asked.sampler or stored.sampler,
        evaluations=asked.evaluations or stored.evaluations,
        seed=asked.seed or 0,
        trial_time=asked.trial_time or stored.trial_time,
        workers=asked.workers or stored.workers,
        is_patient=None,
        out=str(Path(asked.out).absolute()) if asked.out else None,
    )
    if asked.trials or asked.time:
        plan = replace(plan, trials=asked.trials, time=asked.time)
    if stored.imports is None:  # earlier releases did not record them
        stored = replace(stored, imports=plan.imports)
    if any(getattr(plan, key) != getattr(stored, key) for key in (*identity, "family")):
        _refuse_changes(stored, plan)  # now, so that no code is run that the study did not start with

    # A later release may ship another table under the same name. The search goes on with its own.
    keeps_table = not asked.pricing or (stored.pricing and asked.pricing == stored.pricing.name == "optimized")
    pricing = stored.pricing if keeps_table else asked.pricing
    algorithm = _load_target(
        named_algorithm, pricing, asked.grid or stored.grid, replace(asked, trial_time=plan.trial_time)
    )
    subject = _subject(family, algorithm, restrict, asked, stored)
    if (named := subject.family or spelled(family)) != stored.family:
        _refuse_changes(stored, replace(plan, family=named))
    chosen = stored.fixed | stored.final_scale | with_curves(asked.set)
    for_search = stored.search_scale | with_curves(asked.search_set)
    fixed, search_scale, final_scale = scales(None if plan.family_scales else subject.objectives[0], chosen, for_search)
    table = algorithm.pricing if algorithm else None
    plan = replace(plan, pricing=table, fixed=fixed, search_scale=search_scale, final_scale=final_scale)
    _refuse_changes(stored, plan)
    return plan, subject


def _refuse_changes(stored: Plan, plan: Plan) -> None:
    if differences := "; ".join(_differences(stored, plan)):
        raise changed_settings(differences)


def _differences(was: Plan, now: Plan) -> Iterator[str]:
    for name in ("algorithm", "family", *MAY_BE_CODE, "evaluations", "sampler", "seed"):
        if getattr(was, name) != getattr(now, name):
            yield f"{name} was {getattr(was, name)}, now {getattr(now, name)}"
    if was.restrict != now.restrict:
        yield f"the restrictions were {', '.join(was.restrict) or 'none'}, now {', '.join(now.restrict) or 'none'}"
    if was.max_weight != now.max_weight:
        yield f"{option('max_weight')} was {was.max_weight or 1:g}, now {now.max_weight or 1:g}"
    if was.optimum != now.optimum:
        yield f"{option('optimum')} was {was.optimum or 'fractional'}, now {now.optimum or 'fractional'}"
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

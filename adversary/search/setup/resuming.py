"""From a stored plan, and what is asked now, to the plan with which a search goes on."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from adversary.loading.algorithms import read_algorithm
from adversary.loading.families import with_curves
from adversary.loading.rules import read_restrictions
from adversary.loading.user_code import read_name
from adversary.search.objectives.objective import Objective
from adversary.search.plan import Plan, SearchSettings, require_sensible
from adversary.search.setup.planning import scales
from adversary.search.setup.subject import (
    digests,
    given_blueprint,
    imported_digests,
    load_objectives,
    load_target,
    spelled,
    spelled_restrictions,
)
from algorithms.basics.errors import InputError


def resumed_plan(stored: Plan, asked: SearchSettings) -> tuple[Plan, list[Objective]]:
    """The stored plan with a new budget. Whatever else is asked must agree with it."""
    require_sensible(asked)
    family = read_name(asked.family or stored.family)
    named_algorithm, own_pricing = read_algorithm(asked.algorithm or stored.algorithm)
    asked = replace(asked, pricing=asked.pricing or own_pricing)
    restrict = read_restrictions(stored.restrict if asked.restrict is None else asked.restrict)
    plan = replace(
        stored,
        restrict=spelled_restrictions(restrict),
        family=spelled(family),
        algorithm=spelled(named_algorithm),
        code=digests(family, named_algorithm),
        imports=imported_digests(family, named_algorithm, restrict),
        sampler=asked.sampler or stored.sampler,
        evaluations=asked.evaluations or stored.evaluations,
        seed=stored.seed if asked.seed is None else asked.seed,
        trial_time=asked.trial_time or stored.trial_time,
        workers=asked.workers or stored.workers,
        out=str(Path(asked.out).absolute()) if asked.out else stored.out,
    )
    if asked.family and stored.blueprint and str(Path(plan.family).absolute()) != stored.out:
        plan = replace(plan, family=stored.family, blueprint=given_blueprint(family))  # the file may have moved
    if asked.trials or asked.time:
        plan = replace(plan, trials=asked.trials, time=asked.time)
    if stored.imports is None:  # earlier releases did not record them
        stored = replace(stored, imports=plan.imports)
    if any(
        getattr(plan, key) != getattr(stored, key) for key in ("family", "algorithm", "restrict", "code", "imports")
    ):
        _refuse_changes(stored, plan)  # now, so that no code is run that the study did not start with

    # A later release may ship another table under the same name. The search goes on with its own.
    keeps_table = not asked.pricing or (stored.pricing and asked.pricing == stored.pricing.name == "optimized")
    algorithm = load_target(
        named_algorithm, stored.pricing if keeps_table else asked.pricing, asked.grid or stored.grid
    )
    objectives = load_objectives(stored.family if plan.blueprint else family, algorithm, plan.blueprint, restrict)
    chosen = stored.fixed | stored.final_scale | with_curves(asked.set)
    for_search = stored.search_scale | with_curves(asked.search_set)
    fixed, search_scale, final_scale = scales(None if plan.family_scales else objectives[0], chosen, for_search)
    pricing = algorithm.pricing if algorithm else None
    plan = replace(plan, pricing=pricing, fixed=fixed, search_scale=search_scale, final_scale=final_scale)
    _refuse_changes(stored, plan)
    return plan, objectives


def _refuse_changes(stored: Plan, plan: Plan) -> None:
    if differences := list(_differences(stored, plan)):
        raise InputError(f"cannot resume with changed settings: {'; '.join(differences)}.")


def _differences(was: Plan, now: Plan) -> Iterator[str]:
    for name in ("algorithm", "family", "evaluations", "sampler", "seed"):
        if getattr(was, name) != getattr(now, name):
            yield f"{name} was {getattr(was, name)}, now {getattr(now, name)}"
    if was.restrict != now.restrict:
        yield f"the restrictions were {', '.join(was.restrict) or 'none'}, now {', '.join(now.restrict) or 'none'}"
    if was.blueprint != now.blueprint:
        yield "the blueprint differs"
    if was.code != now.code:
        named = zip((was.family, was.algorithm), was.code, now.code, strict=True)
        yield from (
            f"the code of {name.partition('.py:')[0] + '.py' * ('.py:' in name)} differs"
            for name, old, new in named
            if old != new
        )
    old, new = was.imports or {}, now.imports or {}
    yield from (f"the code of {path} differs" for path in old | new if old.get(path) != new.get(path))
    if was.pricing and now.pricing and not was.pricing.plays_as(now.pricing):
        another = "another " if was.pricing.name == now.pricing.name else ""
        yield f"pricing was {was.pricing.name}, now {another}{now.pricing.name}"
    for before, after in (
        (was.search_scale, now.search_scale),
        (was.final_scale, now.final_scale),
        (was.fixed, now.fixed),
    ):
        for name, value in after.items():
            if value != before.get(name):
                yield f"{name} was {before.get(name, 'searched')}, now {value}"

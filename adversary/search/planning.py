"""From what is asked to a plan, and from a plan to a task. Only here is it asked what kind of search it is."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from adversary.attacks.faults import reporting_faults
from adversary.common.progress import Progress
from adversary.loading.algorithms import ANY, load_algorithm
from adversary.loading.families import makes_blueprints, with_curves
from adversary.loading.pricings import load_pricing
from adversary.loading.sources import open_source
from adversary.loading.user_code import UserCode, names_code
from adversary.search.all_families import AllFamilies
from adversary.search.attack_objective import AttackObjective
from adversary.search.bound_objective import BoundObjective
from adversary.search.descent import descent_for
from adversary.search.family_scales import ALL, known_attacks
from adversary.search.objective import Objective
from adversary.search.one_family import OneFamily
from adversary.search.pacing import TRIALS_FOR_EACH_WORKER, measure_paces
from adversary.search.plan import Plan
from adversary.search.settings import SAMPLERS, SearchSettings, require_sensible
from adversary.search.strategy import Strategy
from adversary.search.task import Task
from adversary.workers.cores import all_cores
from algorithms.basics.errors import InputError, unknown_name
from algorithms.prices.pricing import TABLE_KINDS, Pricing
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import unfold
from search_spaces.families.given_blueprint import GivenBlueprint
from search_spaces.parameters import Values
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES, FAMILY_NAMES

DEFAULT_FAMILY = {
    "water-filling": "h-curve",
    "eager": "ladder",
    "history": "ladder",
    "ranking": "chain",
    ANY: "shell-game",
}
DEFAULT_ALGORITHM = {"ladder": "history", "chain": "ranking", "forked-stages": ANY, "shell-game": ANY}
FORKED_SETTINGS = {"classes", "forks", "stocks", "survivors", "shares", "partners", "kept"}
DEFAULT_TRIAL_TIME = 60.0


def new_plan(asked: SearchSettings) -> Plan:
    require_sensible(asked)
    algorithm = _located(asked.algorithm or _usual_algorithm(asked.family or ""))
    family = _located(asked.family or _usual_family(algorithm, asked))
    pricing = _pricing(algorithm, asked.pricing, asked.grid)
    blueprint = _blueprint(family, algorithm)
    objective = _objective(family, algorithm, pricing, blueprint)
    fixed, search_scale, final_scale = _scales(objective, with_curves(asked.set), with_curves(asked.search_set))
    return Plan(
        family=family,
        algorithm=algorithm,
        code=_digests(family, algorithm),
        pricing=pricing,
        grid=asked.grid,
        blueprint=blueprint,
        fixed=fixed,
        search_scale=search_scale,
        final_scale=final_scale,
        sampler=asked.sampler or SAMPLERS[0],
        evaluations=asked.evaluations or (objective.usual_evaluations() if objective else 0),
        seed=asked.seed or 0,
        trials=asked.trials,
        time=asked.time,
        trial_time=asked.trial_time or DEFAULT_TRIAL_TIME,
        workers=asked.workers,
        out=str(Path(asked.out).absolute()) if asked.out else None,
    )


def resumed_plan(stored: Plan, asked: SearchSettings) -> Plan:
    """The stored plan with a new budget. Whatever else is asked must agree with it."""
    require_sensible(asked)
    family, algorithm = _located(asked.family or stored.family), _located(asked.algorithm or stored.algorithm)
    plan = replace(
        stored,
        family=family,
        algorithm=algorithm,
        code=_digests(family, algorithm),
        sampler=asked.sampler or stored.sampler,
        evaluations=asked.evaluations or stored.evaluations,
        seed=stored.seed if asked.seed is None else asked.seed,
        trial_time=asked.trial_time or stored.trial_time,
        workers=asked.workers or stored.workers,
        out=str(Path(asked.out).absolute()) if asked.out else stored.out,
    )
    if asked.family and stored.blueprint and str(Path(family).absolute()) != stored.out:
        plan = replace(plan, family=stored.family, blueprint=_blueprint(family, algorithm))  # the file may have moved
    if asked.trials or asked.time:
        plan = replace(plan, trials=asked.trials, time=asked.time)
    # A later release may ship another table under the same name. The search goes on with its own.
    if asked.pricing and not (asked.pricing == "optimized" and stored.pricing and stored.pricing.name == "optimized"):
        plan = replace(plan, pricing=_pricing(algorithm, asked.pricing, asked.grid or stored.grid))
    # No code is run that the study did not start with.
    if (plan.family, plan.algorithm, plan.code) == (stored.family, stored.algorithm, stored.code):
        chosen = stored.fixed | stored.final_scale | with_curves(asked.set)
        for_search = stored.search_scale | with_curves(asked.search_set)
        fixed, search_scale, final_scale = _scales(
            _objective(family, algorithm, plan.pricing, plan.blueprint), chosen, for_search
        )
        plan = replace(plan, fixed=fixed, search_scale=search_scale, final_scale=final_scale)
    if differences := list(_differences(stored, plan)):
        raise InputError(f"cannot resume with changed settings: {'; '.join(differences)}.")
    return plan


def paced(plan: Plan, evidence: Path, progress: Progress) -> Plan:
    """A search of all families gets its scales, and its trials, from the algorithm's speed on this machine."""
    if plan.family != ALL:
        return plan
    algorithm, workers = load_algorithm(plan.algorithm, plan.pricing), plan.workers or all_cores()
    progress.phase(f"Measuring the speed of {algorithm.name}")
    with reporting_faults(algorithm, evidence):
        paces = measure_paces(plan, algorithm, workers)
    trials = None if plan.time else len(known_attacks()) + TRIALS_FOR_EACH_WORKER * workers
    return replace(plan, paces=paces, trials=plan.trials or trials)


def make_strategy(plan: Plan) -> Strategy:
    if not (objective := _objective(plan.family, plan.algorithm, plan.pricing, plan.blueprint)):
        return AllFamilies(plan, load_algorithm(plan.algorithm, plan.pricing))
    task = Task(
        objective=objective,
        descent=descent_for(objective.space),
        fixed=plan.fixed,
        search_scale=plan.search_scale,
        final_scale=plan.final_scale,
        evaluations=plan.evaluations,
        trial_time=plan.trial_time,
    )
    return OneFamily(task)


def _objective(family: str, algorithm: str, pricing: Pricing | None, blueprint: Blueprint | None) -> Objective | None:
    """None in a search of all families, where each has its own."""
    if blueprint:
        return BoundObjective(GivenBlueprint(Path(family).name, blueprint))
    if algorithm == ANY:
        return BoundObjective(UserCode.read(family) if names_code(family) else family)
    if _names_file(family):
        raise InputError(f"{family} is a file. To move a blueprint's sizes give -a any, and to play one use `run`.")
    if family in FAMILY_NAMES and family not in FAMILIES:
        raise InputError(f"{family} is a family of blueprints: search it with -a any.")
    player = load_algorithm(algorithm, pricing)
    if family == ALL:
        return None
    return AttackObjective(player, UserCode.read(family) if names_code(family) else family)


def _names_file(family: str) -> bool:
    return (
        family not in (*FAMILY_NAMES, ALL)
        and not names_code(family)
        and (bool(Path(family).suffix) or family == "bound")
    )


def _blueprint(family: str, algorithm: str) -> Blueprint | None:
    """The one that a search for a bound is given as a file."""
    if algorithm != ANY or family in BLUEPRINT_FAMILIES or names_code(family):
        return None
    if _names_file(family) and isinstance(found := open_source(family, {}), Blueprint):
        if not unfold(found).joins:
            raise InputError(f"{family} has no edges, so no sizes make it a bound.")
        return found
    known = ", ".join(BLUEPRINT_FAMILIES)
    raise InputError(f'-a any needs a blueprint file or a family of blueprints ({known}), not "{family}".')


def _usual_algorithm(family: str) -> str:
    if _names_file(family) or (names_code(family) and makes_blueprints(UserCode.read(family))):
        return ANY
    return DEFAULT_ALGORITHM.get(family, "water-filling")


def _usual_family(algorithm: str, asked: SearchSettings) -> str:
    chosen = asked.set or {}
    if algorithm == ANY and (chosen.keys() & FORKED_SETTINGS or chosen.get("pools") in ("ends", "runs")):
        return "forked-stages"  # only it has these settings
    if algorithm in DEFAULT_FAMILY:
        return DEFAULT_FAMILY[algorithm]
    # A search of all takes no settings, so with any the family is graphs.
    return ALL if names_code(algorithm) and not (asked.set or asked.search_set) else "graphs"


def _located(spec: str) -> str:
    """A user's file by its whole path, so that a resume finds it from any folder."""
    if not names_code(spec):
        return spec
    code = UserCode.read(spec)
    return f"{code.path}:{code.attribute}"


def _digests(*specs: str) -> tuple[str, ...]:
    return tuple(UserCode.read(spec).digest if names_code(spec) else "" for spec in specs)


def _pricing(algorithm: str, spec: str | Path | Pricing | None, grid: int | None) -> Pricing | None:
    if algorithm in TABLE_KINDS:
        return load_pricing(spec, algorithm, grid)
    if spec:
        raise InputError(f"{algorithm} takes no pricing.")
    return None


def _scales(objective: Objective | None, chosen: Values, for_search: Values) -> tuple[Values, Values, Values]:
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
    search_scale = {}
    for size in space.scale:
        if size.name in for_search:
            search_scale[size.name] = usual[size.name]
        elif getattr(size, searching):
            search_scale[size.name] = min(usual[size.name], final[size.name])
        else:  # a scale that a search does not shrink is the instance itself, so the user's value holds
            search_scale[size.name] = final[size.name]
    fixed = {name: final[name] for name in chosen if name not in names}
    return fixed, search_scale, {name: final[name] for name in names}


def _differences(was: Plan, now: Plan) -> Iterator[str]:
    for name in ("algorithm", "family", "evaluations", "sampler", "seed"):
        if getattr(was, name) != getattr(now, name):
            yield f"{name} was {getattr(was, name)}, now {getattr(now, name)}"
    if was.blueprint != now.blueprint:
        yield "the blueprint differs"
    if was.code != now.code:
        yield "the code of a user's file differs"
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

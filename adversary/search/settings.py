"""What a search is asked to do, and the task that this gives its workers."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from adversary.attacks.floors import claimed_floor
from adversary.formats.documents import Document, Node
from adversary.formats.pricing import parse_pricing, pricing_document
from adversary.loading.algorithms import ANY, load_algorithm
from adversary.loading.families import Settings, load_family, with_curves
from adversary.loading.pricings import load_pricing
from adversary.loading.user_code import UserCode, names_code
from algorithms.algorithm import Algorithm
from algorithms.errors import InputError, unknown_name
from algorithms.pricing import PRICED_ALGORITHMS
from search_spaces.family import Space, Stage
from search_spaces.parameters import Values
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES, FAMILY_NAMES

SAMPLERS = ("tpe", "cmaes", "qmc", "random")
DEFAULT_FAMILY = {"water-filling": "h-curve", "eager": "ladder", "history": "ladder", "ranking": "chain"}
DEFAULT_FAMILY[ANY] = "forked-stages"
DEFAULT_ALGORITHM = {"ladder": "history", "chain": "ranking", "forked-stages": ANY}
DEFAULT_TRIAL_TIME = 60.0
#: A resume may change these, since they do not change what a trial means.
CHANGEABLE = ("trials", "time", "trial_time", "workers", "out")


@dataclass(frozen=True, kw_only=True)
class SearchSettings:
    """Each field is the flag of the same name. None means the default or, on a resume, the stored value."""

    family: str | None = None
    algorithm: str | None = None
    pricing: str | Path | None = None
    grid: int | None = None
    set: Settings | None = None
    search_set: Settings | None = None
    sampler: str | None = None
    evaluations: int | None = None
    seed: int | None = None
    trials: int | None = None
    time: float | None = None
    trial_time: float | None = None
    workers: int | None = None
    out: str | Path | None = None


@dataclass(frozen=True, eq=False)
class Task:
    """All that a worker needs. `algorithm` is None in a search for a bound."""

    family: str | UserCode
    algorithm: Algorithm | None
    fixed: Values
    search_scale: Values
    final_scale: Values
    evaluations: int
    trial_time: float
    floor: float

    @cached_property
    def space(self) -> Space:
        return load_family(self.family) if self.algorithm else BLUEPRINT_FAMILIES[str(self.family)]

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}  # a user's class is loaded anew


def completed(asked: SearchSettings, stored: Document | None = None) -> Document:
    """The settings as a study keeps them, with every default filled in. A resume must agree with `stored`."""
    _require_sensible(asked)
    given = {name: value for name, value in vars(asked).items() if value is not None}
    for name in ("family", "algorithm"):
        if names_code(given.get(name, "")):
            code = UserCode.read(given[name])
            given[name] = f"{code.path}:{code.attribute}"
    given |= {name: with_curves(given[name]) for name in ("set", "search_set") if name in given}
    if "out" in given:
        given["out"] = str(Path(given["out"]).absolute())
    settings = _defaults(given) | (stored or {}) | given
    if "trials" in given or "time" in given:
        settings |= {"trials": asked.trials, "time": asked.time}
    if settings["algorithm"] not in PRICED_ALGORITHMS and asked.pricing:
        raise InputError(f"{settings['algorithm']} takes no pricing.")
    if settings["algorithm"] in PRICED_ALGORITHMS and (asked.pricing or not stored):
        pricing = load_pricing(asked.pricing, settings["algorithm"], settings.get("grid"))
        settings["pricing"] = pricing_document(pricing, named=True)
    specs = settings["family"], settings["algorithm"]
    settings["code"] = [UserCode.read(spec).digest if names_code(spec) else "" for spec in specs]
    if stored and any(stored[name] != settings[name] for name in ("family", "algorithm", "code")):
        _require_unchanged(stored, settings)  # before any code is run that the study did not start with
    task = make_task(settings)
    settings["evaluations"] = task.evaluations
    # Stored in full, so that a later release's defaults cannot change a study.
    settings["set"], settings["search_set"] = task.fixed | task.final_scale, task.search_scale
    if stored:
        for name in ("set", "search_set"):
            settings[name] = stored[name] | {key: settings[name][key] for key in given.get(name, ())}
        _require_unchanged(stored, settings)
    return settings


def _defaults(given: Document) -> Document:
    algorithm = given.get("algorithm") or DEFAULT_ALGORITHM.get(given.get("family", ""), "water-filling")
    family = DEFAULT_FAMILY.get(algorithm, "graphs")
    return {
        "family": family,
        "algorithm": algorithm,
        "sampler": SAMPLERS[0],
        "seed": 0,
        "trial_time": DEFAULT_TRIAL_TIME,
    }


def _require_sensible(asked: SearchSettings) -> None:
    if asked.sampler not in (None, *SAMPLERS):
        raise unknown_name("sampler", asked.sampler, SAMPLERS)
    for name in ("evaluations", "trials", "time", "trial_time", "workers"):
        if (value := getattr(asked, name)) is not None and not 0 < value < 10**9:
            raise InputError(f"--{name.replace('_', '-')} must be positive and below a billion, not {value:g}.")
    if asked.seed is not None and asked.seed < 0:
        raise InputError(f"--seed must not be negative, but is {asked.seed}.")


def _require_unchanged(stored: Document, now: Document) -> None:
    differences = []
    for name in sorted((stored.keys() | now.keys()) - {*CHANGEABLE, "grid"}):
        was, asked = stored.get(name), now.get(name)
        if name == "pricing" and was and asked:
            if was | {"name": ""} != asked | {"name": ""}:
                differences.append(
                    f"pricing was {was['name']}, now {'another ' * (was['name'] == asked['name'])}{asked['name']}"
                )
        elif name in ("set", "search_set") and was is not None and asked:
            differences += [
                f"{key} was {was.get(key, 'searched')}, now {asked[key]}" for key in asked if asked[key] != was.get(key)
            ]
        elif was != asked and name != "pricing":
            differences.append(
                "the code of a user's file differs" if name == "code" else f"{name} was {was}, now {asked}"
            )
    if differences:
        raise InputError(f"cannot resume with changed settings: {'; '.join(differences)}.")


def make_task(settings: Document) -> Task:
    name, family = settings["algorithm"], settings["family"]
    if name == ANY:
        if family not in BLUEPRINT_FAMILIES:
            raise InputError(f'-a any needs a family of blueprints ({", ".join(BLUEPRINT_FAMILIES)}), not "{family}".')
        algorithm, floor = None, 0.0
    else:
        if family in FAMILY_NAMES and family not in FAMILIES:
            raise InputError(f"{family} is a family of blueprints: search it with -a any.")
        pricing = parse_pricing(Node(settings["pricing"], "the study")) if name in PRICED_ALGORITHMS else None
        algorithm = load_algorithm(name, pricing)
        floor = claimed_floor(algorithm)
    source = UserCode.read(family) if names_code(family) else family
    task = Task(source, algorithm, {}, {}, {}, 0, settings["trial_time"], floor)

    space, slow = task.space, bool(algorithm and not algorithm.built_in)
    stages: tuple[Stage, Stage] = ("tiny", "default") if slow else ("search", "final")
    chosen, for_search = settings.get("set", {}), settings.get("search_set", {})
    scale = [size.name for size in space.scale]
    for key in for_search:
        if key not in scale:
            raise unknown_name(f"{space.name} scale", key, scale)
    usual, final = space.resolve(for_search, stages[0]), space.resolve(chosen, stages[1])
    # A scale that a search does not shrink is the instance itself, so there the user's value holds.
    shrinks = {size.name for size in space.scale if getattr(size, stages[0])}
    return replace(
        task,
        fixed={key: final[key] for key in chosen if key not in scale},
        search_scale={
            key: usual[key] if key in for_search else min(usual[key], final[key]) if key in shrinks else final[key]
            for key in scale
        },
        final_scale={key: final[key] for key in scale},
        evaluations=settings.get("evaluations") or (min(space.evaluations, 1000) if slow else space.evaluations),
    )

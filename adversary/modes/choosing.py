"""From a search's names to the things that they stand for. Each of a user's files is read here, once."""

import pickle
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from adversary.loading.algorithms import ANY, load_algorithm, users_algorithm
from adversary.loading.families import load_family, makes_blueprints
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import (
    load_rules,
    read_max_weight,
    read_restrictions,
    require_provable,
    require_satisfiable,
)
from adversary.loading.sources import open_source
from adversary.loading.user_code import UserCode
from adversary.modes.all_families.mode import every_family
from adversary.modes.day.loading import Nearness, load_day
from adversary.modes.day.objective import DayObjective
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.bound_objective import BlueprintObjective, PatternObjective, TreeObjective
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, SearchSettings
from algorithms.basics.errors import InputError
from algorithms.builtin.registry import table_kind_of
from algorithms.model.algorithm import Algorithm
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import unfold
from search_spaces.days.family import NearbyDays
from search_spaces.families.forked_stages import ForkedStages
from search_spaces.families.given_blueprint import GivenBlueprint
from search_spaces.families.graphs import Graphs
from search_spaces.families.shell_game import ShellGame
from search_spaces.families.triangle import Triangle
from search_spaces.family import Family
from search_spaces.patterns.family import Patterns
from search_spaces.registry import BOUND_FAMILIES, FAMILIES, FAMILY_NAMES
from search_spaces.rules.rules import ANY_WEIGHT, OutsideRules, Rules, is_integral
from search_spaces.trees.family import Trees

#: A built-in name, a data file's path, or a user's code that has been read but not yet run.
Name = str | UserCode
#: Settings that only the forked stages have, and which therefore ask for that family.
FORKED_SETTINGS = {"classes", "forks", "stocks", "survivors", "shares", "partners", "kept"}


def spelled(name: Name) -> str:
    return name.spelled if isinstance(name, UserCode) else name


def identity(family: Name, algorithm: Name, restrict: list[Name], asked: SearchSettings) -> dict[str, Any]:
    """The fields of a plan that say what is searched, down to the digests of a user's files. No code is run."""
    named = [list(name.file_digests().items()) if isinstance(name, UserCode) else [] for name in (family, algorithm)]
    predicates = [name for name in restrict if isinstance(name, UserCode)]
    built_in = Rules.parse(name for name in restrict if isinstance(name, str))
    near = nearness(family, asked)
    return {
        "family": str(Path(spelled(family)).resolve()) if near else spelled(family),
        "nearness": near,
        "algorithm": spelled(algorithm),
        "restrict": (*built_in.restrictions, *sorted(set(map(spelled, predicates)))),
        "max_weight": read_max_weight(asked.max_weight),
        "optimum": asked.optimum if is_integral(asked.optimum) else None,
        "code": tuple(files[0][1] if files else "" for files in named),
        "imports": dict(chain(*(files[1:] for files in named), *(each.file_digests().items() for each in predicates))),
    }


def nearness(family: Name, asked: SearchSettings) -> Nearness | None:
    """None unless days near a file's are asked for."""
    if asked.drop is None and asked.shift is None:
        return None
    return Nearness.of(spelled(family), asked.drop, asked.shift, asked.reading)


def load_target(name: Name, pricing: PricingSpec, grid: int | None = None) -> Algorithm | None:
    """The algorithm to attack, or None for `any`."""
    if pricing and not table_kind_of(spelled(name)):
        raise InputError(f"{spelled(name)} takes no pricing.")
    if isinstance(name, UserCode):
        pickle.dumps(name)  # so that what cannot be sent to a worker is refused now
        return users_algorithm(name)
    return None if name == ANY else load_algorithm(name, pricing, grid)


def load_objectives(
    family: Name, algorithm: Algorithm | None, blueprint: Blueprint | None, restrict: list[Name], asked: SearchSettings
) -> list[Objective]:
    """One for each family that is searched."""
    pickle.dumps([family, *restrict])
    rules = load_rules(restrict, asked.max_weight, asked.optimum)
    if near := nearness(family, asked):
        return [_day_objective(spelled(family), near, algorithm, rules, asked.seed or 0)]
    if not algorithm:
        return [_bound_objective(family, blueprint, rules)]
    if _is_data_file(family):
        raise InputError(
            f"{family} is a file. To search the days near it give --drop or --shift, and for a blueprint -a any."
        )
    if family in FAMILY_NAMES and family not in FAMILIES:
        raise InputError(f"{family} gives bounds, and no single instance: search it with -a any.")
    require_satisfiable(rules := rules.against(algorithm))
    families = every_family(algorithm, rules) if family == ALL else [family]
    return [AttackObjective(algorithm, each, rules) for each in families]


def _bound_objective(family: Name, blueprint: Blueprint | None, rules: Rules) -> Objective:
    require_provable(rules)
    if family == Trees.name:
        return TreeObjective(rules)
    if family == Patterns.name:
        return PatternObjective(rules)
    given = GivenBlueprint(Path(spelled(family)).name, blueprint) if blueprint else family
    objective = BlueprintObjective(given, rules)
    if rules.contest:  # its sizes seldom change which rules it meets, so one member shows whether it is of use
        try:
            objective.prove(objective.space.resolve({}, "search"), seed=0)
        except OutsideRules as breach:
            raise InputError(f"{breach} These meet any rules: {Patterns.name}, {Trees.name}.") from None
    return objective


def _day_objective(file: str, near: Nearness, algorithm: Algorithm | None, rules: Rules, seed: int) -> Objective:
    if not algorithm:
        raise InputError("--drop and --shift are for attacks on one algorithm. Name it with -a.")
    loaded, name = load_day(file, near, seed), Path(file).name
    if (has_weights := loaded.day.possible.weights is not None) != bool(rules.max_weight):
        if not has_weights:
            raise InputError(f"--max-weight moves no weight here. Give {name} its own, by --weight or --weight-column.")
        rules = replace(rules, max_weight=ANY_WEIGHT)
    rules.against(algorithm).require(loaded.day.instance(loaded.day.unpacked("")), name)
    objective = DayObjective(algorithm, NearbyDays(name, loaded.day), rules)
    objective.notes = loaded.notes
    return objective


def given_blueprint(family: Name) -> Blueprint | None:
    """The blueprint that a search for a bound starts from, if its family is a file."""
    if isinstance(family, UserCode) or family in BOUND_FAMILIES:
        return None
    if _is_data_file(family) and isinstance(found := open_source(family, {}), Blueprint):
        if not unfold(found).joins:
            raise InputError(f"{family} has no edges, so no sizes make it a bound.")
        return found
    known = ", ".join(BOUND_FAMILIES)
    raise InputError(f'-a any needs a blueprint file or a family that gives bounds ({known}), not "{family}".')


def go_together(algorithm: str, family: str) -> bool:
    """Whether a campaign searches this pair: bounds need blueprints, and attacks need instances."""
    return family not in FAMILY_NAMES or family in (BOUND_FAMILIES if algorithm == ANY else FAMILIES)


def default_algorithm(family: Name | None, asked: SearchSettings) -> str:
    if asked.drop is not None or asked.shift is not None:
        return Family.default_algorithm
    if isinstance(family, UserCode):
        return ANY if makes_blueprints(family) else load_family(family).default_algorithm
    if family in FAMILIES:
        return FAMILIES[family].default_algorithm
    return ANY if family and (family in BOUND_FAMILIES or _is_data_file(family)) else Family.default_algorithm


def default_family(algorithm: Algorithm | None, asked: SearchSettings) -> str:
    chosen = asked.set or {}
    if not algorithm:
        return _family_for_a_bound(asked)
    if chosen or asked.search_set:  # a search of all takes no settings
        return Graphs.name if algorithm.default_family == ALL else algorithm.default_family
    return ALL if asked.restrict or asked.max_weight else algorithm.default_family


def _family_for_a_bound(asked: SearchSettings) -> str:
    chosen = asked.set or {}
    rules = Rules.parse(name for name in read_restrictions(asked.restrict) if isinstance(name, str))
    if read_max_weight(asked.max_weight) or rules.max_degree in (1, 2):  # on paths a tree has no ends to pay for
        return Trees.name
    if rules.equal_waits or rules.max_degree:
        return Patterns.name
    if rules.one_sided:
        return Triangle.name
    is_forked = chosen.keys() & FORKED_SETTINGS or chosen.get("pools") in ("ends", "runs")
    return ForkedStages.name if is_forked else ShellGame.name


def _is_data_file(family: Name) -> bool:
    """A shipped bound is one too."""
    return isinstance(family, str) and (bool(Path(family).suffix) or family.startswith("bound"))

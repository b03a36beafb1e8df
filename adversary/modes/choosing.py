"""Choose the mode of a search, and its algorithm and family where the user has named none."""

from adversary.loading.algorithms import ANY
from adversary.loading.families import load_family, makes_blueprints
from adversary.loading.rules import read_max_weight, read_restrictions, require_satisfiable
from adversary.loading.user_code import UserCode
from adversary.modes.all_families.mode import AllFamilies
from adversary.modes.registry import MODES, attack_with, mode_for
from adversary.trials.mode import Mode, Name, Request, Subject, is_data_file
from adversary.trials.plan import ALL, OPEN, REQUESTS, SearchSettings
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.builtin.integral import Greedy
from algorithms.model.algorithm import Algorithm
from search_spaces.families.forked_stages import ForkedStages
from search_spaces.families.graphs import Graphs
from search_spaces.families.shell_game import ShellGame
from search_spaces.families.triangle import Triangle
from search_spaces.family import Family
from search_spaces.registry import BOUND_FAMILIES, FAMILIES, FAMILY_NAMES
from search_spaces.rules.rules import Rules

#: Settings that only the forked stages have, and which therefore ask for that family.
FORKED_SETTINGS = {"classes", "forks", "stocks", "survivors", "shares", "partners", "kept"}


def subject_of(request: Request) -> Subject:
    """Return what the search works on. Raise an InputError if its mode does not support the requested objective."""
    subject = _planned(request)
    if (request.asked.maximize or request.asked.against) and not subject.mode.serves_aims:
        asked = option("maximize" if request.asked.maximize else "against")
        able = f"the family {OPEN}, with {option('scenario')}, or on the days near a file's"
        raise InputError(
            f"a search of {subject.objectives[0].space.name} does not support {asked}. That works with {able}."
        )
    return subject


def _planned(request: Request) -> Subject:
    """Return what the first mode that plans this request works on, or else an attack with the request's family."""
    modes: list[type[Mode]] = [*MODES, AllFamilies]
    for mode in modes:
        if subject := mode.plan(request):
            return subject
    family, algorithm, for_bounds = request.family, request.algorithm, option("algorithm", ANY)
    assert algorithm  # the blueprint mode plans or refuses every search for a bound
    if is_data_file(family):
        days = f"To search the days near it give {option('drop')} or {option('shift')}"
        raise InputError(f"{family} is a file. {days}, and for a blueprint {for_bounds}.")
    if family == REQUESTS:
        raise InputError(f"the family {REQUESTS} needs {option('scenario')}, which says what a request is.")
    if family in FAMILY_NAMES and family not in FAMILIES:
        raise InputError(f"{family} gives bounds, and no single instance: search it with {for_bounds}.")
    require_satisfiable(rules := request.rules.against(algorithm))
    objective = attack_with(family, algorithm, rules)
    return Subject(mode_for(objective.space), [objective])


def go_together(algorithm: str, family: str) -> bool:
    """Return whether a campaign searches this algorithm with this family.

    Bounds need blueprints, and attacks need instances.
    """
    return family not in FAMILY_NAMES or family in (BOUND_FAMILIES if algorithm == ANY else FAMILIES)


def default_algorithm(family: Name | None, asked: SearchSettings) -> str:
    if asked.scenario:
        return Greedy.name
    if asked.changes_a_file:
        return Family.default_algorithm
    if isinstance(family, UserCode):
        return ANY if makes_blueprints(family) else load_family(family).default_algorithm
    if family in FAMILIES:
        return FAMILIES[family].default_algorithm
    return ANY if family and (family in BOUND_FAMILIES or is_data_file(family)) else Family.default_algorithm


def default_family(algorithm: Algorithm | None, asked: SearchSettings) -> str:
    chosen = asked.set or {}
    if asked.scenario:
        return REQUESTS
    if algorithm and algorithm.aim:
        return OPEN
    if not algorithm:
        return _family_for_a_bound(asked)
    if chosen or asked.search_set:  # a search of all takes no settings
        return Graphs.name if algorithm.default_family == ALL else algorithm.default_family
    return ALL if asked.restrict or asked.max_weight else algorithm.default_family


def _family_for_a_bound(asked: SearchSettings) -> str:
    chosen = asked.set or {}
    rules = Rules.parse(name for name in read_restrictions(asked.restrict) if isinstance(name, str))
    # on paths, a tree avoids the loss that a repeating instance has at its two ends
    if read_max_weight(asked.max_weight) or rules.max_degree in (1, 2):
        return "tree"
    if rules.equal_waits or rules.max_degree:
        return "pattern"
    if rules.one_sided:
        return Triangle.name
    is_forked = chosen.keys() & FORKED_SETTINGS or chosen.get("pools") in ("ends", "runs")
    return ForkedStages.name if is_forked else ShellGame.name

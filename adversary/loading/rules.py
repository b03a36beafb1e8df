"""Load the rules of the game: the restrictions, the range of the weights and the kind of optimum."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from adversary.common.units import parse_duration
from adversary.formats.attack import Attack
from adversary.loading.scenarios import load_scenario
from adversary.loading.user_code import Named, UserCode, read_name
from algorithms.basics.errors import CheckFailed, InputError, describe_error
from algorithms.basics.limits import LARGEST_MAX_WEIGHT
from algorithms.basics.options import option
from algorithms.model.instance import Instance
from search_spaces.adapting import narrowing
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import EQUAL_WAITS, MIN_OVERLAP, ONE_SIDED, WAIT, Predicate, Rules, is_integral, shortest

#: Names, and functions that say whether an Instance is allowed. A single restriction need not be in a list.
Restrict = Sequence[Named] | Named | None


def read_restrictions(restrict: Restrict) -> list[str | UserCode]:
    """Return each restriction as a built-in name, or as a user's code that has been read but not yet run."""
    is_several = isinstance(restrict, Iterable) and not isinstance(restrict, str)
    return [read_name(_in_seconds(each)) for each in (restrict if is_several else [restrict] if restrict else [])]  # type: ignore[union-attr]


def _in_seconds(name: Named) -> Named:
    """Convert the duration in a restriction such as min-overlap=2m to seconds. Other names are returned unchanged."""
    if isinstance(name, str) and (found := re.fullmatch(rf"\s*({MIN_OVERLAP}|{WAIT})\s*=(.*[a-z]\s*|.*:\d\d)", name)):
        return f"{found[1]}={shortest(parse_duration(found[2], found[1]))}"
    return name


def read_max_weight(max_weight: float | None) -> float | None:
    """Validate the maximum weight and return it. A maximum of 1 means that there are no weights, and gives None."""
    if max_weight is not None and not 1 <= max_weight <= LARGEST_MAX_WEIGHT:
        raise InputError(f"{option('max_weight')} must be from 1 to {LARGEST_MAX_WEIGHT:,}, not {max_weight:g}.")
    return float(max_weight) if max_weight and max_weight > 1 else None


def load_rules(
    restrict: Restrict, max_weight: float | None = None, optimum: str | None = None, scenario: Named | None = None
) -> Rules:
    if scenario and max_weight:
        raise InputError(f"{option('max_weight')} does not go with a scenario, whose `weight` gives the weights.")
    named = read_restrictions(restrict)
    built_in = Rules.parse(name for name in named if isinstance(name, str))
    built_in = replace(built_in, max_weight=read_max_weight(max_weight), integral=is_integral(optimum))
    codes = {(code.name, code.digest): code for code in named if isinstance(code, UserCode)}
    for code in codes.values():
        if isinstance(function := code.load(), type) or not callable(function):
            raise InputError(f"{code.name} is not a restriction: give a function from an Instance to True or False.")
    predicates = tuple(Predicate(*key, partial(_ask, code)) for key, code in codes.items())
    return replace(built_in, predicates=predicates).with_scenario(load_scenario(scenario), optimum)


def rules_besides(stated: Rules, restrict: Restrict, max_weight: float | None, optimum: str | None) -> Rules:
    """Combine the rules that a file states with those that the user gives. The narrower range of weights applies."""
    rules = load_rules([*stated.restrictions, *read_restrictions(restrict)], max_weight, optimum)
    narrower = min(filter(None, [stated.max_weight, max_weight]), default=None)
    integral = rules.integral if optimum else stated.integral
    return replace(rules, max_weight=None if narrower == 1 else narrower, integral=integral, scenario=stated.scenario)


def require_satisfiable(rules: Rules) -> None:
    if rules.one_sided and rules.equal_waits:
        cause = "its waiting side comes first and leaves last"
        raise InputError(f"no {ONE_SIDED} instance with an edge has {EQUAL_WAITS}: {cause}. Give one of the two.")
    if rules.wait and rules.wait < (rules.min_overlap or 0):
        raise InputError(f"no two vertices that wait {rules.wait:g} can overlap for {rules.min_overlap:g}.")


def require_provable(rules: Rules) -> None:
    """Raise an InputError unless the checker of a bound can confirm these rules."""
    require_satisfiable(rules)
    for own in filter(None, [*rules.predicates, rules.scenario]):
        raise InputError(f"a bound takes only the built-in restrictions: its checker cannot run {own.name}.")
    if rules.wait and rules.min_overlap:
        raise InputError(
            f"a bound takes {WAIT} or {MIN_OVERLAP}, but not both, since its times must be free to stretch."
        )


def cannot_meet(family: str, rules: Rules, evidence: str = "") -> InputError:
    able = [name for name, other in FAMILIES.items() if narrowing(other, rules) is not None]
    asked = " with ".join(rules.restrictions)
    return InputError(f"{family} cannot meet {asked}{evidence}. These can: {', '.join(able)}. `all` searches them.")


def unchecked_notes(attack: Attack, checked: Rules) -> tuple[str, ...]:
    """Return a note for each predicate or scenario in the attack's file that the user has not named again."""
    unchecked = (name for name in attack.unchecked if name not in checked.restrictions)
    advice = f"A file never runs code: name it again with {option('restrict')}."
    notes = tuple(f"{name} was not checked. {advice}" for name in unchecked)
    if attack.scenario and not checked.scenario:
        facts = f"Only the graph in the file was checked, and not that {attack.scenario} gives these edges."
        notes += (f"{facts} A file never runs code: name the scenario again with {option('scenario')}.",)
    return notes


def _ask(code: UserCode, instance: Instance) -> bool:
    function = code.load()
    try:
        with code.in_its_folder():
            answer = function(instance)
    except (Exception, SystemExit) as error:
        raise CheckFailed(f"the restriction {code.name} raised {describe_error(error)}.") from None
    if not isinstance(answer, bool | np.bool_):
        raise CheckFailed(f"the restriction {code.name} returned {answer!r:.40}, not True or False.")
    return bool(answer)

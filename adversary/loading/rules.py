"""From `--restrict` to the rules of the game."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from adversary.formats.attack import Attack
from adversary.loading.user_code import Named, UserCode, read_name
from algorithms.basics.errors import CheckFailed, InputError, describe_error
from algorithms.model.instance import Instance
from search_spaces.adapting import narrowing
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import EQUAL_WAITS, ONE_SIDED, Predicate, Rules

#: Names, and functions from an Instance to whether it is allowed. One need not be in a list.
Restrict = Sequence[Named] | Named | None


def read_restrictions(restrict: Restrict) -> list[str | UserCode]:
    """Each name, or a user's code that has been read but not yet run."""
    is_several = isinstance(restrict, Iterable) and not isinstance(restrict, str)
    return [read_name(each) for each in (restrict if is_several else [restrict] if restrict else [])]  # type: ignore[union-attr]


def load_rules(restrict: Restrict) -> Rules:
    named = read_restrictions(restrict)
    built_in = Rules.parse(name for name in named if isinstance(name, str))
    codes = {(code.name, code.digest): code for code in named if isinstance(code, UserCode)}
    for code in codes.values():
        if isinstance(function := code.load(), type) or not callable(function):
            raise InputError(f"{code.name} is no restriction: give a function from an Instance to True or False.")
    return replace(built_in, predicates=tuple(Predicate(*key, partial(_ask, code)) for key, code in codes.items()))


def require_satisfiable(rules: Rules) -> None:
    if rules.one_sided and rules.equal_waits:
        cause = "its waiting side comes first and leaves last"
        raise InputError(f"no {ONE_SIDED} instance with an edge has {EQUAL_WAITS}: {cause}. Give one of the two.")


def cannot_meet(family: str, rules: Rules, evidence: str = "") -> InputError:
    able = [name for name, other in FAMILIES.items() if narrowing(other, rules) is not None]
    asked = " with ".join(rules.restrictions)
    return InputError(f"{family} cannot meet {asked}{evidence}. These can: {', '.join(able)}. `all` searches them.")


def unchecked_notes(attack: Attack, checked: Rules) -> tuple[str, ...]:
    """One for each predicate that the attack's file names, and the user has not named again."""
    unchecked = (name for name in attack.unchecked if name not in checked.restrictions)
    return tuple(
        f"{name} was not checked. A file never runs code: name it again with --restrict." for name in unchecked
    )


def _ask(code: UserCode, instance: Instance) -> bool:
    function = code.load()
    try:
        with code.in_its_folder():
            answer = function(instance)
    except Exception as error:
        raise CheckFailed(f"the restriction {code.name} raised {describe_error(error)}.") from None
    if not isinstance(answer, bool | np.bool_):
        raise CheckFailed(f"the restriction {code.name} returned {answer!r:.40}, not True or False.")
    return bool(answer)

"""Helpers for checking the rules under which a bound holds."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

from algorithms.basics.errors import CheckFailed
from algorithms.basics.scope import Scope


def require_scope(established: Scope, stated: Scope) -> None:
    if cause := established.lacks(stated):
        raise CheckFailed(f"it does not hold under the rules that it states: {cause}.")


def has_two_sides(links: Iterable[tuple[Hashable, Hashable, bool]]) -> bool:
    """Return whether items can be assigned to two sides in a way that satisfies all the links.

    Each link names two items, and says whether they must be on different sides (True) or on the same side (False).
    """
    linked, side = defaultdict(list), dict[Hashable, bool]()
    for one, other, differ in links:
        linked[one].append((other, differ))
        linked[other].append((one, differ))
    for start in linked:
        reached = [] if start in side else [(start, False)]
        for thing, wanted in reached:
            if thing not in side:
                side[thing] = wanted
                reached += [(other, wanted != differ) for other, differ in linked[thing]]
            elif side[thing] != wanted:
                return False
    return True

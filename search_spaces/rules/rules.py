"""A set of restrictions, and whether an instance meets it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from algorithms.basics.errors import InputError, unknown_name
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.restrictions import traits

BIPARTITE = "bipartite"
ONE_SIDED = "one-sided"
EQUAL_WAITS = "equal-waits"
MAX_DEGREE = "max-degree"
MEANINGS = {
    BIPARTITE: "There is no odd cycle.",
    ONE_SIDED: "One side waits from start to end. Each vertex of the other side leaves before the next arrives.",
    EQUAL_WAITS: "Vertices leave in the order in which they came, as they do if all wait equally long.",
    f"{MAX_DEGREE}=D": "No vertex has more than D neighbours.",
}


def is_users_own(name: str) -> bool:
    """Whether the name is a predicate's, such as mine.py:small."""
    return ":" in name


class OutsideRestrictions(InputError):
    """An instance breaks a restriction, so it is not played."""


@dataclass(frozen=True)
class Predicate:
    """A restriction of the user's own. `digest` tells apart the versions of its code."""

    name: str
    digest: str
    holds: Callable[[Instance], bool]


@dataclass(frozen=True, kw_only=True)
class Restrictions:
    """It is false if it restricts nothing.

    With `in_real_time`, which is for an algorithm that sees deadlines, `equal_waits` means what it says: the order of
    events is not enough.
    """

    bipartite: bool = False
    one_sided: bool = False
    equal_waits: bool = False
    max_degree: int | None = None
    own: tuple[Predicate, ...] = ()
    in_real_time: bool = False

    @classmethod
    def parse(cls, names: Iterable[str]) -> "Restrictions":
        """From the names that --restrict takes.

        >>> Restrictions.parse(["max-degree=5", "bipartite", "max-degree=3"]).names
        ('bipartite', 'max-degree=3')
        """
        names, degrees = [name.strip() for name in names], []
        for name in names:
            if name.startswith(MAX_DEGREE):
                if not (degree := re.fullmatch(rf"{MAX_DEGREE} *= *0*([1-9][0-9]{{0,8}})", name)):
                    raise InputError(f'"{name}" needs a whole number of at least 1, as in {MAX_DEGREE}=3.')
                degrees.append(int(degree[1]))
            elif name not in MEANINGS:
                raise unknown_name("restriction", name, [*MEANINGS, "or FILE.py:function"])
        return cls(
            bipartite=BIPARTITE in names,
            one_sided=ONE_SIDED in names,
            equal_waits=EQUAL_WAITS in names,
            max_degree=min(degrees, default=None),
        )

    @classmethod
    def met_by(cls, instance: Instance) -> "Restrictions":
        """The narrowest that the instance meets."""
        return cls(
            bipartite=traits.two_sides(instance) is not None,
            one_sided=traits.is_one_sided(instance),
            equal_waits=traits.leaves_in_order(instance),
            max_degree=max(traits.highest_degree(instance), 1),
        )

    @property
    def kinds(self) -> tuple[str, ...]:
        """The names of those that take no number and are not the user's own."""
        asked = {BIPARTITE: self.bipartite, ONE_SIDED: self.one_sided, EQUAL_WAITS: self.equal_waits}
        return tuple(name for name, is_asked in asked.items() if is_asked)

    @property
    def built_in_names(self) -> tuple[str, ...]:
        return (*self.kinds, f"{MAX_DEGREE}={self.max_degree}") if self.max_degree else self.kinds

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.built_in_names, *(predicate.name for predicate in self.own))

    @property
    def contest(self) -> tuple[str, ...]:
        """The same for two sets that allow the same instances, and another for each version of a predicate."""
        built_in = (name for name in self.built_in_names if not (name == BIPARTITE and self.one_sided))
        return (*built_in, *sorted(f"{predicate.name} ({predicate.digest[:8]})" for predicate in self.own))

    def against(self, algorithm: Algorithm) -> "Restrictions":
        return replace(self, in_real_time=algorithm.sees_deadlines)

    @property
    def times_matter(self) -> bool:
        """Whether the algorithm or a predicate can tell two instances apart that have the same order of events."""
        return self.in_real_time or bool(self.own)

    def kept_by(self, instance: Instance) -> "Restrictions":
        """Those of the built-in ones that the instance meets."""
        singles = (replace(self.parse([name]), in_real_time=self.in_real_time) for name in self.built_in_names)
        return self.parse(single.names[0] for single in singles if single.allow(instance))

    def __bool__(self) -> bool:
        return bool(self.names)

    def breach(self, instance: Instance) -> str:
        """The first restriction that the instance breaks, and how. Empty if it meets them all."""
        if self.max_degree and (degree := traits.highest_degree(instance)) > self.max_degree:
            return f"{MAX_DEGREE}={self.max_degree}: a vertex has {degree:,} neighbours"
        if self.one_sided and not traits.is_one_sided(instance):
            return f"{ONE_SIDED}: it is not one side that waits and another that visits"
        if self.equal_waits and not traits.leaves_in_order(instance):
            return f"{EQUAL_WAITS}: a vertex leaves before one that came earlier"
        if self.equal_waits and self.in_real_time and not traits.waits_equally_long(instance):
            return f"{EQUAL_WAITS}: some wait longer than others, which this algorithm can see"
        if self.bipartite and traits.two_sides(instance) is None:
            return f"{BIPARTITE}: it has an odd cycle"
        return next((predicate.name for predicate in self.own if not predicate.holds(instance)), "")

    def allow(self, instance: Instance) -> bool:
        return not self.breach(instance)

    def require(self, instance: Instance, name: str) -> None:
        if breach := self.breach(instance):
            raise OutsideRestrictions(f"{name} breaks {breach}.")


UNRESTRICTED = Restrictions()

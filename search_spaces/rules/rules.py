"""The rules of the game as one value, and whether an instance keeps to them."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from algorithms.basics.errors import InputError, unknown_name
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.rules import traits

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


class OutsideRules(InputError):
    """An instance breaks a restriction, so it is not played."""


@dataclass(frozen=True)
class Predicate:
    """A restriction of the user's own. `digest` tells apart the versions of its code."""

    name: str
    digest: str
    holds: Callable[[Instance], bool]


@dataclass(frozen=True, kw_only=True)
class Rules:
    """What an instance may be, and what the algorithm is told. The defaults are the paper's game.

    If the algorithm `sees_deadlines`, `equal_waits` means that the waits really are equal. Otherwise it is enough that
    the vertices leave in the order in which they came.
    """

    bipartite: bool = False
    one_sided: bool = False
    equal_waits: bool = False
    max_degree: int | None = None
    predicates: tuple[Predicate, ...] = ()
    sees_deadlines: bool = False

    @classmethod
    def parse(cls, names: Iterable[str], sees_deadlines: bool = False) -> "Rules":
        """From the names that --restrict takes.

        >>> Rules.parse(["max-degree=5", "bipartite", "max-degree=3"]).restrictions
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
            sees_deadlines=sees_deadlines,
        )

    @classmethod
    def met_by(cls, instance: Instance) -> "Rules":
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
    def built_in_restrictions(self) -> tuple[str, ...]:
        return (*self.kinds, f"{MAX_DEGREE}={self.max_degree}") if self.max_degree else self.kinds

    @property
    def restrictions(self) -> tuple[str, ...]:
        """Their names, as files and results list them."""
        return (*self.built_in_restrictions, *(predicate.name for predicate in self.predicates))

    @property
    def contest(self) -> tuple[str, ...]:
        """The leaderboard's key. Rules that allow the same instances share it, but a predicate's versions do not."""
        built_in = (name for name in self.built_in_restrictions if not (name == BIPARTITE and self.one_sided))
        return (*built_in, *sorted(f"{predicate.name} ({predicate.digest[:8]})" for predicate in self.predicates))

    def against(self, algorithm: Algorithm) -> "Rules":
        """The same restrictions, with what this algorithm asks to be told."""
        return replace(self, sees_deadlines=algorithm.sees_deadlines)

    @property
    def times_matter(self) -> bool:
        """Whether the algorithm or a predicate can tell two instances apart that have the same order of events."""
        return self.sees_deadlines or bool(self.predicates)

    def kept_by(self, instance: Instance) -> "Rules":
        """The same rules, with only those of the built-in restrictions that the instance meets."""
        kept = (name for name in self.built_in_restrictions if self.parse([name], self.sees_deadlines).allow(instance))
        return self.parse(kept, self.sees_deadlines)

    def breach(self, instance: Instance) -> str:
        """The first restriction that the instance breaks, and how. Empty if it meets them all."""
        if self.max_degree and (degree := traits.highest_degree(instance)) > self.max_degree:
            return f"{MAX_DEGREE}={self.max_degree}: a vertex has {degree:,} neighbours"
        if self.one_sided and not traits.is_one_sided(instance):
            return f"{ONE_SIDED}: it is not one side that waits and another that visits"
        if self.equal_waits and not traits.leaves_in_order(instance):
            return f"{EQUAL_WAITS}: a vertex leaves before one that came earlier"
        if self.equal_waits and self.sees_deadlines and not traits.waits_equally_long(instance):
            return f"{EQUAL_WAITS}: some wait longer than others, which this algorithm can see"
        if self.bipartite and traits.two_sides(instance) is None:
            return f"{BIPARTITE}: it has an odd cycle"
        return next((predicate.name for predicate in self.predicates if not predicate.holds(instance)), "")

    def allow(self, instance: Instance) -> bool:
        return not self.breach(instance)

    def require(self, instance: Instance, name: str) -> None:
        if breach := self.breach(instance):
            raise OutsideRules(f"{name} breaks {breach}.")


USUAL_RULES = Rules()

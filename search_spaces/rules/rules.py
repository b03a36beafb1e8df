"""The rules of the game as one value, and the check of whether an instance meets them."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.options import option
from algorithms.basics.scope import EQUAL_WAITS as EQUAL_WAITS
from algorithms.basics.scope import ONE_SIDED as ONE_SIDED
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.ticks import too_many_ticks
from search_spaces.parameters import parse_number
from search_spaces.rules import traits
from search_spaces.scenario import LoadedScenario

BIPARTITE = "bipartite"
MAX_DEGREE = "max-degree"
MIN_OVERLAP = "min-overlap"
WAIT = "wait"
MAX_WEIGHT = "max-weight"
SCENARIO = "scenario"
MAXIMIZE, AGAINST = "maximize", "against"
OPTIMA = "fractional", "integral"
INTEGRAL = "optimum=integral"
#: The `max_weight` of an instance that came with weights of its own, which may be any above 0.
ANY_WEIGHT = math.inf
MEANINGS = {
    BIPARTITE: "There is no odd cycle.",
    ONE_SIDED: "One side waits from start to end. Each vertex of the other side leaves before the next arrives.",
    EQUAL_WAITS: "Vertices leave in the order in which they came, as they do if all wait equally long.",
    f"{MAX_DEGREE}=D": "No vertex has more than D neighbours.",
    f"{MIN_OVERLAP}=T": "The two ends of every edge are there together for at least T.",
    f"{WAIT}=T": f"Every vertex waits exactly T. It implies {EQUAL_WAITS}.",
}


def shortest(number: float) -> str:
    """Return the shortest text that is parsed back to the same number.

    >>> shortest(60.0), shortest(0.1), shortest(1 + 1e-12)
    ('60', '0.1', '1.000000000001')
    """
    return repr(float(number)).removesuffix(".0")


def is_users_own(name: str) -> bool:
    """Return whether this name of a restriction refers to a user's predicate, such as mine.py:small."""
    return ":" in name


def is_integral(optimum: str | None) -> bool:
    """Return whether this name of an optimum, if there is one, means the integral optimum."""
    if optimum not in (None, *OPTIMA):
        raise unknown_name("optimum", optimum, OPTIMA)
    return optimum == "integral"


class OutsideRules(InputError):
    """An instance breaks the rules, so it is not played."""


@dataclass(frozen=True)
class Predicate:
    """A restriction that the user has written as a function.

    `digest` is a hash that identifies the version of its code.
    """

    name: str
    digest: str
    holds: Callable[[Instance], bool]


@dataclass(frozen=True, kw_only=True)
class Rules:
    """Which instances are allowed, what the algorithm may see, and which optimum counts.

    The defaults are the paper's game.

    If the algorithm can tell the time, `equal_waits` means that the waits really are equal. Otherwise it is enough that
    the vertices leave in the order in which they came.
    """

    bipartite: bool = False
    one_sided: bool = False
    equal_waits: bool = False
    max_degree: int | None = None
    min_overlap: float | None = None
    wait: float | None = None
    predicates: tuple[Predicate, ...] = ()
    #: If a scenario is given, an instance is a list of its requests, and the scenario determines the edges.
    scenario: LoadedScenario | None = None
    #: Edges have weights from 1 to this value. If it is None, every edge has the weight 1.
    max_weight: float | None = None
    #: Whether ratios are against the heaviest integral matching, and not against the fractional optimum.
    integral: bool = False
    sees_deadlines: bool = False
    tick: float | None = None
    #: The names that describe the objective. It is empty for the usual objective, the ratio against the optimum.
    aim: tuple[str, ...] = ()

    @classmethod
    def parse(cls, names: Iterable[str], sees_deadlines: bool = False) -> "Rules":
        """Return the rules with these built-in restrictions.

        >>> Rules.parse(["max-degree=5", "bipartite", "max-degree=3"]).restrictions
        ('bipartite', 'max-degree=3')
        """
        names, degrees = [name.strip() for name in names], []
        times: dict[str, list[float]] = {MIN_OVERLAP: [], WAIT: []}
        for name in names:
            if name.startswith(MAX_DEGREE):
                if not (degree := re.fullmatch(rf"{MAX_DEGREE} *= *0*([1-9][0-9]{{0,8}})", name)):
                    raise InputError(f'"{name}" needs a whole number of at least 1, as in {MAX_DEGREE}=3.')
                degrees.append(int(degree[1]))
            elif kind := next(filter(name.startswith, times), None):
                times[kind].append(parse_number(kind, name.removeprefix(kind).lstrip(" =")))
                if not 1e-100 < times[kind][-1] < 1e100:
                    raise InputError(f'"{name}" needs a time above 0, as in {kind}=60.')
            elif name not in MEANINGS:
                raise unknown_name("restriction", name, [*MEANINGS, "or FILE.py:function"])
        if len(set(times[WAIT])) > 1:
            raise InputError(f"a vertex cannot wait both {' and '.join(map(shortest, times[WAIT]))}. Give one {WAIT}.")
        return cls(
            bipartite=BIPARTITE in names,
            one_sided=ONE_SIDED in names,
            equal_waits=EQUAL_WAITS in names or bool(times[WAIT]),
            max_degree=min(degrees, default=None),
            min_overlap=max(times[MIN_OVERLAP], default=None),
            wait=max(times[WAIT], default=None),
            sees_deadlines=sees_deadlines,
        )

    @classmethod
    def of_contest(cls, contest: Iterable[str]) -> "Rules":
        """Return the rules that a leaderboard key describes. This is the inverse of `contest`.

        A store holds no code, so a predicate or a scenario in the key is taken to allow every instance.
        """
        names = list(contest)
        numbers = dict(name.partition("=")[::2] for name in names)
        return replace(
            cls.parse(name for name in names if name.partition("=")[0] in (MAX_DEGREE, MIN_OVERLAP, WAIT, *MEANINGS)),
            predicates=tuple(Predicate(name, "", lambda _: True) for name in names if is_users_own(name)),
            max_weight=float(numbers[MAX_WEIGHT]) if MAX_WEIGHT in numbers else None,
            integral=INTEGRAL in names,
            aim=tuple(name for name in names if name.partition("=")[0] in (MAXIMIZE, AGAINST)),
        )

    @classmethod
    def met_by(cls, instance: Instance) -> "Rules":
        """Return the strictest rules that the instance meets, of bipartite, one-sided, equal-waits and max-degree."""
        return cls(
            bipartite=traits.two_sides(instance) is not None,
            one_sided=traits.is_one_sided(instance),
            equal_waits=traits.leaves_in_order(instance),
            max_degree=max(traits.highest_degree(instance), 1),
        )

    @property
    def kinds(self) -> tuple[str, ...]:
        """The names of the built-in restrictions in force that take no number, such as "bipartite"."""
        asked = {BIPARTITE: self.bipartite, ONE_SIDED: self.one_sided, EQUAL_WAITS: self.equal_waits}
        return tuple(name for name, is_asked in asked.items() if is_asked)

    @property
    def built_in_restrictions(self) -> tuple[str, ...]:
        numbers = {MAX_DEGREE: self.max_degree, MIN_OVERLAP: self.min_overlap, WAIT: self.wait}
        kinds = (kind for kind in self.kinds if not (kind == EQUAL_WAITS and self.wait))
        return (*kinds, *(f"{name}={shortest(number)}" for name, number in numbers.items() if number))

    @property
    def restrictions(self) -> tuple[str, ...]:
        """The names of all restrictions, built-in and the user's own, as files and results list them."""
        return (*self.built_in_restrictions, *(predicate.name for predicate in self.predicates))

    @property
    def scoring(self) -> tuple[str, ...]:
        """The names of the rules that change what a play is worth: the weights, and the kind of optimum."""
        weights = [f"{MAX_WEIGHT}={shortest(self.max_weight)}"] if self.max_weight else []
        return (*weights, *[INTEGRAL] * (self.integral and not self.aim))

    @property
    def contest(self) -> tuple[str, ...]:
        """The key under which the leaderboard ranks results with these rules.

        Rules that allow the same instances share a key, but different versions of a predicate do not.
        """
        built_in = (name for name in self.built_in_restrictions if not (name == BIPARTITE and self.one_sided))
        own = sorted(f"{predicate.name} ({predicate.digest[:8]})" for predicate in self.predicates)
        own += [f"{SCENARIO}={self.scenario.name} ({self.scenario.digest[:8]})"] if self.scenario else []
        return (*self.aim, *built_in, *own, *self.scoring)

    def against(self, algorithm: Algorithm) -> "Rules":
        """Return the same rules, adapted to this algorithm.

        They take its objective, and the `tick` and `sees_deadlines` that it or its rival declares.
        """
        sees_deadlines, aim = any(each.sees_deadlines for each in algorithm.sides), algorithm.aim
        tick = algorithm.tick or algorithm.sides[-1].tick
        return replace(self, sees_deadlines=sees_deadlines, tick=tick, aim=aim.contest if aim else ())

    @property
    def tells_time(self) -> bool:
        """Whether the algorithm learns when events happen, and not only in which order."""
        return self.sees_deadlines or bool(self.tick or self.scenario)

    @property
    def has_a_cost(self) -> bool:
        return any(name.startswith(MAXIMIZE) for name in self.aim)

    @property
    def shows_times(self) -> bool:
        """Whether a reader needs an instance's times to follow a play."""
        return self.tells_time or bool(self.min_overlap or self.wait or self.has_a_cost)

    @property
    def times_matter(self) -> bool:
        """Whether the algorithm or a restriction can tell two instances apart that have the same order of events."""
        return self.shows_times or bool(self.predicates)

    def kept_by(self, instance: Instance) -> "Rules":
        """Return the same rules, with only those of the built-in restrictions that the instance meets."""
        kept = (name for name in self.built_in_restrictions if not self.with_only([name])._broken_restriction(instance))
        return self.with_only(kept)

    def with_only(self, restrictions: Iterable[str] = ()) -> "Rules":
        """Return the same rules with these built-in restrictions, and with no other restrictions or predicates."""
        game = self.parse(restrictions, self.sees_deadlines)
        kept = {name: getattr(self, name) for name in ("max_weight", "integral", "tick", "scenario", "aim")}
        return replace(game, **kept)

    def breach(self, instance: Instance) -> str:
        """Describe the first rule that the instance breaks and how it breaks it, or return "" if it meets them all."""
        if instance.weights is not None and self.max_weight != ANY_WEIGHT and len(instance.weights):
            for weight in (instance.weights.min(), instance.weights.max()):
                if not 1 <= weight <= (self.max_weight or 1):
                    unweighted = f"the rules of a game without {option('max_weight')}"
                    rule = f"the range of weights, from 1 to {self.max_weight:g}" if self.max_weight else unweighted
                    return f"{rule}: an edge weighs {shortest(weight)}"
        if self.tick and (excess := too_many_ticks(instance, self.tick)):
            return f"the limit on ticks: {excess}"
        return self._broken_restriction(instance)

    def _broken_restriction(self, instance: Instance) -> str:
        if self.max_degree and (degree := traits.highest_degree(instance)) > self.max_degree:
            return f"{MAX_DEGREE}={self.max_degree}: a vertex has {degree:,} neighbours"
        if self.one_sided and not traits.is_one_sided(instance):
            return f"{ONE_SIDED}: it is not one side that waits and another that visits"
        if self.equal_waits and not traits.leaves_in_order(instance):
            return f"{EQUAL_WAITS}: a vertex leaves before one that came earlier"
        if self.equal_waits and self.tells_time and not traits.waits_equally_long(instance):
            return f"{EQUAL_WAITS}: some wait longer than others, which this algorithm can see"
        if self.wait and (abs(instance.deadline - instance.arrival - self.wait) > traits.rounding(instance)).any():
            return f"{WAIT}={shortest(self.wait)}: a vertex has a different wait"
        least = self.min_overlap
        if least and (overlap := traits.least_overlap(instance)) < least - traits.rounding(instance):
            return f"{MIN_OVERLAP}={shortest(least)}: two neighbours are there together for {overlap:.9g}"
        if self.bipartite and traits.two_sides(instance) is None:
            return f"{BIPARTITE}: it has an odd cycle"
        return next((predicate.name for predicate in self.predicates if not predicate.holds(instance)), "")

    def with_scenario(self, scenario: LoadedScenario | None, optimum: str | None = None) -> "Rules":
        """Return the rules under the scenario, if there is one.

        Without `optimum`, the scenario's kind of optimum is used.
        """
        if not scenario:
            return self
        if self.wait and not scenario.wait.low <= self.wait <= scenario.wait.high:
            allowed = f"from {scenario.wait.low:g} to {scenario.wait.high:g} s"
            raise InputError(f"{WAIT}={shortest(self.wait)} is outside {scenario.name}, whose requests wait {allowed}.")
        integral = is_integral(optimum) if optimum else scenario.integral
        return replace(self, scenario=scenario, max_weight=ANY_WEIGHT, integral=integral)

    def allow(self, instance: Instance) -> bool:
        return not self.breach(instance)

    def require(self, instance: Instance, name: str) -> None:
        if breach := self.breach(instance):
            raise OutsideRules(f"{name} breaks {breach}.")


USUAL_RULES = Rules()

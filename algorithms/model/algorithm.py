"""What every algorithm offers, and what a play returns."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.basics.scope import Scope
from algorithms.model.instance import Instance
from algorithms.prices.pricing import Pricing, TableKind

Flows = dict[tuple[int, int], float]
Seed = int | Sequence[int]


@dataclass(frozen=True, eq=False)
class Outcome:
    """The end of one play. `flows` maps each edge (u, v) with u < v that was used to its amount.

    On a weighted instance, `gains` has what each vertex's matches are worth: the sum of weight × amount.
    """

    levels: Floats
    seconds: float
    duals: Floats | None = None
    flows: Flows | None = None
    used_chance: bool = False
    gains: Floats | None = None

    @property
    def worth(self) -> Floats:
        """What each vertex's matches are worth. Without weights that is its level."""
        return self.levels if self.gains is None else self.gains

    @property
    def matched(self) -> float:
        """The value of the play: the sum of weight × amount over all edges."""
        return float(self.worth.sum()) / 2


@dataclass(frozen=True, eq=False)
class Trace:
    """What happened at each event of one play. Events are numbered as in a `Schedule`."""

    levels: Floats
    #: What each vertex's matches are worth.
    worth: Floats
    #: By event: the worth of all that was matched at it, and the amount that went to the event's own vertex.
    amounts: Floats
    own_amounts: Floats
    #: The earliest matches, in their order, as rows (u, v, amount, event).
    matches: Floats

    @classmethod
    def of(cls, instance: Instance, levels: Floats, matches: Floats, most_matches: int) -> "Trace":
        """From all the matches of a play in which each event's own vertex is one end of whatever is matched."""
        events, count = matches[:, 3].astype(np.int64), 2 * instance.vertex_count
        worth = matches[:, 2] * instance.weights_of(*matches[:, :2].astype(np.int64).T)
        amounts, own_amounts = (np.bincount(events, each, count).astype(float) for each in (worth, matches[:, 2]))
        gains = gains_of(instance, matches)
        return cls(levels, levels if gains is None else gains, amounts, own_amounts, matches[:most_matches])


class Game(ABC):
    """A play whose instance is made up as it goes. Vertices are numbered as they arrive, and `levels` is live.

    All the vertices of one call have the same `neighbours`: those present, in rising order.
    """

    levels: Floats
    used_chance = False

    @abstractmethod
    def arrive(self, vertices: Ints, neighbours: Ints) -> None: ...

    @abstractmethod
    def depart(self, vertices: Ints, neighbours: Ints) -> None: ...

    def close(self) -> None:  # noqa: B027 - a built-in algorithm leaves nothing behind
        """The game is over."""


@dataclass(frozen=True)
class Cost:
    """Something that a play makes its requests bear, such as their wait."""

    name: str
    #: From an instance, its matches as rows (u, v, amount, event) and the tick, to the cost and each vertex's burden.
    of: Callable[[Instance, Floats, float | None], tuple[float, Floats]]
    #: Of a user's own function: its code, the name that loads it again, and its digest.
    code: Any = None
    spelled: str = ""
    digest: str = ""


@dataclass(frozen=True)
class Aim:
    """What an algorithm is judged by in place of its ratio: a `cost`, how it does beside a `rival`, or both."""

    cost: Cost | None
    rival: "Algorithm | None"
    #: The rules that this adds to a contest on the leaderboard.
    contest: tuple[str, ...]
    #: The name that loads the rival again.
    rival_spelled: str = ""


class Algorithm(ABC):
    """A subclass states its facts here, so that no other code has to know it by name."""

    name: str
    #: A user's algorithm is not trusted, and only repeated plays can tell whether it is randomized.
    built_in = True
    #: Whether it plays in machine code. If not, a search keeps to smaller instances.
    is_compiled = True
    randomized = False
    #: Of a user's algorithm: whether a play has drawn chance, and whether there are signs that some outlives its play.
    has_drawn = may_keep_chance = False
    #: Of a user's algorithm: whether a play has asked the market for a weight.
    has_asked_for_weights = False
    #: Of a user's algorithm that plays in a worker: the seconds after which one play of an instance counts as a hang.
    play_limit: Callable[[Instance], float | None] | None = None
    #: Whether it learns each deadline when the vertex arrives. Then the times matter, and not only their order.
    sees_deadlines = False
    #: The time between two ticks of its clock, if it has one. It acts at each, and so it too can tell the time.
    tick: float | None = None
    #: The form of pricing that its constructor takes, if any, and the one that it was given.
    table_kind: TableKind | None = None
    pricing: Pricing | None = None
    #: The ratio that a theorem gives it whatever its pricing, and the instances that the theorem is about.
    known_guarantee: float | None = None
    known_scope = Scope()
    #: Of a built-in algorithm: whether weights change its play.
    heeds_weights = False
    #: What a search attacks it with, unless a family is named.
    default_family = "all"
    #: What `score` measures besides the amount that it matches.
    aim: Aim | None = None

    @property
    def sides(self) -> "list[Algorithm]":
        """Return the algorithms that play when this one is scored: itself, and any rival."""
        return [self, self.aim.rival] if self.aim and self.aim.rival else [self]

    @property
    def is_trusted(self) -> bool:
        """Return whether it can be scored without running any of a user's code."""
        return all(each.built_in for each in self.sides) and not (self.aim and self.aim.cost and self.aim.cost.digest)

    @abstractmethod
    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        """Play the whole instance. Algorithms that keep duals are faster without them."""

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        """Play the whole instance, and list the first `most_matches` matches."""
        raise InputError(f"{self.name} cannot say what it does at each event.")

    def play_listed(self, instance: Instance, seed: Seed) -> tuple[Outcome, Floats]:
        """Play the whole instance, and also return every match as a row (u, v, amount, event), in the order of play."""
        most = 2 * instance.edge_count + 1  # a built-in algorithm uses an edge at most twice
        return self.play(instance, seed=seed, duals=False), self.trace(instance, seed, most).matches

    def start(self, size: int, seed: Seed = 0) -> Game:
        """A game with room for this many vertices."""
        raise InputError(f"{self.name} plays only whole instances.")

    def constants(self) -> list[float]:
        """Return the numbers in the algorithm's code. Searches try them as counts, as times and as weights."""
        return []

    def warm_up(self) -> None:
        """Compile what a play needs, so that this is not timed with it."""
        self.play(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))


def sum_flows(matches: Iterable[Sequence[float]]) -> Flows:
    """Add up rows (u, v, amount, event) by edge."""
    flows: Flows = {}
    for u, v, amount, _ in matches:
        edge = int(min(u, v)), int(max(u, v))
        flows[edge] = flows.get(edge, 0.0) + amount
    return flows


def gains_of(instance: Instance, matches: Floats) -> Floats | None:
    """What rows (u, v, amount, event) are worth to each vertex, if the instance has weights."""
    if instance.weights is None:
        return None
    ends = matches[:, :2].astype(np.int64)
    worth = matches[:, 2] * instance.weights_of(*ends.T)
    return np.bincount(ends.ravel(), worth.repeat(2), instance.vertex_count).astype(float)

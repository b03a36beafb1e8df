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
    """The result of one play.

    Attributes:
        levels: How much of each vertex is matched at the end, from 0 to 1.
        seconds: How long the play took.
        duals: The dual of each vertex, if the algorithm keeps duals and they were requested.
        flows: The amount matched on each edge (u, v) with u < v that was used, if the flows were requested.
        used_randomness: Whether the algorithm used randomness in this play.
        gains: On a weighted instance, what each vertex's matches are worth: the sum of weight × amount.
    """

    levels: Floats
    seconds: float
    duals: Floats | None = None
    flows: Flows | None = None
    used_randomness: bool = False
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
        """Build a trace from all the matches of a play in which every match involves the vertex of its event."""
        events, count = matches[:, 3].astype(np.int64), 2 * instance.vertex_count
        worth = matches[:, 2] * instance.weights_of(*matches[:, :2].astype(np.int64).T)
        amounts, own_amounts = (np.bincount(events, each, count).astype(float) for each in (worth, matches[:, 2]))
        gains = gains_of(instance, matches)
        return cls(levels, levels if gains is None else gains, amounts, own_amounts, matches[:most_matches])


class Game(ABC):
    """A play whose instance is built as the play goes on, by an adaptive adversary.

    Vertices are numbered as they arrive, and `levels` is always up to date. All the vertices of one call have the same
    `neighbours`, which are the present neighbours in ascending order.
    """

    levels: Floats
    used_randomness = False

    @abstractmethod
    def arrive(self, vertices: Ints, neighbours: Ints) -> None: ...

    @abstractmethod
    def depart(self, vertices: Ints, neighbours: Ints) -> None: ...

    def close(self) -> None:  # noqa: B027 - a built-in algorithm leaves nothing behind
        """Release whatever the game holds, once it is over."""


@dataclass(frozen=True)
class Cost:
    """A measure of what a play costs its requests, such as their wait."""

    name: str
    #: Takes an instance, its matches as rows (u, v, amount, event) and the tick. Returns the cost, also by vertex.
    of: Callable[[Instance, Floats, float | None], tuple[float, Floats]]
    #: For a user's own function: its code, the name that loads it again, and the hash of the code.
    code: Any = None
    spelled: str = ""
    digest: str = ""


@dataclass(frozen=True)
class Aim:
    """An objective other than the ratio: a `cost`, the result relative to a `rival` algorithm, or both."""

    cost: Cost | None
    rival: "Algorithm | None"
    #: The rules that this adds to a contest on the leaderboard.
    contest: tuple[str, ...]
    #: The name that loads the rival again.
    rival_spelled: str = ""


class Algorithm(ABC):
    """The base class of everything that can play an instance. `load_algorithm` returns an object of this class.

    A subclass declares its properties in the attributes below, so that no other code needs to know it by name. Your own
    matcher does not derive from this class. `UserAlgorithm` wraps it instead.

    Attributes:
        name: The name that results show.
        built_in: Whether the algorithm ships with the package. A user's algorithm is not trusted, and only repeated
            plays can tell whether it is randomized.
        is_compiled: Whether the algorithm runs as machine code. If it does not, a search uses smaller instances.
        randomized: Whether the algorithm is known to use randomness.
        has_drawn: For a user's algorithm, whether any play has used randomness.
        may_keep_randomness: For a user's algorithm, whether there are signs that random state outlives a play.
        has_asked_for_weights: For a user's algorithm, whether any play has read a weight from the market.
        play_limit: For a user's algorithm in a worker, a function from an instance to the number of seconds after which
            a play counts as a hang.
        sees_deadlines: Whether the algorithm learns each deadline when the vertex arrives. The times of the events then
            matter, and not only their order.
        tick: The time between two calls, if the algorithm acts on a timer. Such an algorithm also knows the time.
        table_kind: The form of pricing that the constructor takes, if any.
        pricing: The pricing that the algorithm was given.
        known_guarantee: The ratio that a theorem guarantees for the algorithm under every pricing.
        known_scope: The instances that this theorem covers.
        uses_weights: For a built-in algorithm, whether weights change its play.
        default_family: The family that a search uses if none is named.
        aim: The objective by which the algorithm is scored, if it is not the ratio.
    """

    name: str
    built_in = True
    is_compiled = True
    randomized = False
    has_drawn = may_keep_randomness = False
    has_asked_for_weights = False
    play_limit: Callable[[Instance], float | None] | None = None
    sees_deadlines = False
    tick: float | None = None
    table_kind: TableKind | None = None
    pricing: Pricing | None = None
    known_guarantee: float | None = None
    known_scope = Scope()
    uses_weights = False
    default_family = "all"
    aim: Aim | None = None

    @property
    def sides(self) -> "list[Algorithm]":
        """The algorithms that play when this algorithm is scored: itself, and any rival that it is compared with."""
        return [self, self.aim.rival] if self.aim and self.aim.rival else [self]

    @property
    def is_trusted(self) -> bool:
        """Whether the algorithm can be scored without running any of a user's code."""
        return all(each.built_in for each in self.sides) and not (self.aim and self.aim.cost and self.aim.cost.digest)

    @abstractmethod
    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        """Play an instance from its first event to its last.

        Args:
            instance: The instance to play.
            seed: The seed for all randomness.
            duals: Whether to compute the duals. An algorithm that keeps duals is faster without them.
            flows: Whether to record the amount that is matched on each edge.

        Returns:
            The outcome of the play.

        Raises:
            CheckFailed: A user's algorithm broke a rule of the game or raised an exception.
        """

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        """Play an instance, and record what is matched at each event.

        Args:
            instance: The instance to play.
            seed: The seed for all randomness.
            most_matches: How many of the earliest matches to list.

        Returns:
            The record of the play.

        Raises:
            InputError: The algorithm cannot report its matches event by event.
        """
        raise InputError(f"{self.name} cannot say what it does at each event.")

    def play_listed(self, instance: Instance, seed: Seed) -> tuple[Outcome, Floats]:
        """Play an instance, and list every match.

        Args:
            instance: The instance to play.
            seed: The seed for all randomness.

        Returns:
            The outcome, and the matches as rows (u, v, amount, event) in the order in which they were made.
        """
        most = 2 * instance.edge_count + 1  # a built-in algorithm uses an edge at most twice
        return self.play(instance, seed=seed, duals=False), self.trace(instance, seed, most).matches

    def start(self, size: int, seed: Seed = 0) -> Game:
        """Start a game whose instance is built as the play goes on.

        Args:
            size: The largest number of vertices that may arrive.
            seed: The seed for all randomness.

        Returns:
            The game, before its first event.

        Raises:
            InputError: The algorithm can play only an instance that is fixed in advance.
        """
        raise InputError(f"{self.name} can play only an instance that is fixed in advance.")

    def constants(self) -> list[float]:
        """Return the numbers in the algorithm's code. Searches try them as counts, as times and as weights."""
        return []

    def warm_up(self) -> None:
        """Compile what a play needs, so that compiling is not counted in the time of the first play."""
        self.play(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))


def sum_flows(matches: Iterable[Sequence[float]]) -> Flows:
    """Add up rows (u, v, amount, event) by edge."""
    flows: Flows = {}
    for u, v, amount, _ in matches:
        edge = int(min(u, v)), int(max(u, v))
        flows[edge] = flows.get(edge, 0.0) + amount
    return flows


def gains_of(instance: Instance, matches: Floats) -> Floats | None:
    """Return what the matches, as rows (u, v, amount, event), are worth to each vertex, or None without weights."""
    if instance.weights is None:
        return None
    ends = matches[:, :2].astype(np.int64)
    worth = matches[:, 2] * instance.weights_of(*ends.T)
    return np.bincount(ends.ravel(), worth.repeat(2), instance.vertex_count).astype(float)

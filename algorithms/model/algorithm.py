"""What every algorithm offers, and what a play returns."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import InputError
from algorithms.model.instance import Instance
from algorithms.prices.pricing import Pricing, TableKind

Flows = dict[tuple[int, int], float]
Seed = int | Sequence[int]


@dataclass(frozen=True, eq=False)
class Outcome:
    """The end of one play. `flows` maps each edge (u, v) with u < v that was used to its amount."""

    levels: Floats
    seconds: float
    duals: Floats | None = None
    flows: Flows | None = None
    used_chance: bool = False

    @property
    def matched(self) -> float:
        return float(self.levels.sum()) / 2


@dataclass(frozen=True, eq=False)
class Trace:
    """What happened at each event of one play. Events are numbered as in `Instance.events`."""

    levels: Floats
    #: By event: all that was matched at it, and the part of that which went to the event's own vertex.
    amounts: Floats
    own_amounts: Floats
    #: The earliest matches, in their order, as rows (u, v, amount, event).
    matches: Floats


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
    #: Whether it learns each deadline when the vertex arrives. Then the times matter, and not only their order.
    sees_deadlines = False
    #: The form of pricing that its constructor takes, if any, and the one that it was given.
    table_kind: TableKind | None = None
    pricing: Pricing | None = None
    #: The ratio that a theorem gives it, whatever its pricing.
    known_guarantee: float | None = None
    #: What a search attacks it with, unless a family is named.
    default_family = "all"

    @abstractmethod
    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        """Play the whole instance. Algorithms that keep duals are faster without them."""

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        """Play the whole instance, and list the first `most_matches` matches."""
        raise InputError(f"{self.name} cannot say what it does at each event.")

    def start(self, size: int, seed: Seed = 0) -> Game:
        """A game with room for this many vertices."""
        raise InputError(f"{self.name} plays only whole instances.")

    def hints(self) -> list[int]:
        """Counts, of neighbours or of vertices, at which it may behave differently. The open search tries them."""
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

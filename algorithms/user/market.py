"""The market that a user's algorithm plays on. Its calls show only what it may know, and enforce the rules."""

import math
from collections.abc import Sequence
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import CheckFailed
from algorithms.basics.options import option
from algorithms.model.algorithm import Seed

if TYPE_CHECKING:
    from algorithms.user.board import Board


class Market:
    """What an algorithm may see and do. Vertices are numbered 0, 1, … as they arrive."""

    def __init__(self, seed: Seed, board: "Board") -> None:
        from algorithms.user import board as rules

        self._seed, self._rules, self._calls = seed, rules, rules.calls()
        self._board = board
        self._levels = rules.level_array(self._board).data  # a memoryview gives plain floats, and quickly
        self._arrived = 0
        self._generator: np.random.Generator | None = None
        self._fault: tuple[str, str] | None = None
        self._requests: list[Any] | None = None

    @property
    def random(self) -> np.random.Generator:
        """A seeded source of chance. An algorithm that uses it is scored by its mean."""
        if self._generator is None:
            self._generator = np.random.default_rng(self._seed)
        return self._generator

    @property
    def now(self) -> float:
        """The time of this event. It is offered under a scenario, and to a class with `sees_deadlines` or a `tick`."""
        return self._told(self._calls.now(self._board))

    def deadline(self, u: int) -> float:
        """The time at which u leaves. Only for a class with `sees_deadlines = True`."""
        return self._told(self._calls.deadline(self._board, self._known(u)))

    def request(self, u: int) -> Any:
        """The request u, as a named tuple of its attributes and its `arrival`. It needs a scenario or a trip table."""
        if type(u) is not int or not 0 <= u < self._arrived:
            u = self._known(u)
        if self._requests is None:
            advice = f"Say what a request is with {option('scenario')}"
            self._refuse(("undeclared", f"asked for a request, but this instance is only a graph. {advice}"))
        return self._requests[u]

    def present(self) -> list[int]:
        """Everyone who is there now, matched or not, earliest arrival first."""
        return self._calls.present(self._board).tolist()

    def neighbours(self, u: int) -> list[int]:
        """The neighbours of u that are available now, earliest arrival first."""
        return self._calls.neighbours(self._board, self._known(u)).tolist()

    def level(self, u: int) -> float:
        """How much of u is matched."""
        if type(u) is not int or not 0 <= u < self._arrived:
            u = self._known(u)
        return self._levels[u]

    def levels(self, vertices: Sequence[int] | Ints) -> Floats:
        """The level of each, as a new array."""
        found = self._calls.levels(self._board, self._numbers(vertices))
        if len(found) < len(vertices):
            self._refuse()
        return found

    def weight(self, u: int, v: int) -> float:
        """What the edge between u and v is worth: 1 in a game without weights, and 0 if they are not neighbours."""
        if not (type(u) is type(v) is int and 0 <= u < self._arrived and 0 <= v < self._arrived):
            u, v = self._known(u), self._known(v)
        return self._calls.weight(self._board, u, v)

    def weights(self, u: int, vertices: Sequence[int] | Ints) -> Floats:
        """The weight from u to each, as a new array."""
        found = self._calls.weights(self._board, self._known(u), self._numbers(vertices))
        if len(found) < len(vertices):
            self._refuse()
        return found

    def match(self, u: int, v: int, amount: float) -> None:
        """Add `amount` to the edge between u and v, for good."""
        if not (type(u) is type(v) is int and 0 <= u < self._arrived and 0 <= v < self._arrived):
            u, v = self._known(u), self._known(v)
        if type(amount) is not float and not isinstance(amount, Real):
            self._refuse(("amount", f"matched {u} and {v} by {amount}, which is not a number of at least 0"))
        if not self._calls.match(self._board, u, v, float(amount)):
            self._refuse()

    def match_many(self, u: int, vertices: Sequence[int] | Ints, amounts: ArrayLike) -> None:
        """Match u with each of the vertices in turn, by its amount."""
        listed = np.array(amounts, np.float64).ravel()
        if not self._calls.match_many(self._board, self._known(u), self._numbers(vertices), listed):
            self._refuse()

    def _told(self, time: float) -> float:
        if math.isnan(time):
            self._refuse()
        return time

    def _known(self, u: int) -> int:
        if type(u) is not int and isinstance(u, Integral):
            u = int(u)
        if type(u) is not int or not 0 <= u < self._arrived:
            self._refuse(("stranger", f"named {u!r}, which is no vertex that has arrived"))
        return u

    def _numbers(self, vertices: Sequence[int] | Ints) -> Ints:
        numbers = np.array(vertices)
        if numbers.dtype == np.int64 and numbers.ndim == 1:
            return numbers
        return np.array([self._known(v) for v in vertices], np.int64)

    def _refuse(self, fault: tuple[str, str] | None = None) -> NoReturn:
        # Remembered, so that catching the exception does not hide the fault.
        self._fault = self._fault or fault or self._rules.fault(self._board)
        raise CheckFailed(self._fault and self._fault[1])

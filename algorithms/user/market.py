"""The market on which a user's matcher plays. It shows only what the matcher may know, and enforces the rules."""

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
    """The object through which a matcher sees the present vertices and makes its matches.

    A matcher receives the market in `on_arrival(market, u)`, `on_deadline(market, u)` and `on_tick(market)`, and never
    creates one. Vertices are numbered 0, 1, … in the order of their arrival. A vertex is present from its arrival until
    its `on_deadline` call has returned.

    A call that breaks a rule raises `CheckFailed`. The play then fails, even if the matcher catches the exception.
    """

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
        """A seeded NumPy random generator. A matcher that uses it is scored by the mean of several draws."""
        if self._generator is None:
            self._generator = np.random.default_rng(self._seed)
        return self._generator

    @property
    def now(self) -> float:
        """The time of the current event.

        It is available under a scenario, and to a class that has `sees_deadlines = True` or a `tick`.

        Raises:
            CheckFailed: The matcher may not know the time.
        """
        return self._told(self._calls.now(self._board))

    def deadline(self, u: int) -> float:
        """Look up when a vertex leaves. Only a class with `sees_deadlines = True` may call this.

        Args:
            u: A vertex that has arrived.

        Returns:
            The deadline of `u`.

        Raises:
            CheckFailed: The class does not declare `sees_deadlines = True`, or `u` has not arrived.
        """
        return self._told(self._calls.deadline(self._board, self._known(u)))

    def request(self, u: int) -> Any:
        """Look up the attributes of a request. This needs a scenario or a table of trips.

        Args:
            u: A vertex that has arrived.

        Returns:
            A named tuple with the attributes of `u` and its `arrival`.

        Raises:
            CheckFailed: The instance is only a graph, without requests, or `u` has not arrived.
        """
        if type(u) is not int or not 0 <= u < self._arrived:
            u = self._known(u)
        if self._requests is None:
            advice = f"Say what a request is with {option('scenario')}"
            self._refuse(("undeclared", f"asked for a request, but this instance is only a graph. {advice}"))
        return self._requests[u]

    def present(self) -> list[int]:
        """List the vertices that are present now, including those that are already matched.

        Returns:
            The vertices, earliest arrival first.
        """
        return self._calls.present(self._board).tolist()

    def neighbours(self, u: int) -> list[int]:
        """List the present neighbours of a vertex, including those that are already matched.

        Use `level` to see how much of a neighbour is still free.

        Args:
            u: A vertex that has arrived.

        Returns:
            The present vertices that share an edge with `u`, earliest arrival first.

        Raises:
            CheckFailed: `u` has not arrived.
        """
        return self._calls.neighbours(self._board, self._known(u)).tolist()

    def level(self, u: int) -> float:
        """Look up how much of a vertex is matched.

        Args:
            u: A vertex that has arrived.

        Returns:
            The level of `u`, from 0 for unmatched to 1 for fully matched.

        Raises:
            CheckFailed: `u` has not arrived.
        """
        if type(u) is not int or not 0 <= u < self._arrived:
            u = self._known(u)
        return self._levels[u]

    def levels(self, vertices: Sequence[int] | Ints) -> Floats:
        """Look up the levels of several vertices at once.

        Args:
            vertices: Vertices that have arrived.

        Returns:
            A new array with the level of each vertex.

        Raises:
            CheckFailed: One of the vertices has not arrived.
        """
        found = self._calls.levels(self._board, self._numbers(vertices))
        if len(found) < len(vertices):
            self._refuse()
        return found

    def weight(self, u: int, v: int) -> float:
        """Look up what a match between two vertices is worth.

        Args:
            u: A vertex that has arrived.
            v: Another vertex that has arrived.

        Returns:
            The weight of their edge, which is 1 on an instance without weights, or 0 if they are not neighbours.

        Raises:
            CheckFailed: `u` or `v` has not arrived.
        """
        if not (type(u) is type(v) is int and 0 <= u < self._arrived and 0 <= v < self._arrived):
            u, v = self._known(u), self._known(v)
        return self._calls.weight(self._board, u, v)

    def weights(self, u: int, vertices: Sequence[int] | Ints) -> Floats:
        """Look up the weights between one vertex and several others at once.

        Args:
            u: A vertex that has arrived.
            vertices: Other vertices that have arrived.

        Returns:
            A new array with `weight(u, v)` for each v of `vertices`.

        Raises:
            CheckFailed: `u` or one of the vertices has not arrived.
        """
        found = self._calls.weights(self._board, self._known(u), self._numbers(vertices))
        if len(found) < len(vertices):
            self._refuse()
        return found

    def match(self, u: int, v: int, amount: float) -> None:
        """Match two present neighbours. A match cannot be undone.

        Args:
            u: A present vertex.
            v: A present neighbour of `u`.
            amount: How much to add to their edge, and so to both of their levels. Use 1 for a one-to-one match.

        Raises:
            CheckFailed: The vertices are not neighbours, one of them is not present, the amount is not a number of at
                least 0, or the match would raise a level above 1.
        """
        if not (type(u) is type(v) is int and 0 <= u < self._arrived and 0 <= v < self._arrived):
            u, v = self._known(u), self._known(v)
        if type(amount) is not float and not isinstance(amount, Real):
            self._refuse(("amount", f"matched {u} and {v} by {amount}, which is not a number of at least 0"))
        if not self._calls.match(self._board, u, v, float(amount)):
            self._refuse()

    def match_many(self, u: int, vertices: Sequence[int] | Ints, amounts: ArrayLike) -> None:
        """Match one vertex with several neighbours, as if by calling `match` for each in turn.

        Args:
            u: A present vertex.
            vertices: Present neighbours of `u`.
            amounts: The amount to match with each of the vertices.

        Raises:
            CheckFailed: The two lists differ in length, or one of the matches breaks a rule of `match`.
        """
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

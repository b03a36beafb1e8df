"""The market that a user's algorithm plays on. Its calls show only the past, and enforce the rules."""

import math
from numbers import Integral, Real
from typing import NoReturn

import numpy as np

from algorithms.algorithm import Seed
from algorithms.errors import CheckFailed

SLACK = 1e-9  # rounding may overfill a vertex by this much; the excess is not matched


class Market:
    """What an algorithm may see and do. Vertices are numbered 0, 1, … as they arrive."""

    def __init__(self, seed: Seed) -> None:
        self._seed = seed
        self._generator: np.random.Generator | None = None
        self._levels: list[float] = []
        self._present: list[bool] = []
        self._adjacent: list[dict[int, None]] = []
        self._matches: list[tuple[int, int, float]] = []
        self._fault: tuple[str, str] | None = None

    @property
    def random(self) -> np.random.Generator:
        """A seeded source of chance. An algorithm that uses it is scored by its mean."""
        if self._generator is None:
            self._generator = np.random.default_rng(self._seed)
        return self._generator

    def neighbours(self, u: int) -> list[int]:
        """The neighbours of u that are available now, earliest arrival first."""
        self._require_known(u)
        return [v for v in self._adjacent[u] if self._present[v]]

    def level(self, u: int) -> float:
        """How much of u is matched."""
        self._require_known(u)
        return self._levels[u]

    def match(self, u: int, v: int, amount: float) -> None:
        """Add `amount` to the edge between u and v, for good."""
        self._require_known(u)
        self._require_known(v)
        if not isinstance(amount, Real) or math.isnan(amount) or amount < 0:
            self._refuse("amount", f"matched {u} and {v} by {amount}, which is not a number of at least 0")
        if v not in self._adjacent[u]:
            self._refuse("stranger", f"matched {u} and {v}, which are not neighbours")
        for end in (u, v):
            if not self._present[end]:
                self._refuse("departed", f"matched {u} and {v}, but {end} has departed")
            if (level := self._levels[end] + amount) > 1 + SLACK:
                self._refuse("overfill", f"matched {u} and {v} by {amount}, which overfills {end} to {level:.9g}")
        amount = min(float(amount), 1 - self._levels[u], 1 - self._levels[v])
        if amount > 0:
            self._levels[u] += amount
            self._levels[v] += amount
            self._matches.append((u, v, amount))

    def _admit(self, earlier_neighbours: list[int]) -> None:
        for v in earlier_neighbours:
            self._adjacent[v][len(self._levels)] = None
        self._adjacent.append(dict.fromkeys(earlier_neighbours))
        self._levels.append(0.0)
        self._present.append(True)

    def _require_known(self, u: int) -> None:
        if not (type(u) is int or isinstance(u, Integral)) or not 0 <= u < len(self._levels):
            self._refuse("stranger", f"named {u!r}, which is no vertex that has arrived")

    def _refuse(self, kind: str, cause: str) -> NoReturn:
        # Remembered, so that catching the exception does not hide the fault.
        self._fault = self._fault or (kind, cause)
        raise CheckFailed(cause)

"""Play a user's own algorithm against a market that shows only the past and enforces the rules."""

import math
import random
from collections.abc import Callable
from numbers import Integral, Real
from time import perf_counter
from typing import Any, NoReturn

import numpy as np

from algorithms.algorithm import Algorithm, Outcome, Seed, sum_flows
from algorithms.errors import CheckFailed, OutOfTime, describe_error
from algorithms.instance import Instance

SLACK = 1e-9  # rounding may overfill a vertex by this much; the excess is not matched


class RuleBroken(CheckFailed):
    """An algorithm broke the rule `kind` on `instance`."""

    def __init__(self, message: str, kind: str, instance: Instance, seed: Seed) -> None:
        super().__init__(message)
        self.kind, self.instance, self.seed = kind, instance, seed

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.kind, self.instance, self.seed)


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


class UserAlgorithm(Algorithm):
    """Plays a class with `on_arrival(market, u)`, `on_deadline(market, u)` or both; one object a play."""

    built_in = False

    def __init__(self, policy: Callable[[], Any], name: str | None = None) -> None:
        self.policy, self.name = policy, name or policy.__name__

    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        size = instance.vertex_count
        by_arrival = instance.events[instance.events < size]
        number = np.argsort(by_arrival)
        earlier: list[list[int]] = [[] for _ in range(size)]
        for v, u in sorted(np.sort(number[instance.edges()]).tolist()):
            earlier[u].append(v)
        market = Market(seed)
        _seed_global_generators(seed)
        moment, started = "before the first event", perf_counter()
        try:
            policy = self.policy()
            for count, event in enumerate(instance.events.tolist(), 1):
                u, kind = int(number[event % size]), "arrival" if event < size else "deadline"
                moment = f"at event {count}, the {kind} of vertex {u}"
                if kind == "arrival":
                    market._admit(earlier[u])
                if handler := getattr(policy, f"on_{kind}", None):
                    handler(market, u)
                market._present[u] = kind == "arrival"
                if market._fault:
                    break
        except OutOfTime:
            market._fault = market._fault or ("time", "had not returned at the time limit")
        except (Exception, SystemExit) as error:
            market._fault = market._fault or (type(error).__name__, f"raised {describe_error(error)}")
        if market._fault:
            kind, cause = market._fault
            raise RuleBroken(f"{self.name}, {moment}, {cause}.", kind, instance, seed)
        matches = ((by_arrival[u], by_arrival[v], amount) for u, v, amount in market._matches)
        return Outcome(
            np.array(market._levels)[number],
            perf_counter() - started,
            flows=sum_flows(matches) if flows else None,
            used_chance=market._generator is not None or getattr(policy, "randomized", False) is True,
        )


def _seed_global_generators(seed: Seed) -> None:
    """So that an algorithm that calls `random` or `numpy.random` can be replayed too."""
    state = int(np.random.SeedSequence(seed).generate_state(1)[0])
    random.seed(state)
    np.random.seed(state)

"""Play a user's own class against the market."""

import random
from collections.abc import Callable
from time import perf_counter
from typing import Any

import numpy as np

from algorithms.algorithm import Algorithm, Outcome, Seed, sum_flows
from algorithms.errors import CheckFailed, OutOfTime, describe_error
from algorithms.instance import Instance
from algorithms.market import Market


class RuleBroken(CheckFailed):
    """An algorithm broke the rule `kind` on `instance`."""

    def __init__(self, message: str, kind: str, instance: Instance, seed: Seed) -> None:
        super().__init__(message)
        self.kind, self.instance, self.seed = kind, instance, seed

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.kind, self.instance, self.seed)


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

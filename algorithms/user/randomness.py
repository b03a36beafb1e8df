"""Seed and detect the randomness that a user's class takes from the global generators or from its own generators."""

import pickle
import random
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from typing import Any

import numpy as np

from algorithms.model.algorithm import Seed

#: The generators belong to the whole process, so the plays of different threads take turns.
_turn = threading.RLock()
_keeping = threading.local()


@contextmanager
def keeping_global_generators() -> Iterator[None]:
    """Restore the states of `random` and `numpy.random` when the block ends, so that a play's seeding stays inside it.

    Within the block, a generator that is made without a seed takes its seed from `random`, so that it can be replayed
    too. Entering the block costs more than a small play, so many plays may share one block.
    """
    with _turn, nullcontext() if getattr(_keeping, "already", False) else _kept():
        yield


@contextmanager
def _kept() -> Iterator[None]:
    own = random.getstate()
    numpys: Any = np.random.get_state(legacy=False)
    if "key" in numpys["state"]:  # NumPy reads it back item by item, which is much quicker from a list
        numpys["state"]["key"] = numpys["state"]["key"].tolist()
    numpys_source: Any = np.random.bit_generator
    entropy, seed = numpys_source.randbits, random.Random.seed

    def seed_from_ours(self: random.Random, a: Any = None, version: int = 2) -> None:
        seed(self, _entropy(64) if a is None else a, version)

    _keeping.already = True
    numpys_source.randbits, random.Random.seed = _entropy, seed_from_ours  # type: ignore[method-assign]
    try:
        yield
    finally:
        numpys_source.randbits, random.Random.seed = entropy, seed  # type: ignore[method-assign]
        _keeping.already = False
        random.setstate(own)
        np.random.set_state(numpys)


def entropy_source() -> Any:
    """Return the generator that replaces the operating system's entropy as the source of default seeds."""
    return getattr(_keeping, "entropy", random)


def _entropy(bits: int) -> int:
    return int(entropy_source().getrandbits(bits))


def uses_randomness(action: Callable[[], object], seed: int) -> bool:
    """Call `action` under this seed, and return whether it used randomness that it had not seeded itself."""
    taken: dict[Any, bool] = {}

    def reseed(module: Any, *given: Any, **named: Any) -> None:
        has_no_seed = all(each is None for each in (*given, *named.values()))
        taken.setdefault(module, has_no_seed or state_of(module) != states[module])
        seeders[module](*given, **named)

    with keeping_global_generators():
        restart_globals(seed)
        # A separate generator, since the action may give `random` a constant seed.
        _keeping.entropy = entropy = random.Random(seed)
        states = {source: state_of(source) for source in (random, np.random, entropy)}
        seeders: dict[Any, Any] = {module: module.seed for module in (random, np.random)}
        try:
            for module in seeders:
                module.seed = partial(reseed, module)
            action()
        finally:
            del _keeping.entropy
            for module, seeder in seeders.items():
                module.seed = seeder
        return any(taken.get(source, state_of(source) != state) for source, state in states.items())


def state_of(generator: Any) -> object:
    """Return a value that changes whenever a number is drawn from the generator, or from `random` or `numpy.random`."""
    if isinstance(generator, np.random.Generator):
        return pickle.dumps(generator.bit_generator.state)
    return generator.getstate() if hasattr(generator, "getstate") else pickle.dumps(generator.get_state(legacy=False))


def integer_seed(seed: Seed) -> int:
    return int(np.random.SeedSequence(seed).generate_state(1)[0])


def restart_globals(seed: int) -> tuple[float, float]:
    """Seed `random` and `numpy.random`, and return the number that each would have given next without the seeding."""
    upcoming = random.random(), np.random.random()
    random.seed(seed)
    np.random.seed(seed)
    return upcoming


def restart_own(generators: list[Any], seed: int) -> tuple[float, ...]:
    """Seed the generators that a user's code made before the play, and return the number that each would have given."""
    upcoming = tuple(generator.random() for generator in generators)
    for number, generator in enumerate(generators, seed + 1):
        if isinstance(generator, np.random.Generator):
            generator.bit_generator.state = type(generator.bit_generator)(number).state
        else:
            generator.seed(number % 2**32)
    return upcoming


class Watch:
    """Seed some generators so that a play can be repeated, and report afterwards whether they were used."""

    def __init__(self, restart: Callable[[int], tuple[float, ...]], seed: int) -> None:
        self._restart = restart
        self._seed = seed
        restart(seed)
        self._first = restart(seed)

    def moved_to(self) -> tuple[float, ...]:
        """Return the next number of each generator that was used since it was seeded, and seed them all again."""
        return tuple(now for now, first in zip(self._restart(self._seed), self._first, strict=True) if now != first)

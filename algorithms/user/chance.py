"""Chance that a user's class takes from elsewhere than the market: from `random`, or from `numpy.random`."""

import random
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np

from algorithms.model.algorithm import Seed

_keeping = threading.local()


@contextmanager
def keeping_global_generators() -> Iterator[None]:
    """Put `random` and `numpy.random` back afterwards. A play seeds them, and its caller must not notice.

    That costs more than a small play, so many plays may share one such block.
    """
    if getattr(_keeping, "already", False):
        yield
        return
    own, numpys = random.getstate(), np.random.get_state()
    _keeping.already = True
    try:
        yield
    finally:
        _keeping.already = False
        random.setstate(own)
        np.random.set_state(numpys)


def whole_seed(seed: Seed) -> int:
    return int(np.random.SeedSequence(seed).generate_state(1)[0])


def restart_globals(seed: int) -> tuple[float, float]:
    """Seed both generators. Returns the numbers that they would have given next."""
    upcoming = random.random(), np.random.random()
    random.seed(seed)
    np.random.seed(seed)
    return upcoming


class Watch:
    """Seeds some generators, so that a play can be repeated, and tells afterwards whether they were used."""

    def __init__(self, restart: Callable[[int], tuple[float, ...]], seed: int) -> None:
        self._restart = restart
        self._seed = seed
        restart(seed)
        self._first = restart(seed)

    def moved_to(self) -> tuple[float, ...]:
        """The next number of each one that was used. All are seeded again."""
        return tuple(now for now, first in zip(self._restart(self._seed), self._first, strict=True) if now != first)

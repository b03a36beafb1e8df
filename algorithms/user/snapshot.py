"""Make a user's code forget each play.

A new object plays each instance. But a set on its class, or a counter in its module, would outlive it, and an attack
would then depend on the plays before it.
"""

import copy
import itertools
import random
from collections import deque
from collections.abc import Callable
from functools import partial
from itertools import chain
from operator import is_
from types import CellType, FunctionType, MethodType, ModuleType, SimpleNamespace
from typing import Any

import numpy as np

from algorithms.user.inspection import globals_in, is_filled, is_users

# A larger container is assumed to be a table of constants, and is restored only if its length changes.
MOST_ITEMS = 2000
LARGEST_ARRAY = 2**20  # in bytes; a larger array is assumed to be constant, and is not restored
GENERATORS = np.random.Generator, np.random.RandomState, random.Random
ITERATORS = itertools.count, itertools.cycle
ABSENT = object()


class Snapshot:
    """The state that some code can reach, as it was when it was added. `restore` puts that back, in place."""

    def __init__(self) -> None:
        #: The random generators that were made before any play.
        self.generators: list[Any] = []
        self._seen: dict[int, object] = {}
        self._undoings: list[Callable[[], None]] = []

    def restore(self) -> None:
        for undo in self._undoings:
            undo()

    def add(self, root: object) -> None:
        waiting = [root]
        while waiting:
            if not isinstance(thing := waiting.pop(), int | float | str | bytes | None) and id(thing) not in self._seen:
                self._seen[id(thing)] = thing
                waiting += self._remember(thing)

    def _remember(self, thing: Any) -> list[Any]:
        """Record how to restore the object, and return the objects that it refers to."""
        if isinstance(thing, GENERATORS):
            if not isinstance(thing, random.SystemRandom):
                self.generators.append(thing)
                self._undoings.append(partial(_set_state, thing, _state_of(thing)))
        elif isinstance(thing, np.ndarray):
            if thing.flags.writeable and thing.nbytes <= LARGEST_ARRAY:
                self._undoings.append(partial(np.copyto, thing, thing.copy()))
        elif isinstance(thing, list | set | dict | deque | bytearray):
            items = list(thing.items()) if isinstance(thing, dict) else list(thing)
            self._undoings.append(partial(_refill, thing, items))
            return items if len(items) <= MOST_ITEMS else []
        elif isinstance(thing, tuple | frozenset):
            return list(thing) if len(thing) <= MOST_ITEMS else []
        elif isinstance(thing, CellType) and is_filled(thing):
            return self._remember_attributes(thing, ["cell_contents"])
        elif isinstance(thing, staticmethod | classmethod | MethodType):
            return [thing.__func__, getattr(thing, "__self__", None)]
        elif isinstance(thing, partial):
            return [thing.func, thing.args, thing.keywords]
        elif isinstance(thing, FunctionType) and is_users(thing):
            used = self._remember_names(thing.__globals__, set(globals_in(thing.__code__)))
            return [*used, thing.__defaults__, thing.__kwdefaults__, thing.__closure__, vars(thing) or None]
        elif isinstance(thing, ModuleType) and is_users(thing):
            return self._remember_names(vars(thing), {name for name in vars(thing) if not name.startswith("__")})
        elif isinstance(thing, type) and is_users(thing):
            self._undoings.append(partial(_drop_new_attributes, thing, frozenset(vars(thing))))
            own = [name for name, value in vars(thing).items() if not name.startswith("__") or callable(value)]
            return [*self._remember_attributes(thing, own), *thing.__bases__]
        elif not isinstance(thing, type) and (isinstance(thing, SimpleNamespace) or is_users(type(thing))):
            return [type(thing), getattr(thing, "__dict__", None)]
        return []

    def _remember_names(self, namespace: dict[str, Any], names: set[str]) -> list[Any]:
        values = {name: namespace.get(name, ABSENT) for name in sorted(names)}
        self._undoings.append(partial(_rebind, namespace.get, namespace.__setitem__, namespace.pop, _kept(values)))
        return list(values.values())

    def _remember_attributes(self, holder: Any, names: list[str]) -> list[Any]:
        read = vars(holder).get if isinstance(holder, type) else partial(getattr, holder)
        values = {name: read(name, ABSENT) for name in names}
        self._undoings.append(partial(_rebind, read, partial(setattr, holder), partial(delattr, holder), _kept(values)))
        return list(values.values())


def _kept(values: dict[str, Any]) -> list[tuple[str, Any, bool]]:
    """Return (name, value to restore, whether it is an iterator) for each of the values.

    An iterator cannot be rewound, so a copy of it is saved, and each restore installs a new copy of that copy.
    """
    return [(name, copy.copy(v) if (moves := isinstance(v, ITERATORS)) else v, moves) for name, v in values.items()]


def _rebind(
    read: Callable[..., Any], write: Callable[..., Any], delete: Callable[..., Any], kept: list[tuple[str, Any, bool]]
) -> None:
    for name, value, moves in kept:
        if read(name, ABSENT) is not value:
            delete(name) if value is ABSENT else write(name, copy.copy(value) if moves else value)


def _drop_new_attributes(kind: type, names: frozenset[str]) -> None:
    if len(vars(kind)) > len(names):
        for name in [name for name in vars(kind) if name not in names and not name.startswith("__")]:
            delattr(kind, name)


def _refill(container: Any, items: list[Any]) -> None:
    if len(container) == len(items) and (len(items) > MOST_ITEMS or _is_unchanged(container, items)):
        return
    container.clear()
    if isinstance(container, dict):
        for key, value in items:
            container[key] = value
    else:
        (container.update if isinstance(container, set) else container.extend)(items)


def _is_unchanged(container: Any, items: list[Any]) -> bool:
    if isinstance(container, dict):
        return all(map(is_, chain(*container.items()), chain(*items)))
    return all(map(is_, container, items))


def _state_of(generator: Any) -> Any:
    if isinstance(generator, np.random.Generator):
        return generator.bit_generator.state
    return generator.getstate() if isinstance(generator, random.Random) else generator.get_state(legacy=False)


def _set_state(generator: Any, state: Any) -> None:
    if isinstance(generator, np.random.Generator):
        generator.bit_generator.state = state
    else:
        (generator.setstate if isinstance(generator, random.Random) else generator.set_state)(state)

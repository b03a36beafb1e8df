"""Look into a user's code: which parts are the user's own, what they use, and a digest of all that."""

import dis
import hashlib
import pickle
import re
import sys
from collections.abc import Iterator
from functools import partial
from types import CellType, CodeType, FunctionType, MethodType, ModuleType

import numpy as np

from algorithms.basics.installed import is_installed

#: What Python or a decorator puts on a class, and which says nothing of how it plays.
BOOKKEEPING = re.compile(r"__(dict|weakref|doc|module|slotnames|dataclass_\w+|abstractmethods|firstlineno)__|_abc_impl")


def is_users(thing: object) -> bool:
    """Return whether a module, a class or a function is the user's own code, and not part of a library."""
    name = thing.__name__ if isinstance(thing, ModuleType) else getattr(thing, "__module__", None) or ""
    module = thing if isinstance(thing, ModuleType) else sys.modules.get(name)
    if name == "__main__" or module is None:
        return True
    file = vars(module).get("__file__")
    return not is_installed(file) if file else name.partition(".")[0] not in sys.stdlib_module_names


def names_in(code: CodeType) -> Iterator[str]:
    """Yield the global names and the attributes that the code mentions."""
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from names_in(inner)


def globals_in(code: CodeType) -> Iterator[str]:
    yield from (step.argval for step in dis.get_instructions(code) if step.opname.endswith("_GLOBAL"))
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from globals_in(inner)


def closed_over(function: FunctionType) -> list[object]:
    return [cell.cell_contents for cell in function.__closure__ or () if is_filled(cell)]


def is_filled(cell: CellType) -> bool:
    try:
        cell.cell_contents  # noqa: B018 - an empty cell raises
    except ValueError:
        return False
    return True


def digest_of(*things: object) -> str:
    """Return a hash that changes with the objects' code and with every value that the code uses.

    The hash is the same in another process.
    """
    digest = hashlib.sha256()
    for part in _parts(things, {}):
        digest.update(part if isinstance(part, bytes) else f"{part}\n".encode(errors="replace"))
    return digest.hexdigest()


def words_in(thing: object) -> set[str]:
    """Return the names and strings that an object's code mentions, including the user's other code that it uses."""
    return {part[1:-1] for part in _parts(thing, {}) if isinstance(part, str) and part.startswith("'")}


def _parts(thing: object, seen: dict[int, object]) -> Iterator[str | bytes]:
    if isinstance(thing, int | float | complex | str | bytes | np.generic | None):
        yield repr(thing)
    elif id(thing) not in seen or isinstance(thing, tuple):
        seen[id(thing)] = thing  # kept alive, so that no other thing gets its id
        inside = _inside(thing)
        yield f"{type(thing).__name__} of {len(inside)}"
        for part in inside:
            yield from _parts(part, seen)
    else:
        yield f"again {list(seen).index(id(thing))}"


def _inside(thing: object) -> list[object]:
    thing = getattr(thing, "py_func", thing) if type(thing).__module__.startswith("numba") else thing
    if isinstance(thing, tuple | list):
        return list(thing)
    if isinstance(thing, dict):
        return list(thing.items())
    if isinstance(thing, set | frozenset):
        return [*sorted(map(digest_of, thing))]
    if isinstance(thing, np.ndarray) and thing.dtype != object:
        return [str(thing.dtype), thing.shape, hashlib.sha256(thing.tobytes()).digest()]
    if isinstance(thing, CodeType):
        return [thing.co_code, thing.co_names, thing.co_varnames, thing.co_consts, thing.co_exceptiontable]
    if isinstance(thing, staticmethod | classmethod | MethodType):
        return [thing.__func__, getattr(thing, "__self__", None)]
    if isinstance(thing, property):
        return [thing.fget, thing.fset]
    if isinstance(thing, partial):
        return [thing.func, thing.args, thing.keywords]
    if isinstance(thing, FunctionType) and is_users(thing):
        return [thing.__code__, thing.__defaults__, thing.__kwdefaults__, closed_over(thing), *_used_by(thing)]
    if isinstance(thing, type) and is_users(thing):
        return [thing.__bases__, *(item for item in vars(thing).items() if not BOOKKEEPING.fullmatch(item[0]))]
    if isinstance(thing, ModuleType):
        return [thing.__name__, str(vars(thing).get("__version__"))]
    if isinstance(thing, type | FunctionType):
        return [thing.__module__, thing.__qualname__]
    if is_users(type(thing)) and hasattr(thing, "__dict__"):
        return [type(thing), vars(thing)]
    try:
        return [getattr(thing, "__wrapped__", None) or hashlib.sha256(pickle.dumps(thing)).digest()]
    except Exception:  # a lock or an open file, which has no value to speak of
        return []


def _used_by(function: FunctionType) -> Iterator[object]:
    """Yield the global values that the function names, and the attributes that it may read from the user's modules."""
    mentioned = sorted(set(names_in(function.__code__)))
    used = [
        function.__globals__[name] for name in sorted(set(globals_in(function.__code__)) & set(function.__globals__))
    ]
    for value in used:
        yield value
        if isinstance(value, ModuleType) and is_users(value):
            used += [
                part for name in mentioned if (part := vars(value).get(name)) is not None and not _among(part, used)
            ]


def _among(thing: object, others: list[object]) -> bool:
    return any(thing is other for other in others)

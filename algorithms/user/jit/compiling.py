"""Compile a user's class: its methods, and the functions of the user's own that they call."""

import inspect
import warnings
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

from numba import njit, types
from numba.extending import overload_method

from algorithms.basics.arrays import Ints
from algorithms.user import board as rules
from algorithms.user.inspection import globals_in, is_users, names_in
from algorithms.user.jit import compiler
from algorithms.user.jit.cache import DiskCache, cache_key
from algorithms.user.jit.compiled_market import market_of
from algorithms.user.jit.record import Field, constructor, fields_of, record_type, refusal

OPTIONS = {"boundscheck": True, "pipeline_class": compiler.UsersCompiler}
#: Options for functions that only Python calls, and for functions that only compiled code calls. They leave out the
#: unused wrappers, which take time to compile.
FROM_PYTHON = {"no_cfunc_wrapper": True}
FROM_COMPILED = FROM_PYTHON | {"no_cpython_wrapper": True}
HANDLERS = "on_arrival", "on_deadline"


def compile_player(player: object) -> Callable[[Any, Ints], None]:
    """Return a compiled function of (board, events) that plays the events as this object would."""
    fields, arguments = fields_of(player)
    policy: type = type(player)
    make, run = _compile(policy, fields)
    return partial(run, make(*arguments))


@cache
def _compile(policy: type, fields: tuple[Field, ...]) -> tuple[Callable[..., Any], Callable[..., None]]:
    """Compile a class, and return the constructor of its record and the loop that plays the events."""
    own = {name: f for name, f in inspect.getmembers_static(policy, inspect.isfunction) if not name.startswith("__")}
    # Error messages name a file and a line, so the same code is compiled again if it has moved.
    places = [(Path(f.__code__.co_filename).name, f.__code__.co_firstlineno) for f in own.values()]
    key = cache_key(own, places, [str(field) for field in fields])
    # Numba's records take no field whose name starts with an underscore.
    renamed = {field.name: f"private{field.name}" for field in fields if field.name.startswith("_")}
    kind = record_type(tuple((renamed.get(field.name, field.name), field.held) for field in fields), key)
    copier = _Copier(renamed, key)
    methods = {name: copier.copy(method) for name, method in own.items()}
    for name, method in methods.items():
        overload_method(type(kind), name, strict=False, jit_options=OPTIONS)(_choosing(method))
    as_handler = njit(**OPTIONS, **FROM_COMPILED)
    on_arrival, on_deadline = (as_handler(methods.get(name, _ignore)) for name in HANDLERS)
    has_clock, on_tick = "on_tick" in methods, as_handler(methods.get("on_tick", _ignore_tick))

    def run(player: Any, board: Any, events: Ints) -> None:
        for event in events:
            if has_clock and rules.is_tick(board, event):
                rules.begin_tick(board, event)
                on_tick(player, market_of(board))
            else:
                u = rules.begin(board, event)
                if rules.is_arrival(board, event):
                    on_arrival(player, market_of(board), u)
                else:
                    on_deadline(player, market_of(board), u)
            if not rules.end(board, event):
                return

    compiler.failures.clear()
    try:
        with warnings.catch_warnings(action="ignore"):
            given = tuple(part for field in fields for part in field.given)
            make = _kept_on_disk(njit(**FROM_PYTHON)(constructor(kind, fields)), f"{key}-make", given)
            loop = njit(**OPTIONS, **FROM_PYTHON)(run)
            return make, _kept_on_disk(loop, f"{key}-run", (kind, rules.BOARD, types.int64[::1]))
    except Exception:
        if not compiler.failures:
            raise
        raise refusal(policy, compiler.failures[0]) from None


def _kept_on_disk(function: Any, name: str, signature: tuple[Any, ...]) -> Callable[..., Any]:
    function._cache = DiskCache(name)
    return function.compile(signature)


def _ignore(player: Any, market: Any, u: int) -> None:
    pass


def _ignore_tick(player: Any, market: Any) -> None:
    pass


def _choosing(method: FunctionType) -> Callable[..., FunctionType]:
    def choose(*kinds: Any, **named_kinds: Any) -> FunctionType:
        return method

    choose.__signature__ = inspect.signature(method)  # type: ignore[attr-defined]
    return choose


class _Copier:
    """A copier of functions, whose copies use the `renamed` attributes and call the user's other functions compiled."""

    def __init__(self, renamed: dict[str, str], key: str) -> None:
        self.renamed = renamed
        self.key = key
        self._compiled: dict[FunctionType, Any] = {}

    def copy(self, function: FunctionType) -> FunctionType:
        return self._fill(self._empty_copy(function), function)

    def _empty_copy(self, function: FunctionType) -> FunctionType:
        code, names = self._renaming(function.__code__), dict(function.__globals__)
        copy = FunctionType(code, names, function.__name__, function.__defaults__, function.__closure__)
        copy.__qualname__ = f"{function.__name__}_{self.key}"  # code from the cache is linked by name
        copy.__module__ = __name__  # loading imports this, and the user's module has a name that does not last
        return copy

    def _fill(self, copy: FunctionType, function: FunctionType) -> FunctionType:
        for name in set(globals_in(function.__code__)) & set(function.__globals__):
            value = self._seen_as(function.__globals__[name], set(names_in(function.__code__)))
            copy.__globals__[self.renamed.get(name, name)] = value
        return copy

    def _seen_as(self, value: Any, mentioned: set[str]) -> Any:
        if isinstance(value, FunctionType) and is_users(value):
            if value not in self._compiled:
                copy = self._empty_copy(value)
                self._compiled[value] = njit(**OPTIONS)(copy)  # before it is filled, since it may call itself
                self._fill(copy, value)
            return self._compiled[value]
        if isinstance(value, ModuleType) and is_users(value):
            stand_in = ModuleType(value.__name__)
            for name in mentioned & vars(value).keys():
                setattr(stand_in, self.renamed.get(name, name), self._seen_as(vars(value)[name], mentioned - {name}))
            return stand_in
        return value

    def _renaming(self, code: CodeType) -> CodeType:
        inner = tuple(self._renaming(part) if isinstance(part, CodeType) else part for part in code.co_consts)
        return code.replace(co_names=tuple(self.renamed.get(name, name) for name in code.co_names), co_consts=inner)

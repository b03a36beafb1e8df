"""Compile a user's class. Its object is made in Python, and then copied into a record that Numba knows."""

import dis
import inspect
import typing
import warnings
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any

from numba import njit, typed, typeof, types
from numba.core.errors import NumbaError
from numba.experimental import structref
from numba.extending import as_numba_type, overload_method

from algorithms.basics.arrays import Ints
from algorithms.basics.errors import InputError
from algorithms.user import board as rules
from algorithms.user.jit import compiler
from algorithms.user.jit.compiled_market import market_of

OPTIONS = {"boundscheck": True, "pipeline_class": compiler.UsersCompiler}
HANDLERS = "on_arrival", "on_deadline"

Fields = tuple[tuple[str, Any], ...]


def compile_player(player: object) -> Callable[[Any, Ints], None]:
    """A function of (board, events) that plays them as this object would."""
    state = _state(player)
    policy: type = type(player)
    make, run = _compile(policy, tuple((name, typeof(value)) for name, value in state.items()))
    return partial(run, make(*state.values()))


def _refusal(policy: type, cause: str) -> InputError:
    return InputError(f"{policy.__name__} cannot be compiled: {cause}. Change that, or remove @compiled.")


def _state(player: object) -> dict[str, Any]:
    """The object's attributes, and its class's."""
    policy, state = type(player), {}
    hints = typing.get_type_hints(policy)
    for name, value in inspect.getmembers_static(player, lambda value: not inspect.isroutine(value)):
        if name.startswith("__") or isinstance(value, property):
            continue
        try:
            state[name] = _typed(value, hints.get(name))
            typeof(state[name])
        except (ValueError, TypeError, NumbaError):
            advice = "Use numbers, arrays, or lists and dicts of numbers"
            raise _refusal(
                policy, f"{_where(policy, name)}self.{name} holds {type(value).__name__}. {advice}"
            ) from None
    return state


def _typed(value: Any, hint: Any) -> Any:
    """An empty list holds floats, and an empty dict maps vertices to floats, unless the class says otherwise."""
    stated = [as_numba_type(kind) for kind in typing.get_args(hint)] if isinstance(value, list | dict) else []
    if isinstance(value, list):
        items = typed.List.empty_list(*stated or [typeof(value[0] if value else 0.0)])
        for item in value:
            items.append(item)
        return items
    if isinstance(value, dict):
        entries = typed.Dict.empty(*stated or map(typeof, next(iter(value.items()), (0, 0.0))))
        entries.update(value)
        return entries
    if value is None or isinstance(value, set):
        raise TypeError
    return float(value) if hint is float else value


def _where(policy: type, attribute: str) -> str:
    code = getattr(policy.__init__, "__code__", None)  # type: ignore[misc]
    for step in dis.get_instructions(code) if code else ():
        if step.opname == "STORE_ATTR" and step.argval == attribute and code and step.positions:
            return f"{Path(code.co_filename).name}, line {step.positions.lineno}: "
    return ""


@cache
def _compile(policy: type, fields: Fields) -> tuple[Callable[..., Any], Callable[..., None]]:
    """The record's constructor, and the loop over events."""
    # Numba's records take no field whose name starts with an underscore.
    renamed = {name: f"private{name}" for name, _ in fields if name.startswith("_")}
    fields = tuple((renamed.get(name, name), held) for name, held in fields)
    kind = structref.register(type(policy.__name__, (types.StructRef,), {}))
    proxy = type(policy.__name__, (structref.StructRefProxy,), {})
    structref.define_proxy(proxy, kind, [name for name, _ in fields])
    methods = {
        name: _copy(method, renamed)
        for name, method in inspect.getmembers_static(policy, inspect.isfunction)
        if not name.startswith("__")
    }
    for name, method in methods.items():
        overload_method(kind, name, strict=False, jit_options=OPTIONS)(_choosing(method))
    on_arrival, on_deadline = (njit(**OPTIONS)(methods.get(name, _ignore)) for name in HANDLERS)

    def run(player: Any, board: Any, events: Ints) -> None:
        for event in events:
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
            return proxy, njit(types.none(kind(fields), rules.BOARD, types.int64[::1]), **OPTIONS)(run)
    except Exception:
        raise _refusal(policy, compiler.failures[0]) from None


def _ignore(player: Any, market: Any, u: int) -> None:
    pass


def _choosing(method: FunctionType) -> Callable[..., FunctionType]:
    def choose(*kinds: Any, **named_kinds: Any) -> FunctionType:
        return method

    choose.__signature__ = inspect.signature(method)  # type: ignore[attr-defined]
    return choose


def _copy(function: FunctionType, renamed: dict[str, str], names: dict[str, Any] | None = None) -> FunctionType:
    """The function with these names changed. It sees the plain functions of its own file as compiled ones."""
    if names is None:
        names = dict(function.__globals__)
        for name, value in function.__globals__.items():
            if isinstance(value, FunctionType) and value.__globals__ is function.__globals__:
                names[name] = njit(**OPTIONS)(_copy(value, renamed, names))
        names |= {new: names[old] for old, new in renamed.items() if old in names}
    code = _renaming(function.__code__, renamed)
    return FunctionType(code, names, function.__name__, function.__defaults__, function.__closure__)


def _renaming(code: CodeType, renamed: dict[str, str]) -> CodeType:
    inner = tuple(_renaming(part, renamed) if isinstance(part, CodeType) else part for part in code.co_consts)
    return code.replace(co_names=tuple(renamed.get(name, name) for name in code.co_names), co_consts=inner)

"""The market's calls for compiled code: methods of the board, with the meaning that they have in `Market`."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any

import numpy as np
from numba import types
from numba.core.errors import TypingError
from numba.experimental import structref
from numba.extending import intrinsic, models, overload_attribute, overload_method, register_model

from algorithms.basics.errors import CheckFailed
from algorithms.basics.jit import cached
from algorithms.user import board as rules
from algorithms.user.board import BOARD
from algorithms.user.randomness import restart_globals


class MarketType(types.StructRef):
    """The Numba type of a borrowed reference to a board.

    It keeps no reference count, because counting would cost more than the work of a call.
    """


MARKET = MarketType(tuple(BOARD.field_dict.items()))
structref.define_attributes(MarketType)


@register_model(MarketType)
class _MarketModel(models.StructModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, [("meminfo", types.voidptr)])


@intrinsic
def market_of(typing_context: Any, board: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        market = context.make_helper(builder, MARKET)
        market.meminfo = context.make_helper(builder, BOARD, arguments[0]).meminfo
        return market._getvalue()

    return MARKET(board), generate


def _method(**jit_options: bool) -> Callable[[Callable[..., Any]], None]:
    """Return a decorator that makes a function a method of the compiled market, under the function's name.

    Code that passes anything but integers for `u`, `v` or the items of `vertices` does not compile.
    """

    def register(function: Callable[..., Any]) -> None:
        @wraps(function)  # Numba reads the parameters from it, and names it in its errors
        def check_types(*kinds: Any, **named_kinds: Any) -> Callable[..., Any]:
            for name, kind in inspect.signature(function).bind(*kinds, **named_kinds).arguments.items():
                vertex = getattr(kind, "dtype", f"one {kind}") if name == "vertices" else kind
                if name in ("u", "v", "vertices") and not isinstance(vertex, types.Integer):
                    raise TypingError(f"a vertex is a whole number, but this is {vertex}")
            return function

        overload_method(MarketType, function.__name__, strict=False, jit_options=jit_options)(check_types)

    return register


@_method()
def neighbours(market: Any, u: int) -> list[int]:
    if not rules.knows(market, np.int64(u)):
        raise CheckFailed
    return list(rules.neighbours(market, np.int64(u)))


@_method()
def present(market: Any) -> list[int]:
    return list(rules.present(market))


@_method(forceinline=True)
def level(market: Any, u: int) -> float:
    if not rules.knows(market, np.int64(u)):
        raise CheckFailed
    return market.filled_at[u]


@_method()
def levels(market: Any, vertices: Any) -> Any:
    found = np.empty(len(vertices))
    for place, v in enumerate(vertices):
        found[place] = market.level(v)
    return found


@_method(forceinline=True)
def weight(market: Any, u: int, v: int) -> float:
    if not (rules.knows(market, np.int64(u)) and rules.knows(market, np.int64(v))):
        raise CheckFailed
    return rules.weight(market, np.int64(u), np.int64(v))


@_method()
def weights(market: Any, u: int, vertices: Any) -> Any:
    market.level(u)
    found = np.empty(len(vertices))
    for place, v in enumerate(vertices):
        found[place] = market.weight(u, v)
    return found


@_method(forceinline=True)
def match(market: Any, u: int, v: int, amount: float) -> None:
    if not rules.match(market, np.int64(u), np.int64(v), np.float64(amount)):
        raise CheckFailed


@_method()
def match_many(market: Any, u: int, vertices: Any, amounts: Any) -> None:
    market.level(u)
    if not rules.match_many(market, np.int64(u), np.asarray(vertices), np.asarray(amounts)):
        raise CheckFailed


@_method(forceinline=True)
def deadline(market: Any, u: int) -> float:
    if not (rules.tells_deadlines(market) and rules.knows(market, np.int64(u))):
        raise CheckFailed
    return rules.deadline(market, np.int64(u))


@overload_attribute(MarketType, "now", strict=False)
def _now(market: Any) -> Callable[..., Any]:
    def now(market: Any) -> float:
        if not rules.tells_times(market):
            raise CheckFailed
        return rules.now(market)

    return now


@overload_attribute(MarketType, "random", strict=False)
def _random(market: Any) -> Callable[..., Any]:
    def generator(market: Any) -> Any:
        market.used_randomness = True
        return market.generator

    return generator


#: Compiled code has generators of its own behind `random` and `numpy.random`.
restart_compiled_globals = cached(restart_globals)

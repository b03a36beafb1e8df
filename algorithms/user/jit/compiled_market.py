"""The market's calls for compiled code: methods of the board, with the meaning that they have in `Market`."""

from collections.abc import Callable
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
from algorithms.user.chance import restart_globals

INLINED = {"forceinline": True}


class MarketType(types.StructRef):
    """A board that is borrowed. It keeps no reference count, which would cost more than a call's own work."""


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


def _require_vertices(*kinds: Any) -> None:
    for kind in kinds:
        if not isinstance(kind, types.Integer):
            raise TypingError(f"a vertex is a whole number, but this is {kind}")


@overload_method(MarketType, "neighbours", strict=False)
def _neighbours(market: Any, u: Any) -> Callable[..., Any]:
    _require_vertices(u)

    def neighbours(market: Any, u: int) -> list[int]:
        if not rules.knows(market, np.int64(u)):
            raise CheckFailed
        return list(rules.neighbours(market, np.int64(u)))

    return neighbours


@overload_method(MarketType, "present", strict=False)
def _present(market: Any) -> Callable[..., Any]:
    def present(market: Any) -> list[int]:
        return list(rules.present(market))

    return present


@overload_method(MarketType, "level", strict=False, jit_options=INLINED)
def _level(market: Any, u: Any) -> Callable[..., Any]:
    _require_vertices(u)

    def level(market: Any, u: int) -> float:
        if not rules.knows(market, np.int64(u)):
            raise CheckFailed
        return market.filled_at[u]

    return level


@overload_method(MarketType, "levels", strict=False)
def _levels(market: Any, vertices: Any) -> Callable[..., Any]:
    _require_vertices(getattr(vertices, "dtype", f"one {vertices}"))

    def levels(market: Any, vertices: Any) -> Any:
        found = np.empty(len(vertices))
        for place, v in enumerate(vertices):
            found[place] = market.level(v)
        return found

    return levels


@overload_method(MarketType, "weight", strict=False, jit_options=INLINED)
def _weight(market: Any, u: Any, v: Any) -> Callable[..., Any]:
    _require_vertices(u, v)

    def weight(market: Any, u: int, v: int) -> float:
        if not (rules.knows(market, np.int64(u)) and rules.knows(market, np.int64(v))):
            raise CheckFailed
        return rules.weight(market, np.int64(u), np.int64(v))

    return weight


@overload_method(MarketType, "weights", strict=False)
def _weights(market: Any, u: Any, vertices: Any) -> Callable[..., Any]:
    _require_vertices(u, getattr(vertices, "dtype", f"one {vertices}"))

    def weights(market: Any, u: int, vertices: Any) -> Any:
        market.level(u)
        found = np.empty(len(vertices))
        for place, v in enumerate(vertices):
            found[place] = market.weight(u, v)
        return found

    return weights


@overload_method(MarketType, "match", strict=False, jit_options=INLINED)
def _match(market: Any, u: Any, v: Any, amount: Any) -> Callable[..., Any]:
    _require_vertices(u, v)

    def match(market: Any, u: int, v: int, amount: float) -> None:
        if not rules.match(market, np.int64(u), np.int64(v), np.float64(amount)):
            raise CheckFailed

    return match


@overload_method(MarketType, "match_many", strict=False)
def _match_many(market: Any, u: Any, vertices: Any, amounts: Any) -> Callable[..., Any]:
    _require_vertices(u, getattr(vertices, "dtype", f"one {vertices}"))

    def match_many(market: Any, u: int, vertices: Any, amounts: Any) -> None:
        market.level(u)
        if not rules.match_many(market, np.int64(u), np.asarray(vertices), np.asarray(amounts)):
            raise CheckFailed

    return match_many


@overload_method(MarketType, "deadline", strict=False, jit_options=INLINED)
def _deadline(market: Any, u: Any) -> Callable[..., Any]:
    _require_vertices(u)

    def deadline(market: Any, u: int) -> float:
        if not (rules.tells_deadlines(market) and rules.knows(market, np.int64(u))):
            raise CheckFailed
        return rules.deadline(market, np.int64(u))

    return deadline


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
        market.used_chance = True
        return market.generator

    return generator


#: Compiled code has generators of its own behind `random` and `numpy.random`.
restart_compiled_globals = cached(restart_globals)

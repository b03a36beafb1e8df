"""Load what an algorithm is judged by in place of its ratio: a cost to maximize, and an algorithm to play against."""

import math
from collections import namedtuple
from functools import cache, partial
from numbers import Real
from pathlib import Path
from time import monotonic
from typing import Any, NamedTuple

import numpy as np

from adversary.common.code_names import names_code
from adversary.common.process.time_limit import seconds_until_timer, time_limit
from adversary.formats.attack import Attack
from adversary.loading.algorithms import load_algorithm, read_algorithm, variant
from adversary.loading.user_code import Named, UserCode, read_name
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CheckFailed, InputError, OutOfTime, describe_error, unknown_name
from algorithms.basics.options import option
from algorithms.model.algorithm import Aim, Algorithm, Cost
from algorithms.model.costs import COSTS
from algorithms.model.instance import Instance
from algorithms.model.ticks import schedule_of
from algorithms.prices.pricing import WEIGHTED_CURVE
from algorithms.user.inspection import digest_of
from search_spaces.rules.rules import AGAINST, ANY_WEIGHT, MAXIMIZE, is_users_own

HANG_SECONDS = 10  # the time limit for a user's cost function, plus a millisecond for each request


class Match(NamedTuple):
    u: int
    v: int
    amount: float
    time: float


class FinishedPlay(NamedTuple):
    """The argument of a user's cost function. Requests are numbered in order of arrival, as the matcher saw them."""

    #: Named tuples of the attributes, the `arrival` and the `deadline`.
    requests: list[Any]
    matches: list[Match]


def load_aim(maximize: Named | None, against: Named | None, max_weight: float | None = None) -> Aim:
    """Return the objective for this cost and this rival. If neither is named, the objective's `contest` is empty."""
    if against == WEIGHTED_CURVE.name and max_weight == ANY_WEIGHT:  # an attack could not say which table it had
        raise InputError(
            f"{against} must know the range of the weights, so it is a rival only with {option('max_weight')}."
        )
    cost = _load_cost(maximize) if maximize else None
    rival = load_algorithm(against, weights=(1, max_weight or 1)) if against else None
    contest, spelled = [], ""
    if cost:
        contest.append(f"{MAXIMIZE}={cost.name}" + f" ({cost.digest[:8]})" * bool(cost.digest))
    if rival:
        spelled = name.spelled if isinstance(name := read_algorithm(against)[0], UserCode) else name
        contest.append(f"{AGAINST}={rival.name}" + f" ({variant(rival)[:8]})" * (not rival.built_in))
    return Aim(cost, rival, tuple(contest), spelled)


def with_aim(
    player: Algorithm, maximize: Named | None, against: Named | None, max_weight: float | None = None
) -> Algorithm:
    """Set the algorithm's objective from `maximize` and `against`, if either is given, and return the algorithm."""
    aim = load_aim(maximize, against, max_weight)
    if (rival := aim.rival) and rival.name == player.name and variant(rival) != variant(player):  # two versions
        folder = Path(aim.rival_spelled.partition(".py:")[0]).parent.name
        rival.name = f"{folder}/{rival.name}" if folder else f"the other {rival.name}"
    player.aim = aim if aim.contest else None
    return player


def with_aim_of(
    attack: Attack | None, player: Algorithm, maximize: Named | None, against: Named | None, max_weight: float | None
) -> Algorithm:
    """Set the algorithm's objective to the one that is named, or else to the attack's, and return the algorithm.

    If the attack's objective is a user's code, the caller must name it again, because a file never runs code.
    """
    stated = {MAXIMIZE: attack.maximize, AGAINST: attack.against} if attack else {}
    named = {MAXIMIZE: maximize, AGAINST: against}
    for key, name in stated.items():
        if name and not named[key] and (names_code(name) or is_users_own(name)):
            advice = f"A file never runs code: name it again with {option(key)}."
            raise InputError(f"this attack was found with {name}. {advice}")
        named[key] = named[key] or name
    return with_aim(player, named[MAXIMIZE], named[AGAINST], max_weight)


def _load_cost(spec: Named) -> Cost:
    if not isinstance(code := read_name(spec), UserCode):
        if code not in COSTS:
            raise unknown_name("cost", code, [*COSTS, "or FILE.py:function"])
        return COSTS[code]
    if isinstance(function := code.load(), type) or not callable(function):
        raise InputError(f"{code.name} is not a cost: give a function from a finished play to a number.")
    return Cost(code.name, partial(_users_cost, code), code, code.spelled, digest_of(function))


def _users_cost(code: UserCode, instance: Instance, matches: Floats, tick: float | None) -> tuple[float, Floats]:
    """Call a user's cost function. Return its value, and an array that assigns that same value to every request."""
    play, limit = _finished(instance, matches, tick), HANG_SECONDS + instance.vertex_count / 1000
    due = monotonic() + seconds_until_timer()
    try:
        with time_limit(limit), code.in_its_folder():
            value = code.load()(play)
    except OutOfTime:
        if monotonic() >= due:  # the caller's own time is up
            raise
        raise CheckFailed(f"the cost {code.name} had not returned after {limit:.0f} s.") from None
    except (Exception, SystemExit) as error:
        raise CheckFailed(f"the cost {code.name} raised {describe_error(error)}.") from None
    if not isinstance(value, Real | np.bool_) or not math.isfinite(value):
        raise CheckFailed(f"the cost {code.name} returned {value!r:.40}, which is not a finite number.")
    return float(value), np.full(instance.vertex_count, float(value))


def _finished(instance: Instance, matches: Floats, tick: float | None) -> FinishedPlay:
    order = instance.turns[0].argsort()
    numbers, times = order.argsort().tolist(), schedule_of(instance, tick).times.tolist()
    names, rows = instance.requests or ((), [()] * instance.vertex_count)
    request = _request_type(names)
    arrival, deadline = instance.arrival.tolist(), instance.deadline.tolist()
    return FinishedPlay(
        [request(*rows[u], arrival[u], deadline[u]) for u in order.tolist()],
        [
            Match(numbers[int(u)], numbers[int(v)], amount, times[int(event)])
            for u, v, amount, event in matches.tolist()
        ],
    )


@cache
def _request_type(names: tuple[str, ...]) -> Any:
    return namedtuple("Request", (*names, "arrival", "deadline"), rename=True)

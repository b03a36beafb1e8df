"""Load a user's scenario, check what it declares, and call its `weight` so that a fault is reported as its own."""

import keyword
import math
import numbers
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import cache, partial
from time import monotonic
from typing import Any

import numpy as np

from adversary.common.process.time_limit import seconds_until_timer, time_limit
from adversary.common.units import parse_duration
from adversary.loading.user_code import Named, UserCode, read_name
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CannotRun, CheckFailed, InputError, OutOfTime, describe_error
from algorithms.basics.options import option
from algorithms.model.weights import NO_WEIGHT, are_weights
from algorithms.user.constants import constants_in
from algorithms.user.inspection import digest_of
from search_spaces.parameters import Choice, Integer, Real
from search_spaces.rules.rules import is_integral
from search_spaces.scenario import Attribute, LoadedScenario, Scenario, is_in_range

LOADING_SECONDS = 120
#: A call of `weight` that takes this many seconds is a hang. The first in a process may have to import something.
HANG_SECONDS, FIRST_CALL_SECONDS = 2, 15
ASKED_AGAIN = 200  # about this many pairs of each batch are weighed twice, to detect random weights
_have_answered = set[str]()


def load_scenario(spec: Named | None) -> LoadedScenario | None:
    """Return the scenario with this name, or that of this class or object. Without one, return None."""
    if spec is None:
        return None
    if not isinstance(code := read_name(spec), UserCode):
        raise InputError(f'{option("scenario")} takes your own class as FILE.py:Name, not "{spec}".')
    try:
        with time_limit(LOADING_SECONDS):
            scenario = _made(code)
    except OutOfTime:
        raise CheckFailed(f"the scenario {code.name} had not been imported after {LOADING_SECONDS} s.") from None
    try:
        return LoadedScenario(
            name=code.name,
            spelled=code.spelled,
            digest=_digest(code),
            attributes=_checked_attributes(scenario.attributes),
            wait=_checked_wait(getattr(scenario, "wait", None)),
            integral=is_integral(scenario.optimum),
            constants=tuple(constants_in(scenario)),
            weigh=partial(_weigh, code),
        )
    except InputError as error:
        raise InputError(f"the scenario {code.name}: {error}") from None


@cache
def _made(code: UserCode) -> Scenario:
    code.load()
    try:
        with code.in_its_folder():
            scenario = code()
    except (Exception, SystemExit) as error:
        raise InputError(f"the scenario {code.name} could not be made: {describe_error(error)}.") from None
    if not isinstance(scenario, Scenario):
        raise InputError(f"{code.name} must be a subclass of search_spaces.Scenario with a method weight(a, b).")
    return scenario


@cache
def _digest(code: UserCode) -> str:
    """Return a hash of the scenario's own code.

    A hash of the file would change whenever a matcher in the same file does, and that would start a new contest.
    """
    return digest_of(_made(code))[:12]


def _checked_attributes(attributes: Any) -> tuple[Attribute, ...]:
    listed = list(attributes) if isinstance(attributes, tuple | list) else [attributes]
    taken, checked = {"arrival", "deadline"}, list[Attribute]()
    for each in listed:
        if type(each) not in (Real, Integer, Choice):
            raise InputError(f"an attribute must be a Real, an Integer or a Choice, not {each!r:.60}.")
        name = str(each.name)
        if not name.isidentifier() or keyword.iskeyword(name) or name.startswith("_") or name.lower() in taken:
            cause = "a Python name that is not arrival, deadline or that of another attribute"
            raise InputError(f'the attribute "{name}" needs {cause}, and that does not start with an underscore.')
        taken.add(name.lower())
        checked.append(_checked_choice(each) if isinstance(each, Choice) else _checked_range(each))
    return tuple(checked)


def _checked_choice(choice: Choice) -> Choice:
    options = () if isinstance(choice.options, str) else tuple(choice.options)
    are_plain = all(type(each) in (str, int, bool) or (type(each) is float and math.isfinite(each)) for each in options)
    if not (are_plain and options and len({str(each).strip() for each in options}) == len(options)):
        raise InputError(f"the options of {choice.name} must be a list of different strings, numbers or booleans.")
    if choice.default not in options:
        raise InputError(f"the default of {choice.name}, {choice.default!r:.40}, is not one of its options.")
    return replace(choice, options=options)


def _checked_range(number: Real) -> Real:
    kind, given = int if isinstance(number, Integer) else float, (number.low, number.default, number.high)
    if all(
        isinstance(each, int | float | np.number) and abs(float(each)) < 1e15 and kind(each) == each for each in given
    ):
        low, default, high = map(kind, given)
        if is_in_range(checked := replace(number, low=low, high=high, default=default), default):
            return checked
    needed = f"{'integers' if kind is int else 'finite numbers'} with low ≤ default ≤ high"
    raise InputError(f"{number.name} needs {needed}, but has {', '.join(map(repr, given))}.")


def _checked_wait(wait: Any) -> Real:
    with suppress(InputError, TypeError, ValueError):
        ends = wait if isinstance(wait, tuple | list) else (wait, wait)
        low, high = (parse_duration(end, "wait", bare_is_seconds=True) for end in ends)
        if low <= high and high:
            return Real("wait", low, high, high)
    raise InputError(f"`wait` must be a positive number of seconds, or a range such as (30, 300), not {wait!r:.40}.")


def _weigh(code: UserCode, firsts: list[Any], seconds: list[Any]) -> Floats:
    """Return the weight of each pair. Some are asked for twice, since a graph must follow from its requests."""
    step, count = len(firsts) // ASKED_AGAIN + 1, len(firsts)
    firsts, seconds = firsts + firsts[::step], seconds + seconds[::step]

    def fault(place: int, what: str) -> CheckFailed:
        requests = f"  a = {firsts[place]}\n  b = {seconds[place]}"
        return CheckFailed(f"the scenario {code.name} is at fault. Its weight(a, b) {what}, for:\n{requests}")

    answers = _answers(code, firsts, seconds, fault)
    if odd := {kind for kind in set(map(type, answers)) if not issubclass(kind, numbers.Real | np.bool_ | Decimal)}:
        place = next(place for place, answer in enumerate(answers) if type(answer) in odd)
        raise fault(place, f"returned {answers[place]!r:.40}, which is not a number (0 forbids a pair)")
    weights = np.array(answers, float)
    for place in np.flatnonzero(~are_weights(weights))[:1].tolist():
        raise fault(place, f"returned {answers[place]!r:.40}, which {NO_WEIGHT}")
    for place in np.flatnonzero(weights[:count:step] != weights[count:])[:1].tolist():
        both = f"{answers[place * step]!r} and then {answers[count + place]!r}"
        raise fault(count + place, f"must not be random or keep state, but returned {both}")
    return weights[:count]


def _answers(
    code: UserCode, firsts: list[Any], seconds: list[Any], fault: Callable[[int, str], CheckFailed]
) -> list[Any]:
    """Call `weight` for each pair. A batch that is merely slow goes on where the timer stopped it."""
    weight, answers, due = _made(code).weight, list[Any](), monotonic() + seconds_until_timer()
    while (done := len(answers)) < len(firsts):
        is_first = code.digest not in _have_answered
        stop, limit = (done + 1, FIRST_CALL_SECONDS) if is_first else (None, HANG_SECONDS)
        try:
            with time_limit(limit), code.in_its_folder():
                answers.extend(map(weight, firsts[done:stop], seconds[done:stop]))
        except OutOfTime:
            if monotonic() >= due:  # the caller's own time is up
                raise
            if len(answers) == done:
                raise fault(done, f"had not returned after {limit} s") from None
        except CannotRun:
            raise
        except (Exception, SystemExit) as error:
            raise fault(len(answers), f"raised {describe_error(error)}") from None
        _have_answered.add(code.digest)
    return answers

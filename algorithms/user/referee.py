"""Play a user's own class against the market, in Python or compiled."""

import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cached_property, partial
from numbers import Real
from time import perf_counter
from typing import Any, TypeVar

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import CannotRun, CheckFailed, InputError, OutOfTime, describe_error
from algorithms.basics.options import option
from algorithms.model.algorithm import Algorithm, Game, Outcome, Seed, Trace, sum_flows
from algorithms.model.instance import Instance, runs_of
from algorithms.model.ticks import Schedule, schedule_of
from algorithms.user.constants import constants_in
from algorithms.user.market import Market
from algorithms.user.randomness import Watch, integer_seed, keeping_global_generators, restart_globals, restart_own

Class = TypeVar("Class", bound=type)
MARK = "__compiled__"
#: Compiled code plays a long instance in parts, so that a slow play can be told from one that is stuck in a call.
FEWEST_EVENTS_IN_A_PART, MOST_PARTS = 4096, 64


def compiled(policy: Class) -> Class:
    """Mark a matcher's class to be compiled with Numba. Use it as the decorator `@compiled`.

    The compiled class plays under the same rules. Without the decorator, a class plays in Python.

    Args:
        policy: The matcher's class.

    Returns:
        A marked subclass of the same name. The given class is not changed.

    Raises:
        TypeError: The decorator was put on something other than a class.
    """
    if not isinstance(policy, type):
        raise TypeError("@compiled goes on an algorithm's class")
    own = {MARK: True, "__module__": policy.__module__, "__qualname__": policy.__qualname__, "__doc__": policy.__doc__}
    return type(policy)(policy.__name__, (policy,), own)  # a subclass, so that the plain class stays plain


def is_compiled(policy: object) -> bool:
    return MARK in getattr(policy, "__dict__", ())


def not_returned(seconds: float) -> str:
    """Return the message about an algorithm whose call was stopped after this many seconds."""
    return f"had not returned at the time limit, which {option('trial_time')} sets, after {seconds:.2g} s"


class RuleBroken(CheckFailed):
    """An algorithm broke the rule `kind` on `instance`.

    If the kind is "time", a timer stopped the play after its current call had run for `stuck` seconds. That may only
    mean that the algorithm is slow. The kind "hang" says that the play counts as one that never ends, and "crash" that
    the process died in it.
    """

    def __init__(self, message: str, kind: str, instance: Instance, seed: Seed, stuck: float = 0.0) -> None:
        super().__init__(message)
        self.kind, self.instance, self.seed, self.stuck = kind, instance, seed, stuck

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.kind, self.instance, self.seed, self.stuck)


class UserAlgorithm(Algorithm):
    """An `Algorithm` that plays your own matcher and enforces the rules of the game.

    The matcher is a class with at least one of the methods `on_arrival(market, u)`, `on_deadline(market, u)` and
    `on_tick(market)`. Each play makes a new object of the class.
    """

    built_in = False

    def __init__(self, policy: Callable[[], Any], name: str | None = None) -> None:
        """Wrap a matcher.

        Args:
            policy: The matcher's class, or a function without arguments that makes an object of it.
            name: The name that results show. The default is the name of `policy`.
        """
        self.policy, self.name = policy, name or policy.__name__
        self.is_compiled = is_compiled(inspect.unwrap(policy))
        #: Whether @compiled takes effect. A copy with this set to False plays the same class in Python.
        self.may_compile = True
        self.drew_from_globals = False
        self._seeds_itself: bool | None = None

    @cached_property
    def sees_deadlines(self) -> bool:  # type: ignore[override]
        """Whether the class declares `sees_deadlines = True`. It is read once, so that a play cannot change it."""
        kind = inspect.unwrap(self.policy)
        if not isinstance(kind, type):  # only its object can tell what a factory makes
            with self._alone(), suppress(Exception, SystemExit):  # a play reports what fails
                kind = type(self.policy())
        return getattr(kind, "sees_deadlines", False) is True

    @cached_property
    def tick(self) -> float | None:  # type: ignore[override]
        """The `tick` of a new object of the class, or None if it has no `on_tick`. It is read once, before any play.

        Raises:
            InputError: The class has `on_tick`, but no positive `tick`.
        """
        kind, player = inspect.unwrap(self.policy), None
        if not isinstance(kind, type) or hasattr(kind, "on_tick"):
            with self._alone(), suppress(Exception, SystemExit):  # a play reports what fails
                player = self.policy()
        if not callable(getattr(player, "on_tick", None)):
            return None
        tick: Any = getattr(player, "tick", None)
        if isinstance(tick, bool) or not isinstance(tick, Real) or not 1e-100 < float(tick) < 1e100:
            found = "none" if tick is None else f"{tick!r:.40}"
            raise InputError(
                f"{self.name} has on_tick, so it needs a positive tick, as in tick = 60.0. It has {found}."
            )
        return float(tick)

    @contextmanager
    def _alone(self) -> Iterator[list[Any]]:
        """Isolate the random state of one play. Yield the generators that the class made earlier, if they are known."""
        with keeping_global_generators():
            yield []

    def warm_up(self) -> None:
        """Compile what a play needs, including the class itself if it is marked `@compiled`.

        Raises:
            InputError: The class is marked `@compiled`, but cannot be compiled.
        """
        from algorithms.user.board import empty_board

        if self.is_compiled:
            with self._alone() as generators:
                referee = Referee(self.policy, empty_board(0, np.random.default_rng(0)), 0, generators)
                self.may_keep_randomness |= any(watch.moved_to() for watch in referee.watches)
        UserAlgorithm(object).play(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))

    def play(self, instance: Instance, *, seed: Seed = 0, duals: bool = True, flows: bool = False) -> Outcome:
        return self._fair_play(instance, seed, sys.maxsize if flows else 0).outcome(instance, flows)

    def play_listed(self, instance: Instance, seed: Seed) -> tuple[Outcome, Floats]:
        play = self._fair_play(instance, seed, sys.maxsize)
        return play.outcome(instance, flows=False), play._rules.flows(play.board)

    def trace(self, instance: Instance, seed: Seed, most_matches: int) -> Trace:
        from algorithms.user.board import amounts, flows

        play = self._fair_play(instance, seed, most_matches)
        whole, own = amounts(play.board)
        outcome = play.outcome(instance, flows=False)
        return Trace(outcome.levels, outcome.worth, whole, own, flows(play.board))

    def _fair_play(self, instance: Instance, seed: Seed, flows: int) -> "Referee":
        """Play the instance and record up to `flows` matches. Raise RuleBroken if the algorithm breaks a rule."""
        play = self._play(instance, seed, flows, self.may_compile)
        if play.fault and play.raised_in_compiled_code:
            # Compiled code keeps no traceback, so the same play in Python finds the line.
            in_python = self._play(instance, seed, flows, may_compile=False)
            play = in_python if in_python.fault and in_python.fault[0] != "time" else play
        self.drew_from_globals |= bool(play.generators_at)
        self.has_drawn |= play.used_randomness
        self.has_asked_for_weights |= play.asked_for_weights
        if play.fault:
            raise play.broken_rule(self.name, instance)
        if play.generators_at and self._seeds_itself is None:
            # A class that calls random.seed(42) leaves the generators in the same state, whatever our seed.
            again = self._play(instance, integer_seed(seed), 0, self.may_compile)
            if again.generators_at:
                self._seeds_itself = again.generators_at == play.generators_at
            else:  # it used randomness only in its first play, so further plays would only repeat this one
                self.may_keep_randomness, play.generators_at = True, ()
        if self._seeds_itself:
            play.generators_at = ()
        return play

    def start(self, size: int, seed: Seed = 0) -> Game:
        from algorithms.user.board import empty_board

        if self.sees_deadlines or self.tick:
            raise InputError(
                f"{self.name} sees deadlines or has a tick, and an adaptive adversary decides late who leaves."
            )
        self.play(Instance.from_edges([], [], []))  # shows whether making an object seeds the generators
        with ExitStack() as stack:
            board = empty_board(size, np.random.default_rng(seed))
            referee = Referee(self.policy, board, seed, stack.enter_context(self._alone()))
            referee.close = stack.pop_all().close  # type: ignore[method-assign]
        if self._seeds_itself:
            referee.watches.clear()
        return referee

    def constants(self) -> list[float]:
        with self._alone(), suppress(Exception, SystemExit):  # a play reports what fails
            return constants_in(self.policy())
        return []

    def _play(self, instance: Instance, seed: Seed, flows: int, may_compile: bool) -> "Referee":
        from algorithms.user.board import board_of

        schedule = schedule_of(instance, self.tick) if self.tick or self.sees_deadlines or instance.requests else None
        board = board_of(instance, np.random.default_rng(seed), flows, schedule and schedule.times, self.sees_deadlines)
        with self._alone() as generators:
            referee = Referee(self.policy, board, seed, generators, may_compile)
            referee.schedule = schedule
            if instance.requests:
                order = instance.turns[0].argsort()
                referee._market._requests = instance.requests.of(order).arriving_at(instance.arrival[order].tolist())
            referee.run(schedule.events if schedule else instance.events)
        return referee


class Referee(Game):
    """Runs one play of one object of a user's class. It stops at the first `fault`, which is a kind and a message."""

    def __init__(
        self, policy: Callable[[], Any], board: Any, seed: Seed, generators: list[Any], may_compile: bool = True
    ) -> None:
        self.board, self.seed, self.seconds = board, seed, 0.0
        self.fault: tuple[str, str] | None = None
        self.raised_in_compiled_code = False
        self._call_started, self._stuck = perf_counter(), 0.0
        #: The events and their times, if the algorithm may know the time.
        self.schedule: Schedule | None = None
        self._market = Market(seed, board)
        self._rules, self._size = self._market._rules, len(self._market._levels)
        self.levels = self._rules.level_array(board)
        self._player: Any = None
        self._run_compiled: Callable[[Any, Ints], None] | None = None
        #: The final states of the random generators that the algorithm used, other than the market's.
        self.generators_at: tuple[float, ...] = ()
        one_number = integer_seed(seed)
        self.watches = [Watch(restart_globals, one_number)]
        if generators:
            self.watches.append(Watch(partial(restart_own, generators), one_number))
        self._guarded(lambda: setattr(self, "_player", policy()))
        if may_compile and is_compiled(type(self._player)):
            from algorithms.user.jit.compiled_market import restart_compiled_globals
            from algorithms.user.jit.compiling import compile_player

            self._run_compiled = compile_player(self._player)
            self.watches.append(Watch(restart_compiled_globals, one_number))

    def arrive(self, vertices: Ints, neighbours: Ints) -> None:
        self._rules.join(self.board, vertices[0], vertices[-1] + 1, *runs_of(neighbours))
        self.run(vertices)

    def depart(self, vertices: Ints, neighbours: Ints) -> None:
        self.run(vertices + self._size)

    def run(self, events: Ints) -> None:
        if self.fault:
            return
        started = perf_counter()
        self._guarded(partial(self._run_in_parts if self._run_compiled else self._run_in_python, events))
        self.seconds += perf_counter() - started
        for watch in self.watches:
            self.generators_at += watch.moved_to()

    def _run_in_parts(self, events: Ints) -> None:
        assert self._run_compiled
        length = max(FEWEST_EVENTS_IN_A_PART, len(events) // MOST_PARTS)
        for first in range(0, len(events), length):
            if first and self._rules.fault(self.board):
                return
            self._call_started = perf_counter()
            self._run_compiled(self.board, events[first : first + length])

    def _run_in_python(self, events: Ints) -> None:
        market, board, begin, end = self._market, self.board, self._market._calls.begin, self._market._calls.end
        on_arrival, on_deadline = getattr(self._player, "on_arrival", None), getattr(self._player, "on_deadline", None)
        size, first_tick = self._size, 2 * self._size
        for event in events.tolist():
            self._call_started = perf_counter()
            if event < first_tick:
                u, arrives = begin(board, event), event < size
                market._arrived += arrives
                if handler := on_arrival if arrives else on_deadline:
                    handler(market, u)
            else:
                market._calls.begin_tick(board, event)
                self._player.on_tick(market)
            if market._fault or not end(board, event):
                return

    def _guarded(self, action: Callable[[], None]) -> None:
        raised = None
        try:
            action()
        except CannotRun:
            raise
        except OutOfTime:
            self._stuck = perf_counter() - self._call_started
            raised = "time", not_returned(self._stuck)
        except (Exception, SystemExit) as error:
            self.raised_in_compiled_code = bool(self._run_compiled and not self._rules.fault(self.board))
            cause = f"{type(error).__name__}: {error}, but only when compiled" if self._run_compiled else None
            raised = type(error).__name__, f"raised {cause or describe_error(error)}"
        self.fault = self._market._fault or self._rules.fault(self.board) or raised

    @property
    def used_randomness(self) -> bool:  # type: ignore[override]
        declared = getattr(self._player, "randomized", False) is True
        from_market = self._market._generator is not None or self._market._calls.progress(self.board)[2]
        return declared or from_market or bool(self.generators_at)

    @property
    def asked_for_weights(self) -> bool:
        return self._market._calls.progress(self.board)[3]

    def broken_rule(self, name: str, instance: Instance) -> RuleBroken:
        """Return the fault as an exception that names its event. `instance` is the instance that was played."""
        assert self.fault
        (kind, cause), (count, u, *_) = self.fault, self._market._calls.progress(self.board)
        moment = "before the first event"
        if count:
            events, times = self.schedule or schedule_of(instance, None)
            kind_of_event = "arrival" if (event := events[count - 1]) < self._size else "deadline"
            moment = f"at event {count}, the {kind_of_event} of vertex {u}"
            moment = moment if event < 2 * self._size else f"at the tick at {times[event]:.15g}"
        return RuleBroken(f"{name}, {moment}, {cause}.", kind, instance, self.seed, self._stuck)

    def outcome(self, instance: Instance, flows: bool) -> Outcome:
        levels = np.empty(instance.vertex_count)
        levels[instance.events[instance.events < instance.vertex_count]] = self.levels
        by_edge = sum_flows(self._rules.flows(self.board).tolist()) if flows else None
        gains = None if instance.weights is None else self._rules.gains(self.board)
        return Outcome(
            levels=levels, seconds=self.seconds, flows=by_edge, used_randomness=self.used_randomness, gains=gains
        )

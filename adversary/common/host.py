"""Leave the program that calls us as it was: its environment, its signal handlers and its loggers."""

import logging
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

FIXED_HASHES = {"PYTHONHASHSEED": "0"}


@contextmanager
def environment(variables: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in variables}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value


@contextmanager
def quiet(*names: str) -> Iterator[None]:
    """Silence the loggers of libraries whose failures we report ourselves."""
    levels = {logger: logger.level for logger in map(logging.getLogger, names)}
    for logger in levels:
        logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        for logger, level in levels.items():
            logger.setLevel(level)


@contextmanager
def keeping_signal_handlers() -> Iterator[None]:
    on_main_thread = threading.current_thread() is threading.main_thread()
    before = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM) if on_main_thread}
    try:
        yield
    finally:
        for number, handler in before.items():
            if handler is not None:
                signal.signal(number, handler)


@contextmanager
def undoing_a_library(prefix: str) -> Iterator[None]:
    """Put back what a library changes for good: its variables, its logger and Python's hook for exceptions."""
    variables, hook, logger = dict(os.environ), sys.excepthook, logging.getLogger(prefix)
    level, handlers, propagate = logger.level, list(logger.handlers), logger.propagate
    try:
        yield
    finally:
        for name, value in list(os.environ.items()):
            if name not in variables and (name.startswith(prefix.upper()) or value.startswith(f"{prefix}.")):
                del os.environ[name]
        sys.excepthook, logger.handlers, logger.propagate = hook, handlers, propagate
        logger.setLevel(level)


@contextmanager
def interrupted_by_sigterm() -> Iterator[None]:
    """A scheduler ends a job by SIGTERM, which should save as Ctrl-C does. A handler that the program has set stays."""

    def interrupt(*_: Any) -> None:
        signal.signal(signal.SIGTERM, lambda *_: None)  # a second one must not cut the saving short
        raise KeyboardInterrupt

    with keeping_signal_handlers():
        if threading.current_thread() is threading.main_thread() and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
            signal.signal(signal.SIGTERM, interrupt)
            with _repeating_lost_interrupts(interrupt):
                yield
        else:
            yield


@contextmanager
def _repeating_lost_interrupts(interrupt: Callable[..., None]) -> Iterator[None]:
    """Python drops an exception that is raised in a finalizer, as a signal's is while garbage is collected."""
    earlier_hook, timers = sys.unraisablehook, []

    def repeat_soon(dropped: "sys.UnraisableHookArgs") -> None:
        if dropped.exc_type is not KeyboardInterrupt or threading.current_thread() is not threading.main_thread():
            earlier_hook(dropped)
            return
        signal.signal(signal.SIGTERM, interrupt)
        timers.append(threading.Timer(0.05, _send_sigterm_to_main_thread))
        timers[-1].start()

    sys.unraisablehook = repeat_soon
    try:
        yield
    finally:
        sys.unraisablehook = earlier_hook
        for timer in timers:
            timer.cancel()
            timer.join()


def _send_sigterm_to_main_thread() -> None:
    if hasattr(signal, "pthread_kill"):  # only this way ends a wait
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGTERM)
    else:
        signal.raise_signal(signal.SIGTERM)


@contextmanager
def children_deaf_to_sigterm() -> Iterator[None]:
    """Processes that are started in this block never get it. One that is sent to us meanwhile arrives afterwards."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)

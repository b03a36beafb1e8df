"""Leave the program that calls us as it was: its environment, its signal handlers and its loggers."""

import logging
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import Any

FIXED_HASHES = {"PYTHONHASHSEED": "0"}


def on_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


@contextmanager
def environment(variables: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables.keys() - before.keys():
            os.environ.pop(name, None)
        os.environ.update(before)


@contextmanager
def quiet(*names: str) -> Iterator[None]:
    """Silence the loggers of libraries whose failures we report ourselves."""
    with ExitStack() as undo:
        for logger in map(logging.getLogger, names):
            undo.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL)
        yield


@contextmanager
def keeping_signal_handlers() -> Iterator[None]:
    with ExitStack() as undo:
        for number in (signal.SIGINT, signal.SIGTERM):
            if on_main_thread() and (handler := signal.getsignal(number)) is not None:
                undo.callback(signal.signal, number, handler)
        yield


@contextmanager
def undoing_a_library(prefix: str) -> Iterator[None]:
    """Undo a library's global changes after the block: its environment variables, its logger and `sys.excepthook`."""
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
    """Treat SIGTERM like Ctrl-C in this block, so that work is saved when a scheduler ends the job.

    If the calling program has set its own handler, that handler is left in place.
    """

    def interrupt(*_: Any) -> None:
        signal.signal(signal.SIGTERM, lambda *_: None)  # a second one must not cut the saving short
        raise KeyboardInterrupt

    with keeping_signal_handlers():
        if on_main_thread() and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
            signal.signal(signal.SIGTERM, interrupt)
            with _repeating_lost_interrupts(interrupt):
                yield
        else:
            yield


@contextmanager
def _repeating_lost_interrupts(interrupt: Callable[..., None]) -> Iterator[None]:
    """Send the signal again if its KeyboardInterrupt is lost in this block.

    Python drops an exception that is raised in a finalizer, which happens if the signal arrives during garbage
    collection.
    """
    earlier_hook, timers = sys.unraisablehook, []

    def repeat_soon(dropped: "sys.UnraisableHookArgs") -> None:
        if dropped.exc_type is not KeyboardInterrupt or not on_main_thread():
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
    if hasattr(signal, "pthread_kill"):  # only this call interrupts a blocking wait
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGTERM)
    else:
        signal.raise_signal(signal.SIGTERM)


@contextmanager
def children_blocking_sigterm() -> Iterator[None]:
    """Block SIGTERM, so that processes started in this block never receive it.

    A SIGTERM that is sent to this process meanwhile is delivered after the block.
    """
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)

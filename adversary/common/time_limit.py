"""A time limit for Python code."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from algorithms.basics.errors import OutOfTime


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """Raise OutOfTime into Python code that runs longer. Timers exist only on a Unix main thread."""

    def expire(*_: object) -> None:
        raise OutOfTime

    if not seconds or not hasattr(signal, "SIGALRM") or threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGALRM, expire)
    signal.setitimer(signal.ITIMER_REAL, seconds, 1)  # it repeats, in case a bare `except` swallows it
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)

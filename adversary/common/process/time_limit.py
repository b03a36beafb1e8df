"""A time limit for Python code."""

import math
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from adversary.common.process.watchdog import ending_the_process_after
from algorithms.basics.errors import OutOfTime

SOONEST = 1e-4  # seconds; a timer that is set to 0 never fires
REPEAT = 1  # seconds after which the timer fires again, in case a bare `except` swallowed the exception
KILL_GRACE = 5.0  # native code ignores the timer, so this many seconds later a worker ends itself


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """Raise OutOfTime in the block if it runs longer than `seconds`. An enclosing limit stays in force.

    Timers exist only on the main thread of a Unix process. Anywhere else there is no limit.
    """
    has_rung = False

    def expire(*_: object) -> None:
        nonlocal has_rung
        has_rung = True
        raise OutOfTime

    on_main_thread = threading.current_thread() is threading.main_thread()
    if not seconds or seconds == math.inf or not hasattr(signal, "SIGALRM") or not on_main_thread:
        yield
        return
    started, (outer, outer_repeat) = monotonic(), signal.getitimer(signal.ITIMER_REAL)
    previous, report = signal.signal(signal.SIGALRM, expire), sys.unraisablehook
    try:
        # Python swallows and prints an exception raised in a __del__. The timer then simply fires again.
        sys.unraisablehook = lambda lost: None if lost.exc_type is OutOfTime else report(lost)
        signal.setitimer(signal.ITIMER_REAL, max(min(seconds, outer or seconds), SOONEST), REPEAT)
        yield
    except SystemError:  # what Numba makes of an error that is raised while a kernel hands back its arrays
        if has_rung:
            raise OutOfTime from None
        raise
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
        sys.unraisablehook = report
        if outer:
            signal.setitimer(signal.ITIMER_REAL, max(outer - (monotonic() - started), SOONEST), outer_repeat)


@contextmanager
def hard_time_limit(seconds: float | None) -> Iterator[None]:
    """Like `time_limit`, but end the process if the code ignores the timer. It is for workers, and does not nest."""
    if not seconds or seconds == math.inf:
        yield
        return
    # If an enclosing limit is earlier, no timer is set, because restoring that limit would make it fire twice.
    own_limit = seconds if seconds < seconds_until_timer() else None
    with ending_the_process_after(seconds + KILL_GRACE), time_limit(own_limit):
        yield


def seconds_until_timer() -> float:
    """Return the seconds left of the innermost time limit, or infinity if there is none."""
    return (hasattr(signal, "SIGALRM") and signal.getitimer(signal.ITIMER_REAL)[0]) or math.inf

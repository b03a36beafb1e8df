"""End this process if a block of code lasts too long, even if it is native code that ignores signals."""

import ctypes
import faulthandler
import os
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache

#: Linux's `struct sigevent` has 64 bytes. The zeros after the signal's number ask for that signal to be sent.
SIGEVENT_BYTES = 64
LONGEST = 10**9  # the longest timer in seconds, which still fits the system's integers


@contextmanager
def ending_the_process_after(seconds: float) -> Iterator[None]:
    """End this process if the block runs longer than `seconds`. It does not nest: an inner block's end disarms it.

    Each play of a user's algorithm is such a block. Python's own watchdog starts a thread each time, which on a busy
    machine takes longer than a small play, so a timer of the kernel is used where there is one.
    """
    if set_timer := _kernel_timer(os.getpid()):
        set_timer(min(seconds, LONGEST))
        try:
            yield
        finally:
            set_timer(0)
        return
    with open(os.devnull, "w") as nowhere:
        faulthandler.dump_traceback_later(seconds, file=nowhere, exit=True)
        try:
            yield
        finally:
            faulthandler.cancel_dump_traceback_later()


@cache
def _kernel_timer(pid: int) -> Callable[[float], None] | None:
    """Return a function that sets a timer which sends SIGKILL. A fork inherits no timer, so each `pid` has its own."""
    if sys.platform != "linux" or not hasattr(library := ctypes.CDLL(None), "timer_create"):
        return None
    event, timer = ctypes.create_string_buffer(SIGEVENT_BYTES), ctypes.c_void_p()
    ctypes.c_int.from_buffer(event, ctypes.sizeof(ctypes.c_void_p)).value = signal.SIGKILL
    if library.timer_create(time.CLOCK_MONOTONIC, event, ctypes.byref(timer)):
        return None

    def set_timer(seconds: float) -> None:
        interval_and_delay = (ctypes.c_long * 4)(0, 0, *divmod(int(seconds * 1e9), 10**9))
        library.timer_settime(timer, 0, interval_and_delay, None)

    return set_timer

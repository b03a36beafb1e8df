"""Compile with Numba, and keep the result on disk where that is possible."""

from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from typing import Any

from filelock import FileLock
from numba import njit
from numba.core.compiler_lock import global_compiler_lock
from numba.core.runtime import rtsys

LONGEST_WAIT = 30  # seconds, in case the process that is compiling has been suspended


def compiler(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    def compile_lazily(function: Callable[..., Any]) -> Any:
        try:
            kernel = njit(cache=True, no_cfunc_wrapper=True, **options)(function)
        except RuntimeError:  # neither the package's folder nor the user's cache can be written
            return njit(**options)(function)
        if hasattr(kernel, "compile"):  # under NUMBA_DISABLE_JIT it is a plain function
            lock = Path(kernel.stats.cache_path, f"{function.__module__}.{function.__name__}.lock")
            kernel.compile = partial(_compile_in_turn, kernel.compile, lock)
            kernel._cache.load_overload = partial(_load_quickly, kernel._cache)
        return kernel

    return compile_lazily


def _compile_in_turn(compile_or_load: Callable[[Any], Any], lock: Path, signature: Any) -> Any:
    """Wait for any other process that is compiling this kernel, so that its result is loaded and not computed again."""
    with global_compiler_lock, ExitStack() as stack:
        with suppress(OSError, NotImplementedError):  # a timeout, or a file system without locks
            stack.enter_context(FileLock(lock, timeout=LONGEST_WAIT))
        return compile_or_load(signature)


def _load_quickly(cache: Any, signature: Any, context: Any) -> Any:
    """Load a cached kernel with only Numba's runtime initialized.

    Numba's own loader would first import its whole compiler, which takes 0.4 s.
    """
    rtsys.initialize(context)
    with cache._guard_against_spurious_io_errors():
        return cache._load_overload(signature, context)


cached = compiler()

"""Keep a user's compiled code on disk, so that the next command or worker need not compile it again.

Numba's own cache is keyed by a file's modification time, and knows nothing of the helpers and constants that a function
uses. This cache is keyed by a hash of all of them. It holds machine code, so it is kept in the user's own cache folder
and never in a store, which may be shared.
"""

import os
import pickle
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any
from uuid import uuid4

import numba
import numpy as np
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.registry import cpu_target
from numba.core.serialize import dumps

from algorithms.user.inspection import digest_of

MOST_FILES = 400  # each class has two files of some hundred kilobytes; the oldest files are deleted first


def cache_key(*depends_on: object) -> str:
    return digest_of(_surroundings(), *depends_on)[:24]


@cache
def _surroundings() -> str:
    """Return a hash of this project's code, the libraries, their settings and the processor."""
    ours = [path.read_bytes() for path in sorted(Path(__file__).parents[1].rglob("*.py"))]
    settings = {name: value for name, value in sorted(os.environ.items()) if name.startswith("NUMBA_")}
    settings.pop("NUMBA_NUM_THREADS", None)
    processor = cpu_target.target_context.codegen().magic_tuple()
    return digest_of(ours, sys.version, numba.__version__, np.__version__, processor, settings)


def _folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "matching-adversary")


class DiskCache(NullCache):
    """A disk cache for a function with one signature.

    If its file cannot be read or written, the function is compiled.
    """

    def __init__(self, name: str) -> None:
        self._name = f"{name}.code"

    def load_overload(self, signature: Any, context: Any) -> Any:
        with suppress(Exception):
            context.refresh()
            status = _folder().stat()
            if not hasattr(os, "getuid") or (status.st_uid == os.getuid() and not status.st_mode & 0o022):
                return CompileResult._rebuild(context, *pickle.loads((_folder() / self._name).read_bytes()))
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        if result.library.has_dynamic_globals:  # it holds addresses that are good in this process only
            return
        with suppress(OSError, RuntimeError, pickle.PicklingError):
            _folder().mkdir(0o700, parents=True, exist_ok=True)
            temporary = _folder() / f"{uuid4().hex}.code"
            temporary.write_bytes(dumps(result._reduce()))
            temporary.replace(_folder() / self._name)
            for old in sorted(_folder().glob("*.code"), key=os.path.getmtime)[:-MOST_FILES]:
                old.unlink()

"""The entry point: parse, call, print, and choose the exit status."""

import atexit
import gc
import json
import math
import os
import signal
import sys
import time
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields, is_dataclass
from types import ModuleType
from typing import Any, TextIO

from adversary.cli.console import say, showing_progress, standard_output_kept
from adversary.common.code_names import names_code
from adversary.common.process.host import FIXED_HASHES, interrupted_by_sigterm

DONE = 0
CHECK_FAILED = 1
BAD_INPUT = 2
INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    started = None
    if arguments is None:  # run as a program, and not called by a test
        started = time.monotonic() - time.process_time()  # CPU time so far is close to the elapsed time
        _fix_the_order_of_sets()
        collect_garbage_seldom()
    from adversary.cli.parser import make_parser  # only now, since it loads NumPy and the process may start again

    flags, unknown = make_parser().parse_known_args(arguments)
    if unknown:  # the command's own parser reports this, so that the message points to that command's help
        flags.parser.error(f"unrecognized arguments: {' '.join(unknown)}")
    if flags.command is None:
        flags.parser.print_help(sys.stderr)
        return BAD_INPUT
    for stream in (sys.stdout, sys.stderr):
        getattr(stream, "reconfigure", lambda **_: None)(errors="backslashreplace")
    try:
        with interrupted_by_sigterm():
            signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job starts with SIGINT ignored
            with standard_output_kept(for_good=arguments is None) as output, _naming_flags():
                return _execute(flags.command, flags, output, started)
    except KeyboardInterrupt as interruption:
        say(str(interruption) or "Interrupted.", sys.stderr)
        return INTERRUPTED


@contextmanager
def _naming_flags() -> Iterator[None]:
    from algorithms.basics import options

    options.as_flags = True
    try:
        yield
    finally:
        options.as_flags = False


def _fix_the_order_of_sets() -> None:
    """Restart the process with a fixed hash seed, so that a user's code iterates over sets as it does in a worker."""
    is_fixed = FIXED_HASHES.items() <= dict(os.environ).items()
    if not is_fixed and os.name == "posix" and any(map(names_code, sys.argv[1:])):
        os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], os.environ | FIXED_HASHES)


def collect_garbage_seldom() -> None:
    """Collect garbage less often. Scanning the objects of MLflow, Numba and SciPy took a sixth of a short command."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _execute(command: ModuleType, flags: Namespace, output: TextIO, started: float | None) -> int:
    from adversary.cli.flags import Exported, keywords_of
    from adversary.tracking.context import Tracking
    from adversary.tracking.failures import TrackingFailed
    from algorithms.basics.errors import CheckFailed, InputError

    try:
        with showing_progress() as progress:
            tracking = Tracking(store=flags.store, track=not flags.no_track, progress=progress, started=started)
            result = command.call(keywords_of(flags) | {"tracking": tracking})
        for note in getattr(result, "notes", ()):
            say(note, sys.stderr)
        result, text = result if isinstance(result, Exported) else (result, "\n".join(command.summarise(result)))
        say(text.rstrip("\n"), sys.stderr if flags.json else output)
        if flags.json:
            say(json.dumps(result, default=_plain), output)
    except InputError as error:
        return _fail(" ".join(str(error).splitlines()), BAD_INPUT)
    except CheckFailed as failure:
        return _fail(str(failure), CHECK_FAILED)
    except TrackingFailed as failure:
        return _fail(f"the MLflow store cannot be read: {failure}", BAD_INPUT)
    except OSError as error:
        advice = " Finished trials are kept; resume once this is fixed." if hasattr(command, "RESUMES") else ""
        return _fail(f"{error.filename or 'the system'}: {error.strerror or error}.{advice}", BAD_INPUT)
    except MemoryError:
        return _fail("this needs more memory than there is. Try a smaller scale.", BAD_INPUT)
    return DONE if getattr(result, "ok", True) else CHECK_FAILED


def _fail(message: str, status: int) -> int:
    say(f"error: {message}", sys.stderr)
    return status


def _plain(value: Any) -> Any:
    """Convert a result to JSON data. A field that is left out of the repr is left out here too."""
    if is_dataclass(value):
        plain = {field.name: getattr(value, field.name) for field in fields(value) if field.repr}
        if section := plain.pop("section", None):
            plain[section.name] = section
        return plain | {"max_weight": "any"} if plain.get("max_weight") == math.inf else plain  # JSON has no infinity
    return str(value)

"""How quickly a search starts and ends, beside the last release. docs/reference/performance.md has the method.

python benchmarks/start.py [PART ...]    # tiny plain clone; by default the first two
"""

import os
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import NamedTuple

from release import LAST_RELEASE, release_environment

ROOT = Path(__file__).resolve().parents[1]
ADVERSARY = str(Path(sys.executable).with_name("adversary"))
TINY = ["-a", f"{ROOT}/examples/halves.py:Halves", "--set", "n=8", "--trials", "1", "--evaluations", "100"]
#: Each search, how many times it is run, and how many times as fast as the release it should be.
SEARCHES = {"tiny": (["search", "open", *TINY, "--workers", "1"], 7, 1.5), "plain": (["search"], 3, 1.25)}


class Timing(NamedTuple):
    seconds: float
    #: Of the command and the processes that it waited for, which leaves out Ray's workers.
    cpu_seconds: float
    #: Until the first line of progress in a pipe.
    silent_seconds: float


def timed(command: list[str], folder: str, environment: dict[str, str]) -> Timing:
    def cpu_seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    started, used = perf_counter(), cpu_seconds()
    streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=folder, env=environment, **streams) as process:
        printed, silent = process.stderr.readline(), perf_counter() - started
        printed += process.stderr.read()
    assert process.returncode == 0 and b"warning" not in printed, printed.decode()
    return Timing(perf_counter() - started, cpu_seconds() - used, silent)


def in_a_new_store(arguments: list[str], environment: dict[str, str]) -> Timing:
    with tempfile.TemporaryDirectory() as folder:
        return timed([ADVERSARY, *arguments], folder, environment)


def in_a_new_clone(commit: str) -> Timing:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        return timed([sys.executable, "start.py", "search"], folder, dict(os.environ))


def compare(name: str, release: Callable[[], Timing], today: Callable[[], Timing], turns: int) -> float:
    """Run the two by turns, print their medians, and return the median of the speed-ups."""
    pairs = [(release(), today()) for _ in range(turns)]
    for label, timings in zip(("release", "today"), zip(*pairs, strict=True), strict=True):
        seconds, cpu, silent = map(median, zip(*timings, strict=True))
        print(f"{name:6}{label:8}{seconds:6.1f} s, {cpu:5.1f} s of CPU, first progress after {silent:.1f} s")
    speed_up = median(then.seconds / now.seconds for then, now in pairs)
    print(f"{name:6}{speed_up:.2f} times as fast", flush=True)
    return speed_up


def main(parts: list[str]) -> int:
    missed = 0
    for name in parts or SEARCHES:
        if name == "clone":
            compare(name, partial(in_a_new_clone, LAST_RELEASE), partial(in_a_new_clone, "HEAD"), 1)
            continue
        arguments, turns, target = SEARCHES[name]
        release, today = (partial(in_a_new_store, arguments, own) for own in (release_environment(), dict(os.environ)))
        release(), today()  # these compile the kernels
        missed += compare(name, release, today, turns) < target
    return missed


if __name__ == "__main__":
    os.environ.pop("MLFLOW_TRACKING_URI", None)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    sys.exit(main(sys.argv[1:]))

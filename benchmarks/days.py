"""Days near a real one, and the replay of `check`, as whole commands. docs/reference/performance.md has the method.

python benchmarks/days.py [public] [large] [replay]
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

import numpy as np

from adversary import Tracking, run_algorithms
from algorithms import Instance

ROOT = Path(__file__).parents[1]
ADVERSARY = str(Path(sys.executable).with_name("adversary"))
NEW_YORK = ROOT.parent / "shared/data/nyc-yellow-2015-01.csv"
PLAIN_GREEDY = """
class Greedy:
    def on_deadline(self, market, u):
        free = [v for v in market.neighbours(u) if market.level(v) == 0]
        if free and market.level(u) == 0:
            market.match(u, free[0], 1)
"""


def timed(line: str) -> tuple[float, dict]:
    started = perf_counter()
    printed = subprocess.run([ADVERSARY, *line.split(), "--json"], capture_output=True, check=True).stdout
    return perf_counter() - started, json.loads(printed)


def search(file: Path | str, reading: str, algorithm: str, rest: str) -> None:
    """Tracked, and on all cores. `run` on the written table must give the same ratio."""
    seconds, found = timed(f"search {file} {reading} -a {algorithm} {rest}")
    days = found["days"]
    again = timed(f"run {days['table']} {reading} -a {algorithm} --no-track")[1]["results"][0]["ratio"]
    assert abs(again - days["worst"]) < 1e-9
    random = (
        f"{days['random']:.4f} at random (the lowest of {len(days['random_ratios'])}: {min(days['random_ratios']):.4f})"
    )
    print(
        f"{algorithm} {rest}: {days['real']:.4f}, {random}, worst {days['worst']:.6f}, in {seconds:.0f} s", flush=True
    )


def public() -> None:
    for algorithm in ("greedy", "water-filling"):
        for changes in ("--drop 10%", "--shift 60s", "--drop 10% --shift 60s"):
            search(NEW_YORK, "--wait 5m --radius 2km", algorithm, f"{changes} --time 60")


def large() -> None:
    Path("city.csv").write_bytes(subprocess.check_output([sys.executable, ROOT / "examples/city.py", "100000"]))
    for radius in ("1km", "2km"):
        search("city.csv", f"--wait 5m --radius {radius}", "mine.py:Greedy", "--drop 10% --shift 60s --time 2m")


def replay() -> None:
    """A hundred attacks of up to 20 vertices, against one."""
    generator = np.random.default_rng(0)
    for number in range(101):
        size, folder = int(generator.integers(4, 21)), Path("hundred" if number else "one")
        edges = np.argwhere(np.triu(generator.random((size, size)) < 0.3, 1))
        instance = Instance.from_edges(np.arange(size), size + generator.permutation(size), edges)
        folder.mkdir(exist_ok=True)
        run_algorithms(instance, ["greedy"], out=folder / f"{number}.json", tracking=Tracking(track=False))
    line = "check -a mine.py:Greedy --at-least 0.5 --time 0 --attacks"
    one, hundred = (min(timed(f"{line} {folder}")[0] for _ in range(3)) for folder in ("one", "hundred"))
    print(f"100 attacks are replayed in {hundred:.2f} s, which is {hundred / one:.2f} times as long as one takes")


if __name__ == "__main__":
    os.environ.pop("MLFLOW_TRACKING_URI", None)
    parts = {part.__name__: part for part in (public, large, replay)}
    if unknown := set(sys.argv[1:]) - parts.keys():
        sys.exit(f"unknown part {unknown.pop()}. Known: {', '.join(parts)}.")
    with tempfile.TemporaryDirectory() as temporary:
        os.chdir(temporary)
        Path("mine.py").write_text(PLAIN_GREEDY)
        for name in sys.argv[1:] or parts:
            parts[name]()

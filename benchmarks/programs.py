"""How many events a second a matcher gets as a program, beside the same matcher as a class.

python benchmarks/programs.py
"""

import subprocess
import tempfile
from pathlib import Path

import numpy as np

from adversary import load_algorithm
from algorithms import Instance

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
VERTICES, WAITING, SHARE_OF_PAIRS = 50_000, 50, 0.1


def main() -> None:
    generator, arrival = np.random.default_rng(0), np.arange(VERTICES)
    earlier, gap = np.nonzero(generator.random((VERTICES - WAITING, WAITING)) < SHARE_OF_PAIRS)
    edges = np.column_stack([earlier, earlier + gap + 1])
    instance = Instance.from_edges(arrival, arrival + WAITING, edges, weights=1 + generator.random(len(edges)))
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["go", "build", "-o", f"{folder}/greedy", EXAMPLES / "greedy.go"], check=True)
        names = {"class": f"{EXAMPLES}/greedy.py:Greedy", "Go": f"exec:{folder}/greedy"}
        names["JavaScript"] = f"exec:node {EXAMPLES}/greedy.js"
        plays = {label: [load_algorithm(name).play(instance) for _ in range(3)] for label, name in names.items()}
    assert len({play.matched for own in plays.values() for play in own}) == 1
    speeds = {label: 2 * VERTICES / min(play.seconds for play in own) for label, own in plays.items()}
    for label, speed in speeds.items():
        print(f"{label:12}{speed:10,.0f} events a second, {speed / speeds['class']:.2f} times the class's")


if __name__ == "__main__":
    main()

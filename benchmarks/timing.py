"""How closely whole commands keep to --time. docs/reference/performance.md has the method.

python benchmarks/timing.py [WORD]    # only the commands that have this word
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

ADVERSARY = str(Path(sys.executable).with_name("adversary"))
EXAMPLES = Path(__file__).parents[1] / "examples"
SLEEPY = """
import time

class Sleepy:
    def __init__(self, share=1.0):
        self.share = share

    def on_arrival(self, market, u):
        time.sleep(0.005)

    def on_deadline(self, market, u):
        time.sleep(0.005)
        for v in market.neighbours(u):
            market.match(u, v, min(1 - market.level(u), self.share * (1 - market.level(v))))
"""
#: Each command, with its --time and the seconds within which it should end.
COMMANDS = (
    ("search", 60, 61),
    ("search ladder -a history", 60, 61),
    ("search all -a eager", 60, 61),
    ("search -a any", 60, 61),
    ("search -a sleepy.py:Sleepy", 60, 61),
    ("tune -a power.py:Power --param p=0.2:3", 60, 61),
    ("tune -a sleepy.py:Sleepy --param share=0.2:1", 60, 61),
    ("search --workers 1", 10, 11),
    ("search ladder -a history --workers 1", 10, 11),
    ("search -a power.py:Power --workers 1", 10, 11),
    ("search -a sleepy.py:Sleepy --workers 1", 10, 11),
    ("search", 10, 11),
    ("search -a sleepy.py:Sleepy", 10, 11),
    ("tune -a sleepy.py:Sleepy --param share=0.2:1", 10, 11),
)


def timed(line: str) -> tuple[float, dict]:
    """Tracked, in a new store, and with the start of Python included."""
    started, arguments = perf_counter(), [ADVERSARY, *line.split(), "--json", "--store", tempfile.mkdtemp(dir=".")]
    result = json.loads(subprocess.run(arguments, capture_output=True, check=True).stdout)
    return perf_counter() - started, result


def main(word: str = "") -> int:
    Path("sleepy.py").write_text(SLEEPY)
    Path("power.py").write_text((EXAMPLES / "power.py").read_text())
    timed("search -a power.py:Power --workers 1 --time 5")  # compiles
    timed("search all -a eager --workers 1 --time 5")
    late = 0
    for command, asked, allowed in COMMANDS:
        if word in (line := f"{command} --time {asked}"):
            seconds, result = timed(line)
            late += seconds > allowed
            ratio, mark = result.get("best", result)["ratio"], "late" * (seconds > allowed)
            print(f"{line:58}{seconds:6.1f} s{seconds / asked:6.2f}x  {ratio:.4f}  {mark}", flush=True)
    return late


if __name__ == "__main__":
    os.environ.pop("MLFLOW_TRACKING_URI", None)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        sys.exit(main(*sys.argv[1:]))

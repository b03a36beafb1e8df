"""Searches and logs under the example scenarios. docs/reference/performance.md has the method.

python benchmarks/scenarios.py [flaws] [hypothesis] [sound] [log] [against] [idle]
"""

import json
import os
import runpy
import subprocess
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from time import perf_counter

import numpy as np

from adversary.loading.scenarios import load_scenario
from algorithms import UserAlgorithm, optimum
from search_spaces import Choice, Integer

ROOT = Path(__file__).resolve().parents[1]
ADVERSARY = str(Path(sys.executable).with_name("adversary"))
SECONDS, SEEDS = 30, range(3)
#: A flaw is exposed by a ratio below this. A sound greedy matcher gets 1/2, or 1/4 with the weights of ride pooling.
EXPOSED = {"lobby.py:Lobby": 0.45, "kidney_exchange.py:Exchange": 0.45, "ride_pooling.py:Rides": 0.2}
MATCHERS = {
    f"{file}:{name}": matcher
    for file in sorted((ROOT / "tests/fixtures/flawed_in_scenarios").glob("*.py"))
    for name, matcher in runpy.run_path(str(file)).items()
    if isinstance(matcher, type) and hasattr(matcher, "scenario") and not name.startswith("_")
}


def command(*arguments: object) -> tuple[dict, float, float]:
    """Return the command's result, its seconds, and the most megabytes that one of its processes took."""
    started, line = perf_counter(), [ADVERSARY, *map(str, arguments), "--json", "--no-track"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        printed, (_, status, usage) = process.stdout.read(), os.wait4(process.pid, 0)
    assert status == 0, line
    return json.loads(printed), perf_counter() - started, usage.ru_maxrss / 1024


def search(name: str, scenario: str, seed: int, *aim: str) -> tuple[float, float]:
    flags = "--scenario", ROOT / "examples" / scenario, "--time", SECONDS, "--workers", 1, "--seed", seed
    result, seconds, _ = command("search", "-a", name, *flags, *aim)
    return result["best"]["cost"] or result["best"]["ratio"], seconds


def with_hypothesis(name: str, scenario_name: str, seed: int) -> tuple[float, float]:
    """Draw up to 30 requests over ten times the longest wait. `target` steers the draws to low ratios."""
    import hypothesis as h
    from hypothesis import strategies as st

    scenario, algorithm = load_scenario(f"{ROOT}/examples/{scenario_name}"), UserAlgorithm(MATCHERS[name])
    lowest, started = 1.0, perf_counter()

    def values(column):
        if isinstance(column, Choice):
            return st.sampled_from(column.options)
        return (st.integers if isinstance(column, Integer) else st.floats)(column.low, column.high)

    request = st.tuples(st.floats(0, 10 * scenario.wait.high), *map(values, scenario.columns[1:]))
    # It begins to follow the target halfway through its examples, so they come in rounds that fit the time.
    options = {"max_examples": 1000, "phases": (h.Phase.generate, h.Phase.target), "database": None, "deadline": None}
    with suppress(KeyboardInterrupt):
        for round_number in range(10**6):

            @h.seed(1000 * seed + round_number)
            @h.settings(**options, suppress_health_check=list(h.HealthCheck))
            @h.given(st.lists(request, min_size=2, max_size=30))
            def does_well(rows):
                nonlocal lowest
                instance = scenario.instance(sorted(rows, key=lambda row: row[0]))
                best = optimum(instance, integral=True).value
                ratio = algorithm.play(instance).matched / best if best else 1.0
                lowest = min(lowest, ratio)
                if lowest < EXPOSED[scenario_name] or perf_counter() - started > SECONDS:
                    raise KeyboardInterrupt
                h.target(-ratio)

            does_well()
    return lowest, perf_counter() - started


def flaws(attack: Callable[[str, str, int], tuple[float, float]] = search) -> None:
    exposed = 0
    for name, matcher in MATCHERS.items():
        results = [attack(name, matcher.scenario, seed) for seed in SEEDS]
        exposed += sum(ratio < EXPOSED[matcher.scenario] for ratio, _ in results)
        print(
            f"{Path(name).name:22}", *(f"{ratio:.3f} in {seconds:4.1f} s  " for ratio, seconds in results), flush=True
        )
    print(f"{exposed} of {len(MATCHERS) * len(SEEDS)} searches exposed the flaw.")


def sound() -> None:
    """The sound version of one matcher for each scenario must not be exposed."""
    for scenario, name in {matcher.scenario: name for name, matcher in MATCHERS.items()}.items():
        print(f"{scenario:30}{search(f'{name}(flawed=False)', scenario, 0)[0]:.6f}", flush=True)


def against() -> None:
    """Each flawed matcher should do worse than its own sound version on some instance."""
    for name, matcher in MATCHERS.items():
        ratio, seconds = search(name, matcher.scenario, 0, "--against", f"{name}(flawed=False)")
        print(f"{Path(name).name:22}{ratio:.3f} in {seconds:4.1f} s", flush=True)


def idle() -> None:
    """The highest idle time of the widening lobby is just under eight ticks, which is 80 s."""
    for seed in SEEDS:
        print(search(f"{ROOT}/examples/lobby.py:Widening", "lobby.py:Lobby", seed, "--maximize", "idle")[0], flush=True)


def log() -> None:
    """Requests come so often that 50 wait at a time. The lobby has no weights, and ride pooling has."""
    for scenario, matcher in (("lobby.py:Lobby", "Closest"), ("ride_pooling.py:Rides", "LastMoment")):
        loaded, times = load_scenario(path := f"{ROOT}/examples/{scenario}"), []
        for count in (10_000, 100_000, 1_000_000):
            rng, wait = np.random.default_rng(0), loaded.wait
            arrival = rng.exponential((wait.low + wait.high) / 2 / 50, count).cumsum().round(2)
            columns = [arrival, (arrival + rng.uniform(wait.low, wait.high, count)).round(2)]
            for each in loaded.attributes:
                if isinstance(each, Choice):
                    columns.append(rng.choice(each.options, count))
                else:  # around the default, so that many pairs are acceptable
                    numbers = rng.normal(each.default, (each.high - each.low) / 8, count).clip(each.low, each.high)
                    columns.append(numbers.round(0 if isinstance(each, Integer) else 3))
            lines = (",".join(map(str, row)) for row in zip(*(column.tolist() for column in columns), strict=True))
            Path("log.csv").write_text("\n".join([",".join(["arrival", "deadline", *loaded.names]), *lines]))
            result, seconds, memory = command(
                "run", "log.csv", "--scenario", path, "-a", f"{path.split(':')[0]}:{matcher}"
            )
            growth = f", {seconds / times[-1]:.1f} times as long" if times else ""
            size = f"{count:10,} requests, {result['edges']:10,} edges"
            print(f"{scenario:22}{size}: {seconds:.1f} s, {memory:.0f} MB{growth}", flush=True)
            times.append(seconds)


PARTS = {"flaws": flaws, "hypothesis": lambda: flaws(with_hypothesis), "sound": sound, "log": log}
PARTS |= {"against": against, "idle": idle}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for part in sys.argv[1:] or PARTS:
            PARTS[part]()

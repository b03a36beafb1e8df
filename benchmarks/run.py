"""Print every speed figure, each as a ratio within this run. docs/reference/performance.md has the method.

python benchmarks/run.py [kernels] [periodic] [users] [lp] [search] [scaling] [release] [unweighted] [weighted]
                         [guaranteed] [reading]
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import tracemalloc
from collections.abc import Callable
from contextlib import chdir
from functools import partial
from pathlib import Path
from time import perf_counter
from timeit import repeat

import numpy as np
import optuna
from baselines import bisecting_history, numpy_water_filling
from release import release_environment

from adversary import ReadOptions, SearchSettings, Tracking, load_algorithm, run_search
from adversary.attacks.recipes import known_sweeps
from adversary.loading.pricings import span_of
from adversary.loading.sources import load_source
from adversary.pricing.optimizer import make_program
from adversary.pricing.row_generation import build, generate_rows
from adversary.search.study import Study
from adversary.tracking.store import Entry
from search_spaces.registry import FAMILIES
from search_spaces.unit_cube import UnitCube
from tests.reference import all_points, replay

ADVERSARY = str(Path(sys.executable).with_name("adversary"))
EXAMPLES = Path(__file__).parents[1] / "examples"


def say(what: str, figure: str, detail: str = "") -> None:
    print(f"{what:66}{figure:>10}  {detail}", flush=True)


def require_equal(ours: float, theirs: float) -> None:
    if abs(ours - theirs) > 1e-7 * max(abs(ours), 1):
        sys.exit(f"the two sides disagree: {ours} and {theirs}")


def kernels() -> None:
    family, history = FAMILIES["h-curve"], load_algorithm("history")
    contests = {
        "water-filling against a NumPy step per event": (load_algorithm("water-filling"), numpy_water_filling),
        "history against compiled bisection": (history, lambda instance: bisecting_history(instance, history.pricing)),
    }
    for title, (algorithm, baseline) in contests.items():
        for k in (100, 400):
            instance = family.build(family.resolve({"k": k, "m": 50}))
            ours = min((algorithm.play(instance, duals=False) for _ in range(7)), key=lambda outcome: outcome.seconds)
            matched, seconds = min((baseline(instance) for _ in range(3)), key=lambda result: result[1])
            require_equal(ours.matched, matched)
            say(
                f"{title}, k={k}",
                f"{seconds / ours.seconds:.0f}x",
                f"{1000 * ours.seconds:.1f} ms against {1000 * seconds:.0f} ms",
            )


def periodic() -> None:
    for name, family in ((name, FAMILIES[name]) for name in ("h-curve", "ladder", "sweep")):
        for m in (50, 500):
            values = family.resolve((known_sweeps(None)[0] if name == "sweep" else {}) | {"k": 1000, "m": m})
            tracemalloc.start()
            instance = family.build(values)
            held = tracemalloc.get_traced_memory()[0]
            tracemalloc.stop()
            runs = instance.neighbourhoods.starts.nbytes + instance.neighbourhoods.stops.nbytes
            detail = (
                f"{instance.edge_count:,} edges; {(held - runs) / instance.vertex_count:.0f} bytes a vertex besides"
            )
            spelled = 8 * instance.run_count / 1e6
            say(f"memory for the edges of {name}, m={m}", f"{runs / 1e6:.2f} MB", f"against {spelled:.1f} MB; {detail}")


USERS_PLAY = """
import json, sys, time
from algorithms import UserAlgorithm
from search_spaces.registry import FAMILIES
exec(sys.argv[1])
family, algorithm, times = FAMILIES["h-curve"], UserAlgorithm(WaterFilling), []
instance = family.build(family.resolve({"k": 100, "m": 50}))
for _ in range(4):
    started = time.perf_counter()
    matched = algorithm.play(instance).matched
    times.append(time.perf_counter() - started)
print(json.dumps([matched, min(times)]))
"""


def users() -> None:
    source = (EXAMPLES / "water_filling.py").read_text()
    plain = source.replace("@compiled", "").replace(", compiled", "")

    (matched, seconds), (quickly_matched, quick_seconds) = (
        json.loads(subprocess.check_output([sys.executable, "-P", "-c", USERS_PLAY, code])) for code in (plain, source)
    )
    require_equal(matched, quickly_matched)
    detail = f"{1000 * quick_seconds:.0f} ms against {1000 * seconds:.0f} ms"
    say("a user's water-filling with @compiled, against itself without", f"{seconds / quick_seconds:.0f}x", detail)
    for name in ("water_filling.py:WaterFilling", "eager.py:Eager"):
        line, empty_cache = f"run graphs -a {EXAMPLES / name} --no-track", {"XDG_CACHE_HOME": f"{Path.cwd()}/c"}
        (first, _), (second, _) = (measure(line, os.environ | empty_cache) for _ in range(2))
        say(f"a second run of {name}, against the first", f"{first / second:.1f}x", f"{second:.1f} s, {first:.1f} s")


def lp() -> None:
    list(generate_rows(make_program("history", 4, paper=True)))  # compiles
    for algorithm, grid in (
        ("eager", 100),
        ("eager", 200),
        ("eager", 400),
        ("history", 10),
        ("history", 20),
        ("history", 30),
    ):
        program, started = make_program(algorithm, grid, paper=True), perf_counter()
        *_, last = generate_rows(program)
        ours, (whole, rows) = perf_counter() - started, build(program, program.rows(all_points(program)))
        started = perf_counter()
        require_equal(last.lp_value, -whole.solve().value)
        seconds = perf_counter() - started
        say(
            f"row generation against the whole {algorithm} LP, n={grid}",
            f"{seconds / ours:.0f}x",
            f"{ours:.2f} s against {seconds:.1f} s for {rows:,} rows",
        )


def release() -> None:
    """Whole commands now and in the last release, by turns, so that a change cannot slow them unseen."""
    Path("plain.py").write_text((EXAMPLES / "water_filling.py").read_text().replace("@compiled", ""))
    for line in (
        "run h-curve --set k=400 --set m=300",
        "run h-curve --set k=100 --set m=200 -a plain.py:WaterFilling",
        "verify attack-history-ladder",
        f"run {write_trips(1_000_000)} --wait 5m --radius 1km",
    ):
        rounds = [[measure(f"{line} --no-track", side)[0] for side in (None, release_environment())] for _ in range(3)]
        now, before = np.min(rounds, axis=0)
        say(line, f"{before / now:.2f}x", f"{now:.1f} s against {before:.1f} s")


UNWEIGHTED_PLAYS = """
import json, sys, time
from adversary import load_algorithm
from algorithms import UserAlgorithm, optimum
from search_spaces.registry import FAMILIES
def best(action, rounds):
    times = []
    for _ in range(rounds):
        started = time.process_time()
        action()
        times.append(time.process_time() - started)
    return min(times)
large, small = (FAMILIES["h-curve"].build(FAMILIES["h-curve"].resolve({"k": k, "m": 30})) for k in (300, 40))
players = {name: (load_algorithm(name), large) for name in ("water-filling", "eager", "history", "greedy", "ranking")}
for name, source, instance in zip(("@compiled", "plain Python"), sys.argv[1:], (large, small)):
    exec(source)
    players[name] = UserAlgorithm(WaterFilling), instance
seconds = {name: best(lambda: own.play(instance, duals=False), 15) for name, (own, instance) in players.items()}
print(json.dumps(seconds | {"the optimum": best(lambda: optimum(large), 5)}))
"""


def unweighted() -> None:
    """Each kernel without weights, now and in the last release: the least of many plays, in processes by turns."""
    source = (EXAMPLES / "water_filling.py").read_text()
    command = [sys.executable, "-P", "-c", UNWEIGHTED_PLAYS, source, source.replace("@compiled", "")]
    sides = None, release_environment()
    rounds = [[json.loads(subprocess.check_output(command, env=side)) for side in sides] for _ in range(6)]
    for name in rounds[0][0]:
        now, before = (min(both[side][name] for both in rounds) for side in (0, 1))
        say(f"{name} without weights, time over the release's", f"{now / before:.3f}", f"{1000 * now:.1f} ms")


def weighted() -> None:
    """Within 1 km most trips have a partner or two. Within 2 km nearly all are in one component."""
    with open("city.csv", "w") as table:
        subprocess.run([sys.executable, EXAMPLES / "city.py", "1000000"], stdout=table, check=True)
    measure("run graphs -a greedy -a postponed --no-track")
    for radius in ("1km", "1.5km", "2km"):
        line = f"run city.csv --wait 5m --radius {radius} -a greedy -a postponed --no-track"
        (plain, _), (seconds, megabytes) = measure(line), measure(f"{line} --weight distance-saved")
        detail = f"{seconds:.1f} s and {megabytes:.0f} MB, against {plain:.1f} s"
        say(f"a million trips within {radius}, with weights over without", f"{seconds / plain:.1f}x", detail)


def guaranteed() -> None:
    """Whole plays of a million weighted trips: the least of five, after the instance and the kernels are ready."""
    with open("city.csv", "w") as table:
        subprocess.run([sys.executable, EXAMPLES / "city.py", "1000000"], stdout=table, check=True)
    for radius in ("1km", "2km"):
        loaded = load_source("city.csv", None, ReadOptions(wait="5m", radius=radius, weight="distance-saved"), 0)
        seconds = {}
        for name in ("postponed", "weighted-water-filling", "auction"):
            play = load_algorithm(name, weights=span_of(loaded.rules, loaded.instance)).play
            seconds[name] = min(repeat(partial(play, loaded.instance, duals=False), repeat=5, number=1))
            detail = f"{seconds[name]:.2f} s for {loaded.instance.edge_count:,} edges"
            say(f"{name} within {radius}, time over postponed's", f"{seconds[name] / seconds['postponed']:.2f}", detail)


def plain_script(seconds: float = 30) -> float:
    """Evaluations a second of one process with Optuna's default sampler and the NumPy reference."""
    family, pricing = FAMILIES["ladder"], load_algorithm("history").pricing
    cube = UnitCube(family, {size.name: size.search for size in family.scale})

    def objective(trial: optuna.Trial) -> float:
        values = cube.values(cube.point([trial.suggest_float(*bound) for bound in cube.bounds]))
        return replay("history", family.build(values), pricing)[family.steady_part(values)].mean()

    study, started = optuna.create_study(), perf_counter()
    study.optimize(objective, timeout=seconds)
    return len(study.trials) / (perf_counter() - started)


def search() -> None:
    rates = {}
    for workers in (1, 2):
        found = run_search(SearchSettings(family="ladder", algorithm="history", trials=16 * workers, workers=workers))
        trials = list(Study(found.study, found.name).trials())
        wall = max(t.elapsed for t in trials) - min(t.elapsed - t.result.seconds for t in trials)
        rates[workers] = found.evaluations / wall
        share = sum(t.result.kernel_seconds for t in trials) / (workers * wall)
        say(
            f"workers' time inside the kernel, {workers} of them",
            f"{share:.0%}",
            f"{wall * workers / len(trials):.1f} s a trial",
        )
    plain = plain_script()
    say(
        "two workers against one",
        f"{rates[2] / rates[1]:.2f}x",
        f"{rates[2]:.0f} and {rates[1]:.0f} evaluations a second",
    )
    say("two workers against a plain script", f"{rates[2] / plain:.0f}x", f"which does {plain:.1f} a second")


def measure(line: str, environment: dict[str, str] | None = None) -> tuple[float, float]:
    """A command's seconds, and the peak megabytes of its largest process."""
    # Through a small parent, since a child starts with its parent's peak.
    script = "import resource as r, subprocess as s, sys; s.run(sys.argv[1:], check=True, capture_output=True); "
    script += "print(r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss / 1024)"
    started = perf_counter()
    megabytes = json.loads(
        subprocess.check_output([sys.executable, "-c", script, ADVERSARY, *line.split()], env=environment)
    )
    return perf_counter() - started, megabytes


READING = """
import sys, time
from adversary import ReadOptions
from adversary.loading.sources import load_source
load_source("trips-100.csv", None, ReadOptions(wait="5m", radius="1km"), 0)
started = time.process_time()
instance = load_source(sys.argv[1], None, ReadOptions(wait="5m", radius="1km"), 0).instance
print(time.process_time() - started, instance.edge_count)
"""


def reading() -> None:
    """From a file of a million trips to its graph, now and in the last release, in processes by turns."""
    write_trips(100)
    text = Path(iso := write_trips(1_000_000)).read_text()
    Path("american.csv").write_text(re.sub(r"(\d{4})-(\d\d)-(\d\d)T", r"\2/\3/\1 ", text))
    Path("european.csv").write_text(text.replace(",", ";").replace(".", ","))
    for name, form in ((iso, "ISO dates"), ("american.csv", "month-first dates"), ("european.csv", "decimal commas")):
        command, sides = [sys.executable, "-P", "-c", READING, name], (None, release_environment())
        rounds = [[subprocess.check_output(command, env=side).split() for side in sides] for _ in range(5)]
        (now, edges), (before, edges_before) = np.array(rounds, float).min(axis=0)
        assert edges == edges_before
        say(f"a million trips with {form}, time over the release's", f"{now / before:.2f}", f"{now:.2f} s")


def write_trips(count: int) -> str:
    """Requests at a steady 40 a minute over a city of about 20 km by 20 km."""
    generator, name = np.random.default_rng(0), f"trips-{count}.csv"
    times = np.datetime64("2024-01-01") + np.sort(generator.integers(0, count * 3 // 2, count)).astype("timedelta64[s]")
    places = np.array([40.65, -74.1]) + generator.random((count, 2)) * [0.18, 0.24]
    rows = (
        f"{time},{lat:.5f},{lon:.5f}\n" for time, (lat, lon) in zip(times.astype(str), places.tolist(), strict=True)
    )
    Path(name).write_text("pickup_time,lat,lon\n" + "".join(rows))
    return name


def filled_store(runs: int) -> str:
    tracker = Tracking(store=f"store-{runs}").tracker
    for number in range(runs):
        tracker.log(Entry("attack", f"run {number}", 0.7 + number / 10**5, algorithm="greedy"))
    return f"store-{runs}"


def scaling() -> None:
    seconds, megabytes = measure("run h-curve --set k=2000 --set m=200 -a water-filling -a history --no-track")
    say("h-curve k=2,000, m=200, water-filling and history", f"{megabytes:.0f} MB", f"{seconds:.1f} s")
    commands: dict[str, Callable[[int], str]] = {
        "run, 300 stages": lambda size: f"run h-curve --set k=400 --set m={300 * size} --no-track",
        "run, 100,000 trips": lambda size: f"run {write_trips(100_000 * size)} --wait 5m --radius 1km --no-track",
        "search, 12 trials": lambda size: f"search --trials {12 * size} --workers 1",
        "leaderboard, 300 runs": lambda size: f"leaderboard --store {filled_store(300 * size)}",
        "verify, 10,000 batches": lambda size: f"verify {bound_file(10_000 * size)} --no-track",
    }
    for title, command in commands.items():
        (seconds, megabytes), (more_seconds, more_megabytes) = measure(command(1)), measure(command(10))
        detail = f"{seconds:.1f} s to {more_seconds:.1f} s, {megabytes:.0f} MB to {more_megabytes:.0f} MB"
        say(f"{title}, then ten times as many", f"{more_seconds / seconds:.1f}x", detail)


def bound_file(batches: int) -> str:
    measure(f"bound triangle-stages --set batches={batches} --out bound.json --no-track")
    return "bound.json"


if __name__ == "__main__":
    os.environ.pop("MLFLOW_TRACKING_URI", None)
    parts = {
        part.__name__: part
        for part in (kernels, periodic, users, lp, search, scaling, release, unweighted, weighted, guaranteed, reading)
    }
    if unknown := set(sys.argv[1:]) - parts.keys():
        sys.exit(f"unknown part {unknown.pop()}. Known: {', '.join(parts)}.")
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for name in sys.argv[1:] or parts:
            parts[name]()

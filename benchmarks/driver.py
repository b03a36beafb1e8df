"""What the driver costs, and what more workers buy. docs/reference/performance.md has the method.

python -m benchmarks.driver [tracked] [many] [crowd] [minima] [straggler] [samplers] [release]
"""

import heapq
import json
import os
import pickle
import subprocess
import sys
import tempfile
import time
from contextlib import chdir
from dataclasses import replace
from itertools import count
from pathlib import Path
from statistics import median
from time import monotonic, perf_counter
from unittest.mock import patch

import numpy as np

from adversary import SearchSettings, Tracking, load_algorithm
from adversary.modes.numeric import cube_trials
from adversary.search.opening import open_search
from adversary.search.study import Study
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.plan import SAMPLERS
from adversary.workers.pool import WorkerPool
from adversary.workers.ray_start import private_home
from adversary.workers.worker import JobPacker, Worker
from benchmarks.release import release_environment
from tests.simulation import Bumpy, simulate

ADVERSARY = str(Path(sys.executable).with_name("adversary"))
EXAMPLES = Path(__file__).parents[1] / "examples"
TINY = "search ladder --set k=4 --set m=2 --evaluations 1 --workers 2"
SEEDS = range(5)


def command(line: str, environment: dict[str, str] | None = None) -> tuple[dict, float, float]:
    """A search's result, its seconds, and the peak megabytes of its driver."""
    started, arguments = perf_counter(), [ADVERSARY, *line.split(), "--json", "--store", tempfile.mkdtemp(dir=".")]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment) as process:
        peak = 0.0
        while process.poll() is None:
            status = Path(f"/proc/{process.pid}/status").read_text()
            peak = max(peak, float((status.partition("VmHWM:")[2].split() or [0])[0]) / 1024)
            time.sleep(0.1)
        return json.loads(process.stdout.read()), perf_counter() - started, peak


def cost_of_a_trial(found: dict, last: int = 900) -> float:
    """Milliseconds from one trial's end to the next, over the last so many. The trials themselves take under one."""
    times = sorted(trial.elapsed for trial in Study(Path(found["study"]), found["name"]).trials())
    return 1000 * (times[-1] - times[-1 - last]) / last


RAY_TUNE = """
import os, optuna, ray
from ray import tune
from ray.tune.search.optuna import OptunaSearch
from adversary import load_algorithm
from adversary.trials.attack_objective import AttackObjective
from search_spaces.unit_cube import UnitCube

def objective(config):
    own = AttackObjective(load_algorithm("history"), "ladder")
    cube = UnitCube(own.space, {"k": 4, "m": 2})
    return {"score": own.measure(cube.values(cube.point([config[name] for name, _, _ in cube.bounds])), 0).proxy_score}

optuna.logging.set_verbosity(optuna.logging.ERROR)
ray.init(address="local", include_dashboard=False, num_cpus=2, _temp_dir=os.environ["HOME"], object_store_memory=2**28)
bounds = UnitCube(AttackObjective(load_algorithm("history"), "ladder").space, {"k": 4, "m": 2}).bounds
search = tune.TuneConfig(search_alg=OptunaSearch(), num_samples=1000, metric="score", mode="min", reuse_actors=True)
space = {name: tune.uniform(low, high) for name, low, high in bounds}
results = tune.Tuner(objective, param_space=space, tune_config=search, run_config=tune.RunConfig(verbose=0)).fit()
assert len(results) == 1000 and not results.errors
"""


def tracked() -> None:
    ours, seconds, _ = command(f"{TINY} --trials 1000")
    print(f"1,000 tracked trials take {seconds:.0f} s, and one costs {cost_of_a_trial(ours):.1f} ms", flush=True)
    with private_home() as variables:
        started = perf_counter()
        subprocess.run([sys.executable, "-c", RAY_TUNE], env=os.environ | variables, check=True, capture_output=True)
        print(f"Ray Tune, with no MLflow, takes {perf_counter() - started:.0f} s")


def many() -> None:
    for trials in (1000, 20_000):
        found, _, megabytes = command(f"{TINY} --trials {trials}")
        print(
            f"at {trials:,} trials one costs {cost_of_a_trial(found):.1f} ms; the driver's peak is {megabytes:.0f} MB"
        )


class Crowd(WorkerPool):
    """Workers that only wait, by the real clock, for as long as the trial would take. Messages are really packed.

    The answer is that of one real trial with another proxy score. The final scoring's jobs are really run.
    """

    def __init__(self, workers: int) -> None:
        self.size = workers
        self.spans: list[tuple[float, float]] = []
        self._idle = [JobPacker() for _ in range(workers)]
        self._ending: list[tuple] = []
        self._order, self._generator, self._real = count(), np.random.default_rng(0), None

    @property
    def workers(self) -> int:
        return self.size

    @property
    def idle(self) -> int:
        return len(self._idle)

    def submit(self, ticket) -> None:
        job, packer, seconds = ticket.job, self._idle.pop(), 0.0
        packer.pack(job)
        if not job.cached:
            answer = Worker().run(JobPacker().pack(job))
        else:
            proposal = job.call.keywords["proposal"]
            result, claim = self._real
            usual = result.seconds * self._generator.uniform(0.7, 1.3)
            seconds = min(max(usual, proposal.least_seconds), job.limit / 2, max(proposal.until.left, 0))
            score = result.proxy_score + self._generator.exponential(0.01)
            answer = pickle.dumps((replace(result, proxy_score=score), claim if score < proposal.to_beat else None))
            self.spans.append((monotonic(), monotonic() + seconds))
        heapq.heappush(self._ending, (monotonic() + seconds, next(self._order), ticket, answer, packer))

    def collect(self, seconds: float) -> list:
        time.sleep(min(max(self._ending[0][0] - monotonic(), 0), seconds) if self._ending else seconds)
        ended = []
        while self._ending and self._ending[0][0] <= monotonic():
            *_, ticket, answer, packer = heapq.heappop(self._ending)
            ticket.answer = pickle.loads(answer)
            self._idle.append(packer)
            ended.append(ticket)
        return ended

    def cancel(self, ticket) -> None:
        self._idle += [entry[-1] for entry in self._ending if entry[2] is ticket]
        self._ending = sorted(entry for entry in self._ending if entry[2] is not ticket)

    def rehearse(self, search) -> None:
        self._real = search.mode.trials.task.run_trial(search.mode.propose(0, in_haste=True))


def crowd() -> None:
    for workers in (1000, 3000, 10_000):
        pool, tracking = Crowd(workers), Tracking(store=f"crowd{workers}")
        with open_search(
            SearchSettings(family="ladder", algorithm="history", time=120), tracking, tracking.runner()
        ) as search:
            pool.rehearse(search)
            began = monotonic()
            found = search.carry_out(pool)
        starts, ends = np.array(pool.spans).T
        busy = (ends - starts).sum() / workers / (ends.max() - began)
        print(f"{workers:,} workers are {busy:.0%} busy, with {found.trials:,} trials of {median(ends - starts):.0f} s")


def minima() -> None:
    def lowest(workers: int, **settings) -> float:
        return median(simulate(Bumpy, workers=workers, seconds=10, seed=s, **settings)[1].lowest for s in SEEDS)

    for workers in (2, 16, 128):
        ours = lowest(workers)
        with patch.object(cube_trials, "FIRST_REFINING_TRIAL", 10**9):
            print(
                f"{workers} workers: {ours:.1f}, and {lowest(workers, sampler='random'):.1f} by random starts",
                flush=True,
            )


SLEEPER = """
import contextlib, pathlib, time
from algorithms import Instance
from search_spaces import Family, Real

class Sleeper(Family):
    parameters = (Real("x", 0, 1, 0.5),)
    builds = 0

    def build(self, values):
        Sleeper.builds += 1
        time.sleep(0.05)  # a trial builds twice
        with contextlib.suppress(FileNotFoundError):
            if Sleeper.builds == 5 and pathlib.Path("once").rename("taken"):  # which one worker alone can do
                time.sleep(45)
        return Instance.from_edges([0, 0], [1, 1], [(0, 1)])
"""


def straggler() -> None:
    Path("sleeper.py").write_text(SLEEPER)
    line = "search sleeper.py:Sleeper --evaluations 1 --workers 2 --time 60"
    usual = command(line)[0]["trials"]
    Path("once").touch()
    delayed = command(line)[0]["trials"]
    assert Path("taken").exists()
    print(f"{delayed} trials with one that sleeps, and {usual} without, which is {delayed / usual:.0%}")


class Ladder:
    """Our own `ladder` against `history`, at a small scale, for the simulation."""

    def __init__(self) -> None:
        self.objective, self.measure = AttackObjective(load_algorithm("history"), "ladder"), AttackObjective.measure

    def height(self, values) -> float:
        return self.measure(self.objective, values, 0).proxy_score


def samplers() -> None:
    """The median proxy score at equal work. Every column but the last also starts every other descent near the best."""
    ladder = {"name": "ladder", "set": {"k": 12, "m": 7}}
    print(f"{'':32}" + "".join(f"{name:>10}" for name in (*SAMPLERS, "starts")))
    for title, family, named, trials, evaluations in (
        ("ladder, 300 plain trials", Ladder(), ladder, 300, 1),
        ("ladder, 24 descents", Ladder(), ladder, 24, 150),
        ("bumpy, 300 plain trials", Bumpy, {}, 300, 1),
        ("bumpy, 100 descents", Bumpy, {}, 100, 40),
    ):

        def lowest(sampler: str) -> float:
            work = {"workers": 2, "trials": trials, "evaluations": evaluations, "sampler": sampler}  # noqa: B023
            return median(simulate(family, seed=seed, **work, **named)[1].lowest for seed in range(7))  # noqa: B023

        row = list(map(lowest, SAMPLERS))
        with patch.object(cube_trials, "FIRST_REFINING_TRIAL", 10**9):
            print(f"{title:32}" + "".join(f"{value:10.4f}" for value in (*row, lowest("random"))), flush=True)


def release() -> None:
    """The same searches now and in the last release, by turns."""
    for line, seeds in (
        (f"{TINY} --trials 1000", 1),
        ("search", 2),
        ("search ladder -a history --time 30", 2),
        (f"search -a {EXAMPLES}/power.py:Power --time 40", 2),
    ):
        for seed in range(seeds):
            sides = (command(f"{line} --seed {seed}", side) for side in (None, release_environment()))
            now, then = (f"{found['best']['ratio']:.6f} in {seconds:.0f} s" for found, seconds, _ in sides)
            print(f"{line.replace(f'{EXAMPLES}/', '')}, seed {seed}: {now}, against {then}", flush=True)


if __name__ == "__main__":
    os.environ.pop("MLFLOW_TRACKING_URI", None)
    parts = {part.__name__: part for part in (tracked, many, crowd, minima, straggler, samplers, release)}
    if unknown := set(sys.argv[1:]) - parts.keys():
        sys.exit(f"unknown part {unknown.pop()}. Known: {', '.join(parts)}.")
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for name in sys.argv[1:] or parts:
            parts[name]()

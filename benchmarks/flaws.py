"""How soon three searches hold each flawed algorithm to 0.45. docs/performance.md has the method.

python benchmarks/flaws.py [gauntlet] [second_set]
"""

import json
import math
import runpy
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median
from time import perf_counter

import numpy as np

from algorithms import Instance, UserAlgorithm, optimum

FLAWED = Path(__file__).parents[1] / "tests/fixtures/flawed"
TARGET = 0.45
SECONDS = 10  # for one search of one class
SEEDS = range(3)


class Stop(BaseException):
    pass


class Timed(UserAlgorithm):
    """Counts its plays, and stops whatever is searching at the target or when the time is up."""

    def start_clock(self) -> None:
        self.plays, self.seconds, self.playing, self.is_held = 0, 0.0, 0.0, False
        self._last, self._own = None, 0.0
        self._started = perf_counter()

    def play(self, instance, **options):
        before = perf_counter()
        outcome = super().play(instance, **options)
        after = perf_counter()
        self.plays += instance is not self._last  # the release plays each twice, to look for chance
        self.playing += after - before
        self._last, self.seconds = instance, after - self._started - self._own
        self.is_held = outcome.matched <= TARGET * optimum(instance).value and instance.edge_count > 0
        self._own += perf_counter() - after
        if self.is_held or self.seconds > SECONDS:
            raise Stop
        return outcome


def open_search(algorithm: Timed, seed: int) -> None:
    from adversary.search.objectives.attack import AttackObjective
    from adversary.search.searchers.open_search import explore
    from adversary.search.trial import Proposal
    from adversary.search.worker.evaluator import Evaluator
    from algorithms.user.chance import keeping_global_generators
    from search_spaces.unit_cube import UnitCube

    objective = AttackObjective(algorithm, "open")
    evaluate = Evaluator(objective, seed=seed, evaluations=10**9, seconds_left=math.inf, trial_time=math.inf)
    proposal = Proposal(index=0, trials_known=0, params={}, choices={}, point=[], step=0, seed=seed)
    algorithm.start_clock()
    with keeping_global_generators():
        explore(evaluate, UnitCube(objective.space, objective.space.resolve({})), proposal)


def releases_graphs(algorithm: Timed, seed: int) -> None:
    """Its trials as they are by default: 1,000 steps of annealing on 12 vertices, from a random start."""
    from adversary.search.attack_objective import AttackObjective
    from adversary.search.descent import Evaluator, anneal
    from adversary.search.unit_cube import UnitCube

    from adversary.search.trial import Proposal

    objective, generator = AttackObjective(algorithm, "graphs"), np.random.default_rng(seed)
    algorithm.start_clock()
    while True:
        cube = UnitCube(objective.space, {"n": 12, "kind": generator.choice(["general", "bipartite"])})
        start = {"point": [generator.random()], "seed": int(generator.integers(2**31))}
        evaluate = Evaluator(objective, seed=0, evaluations=1000, seconds=math.inf)
        anneal(evaluate, cube, Proposal(index=0, trials_known=0, params={}, choices={}, step=0, **start))


def hypothesis(algorithm: Timed, seed: int) -> None:
    """Up to 64 vertices, each with a window and a list of neighbours. `target` steers it to low ratios."""
    import hypothesis as h
    from hypothesis import strategies as st

    number = st.integers(0, 63)

    @st.composite
    def instances(draw):
        size = draw(st.integers(2, 64))
        rows = draw(st.lists(st.tuples(number, number, st.lists(number)), min_size=size, max_size=size))
        arrival, deadline = [row[0] for row in rows], [row[0] + row[1] for row in rows]
        pairs = [(u, v % size) for u, row in enumerate(rows) for v in row[2] if u != v % size]
        edges = [(u, v) for u, v in pairs if arrival[u] <= deadline[v] and arrival[v] <= deadline[u]]
        return Instance.from_edges(arrival, deadline, edges)

    # It begins to follow the target halfway through its examples, so they come in rounds that fit the time.
    options = {"max_examples": 400, "phases": (h.Phase.generate, h.Phase.target), "database": None, "deadline": None}
    algorithm.start_clock()
    for round_number in range(10**6):

        @h.seed(1000 * seed + round_number)
        @h.settings(**options, suppress_health_check=list(h.HealthCheck))
        @h.given(instances())
        def does_well(instance):
            matched = algorithm.play(instance).matched
            h.target(-matched / optimum(instance).value if instance.edge_count else -1.0)

        does_well()


SEARCHES: dict[str, Callable[[Timed, int], None]] = {
    "open": open_search,
    "graphs of 0.2.0": releases_graphs,
    "Hypothesis": hypothesis,
}


def measure(search: str, file: str) -> dict[str, list[tuple[int, float, bool, float]]]:
    sys.path.append(str(FLAWED))
    results = {}
    for name, policy in runpy.run_path(str(FLAWED / f"{file}.py")).items():
        if isinstance(policy, type) and hasattr(policy, "on_deadline"):
            UserAlgorithm(policy).warm_up()
            optimum(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))
            results[name] = []
            for seed in SEEDS:
                algorithm = Timed(policy)
                try:
                    SEARCHES[search](algorithm, seed)
                except Stop:
                    results[name].append((algorithm.plays, algorithm.seconds, algorithm.is_held, algorithm.playing))
    return results


def summary(runs: list[tuple[int, float, bool, float]]) -> str:
    plays, seconds = (median(run[place] if run[2] else math.inf for run in runs) for place in (0, 1))
    return f"{plays:,} in {seconds:.2f} s" if plays < math.inf else f"missed in {median(run[0] for run in runs):,}"


def main(files: list[str]) -> None:
    from release import release_environment

    for file in files:
        results = {}
        for search in SEARCHES:
            environment = release_environment("0.2.0") if search == "graphs of 0.2.0" else None
            command = [sys.executable, "-P", __file__, "--measure", search, file]
            results[search] = json.loads(subprocess.check_output(command, env=environment))
        print(f"{file:14}" + "".join(f"{search:>24}" for search in SEARCHES))
        for name in results["open"]:
            print(f"{name:14}" + "".join(f"{summary(by_class[name]):>24}" for by_class in results.values()))
        runs = [run for runs in results["open"].values() for run in runs]
        in_plays = sum(run[3] for run in runs) / sum(run[1] for run in runs)
        print(f"The open search spent {in_plays:.0%} of its time in plays.")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--measure"]:
        print(json.dumps(measure(*sys.argv[2:])))
    else:
        main(sys.argv[1:] or ["gauntlet", "second_set"])

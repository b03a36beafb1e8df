"""Time solvers for the heaviest fractional and integral matchings. docs/reference/performance.md has the method.

python benchmarks/optimum.py    # or name parts: fractional integral

OR-Tools is no dependency of the project. Its two solvers are timed if it is installed.
"""

import multiprocessing
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from time import perf_counter

import numpy as np
import rustworkx
from scipy import optimize, sparse

from adversary import ReadOptions
from adversary.common.solver import LinearProgram
from adversary.loading.sources import load_source
from algorithms import Instance
from algorithms.model.instance import expand_runs
from algorithms.optimal.offline import optimum_value

SIZES = 30, 150, 10_000, 100_000
PATIENCE = 20  # seconds
STEPS = 10**4  # to a km, for the solvers that take only whole numbers
WAITING = 50
WEIGHTS = {
    "weights that fall with the gap in rating": lambda gaps: 1 - gaps / 500,
    "whole gaps": lambda gaps: 1 - gaps.round() / 500,
    "two distinct weights": lambda gaps: 1.0 + (gaps < 20),
}


def double_cover(instance: Instance) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each edge in both directions, and a loop of weight 0 at each vertex."""
    (these, those), everyone = instance.edges().T, np.arange(instance.vertex_count)
    weights = np.concatenate([instance.weights, instance.weights, 0.0 * everyone])
    return np.concatenate([these, those, everyone]), np.concatenate([those, these, everyone]), weights


def highs(instance: Instance) -> float:
    ends, program = instance.edges().ravel(), LinearProgram(-instance.weights, 0, np.inf, presolve="off")
    offsets = np.append(0, np.bincount(ends, minlength=instance.vertex_count).cumsum())
    program.add_rows((offsets, ends.argsort(kind="stable") // 2, np.ones(len(ends))), -np.inf, 1)
    return -program.solve().value


def scipy_dense(instance: Instance) -> float:
    if instance.vertex_count > 10_000:
        return np.nan
    tails, heads, weights = double_cover(instance)
    table = sparse.coo_array((weights, (tails, heads))).toarray()
    return table[optimize.linear_sum_assignment(table, maximize=True)].sum() / 2


def scipy_sparse(instance: Instance) -> float:
    tails, heads, weights = double_cover(instance)
    costs = sparse.csr_array((instance.heaviest + 1 - weights, (tails, heads)))
    return (instance.heaviest + 1 - costs[sparse.csgraph.min_weight_full_bipartite_matching(costs)]).sum() / 2


def ortools_flow(instance: Instance) -> float:
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

    (tails, heads, weights), size, flow = double_cover(instance), instance.vertex_count, SimpleMinCostFlow()
    flow.add_arcs_with_capacity_and_unit_cost(tails, heads + size, 0 * tails + 1, -np.rint(STEPS * weights).astype(int))
    flow.set_nodes_supplies(np.arange(2 * size), np.repeat([1, -1], size))
    flow.solve()
    return -flow.optimal_cost() / STEPS / 2


def ortools_assignment(instance: Instance) -> float:
    from ortools.graph.python.linear_sum_assignment import SimpleLinearSumAssignment

    (tails, heads, weights), assignment = double_cover(instance), SimpleLinearSumAssignment()
    assignment.add_arcs_with_cost(tails, heads, -np.rint(STEPS * weights).astype(int))
    assignment.solve()
    return -assignment.optimal_cost() / STEPS / 2


def timed(solver: Callable[[Instance], float], instance: Instance) -> tuple[float, float]:
    """Its value, and the least seconds of several calls."""
    times = []
    while sum(times) < 1 or (len(times) < 2 and instance.vertex_count < 1000):
        started, value = perf_counter(), solver(instance)
        times.append(perf_counter() - started)
    return value, min(times)


def trips(count: int) -> Instance:
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "city.csv")
        table.write_bytes(
            subprocess.check_output([sys.executable, Path(__file__).parents[1] / "examples/city.py", str(count)])
        )
        return load_source(table, None, ReadOptions(wait="5m", radius="2km", weight="distance-saved"), 0).instance


def queue(count: int, weigh: Callable[[np.ndarray], np.ndarray]) -> Instance:
    """Players of whom about WAITING wait at a time. Two may meet if their ratings differ by at most 400."""
    generator = np.random.default_rng(0)
    arrival, rating = np.sort(generator.uniform(0, count, count)), generator.normal(1500, 350, count)
    later, last = np.arange(1, count + 1), arrival.searchsorted(arrival + WAITING)
    edges = np.column_stack([np.arange(count).repeat(last - later), expand_runs(later, last)])
    gaps = abs(rating[edges[:, 0]] - rating[edges[:, 1]])
    return Instance.from_edges(arrival, arrival + WAITING, edges[gaps <= 400], weights=weigh(gaps[gaps <= 400]))


def by_rustworkx(instance: Instance) -> float:
    graph, steps = rustworkx.PyGraph(), np.rint(instance.weights * 2**40).astype(int)
    graph.extend_from_weighted_edge_list(list(zip(*instance.edges().T.tolist(), steps.tolist(), strict=True)))
    return instance.weights_of(*np.array(list(rustworkx.max_weight_matching(graph, weight_fn=int))).T).sum()


def integral() -> None:
    ours = partial(optimum_value, integral=True)
    ours(queue(30, np.ones_like))  # so that no compiling is timed
    for name, weigh in WEIGHTS.items():
        print(f"The integral optimum of a queue, with {name}:")
        for count in 30, 2000:
            instance = queue(count, weigh)
            (value, seconds), (theirs, their_seconds) = timed(ours, instance), timed(by_rustworkx, instance)
            if abs(theirs - value) > 1e-9 * value:
                sys.exit(f"the two sides disagree: {value} and {theirs}")
            print(f"  {count:,} players: rustworkx takes {their_seconds / seconds:.3g}x")
        short, long = (timed(ours, queue(count, weigh))[1] for count in (10_000, 100_000))
        print(f"  100,000 players take {long:.2g} s, which is {long / short:.3g}x the time for 10,000", flush=True)


def fractional() -> None:
    solvers = [highs, scipy_dense, scipy_sparse, *([ortools_flow, ortools_assignment] if find_spec("ortools") else [])]
    for instance in map(trips, SIZES):
        optimum_value(instance)  # so that no import is timed
        value, ours = timed(optimum_value, instance)
        print(f"{instance.vertex_count:,} trips, {instance.edge_count:,} edges: ours takes {1000 * ours:.3g} ms")
        for solver in solvers:
            with multiprocessing.Pool(1) as pool:
                try:
                    theirs, seconds = pool.apply_async(timed, (solver, instance)).get(PATIENCE)
                except multiprocessing.TimeoutError:
                    print(f"  {solver.__name__:20}over {PATIENCE / ours:.0f}x")
                    continue
            if abs(theirs - value) > 1e-4 * value:
                sys.exit(f"the two sides disagree: {value} and {theirs}")
            print(
                f"  {solver.__name__:20}" + ("too large" if np.isnan(theirs) else f"{seconds / ours:.2g}x"), flush=True
            )


if __name__ == "__main__":
    parts = {"fractional": fractional, "integral": integral}
    for part in sys.argv[1:] or parts:
        parts[part]()

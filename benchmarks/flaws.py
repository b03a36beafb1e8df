"""How soon searches hold each flawed algorithm to 0.45, or with weights to 0.2.

docs/reference/performance.md has the method.
python benchmarks/flaws.py [searches] [moves] [weights]
"""

import math
import runpy
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path
from statistics import geometric_mean, median
from time import perf_counter
from unittest.mock import patch

import numpy as np

from adversary.modes.numeric.descents import CubeStart, anneal
from adversary.modes.open import descent as open_descent
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.evaluator import Evaluator
from adversary.trials.task import Descent
from adversary.trials.trial import Proposal
from algorithms import Instance, UserAlgorithm, optimum
from algorithms.user.randomness import keeping_global_generators
from search_spaces.rules.rules import USUAL_RULES, Rules
from search_spaces.sketches import archive, repair
from search_spaces.sketches.family import Open

FLAWED = Path(__file__).parents[1] / "tests/fixtures/flawed"
TARGET, WEIGHTED_TARGET = 0.45, 0.2
WEIGHTED_RULES = Rules(equal_waits=True, max_weight=100)
SECONDS = 10  # for one search of one class
SEEDS = range(3)


class Stop(BaseException):
    pass


class Timed(UserAlgorithm):
    """Counts its plays, and stops whatever is searching at the target or when the time is up."""

    def __init__(self, policy: type) -> None:
        super().__init__(policy)
        self.plays, self.seconds, self.playing, self.is_held = 0, 0.0, 0.0, False
        self._last, self._own = None, 0.0
        self._started = perf_counter()

    def play(self, instance, **options):
        before = perf_counter()
        outcome = super().play(instance, **options)
        after = perf_counter()
        self.plays += instance is not self._last  # a second play of one instance only looks for chance
        self.playing += after - before
        self._last, self.seconds = instance, after - self._started - self._own
        target = TARGET if instance.weights is None else WEIGHTED_TARGET
        self.is_held = outcome.matched <= target * optimum(instance).value and instance.edge_count > 0
        self._own += perf_counter() - after
        if self.is_held or self.seconds > SECONDS:
            raise Stop
        return outcome


def descend(
    descent: Descent,
    algorithm: Timed,
    family: str,
    settings: dict,
    evaluations: int,
    rules: Rules = USUAL_RULES,
    **start,
) -> list[dict]:
    """One trial, with no driver around it. Returns what it shares with later ones."""
    objective = AttackObjective(algorithm, family, rules)
    proposal = Proposal(index=0, family=family, params={}, **start)
    evaluate = Evaluator(objective, proposal, evaluations, math.inf, math.inf)
    with keeping_global_generators():
        descent(evaluate, settings, proposal)
    return evaluate.shared


def open_search(algorithm: Timed, seed: int) -> None:
    descend(open_descent.descend, algorithm, "open", Open().resolve({}), 10**9, seed=seed, start=[])


def graphs(algorithm: Timed, seed: int) -> None:
    """Its trials as they are by default: 1,000 steps of annealing on 12 vertices, from a random start."""
    rng = np.random.default_rng(seed)
    while True:
        settings = {"n": 12, "kind": rng.choice(["general", "bipartite"])}
        descend(
            anneal,
            algorithm,
            "graphs",
            settings,
            1000,
            start=CubeStart([rng.random()], 0),
            seed=int(rng.integers(2**31)),
        )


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
    for round_number in range(10**6):

        @h.seed(1000 * seed + round_number)
        @h.settings(**options, suppress_health_check=list(h.HealthCheck))
        @h.given(instances())
        def does_well(instance):
            matched = algorithm.play(instance).matched
            h.target(-matched / optimum(instance).value if instance.edge_count else -1.0)

        does_well()


def runs(search: Callable[[Timed, int], None], policy: type, seeds: range) -> list[Timed]:
    UserAlgorithm(policy).warm_up()
    optimum(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))
    ended = []
    for seed in seeds:
        ended.append(Timed(policy))
        with suppress(Stop):
            search(ended[-1], seed)
    return ended


def flawed_classes(*files: str) -> dict[str, type]:
    sys.path.append(str(FLAWED))
    things = {name: thing for file in files for name, thing in runpy.run_path(str(FLAWED / f"{file}.py")).items()}
    return {name: thing for name, thing in things.items() if isinstance(thing, type) and hasattr(thing, "on_deadline")}


def summary(ended: list[Timed]) -> str:
    plays = median(run.plays if run.is_held else math.inf for run in ended)
    seconds = median(run.seconds if run.is_held else math.inf for run in ended)
    return f"{plays:,} in {seconds:.2f} s" if plays < math.inf else f"missed in {median(run.plays for run in ended):,}"


def searches() -> None:
    compared, ours = (open_search, graphs, hypothesis), []
    print(f"{'':14}" + "".join(f"{search.__name__:>24}" for search in compared))
    for name, policy in flawed_classes("gauntlet").items():
        row = [runs(search, policy, SEEDS) for search in compared]
        ours += row[0]
        print(f"{name:14}" + "".join(f"{summary(ended):>24}" for ended in row), flush=True)
    in_plays = sum(run.playing for run in ours) / sum(run.seconds for run in ours)
    print(f"The open search spent {in_plays:.0%} of its time in plays.")


def moves() -> None:
    """The geometric mean of the plays that the open search needs, with all its moves and without each one."""
    policies = flawed_classes("gauntlet", "second_set").values()
    for left_out in (None, *dict.fromkeys(repair.MOVES)):
        with patch.object(repair, "MOVES", tuple(move for move in repair.MOVES if move is not left_out)):
            ended = [run for policy in policies for run in runs(open_search, policy, range(8))]
        plays, missed = geometric_mean(run.plays for run in ended), sum(not run.is_held for run in ended)
        print(f"without {getattr(left_out, '__name__', 'none'):16}{plays:6.0f} plays, {missed} missed", flush=True)


def weighted_trials(algorithm: Timed, seed: int, restarts: bool) -> None:
    """Trials of 1,000 plays that share an archive. With `restarts`, every other one is not shown it."""
    shared = archive.SharedArchive()
    for trial in count():
        known = [] if restarts and trial % 2 else list(shared.documents.values())
        start = {"seed": 1000 * seed + trial, "start": known}
        shared.merge(
            descend(open_descent.descend, algorithm, "open", Open().resolve({}), 1000, WEIGHTED_RULES, **start)
        )


def weights() -> None:
    """The same for flaws in postponed: as the search is, and without each thing that it does for weights."""
    policies, usual = flawed_classes("weighted", "more_weighted"), archive.LEAD_WITH_WEIGHTS
    del policies["Postponed"]
    for title, lead, restarts in (
        ("none", usual, True),
        ("the leaders' attention", archive.LEAD, True),
        ("restarts", usual, False),
    ):
        with patch.object(archive, "LEAD_WITH_WEIGHTS", lead):
            search = partial(weighted_trials, restarts=restarts)
            ended = [run for policy in policies.values() for run in runs(search, policy, range(4))]
        plays, missed = geometric_mean(run.plays for run in ended), sum(not run.is_held for run in ended)
        print(f"without {title:24}{plays:6.0f} plays, {missed} of {len(ended)} missed", flush=True)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (searches, moves, weights)}
    if unknown := set(sys.argv[1:]) - parts.keys():
        sys.exit(f"unknown part {unknown.pop()}. Known: {', '.join(parts)}.")
    for name in sys.argv[1:] or parts:
        parts[name]()

"""What each device of the searches for patterns and trees gains. docs/reference/performance.md has the method.

python benchmarks/annealing.py [patterns] [trees]
"""

import sys
from contextlib import AbstractContextManager, nullcontext
from statistics import median
from time import process_time
from unittest.mock import patch

from adversary import SearchSettings
from adversary.common.solver import LinearProgram
from adversary.modes.elites import Elites
from adversary.modes.pattern import mode as pattern_mode
from adversary.modes.tree import descent as tree_descent
from adversary.search.planning import new_plan
from adversary.trials.trial import Trial
from search_spaces.patterns.moves import Moves as PatternMoves
from search_spaces.trees import moves as tree_moves

PATTERN_CASES = ("eager", "equal-waits"), ("eager", "max-degree=4"), ("water-filling", "max-degree=4")


def lowest(seconds: float, **settings: object) -> float:
    """The best proxy score of a search's trials, which run in this process until it has had so much time."""
    plan, subject = new_plan(SearchSettings(**settings))
    mode, end, scores = subject.mode(plan, subject.objectives), process_time() + seconds, []
    while process_time() < end:
        proposal = mode.propose(index := len(scores))
        result, _ = mode.tasks[proposal.family].run_trial(proposal)
        known = {"params": proposal.params, "choices": proposal.choices}
        mode.learn(Trial(index=index, trials_known=index, result=result, **known))
        scores.append(result.proxy_score)
    return min(scores)


def compare(devices: dict[str, AbstractContextManager], seconds: float, seeds: int, **settings: object) -> None:
    print(settings)
    for name, left_out in {"nothing": nullcontext(), **devices}.items():
        with left_out:
            scores = [lowest(seconds, seed=seed, **settings) for seed in range(seeds)]
        print(f"  without {name:24}{median(scores):.4f}, from {min(scores):.4f} to {max(scores):.4f}", flush=True)


def without(move: str) -> AbstractContextManager:
    return patch.object(PatternMoves, move, lambda _, pattern: pattern)


def patterns() -> None:
    devices = {
        "twinning every pair": patch.object(pattern_mode, "SHARE_DOUBLED", 0),
        "sharing": patch.object(Elites, "parent", lambda *_: None),
        "copying edges": without("copy_an_edge"),
        "swapping edges": without("swap_two_edges"),
    }
    for algorithm, restriction in PATTERN_CASES:
        compare(
            devices,
            seconds=10,
            seeds=9,
            family="pattern",
            algorithm=algorithm,
            restrict=[restriction],
            evaluations=1500,
        )


def trees() -> None:
    devices = {
        "grafting": patch.object(tree_moves.Moves, "graft", lambda _, tree, moment: tree),
        "endings": patch.object(tree_moves, "SHARE_WITH_ENDINGS", 0),
        "bystanders": patch.object(tree_moves, "SHARE_WITH_A_BYSTANDER", 0),
        "drawing weights together": patch.object(tree_moves, "SHARE_DRAWN_TOGETHER", 0),
        "polishing": patch.object(tree_descent, "polished", lambda solved, *_: solved),
        "the last basis": patch.object(LinearProgram, "start_from", lambda *_: None),
    }
    compare(devices, seconds=20, seeds=3, algorithm="any", restrict=["equal-waits"], max_weight=10**6, evaluations=300)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (patterns, trees)}
    if unknown := set(sys.argv[1:]) - parts.keys():
        sys.exit(f"unknown part {unknown.pop()}. Known: {', '.join(parts)}.")
    for name in sys.argv[1:] or parts:
        parts[name]()

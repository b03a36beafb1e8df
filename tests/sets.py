"""Sets of instances with known bounds."""

from pathlib import Path

from adversary.formats.instance import write_instance
from algorithms import Instance
from search_spaces.trees.moves import Moves


def waiting_equally(arrivals, edges):
    """Its vertices are named from 1, and each edge has a weight."""
    windows = [(name, time, time + 10) for name, time in enumerate(arrivals, 1)]
    return Instance.from_windows(windows, [edge[:2] for edge in edges], weights=[edge[2] for edge in edges])


def two_ways(heaviest):
    """One edge, after which a heavy one may come."""
    return [waiting_equally([0, 5], [(1, 2, 1)]), waiting_equally([0, 5, 12], [(1, 2, 1), (2, 3, heaviest)])]


_SHARED = [(1, 3, 1), (2, 4, 22), (3, 4, 47)]
FOUR_WAYS = [
    waiting_equally([0, 2, 4], _SHARED[:1]),
    waiting_equally([0, 2, 4, 11], _SHARED),
    waiting_equally([0, 2, 4, 11, 15], [*_SHARED, (4, 5, 1000)]),
    waiting_equally([0, 2, 4, 11, 13], [*_SHARED, (3, 5, 47)]),
]


def as_files(instances):
    for number, instance in enumerate(instances, 1):
        write_instance(Path(f"{number}.json"), instance)
    return " ".join(f"{number}.json" for number in range(1, len(instances) + 1))


def random_tree(rules, rng, changes=6, most=12):
    moves = Moves(rules, rng)
    tree = moves.start()
    for _ in range(changes):
        tree = moves.changed(tree)[-most:]
    return tree

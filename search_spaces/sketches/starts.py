"""Random instances for the open search to start from."""

import numpy as np

from search_spaces.moves.rng import Rng
from search_spaces.sketches.sketch import Sketch

MOST_GROUPS = 5
MOST_MEAN_DEGREE = 32  # denser graphs cost much, and groups that are joined completely cover them


def scattered(rng: Rng, size: int, mean_degree: float, wait: float) -> Sketch:
    """Return a sketch with random stays and random edges.

    A vertex stays for about `wait` times as long as it takes all vertices to arrive.
    """
    arrival = rng.random(size)
    waits = rng.one_of((rng.generator.exponential(1, size), np.ones(size)))
    sketch = Sketch.apart(arrival, arrival + wait * waits)
    chance = mean_degree / (size * min(2 * wait, 1))
    sketch.join(*rng.generator.integers(size, size=(2, 1 + int(min(chance, 3) * size * size / 2))))
    return sketch


def any_graph(rng: Rng) -> Sketch:
    """Return a random graph of any size, density and wait, which is general, bipartite or has hubs."""
    size = 2 + rng.more(2)
    sketch = scattered(rng, size, rng.spread(0.7, min(size, MOST_MEAN_DEGREE)), rng.spread(2 / size, 10))
    shape = rng.one_of(("general", "general", "bipartite", "hubs"))
    if shape == "bipartite":
        side = rng.random(size) < rng.spread(0.1, 0.5)
        sketch.joined[side[:, None] == side] = False
    elif shape == "hubs":
        for hub in rng.some(size)[: rng.up_to(4)]:
            sketch.join(hub, rng.some(size))
            sketch.arrival[hub] = rng.one_of((-1, sketch.arrival[hub]))
    return sketch


def groups(rng: Rng) -> Sketch:
    """Return a sketch of a few groups of similar vertices.

    Two groups are joined completely, one to one, as a triangle, or not at all.
    """
    sizes: list[int] = []
    for _ in range(1 + rng.up_to(MOST_GROUPS - 1)):
        sizes.append(sizes[-1] if sizes and rng.random() < 0.3 else rng.more(sum(sizes) + 1))
    group = np.repeat(np.arange(len(sizes)), sizes)
    place = np.concatenate([np.arange(size) for size in sizes])
    arrives, leaves = np.sort(rng.random((2, len(sizes))), axis=0)
    # Either all of a group wait together, or each one leaves before the next one comes.
    visits = rng.random(len(sizes)) < 0.3
    arrives = np.where(visits | (rng.random(len(sizes)) < 0.5), arrives, arrives - 1)
    arrival = arrives[group] + place * 1e-9
    sketch = Sketch.apart(arrival, np.where(visits[group], arrival, leaves[group]))
    first = np.cumsum([0, *sizes])
    for later in range(len(sizes)):
        for earlier in range(later + 1):
            if rng.random() < (0.15 if earlier == later else 0.9 if earlier == later - 1 else 0.3):
                rows, columns = np.ogrid[: sizes[earlier], : sizes[later]]
                pattern = rng.one_of((rows + columns >= 0, rows + columns >= 0, rows == columns, rows >= columns))
                these, those = np.nonzero(pattern)
                sketch.join(first[earlier] + these, first[later] + those)
    return sketch


STARTS = any_graph, groups

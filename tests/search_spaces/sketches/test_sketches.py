"""The open search's starts and moves."""

import numpy as np
import pytest

from algorithms import Instance, optimum
from algorithms.optimal.offline import optimum_value
from search_spaces.moves.rng import Rng
from search_spaces.sketches.archive import Elite
from search_spaces.sketches.copying import as_twins, in_turn, side_by_side
from search_spaces.sketches.moves import MOVES
from search_spaces.sketches.sketch import Sketch
from search_spaces.sketches.starts import STARTS


@pytest.mark.parametrize("seed", range(8))
def test_every_move_gives_a_valid_instance_and_leaves_its_parent_alone(seed):
    rng = Rng(seed, most_vertices=[2, 5, 40, 300][seed % 4], hints=[3, 30])
    for move in MOVES * 4:
        parent = rng.one_of(STARTS)(rng).tidy()
        before = parent.copy()
        child = move(parent, rng).tidy()
        checked = Instance.from_edges(child.arrival, child.deadline, np.argwhere(child.joined))
        assert np.array_equal(child.instance().edges(), checked.edges())
        assert optimum_value(child.instance()) == optimum(checked).value
        assert all(np.array_equal(getattr(parent, part), getattr(before, part)) for part in ("deadline", "joined"))
        stored = Elite.parse(Elite(child, 0.5).document()).sketch
        assert np.array_equal(stored.joined, child.joined) and np.array_equal(stored.deadline, child.deadline)


@pytest.mark.parametrize(("way", "edges", "at_once"), [(side_by_side, 6, 7), (in_turn, 6, 3), (as_twins, 12, 7)])
def test_two_more_copies_of_an_edge_share_its_hub(way, edges, at_once):
    path = Sketch.apart(np.array([0.0, 1, 2]), np.array([5.0, 3, 4]))
    path.join(np.array([0, 1]), np.array([1, 2]))
    grown = way(path, np.array([1, 2]), 2).tidy()
    assert (grown.size, grown.edge_count, grown.joined[0].sum()) == (7, edges, 3)
    assert max(((grown.arrival <= time) & (time <= grown.deadline)).sum() for time in range(14)) == at_once

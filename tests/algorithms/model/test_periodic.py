"""A periodic instance is the same instance as the one that spells every stage out."""

import pickle

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.play.replaying import replay
from adversary.proofs.attack import check_optimum
from adversary.proofs.restrictions import check_restrictions
from algorithms import CheckFailed, InputError, Instance, Optimum, optimum
from algorithms.builtin.registry import ALGORITHMS
from algorithms.model import periodic
from algorithms.model.periodic import PeriodicInstance, in_repeated_stages
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import Rules
from search_spaces.rules.traits import two_sides
from tests.support import EXAMPLES

STAGES, WIDTH = 9, 5


@pytest.fixture(params=range(6))
def twins(request, monkeypatch):
    """Random stages in one or two parts: held once, and spelled out. The checkers get many small pieces."""
    monkeypatch.setattr(periodic, "RUNS_IN_A_PIECE", 40)
    generator, parts = np.random.default_rng(request.param), 1 + request.param % 2
    part, place = generator.integers(parts, size=(2, 8)), generator.integers(WIDTH, size=(2, 8))
    step = generator.integers(2, size=8) if request.param > 1 else np.ones(8, int)

    def runs(stages):
        for stage in range(stages):
            u, v = part * stages * WIDTH + place + WIDTH * np.array([stage + 0 * step, stage + step])
            kept = (u != v) & (stage + step < stages)
            yield u[kept], v[kept], v[kept] + 1

    stage = np.tile(np.arange(STAGES).repeat(WIDTH), parts)
    arrival, deadline = stage + generator.random(len(stage)), stage + 2 + generator.random(len(stage))
    held = in_repeated_stages(arrival, deadline, runs, stages=STAGES, width=WIDTH, parts=parts)
    assert isinstance(held, PeriodicInstance)
    return held, Instance.from_runs(arrival, deadline, runs(STAGES))


def test_it_has_the_same_edges_and_traits(twins):
    held, spelled = twins
    assert Rules.met_by(held) == Rules.met_by(spelled)
    assert (held.edge_count, held.run_count) == (spelled.edge_count, spelled.run_count)
    assert all(np.array_equal(held.neighbours(u), spelled.neighbours(u)) for u in range(held.vertex_count))
    assert np.array_equal(pickle.loads(pickle.dumps(held)).edges(), spelled.edges())


@pytest.mark.parametrize("name", [*ALGORITHMS, f"{EXAMPLES}/halves.py:Halves"], ids=[*ALGORITHMS, "Halves"])
def test_engines_and_checkers_play_it_alike_without_spelling_it_out(twins, name):
    (held, spelled), algorithm = twins, load_algorithm(name)
    assert np.array_equal(algorithm.play(held).levels, algorithm.play(spelled).levels)
    assert np.array_equal(replay(algorithm, held, 0)[0], replay(algorithm, spelled, 0)[0])
    assert "starts" not in vars(held)


def test_a_false_witness_is_caught_in_every_piece(twins):
    held, spelled = twins
    best = optimum(spelled)
    assert check_optimum(held, best) == best.value and len(list(held.pieces())) > 2
    for u in np.flatnonzero(best.cover):
        with pytest.raises(CheckFailed, match="misses an edge"):
            check_optimum(
                held, Optimum(best.pairs, best.amounts, np.where(np.arange(len(best.cover)) == u, 0, best.cover))
            )
    for u in range(held.vertex_count):
        with pytest.raises(CheckFailed, match="no edge"):
            check_optimum(held, Optimum(np.array([[u, u]]), np.zeros(1), best.cover))


def test_restrictions_are_checked_piece_by_piece(twins):
    held, spelled = twins
    sides, degree = two_sides(spelled), max(len(spelled.neighbours(u)) for u in range(spelled.vertex_count))
    check_restrictions(held, [f"max-degree={degree}", *["bipartite"] * (sides is not None)], sides, False)
    wrong = (
        np.zeros(held.vertex_count, bool) if sides is None else sides ^ (np.arange(len(sides)) == held.edges().max())
    )
    for name in (f"max-degree={degree - 1}", "bipartite"):
        with pytest.raises(CheckFailed, match=name):
            check_restrictions(held, [name], wrong, False)


def test_a_late_stage_whose_windows_miss_is_refused():
    def path(stages):
        return [(np.arange(stages - 1), np.arange(1, stages), np.arange(2, stages + 1))]

    arrival = np.arange(20.0)
    with pytest.raises(InputError, match=r'"15" .* and "16" .* do not overlap'):
        in_repeated_stages(arrival, arrival + np.where(arrival == 15, 0.5, 1), path, stages=20, width=1)


@pytest.mark.parametrize("name", ["h-curve", "ladder", "sweep"])
def test_a_long_instance_holds_the_runs_of_a_short_one(name):
    family = FAMILIES[name]
    short, long = (family.build(family.resolve({"k": 50, "m": m})) for m in (10, 1000))
    assert len(long.neighbourhoods.starts) == len(short.neighbourhoods.starts) < long.run_count / 100

from math import log

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.bounds.certify import estimate
from search_spaces.families.h_curve import tight_curve
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES


def build(name, **settings):
    return FAMILIES[name].build(FAMILIES[name].resolve(settings))


def matched(name, **settings):
    return load_algorithm("water-filling").play(build(name, **settings), duals=False).matched


def test_the_tight_curve():
    assert tight_curve(np.array([0.25, 0.5, 0.75])) == pytest.approx([0.991768307, 0.955401720, 0.845603180], abs=1e-9)


@pytest.mark.parametrize(
    ("source", "vertices", "edges", "optimum", "amount"),
    [
        ("h-curve --set k=20 --set m=10", 400, 5250, 200, 120.845779287),
        ("triangle-stages --set n=100 --set alpha=.43 --set stages=3", 700, 37038, 300, 189.559149347),
        ("layers --set sizes=1,7,49", 114, 1625, 57, 36.308186376),
        ("layers --set sizes=2,6,15,120", 286, 9427, 143, 90.411824705),
    ],
)
def test_known_instances(cli, source, vertices, edges, optimum, amount):
    run = cli(f"run {source} -a water-filling")
    assert (run["vertices"], run["edges"], run["optimum"]) == (vertices, edges, optimum)
    assert run["results"][0]["matched"] == pytest.approx(amount, abs=1e-8)


def test_known_ratios_on_h_curve():
    assert matched("h-curve", k=100, m=50) / 5000 == pytest.approx(0.589416537, abs=1e-9)
    assert matched("h-curve", k=20, m=100, curve="flat") / 2000 == pytest.approx(0.596371514, abs=1e-9)


@pytest.mark.parametrize(("k", "rate"), [(100, 0.587184), (1000, 0.585930), (10_000, 0.585801)])
def test_the_rate_of_the_tight_curve(k, rate):
    family, values = FAMILIES["h-curve"], {"k": k, "m": 30, "curve": "tight"}
    levels = load_algorithm("water-filling").play(family.build(values), duals=False).levels
    assert levels[family.steady_part(values)].mean() == pytest.approx(rate, abs=1e-6)


def test_triangle_stages_tends_to_the_papers_limit():
    def rate(n):
        return (matched("triangle-stages", n=n, stages=31) - matched("triangle-stages", n=n, stages=30)) / n

    limit = 0.43 + 1.57 * 0.57 / 2.14 * (1 + log(0.57))
    assert limit == pytest.approx(0.6131120468, abs=1e-10)
    assert 2 * rate(2000) - rate(1000) == pytest.approx(limit, abs=1e-7)


def test_the_order_of_arrival_matters_to_history_but_not_to_water_filling():
    def amounts(name):
        return {
            round(load_algorithm(name).play(build("triangle-stages", order=order)).matched, 6)
            for order in ("BCD", "DCB")
        }

    assert (len(amounts("water-filling")), len(amounts("history"))) == (1, 2)


def test_ladder_has_exactly_the_edges_of_its_definition():
    k, m, late = 10, 3, 0.3
    instance = build("ladder", k=k, m=m, late=late, h="0.9,0.12,0.62", a="1,0", b="0.2,0.7")
    y = (np.arange(k) + 0.5) / k
    h = np.interp(y, [0, 0.5, 1], [0.9, 0.12, 0.62])
    expected = {(2 * k * t + i, 2 * k * t + k + j) for t in range(m) for i in range(k) for j in range(i, k)}
    for t, i, j in np.ndindex(m - 1, k, k):
        if y[j] <= h[i] and y[j] <= 1 - late:
            expected.add((2 * k * t + i, 2 * k * (t + 1) + j))
    assert set(map(tuple, instance.edges().tolist())) == expected
    priorities = np.concatenate([0.2 + 0.5 * y, (1 - y)[:7]])  # of V(0), then of U(1) but for the late
    assert np.array_equal(instance.arrival[k : 2 * k + 7].argsort(), priorities.argsort())
    assert np.array_equal(instance.arrival[7:k], instance.deadline[7:k])


def test_the_wide_ladder_with_its_freedoms_off_is_the_ladder():
    settings = {"k": 10, "m": 4, "late": 0.3, "h": "0.9,0.12,0.62", "a": "1,0", "b": "0.2,0.7"}
    plain, wide = build("ladder", **settings), build("wide-ladder", **settings)
    assert np.array_equal(plain.events, wide.events) and np.array_equal(plain.edges(), wide.edges())
    for freedom in ("inner", "floor", "reach", "u_delay", "v_delay"):
        assert build("wide-ladder", **settings, **{freedom: 0.5}).edge_count != plain.edge_count
    assert build("wide-ladder", **settings, shapes=2).edge_count > plain.edge_count


def test_ranking_on_chain(cli):
    (played,) = cli("run chain --set k=500 --set m=200 -a ranking")["results"]
    assert 0.565 < played["interval"][0] < played["ratio"] < played["interval"][1] < 0.571


def test_bipartite_graphs_stay_bipartite_under_mutation():
    family, generator = FAMILIES["graphs"], np.random.default_rng(0)
    values = family.resolve({"kind": "bipartite"})
    instance, seen = family.build(values), set()
    for _ in range(200):
        instance = family.mutate(instance, values, generator)
        assert (instance.edges().sum(axis=1) % 2 == 1).all()
        seen.add((instance.events.tobytes(), instance.edges().tobytes()))
    assert len(seen) > 100


@pytest.mark.parametrize(
    ("pools", "d", "c", "limit"),
    [(2, 0.5075, 0.1858, 0.611118), (3, 0.6209, 0.2070, 0.610889), (4, 0.7172, 0.2216, 0.610969)],
)
def test_the_shell_game_tends_to_its_closed_form(pools, d, c, limit):
    survivors = d + pools * c
    stock = pools + c / d - survivors
    a = d * (1 - (d + (pools - 1) * c) / pools) + (pools - 1) * c * (1 - c) + c * (1 - d)
    worth = survivors / (1 + a / stock)
    assert (stock - survivors + worth - worth * np.log(stock / survivors)) / stock == pytest.approx(limit, abs=1e-6)
    family = BLUEPRINT_FAMILIES["shell-game"]
    settings = {"pools": pools, "d": d, "c": c, "r": c / d}
    coarse, fine = (estimate(family.blueprint(family.resolve(settings | {"batches": b}))) for b in (200, 400))
    assert 2 * fine - coarse == pytest.approx(limit, abs=2e-6)


@pytest.mark.parametrize("lost", ["latest", "earliest"])
def test_the_triangle_holds_water_filling_to_the_published_ratio(lost):
    family = FAMILIES["triangle"]
    matched = load_algorithm("water-filling").play(family.build({"n": 500, "lost": lost})).matched
    assert matched / 500 == pytest.approx((1 - 1 / np.e) * (1 + 1 / 1000), abs=1e-6)

"""Guarantees under a degree cap, with one waiting side and with weights: the LPs, their checker and their reach."""

import json
import math
from dataclasses import replace
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from adversary import load_algorithm, optimize_pricing, run_algorithms, show_pricing, verify_file
from adversary.attacks.floors import proved_guarantee
from adversary.pricing.guarantees import with_corner_guarantee
from adversary.pricing.under_rules import best_table
from adversary.proofs.guarantee import check_guarantee, least_corner
from adversary.records.best_known import best_known
from adversary.records.shipped import record_files, shipped_pricings
from algorithms import CheckFailed, InputError, Instance, optimum
from algorithms.basics.scope import Scope
from algorithms.prices.pricing import Payments, Pricing, even_knots
from search_spaces.rules.rules import ANY_WEIGHT, Rules
from tests.algorithms.builtin.test_weighted import SMALL_TABLE, UNTRACKED
from tests.support import EXAMPLES, random_instance

WEIGHTED = "weighted-water-filling"


def rules(*names, max_weight=None):
    return replace(Rules.parse(names), max_weight=max_weight)


def one_sided(degree):
    return 1 - (1 - Fraction(1, degree)) ** degree


@pytest.mark.parametrize(
    ("scope", "exactly"),
    [
        *((Scope(max_degree=degree), Fraction(ratio)) for degree, ratio in ((1, "1"), (2, "3/4"), (3, "2/3"))),
        *((Scope(max_degree=degree, kinds=("one-sided",)), one_sided(degree)) for degree in range(1, 7)),
    ],
)
def test_the_settled_ratios_are_proved_exactly(scope, exactly):
    table = best_table("water-filling", scope).pricing
    assert table.guarantee == check_guarantee(table).least == exactly


@pytest.mark.parametrize(
    ("algorithm", "restrict", "max_weight", "known"),
    [
        (None, ["max-degree=4"], None, 0.636029),
        (None, ["max-degree=5"], None, 0.621623),
        (None, ["max-degree=6"], None, 0.613648),
        (None, ["one-sided", "max-degree=40"], None, float(one_sided(40))),
        (None, [], 2, 0.478321),
        (None, [], 10**6, 0.067283),
        (WEIGHTED, [], None, 2 - math.sqrt(2)),
        ("auction", ["equal-waits"], None, 0.317844),
    ],
)
def test_each_optimized_file_is_accepted_and_has_the_known_value(tmp_path, algorithm, restrict, max_weight, known):
    file = tmp_path / "table.json"
    found = optimize_pricing(algorithm, restrict=restrict, max_weight=max_weight, out=file, tracking=UNTRACKED)
    assert known - 3e-5 <= found.guarantee <= known + 2e-5
    assert verify_file(file, tracking=UNTRACKED).value == found.guarantee


@pytest.mark.parametrize("heaviest", [2, 10, 300])
def test_with_one_waiting_side_the_weighted_guarantee_meets_the_bound_of_the_weighted_triangle(heaviest):
    guarantee = float(best_table(WEIGHTED, Scope(kinds=("one-sided",), max_weight=heaviest)).pricing.guarantee)
    assert 0.9995 < guarantee * math.log(heaviest) - math.log(1 - guarantee) <= 1


def test_the_small_weighted_table_has_the_hand_worked_guarantee():
    table, _ = with_corner_guarantee(replace(SMALL_TABLE, scope=Scope(max_weight=10)))
    assert float(table.guarantee) == pytest.approx(0.131468, abs=1e-6)


@pytest.mark.parametrize("seed", range(12))
def test_the_weighted_checker_finds_the_least_value_of_a_dense_sample(seed):
    generator = np.random.default_rng(seed)
    knots, levels = (np.append(0, np.sort(generator.choice(60, 5, replace=False)) + 1) for _ in range(2))
    table = Pricing(WEIGHTED, (tuple(levels.tolist()),), 60, tuple(Fraction(int(knot), 10) for knot in knots))
    proved = with_corner_guarantee(replace(table, scope=Scope(max_weight=(heaviest := 1 + seed % 6))))[0].guarantee
    prices = np.linspace(0, heaviest, 1200 * heaviest + 1)
    h = np.interp(prices, knots / 10, levels / 60)
    area = np.append(0, np.cumsum(h[1:] + h[:-1])) / 2400
    gains = (
        ((prices - area)[: w + 1][::-1] + (prices * h - area)[: w + 1]).min() / prices[w]
        for w in range(1200, len(prices), 60)
    )
    assert float(proved) == pytest.approx(min(gains), abs=2e-4)


@pytest.mark.parametrize(("seed", "degree"), list(product(range(4), (2, 3, 5))))
def test_the_checker_of_steps_finds_the_least_value_of_a_dense_sample(seed, degree):
    steps = np.sort(np.random.default_rng(seed).integers(30, 101, 5))
    table = Pricing("water-filling", (tuple(steps.tolist()),), 100, even_knots(5), scope=Scope(max_degree=degree))

    def area(level):
        return np.interp(level, np.linspace(0, 1, 6), np.append(0, steps.cumsum()) / 500)

    x, theta = np.meshgrid(np.linspace(0, 1, 101), np.linspace(0, 1, 601))
    d = degree - (x > 0)
    gains = area(x) + area(theta) + 1 - x - d * (area(theta) - area(theta - (1 - x) / d))
    least = min(gains[theta >= (1 - x) / d - 1e-12].min(), area(1))
    assert float(least_corner(table).least) == pytest.approx(least, abs=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_the_checker_of_holdings_finds_the_least_value_of_a_plain_enumeration(seed):
    """With two cells and three vertices that rise, all corners lie on a grid of twelfths."""
    slopes = np.random.default_rng(seed).integers(20, 51, (2, 2))
    held = np.minimum.accumulate(np.pad(slopes, ((0, 0), (1, 0))).cumsum(axis=1))
    payments = Payments(tuple(map(tuple, held.tolist())), even_knots(2))
    table = Pricing("water-filling", ((50,),), 100, even_knots(1), payments=payments, scope=Scope(max_degree=3))
    a = [np.append(0, np.full(12, np.inf)), *(np.interp(np.arange(13), [0, 6, 12], row / 100) for row in held)]
    gains = [
        a[2 - m][x] + a[2][ys[0]] + 1 - x / 12 - sum(max(0, *(a[k + 1][t] - a[k][y] for k in (0, 1))) for y in ys[1:])
        for m, t in product(range(3), range(13))
        for ys in product(range(t + 1), repeat=m + 1)
        if (x := 12 - sum(t - y for y in ys)) >= 0
    ]
    assert float(least_corner(table).least) == pytest.approx(min(gains), abs=1e-9)


def capped(seed, degree):
    instance, degrees, edges = random_instance(seed), np.zeros(100), []
    for u, v in np.random.default_rng(seed).permutation(instance.edges()).tolist():
        if max(degrees[u], degrees[v]) < degree:
            degrees[[u, v]] += 1
            edges.append((u, v))
    return Instance.from_edges(instance.arrival, instance.deadline, edges)


@pytest.mark.parametrize("degree", [2, 3, 4, 6])
def test_under_a_cap_the_duals_cover_every_edge_and_the_ratio_keeps_to_the_shipped_guarantee(degree):
    table = best_table("water-filling", Scope(max_degree=degree)).pricing
    algorithm, shipped = load_algorithm("water-filling", table), best_known(rules(f"max-degree={degree}")).guarantee
    for instance in (capped(seed, degree) for seed in range(300)):
        outcome = algorithm.play(instance)
        assert outcome.duals.sum() == pytest.approx(outcome.matched)
        assert outcome.duals[instance.edges()].sum(axis=1).min(initial=1) >= table.guarantee - 1e-9
        assert outcome.matched >= shipped * optimum(instance).value - 1e-9


def test_holdings_prove_more_than_steps_and_no_more_than_an_attack(tmp_path):
    file = tmp_path / "holdings.json"
    found = optimize_pricing(restrict="max-degree=4", payments=True, grid=12, out=file, tracking=UNTRACKED)
    assert 0.645 < verify_file(file, tracking=UNTRACKED).value == found.guarantee < 0.6479


@pytest.mark.parametrize("degree", [2, 3, 4, 5])
def test_the_capped_triangle_holds_water_filling_to_its_guarantee(degree):
    played = run_algorithms("capped-triangle", ["water-filling"], settings={"degree": degree}, tracking=UNTRACKED)
    assert played.results[0].ratio == pytest.approx(float(one_sided(degree)))
    assert {"one-sided", f"max-degree={degree}"} <= set(played.meets)


def changed(tmp_path, name, change):
    document = json.loads(record_files()[f"pricing-{name}"].read_text())
    change(document)
    (file := tmp_path / "changed.json").write_text(json.dumps(document))
    return file


RECORDS = [
    "water-filling-degree-3",
    "water-filling-degree-5",
    "water-filling-one-sided",
    f"{WEIGHTED}-weights-10",
    "auction",
]


@pytest.mark.parametrize("name", RECORDS)
def test_an_overstated_figure_is_rejected(tmp_path, name):
    file = changed(tmp_path, name, lambda d: d.update(guarantee=str(Fraction(d["guarantee"]) + Fraction(1, 10**6))))
    with pytest.raises(CheckFailed, match="is not proved"):
        verify_file(file, tracking=UNTRACKED)


@pytest.mark.parametrize("name", RECORDS)
def test_a_damaged_cell_is_rejected(tmp_path, name):
    def damage(document):
        row = document["payments"][-1] if "payments" in document else document.get("steps") or document["table"]
        row[len(row) // 2] = row[len(row) // 2 - 1] if len(row) > 1 else row[0] - 9

    with pytest.raises(CheckFailed, match=r"is not proved|must"):
        verify_file(changed(tmp_path, name, damage), tracking=UNTRACKED)


@pytest.mark.parametrize(
    ("name", "wider"),
    [
        ("water-filling-degree-3", {"restrict": ["max-degree=4"]}),
        ("water-filling-degree-3", {"restrict": ["max-degree=3"], "max_weight": 2}),
        ("water-filling-degree-5", {"restrict": ["max-degree=6"]}),
        ("water-filling-degree-2", {"restrict": []}),
        (f"{WEIGHTED}-weights-10", {"max_weight": 11}),
        ("auction", {"restrict": [], "max_weight": 10}),
        ("eager-equal-waits", {"restrict": ["equal-waits"], "max_weight": 2}),
    ],
)
def test_a_proof_is_rejected_under_rules_that_it_does_not_cover(tmp_path, name, wider):
    with pytest.raises(CheckFailed):
        verify_file(changed(tmp_path, name, lambda document: document.update(wider)), tracking=UNTRACKED)
    if any(wider.values()) and "eager" not in name:
        with pytest.raises(CheckFailed, match="does not cover the rules"):
            verify_file(f"pricing-{name}", **wider, tracking=UNTRACKED)


def test_a_proof_is_accepted_under_narrower_rules():
    verified = verify_file("pricing-water-filling-degree-3", restrict=["max-degree=2", "bipartite"], tracking=UNTRACKED)
    assert verified.value == pytest.approx(2 / 3)


@pytest.mark.parametrize(
    ("asked", "algorithm", "guarantee", "bound"),
    [
        (rules(), "history", 0.600559, 0.610896),
        (rules("max-degree=2", "equal-waits"), "water-filling", 0.75, 0.75),
        (rules("max-degree=3", "min-overlap=5"), "water-filling", 2 / 3, 2 / 3),
        (rules("max-degree=4"), "water-filling", 0.647634, 2 / 3),
        (rules("max-degree=6"), "water-filling", 0.623397, 0.665102),
        (rules("max-degree=50"), "history", 0.600559, 0.635830),
        (rules("max-degree=4", "one-sided"), "water-filling", 175 / 256, 175 / 256),
        (rules("one-sided"), "water-filling", 0.632028, 1 - 1 / math.e),
        (rules("wait=60"), "history", 0.610208, 2 / 3),
        (rules(max_weight=1000), WEIGHTED, 0.125340, 0.126458),
        (rules("equal-waits", max_weight=2), WEIGHTED, 0.478315, 2 / 3),
        (rules("equal-waits", max_weight=10), "auction", 0.317844, 0.515878),
        (rules("equal-waits", max_weight=ANY_WEIGHT), "auction", 0.317844, 0.417871),
    ],
)
def test_the_best_known_interval_carries_over_to_the_rules_that_it_covers(asked, algorithm, guarantee, bound):
    known = best_known(asked)
    assert (known.algorithm, known.guarantee, known.bound) == pytest.approx((algorithm, guarantee, bound), abs=1e-6)


def test_nothing_is_quoted_where_nothing_is_known():
    assert best_known(rules(max_weight=ANY_WEIGHT)).guarantee is None
    aimed = best_known(replace(rules("max-degree=2"), aim=("maximize=wait",)))
    assert aimed.guarantee is aimed.bound is None


def test_a_floor_holds_only_under_the_rules_of_its_proof():
    def floor(name, asked, pricing=None):
        return proved_guarantee(load_algorithm(name, pricing), asked)

    assert floor("water-filling", rules("max-degree=2"), "linear") == 0.75
    assert floor("water-filling", rules("max-degree=2", max_weight=2)) is None
    assert floor("eager", rules("max-degree=2")) == pytest.approx(0.600393, abs=1e-6)
    assert floor("auction", rules(max_weight=10)) is floor("postponed", rules(max_weight=10)) is None
    assert floor("auction", rules("wait=5", max_weight=10), "budget:0.5") == pytest.approx(0.316060, abs=1e-6)
    assert floor(WEIGHTED, rules(max_weight=10), "weights:1-10") == pytest.approx(0.287005, abs=1e-6)
    assert floor(WEIGHTED, rules(max_weight=100), "weights:1-10") < 0.1
    assert floor(WEIGHTED, rules(max_weight=ANY_WEIGHT), "weights:1-10") is None


def test_price_show_proves_any_pricing_under_the_rules():
    def shown(*arguments, **keywords):
        return show_pricing(*arguments, **keywords, tracking=UNTRACKED).guarantee

    assert shown(algorithm="auction", restrict="equal-waits") == pytest.approx(0.317844, abs=1e-6)
    assert shown(max_weight=10) == pytest.approx(float(shipped_pricings(WEIGHTED)["weights:1-10"].guarantee))
    assert shown("linear", restrict="max-degree=3") == pytest.approx(0.5)  # G(1) is 1/2
    assert 0 < shown("power:3", max_weight=10) < shown(max_weight=10)
    with pytest.raises(InputError, match="eager ignores weights"):
        shown(algorithm="eager", max_weight=10)
    with pytest.raises(InputError, match="auction has a guarantee only with"):
        shown(algorithm="auction", max_weight=10)


BRIEFLY = "open --set n=6 --trials 1 --evaluations 300 --workers 1"


@pytest.mark.parametrize(
    ("name", "flags", "floor", "interval"),
    [
        ("water-filling", "--restrict max-degree=2", 0.75, "is 0.750000: water-filling guarantees"),
        (WEIGHTED, "--max-weight 10", 0.287004, f"[0.287004, 0.302794]: {WEIGHTED} guarantees"),
        ("auction", "--max-weight 10 --restrict equal-waits", 0.317844, "[0.317844, 0.515878]: auction guarantees"),
    ],
)
def test_a_search_keeps_above_the_guarantee_and_prints_the_interval_for_its_rules(cli, name, flags, floor, interval):
    text = cli.text(f"search {BRIEFLY} -a {name} {flags} --out attack.json")
    assert interval in text and f"lies in [{floor:.6f}, " in text
    assert floor <= cli("verify attack.json")["value"] < 0.76


def test_a_matcher_near_the_best_possible_is_not_called_weak(cli):
    """Greedy gets 1 on the instances that hold a cautious matcher to its guarantee."""
    search = f"search {BRIEFLY} --max-weight 1000 -a {WEIGHTED}"
    assert "algorithm's own" not in (text := cli.text(search)) and "another does better" in text
    assert "the weakness is the algorithm's own" in cli.text(f"{search} --pricing linear")


def test_without_a_range_of_weights_a_search_asks_for_one(cli):
    search = f"search --scenario {EXAMPLES}/lobby.py:Lobby --trials 1 --evaluations 20 --workers 1"
    assert "--pricing weights:" in cli.refuses(f"{search} -a {WEIGHTED}")
    assert "only with --max-weight" in cli.refuses(f"{search} -a greedy --against {WEIGHTED}")
    assert cli(f"{search} -a {WEIGHTED} --pricing weights:0.5-2")["pricing"] == "weights:0.5-2"


def test_guarantees_under_rules_are_tracked_and_ranked_in_their_own_contests(cli, store):
    for line in ("show -a auction", "optimize --max-weight 7", "optimize --restrict max-degree=2"):
        cli(f"price {line}")
    standings = [each for each in cli("leaderboard --claim guarantee")["standings"] if each["runs"]]
    assert {(each["algorithm"], *each["restrict"]): each["published"] for each in standings} == {
        ("auction", "equal-waits", "max-weight=inf"): 0.25,
        (WEIGHTED, "max-weight=7"): None,
        ("water-filling", "max-degree=2"): 2 / 3,
    }
    assert "0.317844" in cli.text("leaderboard") and cli("report")["lower"] < 0.601
